"""Schedules that are quick to make and good to start from."""

from collections.abc import Callable, Iterator
from collections.abc import Set as AbstractSet

import numpy as np

from calsched_gui.model.schedule import Schedule
from calsched_gui.solver.arrays import Ints
from calsched_gui.solver.draft import Draft
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.moving import best_moves, merge_blocks
from calsched_gui.solver.placing import place_jobs

Check = Callable[..., object]

_ROUND_GROWTH = 1.3


def best_sort(instance: Instance, limit: int | None, pattern: Ints, check: Check) -> Schedule:
    """Of many sorts that keep each job on its line. `pattern` is a cheap order of all free jobs."""
    draft = Draft(instance, limit)
    lines = np.empty(len(pattern), dtype=np.int64)
    for at, jobs in enumerate(draft.sequences):
        lines[jobs] = at

    def on_lines(order: Ints) -> list[Ints]:
        check()
        return [order[lines[order] == at] for at in range(len(instance.lines))]

    best = min(map(on_lines, _sorts(instance, pattern)), key=draft.aims_of)
    return instance.schedule(best)


def steps_from_plan(
    instance: Instance, limit: int | None, free_keys: AbstractSet[int], check: Check
) -> Iterator[Schedule]:
    """The plan with the jobs of `free_keys` placed, and then after each further move."""
    draft = Draft(instance, limit)
    place_jobs(draft, free_keys, check)
    yield draft.schedule
    placed = draft.sequences
    if draft.aims[0]:
        merge_blocks(draft, check)
        yield draft.schedule
    yield from descent(draft, placed, check)


def descent(draft: Draft, sequences: list[Ints], check: Check) -> Iterator[Schedule]:
    """The schedule after each of the best moves from `sequences`."""
    draft.sequences = sequences
    for _ in best_moves(draft, check):
        yield draft.schedule


def _sorts(instance: Instance, pattern: Ints) -> Iterator[Ints]:
    yield pattern
    yield pattern[::-1]
    line = instance.lines[0]
    deadlines = np.minimum(instance.wall_deadlines, instance.wall_pins + line.durations)
    places = np.argsort(pattern)
    for first, second in ((deadlines, line.earliest), (line.earliest, deadlines)):
        if first.min() < first.max():
            yield from _in_rounds(np.lexsort((places, second, first)), places)
    yield np.argsort(deadlines, kind="stable")


def _in_rounds(by_urgency: Ints, places: Ints) -> Iterator[Ints]:
    """The most urgent jobs in the order of their `places`, then the next, in all sizes."""
    yield by_urgency
    urgency, size = np.argsort(by_urgency), 2.0
    while size < len(places):
        rounds = urgency // int(size)
        yield np.lexsort((places, rounds))
        yield np.lexsort((np.where(rounds % 2, -places, places), rounds))
        size *= _ROUND_GROWTH
