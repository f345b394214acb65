"""Splits a worksheet's XML into its rows, which may be too many to hold, and all the rest."""

import re
from collections.abc import Iterator

from calsched_gui.storage.package.archive import Package
from calsched_gui.storage.package.markup import Markup

SHEET_ORDER = (
    "sheetPr", "dimension", "sheetViews", "sheetFormatPr", "cols", "sheetData", "sheetProtection",
    "protectedRanges", "autoFilter", "conditionalFormatting", "dataValidations", "printOptions",
    "pageMargins", "pageSetup", "headerFooter", "ignoredErrors", "drawing",
)  # fmt: skip
"""The elements that our sheets can have, in the order that the schema demands."""

_ROWS_START = re.compile(rb"<(?:\w+:)?sheetData\s*>")
_ROWS_END = re.compile(rb"</(?:\w+:)?sheetData\s*>")


def without_rows(package: Package, part: str) -> Markup:
    return Markup(b"".join(chunk for is_rows, chunk in _split(package, part) if not is_rows))


def row_chunks(package: Package, part: str) -> Iterator[bytes]:
    """No tag is split between two chunks."""
    return (chunk for is_rows, chunk in _split(package, part) if is_rows)


def _split(package: Package, part: str) -> Iterator[tuple[bool, bytes]]:
    is_rows = False
    for chunk in _whole_tags(package.chunks(part)):
        if not is_rows and (start := _ROWS_START.search(chunk)):
            yield False, chunk[: start.end()]
            is_rows, chunk = True, chunk[start.end() :]
        if is_rows and b"sheetData" in chunk and (end := _ROWS_END.search(chunk)):
            yield True, chunk[: end.start()]
            is_rows, chunk = False, chunk[end.start() :]
        yield is_rows, chunk


def _whole_tags(chunks: Iterator[bytes]) -> Iterator[bytes]:
    rest = b""
    for chunk in chunks:
        data = rest + chunk
        cut = data.rfind(b"<") if b"<" in chunk else len(data)
        yield data[:cut]
        rest = data[cut:]
    yield rest
