"""Why a job is late, and why a pin does not hold. Each cause is found by taking it away."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta
from enum import Enum, auto
from itertools import islice

from calsched_gui.model.calendar import Period
from calsched_gui.model.job import Job, Mark
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.schedule import Schedule
from calsched_gui.model.timing import Timing
from calsched_gui.report.units import TextFormats

_MOST_NAMES = 8
_MOST_EXPLAINED = 200
"""Each explanation lays out a calendar."""


class LateCause(Enum):
    DATE_TOO_CLOSE = auto()
    MATERIAL = auto()
    PINNED = auto()
    FROZEN_JOBS = auto()
    STOP = auto()
    WAITING_BEFORE = auto()
    TOO_MUCH_WORK = auto()


def some_names(jobs: Sequence[Job]) -> str:
    return ", ".join(job.name for job in jobs[:_MOST_NAMES]) + ", …" * (len(jobs) > _MOST_NAMES)


def late_cause(schedule: Schedule, key: int) -> LateCause | None:
    """None for a job that is on time."""
    part = _up_to(schedule, key)
    if part.timing is None or not part.timing.late[-1]:
        return None
    if cause := _cause_when_first(part):
        return cause
    if part.line.calendar.downtime and not _is_last_late(_without_stops(part)):
        return LateCause.STOP
    if any(part.timing.idle[:-1]):
        unhindered = (*map(_unhindered, part.jobs[:-1]), part.jobs[-1])
        if not _is_last_late(replace(part, jobs=unhindered)):
            return LateCause.WAITING_BEFORE
    return LateCause.TOO_MUCH_WORK


def why_late(schedule: Schedule, key: int, formats: TextFormats) -> str:
    """One sentence; empty for a job that is on time."""
    part = _up_to(schedule, key)
    job, timing = part.jobs[-1], part.timing
    if timing is None:
        return ""
    match late_cause(part, key):
        case None:
            return ""
        case LateCause.DATE_TOO_CLOSE:
            return tr("It would be late even if it ran first.")
        case LateCause.MATERIAL:
            text = tr("Its material comes too late: it cannot start before {time}.")
            return text.format(time=formats.moment(job.release) if job.release else "")
        case LateCause.PINNED:
            text = tr("It is pinned to {time}, which is too late for its due date.")
            return text.format(time=formats.moment(job.pin) if job.pin else "")
        case LateCause.FROZEN_JOBS:
            text = tr("The frozen jobs before it leave too little time: {names}.")
            return text.format(names=some_names(_frozen_before(part)))
        case LateCause.STOP:
            clock, end = timing.clock, timing.ends[-1]
            downtime = part.line.calendar.downtime
            stops = [p for p in downtime if clock.wall(p.end) > 0 and clock.wall(p.start) < end]
            text = tr("It would be on time without the downtime {periods}.")
            return text.format(periods="; ".join(period_text(p, formats) for p in stops))
        case LateCause.WAITING_BEFORE:
            waiting = [j for j, idle in zip(part.jobs[:-1], timing.idle, strict=False) if idle]
            return tr("Before it, the line waits for {names}.").format(names=some_names(waiting))
        case LateCause.TOO_MUCH_WORK:
            minutes = sum(part.run_times[:-1]) + sum(part.changeover_times)
            text = tr("There is too much work before its due date: {time} run before it.")
            return text.format(time=formats.duration(minutes))


def hopeless_notes(plan: Plan, jobs: Sequence[Job]) -> list[str]:
    """For jobs that are late even directly behind the frozen head: a sentence for each cause."""
    by_cause: dict[LateCause | None, list[Job]] = {}
    known = {job.key: job for job in plan.free_jobs}
    for job in islice((known[job.key] for job in jobs if job.key in known), _MOST_EXPLAINED):
        part = _up_to(plan.schedule_of((*plan.frozen_jobs, job)), job.key)
        by_cause.setdefault(late_cause(part, job.key), []).append(job)
    texts = {
        LateCause.DATE_TOO_CLOSE: (
            tr("1 job is late even when it runs first: {names}."),
            tr("{count} jobs are late even when they run first: {names}."),
        ),
        LateCause.MATERIAL: (
            tr("1 job cannot be on time because of its earliest start: {names}."),
            tr("{count} jobs cannot be on time because of their earliest start: {names}."),
        ),
        LateCause.PINNED: (
            tr("1 job is pinned too late for its due date: {names}."),
            tr("{count} jobs are pinned too late for their due dates: {names}."),
        ),
        LateCause.FROZEN_JOBS: (
            tr("1 job cannot be on time behind the frozen jobs: {names}."),
            tr("{count} jobs cannot be on time behind the frozen jobs: {names}."),
        ),
        LateCause.STOP: (
            tr("1 job cannot be on time because of downtime: {names}."),
            tr("{count} jobs cannot be on time because of downtime: {names}."),
        ),
    }
    notes = [
        counted(len(late), *texts[cause], names=some_names(late))
        for cause, late in by_cause.items()
        if cause in texts
    ]
    if (more := len(jobs) - _MOST_EXPLAINED) > 0:
        one, many = tr("1 more job cannot be on time."), tr("{count} more jobs cannot be on time.")
        notes.append(counted(more, one, many))
    return notes


def missed_pin_notes(schedule: Schedule, formats: TextFormats) -> list[str]:
    notes = []
    for job in schedule.missed_pins:
        part = _up_to(schedule, job.key)
        if job.pin and (timing := part.timing):
            text = tr("Job {job} cannot start at {pin}: {cause}. It starts at {start}.")
            notes.append(
                text.format(
                    job=job.name,
                    pin=formats.moment(job.pin),
                    cause=_pin_cause(part, timing, timing.clock.wall(job.pin), formats),
                    start=formats.moment(timing.clock.moment(timing.starts[-1])),
                )
            )
    return notes


def period_text(period: Period, formats: TextFormats) -> str:
    text = f"{formats.moment(period.start)} – {formats.moment(period.end)}"
    return f"{text} ({period.reason})" if period.reason else text


def _pin_cause(part: Schedule, timing: Timing, pin: float, formats: TextFormats) -> str:
    job, clock, line = part.jobs[-1], timing.clock, part.line
    if line.state.time and pin < clock.wall(line.state.time):
        return tr("the plan starts only at {time}").format(time=formats.moment(line.state.time))
    if job.release and clock.wall(job.release) > pin:
        return tr("its earliest start is {time}").format(time=formats.moment(job.release))
    for stop in line.calendar.downtime:
        if clock.wall(stop.start) <= pin < clock.wall(stop.end):
            return tr("the line is down {period}").format(period=period_text(stop, formats))
    # A job with no changeover and no duration misses its pin only if the line is closed.
    free = replace(line.state, temperature=None, color=None)
    bare = replace(line, state=free, start_values=None)
    if replace(part, jobs=(job,), lines=(bare,)).missed_pins:
        return tr("that is outside the working hours")
    if _misses_last_pin(part, [job]):
        return tr("the changeover before it takes too long")
    if _misses_last_pin(part, [*_frozen_before(part), job]):
        return tr("the frozen jobs before it run until later")
    pinned = [other for other in part.jobs[:-1] if other.pin]
    if pinned and _misses_last_pin(part, [pinned[-1], job]):
        return tr("it collides with the pin of job {job}").format(job=pinned[-1].name)
    text = tr("job {job} before it ends at {time}")
    end = clock.moment(timing.ends[-2]) + timedelta(seconds=59)  # Rounds up to the minute.
    return text.format(job=part.jobs[-2].name, time=formats.moment(end.replace(second=0)))


def _misses_last_pin(part: Schedule, jobs: Sequence[Job]) -> bool:
    return jobs[-1] in replace(part, jobs=tuple(jobs)).missed_pins


def _cause_when_first(part: Schedule) -> LateCause | None:
    job, running = part.jobs[-1], _without_stops(part)
    trials = {
        LateCause.DATE_TOO_CLOSE: [_unhindered(job)],
        LateCause.MATERIAL: [replace(job, pin=None)],
        LateCause.PINNED: [job],
        LateCause.FROZEN_JOBS: [*_frozen_before(part), job],
    }
    late = (c for c, jobs in trials.items() if _is_last_late(replace(running, jobs=tuple(jobs))))
    return next(late, None)


def _up_to(schedule: Schedule, key: int) -> Schedule:
    """The job's line, as far as that job."""
    part = next(part for part in schedule.by_line if key in part.positions)
    count = part.positions[key] + 1
    return part if count == len(part.jobs) else replace(part, jobs=part.jobs[:count])


def _frozen_before(part: Schedule) -> list[Job]:
    return [job for job in part.jobs[:-1] if job.mark is Mark.FROZEN]


def _without_stops(part: Schedule) -> Schedule:
    calendar = replace(part.line.calendar, downtime=())
    return replace(part, lines=(replace(part.line, calendar=calendar),))


def _unhindered(job: Job) -> Job:
    return replace(job, release=None, pin=None)


def _is_last_late(part: Schedule) -> bool:
    return bool(part.timing and part.timing.late[-1])
