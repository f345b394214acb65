"""ISO calendar weeks as people write them: KW 10/2027, CW 10-27, 2027-W10."""

import re
from datetime import date

from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.values.numbers import quoted, tidy

MONDAY, SUNDAY = 1, 7

WEEK_FORMAT = '"KW "General'
"""Marks the cells of a column whose title says that 10/2027 is a week, not a month."""

_WORD = r"(?:kw|cw|wk|w|(?:calendar )?week|(?:kalender)?woche)\.?"
_WEEK, _YEAR = r"(?P<week>[0-9]{1,2})", r"(?P<year>20[0-9]{2})"
_ANY_YEAR = r"(?P<year>(?:20)?[0-9]{2})"
_GAP = r"(?: ?[-/.,'] ?| of | )"
_WITH_YEAR = tuple(
    re.compile(pattern)
    for pattern in (
        rf"{_WORD}[- ]?{_WEEK}{_GAP}{_ANY_YEAR}",
        rf"{_WEEK}\.? ?{_WORD}{_GAP}?{_ANY_YEAR}",
        rf"{_WEEK}{_GAP}{_ANY_YEAR} ?{_WORD}",
        rf"{_YEAR}{_GAP}?{_WORD} ?{_WEEK}(?:-(?P<day>[1-7]))?",
        rf"{_WORD} ?{_YEAR}{_GAP}?{_WEEK}",
    )
)
_WITHOUT_YEAR = re.compile(rf"{_WORD}[- ]?([0-9]{{1,2}})|([0-9]{{1,2}})\.? ?{_WORD}")


def parse_week(text: str, weekday: int) -> date | None:
    """That day of the week which `text` names; None if it names no week."""
    words = tidy(text).lower()
    if match := _WITHOUT_YEAR.fullmatch(words):
        message = tr("“{text}” has no year. Write the week like “{example}”.")
        example = f"KW {match[1] or match[2]}/{date.today().year}"
        raise InputError(message.format(text=quoted(text), example=example))
    if match := next(filter(None, (pattern.fullmatch(words) for pattern in _WITH_YEAR)), None):
        year, week = 2000 + int(match["year"]) % 100, int(match["week"])
        try:
            return date.fromisocalendar(year, week, int(match.groupdict().get("day") or weekday))
        except ValueError:
            message = tr("The year {year} has no week {week}.")
            raise InputError(message.format(year=year, week=week)) from None
    return None


def with_nearest_year(text: str, today: date) -> str:
    """Completes a week that was typed without a year: in December, week 2 lies ahead."""
    if not (match := _WITHOUT_YEAR.fullmatch(tidy(text).lower())):
        return text
    year, this_week, _ = today.isocalendar()
    week = int(match[1] or match[2])
    return f"KW {week}/{year + (week < this_week - 26) - (week > this_week + 39)}"
