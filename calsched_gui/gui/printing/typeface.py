"""Measures and wraps text in tenths of a point, the same for every printer."""

import re

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QGuiApplication, QPainter, QTextLayout, QTextOption

UNITS_PER_INCH = 720

_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]")


class Typeface:
    def __init__(self, points: float, bold: bool = False) -> None:
        self.font = QFont(QGuiApplication.font().family())
        self.font.setPixelSize(round(points * 10))
        self.font.setBold(bold)
        self.font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self._metrics = QFontMetricsF(self.font)
        self.height = self._metrics.height()
        self._widths: dict[str, float] = {}

    def width(self, text: str) -> float:
        if (width := self._widths.get(text)) is None:
            lines = text.splitlines() or [""]
            width = self._widths[text] = max(map(self._metrics.horizontalAdvance, lines))
        return width

    def shortened(self, text: str, width: float) -> str:
        line = _CONTROLS.sub(" ", text)
        return self._metrics.elidedText(line, Qt.TextElideMode.ElideMiddle, width)

    def write(self, painter: QPainter, left: float, top: float, text: str) -> None:
        if text:
            painter.setPen(Qt.GlobalColor.black)
            painter.setFont(self.font)
            painter.drawText(QPointF(left, top + self._metrics.ascent()), text)

    def wrapped(self, text: str, width: float) -> list[str]:
        """All of `text`, broken between words where that is possible."""
        if text.isprintable() and self.width(text) <= width:
            return [text]
        paragraphs = (_CONTROLS.sub(" ", line) for line in text.strip().splitlines())
        return [line for paragraph in paragraphs for line in self._broken(paragraph, width)]

    def _broken(self, paragraph: str, width: float) -> list[str]:
        layout, option = QTextLayout(paragraph, self.font), QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(option)
        layout.setCacheEnabled(True)
        units = paragraph.encode("utf-16-le")  # Qt counts in these.
        lines = []
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            start = 2 * line.textStart()
            lines.append(units[start : start + 2 * line.textLength()].decode("utf-16-le").rstrip())
        layout.endLayout()
        return lines
