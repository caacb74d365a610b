"""The arithmetic of Pareto charts."""
