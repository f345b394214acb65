"""What the planner asks of a plan. `SETTINGS` lists every setting, wherever it is declared."""

import math
from dataclasses import dataclass, fields, is_dataclass, replace
from enum import StrEnum
from functools import cached_property
from typing import Any, Self

from calsched_gui.model.calendar import Calendar
from calsched_gui.model.declaration import (
    Scope,
    Setting,
    SettingKind,
    declared_in,
    setting,
    with_declared,
)
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import Label, tr
from calsched_gui.model.line import Line, LineSettings, LineState
from calsched_gui.model.machine import Machine


class Method(StrEnum):
    AUTO = "auto"
    GRAPH = "graph"
    SWEEP = "sweep"
    MIP = "mip"


@dataclass(frozen=True, kw_only=True)
class Settings:
    max_changes: int | None = setting(
        None,
        SettingKind.LIMIT,
        Label("Limit of color changes"),
        Label("if none is given, CalSched suggests one"),
        commands=("solve",),
    )
    """None takes the front's knee, or with rates the least changeover time."""
    meet_due_dates: bool = setting(
        False,
        SettingKind.SWITCH,
        Label("Meet due dates"),
        Label("least lateness first, least changeover second"),
        commands=("solve",),
    )
    method: Method = setting(
        Method.AUTO, SettingKind.METHOD, Label("Method"), commands=("solve", "front")
    )
    time_limit: float = setting(
        10.0, SettingKind.SECONDS, Label("Time limit"), Label("then the best plan so far is kept")
    )
    lines: tuple[LineSettings, ...] = setting(
        (), SettingKind.LINES, Label("Lines"), Label("a row for each line"), is_setup=True
    )
    state: LineState = LineState()
    machine: Machine = Machine()
    calendar: Calendar = Calendar()

    def __post_init__(self) -> None:
        if self.max_changes is not None and self.max_changes < 0:
            raise InputError(tr("The limit of color changes cannot be negative."))
        if not 0 < self.time_limit < math.inf:
            raise InputError(tr("The time limit must be a number of seconds above zero."))
        if self.meet_due_dates and not self.has_clock:
            raise InputError(tr("Meeting due dates needs a start time."))
        self._check_names()
        self._check_rates()

    @property
    def has_clock(self) -> bool:
        return self.state.time is not None

    @property
    def is_timed(self) -> bool:
        """Whether changeovers take time, which holds for all lines or for none."""
        return self.all_lines[0].machine.is_timed

    @cached_property
    def all_lines(self) -> tuple[Line, ...]:
        """At least one, and also those that are not planned."""
        if not self.lines:
            return (Line(self.machine, self.calendar.of_line(""), self.state),)
        return tuple(map(self._filled_in, self.lines))

    @property
    def lines_without_own_start(self) -> tuple[LineSettings, ...]:
        """For a new start time, which is also meant for lines that had moved on by themselves."""
        return tuple(line.with_values(start_time=None) for line in self.lines)

    @property
    def setup(self) -> "Settings":
        """Only what belongs to the plant's set-up."""
        return Settings().with_setup_of(self)

    def values(self) -> dict[str, Any]:
        """Every setting of the plan, by name."""
        return {
            each.name: getattr(getattr(self, each.part) if each.part else self, each.attribute)
            for each in PLAN_SETTINGS
        }

    def with_values(self, **values: Any) -> Self:
        """Takes settings by name, and whole parts such as `machine`."""
        parts = {
            part: with_declared(values.pop(part, getattr(self, part)), values) for part in _PARTS
        }
        if unknown := values.keys() - SETTINGS.keys():
            raise TypeError(f"no such setting: {', '.join(sorted(unknown))}")
        own = {SETTINGS[n].attribute: v for n, v in values.items() if not SETTINGS[n].part}
        return replace(self, **own, **parts)

    def with_setup_of(self, other: "Settings") -> Self:
        """Takes over the plant's set-up. Lines of the same name stay where they stand."""
        values = {name: value for name, value in other.values().items() if SETTINGS[name].is_setup}
        now = {normalize_text(line.name): line.values for line in self.lines}
        values["lines"] = tuple(
            LineSettings(line.name, is_planned=line.is_planned).with_values(
                **_of_setup(line.values, True),
                **_of_setup(now.get(normalize_text(line.name), {}), False),
            )
            for line in other.lines
        )
        return self.with_values(**values)

    def with_line_values(self, name: str, **values: Any) -> Self:
        """Sets values of one line, which for the line with no name are the plan's own."""
        if not name:
            return self.with_values(**values)
        lines = (line.with_values(**values) if line.name == name else line for line in self.lines)
        return replace(self, lines=tuple(lines))

    def _filled_in(self, line: LineSettings) -> Line:
        values = line.values if self.has_clock else line.values | {"start_time": None}
        try:
            return Line(
                with_declared(self.machine, values),
                with_declared(self.calendar, values).of_line(line.name),
                with_declared(self.state, values),
                line.name,
            )
        except InputError as error:
            raise InputError(_on_line(line.name, str(error))) from error

    def _check_names(self) -> None:
        names = [normalize_text(line.name) for line in self.lines]
        for line, name in zip(self.lines, names, strict=True):
            if not name:
                raise InputError(tr("Every line needs a name."))
            if names.count(name) > 1:
                raise InputError(tr("There are two lines called “{line}”.").format(line=line.name))
        if self.lines and not any(line.is_planned for line in self.lines):
            raise InputError(tr("At least one line must be planned."))

    def _check_rates(self) -> None:
        is_timed = any(line.machine.is_timed for line in self.all_lines)
        for line in self.all_lines:
            if line.machine.lacks_a_rate or (is_timed and not line.machine.is_timed):
                text = tr("Changeover times need both the heating rate and the cooling rate.")
                raise InputError(_on_line(line.name, text))


def _on_line(name: str, text: str) -> str:
    return tr("Line “{line}”: {text}").format(line=name, text=text) if name else text


def _of_setup(values: dict[str, Any], is_setup: bool) -> dict[str, Any]:
    return {name: value for name, value in values.items() if SETTINGS[name].is_setup == is_setup}


_PARTS: dict[str, Any] = {
    each.name: type(each.default) for each in fields(Settings) if is_dataclass(each.default)
}

SETTINGS: dict[str, Setting] = {
    each.name: each
    for part, holder in {"": Settings, **_PARTS}.items()
    for each in declared_in(holder, part)
}
PLAN_SETTINGS = tuple(each for each in SETTINGS.values() if each.scope is not Scope.LINE)
LINE_SETTINGS = tuple(each for each in SETTINGS.values() if each.scope is not Scope.PLAN)
LINE_CELL_SETTINGS = tuple(each for each in LINE_SETTINGS if each.kind is not SettingKind.MATRIX)
"""Those that fit one cell of a table of lines."""
