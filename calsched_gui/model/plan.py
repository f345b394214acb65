"""The planner's document: all their rows in the current order, with the settings."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from operator import attrgetter
from typing import Self

from calsched_gui.model.column import Column, Role
from calsched_gui.model.job import Job, Mark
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
        return tuple(job for job in self.jobs if job.mark is Mark.FROZEN and not job.faults)

    @cached_property
    def free_jobs(self) -> tuple[Job, ...]:
        """The jobs that solvers put in order, as they stand now."""
        return tuple(job for job in self.jobs if job.mark is Mark.NONE and not job.faults)

    @cached_property
    def schedule(self) -> Schedule:
        """The jobs that run, in the current order."""
        return self.schedule_of(self.frozen_jobs + self.free_jobs)

    @cached_property
    def listed_schedule(self) -> Schedule:
        """The jobs that run, in the order of the list as it came."""
        return self.schedule_of(sorted(self.schedule.jobs, key=attrgetter("key")))

    @property
    def fault_count(self) -> int:
        return sum(len(job.faults) for job in self.jobs)

    def schedule_of(self, jobs: Iterable[Job]) -> Schedule:
        return Schedule(tuple(jobs), self.settings.machine, self.settings.calendar)

    def column_of(self, role: Role) -> int | None:
        return next((at for at, column in enumerate(self.columns) if column.role is role), None)

    def in_order_of(self, schedule: Schedule) -> Self:
        """This plan with its running jobs in the order of `schedule`; other rows keep their row."""
        ordered = iter(schedule.jobs)
        return replace(self, jobs=tuple(next(ordered) if job.runs else job for job in self.jobs))
