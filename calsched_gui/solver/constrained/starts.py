"""Schedules that are quick to make and good to start from."""

from collections.abc import Callable, Iterator
from contextlib import suppress

import numpy as np

from calsched_gui.model.schedule import Schedule
from calsched_gui.solver.arrays import Ints
from calsched_gui.solver.constrained.tracker import Tracker
from calsched_gui.solver.draft import Draft
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.moving import best_moves, merge_blocks
from calsched_gui.solver.placing import place_jobs
from calsched_gui.solver.run_control import OutOfTimeError, RunControl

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


def move_a_few(tracker: Tracker, check: Check) -> None:
    """Places the jobs that are free to move, and then makes the best moves while there are any."""
    draft = Draft(tracker.instance, tracker.limit)
    place_jobs(draft, tracker.free_keys, check)
    tracker.offer(draft.schedule)
    placed = draft.sequences
    merge_blocks(draft, check)
    tracker.offer(draft.schedule)
    draft.sequences = placed
    for _ in best_moves(draft, check):
        if not tracker.offer(draft.schedule):
            return


def descend(best: Incumbent, control: RunControl) -> None:
    """Makes the best moves one after the other. It needs no compiled code."""
    draft = Draft(best.instance, best.limit)
    draft.sequences = best.instance.sequences(best.schedule)
    with suppress(OutOfTimeError):
        for _ in best_moves(draft, control.check):
            if not best.offer(draft.schedule):
                return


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
