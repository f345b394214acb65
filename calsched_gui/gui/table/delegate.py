"""A text editor for every cell. Qt's number editors misread `1.5` or `1,5`, by locale."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCompleter,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from calsched_gui.gui.table.model import Index, JobTableModel
from calsched_gui.model.column import Role


class TextDelegate(QStyledItemDelegate):
    def __init__(self, model: JobTableModel, parent: QWidget) -> None:
        super().__init__(parent)
        self._model = model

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
