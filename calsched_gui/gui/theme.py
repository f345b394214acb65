"""Light and dark, and the few colors that carry a meaning in both."""

from enum import Enum
from typing import Any, cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

_Role = QPalette.ColorRole
# Each role's light and dark color. They are spelled out because not every platform can be asked
# for the scheme that it is not showing.
_COLORS = {
    _Role.Window: ("#f1f3f5", "#26292d"),
    _Role.WindowText: ("#1b1f23", "#e8eaed"),
    _Role.Base: ("#ffffff", "#1b1d20"),
    _Role.AlternateBase: ("#f0f4f8", "#24282d"),
    _Role.Text: ("#1b1f23", "#e8eaed"),
    _Role.Button: ("#f6f7f9", "#2c3035"),
    _Role.ButtonText: ("#1b1f23", "#e8eaed"),
    _Role.ToolTipBase: ("#ffffff", "#363a40"),
    _Role.ToolTipText: ("#1b1f23", "#e8eaed"),
    _Role.PlaceholderText: ("#5b646e", "#aab2bc"),
    _Role.Highlight: ("#1f6fb8", "#2f74b5"),
    _Role.Accent: ("#1f6fb8", "#5aa7ef"),
    _Role.HighlightedText: ("#ffffff", "#ffffff"),
    _Role.Link: ("#1559a0", "#7ab8f5"),
    _Role.Mid: ("#c3c9d0", "#4b5158"),
}


class Tone(Enum):
    GOOD = ("#17753a", "#6fd08f")
    CAUTION = ("#8f5a00", "#f0b849")
    BAD = ("#c0271d", "#ff8a80")
    INFO = ("#1559a0", "#7ab8f5")
    QUIET = ("#5b646e", "#aab2bc")

    def color(self, palette: QPalette, alpha: int = 255) -> QColor:
        color = QColor(self.value[palette.base().color().lightness() < 128])
        color.setAlpha(alpha)
        return color


def apply_theme(name: str) -> None:
    """`light`, `dark`, or empty for the system's choice."""
    hints = QApplication.styleHints()
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    hints.setColorScheme(schemes.get(name, Qt.ColorScheme.Unknown))
    dark = schemes.get(name, hints.colorScheme()) == Qt.ColorScheme.Dark
    palette = QPalette(QColor(_COLORS[_Role.Button][dark]), QColor(_COLORS[_Role.Window][dark]))
    for role, colors in _COLORS.items():
        palette.setColor(role, QColor(colors[dark]))
    for role in (_Role.WindowText, _Role.Text, _Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(("#9aa1a9", "#71787f")[dark]))
    QApplication.setPalette(palette)
    # Fusion derives a box's outline and a table's grid by darkening, which is lost in the dark.
    for kind, role in (("QCheckBox", _Role.Base), ("QTableView", _Role.Window)):
        special = QPalette(palette)
        if dark:
            special.setColor(role, palette.mid().color())
        QApplication.setPalette(special, cast("Any", kind))  # Typed as bytes, but takes text.
