"""What a caller may say about a file and its settings. What is not given comes from the file."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from calsched_gui.api import option_values as values
from calsched_gui.importing import ReadOptions
from calsched_gui.model import edits
from calsched_gui.model.assignment import line_names_in
from calsched_gui.model.colors import split_light_dark
from calsched_gui.model.column import DateOrder, DurationUnit, Notation, TemperatureUnit
from calsched_gui.model.declaration import SettingKind
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import normalize_text
from calsched_gui.model.line import LineSettings
from calsched_gui.model.machine import ColorGroup, ColumnChangeover
from calsched_gui.model.plan import Plan
from calsched_gui.model.role import Role
from calsched_gui.model.settings import PLAN_SETTINGS, Method
from calsched_gui.model.shift_text import parse_week
from calsched_gui.storage.setup_files import read_lines_file, read_matrix_file, read_setup

Reader = Callable[[Any], object]

_PLACE_READERS: dict[str, Reader] = {
    "sheet": str,
    "header_row": values.whole_number,
    "encoding": str,
    "leave_out_struck": bool,
}
_NOTATION_READERS: dict[str, Reader] = {
    "decimal": str,
    "date_order": partial(values.choice, DateOrder),
    "temperature_unit": partial(values.choice, TemperatureUnit),
    "duration_unit": partial(values.choice, DurationUnit),
}
OPTION_NAMES = frozenset(
    [
        *(each.name for each in PLAN_SETTINGS),
        *(f"{role}_column" for role in Role),
        *_PLACE_READERS,
        *_NOTATION_READERS,
        *("merge", "setup", "light_dark", "pin", "max_moves"),
    ]
)


class Options:
    """None means not given. Empty text switches a saved setting off."""

    def __init__(self, **given: Any) -> None:
        if unknown := sorted(given.keys() - OPTION_NAMES):
            raise TypeError(f"unexpected keyword argument {unknown[0]!r}")
        self._given = {name: value for name, value in given.items() if value is not None}
        self.merge = Path(self._given["merge"]) if "merge" in self._given else None
        self.max_moves: int | None = self._read(max_moves=values.whole_number).get("max_moves")

    @property
    def input_files(self) -> list[Path]:
        """Those beside the job list that an output must not replace."""
        names = ("merge", "cleaning_matrix", "lines", "setup")
        return [Path(self._given[name]) for name in names if self._given.get(name)]

    def for_reading(self) -> ReadOptions:
        titles = self._read(**{f"{role}_column": str for role in Role})
        return ReadOptions(
            **self._read(**_PLACE_READERS),
            columns={Role(name.removesuffix("_column")): title for name, title in titles.items()},
            notation=Notation(**self._read(**_NOTATION_READERS)),
        )

    def applied_to(self, plan: Plan) -> Plan:
        readers = self._setting_readers(plan)
        changes = self._read(**{each.name: readers[each.kind] for each in PLAN_SETTINGS})
        settings = plan.settings
        if self._given.get("setup"):
            settings = settings.with_setup_of(read_setup(Path(self._given["setup"])))
        if "start_time" in changes:
            changes.setdefault("lines", settings.lines_without_own_start)
        if self._given.get("line_column") and "lines" not in self._given and not settings.lines:
            changes["lines"] = tuple(map(LineSettings, line_names_in(plan.jobs)))
        plan = replace(plan, settings=settings.with_values(**changes))
        if self._given.get("light_dark"):
            plan = _with_light_and_dark(plan)
        pinned: Plan = self._read(pin=partial(_with_pins, plan)).get("pin", plan)
        return pinned

    def _setting_readers(self, plan: Plan) -> dict[SettingKind, Reader]:
        decimal = self._given.get("decimal")
        return {
            SettingKind.LIMIT: lambda n: None if n == "auto" else values.whole_number(n),
            SettingKind.NUMBER: values.number,
            SettingKind.SECONDS: values.number,
            SettingKind.MINUTES: _or_off(values.number),
            SettingKind.TEMPERATURE: _or_off(values.temperature),
            SettingKind.RATE: _or_off(values.number),
            SettingKind.TEXT: lambda text: str(text).strip() or None,
            SettingKind.COLOR: lambda color: str(color).strip() or None,
            SettingKind.MOMENT: _or_off(values.moment),
            SettingKind.SWITCH: bool,
            SettingKind.METHOD: partial(values.choice, Method),
            SettingKind.SHIFTS: lambda text: parse_week(str(text)),
            SettingKind.DAYS: values.days,
            SettingKind.PERIODS: values.periods,
            SettingKind.GROUPS: values.groups,
            SettingKind.MATRIX: lambda file: read_matrix_file(Path(file), decimal) if file else (),
            SettingKind.COLUMN_CHANGEOVERS: partial(_changeovers_in, plan),
            SettingKind.LINES: lambda file: read_lines_file(Path(file), decimal) if file else (),
        }

    def _read(self, **readers: Reader) -> dict[str, Any]:
        """The given ones of these options, each through its reader."""
        read = {}
        for name, reader in readers.items():
            try:
                if name in self._given:
                    read[name] = reader(self._given[name])
            except InputError as error:
                raise InputError(f"{name.replace('_', ' ').capitalize()}: {error}") from error
        return read


def _or_off(read: Reader) -> Reader:
    return lambda value: None if value == "" else read(value)


def _changeovers_in(plan: Plan, value: object) -> tuple[ColumnChangeover, ...]:
    rules = values.column_changeovers(value)
    for rule in rules:
        if plan.column_titled(rule.column) is None:
            titles = ", ".join(column.title for column in plan.columns)
            raise InputError(f"There is no column “{rule.column}”. The columns are: {titles}.")
    return rules


def _with_pins(plan: Plan, value: object) -> Plan:
    """These pins replace the saved ones."""
    plan = edits.update(plan, (replace(job, pin=None) for job in plan.jobs if job.pin))
    for name, moment in values.pins(value):
        if not plan.settings.has_clock:
            raise InputError("A pin needs a start time.")
        named = [job for job in plan.jobs if job.name == name]
        running = [job for job in named if job.runs or job.cell_errors]
        if not running:
            cause = "is not in the schedule" if named else "is not in the list"
            raise InputError(f"Job “{name}” {cause}.")
        if len(running) > 1:
            raise InputError(f"{len(running)} jobs have the number “{name}”.")
        if running[0].pin not in (None, moment):
            raise InputError(f"Job “{name}” is pinned to two different times.")
        plan = edits.pin(plan, running[0].key, moment)
    return plan


def _with_light_and_dark(plan: Plan) -> Plan:
    """Puts the colors that are in no group yet into the groups light and dark."""
    groups = {group.name: list(group.colors) for group in plan.settings.machine.groups}
    placed = {normalize_text(color) for colors in groups.values() for color in colors}
    colors = {job.color for job in plan.schedule.jobs}
    colors |= {line.state.color or "" for line in plan.lines}
    light, dark, unknown = split_light_dark(
        sorted(color for color in colors if color and normalize_text(color) not in placed)
    )
    if unknown:
        raise InputError(
            f"These colors could not be classified as light or dark: {', '.join(unknown)}. "
            "Put each in the group “light” or “dark” yourself."
        )
    groups.setdefault("light", []).extend(light)
    groups.setdefault("dark", []).extend(dark)
    filled = (ColorGroup(name, tuple(colors)) for name, colors in groups.items() if colors)
    return plan.with_settings(groups=tuple(filled))
