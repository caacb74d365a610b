"""Themes, icons and the small controls that look the same everywhere."""
