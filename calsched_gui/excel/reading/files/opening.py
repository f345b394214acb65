"""Tells the kind of a file from its content; the extension often lies."""

import re

from calsched_gui.excel.reading.files.book import Book, encrypted, foreign, reporting_damage
from calsched_gui.excel.reading.files.decoding import marked_encoding
from calsched_gui.excel.reading.files.package import Package
from calsched_gui.excel.reading.files.text import TextBook
from calsched_gui.excel.reading.files.xlsx import XlsxBook
from calsched_gui.excel.reading.limits import check_bytes
from calsched_gui.excel.reading.options import FIND_OUT, ReadOptions
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.watch import UNWATCHED, Watch


def open_book(
    content: bytes, name: str, options: ReadOptions = FIND_OUT, watch: Watch = UNWATCHED
) -> Book:
    """The sheets of a file of any kind that we read. `name` is only for messages."""
    check_bytes(len(content))
    with reporting_damage(name):
        if content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            return _open_package(content, name, watch)
        return TextBook(name, content, options.encoding)


def _open_package(content: bytes, name: str, watch: Watch) -> Book:
    package = Package(content)
    main = dict(package.relations("").values()).get("officeDocument", "xl/workbook.xml")
    return XlsxBook(name, package, main, watch)
