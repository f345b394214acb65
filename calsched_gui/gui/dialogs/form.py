"""A dialog that checks its input on OK and says in place what is wrong."""

from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLabel, QLineEdit, QVBoxLayout, QWidget

from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import plain_label
from calsched_gui.model.errors import InputError

Value = TypeVar("Value")
Parsed = TypeVar("Parsed")


class FormDialog(QDialog, Generic[Value]):
    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._value: Value | None = None
        self.body = QVBoxLayout()
        self.complaint = plain_label(wrap=True)
        palette = QPalette()
        palette.setColor(QPalette.ColorRole.WindowText, Tone.BAD.color(self.palette()))
        self.complaint.setPalette(palette)
        self.complaint.hide()
        self.buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addLayout(self.body, 1)
        column.addWidget(self.complaint)
        column.addWidget(self.buttons)

    def read(self) -> Value:
        """The value that the fields describe; raises `InputError` where they do not."""
        raise NotImplementedError

    def ask(self) -> Value | None:
        self.exec()
        self.deleteLater()
        return self._value

    def complain(self, text: str) -> None:
        self.complaint.setText(text)
        self.complaint.setVisible(bool(text))

    def accept(self) -> None:
        try:
            self._value = self.read()
        except InputError as error:
            self.complain(str(error))
        else:
            super().accept()


def text_field(name: str, text: str = "", placeholder: str = "") -> QLineEdit:
    field = QLineEdit(text, placeholderText=placeholder)
    field.setAccessibleName(name)
    return field


def read_field(field: QLineEdit, parse: Callable[[str], Parsed]) -> Parsed | None:
    """None for an empty field. A complaint names the field, and puts the cursor there."""
    try:
        return parse(field.text()) if field.text().strip() else None
    except InputError as error:
        field.setFocus()
        raise InputError(f"{field.accessibleName()}: {error}") from error


def hint(text: str) -> QLabel:
    label = plain_label(text, wrap=True)
    label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return label
