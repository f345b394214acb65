"""A schedule as the floor sees it: line by line, day by day and shift by shift."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from itertools import groupby
from typing import NamedTuple, Self

from calsched_gui.model.calendar import Calendar
from calsched_gui.model.schedule import Schedule


class TimeRange(NamedTuple):
    """On the wall clock, without a time zone."""

    start: datetime
    end: datetime

    @classmethod
    def of_day(cls, day: date) -> Self:
        midnight = datetime.combine(day, time())
        return cls(midnight, midnight + timedelta(days=day < date.max))


@dataclass(frozen=True)
class Excerpt:
    """Which jobs to list. None means all."""

    line: str | None = None
    during: TimeRange | None = None


@dataclass(frozen=True)
class Section:
    """The jobs that start on one line on one day. Without a clock there is one for each line."""

    part: Schedule
    """The whole line."""
    day: date | None
    positions: list[int]
    """Indexes into `part`."""


def sections_of(schedule: Schedule, excerpt: Excerpt = Excerpt()) -> Iterator[Section]:
    """An excerpt also has the job that is still running when it begins."""
    for part in schedule.by_line:
        if excerpt.line not in (None, part.line.name) or not part.jobs:
            continue
        if part.timing is None:
            yield Section(part, None, list(range(len(part.jobs))))
        elif excerpt.during is None:
            days = [start_of(part, at).date() for at in range(len(part.jobs))]
            for day, positions in groupby(range(len(days)), days.__getitem__):
                yield Section(part, day, list(positions))
        elif running := running_during(part, excerpt.during):
            yield Section(part, excerpt.during.start.date(), running)


def running_during(part: Schedule, during: TimeRange) -> list[int]:
    """The jobs of one line that start then or are worked on then; a paused job is not."""
    import numpy as np

    if (timing := part.timing) is None:
        return []
    clock, (starts, ends) = timing.clock, np.array([timing.starts, timing.ends])
    opens, closes = map(clock.wall, during)
    worked = clock.worked(np.minimum(ends, closes)) - clock.worked(np.clip(opens, starts, ends))
    found: list[int] = np.flatnonzero(
        (worked > 1e-5) | (opens <= starts) & (starts < closes)
    ).tolist()
    return found


def days_with_work(schedule: Schedule, most: int) -> list[date]:
    """The first `most` days on which a job runs on any line."""
    days: set[date] = set()
    for part in schedule.by_line:
        if part.timing and part.jobs and part.finish:
            first = start_of(part, 0).date()
            count = min((part.finish.date() - first).days + 1, 4 * most)
            each_day = (first + timedelta(days=later) for later in range(count))
            days.update(day for day in each_day if running_during(part, TimeRange.of_day(day)))
    return sorted(days)[:most]


def shifts_on(calendar: Calendar, day: date) -> list[TimeRange]:
    """The regular shifts that touch this day, also the night shift from the day before."""
    today = TimeRange.of_day(day)
    shifts = (
        TimeRange(*(today.start + timedelta(days=-back, minutes=m) for m in (s.start, s.end)))
        for back in (1, 0)
        for s in sorted(calendar.shifts)
        if s.weekday == (day.weekday() - back) % 7
    )
    return [] if day in calendar.closed_days else [s for s in shifts if s.end > today.start]


def start_of(part: Schedule, at: int) -> datetime:
    """As the clock on the wall shows it. The schedule must have a clock."""
    assert part.timing is not None
    return part.timing.clock.moment(part.timing.starts[at]).replace(tzinfo=None)
