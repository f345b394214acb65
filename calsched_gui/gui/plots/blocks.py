"""Temperature over the temperature change so far: the shorter the picture, the better the plan."""

from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import QPointF

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots.drawing import Drawing, Hit
from calsched_gui.gui.plots.job_data import JobData, start_temperature, temperatures_of
from calsched_gui.gui.plots.job_drawing import DotDrawing
from calsched_gui.gui.plots.job_plot import LinePlot
from calsched_gui.gui.plots.picture import Picture
from calsched_gui.gui.plots.plot_colors import Theme, faded, ink_on
from calsched_gui.gui.plots.shapes import (
    Bars,
    Dots,
    LegendEntry,
    Lines,
    Shape,
    fitted,
    one_line,
    tag,
)
from calsched_gui.gui.plots.view import Floats, View, span_of
from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.schedule import Schedule

_BLOCK_GAP = 10
"""Pixels between the last dot of a block and the first of the next, where there is room."""
_MOST_LEGEND_COLORS = 6


class BlockPlot(LinePlot):
    def __init__(self) -> None:
        super().__init__(tr("Blocks"))

    def _ingredients(self, picture: Picture) -> tuple[object, ...]:
        return picture.line_schedule, picture.baseline

    def _draw_line(self, jobs: JobData, picture: Picture) -> Drawing:
        return BlockDrawing(jobs, picture.line_baseline)


class BlockDrawing(DotDrawing):
    narrowest = 0.05

    def __init__(self, jobs: JobData, baseline: Schedule | None) -> None:
        super().__init__(jobs)
        unit, starts = jobs.formats.unit.symbol, jobs.point_starts
        self.x_title = tr("Temperature change so far ({unit})").format(unit=unit)
        self.y_title = tr("Temperature ({unit})").format(unit=unit)
        self._first_points = 1 + np.searchsorted(starts, jobs.block_starts)
        self._last_points = np.append(self._first_points[1:] - 1, len(starts))
        blocks = np.searchsorted(jobs.block_starts, starts, "right")
        self._gaps_before = np.append(0, blocks - (not self.has_start))
        start = start_temperature(jobs.schedule, jobs.formats)
        self._x, self._y = _curve(start, jobs.temperatures[starts])
        self._baseline = baseline
        self._curves = [(self._x, self._y)]
        if baseline:
            self._curves.append(_curve_of(baseline, jobs.formats))
        self._extent = span_of(*(x for x, _ in self._curves), at_least=1)
        self.x_span = self._extent.padded(0.035, 0.035)
        self.y_span = span_of(*(y for _, y in self._curves), at_least=2).padded(0.08, 0.22)

    def legend(self, theme: Theme) -> list[LegendEntry]:
        names = self.jobs.color_names
        firsts = {normalize_text(names[at]): at for at in reversed(range(len(names)))}
        colors = [
            LegendEntry(one_line(names[at], 20), "o", self.jobs.fills[at], theme.muted, 8)
            for _, at in sorted(firsts.items() if len(firsts) <= _MOST_LEGEND_COLORS else ())
        ]
        baseline = LegendEntry(tr("Baseline"), "_", theme.baseline, theme.baseline, 16)
        return colors + super().legend(theme) + [baseline] * bool(self._baseline)

    def places(self, view: View) -> tuple[Floats, Floats]:
        """Blocks are nudged apart, since a color change at one temperature takes no room."""
        gaps = self._gap(view) * self._gaps_before
        slack = self._x - gaps
        nudged = (np.maximum.accumulate(slack) + np.minimum.accumulate(slack[::-1])[::-1]) / 2
        low, high = self._extent.padded(0.015, 0.015)
        return np.clip(nudged, low, high - gaps[-1]) + gaps, self._y

    def shapes(self, view: View) -> Iterator[Shape]:
        yield from self._bands(view)
        if self._baseline:
            yield from self._baseline_shapes(view, self._baseline)
        yield Lines(*self.places(view), view.theme.muted, 1.5)
        yield from self._dots(view, view.theme.muted)

    def hit(self, view: View, at: QPointF) -> Hit | None:
        if dot := self._hit_dot(view, at):
            return dot
        (left, right), x = self._sides(view), view.x_at(at.x())
        block = int(np.searchsorted(right, x))
        if block == len(right) or left[block] > x:
            return None
        band = view.box(left[block], right[block], *view.y)
        return Hit(self.jobs.describe_block(block), self.jobs.block(block), band)

    def _bands(self, view: View) -> Iterator[Shape]:
        """A shade behind each block, and along the top its full color, named where that fits."""
        jobs, theme, (left, right) = self.jobs, view.theme, self._sides(view)
        fills, (bottom, top) = jobs.fills[jobs.block_groups], view.y
        widths = (np.minimum(right, view.x.high) - np.maximum(left, view.x.low)) * view.x_scale
        # Bands too narrow to tell apart would only darken the picture.
        wide = widths >= 2
        shades = np.array([faded(theme.shade(fill), 0.8) for fill in fills[wide]], dtype=object)
        yield Bars(left[wide], right[wide], bottom, top, shades)
        ribbon = top - (view.metrics.height() + 4) / view.y_scale
        yield Bars(left, right, ribbon, top, fills, theme.faint)
        for block in np.flatnonzero(widths > view.metrics.height() * 0.7).tolist():
            number, name = str(block + 1), jobs.group_name(jobs.block_groups[block])
            rect = view.box(left[block], right[block], ribbon, top)
            texts = fitted(view, rect, ink_on(fills[block]), f"{number} · {name}", number)
            yield from (text for text in texts if not text.is_upright)

    def _baseline_shapes(self, view: View, baseline: Schedule) -> Iterator[Shape]:
        (x, y), color = self._curves[1], view.theme.baseline
        yield Lines(x, y, faded(color, 0.8), 1.5, is_dashed=True)
        yield Dots(x[-1:], y[-1:], color, color, 7)
        if view.shows(x[-1:], y[-1:])[0]:
            total = self.jobs.formats.temperature_change(baseline.temperature_change)
            below = view.point(x[-1], y[-1]) + QPointF(0, view.metrics.height())
            yield tag(view, below, tr("Baseline: {figures}").format(figures=total), color)

    def _sides(self, view: View) -> tuple[Floats, Floats]:
        x, half = self.places(view)[0], self._gap(view) / 2
        return x[self._first_points] - half, x[self._last_points] + half

    def _gap(self, view: View) -> float:
        return min(_BLOCK_GAP / view.x_scale, 0.3 * self._extent.size / len(self._first_points))


def _curve(start: float, temperatures: Floats) -> tuple[Floats, Floats]:
    y = np.append(start, temperatures)
    return np.cumsum(np.abs(np.diff(y, prepend=start))), y


def _curve_of(schedule: Schedule, formats: Formats) -> tuple[Floats, Floats]:
    return _curve(start_temperature(schedule, formats), temperatures_of(schedule, formats))
