"""Reads the Schedule sheet back, with whatever was done to it in Excel."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

from calsched_gui.importing import Grid, ReadOptions, StruckNote, jobs_from_grid
from calsched_gui.importing.header import Header, header_at
from calsched_gui.importing.job_table import cut_table
from calsched_gui.importing.jobs import build_jobs
from calsched_gui.importing.mapping import ColumnMapping
from calsched_gui.importing.notation import DetectedNotation
from calsched_gui.importing.notes import row_notes, struck_notes
from calsched_gui.importing.rows import sort_rows
from calsched_gui.model.column import Column, Notation
from calsched_gui.model.job import CellValue, Job, Mark
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress, in_batches, stage
from calsched_gui.model.role import REQUIRED_ROLES, Role
from calsched_gui.model.settings import Settings
from calsched_gui.storage.cell_values import comparable
from calsched_gui.storage.listing import Listing, Places, errors_that_matter, with_key
from calsched_gui.storage.merging.pairing import pair_columns
from calsched_gui.storage.sheets.finding import header_row
from calsched_gui.storage.sheets.memo import Memo
from calsched_gui.storage.sheets.planning_reader import PlanningReader
from calsched_gui.storage.sheets.schedule_columns import our_columns, saved_columns
from calsched_gui.storage.sheets.schedule_table import KEY, POSITION, SheetColumn
from calsched_gui.values.display import cell_text


@dataclass(frozen=True)
class SavedSchedule:
    listing: Listing
    is_reordered: bool
    notes: tuple[str, ...]
    problems: tuple[str, ...]
    cell_errors: dict[tuple[int, int], str]
    """The problems with the planner's own cells, by key and column."""
    newly_done: frozenset[int]
    """The keys of the jobs that were marked done since the save."""
    places: Places
    line_names: tuple[str, ...]
    """The lines that the sheet names, if it was read without settings."""


def read_schedule(
    grid: Grid,
    columns: Sequence[Column],
    memo: Memo | None,
    settings: Settings | None,
    options: ReadOptions,
    progress: Progress,
) -> SavedSchedule:
    """Without saved `columns`, the planner's are found as in any list, helped by `options`."""
    return _ScheduleReader(grid, memo, progress).read(columns, settings, options)


def notation_of(columns: Sequence[Column]) -> Notation:
    """One notation for a whole list, from those of its columns."""
    own = {column.role: column.notation for column in columns}
    used = [(role.kind, own[role]) for role in Role if role in own]
    marks = [notation.decimal for kind, notation in used if kind.is_numeric]
    orders = [notation.date_order for kind, notation in used if kind.is_date]
    temperature, duration = (own.get(r, Notation()) for r in (Role.TEMPERATURE, Role.DURATION))
    return Notation(
        next(filter(None, marks), None),
        next(filter(None, orders), temperature.date_order),
        temperature.temperature_unit,
        duration.duration_unit,
    )


