"""From failure data to probabilities: at one time, over time, and under uncertainty."""
