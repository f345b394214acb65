"""Finds rows that look like jobs but sum up a group of jobs, by checking the sum.

Odoo puts such a row above each group, labeled like "black (2)". SAP puts one below, with a star.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import accumulate, islice
from math import isclose

from calsched_gui.importing.grid import Grid
from calsched_gui.model.column import DurationUnit, Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellValue, normalize_text
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.model.role import Role
from calsched_gui.values.cell_types import GENERAL, is_blank
from calsched_gui.values.display import label_text
from calsched_gui.values.parse_cell import parse_cell

STARRED = re.compile(r"\*+(?:\s+(.*))?", re.DOTALL)

_COUNTED = re.compile(r"\S.* \(([0-9]{1,6})\)", re.DOTALL)
_DIGIT = re.compile("[0-9]")
_SAMPLE = 200


def find_group_rows(
    grid: Grid, columns: Mapping[Role, int], rows: Sequence[int], progress: Progress
) -> set[int]:
    """Those of `rows` that are sums over the rows next to them."""
    finder = _Finder(grid, columns, rows, progress)
    counted = finder.counted_groups(rows)
    return counted | finder.summed_groups([row for row in rows if row not in counted])


class _Finder:
    def __init__(
        self, grid: Grid, columns: Mapping[Role, int], rows: Sequence[int], progress: Progress
    ) -> None:
        self._grid, self._columns, self._progress = grid, columns, progress
        self._first_cells = {row: _first_text(grid.rows[row]) for row in in_batches(rows, progress)}
        names = [self._text(row, Role.JOB) for row in islice(rows, _SAMPLE)]
        self._are_numbered = 2 * sum(bool(_DIGIT.search(name)) for name in names) >= len(names)

    def counted_groups(self, rows: Sequence[int]) -> set[int]:
        """Rows labeled with the number of jobs that follow."""
        counts = {
            row: int(match[1])
            for row, text in self._first_cells.items()
            if text.endswith(")") and (match := _COUNTED.fullmatch(text))
            if 0 < int(match[1]) < len(rows)
        }
        if not counts:
            return set()
        jobs = self._jobs(rows, set(counts))
        return {
            row
            for row, start in jobs.place_of.items()
            if (end := start + counts[row]) in jobs.breaks and self._heads(row, jobs, start, end)
        }

    def summed_groups(self, rows: Sequence[int]) -> set[int]:
        """Rows without a job number or a color, whose temperature is that of a group added up."""
        suspects = {row for row in in_batches(rows, self._progress) if self._is_suspect(row)}
        if not suspects or len(suspects) == len(rows):
            return set()
        jobs, found, single = self._jobs(rows, suspects), set[int](), set[int]()
        for row in in_batches(jobs.place_of, self._progress):
            for start, end in jobs.groups_beside(row, self._readings(row, Role.TEMPERATURE)):
                if self._belongs_to(row, jobs, start, end):
                    is_sure = end - start > 1 or STARRED.fullmatch(self._first_cells[row])
                    (found if is_sure else single).add(row)
        # The "sum" of one job may be a second job like it, unless the list has other groups.
        return found | single if found else found

    def _jobs(self, rows: Sequence[int], others: set[int]) -> "_Jobs":
        jobs = [row for row in rows if row not in others]
        sums = {
            role: [0.0, *accumulate(self._amounts(jobs, role))]
            for role in (Role.TEMPERATURE, Role.DURATION)
        }
        return _Jobs(rows, others, sums)

    def _heads(self, row: int, jobs: "_Jobs", start: int, end: int) -> bool:
        total = jobs.total(Role.TEMPERATURE, start, end)
        degrees = self._readings(row, Role.TEMPERATURE)
        if any(_is_near(total, own) for own in degrees):
            return True
        is_average = any(abs(total / (end - start) - own) <= 0.5 for own in degrees)
        return self._lacks_name_or_color(row) and (is_average or not any(degrees))

    def _belongs_to(self, row: int, jobs: "_Jobs", start: int, end: int) -> bool:
        """Whether the duration adds up too, or else the color is that of the whole group."""
        if any(minutes := self._readings(row, Role.DURATION)):
            return any(_is_near(jobs.total(Role.DURATION, start, end), own) for own in minutes)
        color = normalize_text(self._text(row, Role.COLOR))
        colors = (self._text(job, Role.COLOR) for job in jobs.rows[start:end][:_SAMPLE])
        return not color or all(normalize_text(own) in color for own in colors)

    def _is_suspect(self, row: int) -> bool:
        if self._first_cells[row].startswith("*") and STARRED.fullmatch(self._first_cells[row]):
            return True
        if Role.JOB not in self._columns:
            return not self._text(row, Role.COLOR)
        name = self._grid.value(row, self._columns[Role.JOB])
        is_label = self._are_numbered and isinstance(name, str) and not _DIGIT.search(name)
        return is_label or is_blank(name)

    def _lacks_name_or_color(self, row: int) -> bool:
        roles = (role for role in (Role.JOB, Role.COLOR) if role in self._columns)
        return not all(self._text(row, role) for role in roles)

    def _text(self, row: int, role: Role) -> str:
        at = self._columns.get(role)
        return "" if at is None else label_text(self._grid.value(row, at))

    def _amounts(self, rows: Sequence[int], role: Role) -> Iterator[float]:
        return (self._readings(row, role)[0] for row in in_batches(rows, self._progress))

    def _readings(self, row: int, role: Role) -> tuple[float, ...]:
        at = self._columns.get(role)
        return _readings(role, None if at is None else self._grid.value(row, at))


class _Jobs:
    """The rows that are certainly jobs. A group is a range of them between two breaks."""

    def __init__(
        self, rows: Sequence[int], others: set[int], sums: Mapping[Role, Sequence[float]]
    ) -> None:
        self.rows: list[int] = []
        self.place_of: dict[int, int] = {}
        """For each of the other rows, the number of jobs above it."""
        self.breaks: set[int] = set()
        for row in rows:
            if row in others:
                self.place_of[row] = len(self.rows)
                continue
            if not self.rows or self.rows[-1] != row - 1:
                self.breaks.add(len(self.rows))
            self.rows.append(row)
        self.breaks.add(len(self.rows))
        self._sums = sums
        self._break_at = {round(sums[Role.TEMPERATURE][at], 2): at for at in self.breaks}

    def total(self, role: Role, start: int, end: int) -> float:
        return self._sums[role][end] - self._sums[role][start]

    def groups_beside(self, row: int, totals: Sequence[float]) -> Iterator[tuple[int, int]]:
        """The groups just above or below `row` whose temperatures add up to one of `totals`."""
        place = self.place_of[row]
        so_far = self._sums[Role.TEMPERATURE][place]
        for total in filter(None, totals):
            if (start := self._break_at.get(round(so_far - total, 2), place)) < place:
                yield start, place
            if (end := self._break_at.get(round(so_far + total, 2), place)) > place:
                yield place, end


@lru_cache(maxsize=8192, typed=True)
def _readings(role: Role, value: CellValue) -> tuple[float, ...]:
    """With each decimal mark, which is not known yet; 0 for what is no amount."""
    amounts = []
    for mark in ".,":
        with suppress(InputError):
            notation = Notation(mark, duration_unit=DurationUnit.MINUTES)
            amounts.append(parse_cell(role, value, GENERAL, notation) or 0.0)
    return tuple(amounts) or (0.0,)


def _first_text(cells: Sequence[CellValue]) -> str:
    first = (cells[0] if cells else None) or next((c for c in cells if not is_blank(c)), None)
    return first.strip() if isinstance(first, str) else ""


def _is_near(one: float, other: float) -> bool:
    return bool(other) and isclose(one, other, rel_tol=0.001, abs_tol=0.02)
