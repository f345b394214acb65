"""Finds the header of a job list on a sheet."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import compress, count, islice, zip_longest

from calsched_gui.importing.formats.book import HEAD_ROWS
from calsched_gui.importing.grid import Grid
from calsched_gui.importing.questions import layout_key
from calsched_gui.importing.titles import best_columns, is_sure, is_unit
from calsched_gui.model.role import REQUIRED_ROLES, Role
from calsched_gui.values.cell_types import is_blank
from calsched_gui.values.display import cell_text, label_text
from calsched_gui.values.parse_cell import is_temperature

_ROWS_TO_TRY = 8
_PREVIEW_ROWS, _PREVIEW_COLUMNS = 20, 50
_NO_UNIT = frozenset(["-", "–", "—", "[-]", "(-)"])
_ANY_UNIT = re.compile(r"[(\[]?[^\d\s]{1,7}[23]?[)\]]?")


@dataclass(frozen=True)
class Header:
    row: int
    """Counted from 1; 0 if the list has none."""
    first_job_row: int
    """Counted from 0, as in a grid. A header may take two rows."""
    titles: tuple[str, ...]
    """From column A on."""

    def columns_titled(self, title: str) -> list[int]:
        """The columns with just this title; else those that differ only in case and spacing."""
        for form in (str, _folded):
            if found := [at for at, own in enumerate(self.titles) if form(own) == form(title)]:
                return found
        return []

    def title(self, column: int) -> str:
        return self.titles[column] if column < len(self.titles) else ""


NO_HEADER = Header(0, 0, ())


def header_at(grid: Grid, row: int) -> Header:
    """The header in `row` (counted from 1), with the row below if that continues it."""
    if row == 0:
        return NO_HEADER
    titles, below = _texts(grid, row - 1), _texts(grid, row)
    merged = [area for area in grid.merged[:1000] if area.top <= row - 1 <= area.bottom]
    for area in merged:
        if area.top < row - 1 and area.left < len(titles):
            titles[area.left] = label_text(grid.value(area.top, area.left))
    is_split = any(area.bottom == row for area in merged)
    if any(map(is_temperature, below)) or not (is_split or _are_units(titles, below)):
        return Header(row, row, tuple(titles))
    titles += [""] * (len(below) - len(titles))
    for area in merged:
        for column in range(area.left + 1, min(area.right + 1, len(titles))):
            titles[column] = titles[area.left]
    joined = (_joined(*parts) for parts in zip_longest(titles, below, fillvalue=""))
    return Header(row, row + 1, tuple(joined))


def find_header(grid: Grid, named: Mapping[Role, str]) -> Header | None:
    """The row that best names both required roles, by a known title or by one in `named`.

    A caption such as "Start temperature", or a table of recipes, may come above it.
    """
    ranks: dict[tuple[str, ...], tuple[bool, bool, bool]] = {}
    first: dict[tuple[str, ...], Header] = {}
    for header in _candidates(grid):
        if len(required := required_in(header, named)) == 2:
            titles = [header.titles[columns[0]] for columns in required.values()]
            rank = (
                _has_jobs(grid, header, named),
                all(title in named.values() or is_sure(title) for title in titles),
                Role.JOB in best_columns(header.titles),
            )
            first.setdefault(header.titles, header)
            ranks[header.titles] = max(rank, ranks.get(header.titles, rank))
            if all(rank):
                break
    return first[max(ranks, key=ranks.__getitem__)] if ranks else None


def guess_header(grid: Grid, named: Mapping[Role, str]) -> Header | None:
    """Without known titles: the table's first row if it is all words; None if it is not."""
    start = table_start(grid)
    for header in islice(_candidates(grid), _ROWS_TO_TRY):
        words = list(filter(None, header.titles))
        is_all_text = len(words) > 1 and not any(map(is_temperature, words))
        if is_all_text and (required_in(header, named) or header.row - 1 == start):
            return header
        if start is not None and header.row > start:
            break
    return None


