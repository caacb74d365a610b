"""The guided choice of a maintenance policy."""
