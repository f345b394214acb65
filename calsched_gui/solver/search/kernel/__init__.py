"""The inner loops of the search, which Numba compiles. Importing this package loads Numba."""
