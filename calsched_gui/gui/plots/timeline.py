"""The Gantt chart: the temperature on top, then rows for jobs, changeovers and due dates."""

from datetime import date

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QPen

from calsched_gui.gui.plots.drawing import Hit, LegendEntry
from calsched_gui.gui.plots.due_dates import DueDateRow
from calsched_gui.gui.plots.frame import Floats, Frame, Span, span_of, visible_run
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.job_drawing import JobDrawing
from calsched_gui.gui.plots.marks import Shape
from calsched_gui.gui.plots.plot_colors import Theme, ink_on
from calsched_gui.gui.plots.surface import Surface
from calsched_gui.gui.plots.ticks import Ticks, date_ticks, temperature_ticks
from calsched_gui.gui.plots.timeline_bars import TimelineBars, Work
from calsched_gui.model.language import tr
from calsched_gui.model.timing import Timing

# The rows, as shares of the height from the bottom up.
_TEMPERATURE = Span(0.66, 0.97)
_CHANGEOVER = Span(0.51, 0.59)
_JOBS = Span(0.19, 0.49)
_DUE = Span(0.0, 0.09)
_LAST_DAY = date(9998, 1, 1)
"""An absurd duration can end beyond the dates that Python knows."""
_LATE_BAR = 4
_TICK_LINES = 4.8
"""The least distance of two dates on the axis, in heights of a line."""
_NAME_SCALE = 0.85


class TimelineDrawing(JobDrawing):
    has_y_grid = False

    def __init__(self, jobs: JobData, timing: Timing) -> None:
        super().__init__(jobs)
        self._clock = timing.clock
        self._bars = bars = TimelineBars(jobs, timing)
        self._starts, self._ends = np.array(timing.starts), np.array(timing.ends)
        last_minute = min(float(self._ends[-1]), timing.clock.deadline(_LAST_DAY))
        self.x_span = Span(0, max(last_minute, 10))
        self._due_dates = DueDateRow(jobs, timing, self.x_span, (_DUE.low + _DUE.high) / 2)
        self._late = self._due_dates.late
        self._heats = np.array(jobs.schedule.temperature_steps) > 0
        self._degrees = span_of(jobs.temperatures, bars.temperature_line[1], at_least=2)
        self.y_title = tr("Temperature ({unit})").format(unit=jobs.formats.unit.symbol)
        if not bars.minutes[:, Work.RUNNING].any():
            self.caption = tr("The jobs have no durations, so they take no time here.")
        elif not jobs.schedule.is_timed:
            self.caption = tr(
                "Changeovers take no time until you enter rates under Plan > Machine…"
            )
        self.narrowest = 10

    def margins(self, line_height: float) -> QMarginsF:
        return QMarginsF(12, 4, 12, 2)

    def x_ticks(self, span: Span, lines: float) -> Ticks:
        start, locale = self._clock.start, self.jobs.formats.locale
        return date_ticks(span, lines / _TICK_LINES, start, locale, days_at_noon=True)

    def y_ticks(self, span: Span, lines: float) -> Ticks:
        ticks = temperature_ticks(self._degrees, lines * _TEMPERATURE.size / 1.1, self.jobs.formats)
        rows = [(_JOBS, tr("Jobs")), (_CHANGEOVER, tr("Changeover"))]
        if self._due_dates.dated.any():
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
        if not (frame.outer.contains(at) and _JOBS.low <= frame.y_at(at.y()) <= _JOBS.high):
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
        most = frame.inner.width() / surface.metrics.height() / _TICK_LINES
        for minute, _ in date_ticks(frame.x, most, self._clock.start, self.jobs.formats.locale):
            surface.upright(frame.px(minute), theme.grid)

    def paint(self, surface: Surface) -> None:
        frame = surface.frame
        seen = visible_run(
            self._bars.starts, frame.x_at(frame.outer.left()), frame.x_at(frame.outer.right())
        )
        self._paint_temperature(surface, seen)
        self._paint_changeovers(surface, seen)
        self._paint_jobs(surface, seen)
        self._due_dates.paint(surface, self.selected, frame.py(_JOBS.low) + _LATE_BAR + 1)

    def hit(self, frame: Frame, at: QPointF) -> Hit | None:
        if (position := self.job_under(frame, at)) is not None:
            bar = _rect(frame, self._starts[position], self._ends[position], _JOBS)
            return Hit(self._describe_job(position), [position], bar.adjusted(-1, -1, 1, 1))
        height = frame.y_at(at.y())
        if height < _JOBS.low:
            return self._due_dates.hit(frame, at)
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
        for bar in np.flatnonzero(widths >= surface.metrics.height() * _NAME_SCALE - 3).tolist():
            rect = QRectF(left[bar], top, right[bar] - left[bar], height)
            self._paint_name(surface, rect, int(positions[bar]))
        for flags, color, y in (
            (self._late, theme.alarm, top + height + 1),
            (jobs.frozen, theme.ink, top - _LATE_BAR),
        ):
            these = flags[positions]
            surface.bars(left[these], right[these] + 1, y, _LATE_BAR, [color])
        picked = self.selected[positions]
        left, right = left[picked], right[picked]
        for y in (top - 2, top + height - 2):
            surface.bars(left - 1, right + 2, y, 4, [theme.accent])
        sides = np.append(left[right - left > 6], right[right - left > 6])
        surface.bars(sides - 1, sides + 2, top, height, [theme.accent])

    def _paint_name(self, surface: Surface, rect: QRectF, position: int) -> None:
        name, ink = (
            self.jobs.name_at(position),
            ink_on(self.jobs.fills[self.jobs.color_of[position]]),
        )
        if surface.text(rect, name, ink):
            return
        rect = rect.intersected(surface.frame.outer)
        name = surface.metrics.elidedText(
            name, Qt.TextElideMode.ElideMiddle, (rect.height() - 6) / _NAME_SCALE
        )
        painter = surface.painter
        painter.save()
        painter.translate(rect.center() + QPointF(0.5, 0))
        painter.rotate(-90)
        painter.scale(_NAME_SCALE, _NAME_SCALE)
        surface.write(QRectF(-1, -1, 2, 2), name, ink)
        painter.restore()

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
        return lines + self._due_dates.lateness(position)

    def _period(self, start: float, end: float) -> str:
        moments = (self._clock.moment(float(minute)) for minute in (start, end))
        return " – ".join(map(self.jobs.formats.moment, moments))


def _row(frame: Frame, row: Span) -> tuple[float, float]:
    return round(frame.py(row.high)), round(row.size * frame.y_scale)


def _rect(frame: Frame, start: float, end: float, row: Span) -> QRectF:
    top, height = _row(frame, row)
    return QRectF(frame.px(float(start)), top, max(2.0, (end - start) * frame.x_scale), height)
