"""What a project is: plain typed records, and their SQLite store."""
