"""The best schedule for one limit, by the method that suits the length of the list."""

from calsched_gui.solver.constrained import starts, subsets
from calsched_gui.solver.constrained.teamwork import search_and_prove
from calsched_gui.solver.constrained.tracker import Tracker
from calsched_gui.solver.run_control import RunControl


def optimize(tracker: Tracker, limit: int | None, control: RunControl) -> None:
    if tracker.findings.is_proven(limit):
        return
    instance = tracker.instance
    with tracker.working_on(limit) as best:
        if subsets.is_worth_trying(instance):
            stage = subsets.time_for(instance, control.share(0.5))
            if len(instance.jobs) > subsets.MOST_JOBS_WITHOUT_PRUNING:
                starts.descend(best, stage)
            subsets.solve_by_subsets(best, stage)
        search_and_prove(best, control)
