"""What an Excel number format says about a number: a date, a duration, a unit."""

import re
from collections.abc import Callable
from datetime import date, datetime, timedelta
from enum import Enum, auto
from functools import lru_cache, partial

from calsched_gui.model.job import CellValue
from calsched_gui.values.cell_types import GENERAL
from calsched_gui.values.dates import EPOCH_1900

SHORT_DATE = "mm-dd-yy"
SHORT_DATE_TIME = "m/d/yy h:mm"
"""The names of the two formats that Excel shows in the user's own way of writing dates."""
ELAPSED = "[h]:mm"

BUILT_IN_FORMATS = {
    **{0: GENERAL, 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%"},
    **{11: "0.00E+00", 12: "# ?/?", 13: "# ??/??", 14: SHORT_DATE, 15: "d-mmm-yy", 16: "d-mmm"},
    **{17: "mmm-yy", 18: "h:mm AM/PM", 19: "h:mm:ss AM/PM", 20: "h:mm", 21: "h:mm:ss"},
    **{22: SHORT_DATE_TIME, 37: "#,##0_);(#,##0)", 38: "#,##0_);[Red](#,##0)"},
    **{39: "#,##0.00_);(#,##0.00)", 40: "#,##0.00_);[Red](#,##0.00)", 45: "mm:ss"},
    **{46: "[h]:mm:ss", 47: "mmss.0", 48: "##0.0E+0", 49: "@"},
    # East Asian editions of Excel have dates and times of their own here.
    **dict.fromkeys((*range(27, 32), 36, *range(50, 59)), SHORT_DATE),
    **dict.fromkeys(range(32, 36), "h:mm:ss"),
}

_TOKEN = re.compile(
    r'"[^"]*"?|\\.|[_*].|\[[^\]]*\]|general|am/pm|a/p|e[+-]|y+|m+|d+|h+|s+|.',
    re.IGNORECASE | re.DOTALL,
)
_ELAPSED = re.compile(r"\[(h+|m+|s+)\]")
_LONGEST_FORMAT = 255
"""Excel's own limit. What a damaged file has beyond it is ignored."""


class Shows(Enum):
    NUMBER = auto()
    DATE = auto()
    DATE_AND_TIME = auto()
    TIME = auto()
    ELAPSED = auto()


@lru_cache(maxsize=1024)
def sections(number_format: str) -> list[list[str]]:
    """The tokens of the parts for positive numbers, negative numbers, zero and text."""
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format[:_LONGEST_FORMAT]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return parts


def literal(token: str) -> str:
    """The text that a token shows if it is not a placeholder."""
    match token[0]:
        case '"':
            return token.strip('"')
        case "\\":
            return token[1:]
        case "[":
            return token[2:-1].partition("-")[0] if token.startswith("[$") else ""
        case "_" | "*":
            return ""
    return token


@lru_cache(maxsize=1024)
def shows(number_format: str) -> Shows:
    tokens = [token.lower() for token in sections(number_format)[0]]
    if any(_ELAPSED.fullmatch(token) for token in tokens):
        return Shows.ELAPSED
    letters = {token[0] for token in tokens}
    has_time = bool(letters & {"h", "s"})
    if "general" in tokens or (letters & {"0", "#"} and "." not in letters) or "#" in letters:
        return Shows.NUMBER
    if "0" in letters and "s" not in letters:
        return Shows.NUMBER
    if letters & {"y", "d"} or ("m" in letters and not has_time):
        return Shows.DATE_AND_TIME if has_time else Shows.DATE
    return Shows.TIME if has_time else Shows.NUMBER


@lru_cache(maxsize=1024)
def unit_text(number_format: str) -> str:
    """What a format writes beside the number, such as °F or min."""
    if shows(number_format) is not Shows.NUMBER:
        return ""
    tokens = sections(number_format)[0]
    return "".join(literal(t) for t in tokens if t.lower() not in ("general", *"0#?.,@")).strip()


def date_format(due: date, iso: bool = False) -> str:
    if not isinstance(due, datetime):
        return "yyyy-mm-dd" if iso else SHORT_DATE
    if due.second:
        return "yyyy-mm-dd hh:mm:ss"
    return "yyyy-mm-dd hh:mm" if iso else SHORT_DATE_TIME


def format_named(code: str) -> str:
    """Writers differ in how they spell General."""
    return GENERAL if code.lower() in ("", "general") else code


@lru_cache(maxsize=256)
def serial_reader(number_format: str, epoch: datetime) -> Callable[[float], CellValue] | None:
    """Turns Excel's count of days into what the format shows; None for a plain number."""
    kind = shows(number_format)
    return None if kind is Shows.NUMBER else lru_cache(1024)(partial(_from_serial, kind, epoch))


def _from_serial(kind: Shows, epoch: datetime, days: float) -> CellValue:
    try:
        span = timedelta(milliseconds=round(days * 86_400_000))
        if kind is Shows.TIME and span.days == 0:
            return (epoch + span).time()
        if kind in (Shows.TIME, Shows.ELAPSED):
            return span
        if days < 1:
            return span if kind is Shows.DATE_AND_TIME and days > 0 else days
        # Excel counts a 29 February 1900 that did not exist.
        moment = epoch + span + timedelta(days=epoch == EPOCH_1900 and days < 60)
    except (OverflowError, ValueError):
        return days
    return moment.date() if kind is Shows.DATE and not span.seconds else moment
