"""Saves a plan into the planner's workbook: all or nothing, and checked by reading it back."""

from dataclasses import dataclass, replace
from operator import is_
from pathlib import Path

from calsched_gui.importing import ReadOptions
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellValue, Job, Mark
from calsched_gui.model.language import tr
from calsched_gui.model.progress import NO_PROGRESS, Progress, in_batches, stage
from calsched_gui.model.result import Result
from calsched_gui.storage.cell_values import MOST_CHARACTERS, comparable, storable
from calsched_gui.storage.destination import Destination, choose_destination
from calsched_gui.storage.document import Document
from calsched_gui.storage.file import File
from calsched_gui.storage.listing import Listing, own_errors
from calsched_gui.storage.merging.column_merge import planning_of
from calsched_gui.storage.new_workbook import new_workbook, with_needed_columns
from calsched_gui.storage.package.archive import Package
from calsched_gui.storage.package.graft import graft
from calsched_gui.storage.package.markup import PackageError
from calsched_gui.storage.package.workbook import Workbook
from calsched_gui.storage.save_errors import SaveError
from calsched_gui.storage.saved_plan import read_saved_plan
from calsched_gui.storage.sheets.finding import SCHEDULE, SETTINGS, OurSheets, free_sheet_name
from calsched_gui.storage.sheets.memo import Memo, pack
from calsched_gui.storage.sheets.schedule_table import ScheduleTable


@dataclass(frozen=True)
class Saved:
    document: Document
    """With the saved file as its source."""
    path: Path
    notes: tuple[str, ...] = ()
    """Whole sentences."""


def save_document(
    document: Document,
    path: Path | None = None,
    result: Result | None = None,
    progress: Progress = NO_PROGRESS,
    *,
    overwrite_changes: bool = False,
) -> Saved:
    """Save, or with a `path` Save as. Raises `SaveError`, and then has changed nothing.

    `result` gives the front, and says whether the plan is proven best. `overwrite_changes` saves
    into a file that has changed on disk; even so, only our two sheets are replaced.
    """
    destination = choose_destination(document.source, path, overwrite_changes, progress)
    document = replace(document, plan=with_needed_columns(document.plan))
    try:
        table = ScheduleTable(document.plan)
        table.check_width()
        with destination.open_draft(progress) as draft:
            if original := destination.original:
                own_sheet = document.source.sheet if document.source else None
                document = replace(document, options=replace(document.options, sheet=own_sheet))
            else:
                original, document = new_workbook(document, stage(progress, 0.0, 0.3))
                progress = stage(progress, 0.3, 1.0)
            workbook = _with_our_sheets(original, document, table, result, destination, progress)
            workbook.write(draft)
            draft.seek(0)
            written = File(destination.path, draft.read(), ReadOptions(), progress)
            _check(written, workbook, table, stage(progress, 0.7, 1.0))
    except InputError as error:
        raise SaveError(destination.path, str(error)) from error
    except PackageError as error:
        cause = tr("The workbook is damaged ({cause}). Save it again in Excel first.")
        raise SaveError(destination.path, cause.format(cause=error)) from error
    source = written.source(document.options.sheet).with_status()
    document = replace(document, source=source, in_force=True)
    return Saved(document, destination.path, tuple(destination.notes))


def _with_our_sheets(
    original: File,
    document: Document,
    table: ScheduleTable,
    result: Result | None,
    destination: Destination,
    progress: Progress,
) -> Workbook:
    # Imported here, since openpyxl takes long to load.
    from calsched_gui.storage.sheets.list_writer import schedule_sheet
    from calsched_gui.storage.sheets.settings_writer import settings_sheet

    workbook, notes = Workbook(original.content, Progress(progress.should_stop)), destination.notes
    _fit_to_suffix(workbook, destination)
    schedule, settings = _sheet_names(workbook, original.ours, document, notes)
    workbook.recalculate_if_used([s for s in workbook.sheets if s.name in (schedule, settings)])
    others = tuple(s.name for s in workbook.sheets if s.name not in (schedule, settings))
    memo = _memo(document, table, schedule, others, progress)
    if any(_is_too_long(cell) for job in memo.exact.jobs for cell in job.cells):
        notes.append(tr("Excel cuts off very long texts. CalSched keeps the full text."))
    hidden = pack(memo, document.base, stage(progress, 0.0, 0.05))
    built = schedule_sheet(workbook, schedule, table, stage(progress, 0.05, 0.65))
    notes += graft(workbook, built, columns_moved=not _has_header(original, schedule, table))
    built = settings_sheet(workbook, settings, document.plan, result, hidden, progress)
    notes += graft(workbook, built)
    return workbook


