"""Excel's XML workbooks: .xlsx and .xlsm, transitional or strict.

They have a reader of our own, since each library misses a need. openpyxl takes several times as
long. calamine is fast, but cannot be stopped and drops number formats, hidden rows and errors;
with a second pass over the XML for those, it is no faster than this one pass.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from calsched_gui.importing.formats.book import HEAD_ROWS, Book, Kind, Sheet, reporting_damage
from calsched_gui.importing.formats.package import CHUNK, ChildStream, PackageReader, attributes
from calsched_gui.importing.formats.xlsx_cells import CellReader, area_of, string_in
from calsched_gui.importing.grid import Grid, GridBuilder
from calsched_gui.importing.limits import MOST_ROWS, check_size
from calsched_gui.model.progress import NO_PROGRESS, Progress, in_batches, stage
from calsched_gui.values.cell_types import GENERAL
from calsched_gui.values.dates import EPOCH_1900, EPOCH_1904
from calsched_gui.values.number_formats import BUILT_IN_FORMATS, format_named

_TRUE = ("1", "true")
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
        flags = {key for part in workbook for key, value in part.items() if value in _TRUE}
        self._epoch = EPOCH_1904 if "date1904" in flags else EPOCH_1900
        self._awaits_calculation = "fullCalcOnLoad" in flags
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
            if element.get("hidden") in _TRUE:
                builder.hidden_rows.add(row)
            if builder.filled_rows == enough_rows:
                break
        for merge in in_batches(stream.root.iterfind("{*}mergeCells/{*}mergeCell"), progress):
            builder.merged.append(area_of(merge.attrib["ref"]))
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
            formats, strings = self._number_formats(progress), self._shared_strings(progress)
            self._cells = CellReader(strings, formats, self._epoch, self._awaits_calculation)
        return self._cells

    def _shared_strings(self, progress: Progress) -> list[str]:
        part = self._shared_parts.get("sharedStrings", "xl/sharedStrings.xml")
        if not self._has_content(part):
            return []
        strings: list[str] = []
        for batch in ChildStream(self._package.chunks(part, progress), "sst"):
            strings += map(string_in, batch)
            check_size(0, len(strings))
        return strings

    def _number_formats(self, progress: Progress) -> list[str]:
        """The format of each cell style."""
        part = self._shared_parts.get("styles", "xl/styles.xml")
        if not self._has_content(part):
            return []
        styles = self._package.tree(part, progress)
        codes = dict(BUILT_IN_FORMATS)
        for entry in styles.iterfind("{*}numFmts/{*}numFmt"):
            codes[int(entry.attrib["numFmtId"])] = format_named(entry.get("formatCode", ""))
        used = styles.iterfind("{*}cellXfs/{*}xf")
        return [codes.get(int(style.get("numFmtId", 0)), GENERAL) for style in used]

    def _has_content(self, part: str) -> bool:
        return part in self._package and bool(next(self._package.chunks(part), b"").strip())


def _without_empty_rows(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Cuts out runs of numbered rows that hold only formatting, before they cost any parsing."""
    for chunk in chunks:
        first, last = chunk.find(_ROW_START), chunk.rfind(_ROW_START)
        if first < last and not _END_OF_CONTENT.search(chunk, first, last):
            chunk = chunk[:first] + chunk[last:]
        yield chunk
