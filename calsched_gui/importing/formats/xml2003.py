"""Excel 2003 XML (SpreadsheetML), which ERP systems like to export under the name .xls.

Neither openpyxl nor calamine reads this format.
"""

from collections.abc import Iterable, Mapping
from xml.etree.ElementTree import Element

from calsched_gui.importing.formats.book import Book, Kind, LoadedBook, Sheet
from calsched_gui.importing.formats.package import TRUE, attributes, events, local_name
from calsched_gui.importing.formats.xml_values import iso_value, number_or_text
from calsched_gui.importing.grid import PLAIN, Area, CellStyle, GridBuilder, place_cell
from calsched_gui.importing.limits import check_size
from calsched_gui.model.job import CellValue
from calsched_gui.values.cell_types import GENERAL, ErrorValue, Uncalculated
from calsched_gui.values.dates import EPOCH_1900
from calsched_gui.values.number_formats import BUILT_IN_FORMATS, format_named, serial_reader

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
    styles: dict[str, CellStyle] = {}
    builder, row, cells, is_damaged = GridBuilder(), -1, 0, False
    for event, tag, element in events(chunks, "Row"):
        if event == "start":
            continue
        if tag == "Row":
            try:
                row = int(attributes(element).get("Index", row + 2)) - 1
                _add_row(builder, row, element, styles)
                row += int(attributes(element).get("Span", 0))
            except ValueError:
                is_damaged = True
        elif tag == "Style":
            styles[attributes(element).get("ID", "")] = _style(element, styles)
        elif tag == "Worksheet":
            visible = element.find("{*}WorksheetOptions/{*}Visible") is None
            sheet = Sheet(attributes(element).get("Name", ""), visible)
            sheets.append((sheet, None if is_damaged else builder.grid(sheet.name)))
            check_size(0, cells := cells + builder.cells + len(builder.rows))
            builder, row, is_damaged = GridBuilder(), -1, False
    return LoadedBook(name, Kind.TEXT, sheets)


def _style(style: Element, styles: Mapping[str, CellStyle]) -> CellStyle:
    number_format, is_struck = styles.get(attributes(style).get("Parent", ""), PLAIN)
    if (entry := style.find("{*}NumberFormat")) is not None:
        code = attributes(entry).get("Format", GENERAL)
        number_format = _NAMED_FORMATS.get(code) or format_named(code)
    if (font := style.find("{*}Font")) is not None:
        is_struck = attributes(font).get("StrikeThrough") in TRUE
    return CellStyle(number_format, is_struck)


def _add_row(
    builder: GridBuilder, row: int, element: Element, styles: Mapping[str, CellStyle]
) -> None:
    values: list[CellValue] = []
    formats: list[str] = []
    column, struck_cells = -1, 0
    row_is_struck = styles.get(attributes(element).get("StyleID", ""), PLAIN).is_struck
    for cell in element:
        given = attributes(cell)
        column = int(given.get("Index", column + 2)) - 1
        if column < 0:
            raise ValueError(column)
        style = styles.get(given.get("StyleID", ""), CellStyle(is_struck=row_is_struck))
        value = _value(cell, style.number_format)
        place_cell(values, formats, column, value, style.number_format)
        if value is not None and (style.is_struck or _has_struck_text(cell, value)):
            struck_cells += 1
        down, across = (max(int(given.get(key, 0)), 0) for key in ("MergeDown", "MergeAcross"))
        if down or across:
            builder.merged.append(Area(row, column, row + down, column + across))
        column += across
    builder.put(row, values, formats, struck_cells)
    if attributes(element).get("Hidden") == "1":
        builder.hidden_rows.add(row)


def _has_struck_text(cell: Element, value: CellValue) -> bool:
    if not (len(cell) and len(cell[0])):
        return False
    struck = "".join(text for run in cell[0].iterfind(".//{*}S") for text in run.itertext())
    return struck.split() == str(value).split()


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
    if isinstance(number := number_or_text(text), str):
        return text
    read_serial = serial_reader(number_format, EPOCH_1900)
    return read_serial(number) if read_serial else number
