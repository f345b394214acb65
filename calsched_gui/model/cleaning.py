"""Fills a cleaning matrix from how light the colors are."""

from collections.abc import Mapping, Sequence
from itertools import permutations
from statistics import fmean

from calsched_gui.model.colors import lightness
from calsched_gui.model.machine import Cleaning


def by_lightness(
    members: Mapping[str, Sequence[str]], to_lighter: float, to_darker: float
) -> tuple[list[Cleaning], list[str]]:
    """Cells between all names, and the names whose lightness nothing tells.

    `members` gives the colors that each name stands for; a group is as light as their mean.
    Between equally light names, the longer time is the safe one.
    """
    levels = {}
    for name, colors in members.items():
        if known := [level for color in colors if (level := lightness(color)) is not None]:
            levels[name] = fmean(known)

    def minutes(source: str, target: str) -> float:
        if levels[source] == levels[target]:
            return max(to_lighter, to_darker)
        return to_lighter if levels[target] > levels[source] else to_darker

    cells = [Cleaning(*pair, minutes(*pair)) for pair in permutations(levels, 2)]
    return cells, [name for name in members if name not in levels]
