"""Bounds and proofs under shop rules, by an integer program on rails. See docs/methods.md."""

from calsched_gui.solver.rails.proving import prove

__all__ = ["prove"]
