"""Builds decision diagrams within a memory budget."""
