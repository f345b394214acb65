"""Puts new and changed jobs at their best place, and moves no other job."""

from collections.abc import Callable
from collections.abc import Set as AbstractSet

import numpy as np

from calsched_gui.solver.arrays import Ints
from calsched_gui.solver.draft import NO_GAIN, Draft, gain

Check = Callable[[float], object]

_CELLS_IN_ALL = 4e6
_MOST_CELLS_PER_JOB = 1e6
"""A single job tries every place in a plan of up to 1,000 jobs."""
_MOST_PASSES = 3
_MOST_CELLS_FOR_PASSES = 300_000


def place_jobs(draft: Draft, keys: AbstractSet[int], check: Check) -> None:
    """Jobs stay where they are unless other places are better."""
    jobs = _most_urgent_first(draft, keys)
    if not len(jobs):
        return
    cells = min(_CELLS_IN_ALL / len(jobs), _MOST_CELLS_PER_JOB)
    as_given = draft.sequences
    _insert_in_turn(draft, jobs, cells, check)
    # Each job was placed without knowing of the later ones.
    if len(jobs) > 1 and len(jobs) * len(draft.instance.jobs) <= _MOST_CELLS_FOR_PASSES:
        for _ in range(_MOST_PASSES):
            if not _improve_each(draft, jobs, cells / _MOST_PASSES, check):
                break
    if gain(draft.aims_of(as_given), draft.aims) <= NO_GAIN:
        draft.sequences = as_given


def _most_urgent_first(draft: Draft, keys: AbstractSet[int]) -> Ints:
    instance = draft.instance
    jobs = np.array([at for at, job in enumerate(instance.jobs) if job.key in keys], dtype=np.int64)
    choices = np.sum([line.allowed[jobs] for line in instance.lines], axis=0)
    urgency = (choices, instance.wall_deadlines[jobs], instance.wall_pins[jobs])
    return jobs[np.lexsort(urgency)]


def _insert_in_turn(draft: Draft, jobs: Ints, cells: float, check: Check) -> None:
    lines, spare = draft.instance.lines, draft.spare_changes
    groups = lines[0].changeovers.groups
    draft.sequences = draft.without(jobs)
    missing = set(groups[jobs].tolist())
    for line, sequence in zip(lines, draft.sequences, strict=True):
        missing -= set(line.changeovers.groups[np.append(sequence, len(groups) - 2)].tolist())
    for done, job in enumerate(jobs):
        check(done / len(jobs))
        missing.discard(int(groups[job]))
        # Each color that is still to come will need a change.
        draft.spare_changes = spare - len(missing)
        draft.sequences = draft.best_place(jobs[done : done + 1], cells).sequences
    draft.spare_changes = spare


def _improve_each(draft: Draft, jobs: Ints, cells: float, check: Check) -> bool:
    has_improved = False
    for job in jobs[:, None]:
        check(1.0)
        has_improved |= draft.improve(job, cells)
    return has_improved
