"""The base of all dialogs that take input. It checks on OK and shows an error at its field."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import pairwise
from typing import Generic, TypeVar, cast

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QPalette, QShowEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QAbstractSpinBox,
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QPlainTextEdit,
    QRadioButton,
    QScrollArea,
    QStackedWidget,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import plain_label
from calsched_gui.model.errors import InputError

Value = TypeVar("Value")
Parsed = TypeVar("Parsed")

FIELD_TYPES = (
    QLineEdit,
    QComboBox,
    QCheckBox,
    QRadioButton,
    QAbstractSpinBox,
    QAbstractItemView,
    QPlainTextEdit,
)
_SHARE_OF_SCREEN = 0.96


class FieldError(InputError):
    def __init__(self, field: QWidget, text: str) -> None:
        super().__init__(text)
        self.field = field


class FormDialog(QDialog, Generic[Value]):
    """Opens with the focus in its first field, and stays open until `read` succeeds."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._value: Value | None = None
        self.body = QVBoxLayout()
        self.error = toned_label(Tone.BAD)
        self.buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self._column = QVBoxLayout(self)
        self._column.addLayout(self.body, 1)
        self._column.addWidget(self.error)
        self._column.addWidget(self.buttons)
        self.error.hide()

    def read(self) -> Value:
        """The value that the fields describe; raises `InputError` where they do not."""
        raise NotImplementedError

    def ask(self) -> Value | None:
        self.exec()
        self.deleteLater()
        return self._value

    def accept(self) -> None:
        with self.showing_errors():
            self._value = self.read()
            super().accept()

    @contextmanager
    def showing_errors(self) -> Iterator[None]:
        self.clear_error()
        try:
            yield
        except InputError as error:
            self.show_error(error)

    def clear_error(self) -> None:
        # Taking the label back also removes it from the layout that it was in.
        self.error.setParent(None)
        self.error.setParent(self)
        self.error.clear()

    def show_error(self, error: Exception) -> None:
        """Right below its field, or else above the buttons."""
        self.clear_error()
        self.error.setText(str(error))
        field = error.field if isinstance(error, FieldError) else None
        if field is None or not _insert_below(field, self.error):
            self._column.insertWidget(1, self.error)
        self.error.show()
        self.resize_within_screen(self.width(), max(self.height(), self._needed_height()))
        if field is not None:
            _reveal(field, self.error)

    def resize_within_screen(self, width: int, height: int) -> None:
        self.resize(QSize(width, height).boundedTo(self._largest_size()))

    def grow_by(self, missing: QSize) -> None:
        """As far as the screen allows, and around its center."""
        before = self.frameGeometry()
        size = self.size() + missing.expandedTo(QSize(0, 0))
        self.resize(size.boundedTo(self._largest_size()).expandedTo(self.size()))
        frame, screen = self.frameGeometry(), self.screen().availableGeometry()
        frame.moveCenter(before.center())
        frame.moveRight(min(frame.right(), screen.right()))
        frame.moveBottom(min(frame.bottom(), screen.bottom()))
        self.move(max(frame.left(), screen.left()), max(frame.top(), screen.top()))

    def update_tab_order(self) -> None:
        """Makes the Tab key follow the layout, whatever order the widgets were made in."""
        for before, after in pairwise(_tab_stops(self._column)):
            QWidget.setTabOrder(before, after)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not event.spontaneous():
            self.update_tab_order()
            stops = (w for w in _tab_stops(self.body) if w.isEnabled() and w.isVisibleTo(self))
            if first := next((w for w in stops if isinstance(w, FIELD_TYPES)), None):
                first.setFocus(Qt.FocusReason.TabFocusReason)

    def _needed_height(self) -> int:
        self._column.activate()
        return self._column.minimumHeightForWidth(self.width())

    def _largest_size(self) -> QSize:
        # A dialog may always be as large as the window that it belongs to.
        screen, parent = self.screen().availableSize(), self.parentWidget()
        return screen.expandedTo(parent.window().size() if parent else screen) * _SHARE_OF_SCREEN


@contextmanager
def errors_at(field: QWidget) -> Iterator[None]:
    """An error within the block belongs to `field`, unless it has a field already."""
    try:
        yield
    except FieldError:
        raise
    except InputError as error:
        raise FieldError(field, str(error)) from error


def text_field(name: str, text: str = "", placeholder: str = "") -> QLineEdit:
    field = QLineEdit(text, placeholderText=placeholder)
    field.setAccessibleName(name)
    return field


def read_field(field: QLineEdit, parse: Callable[[str], Parsed]) -> Parsed | None:
    """None for an empty field."""
    with errors_at(field):
        return parse(field.text()) if field.text().strip() else None


def hint(text: str) -> QLabel:
    label = plain_label(text, wrap=True)
    label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return label


def toned_label(tone: Tone) -> QLabel:
    label, palette = plain_label(wrap=True), QPalette()
    palette.setColor(QPalette.ColorRole.WindowText, tone.color(label.palette()))
    label.setPalette(palette)
    return label


def side_by_side(*widgets: QWidget, stretch: int | None = None) -> QHBoxLayout:
    """The widget at `stretch` takes the spare room; by default it stays empty at the right."""
    row = QHBoxLayout()
    for at, widget in enumerate(widgets):
        row.addWidget(widget, int(at == stretch))
    if stretch is None:
        row.addStretch()
    return row


def _tab_stops(part: QLayout | QWidget | None) -> Iterator[QWidget]:
    if isinstance(part, QLayout):
        for item in filter(None, map(part.itemAt, range(part.count()))):
            yield from _tab_stops(item.widget() or item.layout())
    elif isinstance(part, QTabWidget):
        yield part.tabBar()
        for at in range(part.count()):
            yield from _tab_stops(part.widget(at))
    elif isinstance(part, QScrollArea):
        yield from _tab_stops(part.widget())
    elif part is not None and part.focusPolicy() & Qt.FocusPolicy.TabFocus:
        yield part
    elif part is not None:
        yield from _tab_stops(part.layout())


def _insert_below(field: QWidget, label: QLabel) -> bool:
    """Into the nearest form or column around `field`."""
    for layout, at in _places_of(field):
        if isinstance(layout, QFormLayout):
            row, _role = cast("tuple[int, object]", layout.getItemPosition(at))
            layout.insertRow(row + 1, None, label)  # type: ignore[call-overload]
            return True
        if isinstance(layout, QVBoxLayout):
            layout.insertWidget(at + 1, label)
            return True
    return False


def _places_of(widget: QWidget) -> Iterator[tuple[QLayout, int]]:
    """Each layout around `widget` from the inside out, with the index of what holds it."""
    while (parent := widget.parentWidget()) and not widget.isWindow():
        layouts = parent.findChildren(QLayout)
        layout: object = next((each for each in layouts if each.indexOf(widget) >= 0), None)
        inner: QWidget | QLayout = widget
        while isinstance(layout, QLayout):
            yield layout, layout.indexOf(inner)
            inner, layout = layout, layout.parent()
        widget = parent


def _reveal(field: QWidget, label: QLabel) -> None:
    inner = field
    while (outer := inner.parentWidget()) and not inner.isWindow():
        if isinstance(outer, QStackedWidget):
            tabs = outer.parentWidget()
            (tabs if isinstance(tabs, QTabWidget) else outer).setCurrentWidget(inner)
        elif isinstance(outer, QScrollArea):
            QTimer.singleShot(0, label, partial(outer.ensureWidgetVisible, label))
        inner = outer
    field.setFocus(Qt.FocusReason.TabFocusReason)
