"""Cells that are merged over several rows: a value that jobs share, or one job on two rows."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from calsched_gui.importing.grid import Grid
from calsched_gui.importing.limits import check_size
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.model.role import REQUIRED_ROLES, Role
from calsched_gui.values.cell_types import GENERAL, Cell, is_blank
from calsched_gui.values.display import cell_text


@dataclass
class MergedRows:
    grid: Grid
    """With the value of a merged cell in each of its rows."""
    filled: dict[int, dict[int, int]] = field(default_factory=dict)
    """For each row and column that was filled, the row that the value came from."""

    def first_row_of_job(self, row: int, columns: Mapping[Role, int]) -> int | None:
        """If `row` only continues a job, the row where that job begins."""
        filled = self.filled.get(row, {})
        own = (self.grid.value(row, at) for at in columns.values() if at not in filled)
        if not filled or not all(map(is_blank, own)):
            return None
        if Role.JOB in columns:
            return filled.get(columns[Role.JOB], filled.get(columns[Role.TEMPERATURE]))
        # Without numbers, two jobs may share a merged temperature and color.
        return max(filled.values()) if len(filled) > len(REQUIRED_ROLES) else None

    def join(self, row: int, first: int) -> None:
        """Adds the row's own cells, such as a second remark, to those of the job's first row."""
        for at, value in enumerate(self.grid.rows[row]):
            cell = value, self.grid.number_format(row, at)
            above = self.grid.value(first, at), self.grid.number_format(first, at)
            if not (is_blank(value) or at in self.filled[row] or value == above[0]):
                joined = f"{cell_text(*above)}; {cell_text(*cell)}", GENERAL
                _put(self.grid, first, at, cell if is_blank(above[0]) else joined)


def fill_merged_cells(grid: Grid, start: int, progress: Progress) -> MergedRows:
    """From row `start` on. `grid` itself stays as it is."""
    areas = [area for area in grid.merged if start <= area.top < area.bottom]
    if not areas:
        return MergedRows(grid)
    rows = list(grid.rows)
    formats = [*grid.formats, *[()] * (len(rows) - len(grid.formats))]
    merged, cells = MergedRows(replace(grid, rows=rows, formats=formats)), 0
    for top, left, bottom, _ in in_batches(areas, progress):
        if (value := grid.value(top, left)) is None:
            continue
        for row in in_batches(range(top + 1, min(bottom + 1, len(rows))), progress):
            check_size(0, cells := cells + max(1, left + 1 - len(rows[row])))
            if rows[row]:
                _put(merged.grid, row, left, (value, grid.number_format(top, left)))
                merged.filled.setdefault(row, {})[left] = top
    return merged


def _put(grid: Grid, row: int, column: int, cell: Cell) -> None:
    assert isinstance(grid.rows, list)
    assert isinstance(grid.formats, list)
    width = max(len(grid.rows[row]), column + 1)
    values = [grid.value(row, at) for at in range(width)]
    formats = [grid.number_format(row, at) for at in range(width)]
    values[column], formats[column] = cell
    grid.rows[row], grid.formats[row] = tuple(values), tuple(formats)
