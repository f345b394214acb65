"""Reads the second sheet back. A bad value is named by its cell, and the saved one stays."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date, datetime, time
from typing import Any, TypeVar

from calsched_gui.importing import Grid
from calsched_gui.model.column import Column, DurationUnit, Notation, TemperatureUnit
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellValue, normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.role import Role
from calsched_gui.model.settings import Method, Settings
from calsched_gui.model.shift_text import parse_hours
from calsched_gui.storage.cell_values import comparable
from calsched_gui.storage.encoding import decode_settings, encode_settings
from calsched_gui.storage.sheets import labels
from calsched_gui.storage.sheets.labels import Section
from calsched_gui.storage.sheets.memo import Memo, is_packed
from calsched_gui.values.cell_types import is_blank
from calsched_gui.values.dates import parse_due
from calsched_gui.values.display import cell_text
from calsched_gui.values.numbers import parse_number
from calsched_gui.values.parse_cell import parse_cell

_Value = TypeVar("_Value")

_TRUTH = {labels.YES: True, labels.NO: False, "ja": True, "nein": False}
_TRUTH |= {"true": True, "false": False, "1": True, "0": False}
_UNITS: dict[str, TemperatureUnit | DurationUnit] = {
    **{name: unit for unit in TemperatureUnit for name in (unit.symbol, unit.value)},
    **{unit.value: unit for unit in DurationUnit},
}
_RATES = ("heat_rate", "cool_rate")


@dataclass(frozen=True)
class SavedSettings:
    settings: Settings = Settings()
    hand_made: bool = False
    columns: tuple[Column, ...] = ()
    problems: tuple[str, ...] = ()


def check_version(grid: Grid, file_name: str) -> None:
    """Comes before all else: a newer version may have changed what does not mark the sheet."""
    for row, cells in enumerate(grid.rows):
        if next(filter(None, cells), None) == labels.VERSION:
            column = cells.index(labels.VERSION) + 1
            try:
                version = _number(grid.value(row, column))
            except InputError as error:
                raise InputError(f"{grid.place(row, column)}: {error}") from error
            if version > labels.FORMAT_VERSION:
                message = tr(
                    "“{file}” has format version {version:g}, and this CalSched reads up to "
                    "version {known}. Install a newer CalSched."
                )
                known = labels.FORMAT_VERSION
                raise InputError(message.format(file=file_name, version=version, known=known))
            return


def read_settings(grid: Grid, memo: Memo) -> SavedSettings:
    return _SettingsReader(grid, memo).read()


class _SettingsReader:
    def __init__(self, grid: Grid, memo: Memo) -> None:
        self._grid, self._memo = grid, memo
        anchors = (labels.TITLE, labels.VERSION)
        cells = (cell for row in grid.rows for cell in enumerate(row))
        self._left = next((at for at, value in cells if value in anchors), 0)
        self._sections = self._find_sections()
        self._saved = encode_settings(memo.settings)
        self._problems: list[str] = []
        self._changed: dict[str, tuple[Any, str]] = {}
        """Each setting that differs from the saved one, and its place."""

    def read(self) -> SavedSettings:
        for name, label in labels.SETTINGS.items():
            if (row := self._row_labeled(label)) is not None:
                self._read_setting(name, row)
        tables = {
            "shifts": (Section.HOURS, self._shifts),
            "groups": (Section.GROUPS, self._groups),
            "cleaning_matrix": (Section.MATRIX, self._matrix),
            "closed_days": (Section.CLOSED_DAYS, self._closed_days),
        }
        for name, (section, read) in tables.items():
            if section in self._sections:
                heading, *rows = self._sections[section]
                self._note(name, list(read(heading, rows)), self._place(heading, 0))
        row = self._row_labeled(labels.HAND_MADE)
        hand_made = row is not None and bool(self._parsed(row, 1, _one_of(_TRUTH, shown=2)))
        settings, columns = self._settings(), self._columns()
        return SavedSettings(settings, hand_made, columns, tuple(self._problems))

    def _read_setting(self, name: str, row: int) -> None:
        parsers: dict[str, Callable[[CellValue], object]] = {
            "max_changes": _whole_number,
            "meet_due_dates": _one_of(_TRUTH, shown=2),
            "method": _one_of({method.value: method for method in Method}),
            "start_temperature": _temperature,
            "start_color": cell_text,
            "cleaning_minutes": _minutes,
            "start": _moment,
        }
        problems = len(self._problems)
        value = self._parsed(row, 1, parsers.get(name, _number))
        if len(self._problems) == problems:
            unset = encode_settings(Settings())[name]
            self._note(name, unset if value is None else value, self._place(row, 1))

    def _note(self, name: str, value: object, place: str) -> None:
        # The saved value has the digits and the order that the sheet may have lost.
        if _essence(value) != _essence(self._saved[name]):
            self._changed[name] = (value, place)

    def _settings(self) -> Settings:
        """Takes over as many of the changes as go together, and names the others."""
        accepted, left = dict(self._saved), dict(self._changed)
        causes: dict[str, str] = {}
        singles = [(name,) for name in left]
        for names in [tuple(left), *singles, _RATES, *singles]:
            trial = accepted | {name: left[name][0] for name in names if name in left}
            try:
                decode_settings(trial)
            except InputError as error:
                causes |= dict.fromkeys(names, " ".join(str(error).split("\n")))
            else:
                accepted, left = trial, {name: left[name] for name in left if name not in names}
        self._problems += [f"{place}: {causes[name]}" for name, (_, place) in left.items()]
        return decode_settings(accepted)

    def _shifts(self, heading: int, rows: list[int]) -> Iterator[object]:
        for weekday, name in enumerate(labels.WEEKDAYS):
            if (row := self._row_labeled(name, rows)) is not None:
                shifts = self._parsed(row, 1, _hours_on(weekday))
                if shifts is None and not is_blank(self._value(row, 1)):
                    shifts = [
                        s for s in self._memo.settings.calendar.shifts if s.weekday == weekday
                    ]
                yield from ((weekday, shift.start, shift.end) for shift in shifts or ())

    def _groups(self, heading: int, rows: list[int]) -> Iterator[object]:
        groups: dict[str, list[str]] = {}
        name = ""
        for row in rows:
            name = self._text(row, 0) or name
            if not name:
                self._complain(row, 0, tr("The group has no name."))
                continue
            colors = (self._text(row, at) for at in range(1, self._width(row)))
            groups.setdefault(name, []).extend(filter(None, colors))
        return iter(groups.items())

    def _matrix(self, heading: int, rows: list[int]) -> Iterator[object]:
        for row in rows:
            for at in range(1, self._width(row)):
                if (minutes := self._parsed(row, at, _minutes)) is None:
                    continue
                if self._text(row, 0) and self._text(heading, at):
                    yield self._text(row, 0), self._text(heading, at), minutes
                else:
                    self._complain(row, at, tr("This time needs a color to its left and above."))

    def _closed_days(self, heading: int, rows: list[int]) -> Iterator[object]:
        for row in rows:
            for at in range(self._text(row, 0) in labels.WEEKDAYS, self._width(row)):
                if moment := self._parsed(row, at, _moment):
                    yield moment.date()

    def _columns(self) -> tuple[Column, ...]:
        if Section.COLUMNS not in self._sections:
            return self._memo.exact.columns
        unclaimed, columns = list(self._memo.exact.columns), list[Column]()
        for row in self._sections[Section.COLUMNS][1:]:
            title = comparable(self._text(row, 0))
            saved = next((c for c in unclaimed if comparable(c.title) == title), None)
            if saved:
                unclaimed.remove(saved)
            column = self._column(row, saved or Column(self._text(row, 0)))
            if column.role and any(other.role is column.role for other in columns):
                self._complain(row, 1, tr("Another column is used as this already."))
                column = replace(column, role=None)
            columns.append(column)
        return tuple(columns)

    def _column(self, row: int, saved: Column) -> Column:
        problems = len(self._problems)
        role = self._parsed(row, 1, _one_of(_inverse(labels.ROLES)))
        unit = self._parsed(row, 2, _one_of(_UNITS))
        notation = Notation(
            self._parsed(row, 3, _one_of(_inverse(labels.DECIMAL_MARKS))),
            self._parsed(row, 4, _one_of(_inverse(labels.DATE_ORDERS))),
            unit if isinstance(unit, TemperatureUnit) else None,
            unit if isinstance(unit, DurationUnit) else None,
        )
        if len(self._problems) > problems:
            return saved
        return replace(saved, role=role, notation=notation if role else saved.notation)

    def _find_sections(self) -> dict[Section, list[int]]:
        """For each section its heading's row, and then its filled rows."""
        sections: dict[Section, list[int]] = {}
        current: list[int] = []
        for row, cells in enumerate(self._grid.rows):
            start = cells[self._left : self._left + 2]
            for section in Section:
                if section not in sections and start[: len(section.value)] == section.value:
                    current = sections[section] = []
            if not all(is_blank(cell) or is_packed(cell) for cell in cells):
                current.append(row)
        return sections

    def _row_labeled(self, label: str, rows: list[int] | None = None) -> int | None:
        among = range(len(self._grid.rows)) if rows is None else rows
        return next((row for row in among if self._value(row, 0) == label), None)

    def _parsed(self, row: int, at: int, parse: Callable[[CellValue], _Value]) -> _Value | None:
        """None for an empty cell and for a bad one."""
        try:
            return None if is_blank(value := self._value(row, at)) else parse(value)
        except InputError as error:
            self._complain(row, at, str(error))
            return None

    def _complain(self, row: int, at: int, cause: str) -> None:
        self._problems.append(f"{self._place(row, at)}: {cause}")

    def _value(self, row: int, at: int) -> CellValue:
        return self._grid.value(row, self._left + at)

    def _text(self, row: int, at: int) -> str:
        return cell_text(self._value(row, at)).strip()

    def _width(self, row: int) -> int:
        return len(self._grid.rows[row]) - self._left

    def _place(self, row: int, at: int) -> str:
        return self._grid.place(row, self._left + at)


