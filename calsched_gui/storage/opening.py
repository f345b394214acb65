"""Opens a file: a plain job list, or a workbook that holds a saved plan."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from calsched_gui.importing import ReadOptions, StruckNote, UnclearError
from calsched_gui.importing.questions import Remembered
from calsched_gui.importing.read_options import FIND_OUT
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS, Progress, stage
from calsched_gui.storage.document import Document, Incoming, listing_of
from calsched_gui.storage.file import File
from calsched_gui.storage.listing import Base, Listing, Places
from calsched_gui.storage.merging.changes import Merge
from calsched_gui.storage.merging.pairing import is_same_list
from calsched_gui.storage.own_sheet import SheetGoneError, read_list, read_list_again
from calsched_gui.storage.saved_plan import (
    SavedPlan,
    after_done_jobs,
    read_saved_plan,
    saved_options,
    saved_settings,
    with_requested_columns,
)
from calsched_gui.storage.sheets.memo import unpack_base
from calsched_gui.storage.struck_rows import with_struck_rows


@dataclass(frozen=True)
class Opened:
    document: Document
    """For a workbook that we saved: the saved plan, not yet merged with `incoming`."""
    notes: tuple[str, ...] = ()
    """Short clauses for one line."""
    problems: tuple[str, ...] = ()
    """For each bad cell its sheet, address and cause."""
    was_saved: bool = False
    """The plan came from our sheets."""
    incoming: Incoming | None = None
    """The planner's own sheet, if it has changed since the plan was saved."""
    incoming_error: InputError | None = None
    """Why the own sheet could not be compared. `read_incoming` raises it too, and takes answers."""
    cell_errors: Mapping[tuple[int, int], str] = field(default_factory=dict, repr=False)
    """Those of the `problems` that a merge can correct, by the job's key and the column."""
    has_settings: bool = False
    """The file brought its own settings, so a remembered set-up must not replace them."""
    places: Places = field(default_factory=Places, repr=False)

    def place(self, key: int, column: int) -> str | None:
        """The sheet and address of a job's cell in `document`. After a merge, ask the `Merge`."""
        return self.places.of(key, column)

    @property
    def struck_keys(self) -> frozenset[int]:
        """The planned jobs whose rows are struck through, so that they can be left out."""
        return frozenset().union(*(n.keys for n in self.notes if isinstance(n, StruckNote)))

    def problems_after(self, merged: Merge) -> tuple[str, ...]:
        """The bad cells that remain after a merge into `document`, which may fix or add some."""
        fixed = {text for cell, text in self.cell_errors.items() if cell not in merged.kept_errors}
        return (*(text for text in self.problems if text not in fixed), *merged.problems)


def open_document(
    path: Path,
    options: ReadOptions = FIND_OUT,
    progress: Progress = NO_PROGRESS,
    *,
    remembered: Remembered | None = None,
) -> Opened:
    """Raises `InputError`, or `UnclearError` if the planner must answer a question first."""
    return open_file(File.read(path, options, progress), options, progress, remembered)


def open_file(
    file: File, options: ReadOptions, progress: Progress, remembered: Remembered | None
) -> Opened:
    ours = file.ours
    named = file.book.find_sheet(options.sheet) if options.sheet else None
    if named in ours.copies:
        return _open_copy(file, named, options, progress)
    if named is not None and named in ours.all:
        named, options = None, replace(options, sheet=None)
    if ours.schedule is not None and (named is None or _is_own_sheet(file, named)):
        return _open_saved(file, ours.schedule, options, progress, remembered)
    try:
        return _open_list(file, options, progress, remembered)
    except InputError as error:
        if named or not ours.copies or isinstance(error, UnclearError):
            raise
    return _open_copy(file, ours.copies[0], options, progress)


def _is_own_sheet(file: File, name: str) -> bool:
    """Whether the saved plan was made from this sheet, under this name or an earlier one."""
    memo = file.ours.memo
    if memo is None or memo.options.sheet == name:
        return True
    is_gone = memo.options.sheet is not None and memo.options.sheet not in file.book.sheet_names
    return is_gone and name not in memo.other_sheets


