"""Pareto and radial charts."""
