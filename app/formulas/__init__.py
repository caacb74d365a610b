"""Formulas: read from a small part of TeX, then typeset or written on one line."""
