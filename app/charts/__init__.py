"""Draws chart blocks with matplotlib, and writes them as native Excel charts."""
