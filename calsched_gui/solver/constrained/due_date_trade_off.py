"""The trade-off with due dates: cheaper schedules that are less punctual than the best one."""

from concurrent.futures import ThreadPoolExecutor

from calsched_gui.model.schedule import Schedule
from calsched_gui.solver import search
from calsched_gui.solver.constrained import subsets
from calsched_gui.solver.constrained.partial_schedules import Measure
from calsched_gui.solver.constrained.teamwork import wait_until
from calsched_gui.solver.constrained.tracker import Tracker
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.rails import prove
from calsched_gui.solver.rules import has_other_aims
from calsched_gui.solver.run_control import RunControl


def fill_late_front(tracker: Tracker, control: RunControl) -> None:
    found: list[Schedule] = []
    with tracker.working_on(tracker.limit) as best:
        if subsets.is_worth_trying(tracker.instance):
            share = 1.0 if subsets.is_short(tracker.instance) else 0.3
            found = subsets.trade_off_by_subsets(best, control.share(share), Measure.COST)
        if not found and not control.is_over():
            found = _search_beside_rails(tracker, best, control.share())
    for schedule in found:
        tracker.offer(schedule)


def _search_beside_rails(tracker: Tracker, best: Incumbent, control: RunControl) -> list[Schedule]:
    """The rails work on the cheap end, where due dates are ignored."""
    plan = best.plan.with_settings(meet_due_dates=False)
    if has_other_aims(plan) or best.max_moves is not None:
        return search.trade_off(best, control)
    instance = Instance(plan, control.is_stopped)
    cheapest = Incumbent(instance, tracker.result().late_front[0], best.limit)
    cheapest.raise_bounds(cost=tracker.findings.any_order_bound(best.limit))
    with ThreadPoolExecutor(1, "proving") as pool:
        proving = pool.submit(prove, cheapest, control.until(lambda: cheapest.is_proven))
        try:
            found = search.trade_off(best, control)
            cheapest.offer(found[0])
            wait_until(proving.done, control)
        finally:
            control.stop()
    proving.result()
    tracker.findings.note_bounds(best.limit, cheapest.bounds)
    return [*found, cheapest.schedule]
