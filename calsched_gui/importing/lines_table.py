"""The table of lines: a row for each line, and a column for each setting of its own."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from calsched_gui.importing.formats.book import HEAD_ROWS
from calsched_gui.importing.grid import Grid
from calsched_gui.importing.header import filled_rows
from calsched_gui.importing.mapping import on_sheet
from calsched_gui.importing.titles import (
    MEASURE_WORDS,
    duration_unit_in,
    suggested_role,
    temperature_unit_in,
    title_words,
)
from calsched_gui.model.column import DurationUnit, Notation, TemperatureUnit
from calsched_gui.model.declaration import Setting, SettingKind, with_declared
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellValue, normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.line import Line, LineSettings
from calsched_gui.model.role import Role, ValueKind
from calsched_gui.model.settings import LINE_CELL_SETTINGS
from calsched_gui.values.cell_types import Cell, is_blank
from calsched_gui.values.display import cell_text, label_text
from calsched_gui.values.number_formats import unit_text
from calsched_gui.values.numbers import decimal_mark_in, parse_number, quoted, tidy
from calsched_gui.values.parse_cell import check_calculated, is_nothing, parse_value
from calsched_gui.values.setting_values import parse_setting

_TEMPERATURE = "temp(erature?)?"
_TO = "(zu|zur|zueiner|nach)"
_RATE = "(rate|speed|geschwindigkeit)?"
_OTHER_TITLES = {
    "start_temperature": f"(start(ing)?|initial|current|anfangs|aktuelle){_TEMPERATURE}",
    "start_color": "(start(ing)?|initial|current|last|anfangs|aktuelle|letzte)(colou?r|farbe)",
    "start_time": "startzeit(punkt)?",
    "heat_rate": f"(heat(ing|up)?|(auf)?heiz(en)?){_RATE}",
    "cool_rate": f"(cool(ing|down)?|(ab)?kuehl(en)?){_RATE}",
    "cleaning_minutes": "cleaning|reinigung(s(zeit|dauer|minuten))?",
    "cleaning_to_lighter": f"reinigung{_TO}hell(er|ere[rn](farbe)?)?",
    "cleaning_to_darker": f"reinigung{_TO}dunk(el|ler|lere[rn](farbe)?)",
    "working_hours": "work(ing)?(hours|times?)|shifts|(arbeits|betriebs)zeit(en)?|schichten",
    "speed": "(speed|geschwindigkeits?|tempo)(factor|faktor)?",
    "min_temperature": f"(min(imum|imale?|dest)?|niedrigste){_TEMPERATURE}|{_TEMPERATURE}min|tmin",
    "max_temperature": f"(max(imum|imale?)?|hoechste?){_TEMPERATURE}|{_TEMPERATURE}max|tmax",
}
"""Besides each setting's name and label. They are matched like those of a `Role`."""
_REMARKS = re.compile("remarks?|notes?|comments?|description|bemerkung(en)?|notiz(en)?|kommentar")
_TOTAL = re.compile("(totals?|sum|summe|gesamt):?", re.IGNORECASE)
_UNIT_WORDS = MEASURE_WORDS | {"per", "pro", "je", "percent", "prozent"}
_NUMBER_AND_UNIT = re.compile(r"([-+−]?[0-9.,]*[0-9])\s*([^0-9]*)")
_CELL_KINDS = {
    SettingKind.TEMPERATURE: ValueKind.TEMPERATURE,
    SettingKind.MINUTES: ValueKind.DURATION,
    SettingKind.COLOR: ValueKind.COLOR,
}


@dataclass(frozen=True)
class _SettingColumn:
    setting: Setting
    unit: str
    """The words that follow the setting's name in the title."""


def read_lines(grid: Grid, notation: Notation) -> tuple[LineSettings, ...]:
    """A blank cell means the plan's own setting. Raises `InputError` with every bad cell."""
    return _LinesReader(grid, notation).read()


class _LinesReader:
    def __init__(self, grid: Grid, notation: Notation) -> None:
        self._grid, self._problems = grid, list[str]()
        self._top, self._name_at = _header(grid)
        self._rows = [row for row in filled_rows(grid, self._top + 1) if self._may_be_line(row)]
        self._columns = self._setting_columns()
        self._notation = replace(notation, decimal=notation.decimal or self._decimal_mark())

    def read(self) -> tuple[LineSettings, ...]:
        if not self._rows:
            raise InputError(on_sheet(self._grid, tr("The table has no row for a line.")))
        names: set[str] = set()
        lines = tuple(self._line(row, names) for row in self._rows)
        if self._problems:
            raise InputError("\n".join(self._problems))
        return lines

    def _may_be_line(self, row: int) -> bool:
        """Not a ruled line or a total."""
        name = label_text(self._grid.value(row, self._name_at))
        has_words = any(re.search(r"[^\W_]", label_text(cell)) for cell in self._grid.rows[row])
        return has_words and not _TOTAL.fullmatch(name)

    def _setting_columns(self) -> dict[int, _SettingColumn]:
        columns: dict[int, _SettingColumn] = {}
        width = max(len(self._grid.rows[row]) for row in (self._top, *self._rows))
        for at in (at for at in range(width) if at != self._name_at):
            title = label_text(self._grid.value(self._top, at))
            if _REMARKS.fullmatch("".join(title_words(title))):
                continue
            with self._reporting(self._top, at):
                if not title:
                    if not all(is_blank(self._grid.value(row, at)) for row in self._rows):
                        raise InputError(tr("This column has values, but no title."))
                elif (column := _column_titled(title)) is None:
                    message = tr("“{text}” is not a setting of a line. These are: {titles}.")
                    known = ", ".join(each.name.replace("_", " ") for each in LINE_CELL_SETTINGS)
                    raise InputError(message.format(text=quoted(title), titles=known))
                elif any(other.setting is column.setting for other in columns.values()):
                    message = tr("There is already a column for “{setting}”.")
                    raise InputError(message.format(setting=column.setting.label.translated))
                else:
                    columns[at] = column
        return columns

    def _decimal_mark(self) -> str | None:
        numeric = [at for at, column in self._columns.items() if not column.setting.is_table]
        cells = (self._grid.value(row, at) for row in self._rows for at in numeric)
        marks = {decimal_mark_in(cell) for cell in cells if isinstance(cell, str)} - {None}
        return marks.pop() if len(marks) == 1 else None

    def _line(self, row: int, names: set[str]) -> LineSettings:
        name, values = (
            " ".join(label_text(*self._cell(row, self._name_at)).split()),
            dict[str, Any](),
        )
        with self._reporting(row, self._name_at):
            if not name:
                raise InputError(tr("Every line needs a name."))
            if normalize_text(name) in names:
                raise InputError(tr("There are two lines called “{line}”.").format(line=name))
            names.add(normalize_text(name))
        for at, column in self._columns.items():
            if not is_nothing((cell := self._cell(row, at))[0]):
                with self._reporting(row, at):
                    value = {column.setting.name: _parsed(column, cell, self._notation)}
                    _check(values | value)
                    values |= value
        return LineSettings(name).with_values(**values)

    def _cell(self, row: int, at: int) -> Cell:
        return self._grid.value(row, at), self._grid.number_format(row, at)

    @contextmanager
    def _reporting(self, row: int, at: int) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._problems.append(f"{self._grid.place(row, at)}: {error}")


