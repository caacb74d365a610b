"""Writes documents to other programs' formats."""
