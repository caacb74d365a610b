"""What one does with a project: edit, draw, import, export."""

__version__ = "1.0.0"
