"""The editor of a calculation."""
