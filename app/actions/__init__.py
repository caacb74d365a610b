"""Actions, which cause diagrams and worksheets share."""
