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
        text = tr("finish not proven; changeover within {percent}% of the best")
    else:
        text = tr("at most {percent}% above the best")
    return text.format(percent=formats.number(percent))


def ignores_due_dates(plan: Plan) -> bool:
    """Whether jobs are late, or may be for all we know, because their dates were no aim."""
    schedule = plan.schedule
    if plan.settings.meet_due_dates:
        return False
    return schedule.late_jobs > 0 if schedule.timing else any(job.due for job in schedule.jobs)


def savings_text(plan: Plan, formats: TextFormats) -> str:
    """Against the list as it came, and against a sort by color and temperature."""
    schedule, parts = plan.schedule, []
    for other, less, more, same in (
        (
            plan.listed_schedule,
            tr("{amount} less than listed"),
            tr("{amount} more than listed"),
            tr("same as listed"),
        ),
        (
            plan.sorted_schedule,
            tr("{amount} less than sorted"),
            tr("{amount} more than sorted"),
            tr("same as sorted"),
        ),
    ):
        saved = other.cost - schedule.cost
        text = same if abs(saved) <= TOLERANCE else less if saved > 0 else more
        parts.append(text.format(amount=_cost_text(abs(saved), schedule, formats)))
    return ", ".join(parts)


def difference_text(result: Result, schedule: Schedule, formats: TextFormats) -> str:
    """What sets a sequence apart from the result's, the most important aim first."""
    best, parts = result.schedule, []
    own_rank, best_rank = result.rank(schedule), result.rank(best)

    def add(difference: float, text: str) -> None:
        if abs(difference) > TOLERANCE:
            parts.append(("+" if difference > 0 else "−") + text)

    pins = own_rank.missed_pins - best_rank.missed_pins
    add(pins, counted(abs(pins), tr("1 missed pin"), tr("{count} missed pins")))
    if result.late_lower_bound is not None:
        jobs = schedule.late_jobs - best.late_jobs
        add(jobs, counted(abs(jobs), tr("1 late job"), tr("{count} late jobs")))
        later = 0 if jobs else own_rank.late - best_rank.late
        add(later, tr("{time} late").format(time=formats.duration(abs(later))))
    cost, finish = schedule.cost - best.cost, own_rank.finish - best_rank.finish
    add(finish, tr("{time} to finish").format(time=formats.duration(abs(finish))))
    add(cost, _cost_text(abs(cost), schedule, formats))
    changes = schedule.color_changes - best.color_changes
    add(changes, counted(abs(changes), tr("1 color change"), tr("{count} color changes")))
    if result.proven_optimal:
        text = tr("{difference} against the best plan")
    else:
        text = tr("{difference} against the best plan found")
    return text.format(difference=", ".join(parts)) if parts else ""


def _cost_text(cost: float, schedule: Schedule, formats: TextFormats) -> str:
    return formats.duration(cost) if schedule.is_timed else formats.temperature_change(cost)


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
