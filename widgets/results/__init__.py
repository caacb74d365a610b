"""Results and problems, below the editor."""
