"""Text files as books. Their encoding may be unknown, so they are decoded only on request."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from calsched_gui.importing.formats.book import Book, Kind, Sheet
from calsched_gui.importing.formats.decoding import decode
from calsched_gui.importing.formats.delimited import text_grid
from calsched_gui.importing.formats.html_tables import html_grid
from calsched_gui.importing.grid import Grid
from calsched_gui.model.progress import Progress


class SheetText(NamedTuple):
    content: bytes
    is_html: bool = False
    charset: str | None = None
    """The encoding that the file declares."""


class TextBook(Book):
    def __init__(self, name: str, pages: Mapping[str, SheetText], encoding: str | None) -> None:
        """`pages` is keyed by sheet name. A plain text file has one page, with an empty name."""
        super().__init__(name, Kind.TEXT, [Sheet(sheet) for sheet in pages])
        self._pages = pages
        self._encoding = encoding

    def decoded_as(self, encoding: str | None) -> Book:
        if encoding in (None, self._encoding):
            return self
        return TextBook(self.name, self._pages, encoding)

    def _read(self, sheet: str, progress: Progress) -> Grid:
        page = self._pages[sheet]
        text, encoding, notes = decode(page.content, self._encoding or page.charset)
        grid = html_grid(text, progress) if page.is_html else text_grid(text, progress)
        return replace(grid, name=sheet, encoding=encoding, notes=notes)
