"""Each module lists its calculators as CALCULATORS."""
