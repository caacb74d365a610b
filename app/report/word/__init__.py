"""Writes a manuscript as a Word document."""
