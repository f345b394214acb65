"""How good a sequence is, in words that claim no more than the result proves."""

import math
from collections.abc import Iterable
from operator import attrgetter

from calsched_gui.model.job import Job
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import TOLERANCE, Schedule
from calsched_gui.report.units import TextFormats

_FIGURES_DEPEND_ON = attrgetter(
    "key", "temperature", "color", "duration_minutes", "due", "release", "weight", "pin", "mark"
)


def percent_above_best(result: Result, schedule: Schedule) -> float | None:
    """At most how much more `schedule` costs than the best one; None without a useful bound."""
    if (bound := result.bound_for(schedule)) <= 0:
        return None
    # Rounded up: "at most" has to hold for the figure as shown.
    return max(math.ceil(round((schedule.cost / bound - 1) * 1000, 6)) / 10, 0.0)


def may_be_more_punctual(result: Result, schedule: Schedule) -> bool:
    bound = result.late_lower_bound
    return bound is not None and (schedule.weighted_late_minutes or 0) > bound + TOLERANCE


def limit_text(result: Result) -> str:
    if result.limit is None:
        return tr("with no limit on color changes")
    return counted(
        result.limit,
        tr("for at most 1 color change"),
        tr("for at most {count} color changes"),
    )


def bound_text(result: Result, schedule: Schedule, formats: TextFormats) -> str:
    """What is known about an unproven sequence that stays within the result's limit."""
    if may_be_more_punctual(result, schedule):
        if bound := result.late_lower_bound:
            return tr("at least {time} late in any sequence").format(time=formats.duration(bound))
        return tr("a more punctual sequence may exist")
    if (percent := percent_above_best(result, schedule)) is None:
        return tr("a better sequence may exist")
    if schedule.finish_counts:
        text = tr("an earlier finish may exist; changeovers at most {percent}% above the best")
    else:
        text = tr("at most {percent}% above the best")
    return text.format(percent=formats.number(percent))


def saved_verdict(plan: Plan, result: Result | None) -> str:
    """For the workbook, whose texts are English in every language. `result` must fit `plan`."""
    schedule, limit = plan.schedule, plan.settings.max_changes
    is_within = limit is None or schedule.color_changes <= limit
    if result is None or not (is_within and result.is_matched_by(schedule)):
        return "made by hand" if plan.hand_made else "not optimized"
    for_limit = "" if result.limit is None else f" for a limit of {result.limit}"
    if result.proven_optimal:
        return f"proven best{for_limit}"
    percent = percent_above_best(result, schedule)
    if percent is None or may_be_more_punctual(result, schedule) or schedule.finish_counts:
        return f"best found{for_limit}"
    return f"best found{for_limit}, at most {percent:g}% above the best"


def fits(result: Result, plan: Plan) -> bool:
    """Whether `result` was found for these very jobs on these lines."""
    solved, schedule = result.schedule, plan.schedule

    def described(jobs: Iterable[Job]) -> set[object]:
        values_of = schedule.lines[0].values_of
        return {(_FIGURES_DEPEND_ON(job), job.allowed_lines, values_of(job)) for job in jobs}

    frozen = {job.key for job in plan.frozen_jobs}
    return (
        solved.lines == schedule.lines
        and tuple(job for job in solved.jobs if job.key in frozen) == plan.frozen_jobs
        and (solved.jobs == schedule.jobs or described(solved.jobs) == described(schedule.jobs))
    )
