"""A text file as a book with one nameless sheet."""

from dataclasses import replace

from calsched_gui.excel.reading.files.book import Book, Kind, Sheet
from calsched_gui.excel.reading.files.decoding import decode
from calsched_gui.excel.reading.files.delimited import text_grid
from calsched_gui.excel.reading.files.html_tables import html_grid
from calsched_gui.excel.reading.grid import Grid
from calsched_gui.model.watch import Watch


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

    def _read(self, sheet: str, watch: Watch) -> Grid:
        text, encoding, notes = decode(self._content, self._encoding)
        grid = html_grid(text, watch) if self._is_html else text_grid(text, watch)
        return replace(grid, encoding=encoding, notes=notes)
