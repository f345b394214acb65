"""The cells of an .xlsx worksheet, decoded by openpyxl.

openpyxl's sheet parser yields each cell's address, type, style and value. This module adds what
it lacks: other namespaces and sloppy cells are rewritten into the form that it expects, and its
values are made exact. On its own it reads 27:00 as a date in 1900, leaves `_x000D_` in text, and
takes a formula without a saved result for an empty cell.
"""

from collections.abc import Sequence
from datetime import datetime
from io import BytesIO
from typing import Any
from xml.etree.ElementTree import Element

from openpyxl.cell.text import Text
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import WorkSheetParser
from openpyxl.xml.constants import SHEET_MAIN_NS

from calsched_gui.importing.formats.package import TRUE, local_name
from calsched_gui.importing.formats.xml_values import iso_value, number_or_text
from calsched_gui.importing.grid import PLAIN, CellStyle, place_cell
from calsched_gui.importing.limits import LAST_COLUMN, check_width
from calsched_gui.model.job import CellValue
from calsched_gui.values.cell_types import ErrorValue, Uncalculated
from calsched_gui.values.number_formats import serial_reader
from calsched_gui.values.numbers import whole_if_possible

_MAIN = f"{{{SHEET_MAIN_NS}}}"
_VALUE, _FORMULA, _INLINE, _TEXT, _RUN = (_MAIN + tag for tag in ("v", "f", "is", "t", "r"))
_UNSTYLED = (*PLAIN, None)


class SharedStrings:
    def __init__(self) -> None:
        self.texts: list[str] = []
        self.struck: dict[int, bool] = {}
        """By index, for the rich texts whose own fonts override that of the cell."""

    def add(self, item: Element) -> None:
        _move_to_main_namespace(item)
        if (struck := _strip_fonts(item)) is not None:
            self.struck[len(self.texts)] = struck
        self.texts.append(_unescaped(_content(item)))


class CellReader:
    def __init__(
        self,
        strings: SharedStrings,
        styles: Sequence[CellStyle],
        epoch: datetime,
        awaits_calculation: bool,
    ) -> None:
        # It is handed one element at a time, so that reading can be limited and canceled.
        self._parser: Any = WorkSheetParser(BytesIO(), strings.texts, data_only=True)
        self._struck_strings = strings.struck
        self._styles = {
            index: (*style, serial_reader(style.number_format, epoch))
            for index, style in enumerate(styles)
        }
        self._awaits_calculation = awaits_calculation

    def read_row(self, row: Element) -> tuple[list[CellValue], list[str], int]:
        """The values and number formats from column A on, and how many are struck through."""
        _move_to_main_namespace(row)
        values: list[CellValue] = []
        formats: list[str] = []
        struck_cells, row_is_struck = 0, self._has_struck_style(row)
        self._parser.col_counter = 0
        for element in row:
            kind = element.get("t", "n")
            text_is_struck = None if kind == "n" else self._prepare(element, kind)
            cell = self._parse(element)
            number_format, is_struck, read_serial = self._styles.get(cell["style_id"], _UNSTYLED)
            value = cell["value"]
            if not value and len(element):
                value = self._zero_or_empty(element, kind, value)
            if isinstance(value, str):
                value = value if kind == "s" else _exact_text(value, kind, number_format)
            elif value is not None and kind == "n":
                value = _exact_number(cell["value"])
                value = read_serial(value) if read_serial else value
            if text_is_struck is not None:
                is_struck = text_is_struck
            elif row_is_struck and element.get("s") is None:
                is_struck = True
            if is_struck and value is not None:
                struck_cells += 1
            if cell["column"] == len(values) + 1:
                values.append(value)
                formats.append(number_format)
            else:
                place_cell(values, formats, cell["column"] - 1, value, number_format)
        return values, formats, struck_cells

    def _has_struck_style(self, row: Element) -> bool:
        index = row.get("s", "") if row.get("customFormat") in TRUE else ""
        return index.isdecimal() and self._styles.get(int(index), _UNSTYLED)[1]

    def _prepare(self, element: Element, kind: str) -> bool | None:
        """Readies a cell for openpyxl. Returns whether its rich text, if any, is struck through."""
        if kind == "s":
            if self._struck_strings and (index := element.findtext(_VALUE)):
                return self._struck_strings.get(int(index))
        elif (inline := element.find(_INLINE)) is not None:
            element.set("t", "inlineStr")
            return _strip_fonts(inline)
        elif kind in ("d", "inlineStr"):
            element.set("t", "str")
        return None

    def _parse(self, element: Element) -> Any:
        column = self._parser.col_counter
        try:
            return self._parser.parse_cell(element)
        except ValueError:
            _repair(element)
            self._parser.col_counter = column
            return self._parser.parse_cell(element)

    def _zero_or_empty(self, element: Element, kind: str, value: CellValue) -> CellValue:
        """Distinguishes a formula without a result from a real zero, FALSE or empty text."""
        if (formula := element.findtext(_FORMULA)) is not None:
            result = element.findtext(_VALUE)
            # Some programs store 0 for every formula, and ask Excel to calculate on opening.
            is_placeholder = result == "0" and kind == "n" and self._awaits_calculation
            if result is None or (not result and kind != "str") or is_placeholder:
                return None if element.find(_INLINE) is not None else Uncalculated("=" + formula)
        elif kind == "n" and value is None and (inline := element.find(_INLINE)) is not None:
            _strip_fonts(inline)
            return _content(inline) or None
        return None if value == "" else value


