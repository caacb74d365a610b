"""Laws of life, and fitting them to data."""