class _ScheduleReader:
    def __init__(self, grid: Grid, memo: Memo | None, progress: Progress) -> None:
        self._grid, self._memo, self._progress = grid, memo, progress
        self._top = header_row(grid, memo) or 0
        self._titles = [cell_text(cell).strip() for cell in grid.rows[self._top]]
        self._ours = our_columns(self._titles, memo)
        self._theirs = self._without_our_columns()
        self._notes: list[str] = []
        self._problems: list[str] = []

    def read(
        self, saved: Sequence[Column], settings: Settings | None, options: ReadOptions
    ) -> SavedSchedule:
        header = header_at(self._theirs, self._top + 1)
        known = self._known_columns(saved) if saved else self._found_columns(options)
        roles = {column.role: at for at, column in known.items() if column.role}
        mapping = ColumnMapping(header, roles)
        rows = self._job_rows(header, mapping)
        table = cut_table(self._theirs, mapping, rows, stage(self._progress, 0.1, 0.2))
        detected = DetectedNotation(notation_of(list(known.values())))
        built = build_jobs(table, detected, {}, stage(self._progress, 0.2, 0.8))
        places = [column.at for column in table.columns]
        columns = tuple(known.get(at, new) for at, new in zip(places, built.columns, strict=True))
        memo = self._memo if self._memo and KEY in self._ours else Memo()
        planning = PlanningReader(self._grid, self._ours, memo, settings, notation_of(columns))
        keyed = self._with_keys(Listing(built.jobs, columns), rows, memo)
        jobs = tuple(map(planning.applied_to, keyed, rows))
        row_of = {job.key: row for job, row in zip(jobs, rows, strict=True)}
        jobs = self._with_struck_rows(jobs, row_of, bool(options.leave_out_struck))
        cells = Places(self._grid.name, row_of, dict(enumerate(places)))
        is_reordered = planning.has_changed_line or self._is_reordered(jobs, rows)
        return SavedSchedule(
            Listing(jobs, columns),
            is_reordered,
            tuple(self._notes),
            (*self._problems, *planning.problems),
            {
                (job.key, error.column): f"{cells.of(job.key, error.column)}: {error.cause}"
                for job in jobs
                for error in errors_that_matter(job)
            },
            self._newly_done(jobs, rows),
            cells,
            tuple(planning.lines_found.values()),
        )

    def _with_struck_rows(
        self, jobs: tuple[Job, ...], row_of: dict[int, int], leave_out: bool
    ) -> tuple[Job, ...]:
        struck = self._grid.struck_rows
        keys = frozenset(job.key for job in jobs if job.runs and row_of[job.key] in struck)
        rows = sorted(row_of[key] for key in keys)
        for note in struck_notes(frozenset(range(len(rows))), rows, leave_out):
            if isinstance(note, StruckNote):
                note.keys = keys
            self._notes.append(note)
        if not (keys and leave_out):
            return jobs
        return tuple(replace(job, mark=Mark.LEFT_OUT) if job.key in keys else job for job in jobs)

    def _newly_done(self, jobs: Sequence[Job], rows: list[int]) -> frozenset[int]:
        done = {job.key: row for job, row in zip(jobs, rows, strict=True) if job.mark is Mark.DONE}
        if self._memo and self._memo.done is not None and KEY in self._ours:
            return frozenset(done) - self._memo.done
        # A job that was done at the time of saving got no position.
        return frozenset(key for key, row in done.items() if self._number(row, POSITION))

    def _without_our_columns(self) -> Grid:
        """Ours are emptied and not cut out, so that all addresses stay true."""
        places = sorted(self._ours.values())
        rows: list[tuple[CellValue, ...]] = [()] * self._top
        for row in in_batches(self._grid.rows[self._top :], self._progress):
            cells = list(row)
            for at in places:
                if at < len(cells):
                    cells[at] = None
            while cells and cells[-1] is None:
                cells.pop()
            rows.append(tuple(cells))
        return replace(self._grid, rows=rows)

    def _known_columns(self, saved: Sequence[Column]) -> dict[int, Column]:
        places = [at for at in range(len(self._titles)) if at not in self._ours.values()]
        known = saved_columns(self._titles, places, saved)
        beyond = count(max(map(len, self._grid.rows)))
        for role in REQUIRED_ROLES:
            if all(column.role is not role for column in known.values()):
                lost = next((c for c in saved if c.role is role), Column(role.label, role))
                known[next(beyond)] = lost
                message = tr("Sheet “{sheet}” has lost its column “{title}”.")
                self._problems.append(message.format(sheet=self._grid.name, title=lost.title))
        return known

    def _found_columns(self, options: ReadOptions) -> dict[int, Column]:
        options = replace(options, header_row=self._top + 1)
        found = jobs_from_grid(
            self._theirs, options, stage(self._progress, 0.0, 0.1), every_row=True
        )
        return dict(zip(found.sheet_columns, found.columns, strict=True))

    def _job_rows(self, header: Header, mapping: ColumnMapping) -> list[int]:
        """A row that we wrote is a job, however little it holds. Others may be totals."""
        sorted_rows = sort_rows(self._theirs, mapping, False, Progress(self._progress.should_stop))
        for skipped in (
            sorted_rows.totals,
            sorted_rows.headers,
            sorted_rows.remarks,
            sorted_rows.blank,
        ):
            keyed = {row for row in skipped if self._number(row, KEY) is not None}
            sorted_rows.jobs += keyed
            skipped[:] = [row for row in skipped if row not in keyed]
        sorted_rows.jobs.sort()
        self._theirs = sorted_rows.grid
        self._notes += row_notes(header, sorted_rows)
        return sorted_rows.jobs

    def _with_keys(self, listing: Listing, rows: list[int], memo: Memo) -> Iterator[Job]:
        numbers = [self._number(row, KEY) for row in in_batches(rows, self._progress)]
        free_keys = count(max([0, *filter(None, numbers), *(key + 1 for key in memo.order)]))
        exact = memo.exact
        exact_jobs, columns = {job.key: job for job in exact.jobs}, pair_columns(exact, listing)
        taken: set[int] = set()
        for job, number in in_batches(zip(listing.jobs, numbers, strict=True), self._progress):
            key = next(free_keys) if number is None or number - 1 in taken else number - 1
            taken.add(key)
            job = with_key(job, key, listing.columns)
            if key in exact_jobs:
                job = _restored(job, listing.columns, exact_jobs[key], exact.columns, columns)
            yield job

    def _number(self, row: int, column: SheetColumn) -> int | None:
        value = self._grid.value(row, self._ours[column]) if column in self._ours else None
        if isinstance(value, str) and value.isdecimal() and len(value) < 16:
            return int(value)
        return value if type(value) is int else None

    def _is_reordered(self, jobs: Sequence[Job], rows: list[int]) -> bool:
        positions = [self._number(row, POSITION) for row in in_batches(rows, self._progress)]
        if not (self._memo and KEY in self._ours):
            return not _ascend_on_each_line(zip(jobs, positions, strict=True))
        places = {key: at for at, key in enumerate(self._memo.order)}
        if not _ascend_on_each_line((job, places.get(job.key)) for job in jobs if job.runs):
            return True
        numbered = zip(jobs, positions, strict=True)
        if not _ascend_on_each_line(pair for pair in numbered if pair[0].key in places):
            self._notes.append(tr("changed positions count only once the rows are sorted by them"))
        return False


