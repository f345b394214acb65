"""An order of jobs on a machine. Every figure that a planner sees is computed here."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

from calsched_gui.model.clock import Calendar, Clock
from calsched_gui.model.job import Job, thousandths
from calsched_gui.model.machine import Machine

# Sums of minutes are rounded to this many decimals, so that equal times compare equal.
_DECIMALS = 6


@dataclass(frozen=True)
class Timing:
    """For each job, wall minutes from the start time; `clock.moment` turns them into dates."""

    clock: Clock
    starts: list[float]
    ends: list[float]
    late: list[float]


@dataclass(frozen=True)
class Schedule:
    """Jobs in run order. The lists hold one entry per job, about the step that leads to it."""

    jobs: tuple[Job, ...]
    machine: Machine = Machine()
    calendar: Calendar = Calendar()

    @cached_property
    def temperature_steps(self) -> list[float]:
        """Above zero for heating, below for cooling."""
        return [step / 1000 for step in self._steps]

    @cached_property
    def changes_color(self) -> list[bool]:
        if not self.jobs:
            return []
        groups = {color: self.machine.group_of(color) for color in set(self._colors)}
        return [groups[before] != groups[after] for before, after in pairwise(self._colors)]

    @cached_property
    def block_numbers(self) -> list[int]:
        """Counted from 1."""
        return list(accumulate(self.changes_color[1:], initial=1)) if self.jobs else []

    @cached_property
    def blocks(self) -> list[range]:
        """The positions of each maximal run of one color or group."""
        starts = [at for at, changes in enumerate(self.changes_color) if changes or at == 0]
        return [range(start, stop) for start, stop in pairwise([*starts, len(self.jobs)])]

    @cached_property
    def temperature_times(self) -> list[float]:
        """Minutes of heating or cooling."""
        minutes = {s: self.machine.temperature_minutes(s / 1000) for s in set(self._steps)}
        return [minutes[step] for step in self._steps]

    @cached_property
    def cleaning_times(self) -> list[float]:
        pairs = list(pairwise(self._colors))
        minutes = {pair: self.machine.cleaning_between(*pair) for pair in set(pairs)}
        return [minutes[pair] for pair in pairs]

    @cached_property
    def temperature_change(self) -> float:
        return sum(map(abs, self._steps)) / 1000

    @cached_property
    def color_changes(self) -> int:
        return sum(self.changes_color)

    @cached_property
    def changeover_minutes(self) -> float | None:
        """None until the machine has rates."""
        if not self.machine.is_timed:
            return None
        return round(math.fsum(self.temperature_times + self.cleaning_times), _DECIMALS)

    @property
    def cost(self) -> float:
        """What the solvers minimize: changeover minutes on a timed machine, else degrees."""
        minutes = self.changeover_minutes
        return self.temperature_change if minutes is None else minutes

    @cached_property
    def timing(self) -> Timing | None:
        """None until there is a start time. Changeovers pause outside working hours too."""
        if self.calendar.start is None:
            return None
        import numpy as np

        clock = Clock(self.calendar.start, self.calendar)
        changeovers = np.add(self.temperature_times, self.cleaning_times)
        durations = [job.duration_minutes or 0.0 for job in self.jobs]
        worked = np.column_stack([changeovers, durations]).cumsum()
        ends = clock.walls(worked[1::2], at_start=False)
        # A job that takes no time, at closing time, is over then and not the next morning.
        starts = np.minimum(clock.walls(worked[::2], at_start=True), ends)
        dues = [job.due for job in self.jobs]
        deadlines = {due: clock.deadline(due) if due else math.inf for due in set(dues)}
        late = np.maximum(ends - [deadlines[due] for due in dues], 0).round(_DECIMALS)
        return Timing(clock, starts.tolist(), ends.tolist(), late.tolist())

    @cached_property
    def late_minutes(self) -> float | None:
        return None if self.timing is None else round(math.fsum(self.timing.late), _DECIMALS)

    @cached_property
    def late_jobs(self) -> int:
        return 0 if self.timing is None else sum(late > 0 for late in self.timing.late)

    @cached_property
    def _steps(self) -> list[int]:
        levels = [thousandths(job.temperature) for job in self.jobs]
        start = self.machine.start_temperature
        first = levels[:1] if start is None else [thousandths(start)]
        return [after - before for before, after in pairwise(first + levels)]

    @cached_property
    def _colors(self) -> list[str]:
        """The color that the machine starts with, then each job's."""
        colors = [job.color for job in self.jobs]
        return ([self.machine.start_color] if self.machine.start_color else colors[:1]) + colors
