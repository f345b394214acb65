"""A date and its time of day in two columns, such as "Due date" and "Due time"."""

import re
from collections.abc import Sequence
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import Protocol

from calsched_gui.importing.titles import title_words
from calsched_gui.model.job import CellValue
from calsched_gui.model.role import Role
from calsched_gui.values.dates import date_readings
from calsched_gui.values.display import as_timedelta
from calsched_gui.values.placeholder_dates import is_placeholder_date

_FORMAT_WORDS = frozenset(["hh", "mm", "ss", "hhmm", "hhmmss", "dd", "yyyy", "tt", "jjjj"])
_TIME_TITLE = re.compile("(.*?)(?:timeday|time|uhrzeit|zeit|uhr|(?<!dat)um|^at)|(gluz.)")
_DATE_ENDING = re.compile("(?:date|datum|termin|am|on|day|tag)$")
_NAMES_NO_OTHER_DATE = ("", "due", "faellig", "faelligkeit")
_ANY_DAY = datetime(2001, 2, 3)
_DAY = timedelta(days=1)


class _Titled(Protocol):
    @property
    def title(self) -> str: ...
    @property
    def role(self) -> Role | None: ...


def time_column(columns: Sequence[_Titled], at: int) -> int | None:
    """The column whose title says that it holds the times for the date column `at`."""
    if not ((role := columns[at].role) and role.kind.is_date):
        return None
    free = [other for other, column in enumerate(columns) if column.role is None]
    return next(
        (o for o in free if is_time_title(columns[o].title, columns[at].title, o == at + 1)), None
    )


@lru_cache(maxsize=1024)
def is_time_title(title: str, date_title: str, is_next: bool) -> bool:
    """A plain "Time" counts only directly to the right of the date."""
    if not (match := _TIME_TITLE.fullmatch(_name(title))):
        return False
    own, of_date = _stem(match[1] or ""), _stem(_name(date_title))
    return (bool(own) and own == of_date) or (is_next and own in _NAMES_NO_OTHER_DATE)


@lru_cache(maxsize=4096, typed=True)
def time_of_day(value: CellValue) -> timedelta | None:
    """Since midnight. None for anything else: "Delivery time" may as well hold 14 days."""
    span = None
    if stamps := _timestamps(value):
        span = as_timedelta(stamps[0].time())
    elif isinstance(value, time | timedelta):
        span = as_timedelta(value)
    elif isinstance(value, str | int):
        span = _written_time(str(value).strip())
    return span if span is not None and timedelta() <= span <= _DAY else None


def with_time(day: date | None, cell: CellValue) -> date | None:
    """A time in the date's own cell comes first."""
    span = time_of_day(cell)
    if day is None or span is None or (isinstance(day, datetime) and day.time() != time()):
        return day
    start = day if isinstance(day, datetime) else datetime.combine(day, time())
    days = [stamp.date() for stamp in _timestamps(cell) if not is_placeholder_date(stamp)]
    return day if day.year == date.max.year or (days and start.date() not in days) else start + span


def has_times(cells: Sequence[CellValue]) -> bool:
    """An ERP system fills a time column that is not in use with 0:00."""
    return any(map(time_of_day, cells))


def _timestamps(value: CellValue) -> list[datetime]:
    """The readings of a cell that has a date as well as a time."""
    readings = date_readings(value)[:2] if isinstance(value, str) else [value]
    return [reading for reading in readings if isinstance(reading, datetime)]


def _written_time(text: str) -> timedelta | None:
    if re.fullmatch("[0-9]{3,4}00|235959", text):  # SAP writes 143000.
        text = ":".join(re.findall("..", text.zfill(6)))
    text = re.sub(r"^([0-9]{1,2})\.([0-9]{2})(?= ?(?i:uhr|h)$)", r"\1:\2", text)
    moment = date_readings(f"{_ANY_DAY:%Y-%m-%d} {text}").day_first
    return moment.replace(tzinfo=None) - _ANY_DAY if isinstance(moment, datetime) else None


def _name(title: str) -> str:
    return "".join(word for word in title_words(title) if word not in _FORMAT_WORDS)


def _stem(name: str) -> str:
    """The same for "Fälligkeitsdatum" and "Fälligkeit", or "Eckendtermin" and "Eckende"."""
    return (_DATE_ENDING.sub("", name) or name).removesuffix("s").replace("ende", "end")
