"""Parses a cell as one kind of value. A bad cell raises `InputError` with the cause."""

import re
from collections.abc import Callable
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from functools import lru_cache, partial
from typing import Any

from calsched_gui.model.column import DateOrder, Notation, TemperatureUnit
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellValue, normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.role import Role, ValueKind
from calsched_gui.values.calendar_weeks import MONDAY, SUNDAY, parse_week
from calsched_gui.values.cell_types import GENERAL, ErrorValue, Uncalculated, is_blank
from calsched_gui.values.dates import due_from_number, parse_due
from calsched_gui.values.display import as_timedelta, cell_text, label_text
from calsched_gui.values.durations import (
    DURATION_UNITS,
    checked_minutes,
    minutes_of,
    parse_duration,
)
from calsched_gui.values.number_formats import Shows, shows, unit_text
from calsched_gui.values.numbers import (
    celsius,
    parse_number,
    parse_temperature,
    quoted,
    split_temperature,
)
from calsched_gui.values.placeholder_dates import is_placeholder_date

# An export may have turned an error value into text.
_ERROR_TEXT = re.compile(
    r"#(N/A|NV|(REF|BEZUG|VALUE|WERT|DIV/0|NUM|ZAHL|NULL|SPILL|ÜBERLAUF|CALC|KALK)!|NAME\?|#{3,})"
)
# Odoo exports an empty field as FALSE, and SAP as #.
_NOTHING = frozenset(
    [
        "-",
        "--",
        "–",
        "—",
        "#",
        "n/a",
        "none",
        "null",
        "k.a.",
        "false",
        "falsch",
        "00.00.0000",
        "0000-00-00",
    ]
)
# Dashes, question marks, ditto marks and words that mean the same. "None" may mean undyed.
_NO_COLOR = re.compile(
    r"""[-–—−?_./*#"'“”„″〃 ]*|n/a|n\. ?a\.?|k\. ?a\.?|null|tbd|ditt?o\.?|dto\.?"""
    "|false|falsch|true|wahr",
    re.IGNORECASE,
)
_UNSEEN = str.maketrans("", "", "\xad\u200b\u2060\ufeff")
_NAME_SEPARATOR = re.compile(r"[,;/\n]")
_BARE_WEEK = re.compile(r"(?!0+(?:[-/.]0+)?$)(?:[0-9]{1,4}(?: ?[-/.] ?[0-9]{1,4})?|20[0-9]{4})")
_LARGEST_NUMBER = 1_000_000
_WEEK = timedelta(days=7)
_DAY_ZERO = datetime(1899, 12, 31)


def parse_cell(role: Role, value: CellValue, number_format: str, notation: Notation) -> Any:
    """The cell's value for `role`; the role's default if the cell is blank."""
    parsed = parse_value(role.spec.kind, value, number_format, notation)
    return role.spec.default if parsed is None else parsed


def parse_value(kind: ValueKind, value: CellValue, number_format: str, notation: Notation) -> Any:
    """None for a blank cell, if this kind of value may be blank."""
    if isinstance(value, str):
        check_calculated(value, also_as_text=kind is not ValueKind.TEXT)
    if number_format != GENERAL:
        notation = notation_of_cell(notation, number_format)
    return _PARSERS[kind](value, number_format, notation)


def check_calculated(text: str, also_as_text: bool = True) -> None:
    if isinstance(text, Uncalculated):
        raise InputError(
            tr("The formula was never calculated. Open the file in Excel and save it again.")
        )
    if isinstance(text, ErrorValue) or (also_as_text and _ERROR_TEXT.fullmatch(text.strip())):
        raise InputError(tr("The cell shows the error {error}.").format(error=text.strip()))


@lru_cache(maxsize=256)
def notation_of_cell(notation: Notation, number_format: str) -> Notation:
    """A unit that the cell's format shows beats that of its column."""
    shown = unit_text(number_format)
    rest, degrees = split_temperature(shown)
    if degrees in ("C", "F") and not rest:
        return replace(notation, temperature_unit=TemperatureUnit(degrees))
    if unit := DURATION_UNITS.get(shown.lower().rstrip(".")):
        return replace(notation, duration_unit=unit)
    return notation


def is_temperature(value: CellValue) -> bool:
    try:
        _temperature(value, GENERAL, Notation(decimal="."))
    except InputError:
        return False
    return True


def is_date(value: CellValue, number_format: str = GENERAL) -> bool:
    try:
        notation = Notation(date_order=DateOrder.DAY_FIRST)
        return _date(SUNDAY, value, number_format, notation) is not None
    except InputError:
        return False


