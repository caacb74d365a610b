"""Exact fault-tree analysis on decision diagrams."""