def _open_list(
    file: File, options: ReadOptions, progress: Progress, remembered: Remembered | None
) -> Opened:
    settings, found = saved_settings(file), None
    if file.ours.memo and options.sheet is None:
        with suppress(InputError):
            earlier, known = saved_options(file, settings), file.ours.memo.exact
            found = read_list_again(file, known, earlier, options, progress, remembered)
    found = found or read_list(file, options, progress, remembered)
    notes = found.notes
    if file.ours.settings is not None:
        notes += (tr("a new plan with the saved settings"),)
    plan = Plan(found.jobs, found.columns, settings.settings)
    document = Document(plan, file.source(found.sheet), Base(listing_of(found)), found.options)
    cells = ((job.key, cell_error.column) for job in found.jobs for cell_error in job.cell_errors)
    cell_errors = dict(zip(cells, found.problems, strict=False))
    return Opened(
        document,
        notes,
        settings.problems + found.problems,
        cell_errors=cell_errors,
        has_settings=file.ours.settings is not None,
        places=Places.of_list(found),
    )


def _open_copy(file: File, sheet: str, options: ReadOptions, progress: Progress) -> Opened:
    saved = read_saved_plan(file, sheet, options, progress)
    return _as_opened(file, saved, Document(saved.plan, file.source(None)))


def _as_opened(file: File, saved: SavedPlan, document: Document) -> Opened:
    problems = (*saved.problems, *saved.cell_errors.values())
    return Opened(
        replace(document, in_force=True),
        saved.notes,
        problems,
        was_saved=True,
        cell_errors=saved.cell_errors,
        has_settings=file.ours.settings is not None,
        places=saved.places,
    )


def _open_saved(
    file: File, sheet: str, options: ReadOptions, progress: Progress, remembered: Remembered | None
) -> Opened:
    ours = file.ours
    for_schedule = replace(options, sheet=None, header_row=None, encoding=None)
    saved = read_saved_plan(file, sheet, for_schedule, stage(progress, 0.0, 0.7))
    saved, options = with_requested_columns(saved, options, stage(progress, 0.7, 0.7))
    saved = after_done_jobs(saved, ours.memo)
    base = None
    if ours.settings is not None and ours.memo:
        base = unpack_base(file.book.grid(ours.settings), stage(progress, 0.7, 0.75))
    earlier = saved_options(file, saved_settings(file))
    document = Document(saved.plan, file.source(earlier.sheet), base or Base(), earlier)
    opened = _as_opened(file, saved, document)
    progress = stage(progress, 0.75, 1.0)
    if base is None:
        lost = tr("the saved copy of your job sheet is missing, so it is taken as unchanged")
        if ours.settings is None:
            lost = tr("the settings sheet is missing, so the defaults apply")
        opened = replace(opened, notes=(*opened.notes, lost))
        return _adopt_own_sheet(file, opened, options, progress, remembered)
    if earlier.sheet is None:
        return opened
    if not base.own_sheet.columns:
        return _adopt_own_sheet(file, opened, options, progress, remembered)
    return _compare_own_sheet(file, opened, options, progress, remembered)


def _adopt_own_sheet(
    file: File,
    opened: Opened,
    options: ReadOptions,
    progress: Progress,
    remembered: Remembered | None,
) -> Opened:
    """With nothing to compare it with, only its future changes can be detected."""
    document = opened.document
    try:
        known = Listing(columns=document.plan.columns)
        found = read_list_again(file, known, document.options, options, progress, remembered)
    except InputError:
        return opened
    base, source = Base(listing_of(found)), file.source(found.sheet)
    document = replace(document, source=source, base=base, options=found.options)
    return replace(opened, document=document)


def _compare_own_sheet(
    file: File,
    opened: Opened,
    options: ReadOptions,
    progress: Progress,
    remembered: Remembered | None,
) -> Opened:
    document = opened.document
    known, earlier = document.base.own_sheet, document.options
    has_answers = replace(options, sheet=None) != ReadOptions()
    is_read_alike = not has_answers and file.ours.memo and file.ours.memo.options == earlier
    if is_read_alike and known.stamp and known.stamp == file.stamp_of_sheet(earlier.sheet):
        return opened
    try:
        found = read_list_again(file, known, earlier, options, progress, remembered)
    except SheetGoneError as error:
        return replace(opened, notes=(*opened.notes, str(error)))
    except InputError as error:
        if has_answers and not isinstance(error, UnclearError):
            raise
        note = tr("your job sheet could not be compared with the saved plan: {cause}")
        cause = " ".join(str(error).split("\n"))
        return replace(
            opened, notes=(*opened.notes, note.format(cause=cause)), incoming_error=error
        )
    source = file.source(found.sheet)
    document = replace(document, source=source)
    if is_same_list(known, listing_of(found), progress):
        base = document.base.with_own_sheet(listing_of(found))
        document = replace(document, base=base, options=found.options)
        document, notes = with_struck_rows(document, found)
        return replace(opened, document=document, notes=opened.notes + notes)
    return replace(opened, document=document, incoming=replace(found, source=source))
