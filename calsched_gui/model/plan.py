"""The planner's document: all their rows in the current order, with the settings."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from operator import attrgetter
from typing import Any, Self

from calsched_gui.model.column import Column, TemperatureUnit
from calsched_gui.model.job import Job, Mark
from calsched_gui.model.role import Role
from calsched_gui.model.schedule import Schedule
from calsched_gui.model.settings import Settings


@dataclass(frozen=True)
class Plan:
    jobs: tuple[Job, ...] = ()
    """Every row, also those that are done, left out or faulty."""
    columns: tuple[Column, ...] = ()
    settings: Settings = Settings()
    hand_made: bool = False
    """The planner chose this order, so it is not optimized away unasked."""

    @cached_property
    def frozen_jobs(self) -> tuple[Job, ...]:
        """The head of the schedule, which solvers leave as it is."""
        return self._usable(Mark.FROZEN)

    @cached_property
    def free_jobs(self) -> tuple[Job, ...]:
        """The jobs that solvers put in order, as they stand now."""
        return self._usable(Mark.NONE)

    @cached_property
    def schedule(self) -> Schedule:
        """The jobs that run, in the current order."""
        return self.schedule_of(self.frozen_jobs + self.free_jobs)

    @cached_property
    def listed_schedule(self) -> Schedule:
        """The jobs that run, in the order of the list as it came."""
        return self.schedule_of(sorted(self.schedule.jobs, key=attrgetter("key")))

    def schedule_of(self, jobs: Iterable[Job]) -> Schedule:
        return Schedule(tuple(jobs), self.settings.machine, self.settings.calendar)

    def column_of(self, role: Role) -> int | None:
        return next((at for at, column in enumerate(self.columns) if column.role is role), None)

    @property
    def temperature_unit(self) -> TemperatureUnit:
        """That of the planner's own column."""
        at = self.column_of(Role.TEMPERATURE)
        unit = None if at is None else self.columns[at].notation.temperature_unit
        return unit or TemperatureUnit.CELSIUS

    def with_settings(self, **values: Any) -> Self:
        plan = replace(self, settings=replace(self.settings, **values))
        if values.keys().isdisjoint(("machine", "calendar")):
            self._hand_on(plan, "schedule", "listed_schedule")
        return plan

    def in_order_of(self, schedule: Schedule) -> Self:
        """This plan with its running jobs in the order of `schedule`; other rows keep their row."""
        jobs, ordered = schedule.jobs, iter(schedule.jobs)
        if len(jobs) < len(self.jobs):
            jobs = tuple(next(ordered) if job.runs else job for job in self.jobs)
        plan = replace(self, jobs=jobs)
        self._hand_on(plan, "listed_schedule")
        if plan.schedule == schedule:
            vars(plan)["schedule"] = schedule
        return plan

    def _hand_on(self, plan: "Plan", *names: str) -> None:
        """Gives `plan` the figures that are known already; for a long list they take a while."""
        vars(plan).update({name: vars(self)[name] for name in names if name in vars(self)})

    def _usable(self, mark: Mark) -> tuple[Job, ...]:
        return tuple([job for job in self.jobs if job.mark is mark and not job.cell_errors])
