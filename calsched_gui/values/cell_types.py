"""Special kinds of cell text, and the test for a blank cell."""

from calsched_gui.model.job import CellValue

GENERAL = "General"

Cell = tuple[CellValue, str]
"""A value and its number format."""


class ErrorValue(str):
    """A cell that shows an error, such as #N/A."""


class Uncalculated(str):
    """A formula that was saved without its result."""


class Verbatim(str):
    """A field that a text file marks as text, however much it looks like a number."""


def is_blank(value: CellValue) -> bool:
    return value is None or (isinstance(value, str) and not trimmed(value))


def trimmed(text: str) -> str:
    """Without the spaces around it, the invisible ones included."""
    text = text.strip()
    return text if text.isascii() else text.strip(_INVISIBLE).strip()


_INVISIBLE = " \xa0\u200b\u200e\u200f\u202a\u202c\u2060\ufeff"
