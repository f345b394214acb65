"""Merges a list into a document: which list to compare against, and what the result is."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count, pairwise

from calsched_gui.importing import JobList
from calsched_gui.model.job import Job, Mark
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS, Progress, in_batches
from calsched_gui.storage.document import Document, Incoming, listing_of
from calsched_gui.storage.listing import Base, Listing, Places
from calsched_gui.storage.merging.changes import Merge
from calsched_gui.storage.merging.column_merge import planning_of
from calsched_gui.storage.merging.pairing import (
    is_same_list,
    pair_columns,
    pair_jobs,
    rows_in_common,
)
from calsched_gui.storage.merging.settings_merge import merge_settings, settings_after_done
from calsched_gui.storage.merging.three_way import MergeRow, ThreeWay
from calsched_gui.storage.struck_rows import struck_keys, with_struck_rows


def merge(document: Document, incoming: JobList, progress: Progress = NO_PROGRESS) -> Merge:
    """`document` with the changes of `incoming`. No file is touched."""
    merged = _merge(document, incoming, progress)
    if not incoming.struck_keys:
        return merged
    document, _ = with_struck_rows(merged.document, incoming)
    return replace(
        merged,
        document=document,
        list_changed=merged.list_changed or document is not merged.document,
        struck_keys=struck_keys(document, incoming),
    )


def _merge(document: Document, incoming: JobList, progress: Progress) -> Merge:
    new, base = listing_of(incoming), document.base
    if not isinstance(incoming, Incoming) or incoming.source is None:
        own = base.own_sheet if base.own_sheet.columns else None
        merged = _merge_list(
            replace(document, base=Base(new, own)), base.latest, incoming, progress
        )
        return replace(merged, list_changed=not is_same_list(base.latest, new, progress))
    document = replace(document, source=incoming.source, options=incoming.options)
    first = Merge(document, kept_errors=_errors_of(document.plan))
    if incoming.saved_plans:
        first = _merge_saved_plan(document, *incoming.saved_plans, progress)
    if is_same_list(base.own_sheet, new, progress):
        return first
    document = replace(first.document, base=Base(new))
    return _both(first, _merge_list(document, _nearest(base, new, progress), incoming, progress))


def _nearest(base: Base, new: Listing, progress: Progress) -> Listing:
    """After another file was merged, the own sheet may be touched up, or hold the next export."""
    if base.own is None:
        return base.latest

    def distance(old: Listing) -> tuple[int, int]:
        columns, total = pair_columns(old, new), len(old.jobs) + len(new.jobs)
        same_jobs = len(pair_jobs(old, new, columns, progress, same_keys=False))
        return total - 2 * same_jobs, total - 2 * rows_in_common(old, new, columns, progress)

    # The own sheet wins a tie: taking it for an export would drop the jobs that were merged in.
    return min(base.own, base.latest, key=distance)


def _merge_list(document: Document, base: Listing, incoming: JobList, progress: Progress) -> Merge:
    plan, new = document.plan, listing_of(incoming)
    outcome = ThreeWay(base, Listing(plan.jobs, plan.columns), new, progress)
    # Jobs that the sheet does not have are listed after its own, in the order they were added.
    own_keys = sorted(row.job.key for row in outcome.rows if row.new is None)
    keys = dict(zip(own_keys, count(_free_key(new)), strict=False))
    rows = [
        row if row.new else row.with_key(keys[row.job.key], outcome.layout.columns)
        for row in in_batches(outcome.rows, progress)
    ]
    listed = sorted((row.new.key, row.base.key) for row in rows if row.new and row.base)
    reordered = not _is_ascending(base_key for _, base_key in listed)
    cell_errors = sorted(outcome.taken_errors, key=lambda taken: taken[0].key)
    listed_at = Places.of_list(incoming)
    problems = tuple(
        f"{listed_at.of(job.key, error.column) or _by_name(new, job, error.column)}: {error.cause}"
        for job, error in cell_errors
    )
    slots = ((at, s.new) for at, s in enumerate(outcome.layout.slots) if s.new is not None)
    columns = {at: listed_at.columns[new] for at, new in slots if new in listed_at.columns}
    return replace(
        _report(document, outcome, rows),
        list_reordered=reordered,
        problems=problems,
        places=replace(listed_at, columns=columns),
    )


def _by_name(listing: Listing, job: Job, column: int) -> str:
    return tr("Job {job}, {column}").format(job=job.name, column=listing.columns[column].title)


def _errors_of(plan: Plan) -> frozenset[tuple[int, int]]:
    return frozenset(
        (job.key, cell_error.column) for job in plan.jobs for cell_error in job.cell_errors
    )


def _merge_saved_plan(document: Document, before: Plan, after: Plan, progress: Progress) -> Merge:
    """Takes over what was changed on our sheets while the plan was open in the window."""
    plan = document.plan
    lists = [Listing(version.jobs, version.columns) for version in (before, plan, after)]
    outcome = ThreeWay(lists[0], lists[1], lists[2], progress, same_keys=True)
    free_keys = count(max(_free_key(lists[1]), _free_key(document.base.latest)))
    rows = [
        _with_new_planning(row).with_key(
            row.window.key if row.window else next(free_keys), outcome.layout.columns
        )
        for row in in_batches(outcome.rows, progress)
    ]
    moved = _has_moves(before, after)
    if moved:
        place = {job.key: at for at, job in enumerate(after.jobs)}
        rows.sort(key=lambda row: place[row.new.key] if row.new else len(place))
    takes_order = moved or after.hand_made != before.hand_made
    newly_done = {row.job.key for row in rows if _is_newly_done(row)}
    jobs, columns = tuple(row.job for row in rows), outcome.layout.columns
    settings = settings_after_done(replace(plan, jobs=jobs, columns=columns), newly_done)
    merged = replace(
        plan,
        settings=merge_settings(before.settings, settings, after.settings),
        hand_made=after.hand_made if takes_order else plan.hand_made,
    )
    marked = any(row.window and planning_of(row.window) != planning_of(row.job) for row in rows)
    report = _report(replace(document, plan=merged), outcome, rows)
    return replace(report, plan_changed=moved or marked or merged != plan)


def _has_moves(before: Plan, after: Plan) -> bool:
    """Whether a job has changed its line, or its place among the jobs of its line."""
    known = {job.key: (job.line, at) for at, job in enumerate(before.jobs)}
    jobs = sorted((job for job in after.jobs if job.key in known), key=lambda job: job.line)
    if any(job.runs and job.line != known[job.key][0] for job in jobs):
        return True
    return any(a.line == b.line and known[a.key][1] > known[b.key][1] for a, b in pairwise(jobs))


def _with_new_planning(row: MergeRow) -> MergeRow:
    """Takes over a mark, line or pin that was changed on the Schedule sheet."""
    if not (row.base and row.new):
        return row
    before, after = planning_of(row.base), planning_of(row.new)
    changed = {name: value for name, value in after.items() if value != before[name]}
    return replace(row, job=replace(row.job, **changed)) if changed else row


def _is_newly_done(row: MergeRow) -> bool:
    return row.job.mark is Mark.DONE and not (row.window and row.window.mark is Mark.DONE)


def _report(document: Document, outcome: ThreeWay, rows: Sequence[MergeRow]) -> Merge:
    plan, columns = document.plan, outcome.layout.columns
    merged = replace(plan, jobs=tuple(row.job for row in rows), columns=columns)
    before, after = ([(c.title, c.role) for c in some] for some in (plan.columns, columns))
    return Merge(
        replace(document, plan=merged),
        added=tuple(row.job for row in rows if row.window is None),
        updated=tuple(row.job for row in rows if row.is_updated),
        removed=tuple(outcome.removed),
        conflicts=tuple(outcome.conflicts),
        changes=tuple(outcome.changes),
        columns_changed=before != after,
        kept_errors=frozenset(outcome.kept_errors),
        new_keys={row.window.key: row.job.key for row in rows if row.window},
    )


def _both(first: Merge, second: Merge) -> Merge:
    new_keys = second.new_keys
    if first.new_keys is not None and new_keys is not None:
        new_keys = {old: new_keys[key] for old, key in first.new_keys.items() if key in new_keys}
    return replace(
        second,
        new_keys=new_keys,
        added=first.added + second.added,
        updated=first.updated + second.updated,
        removed=first.removed + second.removed,
        conflicts=first.conflicts + second.conflicts,
        changes=first.changes + second.changes,
        columns_changed=first.columns_changed or second.columns_changed,
        plan_changed=first.plan_changed,
        list_changed=True,
    )


def _free_key(listing: Listing) -> int:
    return max((job.key for job in listing.jobs), default=-1) + 1


def _is_ascending(numbers: Iterable[int]) -> bool:
    return all(one <= other for one, other in pairwise(numbers))
