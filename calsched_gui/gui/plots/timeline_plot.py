"""The timeline, in which the planner drags jobs to another place."""

from functools import partial

import numpy as np
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtWidgets import QWidget

from calsched_gui.gui.plots.drawing import Drawing, Message
from calsched_gui.gui.plots.frame import Indices
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.job_plots import JobPlot
from calsched_gui.gui.plots.picture import Picture
from calsched_gui.gui.plots.timeline import TimelineDrawing
from calsched_gui.model.language import counted, tr


class TimelinePlot(JobPlot):
    """Dragging, or Alt with Left and Right, moves the selected jobs; Escape ends a drag."""

    jobs_moved = Signal(list, object)
    """The keys of the jobs in run order, and that of the job to go before; None means the end."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(tr("Timeline"), parent)
        self._held_key: int | None = None

    def _draw(self, picture: Picture) -> Drawing:
        if (timing := picture.schedule.timing) is None:
            return Message(
                tr("The timeline needs to know when the first job starts. "
                   "Enter a start time under Plan > Working time…")
            )  # fmt: skip
        if not picture.schedule.changeover_minutes and not any(
            job.duration_minutes for job in picture.schedule.jobs
        ):
            return Message(tr("The timeline needs a column with the duration of each job."))
        return TimelineDrawing(JobData(picture), timing)

    def _begin_drag(self, at: QPointF) -> None:
        drawing, self._held_key = self._drawing, None
        if not isinstance(drawing, TimelineDrawing):
            return
        if (position := drawing.job_under(self._canvas.frame, at)) is not None:
            self._held_key = int(drawing.jobs.keys[position])
            self.setCursor(Qt.CursorShape.ClosedHandCursor)
            if self._held_key not in self._keys:
                self._pick(drawing, frozenset([self._held_key]), position)

    def _drag(self, last: QPointF, to: QPointF) -> None:
        if self._held_key is None:
            super()._drag(last, to)
            return
        inner = self._canvas.frame.inner
        if beyond := to.x() - min(max(to.x(), inner.left()), inner.right()):
            self._canvas.pan(QPointF(-beyond, 0))
        self._show_overlay()

    def _show_overlay(self) -> None:
        """During a drag, shows where the jobs will land."""
        super()._show_overlay()
        drawing, held, at = self._drawing, self._held_key, self._dragged_to
        if isinstance(drawing, TimelineDrawing) and held is not None and at is not None:
            moving = _moving(drawing, held)
            gap = _allowed(drawing.gap_at(self._canvas.frame, at.x()), moving, drawing.jobs)
            if _changes_order(moving, gap):
                text = _describe_move(moving, gap, drawing.jobs)
                self._canvas.set_overlay(partial(drawing.paint_landing, gap, text))

    def _drop(self, at: QPointF) -> None:
        drawing, held = self._drawing, self._held_key
        self._let_go()
        if isinstance(drawing, TimelineDrawing) and held is not None:
            self._move(
                drawing.jobs, _moving(drawing, held), drawing.gap_at(self._canvas.frame, at.x())
            )

    def _key(self, key: int, modifiers: Qt.KeyboardModifier) -> bool:
        if key == Qt.Key.Key_Escape and self._held_key is not None:
            self._let_go()
            self._pressed_at = None
            return True
        drawing = self._drawing
        sideways = key in (Qt.Key.Key_Left, Qt.Key.Key_Right)
        if not (sideways and modifiers & Qt.KeyboardModifier.AltModifier):
            return super()._key(key, modifiers)
        if isinstance(drawing, TimelineDrawing) and (current := self._current(drawing)) is not None:
            moving = _moving(drawing, int(drawing.jobs.keys[current]))
            gap = moving[0] - 1 if key == Qt.Key.Key_Left else moving[-1] + 2
            self._move(drawing.jobs, moving, int(gap))
        return True

    def _let_go(self) -> None:
        self._held_key = None
        self.unsetCursor()
        self._show_overlay()

    def _move(self, jobs: JobData, moving: Indices, gap: int) -> None:
        gap = _allowed(gap, moving, jobs)
        if _changes_order(moving, gap):
            before = _first_staying(moving, gap, jobs)
            key = None if before is None else int(jobs.keys[before])
            self.jobs_moved.emit(jobs.keys[moving].tolist(), key)


def _moving(drawing: TimelineDrawing, held_key: int) -> Indices:
    """The held job with the selected ones on its side of the frozen head's end.

    Empty if a new picture has taken the held job away.
    """
    jobs = drawing.jobs
    held = jobs.keys == held_key
    alike = jobs.frozen == jobs.frozen[held.argmax()]
    return np.flatnonzero((drawing.selected | held) & alike & held.any())


def _allowed(gap: int, moving: Indices, jobs: JobData) -> int:
    """Frozen jobs stay within the frozen head, and the others behind it."""
    head = int(np.count_nonzero(jobs.frozen))
    low, high = (0, head) if jobs.frozen[moving].any() else (head, len(jobs.keys))
    return min(max(gap, low), high)


def _changes_order(moving: Indices, gap: int) -> bool:
    if not len(moving):
        return False
    adjacent = moving[-1] - moving[0] + 1 == len(moving)
    return not (adjacent and moving[0] <= gap <= moving[-1] + 1)


def _first_staying(moving: Indices, gap: int, jobs: JobData) -> int | None:
    staying = np.setdiff1d(np.arange(gap, len(jobs.keys)), moving, assume_unique=True)
    return int(staying[0]) if len(staying) else None


def _describe_move(moving: Indices, gap: int, jobs: JobData) -> str:
    name, before = jobs.name_at(int(moving[0])), _first_staying(moving, gap, jobs)
    if before is None:
        one, many = tr("Move {job} to the end"), tr("Move {count} jobs to the end")
        return counted(len(moving), one, many, job=name)
    one, many = tr("Move {job} before {other}"), tr("Move {count} jobs before {other}")
    return counted(len(moving), one, many, job=name, other=jobs.name_at(before))
