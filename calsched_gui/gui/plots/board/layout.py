"""Where each minute lies on the board, once closed time is folded away.

Minutes count from the midnight before the plan's start. x counts open minutes along a row, and
row r takes y from -r down to -r - 1.
"""

from dataclasses import dataclass, replace
from datetime import datetime, time
from typing import Self

import numpy as np

from calsched_gui.gui.plots.view import Flags, Floats, Indices
from calsched_gui.model.calendar import DAY
from calsched_gui.model.clock import Clock
from calsched_gui.model.schedule import Schedule

_MOST_DAYS = 20 * 366
"""An absurd duration must not hang the window."""


@dataclass(frozen=True)
class Spans:
    """Ranges of minutes. `sources` tells which entry of the uncut list each one is part of."""

    starts: Floats
    ends: Floats
    sources: Indices

    @classmethod
    def of(cls, starts: Floats, ends: Floats) -> Self:
        return cls(starts, ends, np.arange(len(starts)))

    def within(self, others: "Spans") -> "Spans":
        """The parts that lie in `others`, which must be in order and not overlap."""
        first = np.searchsorted(others.ends, self.starts, "right")
        counts = np.maximum(np.searchsorted(others.starts, self.ends, "left") - first, 0)
        own = np.repeat(np.arange(len(counts)), counts)
        other = np.arange(len(own)) - (np.cumsum(counts) - counts - first)[own]
        starts = np.maximum(self.starts[own], others.starts[other])
        ends = np.minimum(self.ends[own], others.ends[other])
        real = ends - starts > 1e-5
        return Spans(starts[real], ends[real], self.sources[own][real])

    def merged(self) -> "Spans":
        order = np.argsort(self.starts)
        starts, ends = self.starts[order], np.maximum.accumulate(self.ends[order])
        is_gap = starts[1:] > ends[:-1]
        return Spans.of(starts[np.append(True, is_gap)], ends[np.append(is_gap, True)])


@dataclass(frozen=True)
class Pieces(Spans):
    """Spans with their places on the board."""

    rows: Indices
    left: Floats
    right: Floats

    @classmethod
    def joined(cls, parts: "list[Pieces]") -> Self:
        return cls(*map(np.concatenate, zip(*(vars(part).values() for part in parts), strict=True)))

    def where(self, which: Indices | Flags) -> Self:
        return type(self)(*(values[which] for values in vars(self).values()))


def has_board(schedule: Schedule) -> bool:
    """Whether there is a clock, and anything that takes time."""
    return schedule.timing is not None and bool(schedule.run_minutes or schedule.changeover_minutes)


class BoardLayout:
    """A row for each day and line, or else one row for each line with the days side by side."""

    def __init__(self, schedule: Schedule, by_day: bool) -> None:
        assert schedule.timing is not None
        start = schedule.timing.clock.start
        self.by_day, self.line_count = by_day, len(schedule.lines)
        midnight = datetime.combine(start.date(), time(), start.tzinfo)
        clocks = [
            Clock(midnight, replace(line.calendar, downtime=()), line.state.time)
            for line in schedule.lines
        ]
        self.clock = clocks[0]
        """Its wall minutes are the board's minutes."""
        self.start = self.clock.wall(start)
        days = max(np.ceil(round(self.start + schedule.finish_minutes, 3) / DAY), 1)
        edges = DAY * np.arange(min(days, _MOST_DAYS) + 1)
        self._whole_days = Spans.of(edges[:-1], edges[1:])
        self.hours = [self.open_time(clock) for clock in clocks]
        """Each line's working time from its start on, downtime included."""
        starts = np.concatenate([hours.starts for hours in self.hours])
        ends = np.concatenate([hours.ends for hours in self.hours])
        every = Spans.of(starts, ends) if len(starts) else self._whole_days
        self.open = every.merged().within(self._whole_days)
        """When any line works. Each span lies within one day."""
        self.days, self._day_rows = np.unique(self.open.starts // DAY, return_inverse=True)
        self._day_rows *= by_day
        self.row_count = (self._day_rows[-1] + 1) * self.line_count
        self.stretches, self.stretch_lefts, self._lefts = self._fold()
        """What lies along a row, and the x of each; by day these are times of day."""
        self.width = float((self.stretches.ends - self.stretches.starts).sum())

    def open_time(self, clock: Clock) -> Spans:
        shift = self.clock.wall(clock.start)
        worked = clock.worked(np.array([self._whole_days.ends[-1] - shift]))
        starts, ends = np.array(clock.open_spans(float(worked[0]))).T + shift
        return Spans.of(starts, ends).within(self._whole_days)

    def place(self, spans: Spans, line: int) -> Pieces:
        """Each span must lie within one of `open`; a moment outside goes to the next opening."""
        opens, closes = self.open.starts, self.open.ends
        at = np.minimum(np.searchsorted(closes, (spans.starts + spans.ends) / 2), len(closes) - 1)
        left, right = (
            self._lefts[at] + np.clip(minutes, opens[at], closes[at]) - opens[at]
            for minutes in (spans.starts, spans.ends)
        )
        rows = self._day_rows[at] * self.line_count + line
        return Pieces(spans.starts, spans.ends, spans.sources, rows, left, right)

    def place_moment(self, minute: float, line: int) -> tuple[int, float]:
        """Its row and x."""
        piece = self.place(Spans.of(np.array([minute]), np.array([minute])), line)
        return int(piece.rows[0]), float(piece.left[0])

    def row_at(self, y: float) -> int:
        return int(min(max(-y, 0), self.row_count - 1))

    def minute_at(self, row: int, x: float) -> float:
        """The nearest open minute."""
        spans = np.flatnonzero(self._day_rows == row // self.line_count)
        at = spans[max(int(np.searchsorted(self._lefts[spans], x, "right")) - 1, 0)]
        opens, closes = self.open.starts[at], self.open.ends[at]
        return float(np.clip(opens + x - self._lefts[at], opens, closes))

    def _fold(self) -> tuple[Spans, Floats, Floats]:
        midnights = self.open.starts // DAY * DAY * self.by_day
        starts = self.open.starts - midnights
        stretches = (
            Spans.of(starts, self.open.ends - midnights).merged() if self.by_day else self.open
        )
        lengths = stretches.ends - stretches.starts
        lefts = np.cumsum(lengths) - lengths
        at = np.searchsorted(stretches.starts, starts, "right") - 1
        return stretches, lefts, lefts[at] + starts - stretches.starts[at]
