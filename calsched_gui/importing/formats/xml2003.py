"""Excel 2003 XML (SpreadsheetML), which ERP systems like to export under the name .xls."""

from collections.abc import Iterable, Mapping
from xml.etree.ElementTree import Element

from calsched_gui.importing.formats.book import Book, Kind, LoadedBook
from calsched_gui.importing.formats.package import attributes, events, local_name
from calsched_gui.importing.formats.xlsx_cells import iso_value, place_cell
from calsched_gui.importing.grid import Area, GridBuilder
from calsched_gui.importing.limits import LAST_COLUMN, check_size
from calsched_gui.model.job import CellValue
from calsched_gui.values.cell_types import GENERAL, ErrorValue, Uncalculated
from calsched_gui.values.dates import EPOCH_1900
from calsched_gui.values.number_formats import BUILT_IN_FORMATS, format_named, serial_reader
from calsched_gui.values.numbers import whole_if_possible

_NAMED_FORMATS = {
    name: BUILT_IN_FORMATS[number]
    for number, names in {
        0: ("General Number", "Yes/No", "True/False", "On/Off"),
        2: ("Fixed",),
        4: ("Standard", "Currency", "Euro Currency"),
        10: ("Percent",),
        11: ("Scientific",),
        14: ("Short Date", "Medium Date", "Long Date"),
        20: ("Short Time", "Medium Time"),
        21: ("Long Time",),
        22: ("General Date",),
    }.items()
    for name in names
}


def open_xml2003(name: str, chunks: Iterable[bytes]) -> Book:
    sheets = []
    styles: dict[str, str] = {}
    builder, row, cells = GridBuilder(), -1, 0
    for event, tag, element in events(chunks, "Row"):
        if event == "start":
            continue
        if tag == "Row":
            row = int(attributes(element).get("Index", row + 2)) - 1
            _add_row(builder, row, element, styles)
            row += int(attributes(element).get("Span", 0))
        elif tag == "Style":
            styles[attributes(element).get("ID", "")] = _number_format(element, styles)
        elif tag == "Worksheet":
            visible = element.find("{*}WorksheetOptions/{*}Visible") is None
            sheets.append((builder.grid(attributes(element).get("Name", "")), visible))
            check_size(0, cells := cells + builder.cells + len(builder.rows))
            builder, row = GridBuilder(), -1
    return LoadedBook(name, Kind.TEXT, sheets)


def _number_format(style: Element, styles: Mapping[str, str]) -> str:
    for entry in style.iterfind("{*}NumberFormat"):
        code = attributes(entry).get("Format", GENERAL)
        return _NAMED_FORMATS.get(code) or format_named(code)
    return styles.get(attributes(style).get("Parent", ""), GENERAL)


def _add_row(builder: GridBuilder, row: int, element: Element, styles: Mapping[str, str]) -> None:
    values: list[CellValue] = []
    formats: list[str] = []
    column = -1
    for cell in element:
        given = attributes(cell)
        column = int(given.get("Index", column + 2)) - 1
        if not 0 <= column < LAST_COLUMN:
            raise ValueError(column)
        number_format = styles.get(given.get("StyleID", ""), GENERAL)
        place_cell(values, formats, column, _value(cell, number_format), number_format)
        down, across = int(given.get("MergeDown", 0)), int(given.get("MergeAcross", 0))
        if down or across:
            builder.merged.append(Area(row, column, row + down, column + across))
        column += across
    builder.put(row, values, formats)
    if attributes(element).get("Hidden") == "1":
        builder.hidden_rows.add(row)


def _value(cell: Element, number_format: str) -> CellValue:
    data = next((child for child in cell if local_name(child.tag) == "Data"), None)
    text = "" if data is None else "".join(data.itertext())
    kind = None if data is None else attributes(data).get("Type")
    if not text:
        formula = attributes(cell).get("Formula")
        return Uncalculated(formula) if formula and kind != "String" else None
    match kind:
        case "Number":
            return _number(text, number_format)
        case "DateTime":
            return iso_value(text, number_format)
        case "Boolean":
            return text.strip() == "1"
        case "Error":
            return ErrorValue(text)
    return text


def _number(text: str, number_format: str) -> CellValue:
    try:
        number = whole_if_possible(float(text))
    except ValueError:
        return text
    read_serial = serial_reader(number_format, EPOCH_1900)
    return read_serial(number) if read_serial else number
