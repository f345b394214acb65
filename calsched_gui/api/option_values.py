"""Reads an option's value, given as on the command line or as the Python value itself."""

import re
from collections.abc import Callable, Iterable, Mapping
from datetime import date, datetime, time, timedelta
from enum import StrEnum
from typing import TypeVar

from calsched_gui.model.calendar import Period
from calsched_gui.model.column import Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.machine import ColorGroup, ColumnChangeover
from calsched_gui.values.durations import parse_duration
from calsched_gui.values.numbers import parse_number, parse_temperature
from calsched_gui.values.setting_values import days_between

Choice = TypeVar("Choice", bound=StrEnum)

_TIME_OF_DAY = re.compile(r"\d\d:\d\d(:\d\d)?")


def whole_number(value: object) -> int:
    text = str(value).strip()
    if not (text.isascii() and text.isdigit() and len(text) < 19):
        raise InputError(f"“{value}” is not a whole number from 0 up.")
    return int(text)


def number(value: object, parse: Callable[[str, Notation], float] = parse_number) -> float:
    # An option has no thousands separators, so either mark is the decimal one.
    text = str(value)
    return parse(text, Notation(decimal="," if "," in text else "."))


def temperature(value: object) -> float:
    return number(value, parse_temperature)


def choice(kind: type[Choice], name: str) -> Choice:
    try:
        return kind(name)
    except ValueError:
        raise InputError(f"“{name}” is not one of: {', '.join(kind)}.") from None


def moment(value: object) -> datetime:
    if isinstance(value, date):
        return value if isinstance(value, datetime) else datetime.combine(value, time())
    try:
        return datetime.fromisoformat(str(value).strip())
    except ValueError:
        raise InputError(
            f"“{value}” is not a date in ISO 8601, such as 2027-03-01 or 2027-03-01T06:00."
        ) from None


def days(value: object) -> frozenset[date]:
    """Each item is a day, or FIRST/LAST with both included."""
    found: set[date] = set()
    for item in _items(value):
        ends = re.split(r"/|\.\.", item, maxsplit=1) if isinstance(item, str) else _items(item)
        if not 1 <= len(ends) <= 2:
            raise InputError(f"“{item}” is not a day or a range FIRST/LAST.")
        found.update(days_between(_day(ends[0]), _day(ends[-1])))
    return frozenset(found)


def periods(value: object) -> tuple[Period, ...]:
    """From texts of the form [LINE=]FROM/TO[/REASON], or from tuples (from, to[, reason])."""
    is_one_tuple = isinstance(value, tuple) and value and isinstance(value[0], date)
    return tuple(_period(item) for item in ([value] if is_one_tuple else _repeated(value)))


def groups(value: object) -> tuple[ColorGroup, ...]:
    """From a mapping of names to colors, or from texts of the form NAME=COLOR,COLOR."""
    members: dict[str, list[str]] = {}
    for name, colors in _pairs(value, str.partition):
        if not name or not _items(colors):
            raise InputError(f"“{name}” is not of the form NAME=COLOR,COLOR.")
        members.setdefault(name, []).extend(map(str, _items(colors)))
    return tuple(ColorGroup(name, tuple(colors)) for name, colors in members.items())


def column_changeovers(value: object) -> tuple[ColumnChangeover, ...]:
    """From a mapping, or from texts of the form COLUMN=MINUTES or COLUMN=RISING/FALLING."""
    found = []
    for column, minutes in _pairs(value, str.rpartition):
        times = minutes.split("/") if isinstance(minutes, str) else _items(minutes)
        if not column or not 1 <= len(times) <= 2:
            text = f"{column}={minutes}".removeprefix("=")
            raise InputError(f"“{text}” is not of the form COLUMN=MINUTES or COLUMN=UP/DOWN.")
        found.append(ColumnChangeover(column, number(times[0]), number(times[-1])))
    return tuple(found)


def pins(value: object) -> list[tuple[str, datetime]]:
    """From a mapping of job numbers to times, or from texts of the form JOB=TIME."""
    pairs = _pairs(value, str.rpartition)
    for job, when in pairs:
        if not job:
            raise InputError(f"“{when}” is not of the form JOB=TIME.")
    return [(job, moment(when)) for job, when in pairs]


def _day(value: object) -> date:
    day = moment(value)
    if isinstance(value, str) and day.time() != time():
        raise InputError(f"“{value}” has a time of day. Give a part of a day as downtime.")
    if isinstance(value, str) and day.tzinfo and re.search(r"[T ]00:00-\d\d:\d\d$", value):
        raise InputError(f"“{value}” is a part of a day. Give it as downtime.")
    return day.date()


def _period(item: object) -> Period:
    line, parts = "", _items(item)
    if isinstance(item, str):
        first, *rest = item.split("/", 2)
        line, _, first = first.rpartition("=")
        parts = [first, *rest]
    if not 2 <= len(parts) <= 3:
        example = "2027-03-01T10:00/2027-03-01T14:00"
        raise InputError(f"“{item}” is not of the form FROM/TO, such as {example}.")
    start, reason = moment(parts[0]), "".join(map(str, parts[2:]))
    end = _end(start, parts[1])
    try:
        return Period(start, end, reason.strip(), line.strip())
    except InputError as error:
        raise InputError(f"“{item}”: {error}") from error


def _end(start: datetime, value: object) -> datetime:
    """As ISO 8601 allows: also a time on the same day, or a duration. A day is included whole."""
    text = str(value).strip()
    try:
        if _TIME_OF_DAY.fullmatch(text):
            return moment(f"{start.date()}T{text}").replace(tzinfo=start.tzinfo)
        if text.startswith("P"):
            return start + timedelta(minutes=parse_duration(text))
        is_whole_day = len(text) <= len("2027-03-01")
        return moment(value) + timedelta(days=is_whole_day)
    except OverflowError:
        raise InputError(f"“{text}” ends after the year 9999.") from None


def _pairs(
    value: object, split: Callable[[str, str], tuple[str, str, str]]
) -> list[tuple[str, object]]:
    if isinstance(value, Mapping):
        return [(str(name).strip(), each) for name, each in value.items()]
    parts = (split(str(text), "=") for text in _repeated(value))
    return [(name.strip(), rest) for name, _, rest in parts]


def _repeated(value: object) -> list[object]:
    """The values of a flag that can be repeated. An empty one only switches the saved ones off."""
    return [item for item in ([value] if isinstance(value, str) else _items(value)) if item]


def _items(value: object) -> list[object]:
    if isinstance(value, str):
        return [item.strip() for item in value.split(",") if item.strip()]
    return list(value) if isinstance(value, Iterable) else [value]
