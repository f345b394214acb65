"""The lines above a plot: its caption, the title of the y axis, and the legend."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPen

from calsched_gui.gui.plots.drawing import Drawing, LegendEntry
from calsched_gui.gui.plots.marks import Shape
from calsched_gui.gui.plots.plot_colors import Theme
from calsched_gui.gui.plots.surface import Surface

MARGIN = 8

_WRAPPED = Qt.AlignmentFlag.AlignLeft | Qt.TextFlag.TextWordWrap
_SYMBOL_WIDTH = 20
_GAP = 12


class Caption:
    def __init__(
        self, drawing: Drawing, theme: Theme, metrics: QFontMetricsF, width: float
    ) -> None:
        self._drawing = drawing
        self._metrics = metrics
        self._right = width - MARGIN
        self._caption = QRectF(MARGIN, 4, width - 2 * MARGIN, 0)
        if drawing.caption:
            needed = metrics.boundingRect(self._caption, _WRAPPED, drawing.caption)
            self._caption.setHeight(needed.height() + 3)
        self._title = QRectF(
            MARGIN,
            self._caption.bottom(),
            metrics.horizontalAdvance(drawing.y_title) + 2 * _GAP * bool(drawing.y_title),
            metrics.height(),
        )
        self._entries = self._flowed(drawing.legend(theme))
        if self._entries:
            self._title.moveTop(self._entries[-1][1].top())
        self.height = (
            self._title if drawing.y_title or self._entries else self._caption
        ).bottom() + 4

    def paint(self, surface: Surface) -> None:
        painter, theme = surface.painter, surface.theme
        painter.setPen(theme.ink)
        painter.drawText(self._caption, _WRAPPED, self._drawing.caption)
        painter.drawText(self._title, Qt.AlignmentFlag.AlignLeft, self._drawing.y_title)
        for entry, rect in self._entries:
            at = QPointF(rect.left() + _SYMBOL_WIDTH / 2 - 1, rect.center().y())
            if isinstance(entry.look, Shape):
                edge = QPen(entry.edge, 1.5) if entry.edge else theme.muted
                surface.mark(at, entry.look, entry.radius, entry.fill, edge)
            else:
                pen = QPen(entry.edge or theme.muted, 2, entry.look, Qt.PenCapStyle.FlatCap)
                surface.line(at - QPointF(10, 0), at + QPointF(7, 0), pen)
            surface.write(rect.adjusted(_SYMBOL_WIDTH, 0, 0, 0), entry.text, theme.muted)

    def _flowed(self, entries: list[LegendEntry]) -> list[tuple[LegendEntry, QRectF]]:
        """Lays the entries out in right-aligned rows beside the title."""
        rows: list[list[tuple[LegendEntry, float]]] = [[]]
        room = self._right - self._title.right()
        for entry in entries:
            width = _SYMBOL_WIDTH + self._metrics.horizontalAdvance(entry.text)
            if rows[-1] and sum(taken + _GAP for _, taken in rows[-1]) + width > room:
                rows.append([])
            rows[-1].append((entry, width))
        placed = []
        height = self._metrics.height()
        for number, row in enumerate(rows):
            left = self._right + _GAP - sum(width + _GAP for _, width in row)
            for entry, width in row:
                placed.append(
                    (entry, QRectF(left, self._title.top() + number * height, width, height))
                )
                left += width + _GAP
        return placed
