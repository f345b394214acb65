"""Column widths with which a list reads well on the screen and prints legibly on A4."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from calsched_gui.storage.listing import Listing
from calsched_gui.values.display import cell_text
from calsched_gui.values.number_formats import Shows, shows

_PAGE_WIDTH = 152
"""Of A4 in landscape at full size. All widths are in Excel's unit, the width of a digit."""
_LEAST_SCALE = 0.72
"""Prints 11-point text at 8 points."""
_PRINTABLE = _PAGE_WIDTH / _LEAST_SCALE
_WIDEST, _NARROWEST_WRAPPED = 45, 14
_MEASURED_JOBS = 500
_BOLD = 1.05


@dataclass(frozen=True)
class ColumnSize:
    title: str
    content: int
    """The characters of its longest value."""
    is_text: bool = False

    def wraps_in(self, width: int) -> bool:
        return self.is_text and self.content + 2 > width

    def width(self, wrap_at: int = _WIDEST) -> int:
        """Fits the content, and the title on two lines."""
        content = self.content + (2 if self.is_text else 1)
        if self.is_text:
            content = min(content, wrap_at)
        return min(_WIDEST, max(content, round(_BOLD * _on_two_lines(self.title) + 0.5)))


@dataclass(frozen=True)
class PrintLayout:
    widths: list[int]
    collapsed: Collection[int] = ()
    pages_across: int = 1
    repeated: int = 0
    """How many columns start every page."""


def column_sizes(listing: Listing) -> list[ColumnSize]:
    sample = listing.jobs[:: len(listing.jobs) // _MEASURED_JOBS + 1]
    sizes = []
    for at, column in enumerate(listing.columns):
        texts = (cell_text(job.cells[at], listing.format_of(job, at)) for job in sample)
        longest = max(map(len, texts), default=0) + _room_for(column.number_format)
        is_text = all(isinstance(job.cells[at], str | None) for job in sample)
        sizes.append(ColumnSize(column.title, longest, is_text))
    return sizes


def print_layout(
    sizes: Sequence[ColumnSize], optional: Collection[int], naming: int
) -> PrintLayout:
    """Makes room step by step: collapses the `optional` columns, wraps text, adds pages.

    The first `naming` columns tell which job a row is.
    """
    natural = [size.width() for size in sizes]
    if sum(natural) <= _PRINTABLE:
        return PrintLayout(natural)
    for wrap_at in range(_WIDEST, _NARROWEST_WRAPPED - 1, -1):
        widths = [size.width(wrap_at) for size in sizes]
        if sum(width for at, width in enumerate(widths) if at not in optional) <= _PRINTABLE:
            return PrintLayout(widths, optional)
    repeated = naming if sum(natural[:naming]) < _PRINTABLE / 3 else 0
    return PrintLayout(natural, pages_across=_pages(natural, repeated), repeated=repeated)


def _room_for(number_format: str) -> int:
    """Excel shows ### where a format's names of days, separators or padding do not fit."""
    if shows(number_format) is Shows.NUMBER:
        return 0 if number_format in ("General", "@", "0") else 3
    return 8 * sum(code in number_format for code in ("dddd", "mmmm")) + 3 * (
        "ddd" in number_format
    )


def _pages(widths: Sequence[int], repeated: int) -> int:
    """A page ends between columns, so it may lose nearly the width of one."""
    room = _PRINTABLE - sum(widths[:repeated]) - max(widths) / 2
    return math.ceil(sum(widths[repeated:]) / room)


def _on_two_lines(title: str) -> int:
    words = title.split()
    splits = range(min(len(words), 20) + 1)
    return min(max(len(" ".join(words[:at])), len(" ".join(words[at:]))) for at in splits)
