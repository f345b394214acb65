"""Holds the sequence still while a row is being entered."""

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QApplication, QWidget

from calsched_gui.gui.editor import Editor
from calsched_gui.gui.table.table_view import JobTableView

_BUTTON_CHECK_MILLISECONDS = 50


class Entering(QObject):
    """Entry begins when a cell opens. It ends with Enter, or when the row or the table is left."""

    def __init__(self, editor: Editor, view: JobTableView) -> None:
        super().__init__(view)
        self._editor, self._view = editor, view
        self._key: int | None = None
        self._first_step = 0
        self._checking = QTimer(self, singleShot=True)
        self._checking.timeout.connect(self._end_if_left)
        view.cell_opened.connect(self._begin_at_cursor)
        view.row_finished.connect(self.end)
        view.cell_closed.connect(self._check_soon)
        view.escaped.connect(self.end)
        view.selectionModel().currentRowChanged.connect(self._check_soon)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._check_soon)

    def begin(self, key: int) -> None:
        if key != self._key or not self._editor.is_held:
            self.end()
            self._key, self._first_step = key, self._editor.history.index()
            self._editor.hold_order(True)

    def end(self) -> None:
        if self._key is not None:
            self._key = None
            self._editor.hold_order(False)

    def _begin_at_cursor(self) -> None:
        if (key := self._cursor_key()) is not None:
            self.begin(key)

    def _check_soon(self) -> None:
        """Not at once: rows must not move in the middle of a click or a key press."""
        if self._key is not None:
            self._checking.start(0)

    def _end_if_left(self) -> None:
        view, focused = self._view, self._view.window().focusWidget()
        if QApplication.mouseButtons() != Qt.MouseButton.NoButton:
            self._checking.start(_BUTTON_CHECK_MILLISECONDS)
            return
        is_typing = view.state() == view.State.EditingState
        is_begun = is_typing or self._editor.history.index() != self._first_step
        has_focus = isinstance(focused, QWidget) and view.isAncestorOf(focused)
        if not (is_begun and has_focus and self._cursor_key() == self._key):
            self.end()

    def _cursor_key(self) -> int | None:
        cursor, rows = self._view.currentIndex(), self._view.jobs_model.rows
        return rows.with_spare[cursor.row()].key if cursor.isValid() else None
