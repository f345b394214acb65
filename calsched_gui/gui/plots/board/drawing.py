"""The board's shapes, for the screen and for the printer."""

import math
import string
from collections.abc import Iterator
from datetime import datetime
from os.path import commonprefix

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor

from calsched_gui.gui.plots.board.content import BoardContent
from calsched_gui.gui.plots.board.layout import BoardLayout, Pieces
from calsched_gui.gui.plots.board.ticks import day_text, time_ticks
from calsched_gui.gui.plots.board.words import BoardWords
from calsched_gui.gui.plots.drawing import Hit, Ticks
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.job_drawing import JobDrawing
from calsched_gui.gui.plots.plot_colors import Theme, faded, ink_on, mixed
from calsched_gui.gui.plots.shapes import (
    Bars,
    Colors,
    Dots,
    LegendEntry,
    Lines,
    Shape,
    fitted,
    one_line,
    tag,
)
from calsched_gui.gui.plots.view import Span, View, pairs, span_of
from calsched_gui.model.calendar import DAY, Period
from calsched_gui.model.language import tr

# Shares of a row's height, from its top.
ROW = Span(0.02, 0.98)
JOB = Span(0.23, 0.87)
_CURVE = Span(0.05, 0.19)
_CHANGEOVER = Span(0.48, 0.62)
_FROZEN = Span(0.19, 0.23)
_LATE = Span(0.87, 0.95)

_ROOM_FOR = "000000"
"""The lowest row still has room for this job number, upright. The highest is twice that."""
_FIRST_DAYS = 2
"""With the days side by side, so many are shown at first."""


