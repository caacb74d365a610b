"""Minimal cut sets: counted, summed, ranked and limited without being listed."""
