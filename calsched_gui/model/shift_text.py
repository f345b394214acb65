"""Working hours as people write them: `6-14`, `06:00-14:00, 22:00-06:00`, `Mon-Fri 6-22`."""

import re
from collections.abc import Iterable
from itertools import groupby

from calsched_gui.model.calendar import DAY, Shift
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr

_DAY_NAMES = (
    ("monday", "montag"),
    ("tuesday", "dienstag"),
    ("wednesday", "mittwoch"),
    ("thursday", "donnerstag"),
    ("friday", "freitag"),
    ("saturday", "samstag"),
    ("sunday", "sonntag"),
)
_TIME = r"(\d{1,2})(?:[:.]([0-5]\d))?"
_RANGE = re.compile(rf"{_TIME}\s*[-–]\s*{_TIME}")
_DAYS_AND_HOURS = re.compile(r"(\D+)(\d[^a-z]*+)")
_WEEK = re.compile(f"(?:{_DAYS_AND_HOURS.pattern})*")


def parse_hours(text: str, weekday: int) -> list[Shift]:
    """One day's ranges. One that ends at or before its start runs into the next day."""
    shifts = []
    for part in filter(None, map(str.strip, re.split("[,;]", text))):
        found = _RANGE.fullmatch(part)
        if not found or (start := _minutes(found, 1)) >= DAY or (end := _minutes(found, 3)) > DAY:
            raise InputError(
                tr("“{text}” is not a valid time range, such as 6:00-14:00.").format(text=part)
            )
        shifts.append(Shift(weekday, start, end if end > start else end + DAY))
    return shifts


def hours_text(shifts: Iterable[Shift]) -> str:
    """The inverse of `parse_hours`."""
    return ", ".join(f"{_time_text(shift.start)}-{_time_text(shift.end)}" for shift in shifts)


def parse_week(text: str) -> tuple[Shift, ...]:
    """Days with their hours, such as `Mon-Fri 6:00-22:00; Sat 6-14`. Empty text has no shifts."""
    lowered = text.lower().strip()
    if not _WEEK.fullmatch(lowered):
        raise InputError(
            tr("“{text}” is not a valid working week, such as Mon-Fri 6:00-22:00.").format(
                text=text
            )
        )
    shifts = {
        shift
        for days, hours in _DAYS_AND_HOURS.findall(lowered)
        for weekday in _weekdays(days)
        for shift in parse_hours(hours, weekday)
    }
    return tuple(sorted(shifts))


def week_text(shifts: Iterable[Shift]) -> str:
    """The inverse of `parse_week`. Days in a row with the same hours are joined."""
    ordered = sorted(shifts)
    hours = [hours_text(shift for shift in ordered if shift.weekday == day) for day in range(7)]
    parts = []
    for text, days in groupby(range(7), hours.__getitem__):
        names = [_DAY_NAMES[day][0][:3].capitalize() for day in days]
        if text:
            parts.append(f"{'-'.join(dict.fromkeys([names[0], names[-1]]))} {text}")
    return "; ".join(parts)


def _minutes(found: re.Match[str], hour_group: int) -> int:
    return int(found[hour_group]) * 60 + int(found[hour_group + 1] or 0)


def _weekdays(text: str) -> list[int]:
    weekdays: list[int] = []
    for part in text.split(","):
        names = re.split("[-–]", part)
        first, last = _weekday(names[0]), _weekday(names[-1])
        weekdays += [(first + step) % 7 for step in range((last - first) % 7 + 1)]
    return weekdays


def _weekday(name: str) -> int:
    name = name.strip(" .:=")
    for weekday, names in enumerate(_DAY_NAMES):
        if len(name) >= 2 and any(known.startswith(name) for known in names):
            return weekday
    raise InputError(tr("“{text}” is not a day of the week.").format(text=name))


def _time_text(minutes: int) -> str:
    hours, rest = divmod(minutes - DAY if minutes > DAY else minutes, 60)
    return f"{hours:02}:{rest:02}"
