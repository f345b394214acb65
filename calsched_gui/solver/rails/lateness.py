"""How soon each job can end, and the lower bound on weighted lateness that follows from it."""

import math
from typing import NamedTuple

import numpy as np

from calsched_gui.model.schedule import TOLERANCE, Rank
from calsched_gui.model.timing import DECIMALS
from calsched_gui.solver.arrays import Floats
from calsched_gui.solver.instance import Instance, LineArrays
from calsched_gui.solver.run_control import RunControl

MARGIN = 10.0 ** (1 - DECIMALS)
"""Minutes by which a limit is widened, since the clock rounds."""
MOST_JOBS = 1_000
"""The work here grows with the square of the jobs."""
_MOMENTS = 600


class UrgentJobs(NamedTuple):
    """What some jobs reach at best without the others. Adding a job makes none of them earlier."""

    rank: Rank = Rank(0, 0.0, 0.0, 0.0, 0.0)
    late_without: Floats | float = 0.0
    """For each job of the list, a part of `rank.late` that is sure to fall on other jobs."""

    def holds_for(self, rank: Rank, aim: str) -> bool:
        """Whether our figure for `aim` bounds the schedules that match `rank` before it."""
        before = Rank._fields.index(aim)
        pairs = zip(rank[:before], self.rank[:before], strict=True)
        return all(theirs <= ours + TOLERANCE for theirs, ours in pairs)


def earliest_ends(instance: Instance, control: RunControl) -> Floats:
    """Wall minutes, with a row for each line. Infinite where the job may not run."""
    return np.array([_earliest_ends_on(line, instance, control) for line in instance.lines])


def head_lateness(instance: Instance) -> float:
    return instance.head.rank(instance.plan.settings.meet_due_dates).late


def unavoidable_lateness(instance: Instance, ends: Floats) -> float:
    """That of the frozen head, and of each job if it ends at its earliest."""
    late = np.maximum(ends - instance.wall_deadlines, 0).round(DECIMALS)
    return head_lateness(instance) + math.fsum(late * instance.weights)


def lateness_bound(instance: Instance, ends: Floats) -> float:
    """Weighted lateness is the weight of the overdue jobs, added up over time.

    At any moment, the lines cannot have done more work than they had minutes. At best they have
    done the jobs with the most weight for their length, and the rest of those due are overdue.
    """
    due_from = np.maximum(instance.wall_deadlines, ends)
    lengths = np.min([_lengths_on(line, instance) for line in instance.lines], axis=0)
    jobs = np.flatnonzero(np.isfinite(due_from) & (lengths > 0))
    bound = unavoidable_lateness(instance, ends)
    if not len(jobs):
        return bound
    jobs = jobs[np.argsort(-instance.weights[jobs] / lengths[jobs])]
    due_from, lengths, weights = due_from[jobs], lengths[jobs], instance.weights[jobs]
    horizon = min(line.wall(line.begin + lengths.sum(keepdims=True))[0] for line in instance.lines)
    moments = np.union1d(np.linspace(min(due_from.min(), horizon), horizon, _MOMENTS), due_from)
    # Each step counts the jobs that are due when it begins, and the work done when it ends.
    worked = sum(np.maximum(line.worked(moments[1:]) - line.begin, 0) for line in instance.lines)
    work = (due_from <= moments[:-1, None]) * lengths
    undone = np.clip(work.cumsum(axis=1) - np.reshape(worked, (-1, 1)) - MARGIN, 0, work)
    overdue = (undone * (weights / lengths)).sum(axis=1)
    return bound + max(float((overdue * np.diff(moments)).sum() - MARGIN * weights.sum()), 0.0)


def _earliest_ends_on(line: LineArrays, instance: Instance, control: RunControl) -> Floats:
    """Dijkstra's method, as the way through another job can be the quicker one."""
    jobs = np.arange(len(instance.jobs))
    ends, is_open = np.full(len(jobs), np.inf), line.allowed.copy()
    last, now = line.changeovers.start, line.begin
    while is_open.any():
        control.check()
        ready = now + instance.is_timed * line.changeovers.cost(np.array([last]), jobs)
        ends = np.minimum(ends, np.maximum(ready, line.earliest) + line.durations)
        last = int(np.where(is_open, ends, np.inf).argmin())
        now, is_open[last] = ends[last], False
    return np.where(line.allowed, safe_wall(line, ends), np.inf)


def safe_wall(line: LineArrays, worked: Floats) -> Floats:
    """As `line.wall`, but a rounding error cannot carry a lower bound past closing time."""
    return line.wall(worked - MARGIN) + MARGIN


def _lengths_on(line: LineArrays, instance: Instance) -> Floats:
    """Each job's duration and its quickest changeover."""
    jobs = np.arange(len(instance.jobs))
    costs = line.changeovers.cost(np.append(jobs, line.changeovers.start)[:, None], jobs)
    costs[jobs, jobs] = np.inf
    return np.where(line.allowed, line.durations + instance.is_timed * costs.min(axis=0), np.inf)
