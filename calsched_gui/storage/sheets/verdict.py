"""How good the saved plan is, said only as far as the solver's result backs it."""

import math
from collections.abc import Iterable
from operator import attrgetter

from calsched_gui.model.job import Job
from calsched_gui.model.plan import Plan
from calsched_gui.model.result import Result

_WHAT_COUNTS = attrgetter("key", "temperature", "color", "duration_minutes", "due", "mark")


def fits(result: Result, plan: Plan) -> bool:
    """Whether `result` was found for these very jobs on this machine."""
    solved, schedule = result.schedule, plan.schedule
    head = len(plan.frozen_jobs)
    return (
        (solved.machine, solved.calendar) == (schedule.machine, schedule.calendar)
        and solved.jobs[:head] == plan.frozen_jobs
        and (solved.jobs == schedule.jobs or _as_set(solved.jobs) == _as_set(schedule.jobs))
    )


def verdict(plan: Plan, result: Result | None) -> str:
    """`result` must fit `plan`."""
    if result is None or not _is_as_good(plan, result):
        return "made by hand" if plan.hand_made else "not optimized"
    limit = "" if result.limit is None else f" for a limit of {result.limit}"
    if result.proven_optimal:
        return f"proven best{limit}"
    if result.gap is None or result.late_lower_bound is not None:
        return f"best found{limit}"
    return f"best found{limit}, at most {math.ceil(result.gap * 1000) / 10:g}% above the best"


def _is_as_good(plan: Plan, result: Result) -> bool:
    schedule, limit = plan.schedule, plan.settings.max_changes
    return result.is_matched_by(schedule) and (limit is None or schedule.color_changes <= limit)


def _as_set(jobs: Iterable[Job]) -> set[object]:
    return set(map(_WHAT_COUNTS, jobs))
