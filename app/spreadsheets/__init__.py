"""Finds worksheets in other people's spreadsheets."""
