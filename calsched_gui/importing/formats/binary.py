"""The binary workbooks, .xls and .xlsb: values from calamine, the rest from our own scan.

calamine drops number formats, fonts, hidden rows and errors. It also allocates a sheet's whole
rectangle and aborts the process if that fails, so the scan checks the size before calamine starts.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date, datetime, time
from io import BytesIO

from calsched_gui.importing.formats.book import Book, Kind, Sheet, damaged
from calsched_gui.importing.grid import Area, CellStyle, Grid, GridBuilder
from calsched_gui.importing.limits import LAST_COLUMN, LAST_ROW, check_size
from calsched_gui.model.job import CellValue
from calsched_gui.model.progress import Progress, in_batches, stage
from calsched_gui.values.cell_types import GENERAL, ErrorValue
from calsched_gui.values.dates import EPOCH_1904
from calsched_gui.values.number_formats import Shows, shows
from calsched_gui.values.numbers import whole_if_possible

_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}


@dataclass
class SheetScan:
    """What calamine does not report about a sheet."""

    formats: dict[int, dict[int, str]] = field(default_factory=dict)
    errors: dict[int, dict[int, ErrorValue]] = field(default_factory=dict)
    """Both by row, then by column."""
    struck_cells: Counter[int] = field(default_factory=Counter)
    """By row."""
    hidden_rows: set[int] = field(default_factory=set)
    merged: list[Area] = field(default_factory=list)
    height: int = 0
    width: int = 0

    def add_cell(self, row: int, column: int, style: CellStyle) -> None:
        if row >= self.height or column >= self.width:
            if row >= LAST_ROW or column >= LAST_COLUMN:
                raise ValueError(row, column)
            self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)
            check_size(0, self.height * self.width)
        if style.number_format != GENERAL:
            self.formats.setdefault(row, {})[column] = style.number_format
        if style.is_struck:
            self.struck_cells[row] += 1

    def add_error(self, row: int, column: int, code: int) -> None:
        self.errors.setdefault(row, {})[column] = ErrorValue(_ERRORS.get(code, "#N/A"))


class BinaryBook(Book):
    def __init__(
        self,
        name: str,
        kind: Kind,
        content: bytes,
        scans: Mapping[int, Callable[[Progress], SheetScan]],
    ) -> None:
        """`scans` has a function that scans each worksheet, by its index among all sheets."""
        from python_calamine import CalamineWorkbook, SheetVisibleEnum

        with _reporting_failure(name):
            self._workbook: CalamineWorkbook = CalamineWorkbook.from_filelike(BytesIO(content))
        listed = self._workbook.sheets_metadata
        self._scans = {listed[at].name: scan for at, scan in scans.items()}
        sheets = [
            Sheet(listed[at].name, listed[at].visible == SheetVisibleEnum.Visible) for at in scans
        ]
        super().__init__(name, kind, sheets)

    def _read(self, sheet: str, progress: Progress) -> Grid:
        scan, builder = self._scans[sheet](Progress(progress.should_stop)), GridBuilder()
        progress.check(0.0)
        rows = enumerate(self._rows(sheet))
        for row, values in in_batches(rows, stage(progress, 0.3, 1.0), scan.height):
            formats = [GENERAL] * len(values)
            for at, number_format in scan.formats.get(row, {}).items():
                if at < len(values):
                    values[at], formats[at] = _as_shown(values[at], number_format), number_format
            for at, error in scan.errors.get(row, {}).items():
                values += [None] * (at + 1 - len(values))
                values[at] = error
            builder.put(row, values, formats, scan.struck_cells[row])
        builder.hidden_rows, builder.merged = scan.hidden_rows, scan.merged
        return builder.grid(sheet)

    def _rows(self, sheet: str) -> Iterator[list[CellValue]]:
        with _reporting_failure(self.name):
            source = self._workbook.get_sheet_by_name(sheet)
            # calamine's rows start at the sheet's first row, but at the first column in use.
            margin: list[CellValue] = [None] * (source.start or (0, 0))[1]
            for cells in source.iter_rows() if source.start else ():
                # One stray cell far from the list brings millions of empty ones.
                is_empty = cells.count("") == len(cells)
                yield [] if is_empty else margin + [_plain(cell) for cell in cells]


@contextmanager
def _reporting_failure(name: str) -> Iterator[None]:
    from python_calamine import CalamineError

    try:
        yield
    except BaseException as error:
        # A panic in Rust arrives as a BaseException of a class that cannot be imported.
        if isinstance(error, CalamineError | OSError) or type(error).__name__ == "PanicException":
            raise damaged(name) from error
        raise


def _plain(cell: CellValue) -> CellValue:
    if isinstance(cell, float):
        return whole_if_possible(cell)
    return None if cell == "" else cell


def _as_shown(value: CellValue, number_format: str) -> CellValue:
    """calamine ignores the format: it turns 27 hours into a date, and drops a time of 0:00."""
    kind = shows(number_format)
    if not isinstance(value, date) or kind not in (Shows.TIME, Shows.DATE_AND_TIME):
        return value
    moment = value if isinstance(value, datetime) else datetime.combine(value, time())
    if kind is Shows.DATE_AND_TIME:
        return moment
    return moment - (EPOCH_1904 if moment.year == 1904 else datetime(1899, 12, 31))
