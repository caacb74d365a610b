"""The gate graph made ready for decision diagrams: simplified, split into modules and ordered."""