def _memo(
    document: Document,
    table: ScheduleTable,
    schedule: str,
    other_sheets: tuple[str, ...],
    progress: Progress,
) -> Memo:
    jobs = table.jobs
    exact = (job for job in in_batches(jobs, progress) if own_errors(job) or not _is_storable(job))
    return Memo(
        schedule_sheet=schedule,
        other_sheets=other_sheets,
        titles={column.name: title for column, title in table.titles.items()},
        order=tuple(job.key for job in jobs),
        exact=Listing(tuple(exact), document.plan.columns),
        settings=document.plan.settings,
        options=document.options,
        done=frozenset(job.key for job in jobs if job.mark is Mark.DONE),
        lines={job.key: job.line for job in jobs if job.line},
        pins={job.key: job.pin for job in jobs if job.pin},
    )


def _has_header(file: File, sheet: str, table: ScheduleTable) -> bool:
    rows = file.book.head(sheet).rows if sheet in file.book.sheet_names else ()
    return bool(rows) and list(map(comparable, rows[0])) == list(map(comparable, table.header))


def _is_too_long(cell: CellValue) -> bool:
    return isinstance(cell, str) and len(cell) > MOST_CHARACTERS


def _fit_to_suffix(workbook: Workbook, destination: Destination) -> None:
    allows_macros = destination.path.suffix.lower() == ".xlsm"
    if workbook.has_macro_sheets and not allows_macros:
        raise SaveError(destination.path, tr("The workbook has macro sheets. Save it as .xlsm."))
    if workbook.has_macros and not allows_macros:
        note = tr("An .xlsx file cannot hold macros, so this one has none. Save as .xlsm for them.")
        destination.notes.append(note)
    workbook.allow_macros(allows_macros)


def _sheet_names(
    workbook: Workbook, ours: OurSheets, document: Document, notes: list[str]
) -> tuple[str, str]:
    """Those of our sheets that can be replaced without loss, else free ones."""
    names = []
    for name, usual, charts in ((ours.schedule, SCHEDULE, 0), (ours.settings, SETTINGS, 1)):
        sheet = None if name in (None, document.options.sheet) else workbook.sheet(name)
        free = free_sheet_name(usual, [sheet.name for sheet in workbook.sheets])
        if sheet and workbook.holds_more_than_cells(sheet, charts):
            note = tr(
                "Sheet “{old}” has a table, comment or picture of yours, so it is left as it is. "
                "Sheet “{new}” takes its place."
            )
            notes.append(note.format(old=sheet.name, new=free))
            sheet = None
        elif sheet and workbook.has_formulas(sheet):
            note = tr("Sheet “{sheet}” was rewritten, without the formulas that it had.")
            notes.append(note.format(sheet=sheet.name))
        names.append(sheet.name if sheet else free)
    return names[0], names[1]


def _is_storable(job: Job) -> bool:
    return all(map(is_, map(storable, job.cells), job.cells))


def _check(written: File, workbook: Workbook, table: ScheduleTable, progress: Progress) -> None:
    package = Package(written.content, Progress(progress.should_stop))
    for part, checksum in workbook.package.checksums_of_kept_parts().items():
        # Unpacking a part checks it against its own checksum.
        for _ in package.chunks(part):
            pass
        if package.checksum(part) != checksum:
            raise _not_read_back()
    if written.ours.schedule is None or written.ours.memo is None:
        raise _not_read_back()
    plan = read_saved_plan(written, written.ours.schedule, ReadOptions(), progress).plan
    pairs = in_batches(zip(plan.jobs, table.jobs, strict=False), progress)
    if len(plan.jobs) != len(table.jobs) or not all(_is_same(*pair) for pair in pairs):
        raise _not_read_back()


def _not_read_back() -> InputError:
    return InputError(
        tr("What was written does not read back as the plan. Try again, or export it as CSV.")
    )


def _is_same(read: Job, job: Job) -> bool:
    return (read.key, planning_of(read)) == (job.key, planning_of(job)) and (
        read.cells == job.cells or [*map(comparable, read.cells)] == [*map(comparable, job.cells)]
    )
