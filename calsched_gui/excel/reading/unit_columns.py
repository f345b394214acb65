"""ERP exports give a value's unit in a column of its own, row by row; people, in a caption."""

import re
from itertools import chain, pairwise

from calsched_gui.excel.reading.files.book import HEAD_ROWS
from calsched_gui.excel.reading.grid import is_blank
from calsched_gui.excel.reading.pacing import paced
from calsched_gui.excel.reading.table import Table, TableColumn
from calsched_gui.excel.reading.values.display import label_text
from calsched_gui.excel.reading.values.formats import Shows, shows
from calsched_gui.excel.reading.values.roles import notation_of_cell
from calsched_gui.model.column import Notation, Role, TemperatureUnit
from calsched_gui.model.job import CellValue
from calsched_gui.model.watch import Watch

_UNIT_TITLE = re.compile(r"unit|einh|^(uom|me|ze|scale|skala|column [a-z]+|)$", re.IGNORECASE)
_FAHRENHEIT = re.compile(
    r"℉|fahrenheit|(?:[°º˚] ?|\b(?:deg(?:rees?)?|grad)\.? ?|\btemp\w*\W+(?:in )?)f\b(?!\. ?\w|-)",
    re.IGNORECASE,
)


def apply_unit_columns(table: Table, watch: Watch) -> None:
    """Moves such units into the values' number formats, where reading and editing both see them."""
    for column, beside in pairwise(table.columns):
        is_measured = column.role in (Role.TEMPERATURE, Role.DURATION)
        if is_measured and beside.role is None and _UNIT_TITLE.search(beside.title):
            formats = _unit_formats(column.role is Role.TEMPERATURE, beside, watch)
            for at, unit in paced(enumerate(beside.values), watch):
                if unit in formats and shows(column.formats[at]) is Shows.NUMBER:
                    column.formats[at] = formats[unit]


def fahrenheit_mention(table: Table) -> str | None:
    """A text that speaks of °F, near the top or the end of the sheet or in any column of units."""
    rows = table.grid.rows
    for cell in chain([table.grid.name], *rows[:HEAD_ROWS], *rows[HEAD_ROWS:][-HEAD_ROWS:]):
        if isinstance(cell, str) and _FAHRENHEIT.search(cell):
            return cell
    for column in table.columns:
        if column.role is None and column.title and _UNIT_TITLE.search(column.title):
            for text in map(label_text, dict.fromkeys(column.values)):
                if text.upper() == "F" or _FAHRENHEIT.search(text):
                    return text
    return None


def _unit_formats(of_degrees: bool, column: TableColumn, watch: Watch) -> dict[CellValue, str]:
    """A format for each unit; none if the column holds anything else, or only says °C."""
    formats, units = {}, set[object]()
    for value in set(paced(column.values, watch)):
        if not is_blank(value):
            formats[value] = f'General" {label_text(value)}"'
            named = notation_of_cell(Notation(), formats[value])
            if (unit := named.temperature_unit if of_degrees else named.duration_unit) is None:
                return {}
            units.add(unit)
    return {} if units == {TemperatureUnit.CELSIUS} else formats
