"""Improves a schedule under all shop rules, by simulated annealing. docs/search.md explains how."""

from calsched_gui.solver.search.improving import improve
from calsched_gui.solver.search.late_front import trade_off
from calsched_gui.solver.search.loading import prepare, was_compiling_since

__all__ = ["improve", "prepare", "trade_off", "was_compiling_since"]
