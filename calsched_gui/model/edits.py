"""What a planner does to a plan. Each function returns a new plan; jobs are named by key."""

from collections.abc import Iterable, Sequence
from collections.abc import Set as AbstractSet
from dataclasses import replace
from datetime import datetime
from operator import attrgetter

from calsched_gui.model.assignment import lines_for, named_lines
from calsched_gui.model.column import Column
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import Job, Mark
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.schedule import Schedule

Keys = AbstractSet[int]


def next_key(plan: Plan) -> int:
    return max(map(attrgetter("key"), plan.jobs), default=-1) + 1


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


def move(plan: Plan, keys: Keys, before: int | None, line: str | None = None) -> Plan:
    """Puts jobs ahead of the job `before`, or at the end, and makes the order hand-made.

    They go to `line`, which defaults to that of `before`, or else to each job's own. A job that
    lands inside the frozen head is frozen with it, and one that leaves it is free. Raises
    `InputError` if the line cannot run one of them.
    """
    at = next((row for row, job in enumerate(plan.jobs) if job.key == before), len(plan.jobs))
    if line is None and at < len(plan.jobs) and plan.jobs[at].runs:
        line = plan.jobs[at].line
    above = [job for job in plan.jobs[:at] if job.key not in keys]
    below = [job for job in plan.jobs[at:] if job.key not in keys]
    frozen_below = {job.line for job in below if job.mark is Mark.FROZEN}
    free_above = {job.line for job in above if job.runs and job.mark is Mark.NONE}

    def landed(job: Job) -> Job:
        if not job.runs:
            return job
        job = job if line in (None, job.line) else _on_line(plan, job, str(line))
        if job.line in frozen_below:
            return _marked(job, Mark.FROZEN)
        return _marked(job, Mark.NONE) if job.line in free_above else job

    moved = with_jobs(plan, above + [landed(job) for job in plan.jobs if job.key in keys] + below)
    return moved if moved.schedule.jobs == plan.schedule.jobs else replace(moved, hand_made=True)


def restore_listed_order(plan: Plan) -> Plan:
    """The frozen head stays as it is."""
    rest = sorted((job for job in plan.jobs if job.mark is not Mark.FROZEN), key=attrgetter("key"))
    frozen = [job for job in plan.jobs if job.mark is Mark.FROZEN]
    return replace(with_jobs(plan, frozen + rest), hand_made=True)


def freeze_through(plan: Plan, keys: Keys) -> Plan:
    """On the lines of `keys`, freezes what runs through the last of them, and frees the rest.

    With no keys, frees every line.
    """
    last = {job.line: row for row, job in enumerate(plan.jobs) if job.key in keys}
    return update(
        plan,
        (
            _marked(job, Mark.FROZEN if row <= last.get(job.line, -1) else Mark.NONE)
            for row, job in enumerate(plan.jobs)
            if job.runs and (job.line in last or not last)
        ),
    )


def pin(plan: Plan, key: int, moment: datetime | None) -> Plan:
    """None removes the pin."""
    return update(plan, (replace(job, pin=moment) for job in plan.jobs if job.key == key))


def start_at(plan: Plan, moment: datetime | None) -> Plan:
    """Starts every line at `moment`; None takes the clock away."""
    lines = plan.settings.lines_without_own_start
    meet_due_dates = plan.settings.meet_due_dates and moment is not None
    return plan.with_settings(start_time=moment, lines=lines, meet_due_dates=meet_due_dates)


def leave_out(plan: Plan, keys: Keys) -> Plan:
    return update(plan, (_marked(job, Mark.LEFT_OUT) for job in plan.jobs if job.key in keys))


def put_back(plan: Plan, keys: Keys) -> Plan:
    """Returns jobs that were done or left out to the schedule."""
    away = (job for job in plan.jobs if job.key in keys and job.mark is not Mark.FROZEN)
    return update(plan, (_marked(job, Mark.NONE) for job in away))


def planned_end(plan: Plan, keys: Keys) -> datetime | None:
    """When these jobs end if they run next; None without a clock."""
    return _run_next(plan, keys).finish


def finish(plan: Plan, keys: Keys, end: datetime | None = None) -> Plan:
    """Marks jobs done. Each line then stands at its last one, from `end` or else the planned end.

    Their color changes come off the limit; else each finished block would free one more change.
    """
    done, settings = _run_next(plan, keys), plan.settings
    if not done.jobs:
        return plan
    for part in done.by_line:
        if part.jobs:
            settings = settings.with_line_values(
                part.line.name,
                start_temperature=part.jobs[-1].temperature,
                start_color=part.jobs[-1].color,
                start_time=part.finish and (end or part.finish),
            )
    plan = update(replace(plan, settings=settings), (_marked(job, Mark.DONE) for job in done.jobs))
    if (limit := settings.max_changes) is not None:
        # A job that was done out of turn may have used a change that the rest needs too.
        left = max(limit - done.color_changes, min(limit, plan.schedule.color_changes))
        plan = plan.with_settings(max_changes=left)
    return with_jobs(plan, sorted(plan.jobs, key=lambda job: job.mark is not Mark.DONE))


def changed_keys(before: Plan, after: Plan) -> frozenset[int]:
    """The free jobs of `after` that did not run before, or whose best place may have changed."""
    old = {job.key: job for job in before.schedule.jobs}
    if [at for at, _ in before.lines[0].column_rules] == [
        at for at, _ in after.lines[0].column_rules
    ]:
        counted_before = after.what_counts
    else:
        counted_before = before.what_counts  # A merge has moved the columns.
    return frozenset(
        job.key
        for job in after.free_jobs
        if (known := old.get(job.key)) is not job
        and (known is None or counted_before(known) != after.what_counts(job))
    )


def _run_next(plan: Plan, keys: Keys) -> Schedule:
    return plan.schedule_of(job for job in plan.schedule.jobs if job.key in keys)


def _on_line(plan: Plan, job: Job, name: str) -> Job:
    lines = [line for line in plan.lines if line.name == name]
    if not named_lines(job, lines):
        text = tr("Job {job} may not run on {line}: its line cell allows only {lines}.")
        raise InputError(text.format(job=job.name, line=name, lines=", ".join(job.allowed_lines)))
    if not lines_for(job, lines):
        text = tr("Job {job} is outside the temperature range of {line}.")
        raise InputError(text.format(job=job.name, line=name))
    return replace(job, line=name)


def _marked(job: Job, mark: Mark) -> Job:
    return job if job.mark is mark else replace(job, mark=mark)
