"""Dates as people write them, and as spreadsheets count them."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple

from calsched_gui.model.column import DateOrder, Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.values.numbers import UNSETTLED, AmbiguousError, quoted, tidy

EPOCH_1900 = datetime(1899, 12, 30)
EPOCH_1904 = datetime(1904, 1, 1)

MONTHS = {
    name: number
    for number, names in enumerate(
        (
            "jan january januar jän jänner",
            "feb february februar",
            "mar march mär märz mrz maerz",
            "apr april",
            "may mai",
            "jun june juni",
            "jul july juli",
            "aug august",
            "sep sept september",
            "oct october okt oktober",
            "nov november",
            "dec december dez dezember",
        ),
        start=1,
    )
    for name in names.split()
}
_WEEKDAY = re.compile(
    r"(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|(?:mon|diens|donners|frei|sams|sonn)tag"
    r"|mittwoch|mon|tues?|wed|thu|thurs?|fri|sat|sun|mo|di|mi|do|fr|sa|so)\.?,? (?:den )?"
)
_TIME = re.compile(
    r"(?:,? (?:at |um |- )?|t)([0-9]{1,2})(?=:| ?[ap]\.?m| uhr)"
    r"(?::([0-9]{2})(?::([0-9]{2})(?:[.,]([0-9]{1,9}))?)?)?"
    r" ?(?:([ap])\.?m\.?|uhr|h)? ?(z|utc|gmt|[+-][0-9]{2}(?::?[0-9]{2})?)?$"
)
_YEAR_FIRST = re.compile(r"([0-9]{4})(?:([-/.]) ?([0-9]{1,2})\2 ?([0-9]{1,2})|([0-9]{4}))")
_YEAR_LAST = re.compile(r"([0-9]{1,2})([-/.]) ?([0-9]{1,2})\2 ?([0-9]{4}|[0-9]{2})")
_DAY, _MONTH = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th)?", r"(?P<month>[a-zä]{3,9})"
_YEAR = r"(?P<year>[0-9]{4}|[0-9]{2})"
_NAMED = (
    re.compile(rf"{_DAY}[-/. ]*(?:of )?{_MONTH}[-/., ]*{_YEAR}"),
    re.compile(rf"{_MONTH}[-/. ]*{_DAY}[-/., ]+{_YEAR}"),
    re.compile(rf"(?P<year>[0-9]{{4}})[-/. ]{_MONTH}[-/. ]{_DAY}"),
)
# A bare number counts as a date only from 1990 to 2099, so that a week or a quantity does not.
_SERIALS = range(32_874, 73_051)
_LONGEST = 60


class Readings(NamedTuple):
    """What a text means with the day first and with the month first; None if it is not a date."""

    day_first: date | None = None
    month_first: date | None = None
    dotted: bool = False
    """Written as 3.4.2027, which by convention has the day first."""

    @property
    def proves(self) -> DateOrder | None:
        if (self.day_first is None) == (self.month_first is None):
            return None
        return DateOrder.DAY_FIRST if self.day_first else DateOrder.MONTH_FIRST

    @property
    def is_ambiguous(self) -> bool:
        return bool(self.day_first and self.month_first) and self.day_first != self.month_first


def would_swap_dotted(order: DateOrder | None, readings: Iterable[Readings]) -> bool:
    """Whether `order` makes 05.04.2027 a day in May, though no date with dots supports that."""
    dotted = [reading for reading in readings if reading.dotted]
    return (
        order is DateOrder.MONTH_FIRST
        and any(reading.is_ambiguous for reading in dotted)
        and not any(reading.proves is order for reading in dotted)
    )


def proven_date_order(texts: Iterable[str]) -> DateOrder | None:
    """The order of day and month, if the texts prove exactly one."""
    readings = [date_readings(text) for text in texts]
    # That 13.04.2027 has the day first says nothing about 03/04/2027.
    proven = {r.proves for r in readings if r.proves and not (r.dotted and r.day_first)}
    if len(proven) == 1 and not would_swap_dotted(order := proven.pop(), readings):
        return order
    return None


def parse_due(text: str, notation: Notation = UNSETTLED) -> datetime | date:
    """A date, with its time if it has one. `notation` only decides cases like 03/04/2027."""
    day_first, month_first, dotted = date_readings(text)
    if day_first and month_first and day_first != month_first:
        if notation.date_order is None and not dotted:
            message = tr("“{text}” can mean {one:%Y-%m-%d} or {other:%Y-%m-%d}.")
            message = message.format(text=quoted(text), one=day_first, other=month_first)
            raise AmbiguousError(message, "date_order")
        return month_first if notation.date_order is DateOrder.MONTH_FIRST else day_first
    if due := day_first or month_first:
        return due
    if re.fullmatch(r"[0-9]{5}(?:[.,][0-9]+)?", digits := tidy(text)):
        return due_from_number(float(digits.replace(",", ".")))
    raise _not_a_date(text)


def due_from_number(number: float) -> datetime | date:
    """A date that has lost its format: Excel's count of days, or a number like 20270403."""
    if _SERIALS.start <= number < _SERIALS.stop:
        moment = EPOCH_1900 + timedelta(seconds=round(number * 86_400))
        return moment if number % 1 else moment.date()
    if due := date_readings(text := f"{number:.15g}").day_first:
        return due
    raise _not_a_date(text)


