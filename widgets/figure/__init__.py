"""Charts on screen, and the editor that has a table of data beside its chart."""
