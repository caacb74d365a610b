"""Lays a manuscript out on pages, for PDF and print."""
