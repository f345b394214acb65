"""Converts a text file's cells to numbers and dates, where nothing is lost or guessed."""

import re
from collections.abc import Callable, Collection
from datetime import datetime

from calsched_gui.importing.job_table import FileColumn
from calsched_gui.model.column import Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.values.cell_types import GENERAL, Cell, Verbatim, is_blank
from calsched_gui.values.dates import date_readings, parse_due, would_swap_dotted
from calsched_gui.values.number_formats import date_format
from calsched_gui.values.numbers import (
    decimal_mark_in,
    parse_number,
    whole_if_possible,
)
from calsched_gui.values.placeholder_dates import is_placeholder_date

# No zero in front, no plus and no exponent: those belong to codes and phone numbers.
_NUMBER = re.compile(r"(?!-0$|0-$|-.*-$)-?(?:0|[1-9][0-9]*)(?:[.,]([0-9]+))?-?")
_DATE = re.compile(r"([0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}[./][0-9]{1,2}[./][0-9]{4})([ T].*)?")
_MOST_DIGITS = 15
"""Excel keeps no more."""


def convert_text(column: FileColumn, notation: Notation, progress: Progress) -> None:
    """A column with a role is converted cell by cell, any other completely or not at all."""
    if column.role and column.role.kind.is_text:
        return
    distinct = dict.fromkeys(in_batches(column.values, progress))
    texts = [value for value in in_batches(distinct, progress) if isinstance(value, str)]
    if column.role is None:
        typed = _whole_column(column, texts, notation, progress)
    else:
        convert = _role_date if column.role.kind.is_date else _role_number
        typed = {
            text: cell for text in in_batches(texts, progress) if (cell := convert(text, notation))
        }
    if typed:
        for at, value in in_batches(enumerate(column.values), progress):
            if isinstance(value, str) and value in typed:
                column.values[at], number_format = typed[value]
                if number_format != GENERAL:
                    column.formats[at] = number_format


def _whole_column(
    column: FileColumn, texts: list[str], notation: Notation, progress: Progress
) -> dict[str, Cell]:
    texts = [text for text in in_batches(texts, progress) if not is_blank(text)]
    if all(_NUMBER.fullmatch(text) for text in in_batches(texts, progress)):
        if Verbatim in map(type, in_batches(column.values, progress)):
            return {}
        marks = {mark for text in in_batches(texts, progress) for mark in ".," if mark in text}
        is_given = marks <= {notation.decimal}
        is_known = is_given or (
            len(marks) == 1 and any(map(decimal_mark_in, in_batches(texts, progress)))
        )
        own = Notation(next(iter(marks), None))
        return _all_or_none(texts, _number, own, progress) if is_known else {}
    if all(_DATE.fullmatch(text) for text in in_batches(texts, progress)):
        readings = [date_readings(text) for text in in_batches(texts, progress)]
        orders = {reading.proves for reading in readings} - {None}
        if len(orders) < 2:
            order = next(iter(orders), notation.date_order)
            own = Notation(date_order=None if would_swap_dotted(order, readings) else order)
            return _all_or_none(texts, _date, own, progress)
    return {}


def _all_or_none(
    texts: Collection[str],
    convert: Callable[[str, Notation], Cell | None],
    notation: Notation,
    progress: Progress,
) -> dict[str, Cell]:
    typed = {
        text: cell for text in in_batches(texts, progress) if (cell := convert(text, notation))
    }
    return typed if len(typed) == len(texts) else {}


def _number(text: str, notation: Notation) -> Cell | None:
    text = "-" + text[:-1] if text.endswith("-") else text
    whole, _, decimals = text.replace(",", ".").partition(".")
    if len(whole.lstrip("-0") + decimals) > _MOST_DIGITS:
        return None
    if not decimals:
        # General would show a long number with an exponent.
        return int(whole), GENERAL if len(whole) < 12 else "0"
    number = whole_if_possible(float(f"{whole}.{decimals}"))
    return number, "0." + "0" * len(decimals) if decimals.endswith("0") else GENERAL


def _role_number(text: str, notation: Notation) -> Cell | None:
    """Only what needs no notation; a text such as 1.234 is left for the role to read."""
    try:
        return whole_if_possible(parse_number(text)), GENERAL
    except InputError:
        return None


def _role_date(text: str, notation: Notation) -> Cell | None:
    """As a date cell, the placeholder 01.01.00 would be a day in 2000."""
    return None if is_placeholder_date(text) else _date(text, notation)


def _date(text: str, notation: Notation) -> Cell | None:
    try:
        due = parse_due(text, notation)
    except InputError:
        return None
    if due.year <= 1900 or (isinstance(due, datetime) and (due.tzinfo or due.microsecond)):
        return None  # A cell cannot hold these.
    return due, date_format(due, iso=text[4:5] == "-")
