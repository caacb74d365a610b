"""Calculators: their inputs, results, verdicts and working."""
