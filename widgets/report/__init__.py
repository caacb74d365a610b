"""The report editor, and printing."""
