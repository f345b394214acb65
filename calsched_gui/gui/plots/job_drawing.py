"""The common part of the drawings that show jobs."""

from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor

from calsched_gui.gui.plots.drawing import Drawing, Hit
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.plot_colors import Theme
from calsched_gui.gui.plots.shapes import Dots, LegendEntry, Shape
from calsched_gui.gui.plots.view import Flags, Floats, Indices, View
from calsched_gui.model.language import tr

_ONE_JOB, _SEVERAL_JOBS = 8, 11


class JobDrawing(Drawing):
    def __init__(self, jobs: JobData) -> None:
        self.jobs = jobs
        self.selected: Flags = np.zeros(len(jobs.keys), dtype=bool)
        self.offered: Flags = self.selected
        """The jobs that an offered sequence would move."""
        self.summary = jobs.summary()

    def pixel_of(self, view: View, position: int) -> QPointF:
        raise NotImplementedError

    def describe(self, position: int) -> list[str]:
        return self.jobs.describe_jobs([position])

    def legend(self, theme: Theme) -> list[LegendEntry]:
        return [LegendEntry(tr("Would move"), "d", None, theme.baseline, 14)] * bool(
            self.offered.any()
        )

    def _rings(self, view: View, x: Floats, y: Floats, firsts: Indices) -> Iterator[Dots]:
        """Marks the selected and the offered ones of dots whose jobs begin at `firsts`."""
        theme = view.theme
        for jobs, color, size, symbol in (
            (self.selected, theme.accent, 16, "o"),
            (self.offered, theme.baseline, 24, "d"),
        ):
            at = np.logical_or.reduceat(jobs, firsts)
            yield Dots(x[at], y[at], None, color, size, symbol, edge_width=2)


class DotDrawing(JobDrawing):
    """Draws a dot for each run of jobs with one temperature and color."""

    def places(self, view: View) -> tuple[Floats, Floats]:
        """The x and y of the line's start state, and then of all dots in run order."""
        raise NotImplementedError

    @property
    def has_start(self) -> bool:
        state = self.jobs.schedule.line.state
        return state.temperature is not None or bool(state.color)

    def pixel_of(self, view: View, position: int) -> QPointF:
        x, y = self.places(view)
        point = 1 + self.jobs.point_at(position)
        return view.point(x[point], y[point])

    def legend(self, theme: Theme) -> list[LegendEntry]:
        entries = {
            (tr("Several jobs"), "o", 12): self.jobs.point_sizes.max() > 1,
            (tr("Frozen"), "s", 8): self.jobs.frozen.any(),
            (tr("Start state"), "d", 12): self.has_start,
        }
        return [
            LegendEntry(text, symbol, theme.faint, theme.muted, size)
            for (text, symbol, size), is_shown in entries.items()
            if is_shown
        ] + super().legend(theme)

    def _dots(self, view: View, edge: QColor, scale: float = 1) -> Iterator[Shape]:
        jobs, starts, theme = self.jobs, self.jobs.point_starts, view.theme
        x, y = self.places(view)
        if self.has_start:
            fill = jobs.fills[jobs.start_color] if jobs.schedule.line.state.color else theme.field
            yield Dots(x[:1], y[:1], fill, theme.ink, 15, "d")
        x, y, fills = x[1:], y[1:], jobs.fills[jobs.color_of[starts]]
        frozen, several = jobs.frozen[starts], jobs.point_sizes > 1
        scale *= 1 if np.count_nonzero(view.shows(x, y)) <= 100 else 0.8
        for symbol, shaped in (("o", ~frozen), ("s", frozen)):
            for size, sized in ((_SEVERAL_JOBS, several), (_ONE_JOB, ~several)):
                at = shaped & sized
                yield Dots(x[at], y[at], fills[at], edge, round(size * scale), symbol)
        yield from self._rings(view, x, y, starts)

    def _hit_dot(self, view: View, at: QPointF) -> Hit | None:
        x, y = self.places(view)
        if (point := view.nearest(x[1:], y[1:], at)) is not None:
            positions = self.jobs.point(point)
            spot = view.point(x[1 + point], y[1 + point])
            return Hit(self.jobs.describe_jobs(positions), positions, spot)
        if self.has_start and view.nearest(x[:1], y[:1], at) is not None:
            return Hit(self.jobs.describe_start(), outline=view.point(x[0], y[0]))
        return None