def table_start(grid: Grid) -> int | None:
    """The first row that is about as wide as the table; None if nothing has two columns."""
    rows = islice(filled_rows(grid), HEAD_ROWS)
    widths = {row: sum(not is_blank(cell) for cell in grid.rows[row]) for row in rows}
    wide = sorted(width for width in widths.values() if width > 1)
    return next((row for row in widths if wide and widths[row] >= wide[len(wide) // 2]), None)


def required_in(header: Header, named: Mapping[Role, str]) -> dict[Role, list[int]]:
    """The columns that the header offers for temperature and for color."""
    known = best_columns(header.titles)
    offered = {
        role: (header.columns_titled(named[role]) if named.get(role) else []) or known.get(role, [])
        for role in REQUIRED_ROLES
    }
    return {role: columns for role, columns in offered.items() if columns}


def filled_rows(grid: Grid, start: int = 0) -> Iterator[int]:
    rows = compress(count(start), islice(grid.rows, start, None))
    return (row for row in rows if not all(map(is_blank, grid.rows[row])))


def layout_of(grid: Grid) -> str:
    """The same for each week's list: it depends on neither the jobs nor any answer."""
    if header := find_header(grid, {}) or guess_header(grid, {}):
        return layout_key("titles", "\0".join(header.titles).rstrip("\0").split("\0"))
    cells = grid.rows[table_start(grid) or 0] if grid.rows else ()
    return layout_key("cells", (str(is_temperature(cell)) for cell in cells))


def preview_of(grid: Grid, header_row: int = 0) -> list[list[str]]:
    rows = range(min(len(grid.rows), min(header_row, HEAD_ROWS) + _PREVIEW_ROWS))
    width = min(max((len(grid.rows[row]) for row in rows), default=0), _PREVIEW_COLUMNS)
    return [
        [cell_text(grid.value(row, at), grid.number_format(row, at)) for at in range(width)]
        for row in rows
    ]


def _candidates(grid: Grid) -> Iterator[Header]:
    return (header_at(grid, row + 1) for row in islice(filled_rows(grid), HEAD_ROWS))


def _has_jobs(grid: Grid, header: Header, named: Mapping[Role, str]) -> bool:
    """Whether the first rows below the header have a temperature, before any other header."""
    columns = required_in(header, named)[Role.TEMPERATURE]
    for row in islice(filled_rows(grid, header.first_job_row), _ROWS_TO_TRY):
        if any(is_temperature(grid.value(row, column)) for column in columns):
            return True
        if set(REQUIRED_ROLES) <= best_columns(grid.rows[row]).keys():
            break
    return False


def _texts(grid: Grid, row: int) -> list[str]:
    return [label_text(cell) for cell in (grid.rows[row] if row < len(grid.rows) else ())]


def _are_units(titles: Sequence[str], below: Sequence[str]) -> bool:
    """Whether the row below the titles has units, and no job number or color."""
    if not any(map(is_unit, filter(None, below))) and _NO_UNIT.isdisjoint(below):
        return False
    roles = best_columns(titles)
    cells = {role: below[at] for role, (at, *_) in roles.items() if at < len(below)}
    if set(REQUIRED_ROLES) <= roles.keys() and all(
        cell in ("", *_NO_UNIT) for cell in cells.values()
    ):
        # Only other columns have units, such as m or kg.
        rest = [text for text in below if text and text not in _NO_UNIT]
        return bool(rest) and all(map(_ANY_UNIT.fullmatch, rest))
    measured = (cells.get(role, "") for role in (Role.TEMPERATURE, Role.DURATION))
    return any(map(is_unit, measured)) and not cells.get(Role.COLOR, "").isalpha()


def _joined(title: str, addition: str) -> str:
    if not title or addition in ("", *_NO_UNIT):
        return title or addition
    return f"{title} {addition}" if addition[0] in "([" else f"{title} ({addition})"


def _folded(title: str) -> str:
    return " ".join(title.casefold().split())
