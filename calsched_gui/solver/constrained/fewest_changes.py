"""The schedule with the fewest color changes: as few lines as possible for each color."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from calsched_gui.solver.arrays import Bools, Ints
from calsched_gui.solver.changeovers import NO_GROUP
from calsched_gui.solver.instance import Instance

Lines = frozenset[int]

_MOST_CHOICES = 256
"""Enough for every set of up to eight lines."""


def fewest_changes(instance: Instance) -> list[Ints]:
    """A line runs each of its colors as one block, and begins with the color that it has."""
    first = instance.lines[0].changeovers
    groups, lines = first.groups[:-2], _line_of_each_job(instance)
    sequences = []
    for at, line in enumerate(instance.lines):
        jobs = np.flatnonzero(lines == at)
        is_new = groups[jobs] != line.changeovers.groups[-2]
        sequences.append(jobs[np.lexsort((first.temperatures[jobs], groups[jobs], is_new))])
    return sequences


def _line_of_each_job(instance: Instance) -> Ints:
    lines = np.zeros(len(instance.jobs), dtype=np.int64)
    if len(instance.lines) == 1:
        return lines
    groups = instance.lines[0].changeovers.groups[:-2]
    allowed = np.array([line.allowed for line in instance.lines]).T
    durations = np.array([line.durations for line in instance.lines]).T
    members = {group: np.flatnonzero(groups == group) for group in np.unique(groups).tolist()}
    starts = [int(line.changeovers.groups[-2]) for line in instance.lines]
    loads = np.array([line.begin for line in instance.lines])
    options = {group: _sets_of_lines(allowed[jobs]) for group, jobs in members.items()}
    for group, chosen in _cheapest_covers(options, starts).items():
        # Of the sets of lines that cost the same, the one with the least work so far.
        cover = sorted(min(chosen, key=lambda lines: loads[list(lines)].max()))
        jobs = members[group]
        lines[jobs] = np.array(cover)[allowed[jobs][:, cover].argmax(axis=1)]
        np.add.at(loads, lines[jobs], durations[jobs, lines[jobs]])
    return lines


def _sets_of_lines(allowed: Bools) -> list[Lines]:
    return sorted({frozenset(np.flatnonzero(row).tolist()) for row in allowed}, key=sorted)


def _cheapest_covers(options: dict[int, list[Lines]], starts: list[int]) -> dict[int, list[Lines]]:
    """For each color, the sets of lines that it may take, at the least changes for all colors.

    A color costs a change on each of its lines, but for one that has that color already. A line
    that has no color yet takes its first one for free, which ties the colors together.
    """
    blank = frozenset(at for at, start in enumerate(starts) if start == NO_GROUP)
    ways: dict[Lines, tuple[int, tuple[list[Lines], ...]]] = {frozenset(): (0, ())}
    for group, needs in options.items():
        covers = list(islice(_covers(needs, frozenset()), _MOST_CHOICES))
        prices = {cover: sum(starts[at] != group for at in cover) for cover in covers}
        longer: dict[Lines, tuple[int, tuple[list[Lines], ...]]] = {}
        for used, (changes, chosen) in ways.items():
            for cover, price in prices.items():
                gained = cover & blank - used
                total, known = changes + price - len(gained), longer.get(used | gained)
                if known is None or total < known[0]:
                    alike = [c for c in prices if prices[c] == price and gained <= c]
                    longer[used | gained] = (total, (*chosen, alike))
        ways = dict(sorted(longer.items(), key=lambda way: way[1][0])[:_MOST_CHOICES])
    return dict(zip(options, next(iter(ways.values()))[1], strict=True))


def _covers(needs: list[Lines], taken: Lines) -> Iterator[Lines]:
    """Sets of lines that hold one of each of `needs`."""
    unmet = [lines for lines in needs if lines.isdisjoint(taken)]
    if not unmet:
        yield taken
        return
    narrowest = min(unmet, key=len)
    for line in sorted(narrowest):
        yield from _covers(unmet, taken | {line})
