"""Reliability-centred maintenance: the rules of the asset-ranking and RCM forms."""
