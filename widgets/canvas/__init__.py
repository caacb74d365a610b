"""The canvas: the editor of every diagram."""
