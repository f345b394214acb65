"""When a line works: weekly shifts, closed days, downtime and overtime."""

from dataclasses import dataclass, replace
from datetime import date, datetime
from typing import Self

from calsched_gui.model.declaration import Scope, SettingKind, setting
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import Label, tr

DAY = 1440
"""Minutes."""


@dataclass(frozen=True, order=True)
class Shift:
    """Weekly working time, in minutes from the midnight that starts `weekday` (0 is Monday).

    A night shift ends above 1440.
    """

    weekday: int
    start: int
    end: int

    def __post_init__(self) -> None:
        if not (0 <= self.weekday < 7 and 0 <= self.start < DAY):
            raise InputError(tr("A shift must start on a weekday, between 0:00 and 23:59."))
        if not self.start < self.end <= self.start + DAY:
            raise InputError(tr("A shift must end after it starts, and within 24 hours."))


@dataclass(frozen=True)
class Period:
    """One stretch of downtime or overtime."""

    start: datetime
    end: datetime
    reason: str = ""
    line: str = ""
    """Empty for all lines."""

    def __post_init__(self) -> None:
        if minutes_between(self.start, self.end) <= 0:
            raise InputError(tr("The end must be after the start."))


@dataclass(frozen=True, kw_only=True)
class Calendar:
    """Overtime opens a closed day too, and downtime closes overtime too."""

    shifts: tuple[Shift, ...] = setting(
        (),
        SettingKind.SHIFTS,
        Label("Working hours"),
        Label("none: around the clock"),
        name="working_hours",
        scope=Scope.PLAN_OR_LINE,
        is_setup=True,
    )
    closed_days: frozenset[date] = setting(
        frozenset(), SettingKind.DAYS, Label("Closed days"), is_setup=True
    )
    downtime: tuple[Period, ...] = setting(
        (), SettingKind.PERIODS, Label("Downtime"), Label("work pauses meanwhile")
    )
    overtime: tuple[Period, ...] = setting(
        (), SettingKind.PERIODS, Label("Overtime"), Label("work outside the working hours")
    )

    @property
    def is_always_open(self) -> bool:
        return not (self.shifts or self.closed_days or self.downtime)

    def of_line(self, name: str) -> Self:
        """Without the periods of other lines."""
        own = ("", normalize_text(name))
        return replace(
            self,
            downtime=tuple(p for p in self.downtime if normalize_text(p.line) in own),
            overtime=tuple(p for p in self.overtime if normalize_text(p.line) in own),
        )

    def regular_minutes(self, day: date) -> list[tuple[int, int]]:
        """A day's working time before downtime and overtime, sorted; the ranges may overlap."""
        if day in self.closed_days:
            return []
        if not self.shifts:
            return [(0, DAY)]
        today, yesterday = day.weekday(), (day.weekday() - 1) % 7
        return sorted(
            [(s.start, min(s.end, DAY)) for s in self.shifts if s.weekday == today]
            + [(0, s.end - DAY) for s in self.shifts if s.weekday == yesterday and s.end > DAY]
        )


def minutes_between(earlier: datetime, later: datetime) -> float:
    """Time zones count only where both have one."""
    if not (earlier.tzinfo and later.tzinfo):
        earlier, later = earlier.replace(tzinfo=None), later.replace(tzinfo=None)
    return (later - earlier).total_seconds() / 60
