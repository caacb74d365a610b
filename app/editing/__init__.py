"""The one edit path."""
