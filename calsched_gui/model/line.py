"""A production line: what it can do, when it works, and where it stands now."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, Self

from calsched_gui.model.calendar import Calendar
from calsched_gui.model.declaration import Scope, SettingKind, setting
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import Job
from calsched_gui.model.language import Label, tr
from calsched_gui.model.machine import MOST_DEGREES, ColumnChangeover, ColumnValue, Machine


@dataclass(frozen=True)
class LineState:
    """Where a line stands before its first job. Without a `time` there is no clock."""

    temperature: float | None = setting(
        None,
        SettingKind.TEMPERATURE,
        Label("Start temperature"),
        name="start_temperature",
        scope=Scope.PLAN_OR_LINE,
    )
    color: str | None = setting(
        None,
        SettingKind.COLOR,
        Label("Start color"),
        Label("the color that ran last"),
        name="start_color",
        scope=Scope.PLAN_OR_LINE,
    )
    time: datetime | None = setting(
        None,
        SettingKind.MOMENT,
        Label("Start time"),
        Label("gives each job a start and an end"),
        name="start_time",
        scope=Scope.PLAN_OR_LINE,
    )

    def __post_init__(self) -> None:
        if not abs(self.temperature or 0) <= MOST_DEGREES:
            raise InputError(
                tr("The start temperature must be a number between -1000000 and 1000000.")
            )
        if self.time is not None and not 1900 <= self.time.year <= 9000:
            raise InputError(tr("The start time must lie between the years 1900 and 9000."))


@dataclass(frozen=True)
class LineSettings:
    """A named line as the planner sets it up: only what differs from the plan's settings."""

    name: str
    own: tuple[tuple[str, Any], ...] = ()
    """Pairs of a setting's name and its value, sorted. Build them with `with_values`."""
    is_planned: bool = True
    """If not, the plan leaves out this line and the jobs that can only run on it."""

    @property
    def values(self) -> dict[str, Any]:
        return dict(self.own)

    def with_values(self, **values: Any) -> Self:
        """None, or an empty table, goes back to the plan's own setting."""
        own = ((n, v) for n, v in (self.values | values).items() if v is not None and v != ())
        return replace(self, own=tuple(sorted(own)))


@dataclass(frozen=True)
class Line:
    """A line with all its settings filled in. A plan without lines has one with no name."""

    machine: Machine = Machine()
    calendar: Calendar = Calendar()
    state: LineState = LineState()
    name: str = ""
    column_rules: tuple[tuple[int, ColumnChangeover], ...] = ()
    """The machine's other changeovers that match a column of the list, each with its index."""
    start_values: tuple[ColumnValue, ...] | None = None
    """Those of the job that was done last, one for each of `column_rules`."""

    def run_minutes(self, job: Job) -> float:
        return (job.duration_minutes or 0.0) / self.machine.speed

    def values_of(self, job: Job) -> tuple[ColumnValue, ...]:
        """One for each of `column_rules`."""
        return tuple([ColumnValue.of(job.cells[at]) for at, _ in self.column_rules])

    def column_minutes(
        self, before: Iterable[ColumnValue] | None, after: Iterable[ColumnValue]
    ) -> list[float]:
        """The time that each of `column_rules` takes; none if nothing is known of `before`."""
        if before is None:
            return [0.0] * len(self.column_rules)
        changes = zip(self.column_rules, before, after, strict=True)
        return [rule.minutes(old, new) for (_, rule), old, new in changes]
