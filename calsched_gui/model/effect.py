"""What an edit means for the search for the best sequence."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import count
from operator import attrgetter, is_
from typing import NamedTuple

from calsched_gui.model.assignment import named_lines
from calsched_gui.model.calendar import Calendar
from calsched_gui.model.edits import changed_keys
from calsched_gui.model.job import Job
from calsched_gui.model.plan import Plan
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule


class Effect(NamedTuple):
    keeps_problem: bool
    """Every sequence is as good as it was, so what a solver has found still holds."""
    keeps_sequence: bool
    changed_keys: frozenset[int]
    """The jobs that are new, or whose best place may have changed."""
    new_keys: Mapping[int, int] | None = None
    """Set if the jobs were renumbered: the new key of each job that stays, by its old one."""


def effect_of(before: Plan, after: Plan, new_keys: Mapping[int, int] | None = None) -> Effect:
    if new_keys is not None and all(new_keys.get(job.key) == job.key for job in before.jobs):
        new_keys = None
    if new_keys is not None:
        before = renumbered(before, new_keys)
    changed = changed_keys(before, after)
    keeps_problem = not changed and _rules(before) == _rules(after) and _same_rest(before, after)
    keeps_sequence = same_sequence(before.schedule, after.schedule)
    changed = frozenset(key for key in changed if not _may_stay(before, after, key))
    return Effect(keeps_problem, keeps_sequence, changed, new_keys)


def renumbered(plan: Plan, new_keys: Mapping[int, int]) -> Plan:
    """`plan` with the keys that its jobs have after a merge. Those that left get negative ones."""
    gone = count(-1, -1)
    keys = (new_keys[job.key] if job.key in new_keys else next(gone) for job in plan.jobs)
    jobs = (j if j.key == k else replace(j, key=k) for j, k in zip(plan.jobs, keys, strict=True))
    return replace(plan, jobs=tuple(jobs))


def same_sequence(one: Schedule, other: Schedule) -> bool:
    if len(one.jobs) != len(other.jobs):
        return False
    # The window asks this at every change, and mostly of the very same jobs.
    return all(map(is_, one.jobs, other.jobs)) or all(
        a.key == b.key and a.line == b.line for a, b in zip(one.jobs, other.jobs, strict=True)
    )


def schedule_for(plan: Plan, schedule: Schedule) -> Schedule:
    """The same sequence with the plan's own jobs and lines, after edits that kept the problem."""
    own = plan.schedule
    if same_sequence(own, schedule):
        return own
    current = [own.jobs[own.positions[job.key]] for job in schedule.jobs]
    if schedule.lines == own.lines and all(map(is_, current, schedule.jobs)):
        return schedule
    pairs = zip(current, map(attrgetter("line"), schedule.jobs), strict=True)
    return plan.schedule_of(j if j.line == line else replace(j, line=line) for j, line in pairs)


def result_for(plan: Plan, result: Result) -> Result:
    """As `schedule_for`. The bounds and the proof stay."""
    own = plan.schedule
    return replace(
        result,
        schedule=schedule_for(plan, result.schedule),
        late_front=tuple(schedule_for(plan, each) for each in result.late_front),
        hopeless_jobs=tuple(own.jobs[own.positions[job.key]] for job in result.hopeless_jobs),
    )


def _may_stay(before: Plan, after: Plan, key: int) -> bool:
    """For a changed job: whether it only has lines that were renamed, or a higher priority.

    The priority asks for no other place while the job is on time, and a rush job must not end up
    later than it was.
    """
    old, new = before.schedule, after.schedule
    if key not in old.positions:
        return False
    at = new.positions[key]
    was, job = old.jobs[old.positions[key]], new.jobs[at]
    if job.weight > was.weight and new.timing and not new.timing.late[at]:
        job = replace(job, weight=was.weight)
    if job.allowed_lines != was.allowed_lines and _allowed(after, job) == _allowed(before, was):
        job = replace(job, allowed_lines=was.allowed_lines)
    is_comparable = before.lines[0].column_rules == after.lines[0].column_rules
    counts = after.what_counts
    return job is not new.jobs[at] and is_comparable and counts(was) == counts(job)


def _allowed(plan: Plan, job: Job) -> list[bool]:
    return [bool(named_lines(job, [line])) for line in plan.lines]


def _rules(plan: Plan) -> tuple[object, ...]:
    settings, lines = plan.settings, plan.lines
    if not (settings.meet_due_dates or plan.schedule.finish_counts or plan.schedule.may_wait):
        lines = tuple(
            replace(line, calendar=Calendar(), state=replace(line.state, time=None))
            for line in lines
        )
    aims = (settings.max_changes, settings.meet_due_dates)
    return (*aims, settings.method, settings.time_limit, lines)


def _same_rest(before: Plan, after: Plan) -> bool:
    """Given that no free job is new or changed: none has left, and the frozen head is the same."""
    if len(before.free_jobs) != len(after.free_jobs):
        return False
    old, new, counts = before.frozen_jobs, after.frozen_jobs, after.what_counts
    return len(old) == len(new) and all(
        a is b or (a.key, a.line, counts(a)) == (b.key, b.line, counts(b))
        for a, b in zip(old, new, strict=True)
    )
