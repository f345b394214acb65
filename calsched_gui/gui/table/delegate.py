"""Draws and edits a cell, always as text: Qt's number editors misread `1.5` or `1,5`."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QApplication,
    QCompleter,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from calsched_gui.gui.table.table_model import JobTableModel
from calsched_gui.gui.widgets import Index
from calsched_gui.model.role import Role

TYPED_OVER = "typed_over"
"""Set on an editor that typing opened, and not F2: there, as in Excel, arrows leave the cell."""


class TextDelegate(QStyledItemDelegate):
    def __init__(self, model: JobTableModel, view: QTableView) -> None:
        super().__init__(view)
        self._model, self._view = model, view

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        if self._model.cells.columns[index.column()].is_frozen:
            # Job numbers and color codes differ at their end.
            option.textElideMode = Qt.TextElideMode.ElideMiddle
        # The top of a tall row belongs to its heading.
        if (extra := option.rect.height() - self._view.verticalHeader().defaultSectionSize()) > 0:
            option.rect = option.rect.adjusted(0, extra + 1, 0, 0)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor = QLineEdit(parent)
        editor.setFrame(False)
        cells = self._model.cells
        editor.setAccessibleName(cells.titles[index.column()])
        if cells.kinds[index.column()] is Role.COLOR:
            # Sorted, so that "Blue" is offered before "Blue gray" and can be typed in full.
            completer = QCompleter(sorted(cells.colors, key=str.casefold), editor)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            completer.setCompletionMode(QCompleter.CompletionMode.InlineCompletion)
            editor.setCompleter(completer)
        return editor

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
            if event.key() == Qt.Key.Key_F2:
                editor.setProperty(TYPED_OVER, False)
            elif event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right) and editor.property(TYPED_OVER):
                self.commitData.emit(editor)
                self.closeEditor.emit(editor, QStyledItemDelegate.EndEditHint.NoHint)
                return QApplication.sendEvent(self._view, event)
        return super().eventFilter(editor, event)
