"""The planner's document: all their rows in the current order, with the settings."""

import re
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from operator import attrgetter
from typing import Any, Self

from calsched_gui.model.assignment import assigned
from calsched_gui.model.column import Column, TemperatureUnit
from calsched_gui.model.job import Job, Mark, normalize_text
from calsched_gui.model.line import Line
from calsched_gui.model.role import Role
from calsched_gui.model.schedule import Schedule
from calsched_gui.model.settings import Settings

_UNIT_IN_BRACKETS = re.compile(r" ?[(\[][^()\[\]]*[)\]]$")


@dataclass(frozen=True)
class Plan:
    jobs: tuple[Job, ...] = ()
    """Every row, also those that do not run. With lines, the running ones go line by line."""
    columns: tuple[Column, ...] = ()
    settings: Settings = Settings()
    hand_made: bool = False
    """The planner chose this order, so it is not optimized away unasked."""

    def __post_init__(self) -> None:
        # Done here, so that no import, merge or edit can leave a job on a line that cannot run it.
        if self.settings.lines or any(map(attrgetter("line"), self.jobs)):
            jobs = self._assigned(self.jobs)
            running = iter(self._line_by_line(job for job in jobs if job.runs))
            object.__setattr__(self, "jobs", tuple(next(running) if j.runs else j for j in jobs))

    @cached_property
    def lines(self) -> tuple[Line, ...]:
        """The lines that are planned; at least one."""
        left_out = {line.name for line in self.settings.lines if not line.is_planned}
        planned = (line for line in self.settings.all_lines if line.name not in left_out)
        return tuple(map(self._with_column_rules, planned))

    @cached_property
    def frozen_jobs(self) -> tuple[Job, ...]:
        """The head of each line, which solvers leave as it is."""
        return self._running(Mark.FROZEN)

    @cached_property
    def free_jobs(self) -> tuple[Job, ...]:
        """The jobs that solvers put in order, as they stand now."""
        return self._running(Mark.NONE)

    @cached_property
    def schedule(self) -> Schedule:
        """The jobs that run, in the current order."""
        return self.schedule_of(self.frozen_jobs + self.free_jobs)

    @cached_property
    def listed_schedule(self) -> Schedule:
        """The jobs that run, in the order of the list as it came, and shared out by load."""
        jobs = tuple(sorted(self.schedule.jobs, key=attrgetter("key")))
        if len(self.lines) > 1:
            jobs = self._assigned(tuple(replace(job, line="") for job in jobs))
        return self.schedule_of(jobs)

    @cached_property
    def sorted_schedule(self) -> Schedule:
        """What a planner would do by hand: behind the frozen head, by color and temperature."""
        group_of = self.settings.machine.group_of
        colors = {color: group_of(color) for color in {job.color for job in self.free_jobs}}
        frozen = {job.key for job in self.frozen_jobs}
        free = [job for job in self.listed_schedule.jobs if job.key not in frozen]
        free.sort(key=lambda job: (colors[job.color], job.temperature))
        return self.schedule_of(self.frozen_jobs + tuple(free))

    def schedule_of(self, jobs: Iterable[Job]) -> Schedule:
        """The jobs in this order, each on its own line."""
        return Schedule(self._line_by_line(jobs), self.lines)

    def schedule_on_lines(self, sequences: Iterable[Iterable[Job]]) -> Schedule:
        """A sequence of free jobs for each of `lines`, behind that line's frozen head."""
        free = (
            job if job.line == line.name else replace(job, line=line.name)
            for line, jobs in zip(self.lines, sequences, strict=True)
            for job in jobs
        )
        return self.schedule_of((*self.frozen_jobs, *free))

    def column_of(self, role: Role) -> int | None:
        return next((at for at, column in enumerate(self.columns) if column.role is role), None)

    def column_titled(self, title: str) -> int | None:
        """“Width” also finds “Width (mm)”."""
        wanted, titles = normalize_text(title), [normalize_text(c.title) for c in self.columns]
        if wanted not in titles:
            wanted = _UNIT_IN_BRACKETS.sub("", wanted)
            titles = [_UNIT_IN_BRACKETS.sub("", title) for title in titles]
        return titles.index(wanted) if wanted in titles else None

    @property
    def temperature_unit(self) -> TemperatureUnit:
        """That of the planner's own column."""
        at = self.column_of(Role.TEMPERATURE)
        unit = None if at is None else self.columns[at].notation.temperature_unit
        return unit or TemperatureUnit.CELSIUS

    @cached_property
    def what_counts(self) -> Callable[[Job], Hashable]:
        """Gives the values of a job that can affect which plan is best, under these settings."""
        names = ["temperature"]
        if self.settings.has_clock:
            names += ["release", "pin"]
        if self.settings.meet_due_dates:
            names += ["due", "weight"]
        if self.settings.meet_due_dates or self.schedule.may_wait or len(self.lines) > 1:
            names.append("duration_minutes")
        if self.settings.lines:
            names.append("allowed_lines")
        own, values_of = attrgetter(*names), self.lines[0].values_of
        return lambda job: (own(job), normalize_text(job.color), values_of(job))

    def with_settings(self, **values: Any) -> Self:
        """Takes what `Settings.with_values` takes."""
        plan = replace(self, settings=self.settings.with_values(**values))
        if plan.lines == self.lines and not plan.settings.lines:
            self._hand_on(plan, "schedule", "listed_schedule", "sorted_schedule")
        return plan

    def in_order_of(self, schedule: Schedule) -> Self:
        """This plan with its running jobs as in `schedule`; other rows keep their row."""
        jobs, ordered = schedule.jobs, iter(schedule.jobs)
        if len(jobs) < len(self.jobs):
            jobs = tuple(next(ordered) if job.runs else job for job in self.jobs)
        plan = replace(self, jobs=jobs)
        self._hand_on(plan, "listed_schedule", "sorted_schedule")
        if plan.schedule == schedule:
            vars(plan)["schedule"] = schedule
        return plan

    def _hand_on(self, plan: "Plan", *names: str) -> None:
        """Gives `plan` the figures that are known already; for a long list they take a while."""
        vars(plan).update({name: vars(self)[name] for name in names if name in vars(self)})

    def _running(self, mark: Mark) -> tuple[Job, ...]:
        return tuple(
            [j for j in self.jobs if j.mark is mark and not (j.cell_errors or j.is_elsewhere)]
        )

    def _assigned(self, jobs: tuple[Job, ...]) -> tuple[Job, ...]:
        line, temperature = self.column_of(Role.LINE), self.column_of(Role.TEMPERATURE)
        return assigned(jobs, self.settings, line or 0, temperature or 0)

    def _line_by_line(self, jobs: Iterable[Job]) -> tuple[Job, ...]:
        if not self.settings.lines:
            return tuple(jobs)
        numbers = {line.name: at for at, line in enumerate(self.settings.lines)}
        return tuple(sorted(jobs, key=lambda job: numbers[job.line]))

    def _with_column_rules(self, line: Line) -> Line:
        found = ((self.column_titled(r.column), r) for r in line.machine.column_changeovers)
        if not (rules := tuple((at, rule) for at, rule in found if at is not None)):
            return line
        line = replace(line, column_rules=rules)
        done = [job for job in self.jobs if job.mark is Mark.DONE and job.line == line.name]
        return replace(line, start_values=line.values_of(done[-1])) if done else line
