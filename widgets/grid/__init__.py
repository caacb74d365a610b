"""The grid: the editor of every worksheet form."""
