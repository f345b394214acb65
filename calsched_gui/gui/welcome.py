"""The empty window: it says what to do."""

from collections.abc import Iterable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QPalette
from PySide6.QtWidgets import QHBoxLayout, QLabel, QVBoxLayout, QWidget

from calsched_gui.gui.icons import application_icon
from calsched_gui.gui.widgets import button, plain_label, scale_font
from calsched_gui.model.language import tr


class Welcome(QWidget):
    def __init__(self, ways_in: Iterable[tuple[str, QAction]]) -> None:
        super().__init__()
        logo = QLabel()
        logo.setPixmap(application_icon().pixmap(96))
        headline = plain_label(tr("Drop your Excel job list here"))
        scale_font(headline, 2, bold=True)
        hint = plain_label(
            tr(
                "CalSched needs a temperature and a color for each job.\n"
                "It finds the sequence with the least temperature change "
                "for the color changes that you allow."
            )
        )
        hint.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        buttons = QHBoxLayout()
        buttons.addStretch()
        for text, action in ways_in:
            way_in = button(text, action.trigger)
            way_in.setAutoDefault(True)
            way_in.setMinimumSize(way_in.sizeHint().width() + 30, way_in.sizeHint().height() + 12)
            buttons.addWidget(way_in)
        buttons.addStretch()
        column = QVBoxLayout(self)
        column.setSpacing(16)
        column.addStretch(2)
        for label in (logo, headline, hint):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            column.addWidget(label)
        column.addLayout(buttons)
        column.addStretch(3)