def _essence(value: Any, is_record: bool = False) -> Hashable:
    """A setting without what a sheet does not keep. Tables are lists of records with lists."""
    if isinstance(value, list | tuple):
        parts = [_essence(part, not is_record) for part in value]
        return tuple(parts) if is_record else frozenset(parts)
    return comparable(value)


def _inverse(words: Mapping[_Value, str]) -> dict[str, _Value]:
    return {word: value for value, word in words.items()}


def _one_of(
    choices: Mapping[str, _Value], shown: int | None = None
) -> Callable[[CellValue], _Value]:
    def parse(value: CellValue) -> _Value:
        for word, choice in choices.items():
            if normalize_text(word) == normalize_text(cell_text(value)):
                return choice
        message = tr("“{text}” is none of: {choices}.")
        words = ", ".join(list(choices)[:shown])
        raise InputError(message.format(text=cell_text(value), choices=words))

    return parse


def _hours_on(weekday: int) -> Callable[[CellValue], Any]:
    return lambda value: parse_hours(cell_text(value), weekday)


def _number(value: CellValue) -> float:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return parse_number(cell_text(value))


def _whole_number(value: CellValue) -> int:
    if not (number := _number(value)).is_integer():
        raise InputError(tr("“{text}” is not a whole number.").format(text=cell_text(value)))
    return int(number)


def _temperature(value: CellValue) -> float:
    is_text = isinstance(value, str)
    return parse_cell(Role.TEMPERATURE, value, "General", Notation()) if is_text else _number(value)


def _minutes(value: CellValue) -> float:
    notation = Notation(duration_unit=DurationUnit.MINUTES)
    checked = parse_cell(Role.DURATION, value, "General", notation) or 0.0
    return float(value if isinstance(value, int | float) else checked)


def _moment(value: CellValue) -> datetime:
    moment = value if isinstance(value, date) else parse_due(cell_text(value))
    return moment if isinstance(moment, datetime) else datetime.combine(moment, time())
