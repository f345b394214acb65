"""Temperature over the temperature change so far: the shorter the picture, the better the plan."""

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF

from calsched_gui.gui.plots.drawing import Hit, LegendEntry
from calsched_gui.gui.plots.frame import Floats, Frame, Span, span_of, visible_run
from calsched_gui.gui.plots.job_data import JobData, change_so_far, temperatures_of
from calsched_gui.gui.plots.job_drawing import DotDrawing
from calsched_gui.gui.plots.marks import Shape
from calsched_gui.gui.plots.plot_colors import Theme, faded, ink_on
from calsched_gui.gui.plots.surface import DASHED, Surface
from calsched_gui.gui.plots.ticks import Ticks, change_ticks, temperature_ticks
from calsched_gui.model.language import tr
from calsched_gui.model.schedule import Schedule

_BLOCK_GAP = 10
"""Pixels between the last dot of a block and the first of the next, where there is room."""


class BlockDrawing(DotDrawing):
    def __init__(self, jobs: JobData, baseline: Schedule | None) -> None:
        super().__init__(jobs)
        unit = jobs.formats.unit.symbol
        self.x_title = tr("Temperature change so far ({unit})").format(unit=unit)
        self.y_title = tr("Temperature ({unit})").format(unit=unit)
        starts = jobs.point_starts
        self._x = change_so_far(jobs.temperatures, jobs.schedule)[starts]
        self._y = jobs.temperatures[starts]
        self._first_points = np.searchsorted(starts, jobs.block_starts)
        self._last_points = np.append(self._first_points[1:], len(starts)) - 1
        self._blocks_of_points = np.searchsorted(jobs.block_starts, starts, "right") - 1
        start = jobs.schedule.line.state.temperature
        self._start = float(self._y[0]) if start is None else start
        self._lines = [(np.append(0.0, self._x), np.append(self._start, self._y))]
        self._baseline = baseline if baseline and baseline.jobs else None
        if self._baseline:
            self._lines.append(_line_of(self._baseline))
        self.x_span = span_of(*(x for x, _ in self._lines), at_least=1)
        self.y_span = span_of(*(y for _, y in self._lines), at_least=2)
        self.narrowest = 0.05

    def margins(self, line_height: float) -> QMarginsF:
        return QMarginsF(20, line_height + 18, 20, 14)

    def y_span_for(self, x: Span) -> Span:
        seen = [
            np.append(ys[(xs >= x.low) & (xs <= x.high)], np.interp(x, xs, ys))
            for xs, ys in self._lines
        ]
        return span_of(*seen, at_least=x.size / 4 if x.size < 8 else 2)

    def x_ticks(self, span: Span, lines: float) -> Ticks:
        return change_ticks(span, lines / 4, self.jobs.formats)

    def y_ticks(self, span: Span, lines: float) -> Ticks:
        return temperature_ticks(span, lines / 1.6, self.jobs.formats)

    def legend(self, theme: Theme) -> list[LegendEntry]:
        entries = self.jobs.legend() + super().legend(theme)
        if self._baseline:
            entries.append(LegendEntry(tr("Baseline"), DASHED, edge=theme.baseline))
        return entries

    def dots(self, frame: Frame) -> tuple[Floats, Floats]:
        return self._spread(frame)[0][1:], frame.py(self._y)

    def start_pixel(self, frame: Frame) -> QPointF | None:
        return QPointF(self._spread(frame)[0][0], frame.py(self._start)) if self.has_start else None

    def paint_ground(self, surface: Surface) -> None:
        theme, area, groups = surface.theme, surface.frame.outer, self.jobs.block_groups
        left, right = self._bands(surface.frame)
        # Bands too narrow to tell apart would only darken the picture.
        wide = (right - left >= 2) & (right >= area.left()) & (left <= area.right())
        used, shade_of = np.unique(groups[wide], return_inverse=True)
        shades = [theme.shade(self.jobs.fills[group]) for group in used]
        surface.bars(left[wide], right[wide], area.top(), area.height(), shades, shade_of)

    def paint(self, surface: Surface) -> None:
        frame, theme = surface.frame, surface.theme
        if self._baseline:
            self._paint_baseline(surface, self._baseline)
        px, py = self._spread(frame)[0], frame.py(self._lines[0][1])
        run = visible_run(px, frame.outer.left(), frame.outer.right())
        surface.curve(px[run], py[run], theme.muted)
        self.paint_dots(surface, px[1:], py[1:])
        self._paint_ribbon(surface)

    def hit(self, frame: Frame, at: QPointF) -> Hit | None:
        if dot := self.hit_dot(frame, at):
            return dot
        left, right = self._bands(frame)
        block = int(np.searchsorted(right, at.x()))
        if block == len(right) or left[block] > at.x():
            return None
        band = QRectF(
            left[block], frame.outer.top(), right[block] - left[block], frame.outer.height()
        )
        return Hit(self.jobs.describe_block(block), self.jobs.block(block), band)

    def _paint_ribbon(self, surface: Surface) -> None:
        """The blocks in their full colors along the top, with names where they fit."""
        jobs, area = self.jobs, surface.frame.outer
        left, right = self._bands(surface.frame)
        height = _ribbon(surface).height()
        surface.bars(
            left, right, area.top(), height, jobs.fills, jobs.block_groups, surface.theme.faint
        )
        widths = np.minimum(right, area.right()) - np.maximum(left, area.left())
        for block in np.flatnonzero(widths > 10).tolist():
            group = jobs.block_groups[block]
            rect = QRectF(left[block], area.top(), right[block] - left[block], height)
            number, ink = jobs.formats.number(block + 1), ink_on(jobs.fills[group])
            if not surface.text(rect, f"{number} · {jobs.group_name(group)}", ink):
                surface.text(rect, number, ink)

    def _paint_baseline(self, surface: Surface, baseline: Schedule) -> None:
        frame, color = surface.frame, surface.theme.baseline
        px, py = frame.px(self._lines[1][0]), frame.py(self._lines[1][1])
        run = visible_run(px, frame.outer.left(), frame.outer.right())
        surface.curve(px[run], py[run], faded(color, 0.8), 1.5, DASHED)
        end = QPointF(px[-1], py[-1])
        surface.mark(end, Shape.DOT, 3, color, color)
        surface.keep_clear(*self.dots(frame))
        surface.keep_clear(px[run], py[run], 3)
        surface.keep_rect_clear(_ribbon(surface))
        total = self.jobs.formats.temperature_change(float(self._lines[1][0][-1]))
        surface.label(end, tr("Baseline: {figures}").format(figures=total), color)

    def _bands(self, frame: Frame) -> tuple[Floats, Floats]:
        px, gap = self._spread(frame)
        return px[1:][self._first_points] - gap / 2, px[1:][self._last_points] + gap / 2

    def _spread(self, frame: Frame) -> tuple[Floats, float]:
        """The pixel of the start and of each dot, and the least gap between blocks.

        A color change at one temperature takes no room along x, and would hide one dot behind
        the other. So blocks are nudged apart by a few pixels.
        """
        px = frame.px(self._lines[0][0])
        blocks = np.append(-1 if self.has_start else 0, self._blocks_of_points)
        length = frame.x_scale * self.x_span.size
        gap = min(_BLOCK_GAP, 0.3 * length / len(self._first_points))
        gaps = gap * (blocks - blocks[0])
        slack = px - gaps
        nudged = (np.maximum.accumulate(slack) + np.minimum.accumulate(slack[::-1])[::-1]) / 2
        low, high = frame.px(self.x_span.low) - _BLOCK_GAP, frame.px(self.x_span.high) + _BLOCK_GAP
        return np.clip(nudged, low, high - gaps[-1]) + gaps, gap


def _ribbon(surface: Surface) -> QRectF:
    area = surface.frame.outer
    return QRectF(area.left(), area.top(), area.width(), surface.metrics.height() + 4)


def _line_of(schedule: Schedule) -> tuple[Floats, Floats]:
    temperatures = temperatures_of(schedule)
    start = schedule.line.state.temperature
    return (
        np.append(0.0, change_so_far(temperatures, schedule)),
        np.append(temperatures[0] if start is None else start, temperatures),
    )
