"""A cell as text, roughly as Excel shows it."""

import re
import sys
from datetime import date, datetime, time, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from calsched_gui.model.column import DateOrder, Notation
from calsched_gui.model.job import CellValue
from calsched_gui.values.cell_types import GENERAL, trimmed
from calsched_gui.values.dates import EPOCH_1900
from calsched_gui.values.number_formats import (
    SHORT_DATE,
    SHORT_DATE_TIME,
    Shows,
    literal,
    sections,
    shows,
    unit_text,
)
from calsched_gui.values.numbers import UNSETTLED

_PLACEHOLDERS = ("0", "#", "?")
_MOST_SECONDS = timedelta.max // timedelta(seconds=1)
_SWAP_MARKS = str.maketrans(".,", ",.")
_ROUNDING = Context(prec=1000, rounding=ROUND_HALF_UP)
"""Enough digits for the largest number in a format that is all percent signs."""


def cell_text(
    value: CellValue, number_format: str = GENERAL, notation: Notation = UNSETTLED
) -> str:
    """`notation` gives the decimal mark and the order of dates; without one they are ISO."""
    if isinstance(value, str):
        return value
    if value is None:
        return ""
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int | float):
        return _number_text(value, number_format, notation.decimal == ",")
    if isinstance(value, date):
        return _date_text(value, number_format, notation)
    return _time_text(value, number_format)


def label_text(value: CellValue, number_format: str = GENERAL) -> str:
    """A cell as a name. Leading zeros and fixed letters are part of it; 4,711.00 is 4711."""
    if isinstance(value, str):
        return str(trimmed(value))
    if isinstance(value, int | float) and not _decorates(number_format):
        number_format = GENERAL
    return cell_text(value, number_format).strip()


def as_timedelta(value: time | timedelta) -> timedelta:
    if isinstance(value, timedelta):
        return value
    return datetime.combine(EPOCH_1900, value, None) - EPOCH_1900


@lru_cache(maxsize=256)
def _decorates(number_format: str) -> bool:
    return "00" in number_format.partition(".")[0] or bool(unit_text(number_format))


def _number_text(number: float, number_format: str, comma: bool) -> str:
    if number_format == GENERAL or not abs(number) <= sys.float_info.max:
        return _general(number, comma)
    parts = sections(number_format)
    at = 1 if number < 0 and len(parts) > 1 else 2 if number == 0 and len(parts) > 2 else 0
    tokens, sign = parts[at], "-" if number < 0 and at == 0 else ""
    if shows(number_format) is not Shows.NUMBER or "@" in tokens or not parts[0]:
        return _general(number, comma)
    if "/" in tokens and "?" in tokens:
        return _general(number, comma)
    if any(token.lower() in ("e+", "e-") for token in tokens):
        text = f"{number:.2E}"
        return text.translate(_SWAP_MARKS) if comma else text
    if not any(token in _PLACEHOLDERS for token in tokens):
        plain = _general(abs(number), comma)
        return sign + "".join(plain if t.lower() == "general" else literal(t) for t in tokens)
    return sign + _fill(tokens, abs(number), comma).strip()


def _general(number: float, comma: bool) -> str:
    text = str(number) if isinstance(number, int) else f"{number + 0.0:.15g}".replace("e", "E")
    return text.replace(".", ",") if comma else text


def _fill(tokens: list[str], number: float, comma: bool) -> str:
    point = tokens.index(".") if "." in tokens else len(tokens)
    before, after = tokens[:point], tokens[point + 1 :]
    places = sum(token in _PLACEHOLDERS for token in after)
    exact = Decimal(repr(number)).scaleb(2 * tokens.count("%"))
    rounded = _ROUNDING.quantize(exact, Decimal(1).scaleb(-min(places, 30)))
    whole, _, fraction = f"{rounded:f}".partition(".")
    whole = whole.lstrip("0").zfill(before.count("0"))
    fraction = fraction.rstrip("0").ljust(after.count("0"), "0")
    if "," in before:
        whole = re.sub(r"(?<=\d)(?=(\d{3})+$)", "." if comma else ",", whole)
    digits = iter(fraction)
    tail = "".join(
        next(digits, "") if t in _PLACEHOLDERS else literal(t) for t in after if t != ","
    )
    return _fill_whole(before, whole) + (("," if comma else ".") if fraction else "") + tail


