"""When each job of a schedule starts and ends."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields
from itertools import chain

from calsched_gui.model.clock import Clock
from calsched_gui.model.job import Job

DECIMALS = 6
"""Sums of minutes are rounded to this many decimals, so that equal times compare equal."""


@dataclass(frozen=True)
class Timing:
    """One entry for each job, in wall minutes; `clock.moment` turns them into dates."""

    clock: Clock
    """That of the first line. All lines agree on `moment`, `wall` and `deadline`."""
    starts: list[float]
    ends: list[float]
    late: list[float]
    idle: list[float]
    """The working minutes between the job's changeover and its start."""
    pin_delays: list[float]
    """How long after its pin the job starts."""


def earliest_start(job: Job, clock: Clock) -> float:
    """In wall minutes, from its release and its pin. Minus infinity if it has neither."""
    return max((clock.wall(at) for at in (job.release, job.pin) if at), default=-math.inf)


def time_line(
    jobs: Sequence[Job], changeovers: list[float], durations: list[float], clock: Clock
) -> Timing:
    """Each changeover starts as soon as the job before is over, and pauses when the line does."""
    import numpy as np

    worked = np.column_stack([changeovers, durations]).cumsum()
    waited = not_before = pin_delays = np.zeros(len(jobs))
    if any(job.release or job.pin for job in jobs):
        earliest = clock.worked(np.array([max(earliest_start(job, clock), 0.0) for job in jobs]))
        waited = np.maximum.accumulate(np.maximum(earliest - worked[::2], 0.0))
        not_before = np.maximum.accumulate(clock.walls(earliest, at_start=True))
    # `not_before` matters for a job that takes no time and is released while the line is closed.
    ends = np.maximum(clock.walls(worked[1::2] + waited, at_start=False), not_before)
    # A job that takes no time, at closing time, is over then and not the next morning.
    starts = np.minimum(clock.walls(worked[::2] + waited, at_start=True), ends)
    dues = [job.due for job in jobs]
    deadlines = {due: clock.deadline(due) if due else math.inf for due in set(dues)}
    late = np.maximum(ends - [deadlines[due] for due in dues], 0)
    if any(job.pin for job in jobs):
        pins = [clock.wall(job.pin) if job.pin else math.inf for job in jobs]
        pin_delays = np.maximum(starts - pins, 0)
    # A start is rounded once more than a pin, which must not make the pin look missed.
    pin_delays = np.where(pin_delays > 10 ** (1 - DECIMALS), pin_delays, 0.0)
    idle = np.diff(waited, prepend=0.0)
    rounded = (minutes.round(DECIMALS).tolist() for minutes in (late, idle, pin_delays))
    return Timing(clock, starts.tolist(), ends.tolist(), *rounded)


def joined(parts: Sequence[Timing]) -> Timing:
    """The timings of several lines, one after the other."""
    names = [each.name for each in fields(Timing)[1:]]
    lists = (list(chain.from_iterable(getattr(part, name) for part in parts)) for name in names)
    return Timing(parts[0].clock, *lists)
