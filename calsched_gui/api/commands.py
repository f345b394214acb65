"""The work behind the three commands: open, merge, solve, save, and say what is worth knowing."""

import os
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeVar

from calsched_gui import solver
from calsched_gui.api.json_result import minutes_text, number_text
from calsched_gui.api.options import Options
from calsched_gui.importing import ReadOptions, UnclearError
from calsched_gui.model.advice import cautions
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import Mark
from calsched_gui.model.language import one_line
from calsched_gui.model.plan import Plan
from calsched_gui.model.result import Result
from calsched_gui.model.settings import Method
from calsched_gui.model.verdict import hopeless_text, some_names
from calsched_gui.storage import (
    Document,
    Incoming,
    Merge,
    export_csv,
    merge,
    open_document,
    read_incoming,
    save_document,
)
from calsched_gui.storage.disk.access import is_same_file

Note = Callable[[str], object]
Read = TypeVar("Read")


def solve(path: Path, options: Options, note: Note, output: Path | None) -> tuple[Plan, Result]:
    document = _open(path, options, note, merges=True)
    as_workbook = output is not None and output.suffix.lower() != ".csv"
    result = solver.solve(document.plan, whole_front=as_workbook)
    if result.is_beaten_by(document.plan.schedule):
        result = replace(result, schedule=document.plan.schedule)
    if document.plan.hand_made and result.schedule.jobs != document.plan.schedule.jobs:
        note("This order replaces the one made by hand; `evaluate` gives the figures of that one.")
    plan = replace(document.plan.in_order_of(result.schedule), hand_made=False)
    _explain(result, note)
    if output is not None:
        inputs = [options.merge, options.cleaning_matrix, None if as_workbook else path]
        if any(file and is_same_file(output, Path(file)) for file in inputs):
            raise InputError(f"“{output}” is an input of this command. Choose another name.")
        replaces = os.access(output, os.F_OK) and not is_same_file(output, path)
        if as_workbook:
            saved = save_document(replace(document, plan=plan), output, result)
            output, remarks = saved.path, saved.notes
        else:
            export_csv(plan, output)
            remarks = ()
        note(" ".join([f"{'Replaced' if replaces else 'Saved'} “{output}”.", *remarks]))
    return plan, result


def front(path: Path, options: Options, note: Note) -> Result:
    plan = _open(path, options, note, merges=True).plan
    plan = plan.with_settings(max_changes=None, meet_due_dates=False)
    result = solver.solve(plan, whole_front=True)
    if not result.front_is_complete:
        note("Not every limit is settled, so the front may lack points or hold unproven ones.")
    return result


def evaluate(path: Path, options: Options, note: Note) -> Result:
    """The file's order, judged against the best one with no more color changes than it has."""
    plan = _open(path, options, note, merges=False).plan
    plan = plan.with_settings(max_changes=plan.schedule.color_changes, method=Method.AUTO)
    best = solver.solve(plan)
    return replace(
        best, schedule=plan.schedule, proven_optimal=best.proves(plan.schedule), due_dates_cost=None
    )


def _open(path: Path, options: Options, note: Note, merges: bool) -> Document:
    reading = options.for_reading()
    # With two files, a sheet or a column that is named may be meant for either.
    anywhere = ReadOptions(notation=reading.notation)
    readings = [reading, anywhere] if options.merge and reading != anywhere else [reading]
    opened, used = _read_first(partial(open_document, path), readings)
    if merges and opened.incoming_error is not None:
        # A script must not go on with yesterday's jobs unawares.
        raise opened.incoming_error
    document, problems = opened.document, opened.problems
    has_bad_settings = len(opened.problems) > len(opened.cell_errors)
    if opened.notes:
        note(one_line(opened.notes))
    if opened.incoming is not None and merges:
        merged = _merge(document, opened.incoming, "The job sheet has changed", note)
        document, problems = merged.document, opened.problems_after(merged)
    elif opened.incoming is not None:
        note("The job sheet has changed since the plan was saved. These figures are the plan's.")
    if options.merge is not None:
        read = partial(read_incoming, Path(options.merge), document)
        incoming, _ = _read_first(read, readings if used is reading else [reading])
        merged = _merge(document, incoming, f"Read “{options.merge}”", note)
        document = merged.document
        problems = (*problems, *(f"{options.merge}: {text}" for text in merged.problems))
    # A merge may have mended the bad cells; and one in a job that does not run does no harm.
    wanted = (job for job in document.plan.jobs if job.mark in (Mark.NONE, Mark.FROZEN))
    if has_bad_settings or any(job.cell_errors for job in wanted):
        raise InputError("\n".join(problems))
    plan = options.applied_to(document.plan)
    for caution in cautions(plan):
        note(caution)
    if absent := len(plan.jobs) - len(plan.schedule.jobs):
        note(f"Not in the schedule, because done or left out: {absent} of {len(plan.jobs)} jobs.")
    return replace(document, plan=plan)


def _read_first(
    read: Callable[[ReadOptions], Read], readings: list[ReadOptions]
) -> tuple[Read, ReadOptions]:
    """The outcome of the first reading that fits the file."""
    for reading in readings[:-1]:
        try:
            return read(reading), reading
        except UnclearError:
            raise
        except InputError:
            continue
    return read(readings[-1]), readings[-1]


def _merge(document: Document, incoming: Incoming, reason: str, note: Note) -> Merge:
    merged = merge(document, incoming)
    note(f"{reason}. Merged: {merged.summary()}.")
    for title, jobs in (("Added", merged.added), ("Removed", merged.removed)):
        if jobs:
            note(f"{title}: {some_names(jobs)}.")
    for clash in merged.clashes:
        note(clash.describe())
    return merged


def _explain(result: Result, note: Note) -> None:
    if not result.schedule.jobs:
        note("There are no jobs to plan.")
    elif result.limit_is_suggested:
        note(
            f"No limit of color changes was given. {result.limit} is a suggestion: "
            "the knee of the trade-off."
        )
    if result.due_dates_cost is not None:
        timed, cost = result.schedule.machine.is_timed, result.due_dates_cost
        price = f"{minutes_text(cost)} of changeover time" if timed else f"{number_text(cost)} °C"
        note(f"Meeting the due dates costs {price}.")
    if result.hopeless_jobs:
        note(hopeless_text(result.hopeless_jobs))
