"""The trade-off curve, on which the planner picks a plan."""

from PySide6.QtCore import QPoint, QPointF, QSize, Qt, Signal
from PySide6.QtWidgets import QWidget

from calsched_gui.gui.plots.drawing import Drawing, Hit
from calsched_gui.gui.plots.front import FrontDrawing
from calsched_gui.gui.plots.picture import Picture
from calsched_gui.gui.plots.plot import Plot
from calsched_gui.model.language import tr


class FrontPlot(Plot):
    """A click takes a point; Left, Right, Home and End take its neighbors and the ends."""

    limit_picked = Signal(int)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(tr("Trade-off"), parent)
        self._asked_for: int | None = None
        """Keys go on from here while the solver has not answered yet."""

    def sizeHint(self) -> QSize:
        return QSize(700, 200)

    def pixel_of(self, limit: int) -> QPoint | None:
        """Where the front's point for this number of color changes is drawn."""
        drawing = self._canvas.drawing
        if not isinstance(drawing, FrontDrawing) or limit not in drawing.limits:
            return None
        return drawing.pixel_of(self._canvas.frame, limit).toPoint()

    def _ingredients(self, picture: Picture) -> tuple[object, ...]:
        return (
            picture.schedule,
            picture.listed,
            picture.result,
            picture.baseline,
            picture.hand_made,
        )

    def _draw(self, picture: Picture) -> Drawing:
        drawing, old = FrontDrawing(picture), self._canvas.drawing
        if not isinstance(old, FrontDrawing) or old.current_changes != drawing.current_changes:
            self._asked_for = None
        return drawing

    def _click(self, hit: Hit | None, modifiers: Qt.KeyboardModifier) -> None:
        if hit and hit.items:
            self._take(hit.items[0])

    def _key(self, key: int, modifiers: Qt.KeyboardModifier) -> bool:
        drawing = self._canvas.drawing
        if not isinstance(drawing, FrontDrawing):
            return False
        now = drawing.current_changes if self._asked_for is None else self._asked_for
        choices: dict[int, list[int]] = {
            Qt.Key.Key_Left: [limit for limit in drawing.limits if limit < now][-1:],
            Qt.Key.Key_Right: [limit for limit in drawing.limits if limit > now][:1],
            Qt.Key.Key_Home: drawing.limits[:1],
            Qt.Key.Key_End: drawing.limits[-1:],
        }
        for limit in choices.get(key, ()):
            self._canvas.reveal(drawing.pixel_of(self._canvas.frame, limit))
            self._take(limit)
        return key in choices

    def _center_of_interest(self) -> QPointF | None:
        drawing = self._canvas.drawing
        at = self.pixel_of(drawing.current_changes) if isinstance(drawing, FrontDrawing) else None
        return None if at is None else QPointF(at)

    def _take(self, limit: int) -> None:
        self._asked_for = limit
        self.limit_picked.emit(limit)