class BoardDrawing(JobDrawing):
    has_field = False

    def __init__(self, jobs: JobData, by_day: bool = True, now: datetime | None = None) -> None:
        super().__init__(jobs)
        self.layout = layout = BoardLayout(jobs.schedule, by_day)
        self.content = content = BoardContent(jobs, layout)
        self.words = BoardWords(jobs, content, layout)
        self.now = now
        assert jobs.schedule.timing is not None
        self.is_late = np.array(jobs.schedule.timing.late) > 0
        self._pinned = np.array([job.pin is not None for job in jobs.schedule.jobs])
        self._pin_missed = np.array(jobs.schedule.timing.pin_delays) > 0
        self._firsts = content.runs.where(np.diff(content.runs.sources, prepend=-1) > 0)
        self._temperatures = span_of(content.curve[1].ravel(), jobs.temperatures, at_least=2)
        self.x_span, self.y_span = Span(0, layout.width), Span(-layout.row_count, 0)
        self._prefix = _shared_prefix([job.name for job in jobs.schedule.jobs])
        self.narrowest = min(30, layout.width)
        rows = range(layout.row_count)
        self.y_names = [self._row_name(row) for row in (*rows[:20], *rows[-20:])]

    def first_spans(self, view: View) -> tuple[Span, Span]:
        days = len(self.layout.days)
        share = 1 if self.layout.by_day else min(1, _FIRST_DAYS / days)
        return Span(0, self.layout.width * share), Span(-self.y_size_for(0, view), 0)

    def y_size_for(self, x_size: float, view: View) -> float:
        lowest = (view.metrics.horizontalAdvance(_ROOM_FOR) + 2) / JOB.size
        most_rows = max(view.rect.height(), 1) / lowest
        return min(max(self.y_span.size, most_rows / 2), most_rows)

    def x_ticks(self, view: View) -> Ticks:
        return time_ticks(self.layout, view, self.jobs.formats)

    def y_ticks(self, view: View) -> Ticks:
        rows = range(self.layout.row_at(view.y.high), self.layout.row_at(view.y.low) + 1)
        lines = 1 + self.y_names[0].count("\n")
        every = math.ceil(lines * view.metrics.height() / view.y_scale)
        return [(-row - 0.55, self._row_name(row)) for row in rows[::every]]

    def legend(self, theme: Theme) -> list[LegendEntry]:
        content = self.content
        entries = (
            (len(content.changeovers.rows), tr("Changeover"), "s", theme.warm, None),
            (len(content.waiting.rows), tr("Waiting"), "s", _waiting(theme), theme.muted),
            (len(content.downtime.rows), tr("Downtime"), "s", _downtime(theme), theme.alarm),
            (len(content.overtime.rows), tr("Overtime"), "s", _overtime(theme), theme.overtime),
            (self.is_late.any(), tr("Late"), "t1", theme.alarm, None),
            (self._pinned.any(), tr("Pinned"), "t", theme.ink, None),
            (self.jobs.frozen.any(), tr("Frozen"), "_", theme.cold, theme.cold),
            (True, tr("Temperature"), "_", theme.muted, None),
        )
        shown = [LegendEntry(*entry[1:]) for entry in entries if entry[0]]
        return shown + super().legend(theme)

    def pixel_of(self, view: View, position: int) -> QPointF:
        return self._rect(view, self._firsts, position, JOB).center()

    def describe(self, position: int) -> list[str]:
        return self.words.job(position)

    def shapes(self, view: View) -> Iterator[Shape]:
        content, theme, jobs = self.content, view.theme, self.jobs
        yield _bars(content.hours, ROW, theme.field)
        yield _bars(content.overtime, ROW, _overtime(theme), theme.overtime)
        yield from self._grid(view)
        yield _bars(content.changeovers, _CHANGEOVER, theme.warm)
        yield _bars(content.waiting, JOB, _waiting(theme))
        yield _bars(content.downtime, ROW, _downtime(theme), theme.alarm)
        work, temperatures = content.curve
        share = (temperatures - self._temperatures.low) / self._temperatures.size
        heights = share * _CURVE.size - _CURVE.high - work.rows[:, None]
        yield Lines(pairs(work.left, work.right), heights, theme.muted)
        yield _bars(content.runs, JOB, jobs.fills[jobs.color_of[content.runs.sources]], theme.muted)
        yield from self._marks(view)
        yield from self._labels(view)
        yield from self._now(view)

    def hit(self, view: View, at: QPointF) -> Hit | None:
        content, words = self.content, self.words
        if (piece := self._piece_at(view, at, content.runs, Span(0.15, 1), 3)) is not None:
            position = int(content.runs.sources[piece])
            return Hit(words.job(position), [position], self._rect(view, content.runs, piece, JOB))
        for pieces, band, describe in (
            (content.downtime, ROW, words.downtime),
            (content.waiting, JOB, words.waiting),
            (content.changeovers, JOB, words.changeover),
            (content.overtime, ROW, words.overtime),
        ):
            if (piece := self._piece_at(view, at, pieces, band)) is not None:
                outline = self._rect(view, pieces, piece, band)
                return Hit(describe(int(pieces.sources[piece])), outline=outline)
        return None

    def downtime_at(self, view: View, at: QPointF) -> Period | None:
        piece = self._piece_at(view, at, self.content.downtime, ROW)
        return None if piece is None else self.content.periods[self.content.downtime.sources[piece]]

    def _piece_at(
        self, view: View, at: QPointF, pieces: Pieces, band: Span, least_width: float = 0
    ) -> int | None:
        """A piece that is narrower than `least_width` pixels counts as that wide."""
        x, depth = view.x_at(at.x()), -view.y_at(at.y()) - pieces.rows
        reach = np.maximum(pieces.right - pieces.left, least_width / view.x_scale) / 2
        distance = abs(x - (pieces.left + pieces.right) / 2)
        under = (band.low <= depth) & (depth <= band.high) & (distance <= reach)
        return int(np.where(under, distance, np.inf).argmin()) if under.any() else None

    def _rect(self, view: View, pieces: Pieces, at: int, band: Span) -> QRectF:
        top = -float(pieces.rows[at])
        return view.box(pieces.left[at], pieces.right[at], top - band.high, top - band.low)

    def _row_name(self, row: int) -> str:
        layout = self.layout
        day, line = divmod(row, layout.line_count)
        names = [day_text(layout, layout.days[day] * DAY, self.jobs.formats)] * layout.by_day
        if name := self.jobs.schedule.lines[line].name:
            names.append(one_line(name, 14))
        return "\n".join(names)

    def _grid(self, view: View) -> Iterator[Shape]:
        """Faint lines at the ticks, and stronger ones where time is folded or a day ends."""
        layout, theme = self.layout, view.theme
        ticks = np.array([x for x, _ in self.x_ticks(view)])
        folds = (
            layout.stretch_lefts[1:]
            if view.x_scale * layout.width / len(layout.days) > 8
            else ticks
        )
        for x, color in ((ticks, faded(theme.ink, 0.1)), (folds, theme.muted)):
            yield Lines(pairs(x, x), pairs(np.zeros(len(x)), self.y_span.low), color)
        if layout.line_count > 1:
            y = -np.arange(layout.line_count, layout.row_count, layout.line_count, dtype=float)
            yield Lines(pairs(np.zeros(len(y)), layout.width), pairs(y, y), theme.muted)

    def _marks(self, view: View) -> Iterator[Shape]:
        runs, firsts, theme = self.content.runs, self._firsts, view.theme
        middles, tops = (firsts.left + firsts.right) / 2, -firsts.rows.astype(float)
        yield _bars(runs.where(self.jobs.frozen[runs.sources]), _FROZEN, theme.cold)
        yield _bars(runs.where(self.is_late[runs.sources]), _LATE, theme.alarm)
        for jobs, color in ((self.offered, theme.baseline), (self.selected, theme.accent)):
            picked = runs.where(jobs[runs.sources])
            yield _bars(picked, JOB, None, theme.paper, 5)
            yield _bars(picked, JOB, None, color, 3)
        size = min(13, round(view.y_scale / 6))
        for which, x, depth, color, symbol in (
            (self.is_late, middles, _LATE.high - 0.01, theme.alarm, "t1"),
            (self._pinned & ~self._pin_missed, firsts.left, JOB.low - 0.07, theme.ink, "t"),
            (self._pin_missed, firsts.left, JOB.low - 0.07, theme.alarm, "t"),
            (self.offered, middles, JOB.low - 0.08, theme.baseline, "d"),
        ):
            yield Dots(x[which], tops[which] - depth, color, theme.paper, size, symbol)

    def _labels(self, view: View) -> Iterator[Shape]:
        content, jobs, theme = self.content, self.jobs, view.theme
        for piece in _roomy(view, content.runs):
            position, rect = content.runs.sources[piece], self._rect(view, content.runs, piece, JOB)
            name, ink = jobs.name_at(position), ink_on(jobs.fills[jobs.color_of[position]])
            # Job numbers differ in their last digits.
            ends = (f"…{name[-count:]}" for count in (12, 8, 6, 4, 3) if count < len(name) - 1)
            yield from fitted(view, rect, ink, name, name.removeprefix(self._prefix) or name, *ends)
        for pieces, band, color, title in (
            (content.downtime, ROW, theme.ink, tr("Downtime")),
            (content.waiting, JOB, theme.ink, tr("Waiting")),
        ):
            for piece in _roomy(view, pieces):
                reason = (
                    content.periods[pieces.sources[piece]].reason
                    if pieces is content.downtime
                    else ""
                )
                text = one_line(reason) or title
                shorter = (one_line(text, most) for most in (30, 20, 14, 10, 7))
                yield from fitted(
                    view, self._rect(view, pieces, piece, band), color, text, *shorter
                )

    def _now(self, view: View) -> Iterator[Shape]:
        layout = self.layout
        minute = -math.inf if self.now is None else layout.clock.wall(self.now)
        if not layout.start - 1 <= minute < (layout.days[-1] + 1) * DAY:
            return
        row, x = layout.place_moment(minute, 0)
        for color, width in ((view.theme.paper, 4), (view.theme.ink, 2)):
            yield Lines(pairs(x, x), pairs(-row, -row - layout.line_count), color, width)
        if view.rect.contains(at := view.point(x, -row - 0.1)):
            beside = view.metrics.horizontalAdvance(tr("now")) / 2 + 4
            yield tag(view, at + QPointF(beside, 0), tr("now"), view.theme.ink)


