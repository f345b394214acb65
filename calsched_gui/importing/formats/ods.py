"""OpenDocument spreadsheets, zipped or flat.

Read here and not by calamine: finding the hidden rows, merges and errors that it drops takes a
full pass over the same XML anyway.
"""

import re
from collections.abc import Iterable
from datetime import date, datetime, timedelta
from xml.etree.ElementTree import Element

from calsched_gui.importing.formats.book import Book, Kind, LoadedBook
from calsched_gui.importing.formats.package import attributes, events, local_name
from calsched_gui.importing.formats.xlsx_cells import iso_value
from calsched_gui.importing.grid import Area, GridBuilder
from calsched_gui.importing.limits import LAST_COLUMN, check_size
from calsched_gui.model.job import CellValue
from calsched_gui.values.cell_types import GENERAL, Cell, ErrorValue, Uncalculated
from calsched_gui.values.number_formats import ELAPSED, SHORT_DATE, date_format
from calsched_gui.values.numbers import whole_if_possible

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_SHOWN_NUMBER = re.compile(r'([^\d"]*?)-?(\d+(?:[., \xa0]\d+)*)([^\d"]*)')
_MOST_SPACES = 1000


def open_ods(name: str, chunks: Iterable[bytes]) -> Book:
    sheets, hidden_styles = [], set()
    builder, row, cells = GridBuilder(), 0, 0
    for event, tag, element in events(chunks, "table-row"):
        if (event, tag) == ("end", "table-row"):
            row += _add_row(builder, row, element)
        elif (event, tag) == ("end", "table"):
            visible = element.get(_TABLE + "style-name") not in hidden_styles
            sheets.append((builder.grid(element.get(_TABLE + "name", "")), visible))
            check_size(0, cells := cells + builder.cells + len(builder.rows))
            builder, row = GridBuilder(), 0
        elif (event, tag) == ("end", "style") and _hides_sheet(element):
            hidden_styles.add(attributes(element).get("name"))
    return LoadedBook(name, Kind.ODS, sheets)


def _hides_sheet(style: Element) -> bool:
    return any(child.get(_TABLE + "display") == "false" for child in style)


def _add_row(builder: GridBuilder, row: int, element: Element) -> int:
    """Returns how many rows the element stands for."""
    values: list[CellValue] = []
    formats: list[str] = []
    column = 0
    for cell in element:
        repeats = int(cell.get(_TABLE + "number-columns-repeated", 1))
        value, number_format = _cell(cell)
        if value is not None:
            if column + repeats > LAST_COLUMN:
                raise ValueError(column)
            gap = column - len(values)
            values += [None] * gap + [value] * repeats
            formats += [GENERAL] * gap + [number_format] * repeats
            down = int(cell.get(_TABLE + "number-rows-spanned", 1)) - 1
            across = int(cell.get(_TABLE + "number-columns-spanned", 1)) - 1
            if down or across:
                builder.merged.append(Area(row, column, row + down, column + across))
        column += repeats
    repeats = int(element.get(_TABLE + "number-rows-repeated", 1))
    if values:
        check_size(repeats, repeats * len(values))
        for at in range(row, row + repeats):
            builder.put(at, values, formats)
        if element.get(_TABLE + "visibility", "visible") != "visible":
            builder.hidden_rows.update(range(row, row + repeats))
    return repeats


def _cell(cell: Element) -> Cell:
    shown = "\n".join(_text_of(paragraph) for paragraph in cell.findall(_TEXT + "p"))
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
    """An Excel format that keeps what the cell's text adds: zeros in front, a unit, percent."""
    if not (match := _SHOWN_NUMBER.fullmatch(shown)):
        return GENERAL
    before, digits, after = match.groups()
    if after.strip() == "%":
        decimals = len(re.sub(r"^\d+[.,]?", "", digits))
        return f"0.{'0' * decimals}%" if decimals else "0%"
    number = "0" * len(digits) if re.fullmatch(r"0\d+", digits) else GENERAL
    return "".join([f'"{before}"' if before else "", number, f'"{after}"' if after else ""])
