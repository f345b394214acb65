"""Scans a binary Excel 2007 workbook. Record names are those of [MS-XLSB]."""

from collections.abc import Iterator, Sequence
from functools import partial
from struct import unpack_from

from calsched_gui.importing.formats.binary import BinaryBook, SheetScan
from calsched_gui.importing.formats.book import Book, Kind
from calsched_gui.importing.formats.package import PackageReader
from calsched_gui.importing.grid import PLAIN, Area, CellStyle
from calsched_gui.importing.limits import LAST_COLUMN, LAST_ROW
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.values.cell_types import GENERAL
from calsched_gui.values.number_formats import BUILT_IN_FORMATS, format_named

_ROW_HDR, _CELL_ERROR, _FMLA_ERROR, _FMT, _XF = 0, 3, 11, 44, 47
_WS_DIM, _BUNDLE_SH, _BEGIN_SST, _MERGE_CELL, _BEGIN_CELL_XFS = 148, 156, 159, 176, 617
_FONT, _STRUCK = 43, 0x08
_CELLS = range(2, 12)
_ZERO_HEIGHT = 0x10


def open_xlsb(
    content: bytes, name: str, package: PackageReader, main: str, progress: Progress
) -> Book:
    relations = package.relations(main)
    parts = dict(relations.values())
    quiet = Progress(progress.should_stop)
    styles = _cell_styles(package.read(parts["styles"], quiet)) if "styles" in parts else []
    if "sharedStrings" in parts:
        _check_strings(package.read(parts["sharedStrings"], quiet), quiet)
    records = _records(package.read(main, quiet))
    sheets = [relations[_text(data, 8)] for kind, data in records if kind == _BUNDLE_SH]
    scans = {
        at: partial(_scan, package, part, styles)
        for at, (kind, part) in enumerate(sheets)
        if kind == "worksheet"
    }
    return BinaryBook(name, Kind.XLSB, content, scans)


def _records(stream: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(stream):
        kind, at = _varint(stream, at)
        size, at = _varint(stream, at)
        if at + size > len(stream):
            raise ValueError(size)
        yield kind, stream[at : at + size]
        at += size


def _varint(stream: bytes, at: int) -> tuple[int, int]:
    number = 0
    for shift in (0, 7, 14, 21):
        number |= (stream[at] & 0x7F) << shift
        at += 1
        if stream[at - 1] < 0x80:
            break
    return number, at


def _text(data: bytes, at: int) -> str:
    (length,) = unpack_from("<I", data, at)
    return data[at + 4 : at + 4 + 2 * length].decode("utf-16-le", "replace")


def _cell_styles(stream: bytes) -> list[CellStyle]:
    codes, styles, in_cell_styles = dict(BUILT_IN_FORMATS), [], False
    struck_fonts: list[bool] = []
    for kind, data in _records(stream):
        in_cell_styles |= kind == _BEGIN_CELL_XFS
        if kind == _FMT:
            codes[unpack_from("<H", data)[0]] = format_named(_text(data, 2))
        elif kind == _FONT:
            struck_fonts.append(bool(data[2] & _STRUCK))
        elif kind == _XF and in_cell_styles:
            code, font = unpack_from("<HH", data, 2)
            is_struck = font < len(struck_fonts) and struck_fonts[font]
            styles.append(CellStyle(codes.get(code, GENERAL), is_struck))
    return styles


def _check_strings(stream: bytes, progress: Progress) -> None:
    for kind, data in in_batches(_records(stream), progress):
        if kind == _BEGIN_SST and unpack_from("<I", data, 4)[0] > len(stream):
            raise ValueError(kind)


def _scan(
    package: PackageReader, part: str, styles: Sequence[CellStyle], progress: Progress
) -> SheetScan:
    scan, row = SheetScan(), 0
    for kind, data in in_batches(_records(package.read(part, progress)), progress):
        if kind in _CELLS:
            column, style = unpack_from("<IH", data)
            scan.add_cell(row, column, styles[style] if style < len(styles) else PLAIN)
            if kind in (_CELL_ERROR, _FMLA_ERROR):
                scan.add_error(row, column, data[8])
        elif kind == _ROW_HDR:
            (row,) = unpack_from("<I", data)
            if data[11] & _ZERO_HEIGHT:
                scan.hidden_rows.add(row)
        elif kind in (_MERGE_CELL, _WS_DIM):
            top, bottom, left, right = unpack_from("<4I", data)
            if not (top <= bottom < LAST_ROW and left <= right < LAST_COLUMN):
                raise ValueError(kind)
            if kind == _MERGE_CELL:
                scan.merged.append(Area(top, left, bottom, right))
    return scan
