"""Pareto charts, of their own data or of another document."""
