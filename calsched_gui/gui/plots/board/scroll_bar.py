"""A scroll bar for a view box, which pyqtgraph does not have."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollBar

from calsched_gui.gui.plots.canvas import Canvas

_STEPS_PER_PAGE = 100


class ScrollBar(QScrollBar):
    """Hidden while all of its axis is in view."""

    def __init__(self, canvas: Canvas, orientation: Qt.Orientation) -> None:
        super().__init__(orientation)
        self._canvas = canvas
        self._is_across = orientation is Qt.Orientation.Horizontal
        self.setPageStep(_STEPS_PER_PAGE)
        self.setSingleStep(_STEPS_PER_PAGE // 16)
        self.hide()
        self.valueChanged.connect(self._scroll)
        # Queued, since showing a bar resizes the box in the middle of its own change.
        canvas.box.sigStateChanged.connect(self.follow_view, Qt.ConnectionType.QueuedConnection)

    def follow_view(self) -> None:
        before, beyond, step = self._extent()
        self.blockSignals(True)
        self.setRange(0, round(beyond / step))
        self.setValue(round(before / step))
        self.blockSignals(False)
        self.setVisible(self.maximum() > 0)

    def _scroll(self, value: int) -> None:
        before, beyond, _ = self._extent()
        distance = value * beyond / max(self.maximum(), 1) - before
        self._canvas.box.translateBy((distance, 0) if self._is_across else (0, -distance))

    def _extent(self) -> tuple[float, float, float]:
        """How much is out of view before it, how much in all, and the size of a step."""
        view, drawing = self._canvas.view, self._canvas.drawing
        seen, whole = (view.x, drawing.x_span) if self._is_across else (view.y, drawing.y_span)
        before = seen.low - whole.low if self._is_across else whole.high - seen.high
        return before, max(whole.size - seen.size, 0), seen.size / _STEPS_PER_PAGE
