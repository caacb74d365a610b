"""The block diagram as a document: editing, drawing and results."""
