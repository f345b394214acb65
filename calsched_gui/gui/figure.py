"""One figure of the strip above the plan: a value, and a line of details below it."""

from enum import Enum, auto

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPalette
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import ElidedLabel, plain_label, plain_tooltip, scale_font

_CLICK_KEYS = (Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter)
_SPACING = 5


class Length(Enum):
    FULL = auto()
    BRIEF = auto()
    NONE = auto()


class Figure(QWidget):
    clicked = Signal()
    """Only while it is a link."""

    def __init__(self, title: str = "") -> None:
        super().__init__()
        self.title, self.value, self.detail = plain_label(title), plain_label(), ElidedLabel()
        self._tone: Tone | None = None
        self._is_link = False
        self._full = self._brief = ""
        scale_font(self.value, 1.1, bold=True)
        self.detail.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        headline = QHBoxLayout()
        headline.setSpacing(_SPACING)
        headline.addWidget(self.title, alignment=Qt.AlignmentFlag.AlignBottom)
        headline.addWidget(self.value, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(headline)
        column.addWidget(self.detail)
        self.title.setVisible(bool(title))

    def show_figure(
        self, value: str, *details: str, tone: Tone | None = None, brief: str = "", more: str = ""
    ) -> None:
        """`brief` replaces the details where room is short, and `more` is for the tooltip."""
        self._full = "; ".join(filter(None, details))
        self._brief = brief or next(filter(None, details), "")
        self.value.setText(value)
        headline = ": ".join(filter(None, (self.title.text(), value)))
        self.setAccessibleName(headline)
        self.setAccessibleDescription(self._full)
        self.setToolTip(plain_tooltip("\n".join(filter(None, (headline, *details, more)))))
        self._tone = tone
        self._color_value()

    def show_details(self, length: Length) -> None:
        self.detail.setText({Length.FULL: self._full, Length.BRIEF: self._brief}.get(length, ""))

    def needed_width(self) -> int:
        """Unlike the size hint, this does not wait for the layout to notice a new text."""
        headline = (label for label in (self.title, self.value) if label.text())
        width = sum(label.sizeHint().width() + _SPACING for label in headline)
        return max(width, self.detail.sizeHint().width())

    def set_link(self, is_link: bool) -> None:
        self._is_link, font = is_link, self.value.font()
        font.setUnderline(is_link)
        self.value.setFont(font)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus if is_link else Qt.FocusPolicy.NoFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor if is_link else Qt.CursorShape.ArrowCursor)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._is_link and event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _CLICK_KEYS:
            self.clicked.emit()
        else:
            super().keyPressEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._color_value()
        super().changeEvent(event)

    def _color_value(self) -> None:
        palette, own = QPalette(), self.palette()
        color = self._tone.color(own) if self._tone else own.text().color()
        palette.setColor(QPalette.ColorRole.WindowText, color)
        self.value.setPalette(palette)
