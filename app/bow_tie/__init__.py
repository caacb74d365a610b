"""The bow-tie as a document: editing, drawing and results."""