def _bars(
    pieces: Pieces,
    band: Span,
    fill: QColor | QBrush | Colors | None,
    edge: QColor | None = None,
    edge_width: float = 1,
) -> Bars:
    tops = -pieces.rows.astype(float)
    return Bars(
        pieces.left, pieces.right, tops - band.high, tops - band.low, fill, edge, edge_width
    )


def _roomy(view: View, pieces: Pieces) -> list[int]:
    """The pieces in view that may have room for a text."""
    tops = -pieces.rows.astype(float)
    wide = (pieces.right - pieces.left) * view.x_scale >= view.metrics.ascent() - 1
    found: list[int] = np.flatnonzero(
        wide & view.touches(pieces.left, pieces.right, tops - 1, tops)
    ).tolist()
    return found


def _shared_prefix(names: list[str]) -> str:
    """The “PO-” of a list of “PO-4711”, which a short label can do without."""
    return commonprefix(names).rstrip(string.digits)  # noqa: RUF071 (names, not paths)


def _waiting(theme: Theme) -> QBrush:
    return QBrush(theme.faint, Qt.BrushStyle.BDiagPattern)


def _downtime(theme: Theme) -> QColor:
    return mixed(theme.paper, theme.alarm, 0.22)


def _overtime(theme: Theme) -> QColor:
    return mixed(theme.paper, theme.overtime, 0.25)
