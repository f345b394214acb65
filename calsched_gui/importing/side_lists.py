"""Two job lists side by side on one sheet, such as one for each line or week."""

from collections.abc import Collection, Iterator, Sequence
from itertools import groupby, islice

from calsched_gui.importing.formats.book import HEAD_ROWS
from calsched_gui.importing.grid import Grid, column_letter
from calsched_gui.importing.header import Header, filled_rows
from calsched_gui.importing.titles import fit
from calsched_gui.model.job import CellValue, normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.role import LIKELY, REQUIRED_ROLES
from calsched_gui.values.cell_types import is_blank


def lists_in(titles: Sequence[CellValue]) -> list[range]:
    """The runs of columns that each name a temperature and a color.

    A run ends at an empty title, or where the titles start to repeat.
    """
    lists: list[range] = []
    for is_gap, run in groupby(range(len(titles)), lambda at: is_blank(titles[at])):
        if not is_gap:
            places = list(run)
            lists += _split_at_repeats(titles, range(places[0], places[-1] + 1))
    return lists


def unused_lists(grid: Grid, header: Header, used: Collection[int]) -> list[range]:
    """The lists with rows that have none of the `used` columns. Their titles may be in any row."""
    found = [(header.first_job_row, columns) for columns in lists_in(header.titles)]
    titled = {at for at, title in enumerate(header.titles) if title} | set(used)
    for row in islice(filled_rows(grid), HEAD_ROWS if header.row else 0):
        beside = [None if at in titled else cell for at, cell in enumerate(grid.rows[row])]
        found += [(row + 1, columns) for columns in lists_in(beside)]
    unused = {
        columns: None
        for top, columns in found
        if not any(at in columns for at in used) and _has_rows(grid, top, columns)
    }
    return list(unused)


def side_list_note(columns: range) -> str:
    note = tr("the list in columns {first} to {last} is not used")
    return note.format(first=column_letter(columns[0]), last=column_letter(columns[-1]))


def _split_at_repeats(titles: Sequence[CellValue], columns: range) -> Iterator[range]:
    start, seen, roles = columns.start, set[str](), set[object]()
    for at in columns:
        title = titles[at]
        if not isinstance(title, str):
            continue
        if normalize_text(title) in seen and roles.issuperset(REQUIRED_ROLES):
            yield range(start, at)
            start, seen, roles = at, set(), set()
        seen.add(normalize_text(title))
        if (found := fit(title)) and found[1] >= LIKELY:
            roles.add(found[0])
    if roles.issuperset(REQUIRED_ROLES):
        yield range(start, columns.stop)


def _has_rows(grid: Grid, top: int, columns: range) -> bool:
    rows = islice(filled_rows(grid, top), HEAD_ROWS)
    return any(not is_blank(grid.value(row, at)) for row in rows for at in columns)
