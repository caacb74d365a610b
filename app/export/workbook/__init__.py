"""Writes blocks to an Excel workbook that is fit to hand in."""
