"""The work behind the three commands: open, merge, solve, save, and say what is worth knowing."""

import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TypeVar

from calsched_gui import solver
from calsched_gui.api.options import Options
from calsched_gui.importing import ReadOptions, StruckNote, UnclearError, unused_columns
from calsched_gui.model.edits import changed_keys
from calsched_gui.model.effect import renumbered
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellError, Job, Mark
from calsched_gui.model.language import one_line
from calsched_gui.model.moved_jobs import moved_keys
from calsched_gui.model.plan import Plan
from calsched_gui.model.result import Result
from calsched_gui.model.settings import Method
from calsched_gui.report.advice import cautions
from calsched_gui.report.causes import hopeless_notes, missed_pin_notes, some_names
from calsched_gui.report.units import PLAIN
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


@dataclass(frozen=True)
class Outcome:
    plan: Plan
    """In the order of the result's schedule."""
    result: Result
    moved: set[int] | None = None
    """The keys of the jobs that count against the limit of moves, if there is one."""


def solve(path: Path, options: Options, note: Note, output: Path | None) -> Outcome:
    document, merged_keys = _open(path, options, note, merges=True)
    as_workbook = output is not None and output.suffix.lower() != ".csv"
    before, max_moves = document.plan, options.max_moves
    result = solver.solve(
        before,
        whole_front=as_workbook and max_moves is None,
        max_moves=max_moves,
        free_keys=merged_keys,
    )
    if result.is_beaten_by(before.schedule):
        result = replace(result, schedule=before.schedule)
    moved = None if max_moves is None else moved_keys(before.schedule, result.schedule, merged_keys)
    if before.hand_made and moved is None and result.schedule.jobs != before.schedule.jobs:
        note("This sequence replaces the one made by hand; `evaluate` gives that one's figures.")
    # With a limit of moves, the sequence is still largely the planner's own.
    hand_made = before.hand_made and moved is not None
    plan = replace(before.in_order_of(result.schedule), hand_made=hand_made)
    _explain(plan, result, note)
    if output is not None:
        inputs = options.input_files + ([] if as_workbook else [path])
        if any(is_same_file(output, file) for file in inputs):
            raise InputError(f"“{output}” is an input of this command. Choose another name.")
        replaces = os.access(output, os.F_OK) and not is_same_file(output, path)
        if as_workbook:
            # The sheet's verdict knows no limit of moves, so it must not repeat this proof.
            verdict = result if moved is None else None
            saved = save_document(replace(document, plan=plan), output, verdict)
            output, remarks = saved.path, saved.notes
        else:
            export_csv(plan, output)
            remarks = ()
        note(" ".join([f"{'Replaced' if replaces else 'Saved'} “{output}”.", *remarks]))
    return Outcome(plan, result, moved)


def front(path: Path, options: Options, note: Note) -> Result:
    plan = _open(path, options, note, merges=True)[0].plan
    plan = plan.with_settings(max_changes=None, meet_due_dates=False)
    result = solver.solve(plan, whole_front=True)
    if not result.front_is_complete:
        note("Not every limit is settled, so the front may lack points or hold unproven ones.")
    return result


def evaluate(path: Path, options: Options, note: Note) -> Outcome:
    """The file's sequence, judged against the best one with no more color changes than it has."""
    plan = _open(path, options, note, merges=False)[0].plan
    plan = plan.with_settings(max_changes=plan.schedule.color_changes, method=Method.AUTO)
    best = solver.solve(plan)
    for text in missed_pin_notes(plan.schedule, PLAIN):
        note(text)
    judged = replace(
        best,
        schedule=plan.schedule,
        proven_optimal=best.proves(plan.schedule),
        lower_bound=best.bound_for(plan.schedule),
        due_dates_cost=None,
    )
    return Outcome(plan, judged)


