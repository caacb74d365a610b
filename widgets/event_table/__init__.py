"""The window with the table of events."""
