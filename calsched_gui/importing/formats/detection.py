"""Detects a file's format from its content, since the extension is often wrong."""

import re
from collections.abc import Iterator

from calsched_gui.importing.formats.book import Book, empty, encrypted, foreign, reporting_damage
from calsched_gui.importing.formats.compound import SIGNATURE
from calsched_gui.importing.formats.decoding import marked_encoding
from calsched_gui.importing.formats.html_tables import declared_charset
from calsched_gui.importing.formats.mhtml import is_web_archive, open_web_archive
from calsched_gui.importing.formats.ods import open_ods
from calsched_gui.importing.formats.package import CHUNK, PackageReader
from calsched_gui.importing.formats.text import SheetText, TextBook
from calsched_gui.importing.formats.xls import open_compound
from calsched_gui.importing.formats.xlsb import open_xlsb
from calsched_gui.importing.formats.xml2003 import open_xml2003
from calsched_gui.importing.limits import check_bytes
from calsched_gui.importing.read_options import FIND_OUT, ReadOptions
from calsched_gui.model.progress import NO_PROGRESS, Progress

_START = 8192
_CONTROLS = re.compile("[\0-\x08\x0e-\x19]")
_HTML = re.compile(r"<(!doctype html|html|table|body|head|meta)\b", re.IGNORECASE)
_JSON = re.compile(r'[\[{\s]*\{\s*"')


def open_book(
    content: bytes, name: str, options: ReadOptions = FIND_OUT, progress: Progress = NO_PROGRESS
) -> Book:
    """The sheets of a file of any kind that we read. `name` is only for messages."""
    check_bytes(len(content))
    if not content:
        raise empty(name)
    with reporting_damage(name):
        if content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            return _open_package(content, name, progress)
        if content.startswith(SIGNATURE):
            return open_compound(content, name, progress)
        return _open_text(content, name, options, progress)


def _open_package(content: bytes, name: str, progress: Progress) -> Book:
    package = PackageReader(content)
    if package.is_encrypted or "encrypted-package" in package:
        raise encrypted(name)
    main = dict(package.relations("").values()).get("officeDocument", "xl/workbook.xml")
    if main.endswith(".bin"):
        return open_xlsb(content, name, package, main, progress)
    if main in package and not main.startswith(("word/", "ppt/")):
        # Importing openpyxl takes a while, and no other format needs it.
        from calsched_gui.importing.formats.xlsx import XlsxBook

        return XlsxBook(name, package, main, progress)
    if "mimetype" in package and b"spreadsheet" in next(package.chunks("mimetype"), b""):
        if b"encryption-data" in package.read("META-INF/manifest.xml"):
            raise encrypted(name)
        return open_ods(name, package.chunks("content.xml", progress))
    if main.startswith("xl/") and "[Content_Types].xml" in package:
        raise LookupError(main)
    raise foreign(name)


def _open_text(content: bytes, name: str, options: ReadOptions, progress: Progress) -> Book:
    start = content[:_START].decode(marked_encoding(content) or "latin-1", "replace")
    start = start.lstrip("\ufeff").lstrip()
    if not start.strip("\0") and b"\0" in content[:4]:
        raise ValueError(name)  # A crash can leave a file full of zero bytes.
    if start.startswith(("%PDF", "{\\rtf")) or len(_CONTROLS.findall(start)) > 2 + len(start) / 50:
        raise foreign(name)
    if _JSON.match(start):
        raise foreign(name)
    if is_web_archive(start):
        return open_web_archive(content, name, options.encoding)
    if start.startswith("<"):
        if "office:spreadsheet" in start and re.search(r"<(\w+:)?Workbook\b", start):
            return open_xml2003(name, _chunks(content, progress))
        if "opendocument.spreadsheet" in start:
            return open_ods(name, _chunks(content, progress))
        if _HTML.search(start):
            page = SheetText(content, is_html=True, charset=declared_charset(start))
            return TextBook(name, {"": page}, options.encoding)
        if start.startswith("<?xml"):
            raise foreign(name)
    return TextBook(name, {"": SheetText(content)}, options.encoding)


def _chunks(xml: bytes, progress: Progress) -> Iterator[bytes]:
    xml = xml.lstrip()
    for start in range(0, len(xml), CHUNK):
        progress.check(start / len(xml))
        yield xml[start : start + CHUNK]
