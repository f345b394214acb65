"""A list with a row of fields for each entry, and always one empty row for the next."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Generic, Protocol, TypeVar

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLineEdit,
    QScrollArea,
    QSizePolicy,
    QTabBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from calsched_gui.gui.dialogs.form import FormDialog, hint
from calsched_gui.gui.icons import icon
from calsched_gui.gui.widgets import plain_label
from calsched_gui.model.language import tr

Entry = TypeVar("Entry")
Entry_co = TypeVar("Entry_co", covariant=True)


class RowFields(Protocol[Entry_co]):
    @property
    def widgets(self) -> Sequence[QWidget]:
        """Their accessible names are the titles of the columns."""

    @property
    def is_blank(self) -> bool: ...

    def read(self) -> Entry_co: ...


class RowList(QWidget, Generic[Entry]):
    def __init__(
        self, text: str, entries: Iterable[Entry], make: Callable[[Entry | None], RowFields[Entry]]
    ) -> None:
        super().__init__()
        self.rows: list[RowFields[Entry]] = []
        self._make = make
        self._column = QVBoxLayout(content := QWidget())
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.addStretch()
        for entry in (*entries, None):
            self._add(entry)
        self._column.insertWidget(0, self._titles())
        self._area = area = QScrollArea(widgetResizable=True)
        area.setFrameShape(QFrame.Shape.NoFrame)
        area.setWidget(content)
        content.setAutoFillBackground(False)
        area.viewport().setAutoFillBackground(False)
        area.setMinimumWidth(
            content.minimumSizeHint().width() + area.verticalScrollBar().sizeHint().width()
        )
        page = QVBoxLayout(self)
        page.addWidget(hint(text))
        page.addWidget(area, 1)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        # Typing here means a new entry. Arrow keys on the tabs keep the focus there.
        if not (event.spontaneous() or isinstance(self.window().focusWidget(), QTabBar)):
            self.rows[-1].widgets[0].setFocus()
        QTimer.singleShot(0, self, self._scroll_to_focus)

    def read(self) -> list[Entry]:
        return [row.read() for row in self.rows if not row.is_blank]

    def _scroll_to_focus(self) -> None:
        if field := self.focusWidget():
            self._area.ensureWidgetVisible(field)

    def _titles(self) -> QWidget:
        labels = []
        for field in self.rows[0].widgets:
            labels.append(label := plain_label(field.accessibleName()))
            if field.minimumWidth() == field.maximumWidth():
                label.setFixedWidth(field.minimumWidth())
        gap = QWidget()
        gap.setFixedWidth(_remove_button().maximumWidth())
        return _row_of([*labels, gap])

    def _add(self, entry: Entry | None) -> None:
        self.rows.append(fields := self._make(entry))
        for field in fields.widgets:
            if isinstance(field, QLineEdit):
                field.textChanged.connect(self._keep_an_empty_row)
            elif isinstance(field, QComboBox):
                field.currentIndexChanged.connect(self._keep_an_empty_row)
            _fit_title(field)
        remove = _remove_button()
        row = _row_of([*fields.widgets, remove])
        remove.clicked.connect(partial(self._remove, fields, row))
        self._column.insertWidget(self._column.count() - 1, row)
        if isinstance(dialog := self.window(), FormDialog):
            row.show()
            dialog.update_tab_order()

    def _keep_an_empty_row(self) -> None:
        if not self.rows or not self.rows[-1].is_blank:
            self._add(None)

    def _remove(self, fields: RowFields[Entry], row: QWidget) -> None:
        at = self.rows.index(fields)
        del self.rows[at]
        self._keep_an_empty_row()
        self.rows[min(at, len(self.rows) - 1)].widgets[0].setFocus()
        if isinstance(dialog := self.window(), FormDialog):
            dialog.clear_error()
        row.hide()
        row.deleteLater()


def _fit_title(field: QWidget) -> None:
    """Fields have no grid, so those that do not stretch get a width that their title shares."""
    if isinstance(field, QComboBox) or field.minimumWidth() == field.maximumWidth():
        title = field.fontMetrics().horizontalAdvance(field.accessibleName() + " ")
        field.setFixedWidth(max(title, field.minimumWidth() or field.sizeHint().width()))


def _remove_button() -> QToolButton:
    remove = QToolButton(autoRaise=True)
    remove.setIcon(icon("delete"))
    remove.setText(tr("Remove"))
    remove.setToolTip(tr("Remove"))
    remove.setFixedSize(remove.sizeHint())
    return remove


def _row_of(widgets: Sequence[QWidget]) -> QWidget:
    row = QHBoxLayout(holder := QWidget())
    row.setContentsMargins(0, 0, 0, 0)
    holder.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
    for widget in widgets:
        row.addWidget(widget, 1)
    row.addStretch(0)
    return holder
