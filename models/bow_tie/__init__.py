"""Bow-ties, and the barriers that a project shares."""
