"""One sheet as plain values, whatever kind of file it came from."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calsched_gui.importing.limits import LAST_ROW, check_size, check_width
from calsched_gui.model.job import CellValue
from calsched_gui.model.language import tr
from calsched_gui.values.cell_types import GENERAL

Row = tuple[CellValue, ...]

_NEARLY_ALL = 0.7
"""A row still counts as struck through with a plain remark such as "canceled" beside it."""


class CellStyle(NamedTuple):
    number_format: str = GENERAL
    is_struck: bool = False


PLAIN = CellStyle()


class Area(NamedTuple):
    """A range of cells, counted from 0, both ends included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True)
class Grid:
    """Rows and columns are counted from 0, which is cell A1."""

    name: str
    """The sheet's name; empty for text, which has no sheets."""
    rows: Sequence[Row]
    """Of any length. An empty cell is None."""
    formats: Sequence[tuple[str, ...]] = ()
    """The number formats, laid out like `rows`. What is left out is General."""
    hidden_rows: frozenset[int] = frozenset()
    merged: tuple[Area, ...] = ()
    typed: bool = True
    """False for text formats, whose numbers and dates have yet to be parsed."""
    separator: str = ""
    encoding: str | None = None
    notes: tuple[str, ...] = ()
    struck_rows: frozenset[int] = frozenset()
    """Rows in which all or nearly all filled cells are struck through."""

    def value(self, row: int, column: int) -> CellValue:
        cells = self.rows[row] if row < len(self.rows) else ()
        return cells[column] if column < len(cells) else None

    def number_format(self, row: int, column: int) -> str:
        formats = self.formats[row] if row < len(self.formats) else ()
        return formats[column] if column < len(formats) else GENERAL

    def place(self, row: int, column: int) -> str:
        """Where a cell is, for the start of a message."""
        cell = f"{column_letter(column)}{row + 1}"
        if self.name:
            return tr("Sheet “{sheet}”, cell {cell}").format(sheet=self.name, cell=cell)
        return tr("Cell {cell}").format(cell=cell)


class GridBuilder:
    """Collects a sheet's rows within the limits, sharing equal rows of formats."""

    def __init__(self) -> None:
        self.rows: list[Row] = []
        self.formats: list[tuple[str, ...]] = []
        self.hidden_rows: set[int] = set()
        self.struck_rows: set[int] = set()
        self.merged: list[Area] = []
        self.filled_rows = 0
        self.cells = 0
        self._shared: dict[tuple[str, ...], tuple[str, ...]] = {}

    def put(
        self, row: int, values: list[CellValue], formats: Sequence[str] = (), struck_cells: int = 0
    ) -> None:
        """Raises ValueError for a row number outside Excel's range."""
        while values and values[-1] is None:
            values.pop()
        if not values:
            return
        check_width(len(values))
        self.filled_rows += 1
        self.cells += len(values)
        check_size(self.filled_rows, self.cells)
        if not 0 <= row < LAST_ROW:
            raise ValueError(row)
        if (missing := row + 1 - len(self.rows)) > 0:
            self.rows += [()] * missing
            self.formats += [()] * missing
        self.rows[row] = tuple(values)
        if struck_cells and struck_cells >= _NEARLY_ALL * (len(values) - values.count(None)):
            self.struck_rows.add(row)
        key = tuple(formats)
        self.formats[row] = self._shared.setdefault(key, key)

    def grid(self, name: str, typed: bool = True) -> Grid:
        hidden, merged = frozenset(self.hidden_rows), tuple(self.merged)
        return Grid(
            name,
            self.rows,
            self.formats,
            hidden,
            merged,
            typed,
            struck_rows=frozenset(self.struck_rows),
        )


def place_cell(
    values: list[CellValue], formats: list[str], at: int, value: CellValue, number_format: str
) -> None:
    """Stores a cell in column `at` of a row, padding the row as needed."""
    if value is not None:
        check_width(at + 1)
        missing = at + 1 - len(values)
        values += [None] * missing
        formats += [GENERAL] * missing
        values[at], formats[at] = value, number_format


def column_letter(column: int) -> str:
    rest, last = divmod(column, 26)
    return (column_letter(rest - 1) if rest else "") + chr(ord("A") + last)


def column_index(letters: str) -> int:
    """The inverse of `column_letter`. Raises ValueError for anything but one to three letters."""
    if not (letters.isascii() and letters.isalpha() and len(letters) <= 3):
        raise ValueError(letters)
    index = 0
    for letter in letters.upper():
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1
