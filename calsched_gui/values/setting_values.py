"""Reads a setting from a cell or from typed text. A bad value raises `InputError`."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from typing import Any, TypeVar

from calsched_gui.model.column import DurationUnit, Notation, TemperatureUnit
from calsched_gui.model.declaration import Setting, SettingKind
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellValue, normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.settings import Method
from calsched_gui.model.shift_text import parse_week
from calsched_gui.values.cell_types import is_blank
from calsched_gui.values.dates import parse_due
from calsched_gui.values.display import as_timedelta, cell_text
from calsched_gui.values.durations import checked_minutes, parse_duration
from calsched_gui.values.numbers import UNSETTLED, parse_number, parse_temperature, quoted

Choice = TypeVar("Choice")

YES, NO = "yes", "no"
_SWITCH = {YES: True, NO: False, "ja": True, "nein": False}
_SWITCH |= {"true": True, "false": False, "1": True, "0": False}

_MOST_DAYS_IN_RANGE = 3660
_RANGE_MARK = re.compile(r"\.\.(?!\.)|–|—| to | bis | - |[-/]", re.IGNORECASE)
_TIME_OF_DAY = re.compile(r"(?<!\d)\d{1,2}:\d\d(?::\d\d)?")


def parse_setting(declared: Setting, value: CellValue, notation: Notation = UNSETTLED) -> Any:
    """A setting that fits one cell, or a working week. Blank gives its default.

    Temperatures and rates are in the unit of `notation`, or else in °C.
    """
    return declared.default if is_blank(value) else _PARSERS[declared.kind](value, notation)


def parse_choice(
    value: CellValue, choices: Mapping[str, Choice], shown: int | None = None
) -> Choice:
    """The message for a wrong word lists the first `shown` of the right ones."""
    for word, choice in choices.items():
        if normalize_text(word) == normalize_text(cell_text(value)):
            return choice
    words = ", ".join(list(choices)[:shown])
    text = tr("“{text}” is not one of: {choices}.")
    raise InputError(text.format(text=quoted(cell_text(value)), choices=words))


def parse_switch(value: CellValue, notation: Notation = UNSETTLED) -> bool:
    return parse_choice(value, _SWITCH, shown=2)


def parse_any_number(value: CellValue, notation: Notation = UNSETTLED) -> float:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return parse_number(cell_text(value), notation)


def parse_minutes(value: CellValue, notation: Notation = UNSETTLED) -> float:
    if isinstance(value, time | timedelta):
        return checked_minutes(as_timedelta(value) / timedelta(minutes=1))
    if isinstance(value, int | float) and not isinstance(value, bool):
        checked_minutes(value)
        return float(value)
    return parse_duration(cell_text(value), replace(notation, duration_unit=DurationUnit.MINUTES))


def parse_moment(value: CellValue, notation: Notation = UNSETTLED) -> datetime:
    """A date alone means the start of that day."""
    moment = value if isinstance(value, date) else parse_due(cell_text(value), notation)
    return moment if isinstance(moment, datetime) else datetime.combine(moment, time())


def parse_closed_days(value: CellValue, notation: Notation = UNSETTLED) -> list[date]:
    """One day, or a range of days with both ends included."""
    text = cell_text(value).strip()
    if isinstance(value, date):
        has_time = isinstance(value, datetime) and value.time() != time()
    else:
        has_time = any(found.strip("0:") for found in _TIME_OF_DAY.findall(text))
    if has_time:
        message = tr("“{text}” has a time of day. Enter a part of a day as downtime.")
        raise InputError(message.format(text=quoted(text)))
    try:
        return [parse_moment(value, notation).date()]
    except InputError:
        for mark in _RANGE_MARK.finditer(text[:80]):
            try:
                ends = [
                    parse_moment(e, notation) for e in (text[: mark.start()], text[mark.end() :])
                ]
            except InputError:
                continue
            return days_between(ends[0].date(), ends[1].date())
        raise


def days_between(first: date, last: date) -> list[date]:
    """Both ends included."""
    if not 0 <= (last - first).days < _MOST_DAYS_IN_RANGE:
        raise InputError(tr("A range of days must not end before it starts, or last ten years."))
    return [first + timedelta(days=days) for days in range((last - first).days + 1)]


def _limit(value: CellValue, notation: Notation) -> int:
    if not (number := parse_any_number(value, notation)).is_integer():
        raise InputError(tr("“{text}” is not a whole number.").format(text=cell_text(value)))
    return int(number)


def _temperature(value: CellValue, notation: Notation) -> float:
    if isinstance(value, str):
        return parse_temperature(value, notation)
    return _unit(notation).to_celsius(parse_any_number(value))


def _unit(notation: Notation) -> TemperatureUnit:
    return notation.temperature_unit or TemperatureUnit.CELSIUS


def _text(value: CellValue, notation: Notation) -> str:
    return cell_text(value).strip()


_PARSERS: dict[SettingKind, Callable[[CellValue, Notation], object]] = {
    SettingKind.LIMIT: _limit,
    SettingKind.NUMBER: parse_any_number,
    SettingKind.SECONDS: parse_any_number,
    SettingKind.MINUTES: parse_minutes,
    SettingKind.TEMPERATURE: _temperature,
    SettingKind.RATE: lambda value, n: parse_any_number(value, n) / _unit(n).degrees_per_celsius,
    SettingKind.TEXT: _text,
    SettingKind.COLOR: _text,
    SettingKind.MOMENT: parse_moment,
    SettingKind.SWITCH: parse_switch,
    SettingKind.METHOD: lambda value, _: parse_choice(value, {m.value: m for m in Method}),
    SettingKind.SHIFTS: lambda value, _: parse_week(cell_text(value)),
}
