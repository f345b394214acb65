"""The jobs' rows of a sheet, turned into columns."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import TypeVar

from calsched_gui.importing.grid import Grid
from calsched_gui.importing.limits import check_size
from calsched_gui.importing.mapping import ColumnMapping
from calsched_gui.model.job import CellValue
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.model.role import Role
from calsched_gui.values.cell_types import GENERAL, Cell, is_blank
from calsched_gui.values.display import cell_text

T = TypeVar("T")

_BATCH = 2000


@dataclass
class FileColumn:
    at: int
    """Its place on the sheet; 0 is column A."""
    title: str
    role: Role | None
    values: list[CellValue]
    formats: list[str]

    def cells(self, progress: Progress) -> Iterator[Cell]:
        """Usable as keys: TRUE comes as text, since True == 1 in Python."""
        values: Iterable[CellValue] = self.values
        if bool in map(type, in_batches(values, progress)):
            values = (cell_text(value) if isinstance(value, bool) else value for value in values)
        return zip(in_batches(values, progress), self.formats, strict=True)


@dataclass
class JobTable:
    grid: Grid
    rows: Sequence[int]
    """Each job's row in the grid."""
    columns: list[FileColumn]
    """All that have a title, a role or a value."""


def cut_table(
    grid: Grid, mapping: ColumnMapping, rows: Sequence[int], progress: Progress
) -> JobTable:
    roles = {column: role for role, column in mapping.columns.items()}
    used = {at for at, title in enumerate(mapping.header.titles) if title} | roles.keys()
    covered = next(at for at in range(len(used) + 1) if at not in used)
    for row in in_batches(rows, progress):
        if len(cells := grid.rows[row]) > covered:
            rest = range(covered, len(cells))
            used.update(at for at in rest if at not in used and not is_blank(cells[at]))
    check_size(len(rows), len(rows) * len(used))
    columns = [
        FileColumn(at, mapping.header.title(at), roles.get(at), [], []) for at in sorted(used)
    ]
    for start in range(0, len(rows), _BATCH):
        progress.check(start / len(rows))
        batch = rows[start : start + _BATCH]
        values: list[Sequence[CellValue]] = _transposed(grid.rows, batch, sorted(used), None)
        formats = _transposed(grid.formats, batch, sorted(used), GENERAL)
        for column, its_values, its_formats in zip(columns, values, formats, strict=True):
            column.values += its_values
            column.formats += its_formats
    return JobTable(grid, rows, columns)


def _transposed(
    source: Sequence[Sequence[T]], rows: Sequence[int], columns: list[int], filler: T
) -> list[Sequence[T]]:
    lines = [source[row] if row < len(source) else () for row in rows]
    if max(map(len, lines)) > 2 * len(columns) + 10:  # A stray cell far to the right.
        return [[line[at] if at < len(line) else filler for line in lines] for at in columns]
    turned = list(zip_longest(*lines, fillvalue=filler))
    return [turned[at] if at < len(turned) else [filler] * len(rows) for at in columns]
