"""The steps from a grid to a job list: header, columns, rows, notation, jobs."""

from dataclasses import dataclass, replace

from calsched_gui.importing.date_notes import date_notes
from calsched_gui.importing.grid import Grid
from calsched_gui.importing.header import filled_rows, layout_of, preview_of
from calsched_gui.importing.job_table import cut_table
from calsched_gui.importing.jobs import build_jobs
from calsched_gui.importing.mapping import ColumnMapping, map_columns
from calsched_gui.importing.notation import find_notation
from calsched_gui.importing.notes import job_notes, row_notes, struck_notes
from calsched_gui.importing.overlong import overlong_rows
from calsched_gui.importing.questions import Question, Remembered, UnclearError
from calsched_gui.importing.read_options import FIND_OUT, ReadOptions
from calsched_gui.importing.rows import sort_rows
from calsched_gui.importing.title_units import apply_title_units
from calsched_gui.importing.unit_columns import apply_unit_columns
from calsched_gui.model.column import Column
from calsched_gui.model.job import Job, Mark
from calsched_gui.model.progress import NO_PROGRESS, Progress, in_batches, stage


@dataclass(frozen=True)
class JobList:
    columns: tuple[Column, ...]
    jobs: tuple[Job, ...]
    """With the keys 0, 1, 2 … in the sheet's order. Rows with cell errors are among them."""
    rows: tuple[int, ...]
    """Each job's row on the sheet, counted from 1."""
    sheet: str
    """Empty for a text file."""
    header_row: int
    """Counted from 1; 0 if there is none."""
    options: ReadOptions
    """With these, the list can be read again without questions."""
    notes: tuple[str, ...] = ()
    """Short clauses for one line: what was skipped, included or merged."""
    problems: tuple[str, ...] = ()
    """For each bad cell its sheet, address and cause."""
    sheet_columns: tuple[int, ...] = ()
    """Where each column is on the sheet; 0 is column A."""
    layout: str = ""
    """The key under which answers for this header are remembered."""
    struck_keys: frozenset[int] = frozenset()
    """The jobs whose rows are struck through."""


def jobs_from_grid(
    grid: Grid,
    options: ReadOptions = FIND_OUT,
    progress: Progress = NO_PROGRESS,
    *,
    remembered: Remembered | None = None,
    every_row: bool = False,
) -> JobList:
    """Raises `UnclearError` with all that can be asked at once.

    With `every_row`, no row below the header is taken for a total or a heading.
    """
    layout = layout_of(grid)
    recalled = (remembered and remembered(layout)) or FIND_OUT
    mapping = map_columns(grid, options, recalled)
    header = mapping.header
    if mapping.questions:
        questions = mapping.questions + _early_questions(grid, mapping, options, recalled, progress)
        raise UnclearError(questions, preview_of(grid, header.row), layout)
    rows = sort_rows(grid, mapping, every_row, stage(progress, 0.0, 0.1))
    table = cut_table(rows.grid, mapping, rows.jobs, stage(progress, 0.1, 0.2))
    apply_unit_columns(table, progress)
    cell_notes = [
        *apply_title_units(table, options.notation, progress),
        *date_notes(table, progress),
    ]
    findings = find_notation(table, options.notation, recalled.notation, progress)
    if findings.questions:
        raise UnclearError(findings.questions, preview_of(grid, header.row), layout)
    cell_errors = overlong_rows(table, header, progress)
    built = build_jobs(table, findings, cell_errors, stage(progress, 0.3, 1.0))
    struck = frozenset(key for key, row in enumerate(rows.jobs) if row in grid.struck_rows)
    notes = [
        *cell_notes,
        *row_notes(header, rows),
        *struck_notes(struck, rows.jobs, bool(options.leave_out_struck)),
        *job_notes(built, rows.jobs, progress),
    ]
    return JobList(
        built.columns,
        _left_out(built.jobs, struck) if options.leave_out_struck else built.jobs,
        rows=tuple(row + 1 for row in rows.jobs),
        sheet=grid.name,
        header_row=header.row,
        options=ReadOptions(
            grid.name or None,
            header.row,
            grid.encoding,
            mapping.as_options(),
            findings.notation,
            options.leave_out_struck,
        ),
        notes=(*grid.notes, *mapping.notes, *findings.notes, *notes),
        problems=tuple(
            f"{grid.place(rows.jobs[key], table.columns[cell_error.column].at)}: {cell_error.cause}"
            for key in in_batches(sorted(cell_errors), progress)
            for cell_error in cell_errors[key]
        ),
        sheet_columns=tuple(column.at for column in table.columns),
        layout=layout,
        struck_keys=struck,
    )


def _left_out(jobs: tuple[Job, ...], keys: frozenset[int]) -> tuple[Job, ...]:
    return tuple(replace(job, mark=Mark.LEFT_OUT) if job.key in keys else job for job in jobs)


def _early_questions(
    grid: Grid,
    mapping: ColumnMapping,
    options: ReadOptions,
    recalled: ReadOptions,
    progress: Progress,
) -> list[Question]:
    """Those about the columns that are known already, so that one dialog can ask them all."""
    rows = list(filled_rows(grid, mapping.header.first_job_row))
    quiet = Progress(progress.should_stop)
    table = cut_table(grid, mapping, rows, quiet)
    apply_unit_columns(table, quiet)
    return find_notation(table, options.notation, recalled.notation, quiet).questions
