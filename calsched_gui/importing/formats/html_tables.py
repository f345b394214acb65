"""HTML tables, which ERP systems like to export under the name .xls."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from html.parser import HTMLParser

from calsched_gui.importing.formats.package import CHUNK
from calsched_gui.importing.grid import Area, Grid, GridBuilder
from calsched_gui.importing.limits import LAST_COLUMN
from calsched_gui.model.job import CellValue
from calsched_gui.model.progress import Progress

_SPACES = re.compile(r"[ \t\r\n]+")
_MOST_SPAN = 65_534


def html_grid(text: str, progress: Progress) -> Grid:
    """All tables below each other on one sheet, as Excel opens such a file."""
    parser = _Tables()
    for start in range(0, len(text), CHUNK):
        progress.check(start / len(text))
        parser.feed(text[start : start + CHUNK])
    parser.close()
    parser.end_row()
    return parser.builder.grid("", typed=False)


@dataclass
class _OpenCell:
    down: int
    across: int
    pieces: list[str] = field(default_factory=list)


class _Tables(HTMLParser):
    """Takes a missing end tag as browsers do: the next cell or row closes the one before."""

    def __init__(self) -> None:
        super().__init__()
        self.builder = GridBuilder()
        self._row = 0
        self._values: list[CellValue] | None = None
        self._cell: _OpenCell | None = None
        self._covered_until: dict[int, int] = {}
        self._in_code = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._in_code = tag in ("script", "style")
        if tag in ("tr", "table"):
            self.end_row()
            if re.search(r"display:\s*none", dict(attrs).get("style") or ""):
                self.builder.hidden_rows.add(self._row)
            if tag == "tr":
                self._values = []
        elif tag in ("td", "th"):
            self._end_cell()
            self._cell = _OpenCell(_span(dict(attrs), "rowspan"), _span(dict(attrs), "colspan"))
        elif tag == "br" and self._cell:
            self._cell.pieces.append("\n")

    def handle_endtag(self, tag: str) -> None:
        self._in_code = False
        if tag in ("td", "th"):
            self._end_cell()
        elif tag in ("tr", "table"):
            self.end_row()
        if tag == "table":
            self._covered_until.clear()

    def handle_data(self, data: str) -> None:
        if self._cell and not self._in_code:
            self._cell.pieces.append(_SPACES.sub(" ", data))

    def end_row(self) -> None:
        self._end_cell()
        if self._values is not None:
            self.builder.put(self._row, self._values)
            self._row, self._values = self._row + 1, None

    def _end_cell(self) -> None:
        cell, self._cell = self._cell, None
        if cell is None:
            return
        values = self._values = self._values or []
        while self._covered_until.get(len(values), -1) >= self._row:
            values.append(None)
        left, bottom = len(values), self._row + cell.down
        right = min(left + cell.across, LAST_COLUMN)
        values += ["".join(cell.pieces).strip() or None, *[None] * (right - left)]
        if cell.down or cell.across:
            self.builder.merged.append(Area(self._row, left, bottom, right))
            self._covered_until.update(dict.fromkeys(range(left, right + 1), bottom))


def _span(attributes: Mapping[str, str | None], name: str) -> int:
    """How many more rows or columns a cell takes than its own."""
    digits = re.match(r"[0-9]{1,9}", attributes.get(name) or "")
    return min(max(int(digits[0]) - 1, 0), _MOST_SPAN) if digits else 0
