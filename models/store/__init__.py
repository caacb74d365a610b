"""The SQLite project file and its working copy."""