def _fill_whole(tokens: list[str], digits: str) -> str:
    """Fills the placeholders from the right; the first takes all that is left."""
    slots = [at for at, token in enumerate(tokens) if token in _PLACEHOLDERS]
    shown = ["" if token == "," else literal(token) for token in tokens]
    for at in reversed(slots[1:]):
        shown[at], digits = digits[-1:], digits[:-1]
    if not slots:
        return "".join(shown) + digits
    shown[slots[0]] = digits
    return "".join(shown)


def _date_text(value: date, number_format: str, notation: Notation) -> str:
    has_time = isinstance(value, datetime)
    moment = value if isinstance(value, datetime) else datetime.combine(value, time())
    is_dated = shows(number_format) in (Shows.DATE, Shows.DATE_AND_TIME)
    if number_format in (SHORT_DATE, SHORT_DATE_TIME) or not is_dated:
        number_format = _short_date(notation)
        if has_time:
            number_format += " hh:mm:ss" if moment.second else " hh:mm"
    return _spell(number_format, moment, timedelta())


def _short_date(notation: Notation) -> str:
    if notation.date_order is DateOrder.DAY_FIRST:
        return "dd.mm.yyyy" if notation.decimal == "," else "dd/mm/yyyy"
    return "m/d/yyyy" if notation.date_order else "yyyy-mm-dd"


def _time_text(value: time | timedelta, number_format: str) -> str:
    span = as_timedelta(value)
    seconds = min(round(abs(span.total_seconds())), _MOST_SECONDS)
    sign, span = "-" if span.days < 0 else "", timedelta(seconds=seconds)
    kind = shows(number_format)
    # Unlike Excel, never show 27 hours as 03:00.
    if kind is not Shows.ELAPSED and (kind is not Shows.TIME or span.days):
        number_format = "[h]:mm:ss" if span.seconds % 60 else "[h]:mm"
    return sign + _spell(number_format, EPOCH_1900 + timedelta(seconds=span.seconds), span)


def _spell(number_format: str, moment: datetime, span: timedelta) -> str:
    seconds = round(span.total_seconds())
    return _template(number_format).format(
        t=moment,
        yy=moment.year % 100,
        h12=(moment.hour - 1) % 12 + 1,
        half="AM" if moment.hour < 12 else "PM",
        h=seconds // 3600,
        m=seconds // 60,
        s=seconds,
    )


@lru_cache(maxsize=256)
def _template(number_format: str) -> str:
    """A date or time format as a template for `str.format`."""
    tokens = sections(number_format)[0]
    codes = [token.lower() for token in tokens]
    hour = "h12" if {"am/pm", "a/p"} & set(codes) else "t.hour"
    fields = {"d": "t.day", "h": hour, "s": "t.second", "m": "t.month"}
    names = {"mmm": "{t:%b}", "mmmm": "{t:%B}", "ddd": "{t:%a}", "dddd": "{t:%A}"}
    names |= {"y": "{yy:02}", "yy": "{yy:02}", "am/pm": "{half}", "a/p": "{half}"}
    pieces = []
    for at, code in enumerate(codes):
        if code[:5] in names or code[:4] in names:
            pieces.append(names.get(code) or names[code[:4]])
        elif code[0] == "y":
            pieces.append("{t.year}")
        elif re.fullmatch(r"\[(h+|m+|s+)\]", code):
            pieces.append(f"{{{code[1]}:0{len(code) - 2}}}")
        elif code[0] in fields:
            field = "t.minute" if code[0] == "m" and _is_minute(codes, at) else fields[code[0]]
            pieces.append(f"{{{field}:0{len(code)}}}")
        else:
            pieces.append(literal(tokens[at]).replace("{", "{{").replace("}", "}}"))
    return "".join(pieces)


def _is_minute(codes: list[str], at: int) -> bool:
    """Excel's m is a minute after an hour or before a second, and otherwise a month."""

    def units(part: list[str]) -> list[str]:
        return [code.strip("[")[0] for code in part if re.fullmatch(r"\[?[ymdhs]+\]?", code)]

    return units(codes[:at])[-1:] == ["h"] or units(codes[at + 1 :])[:1] == ["s"]
