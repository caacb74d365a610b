"""Reads any input into a project."""
