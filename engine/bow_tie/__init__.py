"""The frequencies of a bow-tie’s top event and consequences."""
