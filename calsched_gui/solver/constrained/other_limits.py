"""The trade-off under shop rules: the best schedule for each limit of color changes."""

from calsched_gui.model.schedule import Schedule
from calsched_gui.solver.constrained import subsets
from calsched_gui.solver.constrained.first_plan import note_plain_result
from calsched_gui.solver.constrained.optimizing import optimize
from calsched_gui.solver.constrained.partial_schedules import Measure
from calsched_gui.solver.constrained.plain_version import PlainVersion
from calsched_gui.solver.constrained.tracker import Tracker
from calsched_gui.solver.draft import Draft
from calsched_gui.solver.moving import merge_blocks
from calsched_gui.solver.run_control import RunControl

_LEAST_SECONDS_PER_LIMIT = 0.25


def complete_short_front(tracker: Tracker, control: RunControl) -> bool:
    """Whether the front is complete now."""
    findings = tracker.findings
    if not findings.is_complete() and subsets.is_short(tracker.instance):
        stage = subsets.time_for(tracker.instance, control)
        found = subsets.trade_off_by_subsets(tracker.incumbent(None), stage, Measure.CHANGES)
        for schedule in found:
            tracker.offer(schedule)
        if found:
            findings.note_complete()
    return findings.is_complete()


def fill_front(tracker: Tracker, plain: PlainVersion, control: RunControl) -> None:
    """From no limit downwards: each best schedule says which limit matters next."""
    findings = tracker.findings
    if complete_short_front(tracker, control):
        return
    if len(tracker.instance.lines) == 1:
        _price_plain_front(tracker, plain, control.share(0.15))
    limit = None
    while True:
        control.check()
        highest = findings.best(None).color_changes if limit is None else limit
        limits = highest - findings.least_changes + 1
        runs = min(limits, max(int(control.seconds_left / _LEAST_SECONDS_PER_LIMIT), 1))
        # The limit that was asked for has had its time.
        if limit != tracker.limit:
            optimize(tracker, limit, control.share(1 / runs))
        best = findings.best(limit)
        if best.color_changes == findings.least_changes:
            return
        # Without the time for every limit, those that are tried are spread evenly.
        step = 1 if findings.is_proven(limit) else limits // runs
        limit = max(best.color_changes - step, findings.least_changes)
        _squeeze(tracker, best, limit, control)


def _price_plain_front(tracker: Tracker, plain: PlainVersion, control: RunControl) -> None:
    for point in plain.solve(None, control.share(0.5), whole_front=True).front:
        if not control.is_over():
            note_plain_result(tracker, plain, plain.solve(point.color_changes, control.share(0.2)))


def _squeeze(tracker: Tracker, schedule: Schedule, limit: int, control: RunControl) -> None:
    """Makes a start for a lower limit."""
    draft = Draft(tracker.instance, limit)
    draft.sequences = tracker.instance.sequences(schedule)
    merge_blocks(draft, control.check)
    tracker.offer(draft.schedule)