def _name(value: CellValue, number_format: str, notation: Notation) -> str:
    return label_text(value, number_format)


def _color(value: CellValue, number_format: str, notation: Notation) -> str:
    color = " ".join(label_text(value, number_format).translate(_UNSEEN).split())
    if _NO_COLOR.fullmatch(color):
        raise InputError(tr("The color is missing."))
    return color


def _names(value: CellValue, number_format: str, notation: Notation) -> tuple[str, ...] | None:
    if is_nothing(value):
        return None
    names: dict[str, str] = {}
    for part in _NAME_SEPARATOR.split(label_text(value, number_format).translate(_UNSEEN)):
        if name := " ".join(part.split()):
            names.setdefault(normalize_text(name), name)
    return tuple(names.values()) or None


def _number(value: CellValue, number_format: str, notation: Notation) -> float | None:
    if is_nothing(value):
        return None
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    number = value if is_number else parse_number(cell_text(value), notation)
    if not (isinstance(number, int | float) and 0 <= number <= _LARGEST_NUMBER):
        message = tr("“{text}” is not a number from 0 to 1000000.")
        raise InputError(message.format(text=quoted(cell_text(value))))
    return number + 0.0


def _temperature(value: CellValue, number_format: str, notation: Notation) -> float:
    if is_blank(value):
        raise InputError(tr("The temperature is missing."))
    if isinstance(value, date | time | timedelta):
        message = tr("The cell contains the date or time {text} instead of a temperature.")
        raise InputError(message.format(text=cell_text(value)))
    if isinstance(value, int | float) and not isinstance(value, bool):
        if unit_text(number_format) != "%":
            return celsius(value, notation.temperature_unit)
        value = cell_text(value, number_format)
    return parse_temperature(cell_text(value), notation)


def _duration(value: CellValue, number_format: str, notation: Notation) -> float | None:
    if is_nothing(value):
        return None
    if isinstance(value, datetime) and value.year <= 1900:
        value = value.replace(tzinfo=None) - _DAY_ZERO  # Days and hours, shown as a date.
    is_whole_days = isinstance(value, timedelta) and value > _WEEK and not value.seconds
    if is_whole_days and shows(number_format) is Shows.TIME:
        raise InputError(
            tr("The cell shows 0:00, but contains a number that is formatted as a time.")
        )
    if isinstance(value, time | timedelta):
        return checked_minutes(as_timedelta(value) / timedelta(minutes=1))
    if isinstance(value, int | float) and not isinstance(value, bool):
        return minutes_of(value, notation.duration_unit)
    return parse_duration(cell_text(value), notation)


def _date(weekday: int, value: CellValue, number_format: str, notation: Notation) -> date | None:
    """A calendar week stands for its `weekday`."""
    if is_nothing(value) or (is_placeholder_date(value) and not _is_week(value, number_format)):
        return None
    day = (
        value if isinstance(value, date) else _written_date(weekday, value, number_format, notation)
    )
    if day.year <= 1900:
        message = tr("“{text}” looks like a number that is formatted as a date.")
        raise InputError(message.format(text=quoted(cell_text(value))))
    return day


def _written_date(weekday: int, value: CellValue, number_format: str, notation: Notation) -> date:
    text = cell_text(value)
    if _is_week(value, number_format):
        # As a number, 10.2030 has lost its last zero.
        text = "KW " + (f"{value:.4f}" if isinstance(value, float) and value % 1 else text)
    if ("w" in text or "W" in text) and (day := parse_week(text, weekday)):
        return day
    if isinstance(value, int | float) and not isinstance(value, bool):
        return due_from_number(value)
    return parse_due(cell_text(value), notation)


def _is_week(value: CellValue, number_format: str) -> bool:
    is_marked = number_format != GENERAL and unit_text(number_format).upper() in ("KW", "CW")
    return is_marked and bool(_BARE_WEEK.fullmatch(cell_text(value).strip()))


def is_nothing(value: CellValue) -> bool:
    """Whether a cell is blank, or says so with a dash or the like."""
    if isinstance(value, str):
        return is_blank(value) or value.strip().lower() in _NOTHING
    return value is None or value is False


_PARSERS: dict[ValueKind, Callable[[CellValue, str, Notation], object]] = {
    ValueKind.TEXT: _name,
    ValueKind.COLOR: _color,
    ValueKind.NAMES: _names,
    ValueKind.NUMBER: _number,
    ValueKind.TEMPERATURE: _temperature,
    ValueKind.DURATION: _duration,
    ValueKind.START_DATE: partial(_date, MONDAY),
    ValueKind.END_DATE: partial(_date, SUNDAY),
}
