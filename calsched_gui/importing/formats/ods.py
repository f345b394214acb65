"""OpenDocument spreadsheets, zipped or flat.

calamine drops hidden rows, merges, errors and styles, and cannot be canceled. Finding those takes a
full pass over the XML, so the values are read in the same pass.
"""

import re
from collections.abc import Iterable
from datetime import date, datetime, timedelta
from xml.etree.ElementTree import Element

from calsched_gui.importing.formats.book import Book, Kind, LoadedBook, Sheet
from calsched_gui.importing.formats.package import attributes, events, local_name
from calsched_gui.importing.formats.xml_values import iso_value
from calsched_gui.importing.grid import Area, GridBuilder
from calsched_gui.importing.limits import LAST_COLUMN, check_size, check_width
from calsched_gui.model.job import CellValue
from calsched_gui.values.cell_types import GENERAL, Cell, ErrorValue, Uncalculated
from calsched_gui.values.number_formats import ELAPSED, SHORT_DATE, date_format
from calsched_gui.values.numbers import whole_if_possible

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_DEFAULT_STYLE = _TABLE + "default-cell-style-name"
_SHOWN_NUMBER = re.compile(r'([^\d"]*?)-?(\d+(?:[., \xa0]\d+)*)([^\d"]*)')
_MOST_SPACES = 1000


class _Styles:
    """Which styles hide a sheet or strike text through."""

    def __init__(self) -> None:
        self.hidden: set[str | None] = set()
        self.struck: set[str | None] = set()
        self.column_defaults: list[str | None] = []

    def add(self, style: Element) -> None:
        own = attributes(style)
        properties = {name: value for child in style for name, value in attributes(child).items()}
        if any(child.get(_TABLE + "display") == "false" for child in style):
            self.hidden.add(own.get("name", ""))
        inherited = "solid" if own.get("parent-style-name") in self.struck else "none"
        if properties.get("text-line-through-style", inherited) != "none":
            self.struck.add(own.get("name", ""))

    def add_column(self, column: Element) -> None:
        repeats = column.get(_TABLE + "number-columns-repeated", "1")
        room = LAST_COLUMN - len(self.column_defaults)
        count = min(int(repeats), room) if repeats.isdecimal() else 1
        self.column_defaults += [column.get(_DEFAULT_STYLE)] * count

    def is_struck(self, cell: Element, row: Element, column: int) -> bool:
        name = cell.get(_TABLE + "style-name") or row.get(_DEFAULT_STYLE)
        if name is None and column < len(self.column_defaults):
            name = self.column_defaults[column]
        if name in self.struck:
            return True
        spans = cell.iterfind(f"{_TEXT}p/{_TEXT}span")
        struck = [_text_of(span) for span in spans if span.get(_TEXT + "style-name") in self.struck]
        return bool(struck) and "".join(struck).split() == _shown_text(cell).split()


def open_ods(name: str, chunks: Iterable[bytes]) -> Book:
    sheets, styles = [], _Styles()
    builder, row, cells, is_damaged = GridBuilder(), 0, 0, False
    for event, tag, element in events(chunks, "table-row"):
        if event == "start":
            continue
        if tag == "table-row":
            try:
                row += _add_row(builder, row, element, styles)
            except (ValueError, KeyError):
                is_damaged = True
        elif tag == "table":
            visible = element.get(_TABLE + "style-name") not in styles.hidden
            sheet = Sheet(element.get(_TABLE + "name", ""), visible)
            sheets.append((sheet, None if is_damaged else builder.grid(sheet.name)))
            check_size(0, cells := cells + builder.cells + len(builder.rows))
            builder, row, is_damaged, styles.column_defaults = GridBuilder(), 0, False, []
        elif tag == "table-column":
            styles.add_column(element)
        elif tag == "style":
            styles.add(element)
    return LoadedBook(name, Kind.ODS, sheets)


def _add_row(builder: GridBuilder, row: int, element: Element, styles: _Styles) -> int:
    """Returns how many rows the element stands for."""
    values: list[CellValue] = []
    formats: list[str] = []
    column = struck_cells = 0
    for cell in element:
        repeats = _count(cell, "number-columns-repeated")
        value, number_format = _cell(cell)
        if value is not None:
            check_width(column + repeats)
            gap = column - len(values)
            values += [None] * gap + [value] * repeats
            formats += [GENERAL] * gap + [number_format] * repeats
            if styles.struck and styles.is_struck(cell, element, column):
                struck_cells += repeats
        down = _count(cell, "number-rows-spanned") - 1
        across = _count(cell, "number-columns-spanned") - 1
        if down or across:
            builder.merged.append(Area(row, column, row + down, column + across))
        column += repeats
    repeats = _count(element, "number-rows-repeated")
    if values:
        check_size(repeats, repeats * len(values))
        for at in range(row, row + repeats):
            builder.put(at, values, formats, struck_cells)
        if element.get(_TABLE + "visibility", "visible") != "visible":
            builder.hidden_rows.update(range(row, row + repeats))
    return repeats


def _count(element: Element, attribute: str) -> int:
    return max(int(element.get(_TABLE + attribute, 1)), 1)


def _shown_text(cell: Element) -> str:
    return "\n".join(_text_of(paragraph) for paragraph in cell.findall(_TEXT + "p"))


def _cell(cell: Element) -> Cell:
    shown = _shown_text(cell)
    if cell.get(_CALC_TYPE) == "error":
        return ErrorValue(shown), GENERAL
    match cell.get(_OFFICE + "value-type"):
        case "float" | "currency" | "percentage":
            return whole_if_possible(float(cell.attrib[_OFFICE + "value"])), _format_showing(shown)
        case "date":
            day = iso_value(cell.attrib[_OFFICE + "date-value"], SHORT_DATE)
            if isinstance(day, date) and not isinstance(day, datetime) and ":" in shown:
                day = datetime(day.year, day.month, day.day)
            return day, date_format(day) if isinstance(day, date) else GENERAL
        case "time":
            span = iso_value(cell.attrib[_OFFICE + "time-value"], ELAPSED)
            has_seconds = isinstance(span, timedelta) and span.seconds % 60
            return span, "[h]:mm:ss" if has_seconds else ELAPSED
        case "boolean":
            return cell.get(_OFFICE + "boolean-value") == "true", GENERAL
        case None if not len(cell) and (formula := cell.get(_TABLE + "formula")):
            return Uncalculated(formula.removeprefix("of:")), GENERAL
    return cell.get(_OFFICE + "string-value") or shown or None, GENERAL


def _text_of(element: Element, depth: int = 0) -> str:
    pieces = [element.text or ""]
    for child in element if depth < 20 else ():
        spaces = " " * min(int(child.get(_TEXT + "c", 1)), _MOST_SPACES)
        special = {"s": spaces, "tab": "\t", "line-break": "\n"}.get(local_name(child.tag))
        pieces += [special or _text_of(child, depth + 1), child.tail or ""]
    return "".join(pieces)


def _format_showing(shown: str) -> str:
    """An Excel format that keeps what the cell's text adds: leading zeros, a unit, percent."""
    if not (match := _SHOWN_NUMBER.fullmatch(shown)):
        return GENERAL
    before, digits, after = match.groups()
    if after.strip() == "%":
        decimals = len(re.sub(r"^\d+[.,]?", "", digits))
        return f"0.{'0' * decimals}%" if decimals else "0%"
    number = "0" * len(digits) if re.fullmatch(r"0\d+", digits) else GENERAL
    return "".join([f'"{before}"' if before else "", number, f'"{after}"' if after else ""])
