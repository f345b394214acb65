"""What a caller may say about a file and its settings. What is not given comes from the file."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, make_dataclass, replace
from datetime import date, datetime
from enum import StrEnum
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calsched_gui.api import values
from calsched_gui.importing import ReadOptions
from calsched_gui.model.colors import split_light_dark
from calsched_gui.model.column import DateOrder, DurationUnit, Notation, TemperatureUnit
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import normalize_text
from calsched_gui.model.machine import ColorGroup, Machine
from calsched_gui.model.plan import Plan
from calsched_gui.model.role import Role
from calsched_gui.model.settings import Method
from calsched_gui.model.shift_text import parse_week
from calsched_gui.storage.matrix_file import read_matrix_file

Reader = Callable[[Any], object]


if TYPE_CHECKING:
    _ColumnOptions = object
else:
    _ColumnOptions = make_dataclass(
        "_ColumnOptions",
        [(f"{role}_column", str | None, None) for role in Role],
        frozen=True,
        kw_only=True,
    )


@dataclass(frozen=True, kw_only=True)
class Options(_ColumnOptions):
    """None means not given. Empty text switches a saved setting off."""

    max_changes: int | str | None = None
    method: str | None = None
    time_limit: float | str | None = None
    merge: str | PathLike[str] | None = None

    start_temperature: float | str | None = None
    start_color: str | None = None
    heat_rate: float | str | None = None
    cool_rate: float | str | None = None
    cleaning_minutes: float | str | None = None
    cleaning_matrix: str | PathLike[str] | None = None
    groups: Mapping[str, Iterable[str]] | Iterable[str] | None = None
    light_dark: bool = False

    start_time: str | datetime | None = None
    working_hours: str | None = None
    closed_days: Iterable[str | date] | None = None
    meet_due_dates: bool | None = None

    sheet: str | None = None
    header_row: int | str | None = None
    encoding: str | None = None
    decimal: str | None = None
    date_order: str | None = None
    temperature_unit: str | None = None
    duration_unit: str | None = None

    def for_reading(self) -> ReadOptions:
        titles = {role: getattr(self, f"{role}_column") for role in Role}
        notation = self._read(
            decimal=str,
            date_order=_one_of(DateOrder),
            temperature_unit=_one_of(TemperatureUnit),
            duration_unit=_one_of(DurationUnit),
        )
        return ReadOptions(
            **self._read(sheet=str, header_row=values.whole_number, encoding=str),
            columns={role: str(title) for role, title in titles.items() if title is not None},
            notation=Notation(**notation),
        )

    def applied_to(self, plan: Plan) -> Plan:
        clock = self._read(
            start_time=_or_off(values.moment),
            working_hours=lambda text: parse_week(str(text)),
            closed_days=values.days,
        )
        fields = {"start_time": "start", "working_hours": "shifts", "closed_days": "closed_days"}
        calendar = replace(plan.settings.calendar, **{fields[n]: clock[n] for n in clock})
        changes = self._read(
            max_changes=lambda limit: None if limit == "auto" else values.whole_number(limit),
            method=_one_of(Method),
            time_limit=values.number,
            meet_due_dates=bool,
        )
        settings = replace(plan.settings, machine=self._machine(plan), calendar=calendar, **changes)
        return replace(plan, settings=settings)

    def _machine(self, plan: Plan) -> Machine:
        changes = self._read(
            start_temperature=_or_off(values.temperature),
            start_color=lambda color: str(color).strip() or None,
            heat_rate=_or_off(values.number),
            cool_rate=_or_off(values.number),
            cleaning_minutes=_or_off(values.number),
            cleaning_matrix=lambda file: read_matrix_file(Path(file), self.decimal) if file else (),
            groups=values.groups,
        )
        machine = replace(plan.settings.machine, **changes)
        return _with_light_and_dark(machine, plan) if self.light_dark else machine

    def _read(self, **readers: Reader) -> dict[str, Any]:
        """The given ones of these options, each through its reader."""
        read = {}
        for name, reader in readers.items():
            try:
                if (value := getattr(self, name)) is not None:
                    read[name] = reader(value)
            except InputError as error:
                raise InputError(f"{name.replace('_', ' ').capitalize()}: {error}") from error
        return read


def _or_off(read: Reader) -> Reader:
    return lambda value: None if value == "" else read(value)


def _one_of(kind: type[StrEnum]) -> Reader:
    def read(name: str) -> StrEnum:
        try:
            return kind(name)
        except ValueError:
            raise InputError(f"“{name}” is none of: {', '.join(kind)}.") from None

    return read


def _with_light_and_dark(machine: Machine, plan: Plan) -> Machine:
    """Puts the colors that are in no group yet into the groups light and dark."""
    groups = {group.name: list(group.colors) for group in machine.groups}
    placed = {normalize_text(color) for colors in groups.values() for color in colors}
    colors = {job.color for job in plan.schedule.jobs} | {machine.start_color or ""}
    light, dark, unknown = split_light_dark(
        sorted(color for color in colors if color and normalize_text(color) not in placed)
    )
    if unknown:
        raise InputError(
            f"These names do not tell light from dark: {', '.join(unknown)}. "
            "Put each in the group “light” or “dark” yourself."
        )
    groups.setdefault("light", []).extend(light)
    groups.setdefault("dark", []).extend(dark)
    filled = (ColorGroup(name, tuple(colors)) for name, colors in groups.items() if colors)
    return replace(machine, groups=tuple(filled))
