"""Calculations kept in a project."""
