"""What a caller may say about a file and its settings. What is not given comes from the file."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date, datetime, time
from enum import StrEnum
from itertools import chain
from os import PathLike
from pathlib import Path
from typing import Any, Literal, TypeVar

from calsched_gui.excel.matrix_file import read_matrix_file
from calsched_gui.excel.reading import ReadOptions
from calsched_gui.model.clock import Calendar
from calsched_gui.model.colors import split_light_dark
from calsched_gui.model.column import DateOrder, DurationUnit, Notation, Role, TemperatureUnit
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import color_key
from calsched_gui.model.machine import ColorGroup, Machine
from calsched_gui.model.plan import Plan
from calsched_gui.model.settings import Method
from calsched_gui.model.shift_text import parse_week

Named = TypeVar("Named", bound=StrEnum)


@dataclass(frozen=True, kw_only=True)
class Options:
    max_changes: int | Literal["auto"] | None = None
    method: str | None = None
    time_limit: float | None = None
    merge: str | PathLike[str] | None = None

    start_temperature: float | None = None
    start_color: str | None = None
    heat_rate: float | None = None
    cool_rate: float | None = None
    cleaning_minutes: float | None = None
    cleaning_matrix: str | PathLike[str] | None = None
    groups: Mapping[str, Iterable[str]] | None = None
    light_dark: bool = False

    start_time: str | datetime | None = None
    working_hours: str | None = None
    closed_days: Iterable[str | date] | None = None
    meet_due_dates: bool | None = None

    sheet: str | None = None
    header_row: int | None = None
    encoding: str | None = None
    job_column: str | None = None
    temperature_column: str | None = None
    color_column: str | None = None
    duration_column: str | None = None
    due_column: str | None = None
    decimal: str | None = None
    date_order: str | None = None
    temperature_unit: str | None = None
    duration_unit: str | None = None

    def for_reading(self) -> ReadOptions:
        columns = {role: getattr(self, f"{role}_column") for role in Role}
        return ReadOptions(
            sheet=self.sheet,
            header_row=self.header_row,
            encoding=self.encoding,
            columns={role: title for role, title in columns.items() if title is not None},
            notation=self._notation(),
        )

    def applied_to(self, plan: Plan) -> Plan:
        settings = replace(
            plan.settings,
            machine=self._machine(plan),
            calendar=self._calendar(plan.settings.calendar),
            **_given(
                method=_one_of(Method, self.method),
                time_limit=self.time_limit,
                meet_due_dates=self.meet_due_dates,
            ),
        )
        if self.max_changes is not None:
            limit = None if self.max_changes == "auto" else self.max_changes
            settings = replace(settings, max_changes=limit)
        return replace(plan, settings=settings)

    def _notation(self) -> Notation:
        return Notation(
            self.decimal,
            _one_of(DateOrder, self.date_order),
            _one_of(TemperatureUnit, self.temperature_unit),
            _one_of(DurationUnit, self.duration_unit),
        )

    def _machine(self, plan: Plan) -> Machine:
        matrix = self.cleaning_matrix
        changes = _given(
            start_temperature=self.start_temperature,
            heat_rate=self.heat_rate,
            cool_rate=self.cool_rate,
            cleaning_minutes=self.cleaning_minutes,
            cleaning_matrix=None
            if matrix is None
            else read_matrix_file(Path(matrix), self.decimal),
        )
        if self.start_color is not None:
            changes["start_color"] = self.start_color.strip() or None
        machine = replace(plan.settings.machine, **changes)
        if self.groups is None and not self.light_dark:
            return machine
        return replace(machine, groups=self._groups(plan, machine))

    def _groups(self, plan: Plan, machine: Machine) -> tuple[ColorGroup, ...]:
        groups = {name: list(colors) for name, colors in (self.groups or {}).items()}
        if self.light_dark:
            placed = {color_key(name) for name in chain(groups, *groups.values())}
            colors = {job.color for job in plan.schedule.jobs} | {machine.start_color or ""}
            light, dark, unknown = split_light_dark(
                sorted(color for color in colors if color and color_key(color) not in placed)
            )
            if unknown:
                raise InputError(
                    f"These names do not tell light from dark: {', '.join(unknown)}. "
                    "Put each in the group “light” or “dark” yourself."
                )
            groups.setdefault("light", []).extend(light)
            groups.setdefault("dark", []).extend(dark)
        return tuple(ColorGroup(name, tuple(colors)) for name, colors in groups.items() if colors)

    def _calendar(self, calendar: Calendar) -> Calendar:
        if self.start_time is not None:
            calendar = replace(calendar, start=_moment(self.start_time))
        if self.working_hours is not None:
            calendar = replace(calendar, shifts=parse_week(self.working_hours))
        if self.closed_days is not None:
            days = frozenset(_moment(day).date() for day in self.closed_days)
            calendar = replace(calendar, closed_days=days)
        return calendar


def _given(**values: Any) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}


def _one_of(kind: type[Named], name: str | None) -> Named | None:
    try:
        return None if name is None else kind(name)
    except ValueError:
        raise InputError(f"“{name}” is none of: {', '.join(kind)}.") from None


def _moment(value: str | date) -> datetime:
    if isinstance(value, date):
        return value if isinstance(value, datetime) else datetime.combine(value, time())
    try:
        return datetime.fromisoformat(value.strip())
    except ValueError:
        raise InputError(
            f"“{value}” is no date in ISO 8601, such as 2027-03-01 or 2027-03-01T06:00."
        ) from None
