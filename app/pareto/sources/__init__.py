"""The documents that a Pareto chart can follow."""
