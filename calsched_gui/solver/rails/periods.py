"""What the aims before the cost say about when each job ends, cut into a few periods.

A schedule counts as at least as good as the best one if it wins in an earlier aim, whatever it
does in the later ones. So an aim restricts the jobs only once those before it cannot improve.
"""

import math
from typing import NamedTuple

import numpy as np

from calsched_gui.model.schedule import TOLERANCE, Rank
from calsched_gui.solver.arrays import Floats
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.rails.lateness import MARGIN, unavoidable_lateness


class Periods(NamedTuple):
    """In wall minutes. A period runs from just after the end of the one before it."""

    ends: tuple[float, ...] = (math.inf,)
    last_allowed: tuple[int, ...] = ()
    """For each job; empty if any will do."""


def latest_ends(instance: Instance, earliest_ends: Floats, rank: Rank, bounds: Rank) -> Floats:
    """When each job must be over in a schedule that is as good as `rank` before the cost."""
    is_settled = [own <= low + TOLERANCE for own, low in zip(rank, bounds, strict=True)]
    latest: Floats = np.full(len(instance.jobs), np.inf)
    if all(is_settled[:1]):
        latest = _ends_of_pinned_jobs(instance, rank.pin_delay)
    if all(is_settled[:2]):
        ends = earliest_ends.min(axis=0)
        spare = max(rank.late - unavoidable_lateness(instance, ends), 0.0) + MARGIN
        weights = instance.weights
        delays = np.divide(spare, weights, out=np.full(len(ends), np.inf), where=weights > 0)
        latest = np.minimum(latest, np.maximum(instance.wall_deadlines, ends) + delays)
    if all(is_settled[:3]) and instance.finish_counts:
        latest = np.minimum(latest, rank.finish)
    return latest + MARGIN


def periods_for(latest: Floats, releases: Floats, finish: float, most: int) -> Periods:
    """Each job's latest end is rounded up to the end of a period, which only relaxes it.

    Times from `finish` on, when the best schedule is over, are not worth a period.
    """
    if np.isinf(latest).all():
        return Periods()
    last = float(latest.max()) if latest.max() <= finish + 1 else math.inf
    deadlines = latest[latest < min(finish, last)]
    releases = releases[(releases > 0) & (releases < latest[np.isfinite(latest)].max())]
    ends = np.append(_chosen_ends(deadlines, releases, finish, most - 1), last)
    if len(ends) == 1 and last == math.inf:
        return Periods()
    allowed = np.minimum(ends.searchsorted(latest), len(ends) - 1)
    return Periods(tuple(ends.tolist()), tuple(allowed.tolist()))


def _chosen_ends(deadlines: Floats, releases: Floats, finish: float, most: int) -> Floats:
    """Drops one time after the other, always that whose jobs then move least."""
    times = np.unique(np.append(deadlines, releases[releases < finish]))
    due = np.bincount(times.searchsorted(deadlines), minlength=len(times))
    released = np.bincount(times.searchsorted(releases[releases < finish]), minlength=len(times))
    while len(times) > most:
        gaps = np.diff(times, prepend=0.0, append=finish)
        at = int((due * gaps[1:] + released * gaps[:-1]).argmin())
        due[at + 1 : at + 2] += due[at]
        released[max(at - 1, 0) : at] += released[at]
        times, due, released = np.delete(times, at), np.delete(due, at), np.delete(released, at)
    return times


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
