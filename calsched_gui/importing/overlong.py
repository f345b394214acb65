"""Rows of a text file with more cells than the header: a remark, or a value that was split."""

from collections.abc import Collection

from calsched_gui.importing.grid import Row
from calsched_gui.importing.header import Header
from calsched_gui.importing.job_table import JobTable
from calsched_gui.importing.jobs import CellErrors
from calsched_gui.model.job import CellError, normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.model.role import Role
from calsched_gui.values.cell_types import is_blank
from calsched_gui.values.display import label_text
from calsched_gui.values.parse_cell import is_temperature

_COMMON_IN_VALUES = (",", " ", "  ", ":")


def overlong_rows(table: JobTable, header: Header, progress: Progress) -> CellErrors:
    """Unchecked, 172,5 between commas would be 172 in the color 5, and Light grey only Light."""
    grid, width = table.grid, len(header.titles)
    if not grid.separator or not header.row:
        return {}
    if grid.separator == " ":  # A space at the end of the header opens no column.
        width = max((at + 1 for at, title in enumerate(header.titles) if title), default=0)
    overlong = {
        key: grid.rows[row]
        for key, row in in_batches(enumerate(table.rows), progress)
        if not all(map(is_blank, grid.rows[row][width:]))
    }
    if overlong and grid.separator not in _COMMON_IN_VALUES:
        overlong = _with_shifted_color(table, overlong, progress)
    role, cause = _cause(grid.separator)
    return {
        key: [CellError(_index_of(role, table), cause)] for key in in_batches(overlong, progress)
    }


def _with_shifted_color(
    table: JobTable, overlong: dict[int, Row], progress: Progress
) -> dict[int, Row]:
    """The rows whose color has moved to the right. The rest have a remark in an extra column."""
    column = table.columns[_index_of(Role.COLOR, table)]
    values = {
        value
        for key, value in in_batches(enumerate(column.values), progress)
        if key not in overlong
    }
    colors = {normalize_text(label_text(value)) for value in in_batches(values, progress)} - {""}
    are_words = bool(colors) and not any(map(is_temperature, in_batches(colors, progress)))
    return {
        key: cells
        for key, cells in in_batches(overlong.items(), progress)
        if _is_shifted(cells[column.at :], colors, are_words)
    }


def _is_shifted(from_color_on: Row, colors: Collection[str], are_words: bool) -> bool:
    own, *later = (normalize_text(label_text(cell)) for cell in from_color_on or (None,))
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


def _index_of(role: Role, table: JobTable) -> int:
    return next(at for at, column in enumerate(table.columns) if column.role is role)
