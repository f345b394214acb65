"""What the aims before the cost say about when each job ends, cut into a few periods.

A schedule counts as at least as good as the best one if it wins in an earlier aim, whatever it
does in the later ones. So an aim restricts the jobs only once those before it cannot improve.
"""

import math
from itertools import takewhile
from typing import NamedTuple, Self

import numpy as np

from calsched_gui.model.schedule import TOLERANCE, Rank, Schedule
from calsched_gui.solver.arrays import Floats
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.rails.lateness import MARGIN, UrgentJobs, unavoidable_lateness

_LATE_GAIN = 0.1
_FINISH_GAIN = 0.002
_LEAST_WORK = 0.01


class Standing(NamedTuple):
    """The best schedule at one moment."""

    schedule: Schedule
    rank: Rank
    settled: int
    """How many of the aims before the finish, from the first on, are proven."""

    @classmethod
    def of(cls, best: Incumbent) -> Self:
        schedule, rank, bounds = best.state
        is_proven = (own <= low + TOLERANCE for own, low in zip(rank[:3], bounds, strict=False))
        return cls(schedule, rank, sum(takewhile(bool, is_proven)))

    def restricts(self, aim: str) -> bool:
        """Whether a schedule that is as good before the cost must be as good in this aim."""
        return Rank._fields.index(aim) <= self.settled

    def is_ahead_of(self, earlier: Self) -> bool:
        return self.settled > earlier.settled or self._limits().beats(earlier._limits())

    def is_far_ahead_of(self, earlier: Self) -> bool:
        """Enough to give up the work that was done for `earlier`."""
        old = earlier._limits()
        old = old._replace(late=old.late * (1 - _LATE_GAIN), finish=old.finish * (1 - _FINISH_GAIN))
        gains = (own < then - TOLERANCE for own, then in zip(self._limits(), old, strict=True))
        return self.settled > earlier.settled or any(gains)

    def _limits(self) -> Rank:
        pairs = zip(Rank._fields, self.rank, strict=True)
        return Rank._make(own * self.restricts(aim) for aim, own in pairs)


class Periods(NamedTuple):
    """In wall minutes. A period runs from just after the end of the one before it."""

    ends: Floats
    latest: Floats
    """When each job must be over."""
    most_late: float
    """Weighted, with the frozen head."""


def periods_for(
    instance: Instance, standing: Standing, earliest: Floats, urgent: UrgentJobs, most: int
) -> Periods:
    """Any choice of periods gives a true bound. These are the ones that lose the least."""
    latest = _latest_ends(instance, standing, earliest, urgent)
    finish = standing.schedule.finish_minutes
    last = float(latest.max()) if latest.max() <= finish + 1 else math.inf
    dues = np.where(instance.weights > 0, np.maximum(instance.wall_deadlines, earliest), np.inf)
    # A job that may end long after its date is better held back by the price of its lateness.
    is_priced = dues + finish / (2 * most) < latest
    deadlines, floors = np.where(is_priced, dues + MARGIN, latest), np.empty(0)
    if is_priced.any():
        floors = _late_ends(standing.schedule)
    if deadlines.min() <= finish + 1:
        floors = np.append(floors, _releases(instance))
    # Times after the best schedule is over are not worth a period.
    deadlines, floors = (times[times < min(finish, last)] for times in (deadlines, floors))
    ends = np.append(_chosen_ends(instance, deadlines, floors, finish, most - 1), last)
    return Periods(ends, latest, standing.rank.late if standing.restricts("late") else math.inf)


def _latest_ends(
    instance: Instance, standing: Standing, earliest: Floats, urgent: UrgentJobs
) -> Floats:
    """When each job must be over in a schedule that is as good as the best one before the cost."""
    rank = standing.rank
    latest: Floats = np.full(len(instance.jobs), np.inf)
    if standing.restricts("pin_delay"):
        latest = _ends_of_pinned_jobs(instance, rank.pin_delay)
    if standing.restricts("late"):
        spare = rank.late - unavoidable_lateness(instance, earliest)
        dues = instance.wall_deadlines
        latest = np.minimum(latest, np.maximum(dues, earliest) + _delays(instance, spare))
        if urgent.holds_for(rank, "late"):
            latest = np.minimum(latest, dues + _delays(instance, rank.late - urgent.late_without))
    if standing.restricts("finish") and instance.finish_counts:
        latest = np.minimum(latest, rank.finish)
    return latest + MARGIN


def _delays(instance: Instance, lateness: Floats | float) -> Floats:
    """The minutes by which each job alone would use up this weighted lateness."""
    weights, never = instance.weights, np.full(len(instance.jobs), np.inf)
    spare = np.maximum(lateness, 0.0) + MARGIN * (1 + weights.max())
    delays: Floats = np.divide(spare, weights, out=never, where=weights > 0)
    return delays


def _releases(instance: Instance) -> Floats:
    line = instance.lines[0]
    return line.wall(line.earliest[line.earliest > 0])


def _late_ends(schedule: Schedule) -> Floats:
    timing = schedule.timing
    return np.array(timing.ends)[np.array(timing.late) > 0] if timing else np.empty(0)


def _chosen_ends(
    instance: Instance, deadlines: Floats, floors: Floats, finish: float, most: int
) -> Floats:
    """Drops the time that is missed least, and so on. Deadlines then move up, and floors down."""
    times = np.unique(np.concatenate([deadlines, floors, [finish]]))
    work = np.sum([np.maximum(line.worked(times) - line.begin, 0) for line in instance.lines], 0)
    # With no work between two times, the later one does for both.
    is_kept = np.append((np.diff(work) > _LEAST_WORK) & (work[:-1] > _LEAST_WORK), True)
    times, work = times[is_kept], work[is_kept]
    up, down = (
        np.bincount(times.searchsorted(each), minlength=len(times)) for each in (deadlines, floors)
    )
    while len(times) > most + 1:
        gaps = np.diff(work, prepend=0.0)
        at = int((up[:-1] * gaps[1:] + down[:-1] * gaps[:-1]).argmin())
        up[at + 1] += up[at]
        down[max(at - 1, 0) : at] += down[at]
        times, work, up, down = (np.delete(each, at) for each in (times, work, up, down))
    return times[:-1]


def _ends_of_pinned_jobs(instance: Instance, delay: float) -> Floats:
    pinned = np.isfinite(instance.wall_pins)
    starts = instance.wall_pins[pinned] + delay + 2 * MARGIN
    ends = np.full(len(pinned), np.inf)
    ends[pinned] = np.max(
        [
            line.wall(np.maximum(line.worked(starts), 0) + line.durations[pinned] + MARGIN)
            for line in instance.lines
        ],
        axis=0,
    )
    return ends
