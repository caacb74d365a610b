"""Reads the cells of each type of file, within limits of size."""
