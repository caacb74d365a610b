"""Reports: which documents go in, in which order, with which words."""
