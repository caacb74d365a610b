"""Outcomes, and the frequency–severity matrix that judges them."""
