"""The editor of the project’s risk matrix."""
