"""What the planner is in the middle of on the board: carrying jobs, or marking downtime."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor

from calsched_gui.gui.plots.board.drawing import ROW, BoardDrawing
from calsched_gui.gui.plots.board.layout import Spans
from calsched_gui.gui.plots.board.moves import Move, Price
from calsched_gui.gui.plots.plot_colors import faded
from calsched_gui.gui.plots.shapes import Bars, Lines, Shape, Text, tag
from calsched_gui.gui.plots.view import View, pairs
from calsched_gui.model.calendar import Period

_FINE_FROM = 2
"""With so many pixels for a minute, downtime snaps to 5 minutes instead of 15."""


@dataclass
class Carry:
    """Kept by key and minute, so that it outlasts a new plan from the solver."""

    key: int
    line: int
    minute: float
    move: Move | None = None
    price: Price = field(default_factory=Price)

    def describe(self, drawing: BoardDrawing) -> list[str]:
        return [self.move.title(drawing.jobs.schedule), *self.price.lines] if self.move else []

    def place(self, drawing: BoardDrawing) -> tuple[int, float]:
        """The row and x at which the jobs would land."""
        assert self.move is not None
        return drawing.layout.place_moment(self.move.minute(drawing, self.minute), self.move.line)

    def step(self, drawing: BoardDrawing, way: int) -> None:
        """Goes one place to the left (-1) or right (1), past the carried jobs themselves."""
        assert self.move is not None
        old, held = self.move, drawing.jobs.schedule.positions[self.key]
        for places in range(1, len(old.keys) + 2):
            self.move = Move.to_gap(drawing, held, old.line, old.gap + way * places)
            if self.move != old:
                break
        self.line, self.minute = self.move.line, self.move.minute(drawing, np.inf)

    def time_beside(self, drawing: BoardDrawing, way: int) -> tuple[int, float]:
        """The line and minute one row up (-1) or down (1)."""
        layout = drawing.layout
        row, x = layout.place_moment(self.minute + 1e-3, self.line)
        row = min(max(row + way, 0), layout.row_count - 1)
        return row % layout.line_count, layout.minute_at(row, x)

    def shapes(self, drawing: BoardDrawing, view: View) -> Iterator[Shape]:
        theme, (row, x) = view.theme, self.place(drawing)
        color = theme.accent if self.price.is_possible else theme.alarm
        for pen, width in ((theme.paper, 7), (color, 4)):
            yield Lines(pairs(x, x), pairs(-row - ROW.low, -row - ROW.high), pen, width)
        ink = theme.ink if self.price.is_possible else theme.alarm
        yield _note(view, row, x, "\n".join(self.describe(drawing)), ink)


@dataclass
class Marking:
    """From where the drag began to where it is now, each as a line and a minute."""

    start: tuple[int, float]
    end: tuple[int, float]

    @staticmethod
    def snapped(view: View, line: int, minute: float) -> tuple[int, float]:
        step = 5 if view.x_scale >= _FINE_FROM else 15
        return line, round(minute / step) * step

    def period(self, drawing: BoardDrawing) -> Period | None:
        """For all lines if the drag ends on another one. None while it has no length."""
        first, last = map(drawing.layout.clock.moment, sorted((self.start[1], self.end[1])))
        line = drawing.jobs.schedule.lines[self.start[0]].name * (self.start[0] == self.end[0])
        return Period(first, last, line=line) if first < last else None

    def shapes(self, drawing: BoardDrawing, view: View) -> Iterator[Shape]:
        layout, alarm = drawing.layout, view.theme.alarm
        first, last = sorted((self.start[1], self.end[1]))
        spans = Spans.of(np.array([first]), np.array([last])).within(layout.open)
        for line in self.start[:1] if self.start[0] == self.end[0] else range(layout.line_count):
            pieces = layout.place(spans, line)
            tops = -pieces.rows.astype(float)
            yield Bars(pieces.left, pieces.right, tops - 1, tops, faded(alarm, 0.4), alarm, 2)
        row, x = layout.place_moment(self.end[1], self.end[0])
        yield _note(view, row, x, drawing.words.from_to(first, last), view.theme.ink)


def _note(view: View, row: int, x: float, text: str, color: QColor) -> Text:
    """Below the row, or above it where there is no room."""
    half = tag(view, QPointF(), text, color, is_framed=True).rect.height() / 2 + 4
    at = view.point(x, -row - 1.0) + QPointF(0, half)
    if at.y() + half > view.rect.bottom():
        at = view.point(x, -float(row)) - QPointF(0, half)
    return tag(view, at, text, color, is_framed=True)
