"""Which shop rules a plan uses, and so which solvers it needs."""

from calsched_gui.model.plan import Plan
from calsched_gui.model.timing import earliest_start


def has_due_dates(plan: Plan) -> bool:
    """Whether there are any that are to be met."""
    return plan.settings.meet_due_dates and any(job.due for job in plan.schedule.jobs)


def has_waiting(plan: Plan) -> bool:
    """Whether a free job has a pin, or an earliest start that is still to come."""
    if not plan.schedule.may_wait:
        return False
    timing = plan.schedule.timing
    return timing is not None and any(
        job.pin or earliest_start(job, timing.clock) > 0 for job in plan.free_jobs
    )


def has_other_aims(plan: Plan) -> bool:
    """Whether anything ranks above the cost."""
    return has_due_dates(plan) or plan.schedule.may_wait or plan.schedule.finish_counts


def is_plain(plan: Plan) -> bool:
    """One line, one cleaning time, and no aim but the cost: the exact methods' own problem."""
    line, *others = plan.lines
    return line.machine.has_flat_cleaning and not (
        others or line.column_rules or has_other_aims(plan)
    )


def suggests_limit(plan: Plan) -> bool:
    """Without rates color changes cost nothing, so they need a limit.

    Due dates and waiting may need any number of them, and so get none.
    """
    settings = plan.settings
    needs_limit = settings.max_changes is None and not settings.is_timed
    return needs_limit and not (has_due_dates(plan) or has_waiting(plan))
