"""Excel's keys, where they differ from those of Qt's table."""

from typing import Any, NamedTuple

from PySide6.QtCore import QEvent, QItemSelectionModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QWidget

from calsched_gui.gui.table.delegate import TYPED_OVER
from calsched_gui.gui.table.frozen_columns import FrozenColumnsView
from calsched_gui.gui.table.table_model import JobTableModel
from calsched_gui.gui.widgets import Index

_Select = QItemSelectionModel.SelectionFlag
_Cursor = QAbstractItemView.CursorAction
_Hint = QAbstractItemDelegate.EndEditHint
_Key = Qt.Key
_Trigger = QAbstractItemView.EditTrigger
_SHIFT, _CONTROL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier


class _Below(NamedTuple):
    """Where Enter will lead. Noted before an edit, which may move the row somewhere else."""

    key: int | None
    """None for the spare row."""
    column: int


class ExcelKeysView(FrozenColumnsView):
    cell_opened = Signal()
    cell_closed = Signal()
    row_finished = Signal()
    """Enter was pressed."""

    def __init__(self, model: JobTableModel) -> None:
        super().__init__()
        self.jobs_model = model
        self._below: _Below | None = None

    def commit_editor(self) -> None:
        """Takes what is being typed, so that a shortcut such as Save does not pass it by."""
        if editor := self.indexWidget(self.currentIndex()):
            self.commitData(editor)
            self.closeEditor(editor, _Hint.NoHint)
        self._below = None

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, cursor = event.key(), self.currentIndex()
        if key in (_Key.Key_Return, _Key.Key_Enter):
            if self.state() != QAbstractItemView.State.EditingState:
                self._enter(upward=bool(event.modifiers() & _SHIFT))
        elif key == _Key.Key_Space and event.modifiers() == _SHIFT:
            self.selectRow(cursor.row())
        elif key == _Key.Key_Space and event.modifiers() == _CONTROL:
            self.selectColumn(cursor.column())
        else:
            if key == _Key.Key_Tab:
                self._note_below()
            super().keyPressEvent(event)
            if event.text() and (editor := self.indexWidget(self.currentIndex())):
                editor.setProperty(TYPED_OVER, True)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        self._below = None

    def edit(
        self, index: Index, trigger: _Trigger = _Trigger.AllEditTriggers, event: Any = None
    ) -> Any:
        was_open = self.state() == QAbstractItemView.State.EditingState
        is_key = event is not None and event.type() == QEvent.Type.KeyPress
        if is_key and (event.text().strip() or event.key() == _Key.Key_F2):
            self.scrollTo(index)
        is_handled = super().edit(index, trigger, event)
        if self.state() == QAbstractItemView.State.EditingState and not was_open:
            self.cell_opened.emit()
        return is_handled

    def commitData(self, editor: QWidget) -> None:
        # An edit that brings a new column resets the model, which has let go of the editor then.
        if self.state() == QAbstractItemView.State.EditingState:
            self._note_below()
            super().commitData(editor)

    def closeEditor(self, editor: QWidget, hint: _Hint) -> None:
        super().closeEditor(editor, hint)
        self.cell_closed.emit()
        if hint == _Hint.SubmitModelCache:
            self._enter(upward=False)
        elif hint == _Hint.NoHint:
            self._below = None
        elif opened := self.indexWidget(self.currentIndex()):
            opened.setProperty(TYPED_OVER, True)

    def moveCursor(self, action: _Cursor, modifiers: Qt.KeyboardModifier) -> QModelIndex:
        """With Ctrl, the arrow keys jump to the edge of the list."""
        model, cursor = self.jobs_model, self.currentIndex()
        if action in (_Cursor.MoveNext, _Cursor.MovePrevious):
            return self._next_to_type_in(1 if action == _Cursor.MoveNext else -1)
        self._below = None
        edges = {
            _Cursor.MoveUp: (0, cursor.column()),
            _Cursor.MoveDown: (max(cursor.row(), len(model.rows.jobs) - 1), cursor.column()),
            _Cursor.MoveLeft: (cursor.row(), 0),
            _Cursor.MoveRight: (cursor.row(), model.columnCount() - 1),
        }
        if modifiers & _CONTROL and action in edges and cursor.isValid():
            return model.index(*edges[action])
        return super().moveCursor(action, modifiers)

    def selectionCommand(self, index: Index, event: QEvent | None = None) -> _Select:
        command = super().selectionCommand(index, event)
        # Qt leaves the selection behind on Ctrl with an arrow key; Excel takes it along.
        if not isinstance(event, QKeyEvent) or command != _Select.NoUpdate:
            return command
        return _Select.SelectCurrent if event.modifiers() & _SHIFT else _Select.ClearAndSelect

    def _next_to_type_in(self, step: int) -> QModelIndex:
        """Tab passes over the computed columns, so that a row can be typed in one go."""
        model, cursor = self.jobs_model, self.currentIndex()
        columns, count = model.cells.columns, model.columnCount()
        for distance in range(1, count + 1):
            rows_on, column = divmod(cursor.column() + step * distance, count)
            if columns[column].own is not None:
                return model.index((cursor.row() + rows_on) % max(model.rowCount(), 1), column)
        return cursor

    def _note_below(self) -> None:
        """After a run of Tabs, Enter leads to the column in which the run began."""
        if self._below is None:
            cursor, jobs = self.currentIndex(), self.jobs_model.rows.jobs
            key = jobs[cursor.row() + 1].key if cursor.row() + 1 < len(jobs) else None
            self._below = _Below(key, cursor.column())

    def _enter(self, upward: bool) -> None:
        cursor, rows = self.currentIndex(), self.jobs_model.rows
        row, column = cursor.row() + (-1 if upward else 1), cursor.column()
        if self._below is not None and not upward:
            key, column = self._below
            row = len(rows.jobs) if key is None else rows.by_key.get(key, row)
        self._below = None
        if (target := self.jobs_model.index(row, column)).isValid():
            self.selectionModel().setCurrentIndex(target, _Select.ClearAndSelect)
        self.row_finished.emit()
