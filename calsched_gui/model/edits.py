"""What a planner does to a plan. Each function returns a new plan; jobs are named by key."""

from collections.abc import Iterable, Sequence
from collections.abc import Set as AbstractSet
from dataclasses import replace
from operator import attrgetter

from calsched_gui.model.column import Column
from calsched_gui.model.job import Job, Mark
from calsched_gui.model.plan import Plan

Keys = AbstractSet[int]


def next_key(plan: Plan) -> int:
    return max((job.key for job in plan.jobs), default=-1) + 1


def with_jobs(plan: Plan, jobs: Iterable[Job]) -> Plan:
    """`plan` with these rows, the frozen ones ahead of the other running ones."""
    plan = replace(plan, jobs=tuple(jobs))
    return plan.in_order_of(plan.schedule) if plan.frozen_jobs else plan


def insert(plan: Plan, new_jobs: Sequence[Job], after: int | None = None) -> Plan:
    """Adds rows below the job `after`, or at the end; never inside the frozen head."""
    at = len(plan.jobs)
    if after is not None:
        at = 1 + max(
            row for row, job in enumerate(plan.jobs) if job.key == after or job.mark is Mark.FROZEN
        )
    return with_jobs(plan, (*plan.jobs[:at], *new_jobs, *plan.jobs[at:]))


def update(plan: Plan, changed: Iterable[Job]) -> Plan:
    by_key = {job.key: job for job in changed}
    return with_jobs(plan, (by_key.get(job.key, job) for job in plan.jobs))


def delete(plan: Plan, keys: Keys) -> Plan:
    return with_jobs(plan, (job for job in plan.jobs if job.key not in keys))


def add_column(plan: Plan, column: Column) -> Plan:
    """Adds an empty column after the others."""
    jobs = tuple(
        replace(
            job,
            cells=(*job.cells, None),
            formats=job.formats and (*job.formats, column.number_format),
        )
        for job in plan.jobs
    )
    return replace(plan, jobs=jobs, columns=(*plan.columns, column))


def move(plan: Plan, keys: Keys, before: int | None) -> Plan:
    """Puts jobs ahead of the job `before`, or at the end, and makes the order hand-made.

    A job that lands inside the frozen head is frozen with it, and one that leaves it is free.
    """
    at = next((row for row, job in enumerate(plan.jobs) if job.key == before), len(plan.jobs))
    above = [job for job in plan.jobs[:at] if job.key not in keys]
    below = [job for job in plan.jobs[at:] if job.key not in keys]
    moving = [job for job in plan.jobs if job.key in keys]
    if any(job.mark is Mark.FROZEN for job in below):
        moving = [_marked(job, Mark.FROZEN) if job.runs else job for job in moving]
    elif any(job.runs and job.mark is Mark.NONE for job in above):
        moving = [_marked(job, Mark.NONE) if job.runs else job for job in moving]
    moved = with_jobs(plan, above + moving + below)
    return moved if moved.schedule.jobs == plan.schedule.jobs else replace(moved, hand_made=True)


def restore_listed_order(plan: Plan) -> Plan:
    """The frozen head stays as it is."""
    rest = sorted((job for job in plan.jobs if job.mark is not Mark.FROZEN), key=attrgetter("key"))
    frozen = [job for job in plan.jobs if job.mark is Mark.FROZEN]
    return replace(with_jobs(plan, frozen + rest), hand_made=True)


def freeze_through(plan: Plan, keys: Keys) -> Plan:
    """Freezes what runs from the top row through the last of `keys`, and frees the rest."""
    last = max((row for row, job in enumerate(plan.jobs) if job.key in keys), default=-1)
    return update(
        plan,
        (
            _marked(job, Mark.FROZEN if row <= last else Mark.NONE)
            for row, job in enumerate(plan.jobs)
            if job.runs
        ),
    )


def leave_out(plan: Plan, keys: Keys) -> Plan:
    return update(plan, (_marked(job, Mark.LEFT_OUT) for job in plan.jobs if job.key in keys))


def put_back(plan: Plan, keys: Keys) -> Plan:
    """Returns jobs that were done or left out to the schedule."""
    away = (job for job in plan.jobs if job.key in keys and job.mark is not Mark.FROZEN)
    return update(plan, (_marked(job, Mark.NONE) for job in away))


def finish(plan: Plan, keys: Keys) -> Plan:
    """Marks jobs done. The machine then stands at the last one, and the clock at its end.

    Their color changes come off the limit; else each finished block would free one more change.
    """
    done = plan.schedule_of(job for job in plan.schedule.jobs if job.key in keys)
    if not done.jobs:
        return plan
    last, settings = done.jobs[-1], plan.settings
    machine = replace(settings.machine, start_temperature=last.temperature, start_color=last.color)
    settings = replace(settings, machine=machine)
    if done.timing is not None:
        now = done.timing.clock.moment(done.timing.ends[-1])
        settings = replace(settings, calendar=replace(settings.calendar, start=now))
    plan = update(replace(plan, settings=settings), (_marked(job, Mark.DONE) for job in done.jobs))
    if (limit := settings.max_changes) is not None:
        # A job that was done out of turn may have used a change that the rest needs too.
        left = max(limit - done.color_changes, min(limit, plan.schedule.color_changes))
        plan = plan.with_settings(max_changes=left)
    return with_jobs(plan, sorted(plan.jobs, key=lambda job: job.mark is not Mark.DONE))


def _marked(job: Job, mark: Mark) -> Job:
    return job if job.mark is mark else replace(job, mark=mark)
