"""The lists of parameters and common-cause groups."""
