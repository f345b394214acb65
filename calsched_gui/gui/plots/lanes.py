"""One lane per color over temperature, blocks as bars, and the plan's path between them."""

import math

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF

from calsched_gui.gui.plots.drawing import Hit, LegendEntry
from calsched_gui.gui.plots.frame import Floats, Frame, Indices, Span, span_of
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.job_drawing import DotDrawing
from calsched_gui.gui.plots.plot_colors import Theme
from calsched_gui.gui.plots.surface import SOLID, Surface, one_line
from calsched_gui.gui.plots.ticks import Ticks, temperature_ticks
from calsched_gui.model.language import tr

_MOST_LANES_UNZOOMED = 16
_MOST_ARROWS = 90
_MOST_NUMBERS = 60
_ARC_STEPS = 10


class LaneDrawing(DotDrawing):
    has_x_grid = True
    has_y_grid = False

    def __init__(self, jobs: JobData) -> None:
        super().__init__(jobs)
        self.caption = tr(
            "One lane per color. Each bar is a block, and each arrow leads to the next."
        )
        if len(np.unique(jobs.block_groups)) == 2:
            self.caption = tr(
                "This order is no path in the layered graph, so here is one lane per color."
            )
        self.x_title = tr("Temperature ({unit})").format(unit=jobs.formats.unit.symbol)
        # Lanes run from the top down, in the order of their first job.
        self._groups, lane_of_color = np.unique(jobs.group_of_color, return_inverse=True)
        lanes = -lane_of_color[jobs.color_of].astype(float)
        self._x, self._y = jobs.temperatures[jobs.point_starts], lanes[jobs.point_starts]
        self._lanes = lanes[jobs.block_starts]
        self._lows = np.minimum.reduceat(jobs.temperatures, jobs.block_starts)
        self._highs = np.maximum.reduceat(jobs.temperatures, jobs.block_starts)
        levels = np.unique(self._x)
        self._usual_gap = float(np.median(np.diff(levels))) if len(levels) > 1 else math.inf
        start = jobs.schedule.line.state.temperature
        self._start = (
            float(self._x[0]) if start is None else start,
            -float(lane_of_color[jobs.start_color]),
        )
        self.x_span = span_of(self._x, np.array(self._start[:1]), at_least=2)
        self.y_span = Span(0.5 - len(self._groups), 0.5)
        self.zooms_y = len(self._groups) > _MOST_LANES_UNZOOMED
        if self.zooms_y:
            self.caption += " " + tr("Zoom in to see all names.")
        self.narrowest = self.x_span.size * 5 / len(self._groups) if self.zooms_y else 0.05

    def margins(self, line_height: float) -> QMarginsF:
        return QMarginsF(48, 8, 48, 2)

    def x_ticks(self, span: Span, lines: float) -> Ticks:
        return temperature_ticks(span, lines / 4, self.jobs.formats)

    def y_ticks(self, span: Span, lines: float) -> Ticks:
        every = math.ceil(span.size / max(lines * 1.1, 1))
        return [
            (-lane, one_line(self.jobs.group_name(self._groups[lane]), 18))
            for lane in self._lanes_in(span)
            if lane % every == 0
        ]

    def legend(self, theme: Theme) -> list[LegendEntry]:
        changes = [LegendEntry(tr("Color change"), SOLID, edge=theme.accent)]
        return changes * (len(self._lanes) > 1) + super().legend(theme)

    def dots(self, frame: Frame) -> tuple[Floats, Floats]:
        return frame.px(self._x), frame.py(self._y)

    def start_pixel(self, frame: Frame) -> QPointF | None:
        return frame.point(*self._start) if self.has_start else None

    def paint_ground(self, surface: Surface) -> None:
        frame, area = surface.frame, surface.frame.outer
        for lane in self._lanes_in(frame.y, margin=2) if frame.y_scale >= 5 else ():
            if lane % 2:
                stripe = QRectF(area.left(), frame.py(0.5 - lane), area.width(), frame.y_scale)
                surface.box(stripe, surface.theme.grid, None)

    def paint(self, surface: Surface) -> None:
        frame, jobs = surface.frame, self.jobs
        left, right, top, height = self._bars(frame)
        surface.bars(left, right, top, height, jobs.fills, jobs.block_groups, surface.theme.muted)
        self._paint_path(surface)
        px, py = self.dots(frame)
        self.paint_dots(
            surface,
            px,
            py,
            min(1.0, max(0.5, min(height / 15, self._usual_gap * frame.x_scale / 12))),
            on_bars=height >= 10,
        )
        seen = (right >= frame.outer.left()) & (left <= frame.outer.right())
        seen &= (top >= frame.outer.top()) & (top <= frame.outer.bottom())
        if (
            frame.y_scale >= height + 0.75 * surface.metrics.height()
            and seen.sum() <= _MOST_NUMBERS
        ):
            self._paint_numbers(surface, np.flatnonzero(seen))
        elif len(px) > 1:
            surface.keep_clear(px, py)
            for point, text in ((0, tr("First")), (-1, tr("Last"))):
                if frame.outer.contains(at := QPointF(px[point], py[point])):
                    surface.label(at, text, surface.theme.ink, 13)

    def hit(self, frame: Frame, at: QPointF) -> Hit | None:
        if dot := self.hit_dot(frame, at):
            return dot
        left, right, top, height = self._bars(frame)
        under = (
            (left <= at.x())
            & (at.x() <= right)
            & (abs(top + height / 2 - at.y()) <= height / 2 + 2)
        )
        if not under.any():
            return None
        block = int(np.where(under, right - left, np.inf).argmin())
        bar = QRectF(left[block], top[block], right[block] - left[block], height)
        return Hit(
            self.jobs.describe_block(block), self.jobs.block(block), bar.adjusted(-2, -2, 2, 2)
        )

    def _lanes_in(self, span: Span, margin: int = 0) -> range:
        first, last = math.ceil(-span.high) - margin, math.floor(-span.low) + margin
        return range(max(0, first), min(len(self._groups), last + 1))

    def _bars(self, frame: Frame) -> tuple[Floats, Floats, Floats, float]:
        height = min(16.0, max(2.0, frame.y_scale * 0.5))
        pad = min(height / 2, 7, max(2, self._usual_gap * frame.x_scale / 2 - 1))
        top = frame.py(self._lanes) - height / 2
        return frame.px(self._lows) - pad, frame.px(self._highs) + pad, top, height

    def _paint_numbers(self, surface: Surface, blocks: Indices) -> None:
        left, right, top, _ = self._bars(surface.frame)
        area, line = surface.frame.outer, surface.metrics.height()
        for block in blocks.tolist():
            middle = (max(left[block], area.left()) + min(right[block], area.right())) / 2
            at = QPointF(middle, top[block] - 0.42 * line)
            surface.tag(at, self.jobs.formats.number(block + 1), edge=None)

    def _paint_path(self, surface: Surface) -> None:
        frame, jobs, color = surface.frame, self.jobs, surface.theme.accent
        x0 = frame.px(np.append(self._start[0], jobs.temperatures[jobs.block_ends[:-1]]))
        y0 = frame.py(np.append(self._start[1], self._lanes[:-1]))
        x1, y1 = frame.px(jobs.temperatures[jobs.block_starts]), frame.py(self._lanes)
        area = frame.outer
        near = (np.minimum(y0, y1) <= area.bottom()) & (np.maximum(y0, y1) >= area.top())
        near &= (np.minimum(x0, x1) <= area.right()) & (np.maximum(x0, x1) >= area.left())
        x0, y0, x1, y1 = (values[near] for values in (x0, y0, x1, y1))
        if len(x0) > _MOST_ARROWS:
            surface.segments((x0, y0, x1, y1), color, sample=True)
            return
        # Bowed, so that changes at one temperature neither cover each other nor touch other lanes.
        share = np.linspace(0, 1, _ARC_STEPS + 1)[:, None]
        bow = np.sign(y1 - y0) * np.minimum(0.22 * np.abs(y1 - y0), 26) * 4 * share * (1 - share)
        px, py = x0 + (x1 - x0) * share + bow, y0 + (y1 - y0) * share
        ends = px[:-1].ravel(), py[:-1].ravel(), px[1:].ravel(), py[1:].ravel()
        surface.segments(ends, color, 1.5 if frame.y_scale > 12 else 1)
        pointed = frame.shows(x1, y1) & (np.hypot(x1 - x0, y1 - y0) > 14)
        tips = px[-3, pointed], py[-3, pointed], x1[pointed], y1[pointed]
        surface.arrowheads(tips, color, short_by=min(6.0, frame.y_scale * 0.25))
