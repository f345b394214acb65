"""How good an order is, in words that claim no more than the result proves."""

import math
from collections.abc import Callable, Sequence

from calsched_gui.model.job import Job
from calsched_gui.model.language import counted, tr
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule

_MOST_NAMES = 8


def limit_text(result: Result) -> str:
    if result.limit is None:
        return tr("with no limit on color changes")
    return counted(
        result.limit,
        tr("for at most 1 color change"),
        tr("for at most {count} color changes"),
    )


def bound_text(
    result: Result,
    schedule: Schedule,
    number: Callable[[float], str],
    duration: Callable[[float], str],
) -> str:
    """What is known about an unproven order that stays within the result's limit."""
    late_bound = result.late_lower_bound
    if late_bound is not None and (schedule.late_minutes or 0) > late_bound:
        if late_bound > 0:
            return tr("at least {time} late in any order").format(time=duration(late_bound))
        return tr("a more punctual order may exist")
    if result.lower_bound <= 0:
        return tr("a better order may exist")
    # Rounded up: "at most" has to hold for the figure as shown.
    percent = math.ceil(round((schedule.cost / result.lower_bound - 1) * 1000, 6)) / 10
    return tr("at most {percent}% above the best").format(percent=number(max(percent, 0.0)))


def some_names(jobs: Sequence[Job]) -> str:
    return ", ".join(job.name for job in jobs[:_MOST_NAMES]) + ", …" * (len(jobs) > _MOST_NAMES)


def hopeless_text(jobs: Sequence[Job]) -> str:
    return counted(
        len(jobs),
        tr("1 job is late even when it runs first: {names}."),
        tr("{count} jobs are late even when they run first: {names}."),
        names=some_names(jobs),
    )
