"""Measures against causes, which several documents can share."""