def _open(
    path: Path, options: Options, note: Note, merges: bool
) -> tuple[Document, frozenset[int]]:
    """The document with the options applied, and the jobs that merging brought or changed."""
    reading = options.for_reading()
    # With two files, a sheet or a column that is named may be meant for either.
    anywhere = ReadOptions(notation=reading.notation)
    readings = [reading, anywhere] if options.merge and reading != anywhere else [reading]
    opened, used = _read_first(partial(open_document, path), readings)
    if merges and opened.incoming_error is not None:
        # A script must not go on with yesterday's jobs unawares.
        raise opened.incoming_error
    document, problems, place = opened.document, opened.problems, opened.place
    as_saved = document.plan
    has_bad_settings = len(opened.problems) > len(opened.cell_errors)
    if opened.notes:
        note(one_line(opened.notes))
    if any(isinstance(text, StruckNote) for text in opened.notes) and not reading.leave_out_struck:
        note("To plan without the rows that are struck through, add --leave-out-struck.")
    if opened.incoming is not None and merges:
        merged = _merge(document, opened.incoming, "The job sheet has changed", note)
        document, problems, place = merged.document, opened.problems_after(merged), merged.place
        as_saved = _with_keys_of(merged, as_saved)
    elif opened.incoming is not None:
        note("The job sheet has changed since the plan was saved. These figures are the plan's.")
    if options.merge is not None:
        read = partial(read_incoming, options.merge, document)
        incoming, _ = _read_first(read, readings if used is reading else [reading])
        merged = _merge(document, incoming, f"Read “{options.merge}”", note)
        document, place, as_saved = merged.document, merged.place, _with_keys_of(merged, as_saved)
        problems = (*problems, *(f"{options.merge}: {text}" for text in merged.problems))
    # A merge may have corrected the bad cells; and one in a job that does not run does no harm.
    if has_bad_settings or any(not error.is_about_lines for _, error in _errors(document.plan)):
        raise InputError("\n".join([*problems, *_column_hints(document.plan)]))
    plan = options.applied_to(document.plan)
    if errors := _errors(plan):
        raise InputError("\n".join(_describe(plan, place, *found) for found in errors))
    for text in (*_unused_column_notes(plan), *cautions(plan, is_thorough=True)):
        note(text)
    if absent := len(plan.jobs) - len(plan.schedule.jobs):
        note(f"Not in the schedule, because done or left out: {absent} of {len(plan.jobs)} jobs.")
    if document is opened.document:
        return replace(document, plan=plan), frozenset()
    as_saved, as_merged = (
        replace(each, settings=plan.settings) for each in (as_saved, document.plan)
    )
    return replace(document, plan=plan), changed_keys(as_saved, as_merged)


def _with_keys_of(merged: Merge, plan: Plan) -> Plan:
    return plan if merged.new_keys is None else renumbered(plan, merged.new_keys)


def _errors(plan: Plan) -> list[tuple[Job, CellError]]:
    wanted = (job for job in plan.jobs if job.mark in (Mark.NONE, Mark.FROZEN))
    return [(job, error) for job in wanted for error in job.cell_errors]


def _describe(
    plan: Plan, place: Callable[[int, int], str | None], job: Job, error: CellError
) -> str:
    column = f"Column “{plan.columns[error.column].title}”"
    return f"{place(job.key, error.column) or column} (job {job.name}): {error.cause}"


def _column_hints(plan: Plan) -> Iterator[str]:
    bad = {error.column for _, error in _errors(plan) if not error.is_about_lines}
    for column in (plan.columns[at] for at in sorted(bad)):
        if column.role and not column.role.spec.is_required:
            yield f'To plan without the column “{column.title}”, add --{column.role}-column "".'


def _unused_column_notes(plan: Plan) -> Iterator[str]:
    for role, at in unused_columns(plan).items():
        title = plan.columns[at].title
        yield (
            f"The column “{title}” is not used. "
            f'To use it as the {role.spec.sheet_word}, add --{role}-column "{title}".'
        )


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
    for conflict in merged.conflicts:
        note(conflict.describe())
    return merged


def _explain(plan: Plan, result: Result, note: Note) -> None:
    if not result.schedule.jobs:
        note("There are no jobs to plan.")
    elif result.limit_is_suggested:
        note(
            f"No limit of color changes was given. {result.limit} is a suggestion: "
            "the knee of the trade-off."
        )
    if (cost := result.due_dates_cost) is not None:
        minutes = f"{PLAIN.duration(cost)} of changeover time"
        price = minutes if result.schedule.is_timed else PLAIN.temperature_change(cost)
        note(f"Meeting the due dates costs {price}.")
    for text in (
        *missed_pin_notes(result.schedule, PLAIN),
        *hopeless_notes(plan, result.hopeless_jobs),
    ):
        note(text)
