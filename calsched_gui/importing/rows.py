"""Tells the jobs below a header from totals, headings and repeated headers."""

import re
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import islice

from calsched_gui.importing.grid import Grid, Row
from calsched_gui.importing.header import filled_rows
from calsched_gui.importing.limits import check_size
from calsched_gui.importing.mapping import ColumnMapping
from calsched_gui.model.column import Notation
from calsched_gui.model.job import CellValue
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.model.role import Role
from calsched_gui.values.cell_types import GENERAL, ErrorValue, is_blank
from calsched_gui.values.display import label_text
from calsched_gui.values.parse_cell import is_temperature, parse_cell

_TOTAL = (
    r"(?:(?:grand|sub)[- ]?)?totals?|sum|average|avg|mean|count|\w*summen?|\w*ergebnis|gesamt"
    r"|insgesamt|mittelwert|durchschnitt|anzahl|übertrag|minimum|maximum|[σ∑ø]"
)
_ENDS_AS_TOTAL = re.compile(rf"(?:.*\s)?(?:{_TOTAL})[\s:.]*", re.IGNORECASE)
_STARTS_AS_TOTAL = re.compile(rf"[\s*]*(?:{_TOTAL})(?:[\s:.(].*)?", re.IGNORECASE)
_RULE = re.compile(r"[-=_+|:*\s]{3,}")
_SAMPLE = 1000


@dataclass
class SortedRows:
    """Rows of the grid, counted from 0."""

    grid: Grid
    """With the value of a merged cell in each of its rows."""
    jobs: list[int] = field(default_factory=list)
    totals: list[int] = field(default_factory=list)
    headers: list[int] = field(default_factory=list)
    remarks: list[int] = field(default_factory=list)
    blank: list[int] = field(default_factory=list)
    filled_from_merge: set[int] = field(default_factory=set)


def sort_rows(
    grid: Grid, mapping: ColumnMapping, every_row: bool, progress: Progress
) -> SortedRows:
    start = mapping.header.first_job_row
    found = _with_merges_filled(grid, start, progress)
    judge = _Judge(grid, mapping, found)
    rows = found.grid.rows
    for row in in_batches(range(start, len(rows)), progress, len(rows)):
        if not rows[row]:
            found.blank.append(row)
        elif row not in found.filled_from_merge and judge.is_plainly_job(rows[row]):
            found.jobs.append(row)
        elif all(map(is_blank, grid.rows[row])):
            found.blank.append(row)
        else:
            (found.jobs if every_row else judge.pile_for(row)).append(row)
    return found


def _with_merges_filled(grid: Grid, start: int, progress: Progress) -> SortedRows:
    areas = [area for area in grid.merged if start <= area.top < area.bottom]
    if not areas:
        return SortedRows(grid)
    rows = list(grid.rows)
    formats = [*grid.formats, *[()] * (len(rows) - len(grid.formats))]
    found, cells = SortedRows(replace(grid, rows=rows, formats=formats)), 0
    for top, left, bottom, _ in in_batches(areas, progress):
        if (value := grid.value(top, left)) is None:
            continue
        for row in in_batches(range(top + 1, min(bottom + 1, len(rows))), progress):
            check_size(0, cells := cells + max(1, left + 1 - len(rows[row])))
            if rows[row]:
                gap = [None] * (left - len(rows[row]))
                rows[row] = (*rows[row][:left], *gap, value, *rows[row][left + 1 :])
                own = [found.grid.number_format(row, at) for at in range(len(rows[row]))]
                own[left] = grid.number_format(top, left)
                formats[row] = tuple(own)
                found.filled_from_merge.add(row)
    return found


