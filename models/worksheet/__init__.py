"""Worksheets, and the forms and scales that shape them."""
