"""Event trees in the Open-PSA exchange format."""

NUMBER = "event-tree-number"
"""The source of a basic event that stands for a plain number, in a file whose trees collect formulas."""

FREQUENCY, COLLECTED, CATEGORY, DAMAGE, STATE = "frequency", "frequency-collected", "category", "damage", "state-"
"""Attributes, for what the format has no place for."""
