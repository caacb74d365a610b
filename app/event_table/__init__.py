"""All the events of a project as one table."""
