"""Of equally good schedules, one that moves few jobs of the current plan."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from collections.abc import Set as AbstractSet

import numpy as np

from calsched_gui.model.moved_jobs import moved_keys
from calsched_gui.model.schedule import Schedule
from calsched_gui.solver.arrays import Bools, Ints
from calsched_gui.solver.draft import NO_GAIN, Draft, gain
from calsched_gui.solver.instance import Instance

_MOST_JOBS_TIMED = 1_000_000
"""Over all attempts to put a job back."""


def closest_equal(
    instance: Instance,
    schedule: Schedule,
    free_keys: AbstractSet[int],
    check: Callable[[], object],
) -> Schedule:
    """No worse than `schedule` in any aim, with no more color changes and no more moves."""
    draft, current = Draft(instance, schedule.color_changes), instance.plan.schedule
    home, found = draft.sequences, instance.sequences(schedule)
    aims = draft.aims_of(found)

    def is_as_good(sequences: list[Ints]) -> bool:
        check()
        return gain(aims[:-1], draft.aims_of(sequences)[:-1]) >= NO_GAIN[:-1]

    def moved(sequences: list[Ints]) -> set[int]:
        return moved_keys(current, instance.schedule(sequences), free_keys)

    if is_as_good(home):
        return current
    variants = [found]
    for at in range(len(found)):
        turned = [jobs[::-1] if line == at else jobs for line, jobs in enumerate(variants[0])]
        options = (twins_in_current_order(instance, each) for each in (variants[0], turned))
        variants = [variants[0], *filter(is_as_good, options)]
        variants.sort(key=lambda sequences: len(moved(sequences)))
    draft.sequences = variants[0]

    keys = moved(draft.sequences)
    stays = np.array([job.key not in keys and job.key not in free_keys for job in instance.jobs])
    attempts = _MOST_JOBS_TIMED // max(len(instance.jobs), 1)
    for job in [at for at, job in enumerate(instance.jobs) if job.key in keys][:attempts]:
        if back := next(filter(is_as_good, _put_back(draft, job, home, stays)), None):
            draft.sequences, stays[job] = back, True
    return draft.schedule


def twins_in_current_order(instance: Instance, sequences: list[Ints]) -> list[Ints]:
    """Jobs that are alike in all that counts fill their places in the order that they have now."""
    what_counts, names = instance.plan.what_counts, [line.name for line in instance.plan.lines]
    traits = [what_counts(job) for job in instance.jobs]
    waiting: defaultdict[Hashable, list[int]] = defaultdict(list)
    for job in reversed(range(len(traits))):
        waiting[traits[job], instance.jobs[job].line].append(job)
    filled = [jobs.copy() for jobs in sequences]
    for jobs, name in zip(filled, names, strict=True):
        for at, job in enumerate(jobs.tolist()):
            twins = waiting[traits[job], name]
            jobs[at] = twins.pop() if twins else -1
    # The places that a line's own jobs do not fill go to those of other lines.
    for jobs, original in zip(filled, sequences, strict=True):
        for at in np.flatnonzero(jobs < 0).tolist():
            jobs[at] = next(filter(None, (waiting[traits[original[at]], n] for n in names))).pop()
    return filled


def _put_back(draft: Draft, job: int, home: list[Ints], stays: Bools) -> Iterator[list[Ints]]:
    """The job right behind, and right ahead of, its old neighbors among the jobs that stay."""
    line = next(at for at, jobs in enumerate(home) if job in jobs)
    rest = draft.without(np.array([job]))
    jobs = rest[line]
    # Free jobs are numbered in their current order.
    first = np.flatnonzero(stays[jobs] & (jobs < job)).max(initial=-1) + 1
    last = np.flatnonzero(stays[jobs] & (jobs > job)).min(initial=len(jobs))
    for gap in dict.fromkeys([first, last]):
        yield [*rest[:line], np.insert(jobs, gap, job), *rest[line + 1 :]]