@lru_cache(maxsize=65_536)  # A column is scanned several times, and its dates repeat.
def date_readings(text: str) -> Readings:
    words = tidy(text).lower()
    if len(words) > _LONGEST:
        return Readings()
    if weekday := _WEEKDAY.match(words):
        words = words[weekday.end() :]
    if not (clock := _TIME.search(words)):
        return _day_readings(words)
    day_first, month_first, dotted = _day_readings(words[: clock.start()])
    try:
        first = _at(day_first, clock)
        return Readings(
            first, first if month_first is day_first else _at(month_first, clock), dotted
        )
    except (ValueError, OverflowError):
        return Readings()


def _day_readings(words: str) -> Readings:
    if match := _YEAR_FIRST.fullmatch(words):
        day = _day(match[1], match[3] or match[5][:2], match[4] or match[5][2:])
        return Readings(day, day)
    if match := _YEAR_LAST.fullmatch(words):
        first, mark, second, year = match.groups()
        if mark != "." and int(year) < 20 <= int(first):
            return Readings()  # 27-04-03 more likely starts with its year than lies in 2003.
        return Readings(_day(year, second, first), _day(year, first, second), mark == ".")
    for pattern in _NAMED:
        if (match := pattern.fullmatch(words)) and match["month"] in MONTHS:
            day = _day(match["year"], MONTHS[match["month"]], match["day"])
            return Readings(day, day)
    return Readings()


def _day(year: str, month: str | int, day: str) -> date | None:
    number = int(year)
    if len(year) == 2:
        number += 2000 if number < 70 else 1900
    with suppress(ValueError):
        if number >= 1900:
            return date(number, int(month), int(day))
    return None


def _at(day: date | None, clock: re.Match[str]) -> datetime | None:
    if day is None:
        return None
    hour, minute, second = (int(part or 0) for part in clock.group(1, 2, 3))
    if clock[5] and hour <= 12:
        hour = hour % 12 + (12 if clock[5] == "p" else 0)
    if (hour, minute, second) == (24, 0, 0):
        day, hour = day + timedelta(days=1), 0
    offset = "Z" if (clock[6] or "").isalpha() else clock[6] or ""
    moment = time.fromisoformat(f"{hour:02}:{minute:02}:{second:02}.{clock[4] or 0}{offset}")
    return datetime.combine(day, moment)


def _not_a_date(text: str) -> InputError:
    message = tr("“{text}” is not a date with day, month and year.")
    return InputError(message.format(text=quoted(text)))
