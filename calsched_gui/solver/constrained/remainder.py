"""Lower bounds on what the jobs that are left will add to a partial sequence."""

import numpy as np

from calsched_gui.solver.arrays import Bools, Floats, Ints
from calsched_gui.solver.changeovers import NO_GROUP
from calsched_gui.solver.constrained.first_bounds import cheapest_cleaning_into
from calsched_gui.solver.instance import Instance, LineArrays
from calsched_gui.solver.rails.lateness import MARGIN, safe_wall


class Remainder:
    """For many partial sequences at once, whose other jobs must all follow on this line.

    A row of `left` marks the jobs that are still to run after `last`, which ends at the worked
    minute `now`. Every row leaves the same number of jobs, and at least one.
    """

    def __init__(self, instance: Instance, line: LineArrays) -> None:
        self._instance, self._line = instance, line
        self._changeovers = changeovers = line.changeovers
        groups = changeovers.groups[:-2]
        self._by_group = np.argsort(groups, kind="stable")
        self._groups, self._group_starts = np.unique(groups[self._by_group], return_index=True)
        entries = cheapest_cleaning_into(changeovers)
        self._group_entries = np.minimum.reduceat(entries[self._by_group], self._group_starts)
        jobs = np.arange(changeovers.start)
        costs = changeovers.cost(np.append(jobs, changeovers.start)[:, None], jobs)
        costs[jobs, jobs] = np.inf
        self._job_entries: Floats = costs.min(axis=0)

    def aims(self, left: Bools, last: Ints, now: Floats) -> Floats:
        """A column for each field of `Rank`, and one for color changes. The finish is a moment."""
        instance, line = self._instance, self._line
        jobs = np.nonzero(left)[1].reshape(len(left), -1)
        cost, changes = self._cost_and_changes(left, last)
        starts = self._earliest_starts(jobs, last, now)
        ends = starts + line.durations[jobs]
        delays = safe_wall(line, starts) - instance.wall_pins[jobs]
        delays = np.where(delays > 2 * MARGIN, delays, 0.0)
        late = np.maximum(safe_wall(line, ends) - instance.wall_deadlines[jobs], 0.0)
        late = np.maximum((late * instance.weights[jobs]).sum(axis=1), self._overload(jobs, now))
        work = now + line.durations[jobs].sum(axis=1) + instance.is_timed * cost
        finish = instance.finish_counts * safe_wall(line, np.maximum(work, ends.max(axis=1)))
        missed = np.count_nonzero(delays, axis=1)
        return np.column_stack([missed, delays.sum(axis=1), late, finish, cost, changes])

    def _cost_and_changes(self, left: Bools, last: Ints) -> tuple[Floats, Ints]:
        """Every color left must be entered, and every temperature left must be reached."""
        last_group = self._changeovers.groups[last]
        to_enter = np.logical_or.reduceat(left[:, self._by_group], self._group_starts, axis=1)
        to_enter &= self._groups != last_group[:, None]
        entries = to_enter * self._group_entries
        first_is_free = last_group == NO_GROUP
        cost = entries.sum(axis=1) - first_is_free * entries.max(axis=1)
        cost = np.maximum(cost + self._tempering(left, last), left @ self._job_entries)
        return cost, to_enter.sum(axis=1) - first_is_free

    def _tempering(self, left: Bools, last: Ints) -> Floats:
        temperatures, step = self._changeovers.temperatures[:-2], self._changeovers.tempering
        coolest = np.where(left, temperatures, np.inf).argmin(axis=1)
        warmest = np.where(left, temperatures, -np.inf).argmax(axis=1)
        least: Floats = np.minimum(
            step(last, coolest) + step(coolest, warmest),
            step(last, warmest) + step(warmest, coolest),
        )
        return least

    def _earliest_starts(self, jobs: Ints, last: Ints, now: Floats) -> Floats:
        changeovers, last = self._changeovers, last[:, None]
        entries = self._group_entries[self._groups.searchsorted(changeovers.groups[jobs])]
        way = changeovers.tempering(last, jobs) + entries * changeovers.changes_color(last, jobs)
        ready = now[:, None] + self._instance.is_timed * way
        starts: Floats = np.maximum(ready, self._line.earliest[jobs])
        return starts

    def _overload(self, jobs: Ints, now: Floats) -> Floats:
        """The k-th end is no sooner than the k shortest jobs take; sorted dates suit ends best."""
        instance, line = self._instance, self._line
        counts = np.isfinite(instance.wall_deadlines) & (instance.weights > 0)
        if not counts.any():
            return np.zeros(len(jobs))
        times = np.where(counts, line.durations + instance.is_timed * self._job_entries, np.inf)
        times = np.sort(times[jobs], axis=1)
        ends = now[:, None] + np.where(np.isfinite(times), times, 0.0).cumsum(axis=1)
        deadlines = np.sort(np.where(counts, instance.wall_deadlines, np.inf)[jobs], axis=1)
        late: Floats = np.maximum(safe_wall(line, ends) - deadlines, 0.0).sum(axis=1)
        return late * float(instance.weights[counts].min())
