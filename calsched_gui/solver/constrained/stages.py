"""One run on a plan with shop rules: a first plan, then the best one, then the trade-off."""

from contextlib import suppress

from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule
from calsched_gui.solver import search
from calsched_gui.solver.constrained import subsets
from calsched_gui.solver.constrained.due_date_trade_off import fill_late_front
from calsched_gui.solver.constrained.first_plan import make_first_plan, use_plain_version
from calsched_gui.solver.constrained.optimizing import optimize
from calsched_gui.solver.constrained.other_limits import complete_short_front, fill_front
from calsched_gui.solver.constrained.plain_version import PlainVersion
from calsched_gui.solver.constrained.tracker import Tracker
from calsched_gui.solver.constrained.trade_offs import knee
from calsched_gui.solver.rules import has_due_dates, has_other_aims, suggests_limit
from calsched_gui.solver.run_control import OutOfTimeError, RunControl
from calsched_gui.solver.ties import closest_equal, twins_in_current_order

_PLAIN_SHARE = 0.08
_TRADE_OFF_SHARE = 0.15
_DUE_DATES_COST_SHARE = 0.04
_SECONDS_FOR_TIES = 0.2


def run_all_stages(
    tracker: Tracker, plain: PlainVersion, fewest: Schedule, control: RunControl, whole_front: bool
) -> Result:
    """`plain` has all free jobs on the first line, and `fewest` the fewest color changes."""
    make_first_plan(tracker, plain, fewest, control)
    if not tracker.instance.jobs:
        return tracker.result()
    has_dates = has_due_dates(tracker.instance.plan)
    fills_front = whole_front and tracker.max_moves is None
    held_back = _TRADE_OFF_SHARE if fills_front else has_dates * _DUE_DATES_COST_SHARE
    with suppress(OutOfTimeError):
        _prepare(tracker, plain, fewest, control)
    optimize(tracker, tracker.limit, control.share(1 - held_back))
    with suppress(OutOfTimeError):
        if has_dates:
            fill_late_front(tracker, control)
        elif fills_front:
            fill_front(tracker, plain, control)
    _settle_ties(tracker, control)
    return tracker.result()


def _prepare(tracker: Tracker, plain: PlainVersion, fewest: Schedule, control: RunControl) -> None:
    """Settles a suggested limit, and lets the exact methods do what they can."""
    instance, findings = tracker.instance, tracker.findings
    suggests, is_one_line = suggests_limit(instance.plan), len(instance.lines) == 1
    if suggests and tracker.max_moves is None and complete_short_front(tracker, control):
        tracker.limit = knee([(each.point.color_changes, each.rank) for each in findings.front()])
        return
    if not suggests and (subsets.is_short(instance) or findings.is_proven(tracker.limit)):
        return
    control.check()
    if has_other_aims(instance.plan) and not subsets.is_worth_trying(instance):
        search.prepare()
    if suggests or (is_one_line and plain.has_true_costs):
        use_plain_version(tracker, plain, fewest, control.share(_PLAIN_SHARE))


def _settle_ties(tracker: Tracker, control: RunControl) -> None:
    """Of equally good schedules, one that is close to the plan's own."""
    instance, found = tracker.instance, tracker.findings.best(tracker.limit)
    if found is instance.plan.schedule or control.is_stopped():
        return
    if tracker.max_moves is None:
        found = instance.schedule(twins_in_current_order(instance, instance.sequences(found)))
    else:
        stage = control.lasting(_SECONDS_FOR_TIES)
        with suppress(OutOfTimeError):
            found = closest_equal(instance, found, tracker.free_keys, stage.check)
    tracker.offer(found, wins_ties=True)