def _header(grid: Grid) -> tuple[int, int]:
    """The row of the titles, which may stand below a caption, and the column of the names."""
    candidates = []
    for row in islice(filled_rows(grid), HEAD_ROWS):
        titles = list(map(label_text, grid.rows[row]))
        if names := [at for at, title in enumerate(titles) if _is_name_title(title)]:
            candidates.append((-sum(bool(_column_titled(t)) for t in titles if t), row, names[0]))
    if not candidates:
        raise InputError(on_sheet(grid, tr("A table of lines needs a column titled “line”.")))
    return min(candidates)[1:]


def _is_name_title(title: str) -> bool:
    found = suggested_role(re.sub("n?name$", "", title, flags=re.IGNORECASE) or "line")
    return bool(title) and found is not None and found[0] is Role.LINE


def _column_titled(title: str) -> _SettingColumn | None:
    words = title_words(title)
    for end in range(len(words), 0, -1):
        name = "".join(words[:end])
        for setting in LINE_CELL_SETTINGS:
            own = ("".join(title_words(text)) for text in (setting.name, setting.label))
            if name in own or re.fullmatch(_OTHER_TITLES.get(setting.name, ""), name):
                return _SettingColumn(setting, " ".join([*words[end:], "%" * ("%" in title)]))
        if words[end - 1] not in _UNIT_WORDS:
            break
    return None


def _parsed(column: _SettingColumn, cell: Cell, notation: Notation) -> Any:
    """A unit in the cell or in its number format beats the one in the title."""
    kind = column.setting.kind
    if isinstance(cell[0], str):
        check_calculated(cell[0])
    if kind in (SettingKind.RATE, SettingKind.NUMBER):
        number, unit = _number_and_unit(cell, notation)
        convert = _per_minute if kind is SettingKind.RATE else _factor
        return convert(number, unit or column.unit)
    if kind not in _CELL_KINDS:
        return parse_setting(column.setting, tidy(cell_text(cell[0])), notation)
    if (degrees := temperature_unit_in(column.unit)) == "K":
        raise InputError(tr("Temperatures must be in °C or °F."))
    notation = replace(
        notation,
        temperature_unit=TemperatureUnit(degrees or "C"),
        duration_unit=duration_unit_in(column.unit) or DurationUnit.MINUTES,
    )
    return parse_value(_CELL_KINDS[kind], *cell, notation)


def _number_and_unit(cell: Cell, notation: Notation) -> tuple[float, str]:
    value: CellValue = cell[0]
    if isinstance(value, int | float) and not isinstance(value, bool):
        unit = unit_text(cell[1])
        return value * (100.0 if unit == "%" else 1.0), unit
    text = label_text(value)
    digits, unit = found.groups() if (found := _NUMBER_AND_UNIT.fullmatch(text)) else (text, "")
    # No rate or speed is in the thousands, so 1.125 has decimals.
    return parse_number(digits, Notation(notation.decimal or ("," if "," in digits else "."))), unit


def _per_minute(rate: float, unit: str) -> float:
    if not set(title_words(unit)) <= _UNIT_WORDS or "%" in unit:
        raise InputError(tr("“{text}” is not a unit like °C/min.").format(text=quoted(unit)))
    is_fahrenheit = temperature_unit_in(unit) == "F"
    degrees = TemperatureUnit.FAHRENHEIT if is_fahrenheit else TemperatureUnit.CELSIUS
    per = duration_unit_in(unit) or DurationUnit.MINUTES
    return rate / degrees.degrees_per_celsius / per.minutes


def _factor(number: float, unit: str) -> float:
    if re.fullmatch(r"\s*(%|percent|prozent)\s*", unit):
        return number / 100
    if unit.strip() not in ("", "x", "×"):
        raise InputError(tr("A speed is a factor, such as 1.2 or 120 %."))
    return number


def _check(values: dict[str, Any]) -> None:
    """Each part of a line checks its own values."""
    line = Line()
    for part in (line.machine, line.calendar, line.state):
        with_declared(part, values)
