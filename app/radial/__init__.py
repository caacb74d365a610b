"""Radial charts."""
