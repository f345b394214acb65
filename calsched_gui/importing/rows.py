"""Separates the jobs below a header from totals, headings and page headers."""

import re
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import islice

from calsched_gui.importing.grid import Grid, Row
from calsched_gui.importing.group_rows import STARRED, find_group_rows
from calsched_gui.importing.header import filled_rows
from calsched_gui.importing.mapping import ColumnMapping
from calsched_gui.importing.merged_rows import fill_merged_cells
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
_PAGE_NUMBER = re.compile(r"\b(?:page|seite|blatt)[ :.]*[0-9]+(?: ?(?:/|of|von) ?[0-9]+)?$", re.I)
_STARTS_WITH_DATE = re.compile(r"[0-9]{1,4}([-./])[0-9]{1,2}\1[0-9]{1,4} .*[^\W\d]")
_PAGE_HEADER_ROWS = 4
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
    side_list: list[int] = field(default_factory=list)
    """Rows with cells only in another list beside this one."""
    continued: list[int] = field(default_factory=list)
    """The further rows of jobs that are merged over several."""
    filled_from_merge: set[int] = field(default_factory=set)
    has_job_above_header: bool = False


def sort_rows(
    grid: Grid, mapping: ColumnMapping, every_row: bool, progress: Progress
) -> SortedRows:
    start = mapping.header.first_job_row
    merged = fill_merged_cells(grid, start, progress)
    found = SortedRows(merged.grid, filled_from_merge=set(merged.filled))
    classifier = _RowClassifier(grid, mapping, found)
    rows = found.grid.rows
    for row in in_batches(range(start, len(rows)), progress, len(rows)):
        if not rows[row]:
            found.blank.append(row)
        elif row not in merged.filled and classifier.is_plainly_job(rows[row]):
            found.jobs.append(row)
        elif all(map(is_blank, grid.rows[row])):
            found.blank.append(row)
        elif every_row:
            found.jobs.append(row)
        elif found.jobs and merged.first_row_of_job(row, mapping.columns) == found.jobs[-1]:
            merged.join(row, found.jobs[-1])
            found.continued.append(row)
        else:
            classifier.list_for(row).append(row)
    quiet = Progress(progress.should_stop)
    if not every_row and (sums := find_group_rows(found.grid, mapping.columns, found.jobs, quiet)):
        found.jobs = [row for row in found.jobs if row not in sums]
        found.totals = sorted([*found.totals, *sums])
    found.has_job_above_header = any(map(classifier.is_plainly_job, rows[:start]))
    return found


class _RowClassifier:
    """An unclear row counts as a job: it shows up with its cell errors, and nothing is lost."""

    def __init__(self, unfilled: Grid, mapping: ColumnMapping, found: SortedRows) -> None:
        self._unfilled = unfilled
        self._mapping = mapping
        self._found = found
        self._temperature_at = mapping.columns[Role.TEMPERATURE]
        self._color_at = mapping.columns[Role.COLOR]
        self._width = max(self._temperature_at, self._color_at) + 1
        self._sums = [0.0]
        """The sum of the temperatures of the first n jobs."""
        self._jobs_before_total = 0

    def is_plainly_job(self, cells: Row) -> bool:
        return (
            len(cells) >= self._width
            and _is_temperature(cells[self._temperature_at])
            and _is_color(cells[self._color_at])
        )

    def list_for(self, row: int) -> list[int]:
        if self._is_in_side_list(row):
            return self._found.side_list
        if self._repeats_header(row) or self._is_page_header(row):
            return self._found.headers
        if self._is_starred_sum(row) or self._is_total(row):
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

    def _is_in_side_list(self, row: int) -> bool:
        others = self._mapping.side_lists
        return bool(others) and all(
            is_blank(cell) or any(at in columns for columns in others)
            for at, cell in enumerate(self._unfilled.rows[row])
        )

    def _is_page_header(self, row: int) -> bool:
        """A printed list repeats its title, date and page number on each page."""
        cells, name = self._unfilled.rows[row], self._text(row, Role.JOB)
        if self._looks_like_job(name) or self.is_plainly_job(self._found.grid.rows[row]):
            return False
        if _outline(cells) in self._captions or _PAGE_NUMBER.search(_joined(cells)):
            return True
        below = islice(filled_rows(self._unfilled, row + 1), _PAGE_HEADER_ROWS)
        return bool(_STARTS_WITH_DATE.match(_joined(cells))) and any(
            map(self._repeats_header, below)
        )

    @cached_property
    def _captions(self) -> set[str]:
        above = self._unfilled.rows[: max(0, self._mapping.header.row - 1)]
        return {text for text in map(_outline, above) if any(map(str.isalpha, text))}

    def _is_starred_sum(self, row: int) -> bool:
        """SAP marks a sum with one star for each level. With all its cells it may be a job."""
        first = next(cell for cell in self._unfilled.rows[row] if not is_blank(cell))
        if not (stars := STARRED.fullmatch(label_text(first))):
            return False
        if self._text(row, Role.TEMPERATURE) and self._text(row, Role.COLOR) not in ("", stars[0]):
            return False
        name = self._text(row, Role.JOB)
        name = (stars[1] or "") if name == stars[0] else name
        previous = [self._text(job, Role.JOB) for job in self._found.jobs[-1:]]
        is_figure = any(map(_is_temperature, self._unfilled.rows[row]))
        is_figure = is_figure or bool(self._text(row, Role.DURATION))
        return is_figure and (not self._looks_like_job(name) or name in previous)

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
    """Whether it is clearly a color. A total row may have a label, a count or a dash there."""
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


def _joined(cells: Row) -> str:
    return " ".join(" ".join(map(label_text, cells)).split())


def _outline(cells: Row) -> str:
    """The same for the page headers of all pages."""
    return re.sub("[0-9]+", "9", _joined(cells))


def _shape(name: str) -> str:
    """The same for A-17 and KB-2041."""
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "A", name))
