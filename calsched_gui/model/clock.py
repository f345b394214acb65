"""Converts between minutes of work on a line and the wall clock."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from datetime import date, datetime, time, timedelta
from typing import TYPE_CHECKING

from calsched_gui.model.calendar import DAY, Calendar, Period, minutes_between

if TYPE_CHECKING:
    # NumPy is imported only where there is a clock, so that the empty window need not wait for it.
    import numpy as np
    from numpy.typing import NDArray

    Minutes = NDArray[np.float64]

Span = tuple[float, float]

# Beyond this the line counts as always open, so that an absurd duration cannot hang the program.
_HORIZON_DAYS = 100 * 366
_LAST_MOMENT = datetime(9999, 1, 1)


class Clock:
    """`wall` minutes count from `start`, and `worked` minutes leave out the time that is closed.

    All lines of a plan share `start`, so their wall minutes can be compared; a line that is free
    only later is closed until `free_from`. Wall time knows no daylight saving.
    """

    def __init__(
        self, start: datetime, calendar: Calendar, free_from: datetime | None = None
    ) -> None:
        self.start = start
        self._calendar = calendar
        self._free_from = max(0.0, self.wall(free_from or start))
        self._always_open = calendar.is_always_open and not self._free_from
        self._downtime = self._in_minutes(calendar.downtime)
        self._overtime = self._in_minutes(calendar.overtime)
        self._days_laid = 0
        self._spans: list[Span] = []
        self._worked_by_close: list[float] = []

    def walls(self, worked: "Minutes", *, at_start: bool) -> "Minutes":
        """The wall minutes at which so many minutes are worked.

        Where that is at closing time, work that ends does so then, and work that starts
        (`at_start`) waits for the next opening.
        """
        import numpy as np

        if self._always_open:
            return worked
        # Rounded, so that a rounding error cannot push an end past a weekend.
        worked = worked.round(6)
        self._lay_out(worked.max(initial=0))
        index = np.searchsorted(self._worked_by_close, worked, "right" if at_start else "left")
        opens = np.array([opens for opens, _ in self._spans])
        walls: Minutes = opens[index] + worked - np.array([0.0, *self._worked_by_close])[index]
        return walls

    def worked(self, walls: "Minutes") -> "Minutes":
        """The working minutes up to each of these finite wall minutes."""
        import numpy as np

        if self._always_open:
            return np.maximum(walls, 0.0)
        self._lay_out(0.0, walls.max(initial=0))
        opens, closes = np.array(self._spans).T
        index = np.searchsorted(closes, walls, "right")
        before = np.array([0.0, *self._worked_by_close])[index]
        worked: Minutes = before + np.maximum(walls - opens[index], 0.0)
        return worked

    def open_spans(self, worked: float) -> list[Span]:
        """The wall ranges of working time, in order, enough of them to hold `worked` minutes."""
        if self._always_open:
            return [(0.0, math.inf)]
        self._lay_out(worked)
        return self._spans[: bisect_right(self._worked_by_close, worked) + 1]

    def wall(self, moment: datetime | date) -> float:
        """A moment in wall minutes. A date with no time means the start of that day."""
        if not isinstance(moment, datetime):
            moment = datetime.combine(moment, time())
        return minutes_between(self.start, moment)

    def deadline(self, due: datetime | date) -> float:
        """A due date in wall minutes. A date with no time means the end of that day."""
        return self.wall(due) + (0 if isinstance(due, datetime) else DAY)

    def moment(self, wall: float) -> datetime:
        """The date and time of a wall minute, to the second."""
        return self.start + timedelta(seconds=round(min(wall, self.wall(_LAST_MOMENT)) * 60))

    def _in_minutes(self, periods: Iterable[Period]) -> list[Span]:
        return sorted((self.wall(period.start), self.wall(period.end)) for period in periods)

    def _lay_out(self, worked: float, wall: float = 0.0) -> None:
        """Adds days until there is working time beyond both."""
        while not self._spans or self._worked_by_close[-1] <= worked or self._spans[-1][1] <= wall:
            day = self.start.date() + timedelta(days=self._days_laid)
            self._days_laid += 1
            if self._days_laid > _HORIZON_DAYS:
                self._add_span(self.wall(day), math.inf)
            else:
                for span in self._open_on(day):
                    self._add_span(*span)

    def _open_on(self, day: date) -> list[Span]:
        midnight = self.wall(day)
        spans = [(midnight + a, midnight + b) for a, b in self._calendar.regular_minutes(day)]
        spans += [(max(a, midnight), min(b, midnight + DAY)) for a, b in self._overtime]
        return sorted(piece for span in spans for piece in self._without_downtime(*span))

    def _without_downtime(self, opens: float, closes: float) -> Iterator[Span]:
        for stops, resumes in self._downtime:
            if stops < closes and resumes > opens:
                if stops > opens:
                    yield opens, stops
                opens = resumes
        if opens < closes:
            yield opens, closes

    def _add_span(self, opens: float, closes: float) -> None:
        last_close = self._spans[-1][1] if self._spans else self._free_from
        opens = max(opens, last_close)
        if closes <= opens:
            return
        worked = round((self._worked_by_close[-1] if self._spans else 0.0) + closes - opens, 6)
        if self._spans and opens - last_close < 1e-9:
            opens = self._spans.pop()[0]
            self._worked_by_close.pop()
        self._spans.append((opens, closes))
        self._worked_by_close.append(worked)
