"""Arithmetic that writes itself down."""
