"""Finds the sheet that holds the job list, and reads it."""

from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

from calsched_gui.importing.formats.book import Book, DamagedError, Sheet, empty
from calsched_gui.importing.formats.delimited import split_single_column
from calsched_gui.importing.grid import Grid
from calsched_gui.importing.header import (
    filled_rows,
    find_header,
    guess_header,
    header_at,
    preview_of,
    required_in,
    table_start,
)
from calsched_gui.importing.job_list import JobList, jobs_from_grid
from calsched_gui.importing.note_types import RoutineNote
from calsched_gui.importing.questions import (
    Choice,
    Question,
    Remembered,
    Topic,
    UnclearError,
    layout_key,
)
from calsched_gui.importing.read_options import FIND_OUT, ReadOptions
from calsched_gui.importing.titles import best_columns
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.progress import NO_PROGRESS, Progress, stage
from calsched_gui.model.role import REQUIRED_ROLES, Role


class _Fit(NamedTuple):
    """How much a sheet looks like the job list, the strongest sign first."""

    required_titles: int = 0
    has_table: bool = False
    is_visible: bool = False
    has_rows: bool = False
    names_jobs: bool = False
    """This distinguishes a job list from a table of each color's temperature."""


def read_jobs(
    book: Book,
    options: ReadOptions = FIND_OUT,
    progress: Progress = NO_PROGRESS,
    *,
    skip_sheets: Collection[str] = (),
    remembered: Remembered | None = None,
) -> JobList:
    """The book's job list. Raises `UnclearError` if a question must be answered first."""
    book = book.decoded_as(options.encoding)
    if options.sheet is None:
        sheet, notes = _choose_sheet(book, options, skip_sheets, remembered, progress)
    else:
        sheet, notes = options.sheet, ()
    grid = _grid(book, sheet, remembered, stage(progress, 0.0, 0.7))
    if options.sheet and not grid.name:
        notes = (tr("the file has no sheets, so “{sheet}” was ignored").format(sheet=sheet),)
    if next(filled_rows(grid), None) is None:
        if len(book.sheets) > 1:
            raise InputError(tr("Sheet “{sheet}” is empty.").format(sheet=grid.name))
        raise empty(book.name)
    grid = split_single_column(grid, Progress(progress.should_stop))
    found = jobs_from_grid(grid, options, stage(progress, 0.7, 1.0), remembered=remembered)
    return replace(found, notes=(*notes, *found.notes))


def _grid(book: Book, sheet: str, remembered: Remembered | None, progress: Progress) -> Grid:
    try:
        return book.grid(sheet, progress)
    except UnclearError as unclear:
        if remembered and (recalled := remembered(unclear.layout)) and recalled.encoding:
            return book.decoded_as(recalled.encoding).grid(sheet, progress)
        raise


def _choose_sheet(
    book: Book,
    options: ReadOptions,
    skip_sheets: Collection[str],
    remembered: Remembered | None,
    progress: Progress,
) -> tuple[str, tuple[str, ...]]:
    """The sheet's name, and a note if there were others."""
    skipped = {name.casefold() for name in skip_sheets}
    sheets = [sheet for sheet in book.sheets if sheet.name.casefold() not in skipped]
    if len(sheets) == 1:
        return sheets[0].name, ()
    quiet = Progress(progress.should_stop)
    fits: dict[str, _Fit] = {}
    damaged: dict[str, DamagedError] = {}
    for sheet in sheets:
        try:
            head = split_single_column(book.head(sheet.name, quiet), quiet)
        except DamagedError as error:
            damaged[sheet.name] = error
            continue
        if any(head.rows):
            fits[sheet.name] = _fit(sheet, head, options)
    if damaged and all(fit.required_titles < len(REQUIRED_ROLES) for fit in fits.values()):
        raise next(iter(damaged.values()))  # It may be the one with the jobs.
    if not fits:
        raise empty(book.name)
    ranked = sorted(fits, key=fits.__getitem__, reverse=True)
    best = [name for name in ranked if fits[name] == fits[ranked[0]]]
    if not fits[ranked[0]].has_table:
        message = tr("“{file}” has no table with a temperature column and a color column.")
        raise InputError(message.format(file=book.name))
    if len(best) > 1:
        layout = layout_key("sheets", best)
        recalled = remembered(layout) if remembered else None
        if recalled is None or recalled.sheet is None or recalled.sheet not in fits:
            preview = preview_of(book.head(best[0]))
            raise UnclearError([_sheet_question(best, ranked, fits[best[0]])], preview, layout)
        best = [recalled.sheet]
    notes = [tr("sheet “{sheet}” is damaged and was skipped").format(sheet=n) for n in damaged]
    if len(fits) > 1 or damaged:
        notes.insert(0, RoutineNote(tr("read from sheet “{sheet}”").format(sheet=best[0])))
    return best[0], tuple(notes)


def _fit(sheet: Sheet, grid: Grid, options: ReadOptions) -> _Fit:
    named = options.columns
    header = find_header(grid, named) or guess_header(grid, named)
    if header is None and options.header_row:
        header = header_at(grid, options.header_row)
    if header is None or not (required := required_in(header, named)):
        return _Fit(0, table_start(grid) is not None, sheet.visible)
    return _Fit(
        len(required),
        has_table=True,
        is_visible=sheet.visible,
        has_rows=next(filled_rows(grid, header.first_job_row), None) is not None,
        names_jobs=Role.JOB in best_columns(header.titles),
    )


def _sheet_question(best: list[str], ranked: list[str], fit: _Fit) -> Question:
    text = tr("Which sheet contains the job list? It could be: {sheets}.")
    if fit.required_titles < len(REQUIRED_ROLES):
        text = tr("No sheet has the titles “Temperature” and “Color”.") + " " + text
    names = ", ".join(f"“{name}”" for name in best)
    return Question(Topic.SHEET, text.format(sheets=names), tuple(Choice(n, n) for n in ranked))
