"""Ranking assets, and choosing a maintenance policy."""
