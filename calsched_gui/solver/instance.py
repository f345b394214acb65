"""A plan as arrays: what the search, the bounds and the solver for short lists work on."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calsched_gui.model.assignment import lines_for
from calsched_gui.model.job import Job
from calsched_gui.model.plan import Plan
from calsched_gui.model.schedule import Schedule
from calsched_gui.model.timing import earliest_start
from calsched_gui.solver.arrays import Bools, Floats, Ints
from calsched_gui.solver.changeovers import Changeovers, changeovers_of

ROUNDING = 5e-7
"""The clock rounds to a millionth of a minute, so an end this far past closing time is still in."""


@dataclass(frozen=True)
class LineArrays:
    """One entry for each free job. Times are worked minutes of this line, unless called wall.

    Without a clock the line never closes and starts at zero.
    """

    head: Schedule
    """The frozen jobs."""
    changeovers: Changeovers
    """Its start node is the line as the head leaves it."""
    allowed: Bools
    durations: Floats
    earliest: Floats
    """From earliest starts and pins; zero without."""
    begin: float
    """When the head is done."""
    closings: Floats
    """When each span of working time is over. The last span has room for all jobs."""
    pauses: Floats
    """For each span, wall minutes less worked minutes."""

    def wall(self, worked: Floats, *, at_start: bool = False) -> Floats:
        """As `Clock.walls`."""
        closings = self.closings[:-1] + (-ROUNDING if at_start else ROUNDING)
        return worked + self.pauses.take(closings.searchsorted(worked))

    def worked(self, walls: Floats) -> Floats:
        """The last worked minute at or before each of `walls`; below zero before the line opens."""
        opens = np.append(0.0, self.closings[:-1]) + self.pauses
        span = np.maximum(opens.searchsorted(walls, side="right") - 1, 0)
        closings = np.append(self.closings[:-1], np.inf)
        worked: Floats = np.minimum(walls - self.pauses[span], closings[span])
        return worked


class Instance:
    """Jobs are numbered as in `plan.free_jobs`, and lines as in `plan.lines`.

    A job that takes no time and is released while its line is closed ends at the next opening in
    a `Schedule`, but at the last closing here. So these figures can be too low, never too high.
    """

    def __init__(self, plan: Plan, check: Callable[[], object] = lambda: None) -> None:
        """`check` is called now and then, as a large cleaning matrix takes a while."""
        self.plan, self.jobs = plan, plan.free_jobs
        self.head = plan.schedule_of(plan.frozen_jobs)
        self.is_timed = plan.settings.is_timed
        """Whether a changeover's cost is also the time that it takes. If not, it takes none."""
        self.finish_counts = plan.schedule.finish_counts
        self.lines = tuple(self._line_arrays(part, check) for part in self.head.by_line)

        clock = self.head.timing and self.head.timing.clock
        deadlines = dict.fromkeys({job.due for job in self.jobs}, math.inf)
        if clock and plan.settings.meet_due_dates:
            deadlines |= {due: clock.deadline(due) for due in deadlines if due}
        self.weights: Floats = np.array([job.weight for job in self.jobs], dtype=float)
        self.wall_deadlines: Floats = np.array([deadlines[job.due] for job in self.jobs])
        """Infinite without a due date, and if due dates are not to be met."""
        self.wall_pins: Floats = np.array(
            [clock.wall(job.pin) if clock and job.pin else math.inf for job in self.jobs]
        )

    @cached_property
    def is_assigned(self) -> bool:
        """Whether no job has a choice of lines."""
        return bool((np.sum([line.allowed for line in self.lines], axis=0) <= 1).all())

    def schedule(self, sequences: Iterable[Iterable[int]]) -> Schedule:
        """From the numbers of the free jobs on each line."""
        return self.plan.schedule_on_lines([self.jobs[at] for at in jobs] for jobs in sequences)

    def sequences(self, schedule: Schedule) -> list[Ints]:
        """The inverse of `schedule`."""
        numbers = self._numbers
        return [
            np.array([numbers[job.key] for job in part.jobs if job.key in numbers], dtype=np.int64)
            for part in schedule.by_line
        ]

    @cached_property
    def _numbers(self) -> dict[int, int]:
        return {job.key: at for at, job in enumerate(self.jobs)}

    def _line_arrays(self, head: Schedule, check: Callable[[], object]) -> LineArrays:
        line, timing, jobs = head.line, head.timing, self.jobs
        changeovers = changeovers_of(jobs, head, check)
        durations = np.array([line.run_minutes(job) for job in jobs])
        begin = math.fsum(head.changeover_times + head.run_times + (timing.idle if timing else []))
        earliest, spans = np.zeros(len(jobs)), [(0.0, math.inf)]
        if timing:
            clock = timing.clock
            earliest = clock.worked(np.array([max(earliest_start(j, clock), 0.0) for j in jobs]))
            work = durations.sum() + self.is_timed * len(jobs) * changeovers.highest_cost
            spans = clock.open_spans(earliest.max(initial=begin) + work + 1)
        opens, closes = np.array(spans).T
        closings = np.cumsum(closes - opens).round(6)
        pauses = opens - np.append(0.0, closings[:-1])
        allowed = _may_run(jobs, head)
        return LineArrays(head, changeovers, allowed, durations, earliest, begin, closings, pauses)


def _may_run(jobs: Sequence[Job], head: Schedule) -> Bools:
    kinds = [(job.allowed_lines, job.temperature) for job in jobs]
    samples = dict(zip(kinds, jobs, strict=True))
    fits = {kind: bool(lines_for(job, head.lines)) for kind, job in samples.items()}
    return np.array([not head.has_named_lines or fits[kind] for kind in kinds], dtype=bool)