def _ascend_on_each_line(numbered: Iterable[tuple[Job, int | None]]) -> bool:
    """Rows of different lines may be mixed, as by sorting on the start time."""
    last: dict[str, int] = {}
    for job, number in numbered:
        if number is not None:
            if number < last.get(job.line, number):
                return False
            last[job.line] = number
    return True


def _restored(
    job: Job, columns: Sequence[Column], saved: Job, was: Sequence[Column], places: dict[int, int]
) -> Job:
    """`job` with the exact value and the error of each cell that was not changed in Excel."""
    cells, cell_errors = list(job.cells), list(job.cell_errors)
    fields: dict[str, Any] = {}
    for old, at in places.items():
        column = columns[at]
        is_read_alike = (column.role, column.notation) == (was[old].role, was[old].notation)
        if is_read_alike and comparable(cells[at]) == comparable(saved.cells[old]):
            cells[at] = saved.cells[old]
            cell_errors = [cell_error for cell_error in cell_errors if cell_error.column != at]
            cell_errors += [
                replace(cell_error, column=at)
                for cell_error in saved.cell_errors
                if cell_error.column == old
            ]
            if column.role and (name := column.role.spec.field):
                fields[name] = getattr(saved, name)
    cell_errors.sort(key=lambda cell_error: cell_error.column)
    return replace(job, cells=tuple(cells), cell_errors=tuple(cell_errors), **fields)
