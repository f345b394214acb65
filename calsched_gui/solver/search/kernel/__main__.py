"""Compiles the search into Numba's cache."""

from calsched_gui.solver.search.kernel.cache import fill_cache

if __name__ == "__main__":
    fill_cache()
