"""Weights and shares in a tree of causes."""
