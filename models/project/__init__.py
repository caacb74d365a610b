"""What every record and document has in common."""