def _content(item: Any) -> str:
    text = Text.from_tree(item)
    return text.content if text else ""


def _exact_number(number: float) -> float:
    if isinstance(number, float):
        return whole_if_possible(number)
    # An integer beyond the range of floats would overflow in any later calculation.
    return number if number.bit_length() < 1024 else float(str(number))


def _exact_text(value: str, kind: str, number_format: str) -> CellValue:
    if isinstance(value, Uncalculated):
        return value
    if kind == "e":
        return ErrorValue(value)
    return iso_value(value, number_format) if kind == "d" else _unescaped(value)


def _move_to_main_namespace(parent: Element) -> None:
    """openpyxl finds nothing in a strict workbook, whose namespace differs."""
    if not parent.tag.startswith(_MAIN):
        for element in parent.iter():
            element.tag = _MAIN + local_name(element.tag)


def _repair(cell: Element) -> None:
    """Rewrites an address, style or value that openpyxl rejects."""
    if not cell.get("s", "0").isdecimal():
        cell.set("s", "-1")
    if (stored := cell.find(_VALUE)) is not None and stored.text:
        if cell.get("t") == "b":
            stored.text = str(int(stored.text.strip() in TRUE))
        elif cell.get("t", "n") == "n" and not _is_finite_number(stored.text):
            cell.set("t", "str")
    letters = cell.attrib.pop("r", "").replace("$", "").rstrip("0123456789")
    if len(letters) > 3 and letters.isalpha():
        check_width(LAST_COLUMN + 1)
    if letters:
        cell.set("r", f"{letters}1")


def _is_finite_number(text: str) -> bool:
    return not isinstance(number_or_text(text), str) and "n" not in text.lower()


def _strip_fonts(item: Element) -> bool | None:
    """Leaves only the text of a string, since openpyxl rejects font values that Excel accepts.

    Returns whether it is struck through, or None if that depends on the cell's font.
    """
    item.attrib.clear()
    if len(item) == 1 and item[0].tag == _TEXT:
        return None
    item[:] = [child for child in item if child.tag in (_TEXT, _RUN)]
    states: set[bool | None] = set()
    for run in item.iterfind(_RUN):
        if run.findtext(_TEXT, "").strip():
            font = run.find(_MAIN + "rPr")
            states.add(None if font is None else is_struck_font(font))
        run.attrib.clear()
        run[:] = run.findall(_TEXT)
    return False if False in states else True if states == {True} else None


def is_struck_font(font: Element) -> bool:
    return any(local_name(part.tag) == "strike" and part.get("val", "1") in TRUE for part in font)


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    # A character beyond 16 bits is escaped as two halves.
    return unescape(text).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
