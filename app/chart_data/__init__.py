"""The table of data behind a Pareto or radial chart: typing, pasting and loading it."""
