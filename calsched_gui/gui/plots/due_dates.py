"""The timeline's row of due dates."""

from collections.abc import Sequence
from datetime import date, datetime

import numpy as np
from PySide6.QtCore import QPointF

from calsched_gui.gui.plots.drawing import Hit
from calsched_gui.gui.plots.frame import Flags, Floats, Frame, Span, nearest, thinned
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.marks import Shape
from calsched_gui.gui.plots.surface import Surface
from calsched_gui.model.clock import Clock
from calsched_gui.model.language import tr
from calsched_gui.model.timing import Timing

_MOST_MARKS = 80
_MOST_LINES = 6
_MOST_NAMED = 8


class DueDateRow:
    """Due dates before or after the `shown` minutes stand at its ends, and point outward."""

    def __init__(self, jobs: JobData, timing: Timing, shown: Span, height: float) -> None:
        self._jobs, self._timing, self._height = jobs, timing, height
        self._ends = np.array(timing.ends)
        deadlines = _deadlines([job.due for job in jobs.schedule.jobs], timing.clock)
        self.dated: Flags = ~np.isnan(deadlines)
        self.late: Flags = np.array(timing.late) > 0
        self._side = (deadlines > shown.high).astype(int) - (deadlines < shown.low)
        self._minutes = np.clip(np.nan_to_num(deadlines), *shown)

    def lateness(self, position: int) -> list[str]:
        """A line that says how late a job is, or none."""
        late = self._timing.late[position]
        return [tr("{time} late").format(time=self._jobs.formats.duration(late))] if late else []

    def paint(self, surface: Surface, selected: Flags, below_jobs: float) -> None:
        frame, theme = surface.frame, surface.theme
        px, py = self._pixels(frame)
        ends = frame.px(self._ends)
        in_view = frame.shows(ends, py)
        # Lines tie jobs to their dates: the selected ones, and the late ones while they are few.
        late = self.late & in_view
        if np.count_nonzero(late) > _MOST_LINES:
            late &= selected
        punctual = selected & in_view & self.dated & ~self.late
        for tied, color in ((late, theme.alarm), (punctual, theme.accent)):
            if (count := np.count_nonzero(tied)) <= 4 * _MOST_LINES:
                surface.segments(
                    (px[tied], py[tied] - 5, ends[tied], np.full(count, below_jobs)), color
                )
        seen = self.dated & frame.shows(px, py)
        for side, shape in ((0, Shape.UP), (-1, Shape.LEFT), (1, Shape.RIGHT)):
            for these, color in ((~self.late, theme.muted), (self.late, theme.alarm)):
                at = np.unique(px[seen & these & (self._side == side)].round())
                row = np.full(len(at), py[0])
                kept = thinned(at, row, _MOST_MARKS, cell=4)
                surface.marks(at[kept], row[kept], [color], shape=shape, radius=4.5, edge=color)

    def hit(self, frame: Frame, at: QPointF) -> Hit | None:
        px, py = self._pixels(frame)
        dated = np.flatnonzero(self.dated)
        if (found := nearest(px[dated], py[dated], at)) is None:
            return None
        spot = QPointF(px[dated[found]], py[0])
        positions = dated[np.abs(px[dated] - spot.x()) < 1].tolist()
        lines = [tr("Due")]
        for position in sorted(positions, key=lambda at: not self.late[at])[:_MOST_NAMED]:
            if due := self._jobs.schedule.jobs[position].due:
                parts = [self._jobs.name_at(position), self._jobs.formats.moment(due)]
                lines.append(" · ".join(parts + self.lateness(position)))
        return Hit(lines + ["…"] * (len(positions) > _MOST_NAMED), positions, spot)

    def _pixels(self, frame: Frame) -> tuple[Floats, Floats]:
        px = frame.px(self._minutes) + 5 * self._side
        return px, np.full(len(px), frame.py(self._height))


def _deadlines(dues: Sequence[date | None], clock: Clock) -> Floats:
    """`clock.deadline` of each, or NaN. For speed, the clock is asked once per kind of date."""
    minutes: dict[date | None, float] = {None: np.nan}
    anchors: dict[object, date] = {}
    for due in set(dues):
        if due is not None:
            anchor = anchors.setdefault(due.tzinfo if isinstance(due, datetime) else date, due)
            if anchor is due:
                minutes[due] = clock.deadline(due)
            minutes[due] = minutes[anchor] + (due - anchor).total_seconds() / 60
    return np.array([minutes[due] for due in dues])
