"""The common part of the plots in which jobs can be selected."""

from collections.abc import Sequence, Set

import numpy as np
from PySide6.QtCore import QPoint, QPointF, Qt

from calsched_gui.gui.plots.drawing import Drawing, Hit, Message
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.job_drawing import JobDrawing
from calsched_gui.gui.plots.picture import Picture
from calsched_gui.gui.plots.plot import Plot
from calsched_gui.model.language import tr


class JobPlot(Plot):
    """Left and Right step through the jobs, Up and Down through the blocks; Shift extends."""

    def __init__(self, name: str, x_side: str = "bottom") -> None:
        super().__init__(name, x_side)
        self._keys: frozenset[int] = frozenset()
        self._offered_keys: frozenset[int] = frozenset()
        self._current_key: int | None = None
        """Where the arrow keys go on from."""

    def select(self, keys: Set[int]) -> None:
        if keys != self._keys:
            self._keys = frozenset(keys)
            if self.isVisible():
                self._drawn()
                self._reveal()

    def show_moves(self, keys: Set[int]) -> None:
        self._offered_keys = frozenset(keys)
        if self.isVisible():
            self._drawn()

    def pixel_of(self, key: int) -> QPoint | None:
        """Where the job with this key is drawn."""
        drawing = self._drawing
        if drawing is None or not len(found := np.flatnonzero(drawing.jobs.keys == key)):
            return None
        return drawing.pixel_of(self.canvas.view, int(found[0])).toPoint()

    @property
    def _drawing(self) -> JobDrawing | None:
        drawing = self.canvas.drawing
        return drawing if isinstance(drawing, JobDrawing) else None

    def _drawn(self) -> None:
        if drawing := self._drawing:
            had_offer = drawing.offered.any()
            drawing.selected, drawing.offered = (
                np.isin(drawing.jobs.keys, np.fromiter(keys, dtype=np.intp))
                for keys in (self._keys, self._offered_keys)
            )
            if drawing.offered.any() != had_offer:
                self.canvas.restyle()
            self.canvas.redraw()

    def _click(self, hit: Hit | None, modifiers: Qt.KeyboardModifier) -> None:
        if (drawing := self._drawing) is None:
            return
        positions = hit.items if hit else ()
        keys, current = _keys_at(drawing, positions), self._current(drawing)
        if modifiers & Qt.KeyboardModifier.ControlModifier:
            keys = self._keys - keys if keys <= self._keys else self._keys | keys
        elif modifiers & Qt.KeyboardModifier.ShiftModifier and positions and current is not None:
            between = range(min(current, positions[0]), max(current, positions[-1]) + 1)
            keys = self._keys | _keys_at(drawing, between)
        self._pick(drawing, keys, positions[0] if positions else None)

    def _key(self, key: int, modifiers: Qt.KeyboardModifier) -> bool:
        if (drawing := self._drawing) is None:
            return False
        positions = _positions_for(key, self._current(drawing), drawing.jobs)
        if positions is None or modifiers & Qt.KeyboardModifier.AltModifier:
            return False
        keys = _keys_at(drawing, positions)
        if modifiers & Qt.KeyboardModifier.ShiftModifier:
            keys |= self._keys
        self._pick(drawing, keys, positions[0])
        self._reveal()
        self.setAccessibleDescription(". ".join(drawing.describe(positions[0])))
        return True

    def _center_of_interest(self) -> QPointF | None:
        drawing = self._drawing
        if drawing is None or (current := self._current(drawing)) is None:
            return None
        return drawing.pixel_of(self.canvas.view, current)

    def _current(self, drawing: JobDrawing) -> int | None:
        candidates = drawing.selected
        if (last_picked := candidates & (drawing.jobs.keys == self._current_key)).any():
            candidates = last_picked
        return int(candidates.argmax()) if candidates.any() else None

    def _pick(self, drawing: JobDrawing, keys: frozenset[int], current: int | None) -> None:
        self._keys = keys
        if current is not None:
            self._current_key = int(drawing.jobs.keys[current])
        self._drawn()
        self.jobs_picked.emit(drawing.jobs.keys[drawing.selected].tolist())

    def _reveal(self) -> None:
        if (at := self._center_of_interest()) is not None:
            self.canvas.reveal(at)


class LinePlot(JobPlot):
    """Shows the chosen line."""

    def _draw(self, picture: Picture) -> Drawing:
        if not picture.line_schedule.jobs:
            return Message(tr("No job runs on this line."))
        jobs = JobData(picture.line_schedule, picture.formats, picture.colors)
        return self._draw_line(jobs, picture)

    def _draw_line(self, jobs: JobData, picture: Picture) -> Drawing:
        raise NotImplementedError


def _keys_at(drawing: JobDrawing, positions: Sequence[int]) -> frozenset[int]:
    return frozenset(drawing.jobs.keys[list(positions)].tolist())


def _positions_for(key: int, current: int | None, jobs: JobData) -> Sequence[int] | None:
    last = len(jobs.keys) - 1
    if key in (Qt.Key.Key_Home, Qt.Key.Key_End):
        return [0 if key == Qt.Key.Key_Home else last]
    step = 1 if key in (Qt.Key.Key_Right, Qt.Key.Key_Down) else -1
    if key in (Qt.Key.Key_Left, Qt.Key.Key_Right):
        return [0 if current is None else min(max(current + step, 0), last)]
    if key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
        block = 0 if current is None else jobs.block_at(current) + step
        return jobs.block(min(max(block, 0), len(jobs.block_starts) - 1))
    return None
