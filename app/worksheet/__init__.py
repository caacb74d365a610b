"""Worksheets: every form over one grid."""