class _Judge:
    """In doubt a row is a job: it then shows up with its faults, and nothing is lost."""

    def __init__(self, unfilled: Grid, mapping: ColumnMapping, found: SortedRows) -> None:
        self._unfilled = unfilled
        self._mapping = mapping
        self._found = found
        self._temperature_at = mapping.columns[Role.TEMPERATURE]
        self._color_at = mapping.columns[Role.COLOR]
        self._width = max(self._temperature_at, self._color_at) + 1
        self._sums = [0.0]
        """Of the temperatures of the first n jobs."""
        self._jobs_before_total = 0

    def is_plainly_job(self, cells: Row) -> bool:
        return (
            len(cells) >= self._width
            and _is_temperature(cells[self._temperature_at])
            and _is_color(cells[self._color_at])
        )

    def pile_for(self, row: int) -> list[int]:
        if self._repeats_header(row):
            return self._found.headers
        if self._is_total(row):
            self._jobs_before_total = len(self._found.jobs)
            return self._found.totals
        return self._found.remarks if self._is_remark(row) else self._found.jobs

    def _text(self, row: int, role: Role) -> str:
        grid, at = self._found.grid, self._mapping.columns.get(role)
        return "" if at is None else label_text(grid.value(row, at), grid.number_format(row, at))

    def _repeats_header(self, row: int) -> bool:
        header = self._mapping.header
        return header.row > 0 and any(
            all(
                label_text(self._unfilled.value(row, at)).casefold()
                == label_text(self._unfilled.value(header_row, at)).casefold()
                for at in self._mapping.columns.values()
            )
            for header_row in range(header.row - 1, header.first_job_row)
        )

    def _is_total(self, row: int) -> bool:
        name, color = self._text(row, Role.JOB), self._text(row, Role.COLOR)
        own_color = label_text(self._unfilled.value(row, self._color_at)).strip("-–")
        may_be_label = not name or self._is_count(name)
        if self._text(row, Role.TEMPERATURE) and own_color and not self._is_count(own_color):
            has_names = Role.JOB in self._mapping.columns
            is_label = _is_total_label(color) if has_names else _ENDS_AS_TOTAL.fullmatch(color)
            return may_be_label and bool(is_label)
        if not may_be_label:
            before = self._unfilled.rows[row][: self._mapping.columns[Role.JOB]]
            is_stray = not self._looks_like_job(name)
            return _is_total_label(name) or (is_stray and _has_total_label(before))
        if _has_total_label(self._unfilled.rows[row]) and not (name and own_color):
            return True
        return not name and not color and self._degrees(row) != 0 and self._is_sum(row)

    def _is_count(self, text: str) -> bool:
        return text in (str(len(self._found.jobs) - n) for n in (0, self._jobs_before_total))

    def _is_sum(self, row: int) -> bool:
        for job in self._found.jobs[len(self._sums) - 1 :]:
            self._sums.append(self._sums[-1] + self._degrees(job))
        return any(
            len(self._found.jobs) - first > 1
            and abs(self._sums[-1] - self._sums[first] - self._degrees(row)) < 0.01
            for first in (0, self._jobs_before_total)
        )

    def _degrees(self, row: int) -> float:
        value = self._found.grid.value(row, self._temperature_at)
        if not _is_temperature(value):
            return 0.0
        return float(parse_cell(Role.TEMPERATURE, value, GENERAL, Notation(decimal=".")))

    def _is_remark(self, row: int) -> bool:
        cells = self._unfilled.rows[row]
        filled = [at for at, cell in enumerate(cells) if not is_blank(cell)]
        if all(_is_filler(cells[at]) for at in filled):
            return True
        if label_text(cells[0]).startswith("# ") and not self._degrees(row):
            return True
        name = self._text(row, Role.JOB)
        if self._looks_like_job(name):
            return False
        if self._temperature_at in filled or self._color_at in filled:
            # A sentence in the first column, which happens to be one of these two.
            text = label_text(cells[filled[0]])
            is_first = filled == [self._first_column]
            return is_first and len(text.split()) > 2 and not is_temperature(text)
        if self._text(row, Role.TEMPERATURE) or self._text(row, Role.COLOR):
            return False
        if not name and Role.JOB in self._mapping.columns:
            return True
        is_timed = any(self._text(row, role) for role in (Role.DURATION, Role.DUE))
        return len(filled) < (2 if is_timed else 3)

    @cached_property
    def _first_column(self) -> int:
        return next((at for at, title in enumerate(self._mapping.header.titles) if title), 0)

    def _looks_like_job(self, name: str) -> bool:
        return bool(name) and (not self._name_shapes or _shape(name) in self._name_shapes)

    @cached_property
    def _name_shapes(self) -> set[str]:
        grid = self._found.grid
        jobs = (
            row
            for row in islice(filled_rows(grid, self._mapping.header.first_job_row), _SAMPLE)
            if _is_temperature(grid.value(row, self._temperature_at))
            and self._text(row, Role.COLOR)
        )
        return {_shape(self._text(row, Role.JOB)) for row in jobs}


_is_temperature = lru_cache(maxsize=8192, typed=True)(is_temperature)


@lru_cache(maxsize=8192)
def _is_color(value: CellValue) -> bool:
    """Beyond doubt. A total's row may hold a label, a count or a dash there."""
    text = label_text(value)
    return any(map(str.isalpha, text)) and not _is_total_label(text)


def _has_total_label(cells: Row) -> bool:
    return any(isinstance(cell, str) and _is_total_label(cell) for cell in cells)


def _is_filler(value: CellValue) -> bool:
    """A ruled line, or what a formula shows in a row that is not in use yet."""
    return value == 0 or isinstance(value, ErrorValue) or bool(_RULE.fullmatch(label_text(value)))


def _is_total_label(text: str) -> bool:
    return len(text) < 80 and bool(
        _ENDS_AS_TOTAL.fullmatch(text) or _STARTS_AS_TOTAL.fullmatch(text)
    )


def _shape(name: str) -> str:
    """The same for A-17 and KB-2041."""
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "A", name))
