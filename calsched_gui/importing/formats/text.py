"""A text file as a book with one nameless sheet."""

from dataclasses import replace

from calsched_gui.importing.formats.book import Book, Kind, Sheet
from calsched_gui.importing.formats.decoding import decode
from calsched_gui.importing.formats.delimited import text_grid
from calsched_gui.importing.formats.html_tables import html_grid
from calsched_gui.importing.grid import Grid
from calsched_gui.model.progress import Progress


class TextBook(Book):
    def __init__(
        self, name: str, content: bytes, encoding: str | None, is_html: bool = False
    ) -> None:
        super().__init__(name, Kind.TEXT, [Sheet("")])
        self._content = content
        self._encoding = encoding
        self._is_html = is_html

    def decoded_as(self, encoding: str | None) -> Book:
        if encoding in (None, self._encoding):
            return self
        return TextBook(self.name, self._content, encoding, self._is_html)

    def _read(self, sheet: str, progress: Progress) -> Grid:
        text, encoding, notes = decode(self._content, self._encoding)
        grid = html_grid(text, progress) if self._is_html else text_grid(text, progress)
        return replace(grid, encoding=encoding, notes=notes)
