"""Ratings and the values computed from them."""
