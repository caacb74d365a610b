"""The fault tree as a document: editing, drawing and results."""
