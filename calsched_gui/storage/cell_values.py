"""What becomes of a value in a cell, and when two values count as the same."""

import math
import re
from collections.abc import Hashable
from datetime import date, datetime, time, timedelta

from calsched_gui.model.job import CellValue

MOST_CHARACTERS = 32_767
"""In a cell, counted in UTF-16."""

_MOST_DIGITS = 15
# Before this day Excel's two date systems have no dates, or wrong ones.
_FIRST_DAY = date(1904, 1, 2)
_LAST_DAY = date(9999, 12, 30)
_LONGEST_SPAN = timedelta(days=1_000_000)
_HALF_PAIR = re.compile("[\ud800-\udfff]")


def storable(value: CellValue) -> CellValue:
    """`value` itself if a cell can hold it exactly, else the nearest that a cell can hold."""
    if isinstance(value, str):
        return (value if len(value) < 10_000 and value.isascii() else _storable_text(value)) or None
    if isinstance(value, float):
        return value if math.isfinite(value) else str(value)
    if isinstance(value, int):
        return value if abs(value) < 10**_MOST_DIGITS else str(value)
    if isinstance(value, datetime | time) and value.tzinfo:
        return value.isoformat()
    if isinstance(value, date):
        day = value.date() if isinstance(value, datetime) else value
        if not _FIRST_DAY <= day <= _LAST_DAY:
            return value.isoformat()
    if isinstance(value, datetime | time) and value.microsecond:
        return value.replace(microsecond=0)
    if isinstance(value, timedelta):
        if not timedelta() <= value <= _LONGEST_SPAN:
            return str(value)
        return value - timedelta(microseconds=value.microseconds) if value.microseconds else value
    return value


def comparable(value: CellValue) -> Hashable:
    """Equal for a value before and after Excel or LibreOffice has saved its cell."""
    value = storable(value)
    if isinstance(value, str):
        return " ".join(value.split()) or None
    if isinstance(value, float):
        # Two steps, so that a program's rounding to 15 digits cannot tip the second one.
        return value if value.is_integer() and abs(value) < 1e15 else _rounded(_rounded(value, 15))
    if isinstance(value, datetime):
        return value.date() if value.time() == time() else value
    if isinstance(value, time):
        return timedelta(hours=value.hour, minutes=value.minute, seconds=value.second)
    return value


def _rounded(number: float, digits: int = 12) -> float:
    return float(f"{number:.{digits}g}")


def _storable_text(text: str) -> str:
    whole = _HALF_PAIR.sub("\ufffd", text) if _HALF_PAIR.search(text) else text
    if len(whole) > MOST_CHARACTERS // 2:
        units = whole.encode("utf-16-le")
        if len(units) > 2 * MOST_CHARACTERS:
            return units[: 2 * MOST_CHARACTERS].decode("utf-16-le", errors="ignore")
    return whole
