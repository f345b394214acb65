"""The common part of the drawings that show jobs."""

import numpy as np
from PySide6.QtCore import QPointF

from calsched_gui.gui.plots.drawing import Drawing, Hit, LegendEntry
from calsched_gui.gui.plots.frame import Flags, Floats, Frame, nearest
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.marks import Shape
from calsched_gui.gui.plots.plot_colors import Theme, ink_on
from calsched_gui.gui.plots.surface import MOST_SMOOTH_MARKS, Surface
from calsched_gui.model.language import tr

_ONE_JOB, _SEVERAL_JOBS = 3.5, 5.0


class JobDrawing(Drawing):
    def __init__(self, jobs: JobData) -> None:
        self.jobs = jobs
        self.selected: Flags = np.zeros(len(jobs.keys), dtype=bool)
        self.summary = jobs.summary()

    def pixel_of(self, frame: Frame, position: int) -> QPointF:
        raise NotImplementedError


class DotDrawing(JobDrawing):
    """Draws a dot for each run of jobs with one temperature and color."""

    def dots(self, frame: Frame) -> tuple[Floats, Floats]:
        """The pixels of all dots, in run order."""
        raise NotImplementedError

    def start_pixel(self, frame: Frame) -> QPointF | None:
        """Where the machine's start state is drawn."""
        return None

    @property
    def has_start(self) -> bool:
        state = self.jobs.schedule.line.state
        return state.temperature is not None or bool(state.color)

    def pixel_of(self, frame: Frame, position: int) -> QPointF:
        px, py = self.dots(frame)
        point = self.jobs.point_at(position)
        return QPointF(px[point], py[point])

    def legend(self, theme: Theme) -> list[LegendEntry]:
        jobs, entries = self.jobs, []
        if jobs.point_sizes.max() > 1:
            entries.append(LegendEntry(tr("Several jobs"), Shape.DOT, theme.faint, radius=6))
        if jobs.frozen.any():
            entries.append(LegendEntry(tr("Frozen"), Shape.SQUARE, theme.faint))
        if self.has_start:
            entries.append(LegendEntry(tr("Machine"), Shape.DIAMOND, theme.faint))
        return entries

    def paint_dots(
        self, surface: Surface, px: Floats, py: Floats, scale: float = 1, on_bars: bool = False
    ) -> None:
        jobs, starts = self.jobs, self.jobs.point_starts
        if (start := self.start_pixel(surface.frame)) is not None:
            fill = jobs.fills[jobs.start_color] if jobs.schedule.line.state.color else None
            surface.mark(start, Shape.DIAMOND, 5.5, fill or surface.theme.field, surface.theme.ink)
        colors, frozen, several = jobs.color_of[starts], jobs.frozen[starts], jobs.point_sizes > 1
        shown = surface.frame.shows(px, py)
        count = np.count_nonzero(shown)
        scale *= 1 if count <= 100 else 0.75
        edge = ink_on if on_bars else None
        if count > MOST_SMOOTH_MARKS:
            surface.marks(px, py, jobs.fills, colors)
        else:
            for shape, shaped in ((Shape.DOT, ~frozen), (Shape.SQUARE, frozen)):
                for radius, sized in ((_SEVERAL_JOBS, several), (_ONE_JOB, ~several)):
                    at = shown & shaped & sized
                    surface.marks(
                        px[at], py[at], jobs.fills, colors[at], shape, radius * scale, edge
                    )
        if self.selected.any():
            picked = np.logical_or.reduceat(self.selected, starts)
            surface.rings(px[picked], py[picked], 3 + _SEVERAL_JOBS * scale)

    def hit_dot(self, frame: Frame, at: QPointF) -> Hit | None:
        px, py = self.dots(frame)
        start = self.start_pixel(frame)
        if start is not None:
            px, py = np.append(px, start.x()), np.append(py, start.y())
        point = nearest(px, py, at)
        if point is None:
            return None
        if point == len(self.jobs.point_starts):
            return Hit(self.jobs.describe_start(), outline=start)
        positions = self.jobs.point(point)
        return Hit(self.jobs.describe_jobs(positions), positions, QPointF(px[point], py[point]))
