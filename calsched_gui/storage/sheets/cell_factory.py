"""Makes the cells that openpyxl writes, so that each value reads back exactly.

Left to itself, openpyxl stores text that starts with "=" as a formula, refuses control characters,
rounds numbers to 16 digits, and leaves a number under a format that turns it into a date.
"""

import re
from collections.abc import Callable
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import Any

from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils.datetime import to_excel

from calsched_gui.model.job import CellValue
from calsched_gui.storage.cell_values import storable
from calsched_gui.storage.package.styles import DefaultFont
from calsched_gui.storage.sheets.looks import DAY_FORMAT, GENERAL, MOMENT_FORMAT, Look
from calsched_gui.values.number_formats import serial_reader

# XML cannot hold these characters, or in the case of \r does not keep them.
_CONTROL = "\x00-\x08\x0b-\x1f\ufffe\uffff"
# Excel reads _x0041_ as "A", so an underscore that would start such a code is escaped too.
_NEEDS_ESCAPE = re.compile(f"[{_CONTROL}]|_(?=x[0-9A-Fa-f]{{4}}[_{_CONTROL}])")
_BAD_FORMAT = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]|^$|.{256}")
_STARTS_LIKE_INPUT = frozenset("=+-@'0123456789")
_TITLE_SIZE = 16
_serial: Callable[[date | time | timedelta, datetime], float] = to_excel


class CellFactory:
    def __init__(self, sheet: Any, font: DefaultFont) -> None:
        self._sheet, self._font = sheet, font
        self._epoch: datetime = sheet.parent.epoch
        # Styling a cell takes openpyxl far longer than writing it.
        self._style_of = lru_cache(maxsize=None)(self._new_style)

    def cell(self, value: CellValue, number_format: str, look: Look) -> Cell:
        value = storable(value)
        if isinstance(value, str):
            return self._text_cell(value, number_format, look)
        if value is None or isinstance(value, bool):
            return Cell(self._sheet, 1, 1, value, self._style_of(number_format, look))
        number = value if isinstance(value, int | float) else _serial(value, self._epoch)
        read = _reader(number_format, self._epoch)
        if (read(number) if read else number) != value:
            number_format = _format_for(value)
        return self._typed_cell(str(number), "n", self._style_of(number_format, look))

    def _text_cell(self, text: str, number_format: str, look: Look) -> Cell:
        if "\n" in text:
            look = look._replace(wrap=True)
        style = self._style_of(number_format, look, True, text[0] in _STARTS_LIKE_INPUT)
        return self._typed_cell(_escaped(text), "s", style)

    def _typed_cell(self, content: str, data_type: str, style: Any) -> Cell:
        cell: Any = Cell(self._sheet, 1, 1, None, style)
        # The setter of `value` would guess the type, and cut off a long text that has escapes.
        cell._value, cell.data_type = content, data_type
        return cell  # type: ignore[no-any-return]

    def _new_style(
        self, number_format: str, look: Look, is_text: bool = False, stays_text: bool = False
    ) -> Any:
        """`stays_text` has Excel treat the cell as text even after it has been edited."""
        cell: Any = Cell(self._sheet, 1, 1)
        cell.number_format = GENERAL if _BAD_FORMAT.search(number_format) else number_format
        cell.quotePrefix = stays_text
        if look.bold or look.italic or look.larger or look.color:
            size = _TITLE_SIZE if look.larger else self._font.size
            color = f"FF{look.color or '000000'}"
            cell.font = Font(self._font.name, size, look.bold, look.italic, color=color)
        if look.fill:
            cell.fill = PatternFill("solid", f"FF{look.fill}")
        if look.line_above:
            cell.border = Border(top=Side("thin", f"FF{look.line_above}"))
        is_indented = is_text and look.padded and not look.align
        horizontal = "left" if is_indented else look.align
        cell.alignment = Alignment(
            horizontal, look.vertical, wrap_text=look.wrap or None, indent=int(is_indented)
        )
        return cell._style


def _escaped(text: str) -> str:
    return _NEEDS_ESCAPE.sub(lambda found: f"_x{ord(found[0]):04X}_", text)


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
