"""A sequence of jobs on each line. Every figure that a planner sees is computed here."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property, wraps
from itertools import accumulate, chain, pairwise
from typing import NamedTuple, Self, TypeVar

from calsched_gui.model.calendar import minutes_between
from calsched_gui.model.clock import Clock
from calsched_gui.model.job import Job, thousandths
from calsched_gui.model.line import Line
from calsched_gui.model.timing import DECIMALS, Timing, joined, time_line

Entry = TypeVar("Entry")

TOLERANCE = 1.5 * 10**-DECIMALS
"""Figures are rounded, so equal ones may differ by this."""


class Rank(NamedTuple):
    """A schedule's figure for each aim, the most important first. Lower is better."""

    missed_pins: int
    pin_delay: float
    late: float
    """Weighted; zero unless due dates are to be met."""
    finish: float
    """Zero where it is no aim of its own."""
    cost: float

    def beats(self, other: Self) -> bool:
        for own, others in zip(self, other, strict=True):
            if abs(own - others) > TOLERANCE:
                return own < others
        return False

    @property
    def before_cost(self) -> Self:
        return self._replace(cost=0.0)


def _line_by_line(
    of_one_line: Callable[["Schedule"], list[Entry]],
) -> Callable[["Schedule"], list[Entry]]:
    """Extends a list that is written for one line to a schedule with several."""

    @wraps(of_one_line)
    def of_all(schedule: "Schedule") -> list[Entry]:
        if len(schedule.lines) == 1:
            return of_one_line(schedule)
        parts = (getattr(part, of_one_line.__name__) for part in schedule.by_line)
        return list(chain.from_iterable(parts))

    return of_all


