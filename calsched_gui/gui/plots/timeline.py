"""The Gantt chart: the temperature on top, then rows for jobs, changeovers and due dates."""

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QPen

from calsched_gui.gui.plots.drawing import Hit, LegendEntry
from calsched_gui.gui.plots.frame import Flags, Floats, Frame, Span, nearest, span_of, visible_run
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.job_drawing import JobDrawing
from calsched_gui.gui.plots.surface import Shape, Surface
from calsched_gui.gui.plots.theme import Theme, faded, ink_on
from calsched_gui.gui.plots.ticks import Ticks, date_ticks, temperature_ticks
from calsched_gui.gui.plots.timeline_bars import TimelineBars, Work
from calsched_gui.model.language import tr
from calsched_gui.model.schedule import Timing

# The rows, as shares of the height from the bottom up.
_TEMPERATURE = Span(0.66, 0.97)
_CHANGEOVER = Span(0.51, 0.59)
_JOBS = Span(0.19, 0.49)
_DUE = Span(0.0, 0.09)
_LATE_BAR = 4
_MOST_DUE_LINES = 40


class TimelineDrawing(JobDrawing):
    has_x_grid = True
    has_y_grid = False

    def __init__(self, jobs: JobData, timing: Timing) -> None:
        super().__init__(jobs)
        self._clock = timing.clock
        self._bars = bars = TimelineBars(jobs, timing)
        self._starts, self._ends = np.array(timing.starts), np.array(timing.ends)
        self._late_minutes = np.array(timing.late)
        self._late: Flags = self._late_minutes > 0
        dues = [job.due for job in jobs.schedule.jobs]
        deadlines = {due: timing.clock.deadline(due) if due else np.nan for due in set(dues)}
        self._deadlines = np.array([deadlines[due] for due in dues])
        self._has_due: Flags = ~np.isnan(self._deadlines)
        self._heats = np.array(jobs.schedule.temperature_steps) > 0
        self._degrees = span_of(jobs.temperatures, bars.temperature_line[1], at_least=2)
        self.y_title = tr("Temperature ({unit})").format(unit=jobs.formats.unit.symbol)
        if not bars.minutes[:, Work.RUNNING].any():
            self.caption = tr("The jobs have no durations, so they take no time here.")
        self.x_span = Span(0, max(float(self._ends[-1]), 10))
        self.narrowest = 10

    def margins(self, line_height: float) -> QMarginsF:
        return QMarginsF(12, 4, 12, 2)

    def x_ticks(self, span: Span, lines: float) -> Ticks:
        return date_ticks(span, lines / 4.8, self._clock.start, self.jobs.formats.locale)

    def y_ticks(self, span: Span, lines: float) -> Ticks:
        ticks = temperature_ticks(self._degrees, lines * _TEMPERATURE.size / 1.1, self.jobs.formats)
        rows = [(_JOBS, tr("Jobs")), (_CHANGEOVER, tr("Changeover"))]
        if self._has_due.any():
            rows.append((_DUE, tr("Due")))
        heights = self._height_of(np.array([celsius for celsius, _ in ticks])).tolist()
        return [
            *zip(heights, (label for _, label in ticks), strict=True),
            *(((row.low + row.high) / 2, name) for row, name in rows),
        ]

    def legend(self, theme: Theme) -> list[LegendEntry]:
        tempers = self._bars.minutes[:, Work.TEMPERING] > 0
        cleans = self._bars.minutes[:, Work.CLEANING] > 0
        entries = [
            ((tempers & self._heats).any(), tr("Heating"), Shape.SQUARE, theme.warm),
            ((tempers & ~self._heats).any(), tr("Cooling"), Shape.SQUARE, theme.cold),
            (cleans.any(), tr("Cleaning"), Shape.SQUARE, theme.cleaning),
            (len(self._bars.closed_from), tr("Closed"), Shape.SQUARE, theme.closed),
            (self.jobs.frozen.any(), tr("Frozen"), Shape.SQUARE, theme.ink),
            (self._late.any(), tr("Late"), Shape.UP, theme.alarm),
        ]
        return [
            LegendEntry(text, shape, color, color) for shown, text, shape, color in entries if shown
        ]

    def pixel_of(self, frame: Frame, position: int) -> QPointF:
        bars = self._bars
        pieces = np.flatnonzero((bars.positions == position) & (bars.kinds == Work.RUNNING))
        end = bars.ends[pieces[0]] if len(pieces) else self._ends[position]
        return frame.point((self._starts[position] + end) / 2, (_JOBS.low + _JOBS.high) / 2)

    def job_under(self, frame: Frame, at: QPointF) -> int | None:
        if not _JOBS.low <= frame.y_at(at.y()) <= _JOBS.high:
            return None
        minute = frame.x_at(at.x())
        distances = np.maximum(self._starts - minute, minute - self._ends)
        position = int(distances.argmin())
        return position if distances[position] * frame.x_scale <= 3 else None

    def gap_at(self, frame: Frame, px: float) -> int:
        """The position before which jobs land that are dropped at `px`."""
        return int(np.searchsorted((self._starts + self._ends) / 2, frame.x_at(px)))

    def paint_landing(self, gap: int, text: str, surface: Surface) -> None:
        frame, accent = surface.frame, surface.theme.accent
        before, after = self._ends[max(gap - 1, 0)], self._starts[min(gap, len(self._starts) - 1)]
        minute = after if gap == 0 else before if gap == len(self._starts) else (before + after) / 2
        top, bottom = (
            frame.point(minute, _CHANGEOVER.high + 0.03),
            frame.point(minute, _JOBS.low - 0.03),
        )
        surface.line(top, bottom, QPen(surface.theme.paper, 7))
        surface.line(top, bottom, QPen(accent, 3))
        surface.mark(top, Shape.DOWN, 6, accent, accent)
        surface.label(top - QPointF(0, 4), text, surface.theme.ink)

    def paint_ground(self, surface: Surface) -> None:
        frame, area, theme = surface.frame, surface.frame.outer, surface.theme
        left, right = frame.px(self._bars.closed_from), frame.px(self._bars.closed_until)
        wide = right - left >= 1.5
        surface.bars(left[wide], right[wide], area.top(), area.height(), [theme.closed])

    def paint(self, surface: Surface) -> None:
        frame = surface.frame
        seen = visible_run(
            self._bars.starts, frame.x_at(frame.outer.left()), frame.x_at(frame.outer.right())
        )
        self._paint_temperature(surface, seen)
        self._paint_changeovers(surface, seen)
        self._paint_jobs(surface, seen)
        self._paint_due_dates(surface)

    def hit(self, frame: Frame, at: QPointF) -> Hit | None:
        if (position := self.job_under(frame, at)) is not None:
            bar = _rect(frame, self._starts[position], self._ends[position], _JOBS)
            return Hit(self._describe_job(position), [position], bar.adjusted(-1, -1, 1, 1))
        height = frame.y_at(at.y())
        if height < _JOBS.low:
            return self._hit_due_date(frame, at)
        bars, minute = self._bars, frame.x_at(at.x())
        if ((bars.closed_from <= minute) & (minute < bars.closed_until)).any():
            closed = int(np.searchsorted(bars.closed_until, minute, "right"))
            return Hit(
                [tr("Closed"), self._period(bars.closed_from[closed], bars.closed_until[closed])]
            )
        return self._hit_changeover(frame, minute) if height <= _CHANGEOVER.high else None

    def _height_of(self, celsius: Floats) -> Floats:
        return (
            _TEMPERATURE.low
            + (celsius - self._degrees.low) / self._degrees.size * _TEMPERATURE.size
        )

    def _paint_temperature(self, surface: Surface, seen: slice) -> None:
        frame, ends = surface.frame, slice(2 * seen.start, 2 * seen.stop)
        for height, _ in self.y_ticks(frame.y, frame.inner.height() / surface.metrics.height()):
            if height > _CHANGEOVER.high:
                surface.level(frame.py(height), surface.theme.grid)
        minutes, celsius = (values[ends] for values in self._bars.temperature_line)
        surface.curve(frame.px(minutes), frame.py(self._height_of(celsius)), surface.theme.ink)

    def _paint_changeovers(self, surface: Surface, seen: slice) -> None:
        bars, frame, theme = self._bars, surface.frame, surface.theme
        these = bars.kinds[seen] != Work.RUNNING
        cleans = bars.kinds[seen][these] == Work.CLEANING
        surface.bars(
            frame.px(bars.starts[seen][these]),
            frame.px(bars.ends[seen][these]),
            *_row(frame, _CHANGEOVER),
            [theme.cold, theme.warm, theme.cleaning],
            np.where(cleans, 2, self._heats[bars.positions[seen][these]]),
        )

    def _paint_jobs(self, surface: Surface, seen: slice) -> None:
        bars, jobs, frame, theme = self._bars, self.jobs, surface.frame, surface.theme
        runs, instant = bars.kinds[seen] == Work.RUNNING, bars.minutes[:, Work.RUNNING] == 0
        positions = np.append(bars.positions[seen][runs], np.flatnonzero(instant))
        left = np.append(frame.px(bars.starts[seen][runs]), frame.px(self._starts[instant]) - 2)
        right = np.append(frame.px(bars.ends[seen][runs]), frame.px(self._starts[instant]) + 2)
        top, height = _row(frame, _JOBS)
        surface.bars(left, right, top, height, jobs.fills, jobs.color_of[positions], theme.muted)
        widths = np.minimum(right, frame.outer.right()) - np.maximum(left, frame.outer.left())
        for bar in np.flatnonzero(widths >= surface.metrics.height() - 3).tolist():
            rect = QRectF(left[bar], top, right[bar] - left[bar], height)
            self._paint_name(surface, rect, int(positions[bar]))
        for flags, color, y in (
            (self._late, theme.alarm, top + height + 1),
            (jobs.frozen, theme.ink, top - _LATE_BAR),
        ):
            these = flags[positions]
            surface.bars(left[these], right[these] + 1, y, _LATE_BAR, [color])
        picked = self.selected[positions]
        for y in (top - 2, top + height - 2):
            surface.bars(left[picked] - 1, right[picked] + 2, y, 4, [theme.accent])
        surface.bars(left[picked], right[picked], top, height, [faded(theme.accent, 0.3)])

    def _paint_name(self, surface: Surface, rect: QRectF, position: int) -> None:
        name, ink = (
            self.jobs.name_at(position),
            ink_on(self.jobs.fills[self.jobs.color_of[position]]),
        )
        if surface.text(rect, name, ink):
            return
        rect = rect.intersected(surface.frame.outer)
        name = surface.metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, rect.height() - 6)
        painter = surface.painter
        painter.save()
        painter.translate(rect.center() + QPointF(0.5, 0))
        painter.rotate(-90)
        surface.write(QRectF(-1, -1, 2, 2), name, ink)
        painter.restore()

    def _due_pixels(self, frame: Frame) -> tuple[Floats, float]:
        """Due dates before the start or after the end stand at the edge."""
        px = frame.px(np.clip(np.nan_to_num(self._deadlines), *self.x_span))
        px += 5 * (self._deadlines > self.x_span.high) - 5 * (self._deadlines < 0)
        return px, frame.py((_DUE.low + _DUE.high) / 2)

    def _paint_due_dates(self, surface: Surface) -> None:
        frame, theme = surface.frame, surface.theme
        px, py = self._due_pixels(frame)
        ends, top = frame.px(self._ends), frame.py(_JOBS.low) + _LATE_BAR + 1
        in_view = (ends >= frame.outer.left()) & (ends <= frame.outer.right())
        late = self._late & in_view
        if np.count_nonzero(late) > _MOST_DUE_LINES:
            late &= self.selected
        for tied, color in (
            (late, theme.alarm),
            (self.selected & self._has_due & ~self._late, theme.accent),
        ):
            if (count := np.count_nonzero(tied)) <= _MOST_DUE_LINES:
                surface.segments(
                    (px[tied], np.full(count, py - 5), ends[tied], np.full(count, top)), color
                )
        before, after = self._deadlines < 0, self._deadlines > self.x_span.high
        for shape, placed in (
            (Shape.UP, ~before & ~after),
            (Shape.LEFT, before),
            (Shape.RIGHT, after),
        ):
            for these, color in ((~self._late, theme.muted), (self._late, theme.alarm)):
                at = np.unique(px[self._has_due & placed & these].round())
                surface.marks(
                    at, np.full(len(at), py), [color], shape=shape, radius=4.5, edge=color
                )

    def _hit_due_date(self, frame: Frame, at: QPointF) -> Hit | None:
        px, py = self._due_pixels(frame)
        dated = np.flatnonzero(self._has_due)
        if (found := nearest(px[dated], np.full(len(dated), py), at)) is None:
            return None
        spot, formats = px[dated[found]], self.jobs.formats
        positions = dated[np.abs(px[dated] - spot) < 1].tolist()
        lines = [tr("Due")]
        for position in sorted(positions, key=lambda at: not self._late[at])[:8]:
            due = self.jobs.schedule.jobs[position].due
            assert due is not None
            parts = [self.jobs.name_at(position), formats.moment(due), *self._lateness(position)]
            lines.append(" · ".join(parts))
        return Hit(lines + ["…"] * (len(positions) > 8), positions, QPointF(spot, py))

    def _hit_changeover(self, frame: Frame, minute: float) -> Hit | None:
        bars = self._bars
        distances = np.maximum(bars.starts - minute, minute - bars.ends)
        distances[bars.kinds == Work.RUNNING] = np.inf
        if not len(distances) or distances[bar := distances.argmin()] * frame.x_scale > 3:
            return None
        position, kind = int(bars.positions[bar]), int(bars.kinds[bar])
        heats = self._heats[position]
        work = (
            tr("Cleaning") if kind == Work.CLEANING else tr("Heating") if heats else tr("Cooling")
        )
        lines = [
            f"{work} · {self.jobs.formats.duration(bars.minutes[position, kind])}",
            tr("Before {job}").format(job=self.jobs.name_at(position)),
            *self.jobs.describe_step(position),
        ]
        return Hit(lines, [position], _rect(frame, bars.starts[bar], bars.ends[bar], _CHANGEOVER))

    def _describe_job(self, position: int) -> list[str]:
        lines = self.jobs.describe_jobs([position])
        lines.append(self._period(self._starts[position], self._ends[position]))
        if due := self.jobs.schedule.jobs[position].due:
            lines.append(tr("Due: {date}").format(date=self.jobs.formats.moment(due)))
        return lines + self._lateness(position)

    def _lateness(self, position: int) -> list[str]:
        time = self.jobs.formats.duration(self._late_minutes[position])
        return [tr("{time} late").format(time=time)] if self._late[position] else []

    def _period(self, start: float, end: float) -> str:
        moments = (self._clock.moment(float(minute)) for minute in (start, end))
        return " – ".join(map(self.jobs.formats.moment, moments))


def _row(frame: Frame, row: Span) -> tuple[float, float]:
    return round(frame.py(row.high)), round(row.size * frame.y_scale)


def _rect(frame: Frame, start: float, end: float, row: Span) -> QRectF:
    top, height = _row(frame, row)
    return QRectF(frame.px(float(start)), top, max(2.0, (end - start) * frame.x_scale), height)
