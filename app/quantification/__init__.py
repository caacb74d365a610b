"""Failure data, parameters and common-cause groups: editing them, and their fields."""