@dataclass(frozen=True)
class Schedule:
    """Jobs line by line, in run order. The lists hold an entry per job, about the step to it."""

    jobs: tuple[Job, ...]
    lines: tuple[Line, ...] = (Line(),)
    origin: datetime | None = None
    """Wall minute zero, if this is one line's part of a larger schedule."""

    @property
    def line(self) -> Line:
        """The only line. For a schedule that may have several, go through `by_line`."""
        (line,) = self.lines
        return line

    @property
    def has_named_lines(self) -> bool:
        return bool(self.lines[0].name)

    @property
    def is_timed(self) -> bool:
        return self.lines[0].machine.is_timed

    @property
    def by_line(self) -> tuple["Schedule", ...]:
        """A schedule for each line, also for one without jobs."""
        return (self,) if len(self.lines) == 1 else self._parts

    @cached_property
    def positions(self) -> dict[int, int]:
        """Each job's index in `jobs`, by key."""
        return {job.key: at for at, job in enumerate(self.jobs)}

    @cached_property
    @_line_by_line
    def places(self) -> list[int]:
        """Each job's place on its line, counted from 1."""
        return list(range(1, len(self.jobs) + 1))

    @cached_property
    def temperature_steps(self) -> list[float]:
        """Above zero for heating, below for cooling."""
        return [step / 1000 for step in self._steps]

    @cached_property
    @_line_by_line
    def changes_color(self) -> list[bool]:
        groups = {color: self.line.machine.group_of(color) for color in set(self._colors)}
        return [groups[before] != groups[after] for before, after in pairwise(self._colors)]

    @cached_property
    @_line_by_line
    def block_numbers(self) -> list[int]:
        """Counted from 1 on each line."""
        return list(accumulate(self.changes_color[1:], initial=1)) if self.jobs else []

    @cached_property
    def blocks(self) -> list[range]:
        """The positions of each maximal run of one color or group."""
        steps = enumerate(zip(self.changes_color, self.places, strict=True))
        starts = [at for at, (changes, place) in steps if changes or place == 1]
        return [range(start, stop) for start, stop in pairwise([*starts, len(self.jobs)])]

    @cached_property
    @_line_by_line
    def temperature_times(self) -> list[float]:
        """Minutes of heating or cooling."""
        minutes = {s: self.line.machine.temperature_minutes(s / 1000) for s in set(self._steps)}
        return [minutes[step] for step in self._steps]

    @cached_property
    @_line_by_line
    def cleaning_times(self) -> list[float]:
        pairs = list(pairwise(self._colors))
        minutes = {pair: self.line.machine.cleaning_between(*pair) for pair in set(pairs)}
        return [minutes[pair] for pair in pairs]

    @cached_property
    @_line_by_line
    def column_times(self) -> list[list[float]]:
        """The minutes of each of the line's `column_rules`."""
        line = self.line
        if not line.column_rules:
            return [[]] * len(self.jobs)
        values = [line.values_of(job) for job in self.jobs]
        return list(map(line.column_minutes, [line.start_values, *values], values))

    @cached_property
    def changeover_times(self) -> list[float]:
        """Heating or cooling, cleaning and the other changeovers, which follow each other."""
        parts = zip(self.temperature_times, self.cleaning_times, self.column_times, strict=True)
        return [sum(others, tempering + cleaning) for tempering, cleaning, others in parts]

    @cached_property
    @_line_by_line
    def run_times(self) -> list[float]:
        """The durations at the line's speed."""
        return list(map(self.line.run_minutes, self.jobs))

    @cached_property
    def temperature_change(self) -> float:
        return sum(map(abs, self._steps)) / 1000

    @cached_property
    def color_changes(self) -> int:
        return sum(self.changes_color)

    @cached_property
    def changeover_minutes(self) -> float | None:
        """None until there are rates."""
        return _total(self.changeover_times) if self.is_timed else None

    @cached_property
    def run_minutes(self) -> float:
        return _total(self.run_times)

    @property
    def cost(self) -> float:
        """What the solvers minimize last: changeover minutes if there are rates, else degrees."""
        minutes = self.changeover_minutes
        return self.temperature_change if minutes is None else minutes

    @cached_property
    def timing(self) -> Timing | None:
        """None until there is a start time."""
        if (origin := self._origin) is None:
            return None
        if len(self.lines) > 1:
            return joined([part.timing for part in self.by_line if part.timing])
        clock = Clock(origin, self.line.calendar, self.line.state.time)
        return time_line(self.jobs, self.changeover_times, self.run_times, clock)

    @cached_property
    def late_minutes(self) -> float | None:
        return None if self.timing is None else _total(self.timing.late)

    @cached_property
    def weighted_late_minutes(self) -> float | None:
        if self.timing is None:
            return None
        return _total([j.weight * m for j, m in zip(self.jobs, self.timing.late, strict=True) if m])

    @cached_property
    def late_jobs(self) -> int:
        return 0 if self.timing is None else sum(late > 0 for late in self.timing.late)

    @cached_property
    def idle_minutes(self) -> float | None:
        return None if self.timing is None else _total(self.timing.idle)

    @cached_property
    def missed_pins(self) -> tuple[Job, ...]:
        delays = self.timing.pin_delays if self.timing else []
        return tuple(self.jobs[at] for at, delay in enumerate(delays) if delay)

    @cached_property
    def finish_minutes(self) -> float:
        """When the last line is done: in wall minutes, or without a clock in minutes of work."""
        if self.timing is not None:
            return round(max(self.timing.ends, default=0.0), DECIMALS)
        return max(_total(part.changeover_times + part.run_times) for part in self.by_line)

    @property
    def finish(self) -> datetime | None:
        return self.timing.clock.moment(self.finish_minutes) if self.timing and self.jobs else None

    @cached_property
    def may_wait(self) -> bool:
        """Whether an earliest start or a pin can keep a line idle."""
        return self._origin is not None and any(job.release or job.pin for job in self.jobs)

    @cached_property
    def finish_counts(self) -> bool:
        """Whether the finish is an aim of its own.

        On one line without waiting it follows from the cost. Several lines can only be balanced
        if the jobs have durations.
        """
        if len(self.lines) == 1:
            return self.may_wait
        return any(job.duration_minutes for job in self.jobs)

    def rank(self, meet_due_dates: bool) -> Rank:
        delays = self.timing.pin_delays if self.may_wait and self.timing else []
        return Rank(
            missed_pins=sum(map(bool, delays)),
            pin_delay=_total(delays),
            late=(self.weighted_late_minutes or 0.0) if meet_due_dates else 0.0,
            finish=self.finish_minutes if self.finish_counts else 0.0,
            cost=self.cost,
        )

    @cached_property
    def _parts(self) -> tuple["Schedule", ...]:
        return tuple(
            Schedule(tuple([j for j in self.jobs if j.line == line.name]), (line,), self._origin)
            for line in self.lines
        )

    @cached_property
    def _origin(self) -> datetime | None:
        times = [line.state.time for line in self.lines if line.state.time]
        earliest = min(times, key=lambda time: minutes_between(times[0], time), default=None)
        return self.origin or earliest

    @cached_property
    @_line_by_line
    def _steps(self) -> list[int]:
        levels = [thousandths(job.temperature) for job in self.jobs]
        start = self.line.state.temperature
        first = levels[:1] if start is None else [thousandths(start)]
        return [after - before for before, after in pairwise(first + levels)]

    @cached_property
    def _colors(self) -> list[str]:
        """The color that the line starts with, then each job's."""
        colors, start = [job.color for job in self.jobs], self.line.state.color
        return ([start] if start else colors[:1]) + colors


def _total(minutes: list[float]) -> float:
    return round(math.fsum(minutes), DECIMALS)
