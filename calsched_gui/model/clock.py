"""When the line works, and the conversion between minutes of work and the wall clock."""

from bisect import bisect_right
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import TYPE_CHECKING

from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr

if TYPE_CHECKING:
    # NumPy is imported only where there is a clock, so that the empty window need not wait for it.
    import numpy as np
    from numpy.typing import NDArray

    Minutes = NDArray[np.float64]

DAY = 1440
"""Minutes."""

# Beyond this the line counts as always open, so that an absurd duration cannot hang the program.
_HORIZON_DAYS = 100 * 366
_LAST_MOMENT = datetime(9999, 1, 1)


@dataclass(frozen=True, order=True)
class Shift:
    """Weekly working time, in minutes from the midnight that starts `weekday` (0 is Monday).

    A night shift ends above 1440.
    """

    weekday: int
    start: int
    end: int

    def __post_init__(self) -> None:
        if not (0 <= self.weekday < 7 and 0 <= self.start < DAY):
            raise InputError(tr("A shift must start on a weekday, between 0:00 and 23:59."))
        if not self.start < self.end <= self.start + DAY:
            raise InputError(tr("A shift must end after it starts, and within 24 hours."))


@dataclass(frozen=True)
class Calendar:
    """With no `start` there is no clock; with no `shifts` the line works around the clock."""

    start: datetime | None = None
    shifts: tuple[Shift, ...] = ()
    closed_days: frozenset[date] = frozenset()

    def __post_init__(self) -> None:
        if self.start is not None and not 1900 <= self.start.year <= 9000:
            raise InputError(tr("The start time must lie between the years 1900 and 9000."))

    def open_minutes(self, day: date) -> list[tuple[int, int]]:
        """The working time within one calendar day, sorted; the ranges may overlap."""
        if day in self.closed_days:
            return []
        if not self.shifts:
            return [(0, DAY)]
        today, yesterday = day.weekday(), (day.weekday() - 1) % 7
        return sorted(
            [(s.start, min(s.end, DAY)) for s in self.shifts if s.weekday == today]
            + [(0, s.end - DAY) for s in self.shifts if s.weekday == yesterday and s.end > DAY]
        )


class Clock:
    """Converts `worked` minutes to `wall` minutes, both counted from `start`.

    Wall time is what the clock on the shop floor shows; it knows no daylight saving.
    """

    def __init__(self, start: datetime, calendar: Calendar) -> None:
        self.start = start
        self._calendar = calendar
        self._always_open = not calendar.shifts and not calendar.closed_days
        self._days_laid = 0
        self._spans: list[tuple[float, float]] = []
        self._worked_by_close: list[float] = []

    def walls(self, worked: "Minutes", *, at_start: bool) -> "Minutes":
        """The wall minutes at which so many minutes are worked.

        Where that is at closing time, work that ends does so then, and work that starts
        (`at_start`) waits for the next opening.
        """
        import numpy as np

        if self._always_open:
            return worked
        # Rounded, so that the dust of adding floats cannot push an end past a weekend.
        worked = worked.round(6)
        self._lay_out(worked.max(initial=0))
        index = np.searchsorted(self._worked_by_close, worked, "right" if at_start else "left")
        opens = np.array([opens for opens, _ in self._spans])
        walls: Minutes = opens[index] + worked - np.array([0.0, *self._worked_by_close])[index]
        return walls

    def open_spans(self, worked: float) -> list[tuple[float, float]]:
        """The wall ranges of working time, in order, enough of them to hold `worked` minutes."""
        if self._always_open:
            return [(0.0, float("inf"))]
        self._lay_out(worked)
        return self._spans[: bisect_right(self._worked_by_close, worked) + 1]

    def deadline(self, due: datetime | date) -> float:
        """A due date in wall minutes. A date with no time means the end of that day."""
        if not isinstance(due, datetime):
            return self._minutes_to(datetime.combine(due, time())) + DAY
        if due.tzinfo and self.start.tzinfo:
            return (due - self.start) / timedelta(minutes=1)
        return self._minutes_to(due.replace(tzinfo=None))

    def moment(self, wall: float) -> datetime:
        """The date and time of a wall minute, to the second."""
        return self.start + timedelta(seconds=round(min(wall, self._minutes_to(_LAST_MOMENT)) * 60))

    def _minutes_to(self, moment: datetime) -> float:
        return (moment - self.start.replace(tzinfo=None)) / timedelta(minutes=1)

    def _lay_out(self, worked: float) -> None:
        while not self._spans or self._worked_by_close[-1] <= worked:
            day = self.start.date() + timedelta(days=self._days_laid)
            midnight = self._minutes_to(datetime.combine(day, time()))
            self._days_laid += 1
            if self._days_laid > _HORIZON_DAYS:
                self._add_span(midnight, float("inf"))
            else:
                for opens, closes in self._calendar.open_minutes(day):
                    self._add_span(midnight + opens, midnight + closes)

    def _add_span(self, opens: float, closes: float) -> None:
        last_close = self._spans[-1][1] if self._spans else 0.0
        opens = max(opens, last_close)
        if closes <= opens:
            return
        worked = round((self._worked_by_close[-1] if self._spans else 0.0) + closes - opens, 6)
        if self._spans and opens == last_close:
            opens = self._spans.pop()[0]
            self._worked_by_close.pop()
        self._spans.append((opens, closes))
        self._worked_by_close.append(worked)
