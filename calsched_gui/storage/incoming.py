"""Reads a list that is to be merged into an open document."""

from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from calsched_gui.importing import ReadOptions
from calsched_gui.importing.questions import Remembered
from calsched_gui.importing.read_options import FIND_OUT
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS, Progress, stage
from calsched_gui.storage.document import Document, Incoming
from calsched_gui.storage.file import File
from calsched_gui.storage.listing import Listing
from calsched_gui.storage.opening import open_file
from calsched_gui.storage.own_sheet import (
    SheetGoneError,
    read_list,
    read_list_again,
    read_with_hints,
)
from calsched_gui.storage.saved_plan import read_saved_plan
from calsched_gui.storage.source import Source


def read_incoming(
    path: Path,
    document: Document,
    options: ReadOptions = FIND_OUT,
    progress: Progress = NO_PROGRESS,
    *,
    remembered: Remembered | None = None,
) -> Incoming:
    """The planner's sheet of the document's own file as it is now, or that of a different file.

    `options` holds only new answers: those of the document are used as far as they still fit.
    """
    file, source = File.read(path, options, progress), document.source
    if source is None or not source.is_at(path):
        read = partial(_from_other_file, file, options, progress)
        return read_with_hints(read, document.options, document.base.own_sheet, remembered)
    found = _own_list(file, source, document, options, stage(progress, 0.0, 0.4), remembered)
    found = replace(found, source=file.source(found.sheet))
    if file.ours.schedule is None or found.source == source:
        return found
    before = _plan_known_from(source, document, stage(progress, 0.4, 0.7))
    if before is None:
        return found
    now = read_saved_plan(file, file.ours.schedule, FIND_OUT, stage(progress, 0.7, 1.0))
    problems = found.problems + now.problems
    saved_plans = None if before == now.plan else (before, now.plan)
    return replace(found, saved_plans=saved_plans, problems=problems)


def _own_list(
    file: File,
    source: Source,
    document: Document,
    options: ReadOptions,
    progress: Progress,
    remembered: Remembered | None,
) -> Incoming:
    """Where the own sheet is untouched, or there is none, the list is the known one."""
    known, earlier = document.base.own_sheet, replace(document.options, sheet=source.sheet)
    is_untouched = known.stamp and known.stamp == file.stamp_of_sheet(source.sheet)
    if options != FIND_OUT or (not is_untouched and (source.sheet or not file.ours.all)):
        with suppress(SheetGoneError):
            return read_list_again(file, known, earlier, options, progress, remembered)
    return _as_incoming(known, earlier)


def _from_other_file(
    file: File, options: ReadOptions, progress: Progress, hints: Remembered
) -> Incoming:
    if not file.ours.all:
        return read_list(file, options, progress, hints)
    opened = open_file(file, options, progress, hints)
    if opened.incoming_error:
        raise opened.incoming_error
    if opened.incoming:
        return replace(opened.incoming, source=None)
    other = opened.document
    if other.base.own_sheet.columns:
        return _as_incoming(other.base.own_sheet, other.options)
    jobs = sorted(other.plan.jobs, key=lambda job: job.key)
    return _as_incoming(Listing(tuple(jobs), other.plan.columns), other.options)


def _plan_known_from(source: Source, document: Document, progress: Progress) -> Plan | None:
    """What our sheets held when the document last read or wrote them; None if that is not known."""
    if source.workbook is None:
        return None
    file = File(source.path, source.workbook, FIND_OUT, progress)
    if file.ours.schedule is None:
        return Plan(document.base.own_sheet.jobs, document.base.own_sheet.columns)
    return read_saved_plan(file, file.ours.schedule, FIND_OUT, progress).plan


def _as_incoming(listing: Listing, options: ReadOptions) -> Incoming:
    return Incoming(
        columns=listing.columns,
        jobs=listing.jobs,
        rows=(),
        sheet=options.sheet or "",
        header_row=options.header_row or 0,
        options=options,
        stamp=listing.stamp,
    )
