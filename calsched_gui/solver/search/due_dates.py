"""Lateness under working hours, for whole arrays of jobs at once."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calsched_gui.model.clock import Clock
from calsched_gui.model.job import Job
from calsched_gui.model.schedule import Schedule
from calsched_gui.solver.arrays import Floats, Ints
from calsched_gui.solver.changeovers import Changeovers

# The clock rounds to a millionth of a minute, so an end this far past closing time is still in.
_DUST = 5e-7


@dataclass(frozen=True)
class DueDates:
    """Times are worked minutes, which leave out closed hours, unless they are called wall."""

    begin: float
    """When the frozen head is done."""
    pace: float
    """The minutes that one unit of changeover cost takes: 0 on a machine without rates."""
    durations: Floats
    wall_deadlines: Floats
    """Infinite for nodes without a due date."""
    closings: Floats
    """When each span of working time is over."""
    pauses: Floats
    """For each span, how long the line has been closed before it."""

    def ends(self, nodes: Ints, changeover_costs: Floats) -> Floats:
        """When each of `nodes` is done, given the cost of the changeover that leads to it."""
        steps = self.durations.take(nodes)
        if self.pace:
            steps += changeover_costs
        steps[..., 0] += self.begin
        return steps.cumsum(axis=-1)

    def wall(self, ends: Floats) -> Floats:
        if len(self.pauses) == 1:
            return ends + self.pauses.item()
        return ends + self.pauses.take(self._last_moments.searchsorted(ends))

    def late(self, nodes: Ints | int, ends: Floats) -> Floats:
        """Wall minutes, as the planner sees them."""
        late: Floats = np.maximum(self.wall(ends) - self.wall_deadlines.take(nodes), 0.0)
        return late

    @cached_property
    def deadlines(self) -> Floats:
        """The last worked minute at which each node is on time."""
        opens = np.append(0.0, self.closings[:-1]) + self.pauses
        span = np.maximum(opens.searchsorted(self.wall_deadlines, side="right") - 1, 0)
        closings = np.append(self.closings[:-1], np.inf)
        deadlines: Floats = np.minimum(self.wall_deadlines - self.pauses[span], closings[span])
        return deadlines

    @cached_property
    def stretch(self) -> float:
        """Wall minutes per worked minute, on average."""
        return 1 + float(self.pauses[-1] - self.pauses[0]) / max(self._last_opening, 1.0)

    @property
    def _last_opening(self) -> float:
        return float(self.closings[-2]) if len(self.closings) > 1 else 0.0

    @cached_property
    def _last_moments(self) -> Floats:
        return self.closings[:-1] + _DUST


def due_dates_of(jobs: Sequence[Job], head: Schedule, changeovers: Changeovers) -> DueDates | None:
    """For `jobs` that follow the frozen `head`; None if none of them can be late."""
    start = head.line.state.time
    if start is None or not any(job.due for job in jobs):
        return None
    clock = Clock(start, head.line.calendar)
    deadlines = {due: clock.deadline(due) for due in {job.due for job in jobs} if due}
    durations = [job.duration_minutes or 0.0 for job in jobs]
    head_durations = [job.duration_minutes or 0.0 for job in head.jobs]
    begin = math.fsum(head.temperature_times + head.cleaning_times + head_durations)
    pace = float(head.is_timed)
    horizon = begin + sum(durations) + pace * len(jobs) * _longest(changeovers)
    opens, closes = np.array(clock.open_spans(horizon + 1)).T
    closings = np.cumsum(closes - opens).round(6)
    return DueDates(
        begin,
        pace,
        np.array([*durations, 0.0, 0.0]),
        np.array([*(deadlines[job.due] if job.due else np.inf for job in jobs), np.inf, np.inf]),
        closings,
        pauses=opens - np.append(0.0, closings[:-1]),
    )


def _longest(changeovers: Changeovers) -> float:
    spread = np.nanmax(changeovers.temperatures) - np.nanmin(changeovers.temperatures)
    slowest = max(changeovers.heating, changeovers.cooling)
    return float(spread * slowest + changeovers.cleaning.max())
