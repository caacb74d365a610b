"""The hot loops: plain Python over flat arrays, which numba compiles once a tree is worth it."""
