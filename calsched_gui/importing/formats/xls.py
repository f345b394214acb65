"""Scans an Excel 95 to 2003 workbook. Record names are those of [MS-XLS]."""

from collections.abc import Callable, Iterator, Sequence
from struct import iter_unpack, unpack_from

from calsched_gui.importing.formats.binary import BinaryBook, SheetScan
from calsched_gui.importing.formats.book import Book, Kind, encrypted, foreign
from calsched_gui.importing.formats.compound import CompoundFile
from calsched_gui.importing.grid import PLAIN, Area, CellStyle
from calsched_gui.importing.limits import check_size
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.values.cell_types import GENERAL
from calsched_gui.values.number_formats import BUILT_IN_FORMATS, format_named

_BOF, _EOF, _FILE_PASS, _BOUND_SHEET, _SST, _FORMAT, _XF = 0x809, 0xA, 0x2F, 0x85, 0xFC, 0x41E, 0xE0
_DIMENSIONS, _ROW, _MERGE_CELLS, _MUL_RK, _FORMULA, _BOOL_ERR = 0x200, 0x208, 0xE5, 0xBD, 0x6, 0x205
_NUMBER, _RK, _LABEL, _LABEL_SST, _R_STRING = 0x203, 0x27E, 0x204, 0xFD, 0xD6
_CELLS = frozenset([_NUMBER, _RK, _LABEL, _LABEL_SST, _R_STRING, _FORMULA, _BOOL_ERR])
_FONT, _STRUCK = 0x31, 0x08
_EXCEL_95 = 0x500
_ROWS, _COLUMNS = 65_536, 256
_ZERO_HEIGHT = 0x20


def open_compound(content: bytes, name: str, progress: Progress) -> Book:
    container = CompoundFile(content)
    if "EncryptedPackage" in container:
        raise encrypted(name)
    part = next((part for part in ("Workbook", "Book") if part in container), None)
    if part is None:
        raise foreign(name)
    stream = container.read(part)
    codes, style_records, sheets = dict(BUILT_IN_FORMATS), [], []
    struck_fonts: list[bool] = []
    is_old = unpack_from("<H", stream, 4)[0] == _EXCEL_95
    for kind, data in in_batches(_records(stream, 0), progress):
        if kind == _FILE_PASS:
            raise encrypted(name)
        if kind == _FORMAT:
            codes[unpack_from("<H", data)[0]] = format_named(_format_code(data, is_old))
        elif kind == _XF:
            style_records.append(unpack_from("<HH", data))
        elif kind == _FONT:
            struck_fonts.append(bool(data[2] & _STRUCK))
        elif kind == _BOUND_SHEET:
            sheets.append(unpack_from("<IxB", data))
        elif kind == _SST and unpack_from("<I", data, 4)[0] > len(stream):
            raise ValueError(kind)
    # Font numbers skip 4.
    struck = {at + (at >= 4) for at, is_struck in enumerate(struck_fonts) if is_struck}
    styles = [CellStyle(codes.get(code, GENERAL), font in struck) for font, code in style_records]
    # calamine reads all sheets on opening, so all count toward the limit.
    scans = [_scan(stream, start, styles, progress) for start, _ in sheets]
    check_size(0, sum(scan.height * scan.width for scan in scans))
    worksheets = {at: _ready(scan) for at, scan in enumerate(scans) if sheets[at][1] == 0}
    return BinaryBook(name, Kind.XLS, content, worksheets)


def _ready(scan: SheetScan) -> Callable[[Progress], SheetScan]:
    return lambda _: scan


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """The records of the substream that starts at `at`, including its embedded charts."""
    depth = 0
    while True:
        kind, size = unpack_from("<HH", stream, at)
        yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size
        depth += (kind == _BOF) - (kind == _EOF)
        if depth <= 0:
            return


def _format_code(data: bytes, is_old: bool) -> str:
    if is_old:
        return data[3:].decode("cp1252", "replace")
    return data[5:].decode("utf-16-le" if data[4] & 1 else "latin-1", "replace")


def _scan(stream: bytes, start: int, styles: Sequence[CellStyle], progress: Progress) -> SheetScan:
    scan, depth = SheetScan(), 0
    for kind, data in in_batches(_records(stream, start), progress):
        depth += (kind == _BOF) - (kind == _EOF)
        if depth > 1:
            continue
        if kind in _CELLS or kind == _MUL_RK:
            _add_cells(scan, kind, data, styles)
        elif kind == _ROW and data[12] & _ZERO_HEIGHT:
            scan.hidden_rows.add(unpack_from("<H", data)[0])
        elif kind == _MERGE_CELLS:
            areas = iter_unpack("<4H", data[2:])
            scan.merged += [Area(top, left, bottom, right) for top, bottom, left, right in areas]
        elif kind == _DIMENSIONS:
            top, bottom, left, right = unpack_from("<IIHH" if len(data) >= 12 else "<4H", data)
            if not (top <= bottom <= _ROWS + 1 and left <= right <= _COLUMNS + 1):
                raise ValueError(kind)
    return scan


def _add_cells(scan: SheetScan, kind: int, data: bytes, styles: Sequence[CellStyle]) -> None:
    row, first = unpack_from("<HH", data)
    for column, at in enumerate(range(4, len(data) - 2, 6) if kind == _MUL_RK else (4,), first):
        style = data[at] | data[at + 1] << 8
        scan.add_cell(row, column, styles[style] if style < len(styles) else PLAIN)
    if kind == _BOOL_ERR and data[7]:
        scan.add_error(row, first, data[6])
    elif kind == _FORMULA and data[6] == 2 and data[12:14] == b"\xff\xff":
        scan.add_error(row, first, data[8])
