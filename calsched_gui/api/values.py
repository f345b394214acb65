"""Reads an option's value, given as on the command line or as the Python value itself."""

from collections.abc import Callable, Iterable, Mapping
from datetime import date, datetime, time

from calsched_gui.model.column import Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.machine import ColorGroup
from calsched_gui.values.numbers import parse_number, parse_temperature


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


def moment(value: object) -> datetime:
    if isinstance(value, date):
        return value if isinstance(value, datetime) else datetime.combine(value, time())
    try:
        return datetime.fromisoformat(str(value).strip())
    except ValueError:
        raise InputError(
            f"“{value}” is no date in ISO 8601, such as 2027-03-01 or 2027-03-01T06:00."
        ) from None


def days(value: object) -> frozenset[date]:
    return frozenset(moment(day).date() for day in _items(value))


def groups(value: object) -> tuple[ColorGroup, ...]:
    """From a mapping of names to colors, or from texts of the form NAME=COLOR,COLOR."""
    members: dict[str, list[str]] = {}
    if isinstance(value, Mapping):
        pairs = list(value.items())
    else:
        texts = [value] if isinstance(value, str) else _items(value)
        pairs = [str(text).partition("=")[::2] for text in texts if text]
    for name, colors in pairs:
        if not str(name).strip() or not _items(colors):
            raise InputError(f"“{name}” is not of the form NAME=COLOR,COLOR.")
        members.setdefault(str(name).strip(), []).extend(map(str, _items(colors)))
    return tuple(ColorGroup(name, tuple(colors)) for name, colors in members.items())


def _items(value: object) -> list[object]:
    if isinstance(value, str):
        return [item.strip() for item in value.split(",") if item.strip()]
    return list(value) if isinstance(value, Iterable) else [value]
