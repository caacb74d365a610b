"""The event tree as a document: editing, drawing, results and Open-PSA."""
