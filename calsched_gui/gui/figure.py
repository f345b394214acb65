"""One figure of the strip above the plan: a value, and a line of details below it."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPalette
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import ElidedLabel, plain_label, plain_tooltip, scale_font

_CLICK_KEYS = (Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter)


class Figure(QWidget):
    clicked = Signal()
    """Only while it is a link."""

    def __init__(self, title: str = "") -> None:
        super().__init__()
        self.title, self.value, self.detail = plain_label(title), plain_label(), ElidedLabel()
        self._tone: Tone | None = None
        self._is_link = False
        scale_font(self.value, 1.1, bold=True)
        self.detail.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        headline = QHBoxLayout()
        headline.setSpacing(5)
        headline.addWidget(self.title, alignment=Qt.AlignmentFlag.AlignBottom)
        headline.addWidget(self.value, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(headline)
        column.addWidget(self.detail)
        self.title.setVisible(bool(title))

    def show_figure(
        self, value: str, *details: str, tone: Tone | None = None, more: str = ""
    ) -> None:
        """`more` appears only in the tooltip."""
        self.value.setText(value)
        self.detail.setText("; ".join(filter(None, details)))
        headline = ": ".join(filter(None, (self.title.text(), value)))
        self.setAccessibleName(headline)
        self.setAccessibleDescription(self.detail.text())
        self.setToolTip(plain_tooltip("\n".join(filter(None, (headline, *details, more)))))
        self._tone = tone
        self._color_value()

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
