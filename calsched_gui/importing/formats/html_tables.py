"""HTML tables, which ERP systems like to export under the name .xls.

The standard library parses the tags. Libraries that also lay out the table need lxml or pandas,
and drop hidden rows and strikethrough.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from html.parser import HTMLParser

from calsched_gui.importing.formats.package import CHUNK
from calsched_gui.importing.grid import Area, Grid, GridBuilder
from calsched_gui.importing.limits import LAST_COLUMN, check_size, check_width
from calsched_gui.model.job import CellValue
from calsched_gui.model.progress import Progress

_SPACES = re.compile(r"[ \t\r\n]+")
_MOST_SPAN = 65_534
_CHARSET = re.compile(r"charset=[\"']?([\w-]+)", re.IGNORECASE)
_CSS_CLASS = re.compile(r"\.([\w-]+)")
_STRIKING_TAGS = ("s", "strike", "del")


def declared_charset(start: str) -> str | None:
    match = _CHARSET.search(start)
    return match[1] if match else None


def html_grid(text: str, progress: Progress) -> Grid:
    """All tables below each other on one sheet, as Excel opens such a file."""
    parser = _Tables()
    # Browsers skip "<![…>" as a comment, where HTMLParser may fail an assertion.
    text, start = text.replace("<![", "<! ["), 0
    while start < len(text):
        progress.check(start / len(text))
        # An unfinished tag is scanned again with each piece, so the pieces grow with it.
        end = start + max(CHUNK, len(parser.rawdata))
        parser.feed(text[start:end])
        start = end
    if not parser.rawdata.startswith("<"):  # Closing takes quadratic time on unfinished tags.
        parser.close()
    parser.end_row()
    return parser.builder.grid("", typed=False)


@dataclass
class _OpenCell:
    down: int
    across: int
    is_struck: bool
    pieces: list[str] = field(default_factory=list)
    striking_tags: list[str] = field(default_factory=list)
    has_plain_text: bool = False


class _Tables(HTMLParser):
    """Treats a missing end tag as browsers do: the next cell or row closes the one before."""

    def __init__(self) -> None:
        super().__init__()
        self.builder = GridBuilder()
        self._row = 0
        self._values: list[CellValue] | None = None
        self._cell: _OpenCell | None = None
        self._covered_until: dict[int, int] = {}
        self._covered_cells = 0
        self._in_code = False
        self._struck_classes: set[str] = set()
        self._row_is_struck = False
        self._struck_cells = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._in_code = tag in ("script", "style")
        if tag in ("tr", "table"):
            self.end_row()
            if re.search(r"display:\s*none", dict(attrs).get("style") or ""):
                self.builder.hidden_rows.add(self._row)
            if tag == "tr":
                self._values, self._row_is_struck = [], self._strikes(tag, attrs)
        elif tag in ("td", "th"):
            self._end_cell()
            self._cell = _OpenCell(
                _span(dict(attrs), "rowspan"),
                _span(dict(attrs), "colspan"),
                self._row_is_struck or self._strikes(tag, attrs),
            )
        elif tag == "br" and self._cell:
            self._cell.pieces.append("\n")
        elif self._cell and self._strikes(tag, attrs):
            self._cell.striking_tags.append(tag)

    def handle_endtag(self, tag: str) -> None:
        self._in_code = False
        if tag in ("td", "th"):
            self._end_cell()
        elif tag in ("tr", "table"):
            self.end_row()
        elif self._cell and self._cell.striking_tags[-1:] == [tag]:
            self._cell.striking_tags.pop()
        if tag == "table":
            self._covered_until.clear()

    def handle_data(self, data: str) -> None:
        if self._in_code:
            for rule in data.split("}"):
                selectors, _, declarations = rule.partition("{")
                if "line-through" in declarations:
                    self._struck_classes.update(_CSS_CLASS.findall(selectors))
        elif self._cell:
            self._cell.pieces.append(_SPACES.sub(" ", data))
            if not self._cell.striking_tags and data.strip():
                self._cell.has_plain_text = True

    def _strikes(self, tag: str, attrs: list[tuple[str, str | None]]) -> bool:
        given = dict(attrs)
        return (
            tag in _STRIKING_TAGS
            or "line-through" in (given.get("style") or "")
            or not self._struck_classes.isdisjoint((given.get("class") or "").split())
        )

    def end_row(self) -> None:
        self._end_cell()
        if self._values is not None:
            self.builder.put(self._row, self._values, (), self._struck_cells)
            self._row, self._values = self._row + 1, None
        self._row_is_struck, self._struck_cells = False, 0

    def _end_cell(self) -> None:
        cell, self._cell = self._cell, None
        if cell is None:
            return
        values = self._values = self._values or []
        while self._covered_until.get(len(values), -1) >= self._row:
            values.append(None)
            self._covered_cells += 1
        left, bottom = len(values), self._row + cell.down
        right = max(left, min(left + cell.across, LAST_COLUMN - 1))
        if text := "".join(cell.pieces).strip():
            check_width(left + 1)
            self._struck_cells += cell.is_struck or not cell.has_plain_text
        values += [text or None, *[None] * (right - left)]
        self._covered_cells += right - left
        check_size(0, self._covered_cells)
        if cell.down or cell.across:
            self.builder.merged.append(Area(self._row, left, bottom, right))
            self._covered_until.update(dict.fromkeys(range(left, right + 1), bottom))


def _span(attributes: Mapping[str, str | None], name: str) -> int:
    """How many more rows or columns a cell takes than its own."""
    digits = re.match(r"[0-9]{1,9}", attributes.get(name) or "")
    return min(max(int(digits[0]) - 1, 0), _MOST_SPAN) if digits else 0
