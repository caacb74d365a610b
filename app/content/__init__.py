"""Blocks: what a document shows, in a form that the results panel and every export understand."""
