"""Reads a list that is to be merged into an open document."""

from dataclasses import replace
from pathlib import Path

from calsched_gui.excel.document import Document, Incoming
from calsched_gui.excel.file import File
from calsched_gui.excel.listing import Listing
from calsched_gui.excel.opening import open_file
from calsched_gui.excel.own_sheet import read_list, read_list_again, recalling
from calsched_gui.excel.reading import ReadOptions
from calsched_gui.excel.reading.options import FIND_OUT
from calsched_gui.excel.reading.pacing import stage
from calsched_gui.excel.reading.questions import Remembered
from calsched_gui.excel.saved_plan import SavedPlan, read_saved_plan
from calsched_gui.excel.source import Source
from calsched_gui.model.plan import Plan
from calsched_gui.model.watch import UNWATCHED, Watch


def read_incoming(
    path: Path,
    document: Document,
    options: ReadOptions = FIND_OUT,
    watch: Watch = UNWATCHED,
    *,
    remembered: Remembered | None = None,
) -> Incoming:
    """The planner's sheet of the document's own file as it is now, or that of a different file.

    `options` holds only new answers: those of the document are used as far as they still fit.
    """
    file, source = File.read(path, options, watch), document.source
    if source is None or not source.is_at(path):
        hints = recalling(document.options, document.base.own_sheet, remembered)
        return _from_other_file(file, options, watch, hints)
    known, earlier = document.base.own_sheet, replace(document.options, sheet=source.sheet)
    if file.ours.all and source.sheet is None and options.sheet is None:
        found = _as_incoming(known, earlier)
    else:
        found = read_list_again(file, known, earlier, options, stage(watch, 0.0, 0.4), remembered)
    found = replace(found, source=file.source(found.sheet))
    if file.ours.schedule is None or found.source == source:
        return found
    now = read_saved_plan(file, file.ours.schedule, ReadOptions(), stage(watch, 0.4, 0.7))
    before = _plan_known_from(source, document, stage(watch, 0.7, 1.0))
    if before.plan == now.plan and before.problems == now.problems:
        return found
    problems = found.problems + now.problems
    return replace(found, saved_plans=(before.plan, now.plan), problems=problems)


def _from_other_file(file: File, options: ReadOptions, watch: Watch, hints: Remembered) -> Incoming:
    if not file.ours.all:
        return read_list(file, options, watch, hints)
    opened = open_file(file, options, watch, hints)
    if opened.incoming_error:
        raise opened.incoming_error
    if opened.incoming:
        return replace(opened.incoming, source=None)
    other = opened.document
    if other.base.own_sheet.columns:
        return _as_incoming(other.base.own_sheet, other.options)
    jobs = sorted(other.plan.jobs, key=lambda job: job.key)
    return _as_incoming(Listing(tuple(jobs), other.plan.columns), other.options)


def _plan_known_from(source: Source, document: Document, watch: Watch) -> SavedPlan:
    """What our sheets held when the document last read or wrote them."""
    if source.workbook is not None:
        file = File(source.path, source.workbook, ReadOptions(), watch)
        if file.ours.schedule is not None:
            return read_saved_plan(file, file.ours.schedule, ReadOptions(), watch)
    listed = document.base.own_sheet
    return SavedPlan(Plan(listed.jobs, listed.columns))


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
