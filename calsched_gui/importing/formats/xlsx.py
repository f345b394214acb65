"""Excel's XML workbooks: .xlsx and .xlsm, transitional or strict.

openpyxl decodes the cells (see `xlsx_cells`). This module finds the parts and streams their rows
to it, which `load_workbook` cannot do within limits or with a way to cancel. It also reads the two
facts that we need of a style, since openpyxl rejects a whole workbook for one odd style value.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from openpyxl.utils.cell import range_boundaries

from calsched_gui.importing.formats.book import (
    HEAD_ROWS,
    OWN_CALC_ID,
    Book,
    Kind,
    Sheet,
    reporting_damage,
)
from calsched_gui.importing.formats.package import (
    CHUNK,
    TRUE,
    ChildStream,
    PackageReader,
    attributes,
)
from calsched_gui.importing.formats.xlsx_cells import CellReader, SharedStrings, is_struck_font
from calsched_gui.importing.grid import Area, CellStyle, Grid, GridBuilder
from calsched_gui.importing.limits import LAST_COLUMN, MOST_ROWS, check_size
from calsched_gui.model.progress import NO_PROGRESS, Progress, in_batches, stage
from calsched_gui.values.cell_types import GENERAL
from calsched_gui.values.dates import EPOCH_1900, EPOCH_1904
from calsched_gui.values.number_formats import BUILT_IN_FORMATS, format_named

_SMALLEST_ROW = len("<row><c><v>1</v></c></row>")
_VALUE_END = re.compile(rb"</(?:v|is)>")
_ROW_START = b'row r="'
_END_OF_CONTENT = re.compile(rb"</(?!c>|row>)")


class XlsxBook(Book):
    def __init__(
        self, name: str, package: PackageReader, workbook_part: str, progress: Progress
    ) -> None:
        workbook = package.tree(workbook_part, progress)
        relations = package.relations(workbook_part)
        self._package = package
        self._shared_parts = dict(relations.values())
        self._sheet_parts: dict[str, str] = {}
        sheets = []
        for entry in map(attributes, workbook.iterfind("{*}sheets/{*}sheet")):
            kind, part = relations.get(entry.get("id", ""), ("", ""))
            if kind == "worksheet":
                self._sheet_parts[entry["name"]] = part
                sheets.append(Sheet(entry["name"], entry.get("state", "visible") == "visible"))
        super().__init__(name, Kind.XLSX, sheets)
        flags = {key for part in workbook for key, value in part.items() if value in TRUE}
        self._epoch = EPOCH_1904 if "date1904" in flags else EPOCH_1900
        is_own_flag = any(e.get("calcId") == OWN_CALC_ID for e in workbook.iterfind("{*}calcPr"))
        self._awaits_calculation = "fullCalcOnLoad" in flags and not is_own_flag
        self._cells: CellReader | None = None

    def head(self, sheet: str, progress: Progress = NO_PROGRESS) -> Grid:
        sheet = self.find_sheet(sheet)
        with reporting_damage(self.name):
            return self._grids.get(sheet) or self._read(sheet, progress, HEAD_ROWS)

    def _read(self, sheet: str, progress: Progress, enough_rows: int | None = None) -> Grid:
        part = self._sheet_parts[sheet]
        if enough_rows is None:
            self._refuse_too_many_rows(part, Progress(progress.should_stop))
        cells = self._cell_reader(stage(progress, 0.0, 0.15))
        chunks = _without_empty_rows(self._package.chunks(part, stage(progress, 0.15, 1.0)))
        stream, builder, row = ChildStream(chunks, "sheetData"), GridBuilder(), -1
        for element in chain.from_iterable(stream):
            row = int(element.get("r") or row + 2) - 1
            builder.put(row, *cells.read_row(element))
            if element.get("hidden") in TRUE:
                builder.hidden_rows.add(row)
            if builder.filled_rows == enough_rows:
                break
        for merge in in_batches(stream.root.iterfind("{*}mergeCells/{*}mergeCell"), progress):
            if area := _merged_area(merge.get("ref", "")):
                builder.merged.append(area)
        return builder.grid(sheet)

    def _refuse_too_many_rows(self, part: str, progress: Progress) -> None:
        """Counting takes a fraction of the time of reading, so a refusal comes at once."""
        if self._package.size(part) < MOST_ROWS * _SMALLEST_ROW:
            return
        count, unfinished = 0, b""
        for chunk in self._package.chunks(part, progress):
            if _VALUE_END.search(chunk):
                *rows, unfinished = (unfinished[-CHUNK:] + chunk).split(b"</row>")
                count += sum(1 for row in rows if _VALUE_END.search(row))
                check_size(count)

    def _cell_reader(self, progress: Progress) -> CellReader:
        if self._cells is None:
            styles, strings = self._cell_styles(progress), self._shared_strings(progress)
            self._cells = CellReader(strings, styles, self._epoch, self._awaits_calculation)
        return self._cells

    def _shared_strings(self, progress: Progress) -> SharedStrings:
        part = self._shared_parts.get("sharedStrings", "xl/sharedStrings.xml")
        strings = SharedStrings()
        if self._has_content(part):
            for batch in ChildStream(self._package.chunks(part, progress), "sst"):
                for item in batch:
                    strings.add(item)
                check_size(0, len(strings.texts))
        return strings

    def _cell_styles(self, progress: Progress) -> list[CellStyle]:
        part = self._shared_parts.get("styles", "xl/styles.xml")
        if not self._has_content(part):
            return []
        styles = self._package.tree(part, progress)
        codes = dict(BUILT_IN_FORMATS)
        for entry in styles.iterfind("{*}numFmts/{*}numFmt"):
            codes[int(entry.attrib["numFmtId"])] = format_named(entry.get("formatCode", ""))
        fonts = enumerate(styles.iterfind("{*}fonts/*"))
        struck = {str(index) for index, font in fonts if is_struck_font(font)}
        return [
            CellStyle(codes.get(int(xf.get("numFmtId", 0)), GENERAL), xf.get("fontId") in struck)
            for xf in styles.iterfind("{*}cellXfs/{*}xf")
        ]

    def _has_content(self, part: str) -> bool:
        return part in self._package and bool(next(self._package.chunks(part), b"").strip())


def _merged_area(reference: str) -> Area | None:
    """None for whole columns (H:I) and invalid ranges: neither affects a job."""
    try:
        left, top, right, bottom = range_boundaries(reference.strip())
    except ValueError:
        return None
    if not top or not bottom:
        return None
    left, right = sorted((left or 1, right or LAST_COLUMN))
    return Area(min(top, bottom) - 1, left - 1, max(top, bottom) - 1, right - 1)


def _without_empty_rows(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Cuts out runs of numbered rows that hold only formatting, before they cost any parsing."""
    for chunk in chunks:
        first, last = chunk.find(_ROW_START), chunk.rfind(_ROW_START)
        if first < last and not _END_OF_CONTENT.search(chunk, first, last):
            chunk = chunk[:first] + chunk[last:]
        yield chunk
