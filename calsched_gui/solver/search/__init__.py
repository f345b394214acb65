"""Scheduling under shop rules: a cleaning matrix, working hours and due dates."""

from calsched_gui.solver.search.stages import improve

__all__ = ["improve"]
