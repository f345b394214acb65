"""Units that stand outside the title: in a column of their own, or in a caption."""

import re
from itertools import chain, pairwise

from calsched_gui.importing.formats.book import HEAD_ROWS
from calsched_gui.importing.job_table import FileColumn, JobTable
from calsched_gui.model.column import Notation, TemperatureUnit
from calsched_gui.model.job import CellValue
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.model.role import Role
from calsched_gui.values.cell_types import is_blank
from calsched_gui.values.display import label_text
from calsched_gui.values.number_formats import Shows, shows
from calsched_gui.values.parse_cell import notation_of_cell

_UNIT_TITLE = re.compile(r"unit|einh|^(uom|me|ze|scale|skala|column [a-z]+|)$", re.IGNORECASE)
_FAHRENHEIT = re.compile(
    r"℉|fahrenheit|(?:[°º˚] ?|\b(?:deg(?:rees?)?|grad)\.? ?|\btemp\w*\W+(?:in )?)f\b(?!\. ?\w|-)",
    re.IGNORECASE,
)


def apply_unit_columns(table: JobTable, progress: Progress) -> None:
    """Moves such units into the values' number formats, where reading and editing both see them."""
    for column, beside in pairwise(table.columns):
        is_measured = column.role is not None and column.role.kind.has_unit
        if is_measured and beside.role is None and _UNIT_TITLE.search(beside.title):
            formats = _unit_formats(column.role is Role.TEMPERATURE, beside, progress)
            for at, unit in in_batches(enumerate(beside.values), progress):
                if unit in formats and shows(column.formats[at]) is Shows.NUMBER:
                    column.formats[at] = formats[unit]


def fahrenheit_mention(table: JobTable) -> str | None:
    """A text that mentions °F, near the top or the end of the sheet or in any column of units."""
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


def _unit_formats(of_degrees: bool, column: FileColumn, progress: Progress) -> dict[CellValue, str]:
    """A format for each unit; none if the column holds anything else, or only says °C."""
    formats, units = {}, set[object]()
    for value in set(in_batches(column.values, progress)):
        if not is_blank(value):
            formats[value] = f'General" {label_text(value)}"'
            named = notation_of_cell(Notation(), formats[value])
            if (unit := named.temperature_unit if of_degrees else named.duration_unit) is None:
                return {}
            units.add(unit)
    return {} if units == {TemperatureUnit.CELSIUS} else formats
