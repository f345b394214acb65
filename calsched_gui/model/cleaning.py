"""Finds the colors that the cleaning times do not cover."""

from collections.abc import Iterable

from calsched_gui.model.job import normalize_text
from calsched_gui.model.machine import Machine


def flat_time_colors(machine: Machine, colors: Iterable[str]) -> list[str]:
    """Those of `colors` for which neither the matrix nor the lightness gives a cleaning time.

    None of them on a machine that has nothing but the flat time.
    """
    if machine.has_flat_cleaning:
        return []
    cells = machine.cleaning_matrix
    named = {normalize_text(name) for cell in cells for name in (cell.from_color, cell.to_color)}
    return [
        color
        for color in colors
        if named.isdisjoint((normalize_text(color), machine.group_of(color)))
        and not (machine.cleans_by_lightness and machine.lightness_of(color) is not None)
    ]
