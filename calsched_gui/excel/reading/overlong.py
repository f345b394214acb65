"""Rows of a text file with more cells than the header: a remark, or a value that fell apart."""

from collections.abc import Collection

from calsched_gui.excel.reading.grid import Row, is_blank
from calsched_gui.excel.reading.header import Header
from calsched_gui.excel.reading.jobs import Faults
from calsched_gui.excel.reading.pacing import paced
from calsched_gui.excel.reading.table import Table
from calsched_gui.excel.reading.values.display import label_text
from calsched_gui.excel.reading.values.roles import is_temperature
from calsched_gui.model.column import Role
from calsched_gui.model.job import Fault, color_key
from calsched_gui.model.language import tr
from calsched_gui.model.watch import Watch

_COMMON_IN_VALUES = (",", " ", "  ", ":")


def overlong_rows(table: Table, header: Header, watch: Watch) -> Faults:
    """Else 172,5 between commas would be 172 in the color 5, and Light grey would be Light."""
    grid, width = table.grid, len(header.titles)
    if not grid.separator or not header.row:
        return {}
    if grid.separator == " ":  # A space at the end of the header opens no column.
        width = max((at + 1 for at, title in enumerate(header.titles) if title), default=0)
    overlong = {
        key: grid.rows[row]
        for key, row in paced(enumerate(table.rows), watch)
        if not all(map(is_blank, grid.rows[row][width:]))
    }
    if overlong and grid.separator not in _COMMON_IN_VALUES:
        overlong = _with_shifted_color(table, overlong, watch)
    role, cause = _cause(grid.separator)
    return {key: [Fault(_index_of(role, table), cause)] for key in paced(overlong, watch)}


def _with_shifted_color(table: Table, overlong: dict[int, Row], watch: Watch) -> dict[int, Row]:
    """Judged by the other rows. The rest merely have a remark in a column without a title."""
    column = table.columns[_index_of(Role.COLOR, table)]
    values = {value for key, value in paced(enumerate(column.values), watch) if key not in overlong}
    colors = {color_key(label_text(value)) for value in paced(values, watch)} - {""}
    are_words = bool(colors) and not any(map(is_temperature, paced(colors, watch)))
    return {
        key: cells
        for key, cells in paced(overlong.items(), watch)
        if _is_shifted(cells[column.at :], colors, are_words)
    }


def _is_shifted(from_color_on: Row, colors: Collection[str], are_words: bool) -> bool:
    own, *later = (color_key(label_text(cell)) for cell in from_color_on or (None,))
    if own in colors:
        return False
    return any(text in colors for text in later) or (are_words and is_temperature(own))


def _cause(separator: str) -> tuple[Role, str]:
    """With the role whose cell is the likeliest to be wrong."""
    if separator == ",":
        cause = tr("The row has more cells than the header. Put values with a comma in quotes.")
        return Role.TEMPERATURE, cause
    if separator == " ":
        cause = tr("The row has more cells than the header. Put values with a space in quotes.")
    else:
        cause = tr("The row has more cells than the header, so its values may have shifted.")
    return Role.COLOR, cause


def _index_of(role: Role, table: Table) -> int:
    return next(at for at, column in enumerate(table.columns) if column.role is role)
