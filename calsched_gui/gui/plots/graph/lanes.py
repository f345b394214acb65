"""One lane per color over temperature, blocks as bars, and the plan's path between them."""

import math
from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import QPointF

from calsched_gui.gui.plots.drawing import Hit, Ticks
from calsched_gui.gui.plots.job_data import JobData, start_temperature
from calsched_gui.gui.plots.job_drawing import DotDrawing
from calsched_gui.gui.plots.plot_colors import Theme, faded, mixed
from calsched_gui.gui.plots.shapes import Bars, LegendEntry, Lines, Shape, arrowheads, one_line, tag
from calsched_gui.gui.plots.view import Floats, Indices, Span, View, pairs, span_of
from calsched_gui.model.language import tr

_MOST_LANES_UNZOOMED = 16
_MOST_ARROWS = 90
_MOST_NUMBERS = 60
_ARC_STEPS = 10


class LaneDrawing(DotDrawing):
    def __init__(self, jobs: JobData) -> None:
        super().__init__(jobs)
        self.caption = tr(
            "One lane per color. Each bar is a block, and each arrow leads to the next."
        )
        if len(np.unique(jobs.block_groups)) == 2:
            self.caption = tr(
                "The layered graph cannot show this sequence, so each color has a lane instead."
            )
        self.x_title = tr("Temperature ({unit})").format(unit=jobs.formats.unit.symbol)
        # Lanes run from the top down, in the order of their first job.
        groups, lane_of_color = np.unique(jobs.group_of_color, return_inverse=True)
        self.y_names = [one_line(jobs.group_name(group), 26) for group in groups]
        lanes = -lane_of_color[np.append(jobs.start_color, jobs.color_of)].astype(float)
        levels = np.append(start_temperature(jobs.schedule, jobs.formats), jobs.temperatures)
        dots, firsts = np.append(0, jobs.point_starts + 1), jobs.block_starts + 1
        self._x, self._y = levels[dots], lanes[dots]
        self._steps = (
            pairs(levels[firsts - 1], levels[firsts]),
            pairs(lanes[firsts - 1], lanes[firsts]),
        )
        self._lanes = lanes[firsts]
        self._lows = np.minimum.reduceat(jobs.temperatures, jobs.block_starts)
        self._highs = np.maximum.reduceat(jobs.temperatures, jobs.block_starts)
        gaps = np.diff(np.unique(self._x))
        self._usual_gap = float(np.median(gaps)) if len(gaps) else math.inf
        self.x_span = span_of(self._x, at_least=2).padded(0.07, 0.07)
        self.y_span = Span(0.5 - len(groups), 0.75)
        self._has_many_lanes = len(groups) > _MOST_LANES_UNZOOMED
        self.narrowest = self.x_span.size * 5 / len(groups) if self._has_many_lanes else 0.05

    def y_size_for(self, x_size: float, view: View) -> float:
        return self.y_span.size * (x_size / self.x_span.size if self._has_many_lanes else 1)

    def y_ticks(self, view: View) -> Ticks:
        every = math.ceil(0.9 * view.metrics.height() / view.y_scale)
        return [(-lane, name) for lane, name in enumerate(self.y_names) if lane % every == 0]

    def legend(self, theme: Theme) -> list[LegendEntry]:
        changes = [LegendEntry(tr("Color change"), "_", theme.accent, theme.accent, 16)]
        return changes * (len(self._lanes) > 1) + super().legend(theme)

    def places(self, view: View) -> tuple[Floats, Floats]:
        return self._x, self._y

    def shapes(self, view: View) -> Iterator[Shape]:
        jobs, theme = self.jobs, view.theme
        if view.y_scale >= 5:
            odd = -np.arange(1.0, len(self.y_names), 2)
            yield Bars(*view.x, odd - 0.5, odd + 0.5, faded(theme.ink, 0.06))
        left, right, bottom, top = self._bars(view)
        yield Bars(left, right, bottom, top, jobs.fills[jobs.block_groups], theme.muted)
        x, y, blocks = self._arcs(view)
        yield Lines(x, y, theme.accent, 1.5 if view.y_scale > 12 else 1)
        tips = (np.diff(blocks, append=-1) != 0) & (y[:, 0] != y[:, 1])
        if np.count_nonzero(tips) <= _MOST_ARROWS:
            yield arrowheads(view, x[tips], y[tips], theme.accent)
        room = min(view.y_scale / 30, self._usual_gap * view.x_scale / 12)
        # A middle gray shows on white bars and on black ones.
        yield from self._dots(view, mixed(theme.paper, theme.ink, 0.5), min(1.0, max(0.6, room)))
        seen = np.flatnonzero(view.touches(left, right, bottom, top))
        if view.y_scale >= view.metrics.height() and len(seen) <= _MOST_NUMBERS:
            for block in seen.tolist():
                number = str(block + 1)
                beside = QPointF(view.metrics.horizontalAdvance(number) / 2 + 4, 0)
                yield tag(
                    view, view.point(left[block], self._lanes[block]) - beside, number, theme.ink
                )

    def hit(self, view: View, at: QPointF) -> Hit | None:
        if dot := self._hit_dot(view, at):
            return dot
        left, right, bottom, top = self._bars(view)
        across, up = view.x_at(at.x()), view.y_at(at.y())
        under = (left <= across) & (across <= right) & (bottom <= up) & (up <= top)
        if under.any():
            block = int(np.where(under, right - left, np.inf).argmin())
            bar = view.box(left[block], right[block], bottom[block], top[block])
            return Hit(self.jobs.describe_block(block), self.jobs.block(block), bar)
        x, y, blocks = self._arcs(view)
        if (segment := view.nearest_segment(x, y, at)) is None:
            return None
        return Hit(self.jobs.describe_way_to(self.jobs.block(int(blocks[segment])).start))

    def _bars(self, view: View) -> tuple[Floats, Floats, Floats, Floats]:
        half = min(8.0, max(1.0, view.y_scale / 4))
        pad = min(half, 7, max(2, self._usual_gap * view.x_scale / 2 - 1)) / view.x_scale
        half /= view.y_scale
        return self._lows - pad, self._highs + pad, self._lanes - half, self._lanes + half

    def _arcs(self, view: View) -> tuple[Floats, Floats, Indices]:
        """The segments of the visible color changes, and the block that each leads to.

        They are bowed, so that changes at one temperature do not cover each other.
        """
        blocks = np.flatnonzero(view.crossed_by(*self._steps))
        (x0, x1), (y0, y1) = (ends[blocks].T[..., None] for ends in self._steps)
        steps = _ARC_STEPS if len(blocks) <= _MOST_ARROWS else 1
        share = np.linspace(0, 1, steps + 1)
        bow = np.clip(0.22 * (y0 - y1) * view.y_scale, -26, 26) / view.x_scale
        x, y = x0 + (x1 - x0) * share + bow * 4 * share * (1 - share), y0 + (y1 - y0) * share
        x, y = (pairs(values[:, :-1].ravel(), values[:, 1:].ravel()) for values in (x, y))
        return x, y, np.repeat(blocks, steps)
