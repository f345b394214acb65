"""Moving rows with the mouse.

Qt's own drag and drop is not used: it deletes the source rows after the model has moved them.
"""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QApplication, QTableView

_SCROLL_MARGIN = 16
_SCROLL_MILLISECONDS = 50


class RowDrag(QObject):
    """A drag begins on a row's number, or anywhere in rows that are wholly selected."""

    dropped = Signal(int, int)
    """The gap, and the row beside it that the pointer was on."""

    def __init__(self, view: QTableView, count_jobs: Callable[[], int]) -> None:
        super().__init__(view)
        self.gap: int | None = None
        """While dragging, the row above which the jobs would land."""
        self.row = 0
        """The row that the pointer is on: the one above the gap or the one below."""
        self._view, self._count_jobs = view, count_jobs
        self._pressed_at: int | None = None
        self._pressed_on_header = False
        self._y = 0
        self._scroller = QTimer(self, interval=_SCROLL_MILLISECONDS)
        self._scroller.timeout.connect(self._scroll)
        for watched in (view, view.viewport(), view.verticalHeader().viewport()):
            watched.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape:
            return self._end() is not None
        if not isinstance(event, QMouseEvent) or watched is self._view:
            return False
        self._y = round(event.position().y())
        if event.type() == QEvent.Type.MouseButtonPress:
            return self._press(event, on_header=watched is not self._view.viewport())
        if self._pressed_at is None:
            return False
        if event.type() == QEvent.Type.MouseMove:
            self._move(self._pressed_at)
        elif event.type() == QEvent.Type.MouseButtonRelease:
            self._release(event)
        return True

    def _press(self, event: QMouseEvent, on_header: bool) -> bool:
        view, row = self._view, self._view.rowAt(self._y)
        if event.button() != Qt.MouseButton.LeftButton or event.modifiers() or row < 0:
            return False
        if not view.selectionModel().isRowSelected(row):
            if not on_header:
                return False
            view.selectRow(row)
        view.setFocus()
        self._pressed_at, self._pressed_on_header = self._y, on_header
        return True

    def _move(self, pressed_at: int) -> None:
        if self.gap is not None or abs(self._y - pressed_at) >= QApplication.startDragDistance():
            self._scroller.start()
            self._aim()

    def _release(self, event: QMouseEvent) -> None:
        view, gap = self._view, self._end()
        if gap is not None:
            self.dropped.emit(gap, self.row)
        elif self._pressed_on_header:
            view.selectRow(view.rowAt(self._y))
        else:
            view.setCurrentIndex(view.indexAt(event.position().toPoint()))

    def _aim(self) -> None:
        view = self._view
        inside = min(max(self._y, 0), view.viewport().height() - 1)
        row, end = view.rowAt(inside), self._count_jobs()
        if 0 <= row < end:
            bottom = view.rowViewportPosition(row) + view.rowHeight(row)
            is_below = inside >= bottom - view.verticalHeader().defaultSectionSize() // 2
            self.gap, self.row = row + is_below, row
        else:
            self.gap, self.row = end, end - 1
        view.viewport().update()

    def _scroll(self) -> None:
        above = _SCROLL_MARGIN - self._y
        below = self._y - self._view.viewport().height() + _SCROLL_MARGIN
        if (beyond := max(above, below)) > 0:
            bar = self._view.verticalScrollBar()
            bar.setValue(bar.value() + (1 + beyond // _SCROLL_MARGIN) * (1 if below > 0 else -1))
            self._aim()

    def _end(self) -> int | None:
        gap, self.gap, self._pressed_at = self.gap, None, None
        self._scroller.stop()
        self._view.viewport().update()
        return gap
