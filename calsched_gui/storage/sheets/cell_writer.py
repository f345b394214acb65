"""Writes values as the XML of a sheet's rows, so that each comes back as what it was."""

import re
from collections.abc import Callable, Iterable
from datetime import date, datetime, time, timedelta
from functools import lru_cache

from calsched_gui.importing import column_letter
from calsched_gui.model.job import CellValue
from calsched_gui.storage.cell_values import storable
from calsched_gui.storage.package.styles import CellStyle, Styles
from calsched_gui.values.dates import EPOCH_1900, EPOCH_1904
from calsched_gui.values.number_formats import serial_reader

Cell = tuple[CellValue, str, CellStyle]
"""A value, its number format, and the rest of its look."""

GENERAL = "General"
DAY_FORMAT = "yyyy-mm-dd"
MOMENT_FORMAT = "yyyy-mm-dd hh:mm"

_NOT_XML = "\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff"
# Excel reads _x0041_ as "A", so an underscore that would start such a code needs one itself.
_NEEDS_CODE = re.compile(f"[{_NOT_XML}]|_(?=x[0-9A-Fa-f]{{4}}[_{_NOT_XML}])")
_NEEDS_CARE = re.compile(f"[&<>\r{_NOT_XML}]|_x")
_BAD_FORMAT = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]|^$|.{256}")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_STARTS_LIKE_INPUT = frozenset("=+-@'0123456789")
_DAY = timedelta(days=1)


class RowWriter:
    def __init__(self, styles: Styles, counts_from_1904: bool) -> None:
        self._styles = styles
        self._epoch = EPOCH_1904 if counts_from_1904 else EPOCH_1900
        self._letters: list[str] = []
        self._style_numbers: dict[tuple[str, CellStyle, bool, bool, bool], int] = {}
        self._rest_of = lru_cache(maxsize=20_000, typed=True)(self._rest_of_cell)

    def row(self, number: int, cells: Iterable[Cell], attributes: str = "") -> str:
        """`number` is counted from 1."""
        rests = [self._rest_of(*cell) for cell in cells]
        self._letters += map(column_letter, range(len(self._letters), len(rests)))
        named = zip(self._letters, rests, strict=False)
        content = "".join([f'<c r="{letter}{number}"{rest}' for letter, rest in named])
        return f'<row r="{number}"{attributes}>{content}</row>'

    def _rest_of_cell(self, value: CellValue, number_format: str, look: CellStyle) -> str:
        """A cell's XML after its address."""
        value = storable(value)
        if isinstance(value, str):
            style = self._style(number_format, look, value)
            return f' s="{style}" t="inlineStr"><is>{_text_element(value)}</is></c>'
        if value is None:
            return f' s="{self._style(number_format, look)}"/>'
        if isinstance(value, bool):
            return f' s="{self._style(number_format, look)}" t="b"><v>{value:d}</v></c>'
        number = self._serial(value)
        read = _reader(number_format, self._epoch)
        # The format is all that tells a date from a number, so it must not say otherwise.
        if (read(number) if read else number) != value:
            number_format = _format_for(value)
        return f' s="{self._style(number_format, look)}"><v>{number}</v></c>'

    def _style(self, number_format: str, look: CellStyle, text: str = "") -> int:
        is_text, stays_text, has_lines = bool(text), text[:1] in _STARTS_LIKE_INPUT, "\n" in text
        key = (number_format, look, is_text, stays_text, has_lines)
        if key not in self._style_numbers:
            full_look = look._replace(
                number_format=GENERAL if _BAD_FORMAT.search(number_format) else number_format,
                align=look.align or ("left" if is_text and look.padded else None),
                wrap=look.wrap or has_lines,
                stays_text=stays_text,
            )
            self._style_numbers[key] = self._styles.index(full_look)
        return self._style_numbers[key]

    def _serial(self, value: float | date | time | timedelta) -> float:
        if isinstance(value, datetime):
            return (value - self._epoch) / _DAY
        if isinstance(value, date):
            return (value - self._epoch.date()).days
        if isinstance(value, time):
            return (datetime.combine(self._epoch, value) - self._epoch) / _DAY
        return value / _DAY if isinstance(value, timedelta) else value


@lru_cache(maxsize=256)
def _reader(number_format: str, epoch: datetime) -> Callable[[float], CellValue] | None:
    return None if _BAD_FORMAT.search(number_format) else serial_reader(number_format, epoch)


def _format_for(value: CellValue) -> str:
    if isinstance(value, datetime):
        return f"{MOMENT_FORMAT}:ss" if value.second else MOMENT_FORMAT
    if isinstance(value, date):
        return DAY_FORMAT
    if isinstance(value, time):
        return "h:mm:ss" if value.second else "h:mm"
    if isinstance(value, timedelta):
        return "[h]:mm:ss" if value.seconds % 60 else "[h]:mm"
    return GENERAL


def _text_element(text: str) -> str:
    is_plain = text.isprintable() and text == text.strip() and "  " not in text
    if _NEEDS_CARE.search(text):
        text = _NEEDS_CODE.sub(lambda found: f"_x{ord(found[0]):04X}_", text).translate(_ENTITIES)
    return f"<t>{text}</t>" if is_plain else f'<t xml:space="preserve">{text}</t>'
