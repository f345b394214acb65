"""A schedule within the limits and a first bound, however little time there is."""

from contextlib import suppress

from calsched_gui.model.errors import CanceledError, InputError
from calsched_gui.model.language import tr
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule
from calsched_gui.solver.constrained import starts, subsets
from calsched_gui.solver.constrained.first_bounds import bounds_from_cost, cost_of_changes
from calsched_gui.solver.constrained.partial_schedules import Measure
from calsched_gui.solver.constrained.plain_version import PlainVersion
from calsched_gui.solver.constrained.tracker import Tracker
from calsched_gui.solver.rules import has_due_dates, suggests_limit
from calsched_gui.solver.run_control import OutOfTimeError, RunControl

_MOVING_SHARE = 0.1
_LEAST_SECONDS_FOR_MOVING = 0.3


def make_first_plan(
    tracker: Tracker, plain: PlainVersion, fewest: Schedule, control: RunControl
) -> None:
    """`plain` has all free jobs on the first line, and `fewest` the fewest color changes."""
    instance, findings = tracker.instance, tracker.findings
    for schedule in (fewest, instance.plan.schedule):
        control.pause()
        tracker.offer(schedule, wins_ties=schedule is not fewest)
    findings.note_bounds(None, bounds_from_cost(instance, cost_of_changes(instance, fewest)))
    if not instance.jobs:
        findings.note_complete()
        tracker.limit = fewest.color_changes if suggests_limit(instance.plan) else tracker.limit
        return
    at_once = control.share(0)
    if len(instance.lines) == 1 and not (findings.is_resumed or has_due_dates(instance.plan)):
        note_plain_result(tracker, plain, plain.solve(fewest.color_changes, at_once))
    if tracker.limit is None or not findings.is_resumed:
        use_plain_version(tracker, plain, fewest, at_once)
    if tracker.max_moves is not None:
        _start_from_own_sequence(tracker, control)


def use_plain_version(
    tracker: Tracker, plain: PlainVersion, fewest: Schedule, control: RunControl
) -> None:
    """Its order is a pattern for sorting, and its knee the limit to suggest."""
    instance, lines = tracker.instance, len(tracker.instance.lines)
    suggests = suggests_limit(instance.plan)
    result = plain.solve(
        tracker.limit if lines == 1 and not suggests else None, control, suggests=suggests
    )
    # Balancing the load may take splitting a color for each further line.
    knee = max(result.limit or 0, fewest.color_changes + lines - 1)
    limit = knee if suggests else tracker.limit
    if lines == 1:
        note_plain_result(tracker, plain, result)
    tracker.offer(starts.best_sort(instance, limit, plain.order_in(result), control.is_stopped))
    if tracker.limit is None or tracker.findings.reaches(limit):
        tracker.limit = limit


def note_plain_result(tracker: Tracker, plain: PlainVersion, result: Result) -> None:
    """For a plan with one line: the order, both ways, and the bound."""
    order = plain.order_in(result)
    for jobs in (order, order[::-1]):
        tracker.offer(tracker.instance.schedule([jobs]))
    bounds = bounds_from_cost(tracker.instance, result.lower_bound + plain.least_extra_cost)
    tracker.findings.note_bounds(result.limit, bounds)


def _start_from_own_sequence(tracker: Tracker, control: RunControl) -> None:
    instance, findings = tracker.instance, tracker.findings
    stage = control.lasting(max(_MOVING_SHARE * control.seconds, _LEAST_SECONDS_FOR_MOVING))
    with suppress(OutOfTimeError):
        starts.move_a_few(tracker, stage.check)
    if not findings.reaches(tracker.limit) and subsets.is_worth_trying(instance):
        stage = subsets.time_for(instance, control.share(0.5))
        found = subsets.trade_off_by_subsets(tracker.incumbent(None), stage, Measure.CHANGES)
        for schedule in found:
            tracker.offer(schedule)
    if findings.reaches(tracker.limit):
        return
    if not suggests_limit(instance.plan):
        text = tr(
            "No sequence was found that stays within both limits. "
            "With so few moves, the fewest color changes found are {least}."
        )
        error = InputError(text.format(least=findings.least_changes))
        raise CanceledError if control.is_stopped() else error
    tracker.limit = instance.plan.schedule.color_changes
