"""The dates that databases and spreadsheets write where they mean "no date"."""

import re
from datetime import date, time, timedelta

from calsched_gui.model.job import CellValue
from calsched_gui.values.dates import MONTHS
from calsched_gui.values.numbers import tidy

_PLACEHOLDERS = frozenset(
    [
        *((1899, 12, 30), (1899, 12, 31), (1900, 1, 0), (1900, 1, 1)),  # Day 0 and 1 of Excel.
        *((1904, 1, 1), (1904, 1, 2)),  # The same in its 1904 date system.
        *((1752, 12, 31), (1753, 1, 1), (1754, 1, 1)),  # SQL Server and Dynamics.
        *((1969, 12, 31), (1970, 1, 1)),  # Unix, in any time zone.
        *((1, 1, 1), (1601, 1, 1)),  # .NET and Windows.
        *((9999, 12, 31), (9999, 99, 99)),  # "Open-ended".
    ]
)
_CENTURIES = {"00": 1900, "01": 1, "53": 1753, "70": 1970, "99": 1899}
_SERIALS = (0, 1, -53_688, 25_569, 2_958_465)
"""Excel's numbers for day 0, day 1 and the placeholders of 1753, 1970 and 9999."""
_ZEROS = re.compile(r"[0_ .,/:-]*(?:t[0:.]+z?)?|0d|12:00(?::00)? am|1(?:[.,]0+)?")
_TIME = re.compile(r",?[ t][0-9]{1,2}:[0-9]{2}.*")
_THIS_CENTURY = re.compile(r"(?:[0-9]{1,2}[-./]){0,2}20[0-9]{2}(?![0-9])")
_LONGEST = 60


def is_placeholder_date(value: CellValue) -> bool:
    if isinstance(value, date):
        return (value.year, value.month, value.day) in _PLACEHOLDERS
    if isinstance(value, time | timedelta):
        return value in (time(), timedelta())  # Day 0 has no date, so readers give its time.
    if isinstance(value, int | float):
        return value is not True and (value in _SERIALS or _is_written(f"{value:.15g}"))
    return value is not None and _is_written(tidy(value).lower())


def _is_written(text: str) -> bool:
    if len(text) > _LONGEST or _THIS_CENTURY.match(text):
        return False
    if _ZEROS.fullmatch(text):
        return True
    parts = re.findall(r"[0-9]+|[^\W\d]+", _TIME.sub("", text))
    if len(parts) == 1 and re.fullmatch("[0-9]{8}(0{6})?", digits := parts[0]):
        is_year_first = int(digits[:4]) >= 1600 or digits[:2] == "00"
        cuts = (4, 6) if is_year_first else (2, 4)
        parts = [digits[: cuts[0]], digits[cuts[0] : cuts[1]], digits[cuts[1] : 8]]
    parts = [str(MONTHS.get(part, part)) for part in parts]
    if len(parts) != 3 or not all(map(str.isdecimal, parts)):
        return False
    first, second, third = map(int, parts)
    if len(parts[0]) == 4:
        return (first, second, third) in _PLACEHOLDERS
    year = _CENTURIES.get(parts[2], third)
    return not _PLACEHOLDERS.isdisjoint([(year, first, second), (year, second, first)])
