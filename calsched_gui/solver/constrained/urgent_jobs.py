"""A bound for the pins, the lateness and the finish: the most urgent jobs, solved on their own.

Where a few overdue jobs or clashing pins are all the trouble, this bound is exact.
"""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace

import numpy as np

from calsched_gui.model.schedule import Rank
from calsched_gui.solver.arrays import Ints
from calsched_gui.solver.constrained.subsets import solve_by_subsets
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.instance import Instance, LineArrays
from calsched_gui.solver.rails.lateness import MOST_JOBS, UrgentJobs, earliest_ends
from calsched_gui.solver.run_control import OutOfTimeError, RunControl

_MOST_ON_ONE_LINE = 10
_MOST_ON_SEVERAL_LINES = 7
_MOST_LABELS = 50_000


def urgent_jobs(best: Incumbent, control: RunControl) -> UrgentJobs:
    """None at all if they would show nothing, or take too long."""
    instance = best.instance
    has_trouble = any(best.rank[:3]) or instance.plan.schedule.may_wait
    if has_trouble and 0 < len(instance.jobs) <= MOST_JOBS:
        with suppress(OutOfTimeError):
            jobs = _most_urgent(best, control)
            if not any(_has_shortcut(instance, line, jobs, control) for line in instance.lines):
                return _solved_alone(best, jobs.tolist(), control)
    return UrgentJobs()


def _most_urgent(best: Incumbent, control: RunControl) -> Ints:
    instance = best.instance
    deadlines = np.where(instance.weights > 0, instance.wall_deadlines, np.inf)
    if instance.finish_counts:
        deadlines = np.minimum(deadlines, best.rank.finish)
    slack = deadlines - earliest_ends(instance, control).min(axis=0)
    most = _MOST_ON_ONE_LINE if len(instance.lines) == 1 else _MOST_ON_SEVERAL_LINES
    return np.lexsort((slack, np.isinf(instance.wall_pins)))[:most]


def _has_shortcut(instance: Instance, line: LineArrays, jobs: Ints, control: RunControl) -> bool:
    """Whether one of `jobs` is reached sooner by way of other jobs, which must then stay in."""
    changeovers, every = line.changeovers, np.arange(len(instance.jobs))
    through = line.durations[:, None] + changeovers.cost(every[:, None], every)
    for source in (*jobs.tolist(), changeovers.start):
        direct = quickest = changeovers.cost(np.array([source]), every)
        while (np.less(tried := (quickest[:, None] + through).min(axis=0), quickest - 1e-9)).any():
            control.check()
            quickest = np.minimum(quickest, tried)
        if (quickest < direct - 1e-9)[jobs].any():
            return True
    return False


def _solved_alone(best: Incumbent, jobs: list[int], control: RunControl) -> UrgentJobs:
    rank = _best_rank(best, jobs, control)
    late_without = np.full(len(best.instance.jobs), rank.late)
    late_without[jobs] = 0.0
    with suppress(OutOfTimeError):
        for job in jobs if rank.late else ():
            rest = UrgentJobs(_best_rank(best, set(jobs) - {job}, control))
            late_without[job] = rest.rank.late * rest.holds_for(rank, "late")
    return UrgentJobs(rank, late_without)


def _best_rank(best: Incumbent, jobs: Collection[int], control: RunControl) -> Rank:
    others = {job.key for at, job in enumerate(best.instance.jobs) if at not in jobs}
    plan = best.plan.in_order_of(best.schedule)
    plan = replace(plan, jobs=tuple(job for job in plan.jobs if job.key not in others))
    alone = Incumbent(Instance(plan, control.check), plan.schedule, limit=None)
    if plan.free_jobs:
        solve_by_subsets(alone, control, _MOST_LABELS)
        if not alone.is_proven:
            raise OutOfTimeError
    return alone.rank
