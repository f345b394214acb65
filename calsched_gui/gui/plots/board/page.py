"""The whole board on paper.

It is painted without pyqtgraph's scene, which can only be used on the window's thread.
"""

import numpy as np
from pyqtgraph.graphicsItems.ScatterPlotItem import Symbols
from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QBrush, QColor, QFont, QFontMetricsF, QPainter, QPen, QTransform

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots.board.drawing import BoardDrawing
from calsched_gui.gui.plots.board.layout import has_board
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.plot_colors import Theme
from calsched_gui.gui.plots.shapes import Bars, Dots, Lines, Text, paint_texts
from calsched_gui.gui.plots.view import View
from calsched_gui.model.schedule import Schedule

_WIDTH = 1150
"""The page is laid out as if it were so many pixels wide."""
_FONT_PIXELS = 11
_HIGHEST_ROW = 110


def paint_board_page(painter: QPainter, rect: QRectF, schedule: Schedule, formats: Formats) -> None:
    """Fills `rect` in light colors and the painter's typeface. Without a board it stays empty."""
    if not has_board(schedule):
        return
    drawing = BoardDrawing(JobData(schedule, formats, {}))
    theme = Theme.from_colors(QColor("white"), QColor("black"), QColor("#1f6fb8"))
    font, scale = painter.font(), rect.width() / _WIDTH
    font.setPixelSize(_FONT_PIXELS)
    font.setBold(False)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    metrics = QFontMetricsF(font)
    left = max(metrics.size(0, name).width() for name in drawing.y_names) + 14
    top = 3 * metrics.height()
    height = min(rect.height() / scale - top - 1, _HIGHEST_ROW * drawing.y_span.size)
    area = QRectF(left, top, _WIDTH - left - 6, height)
    view = View(area, drawing.x_span, drawing.y_span, theme, font)
    painter.save()
    painter.translate(rect.topLeft())
    painter.scale(scale, scale)
    painter.setFont(font)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    texts = [*_paint_legend(painter, drawing, view), *_tick_texts(drawing, view)]
    for shape in drawing.shapes(view):
        if isinstance(shape, Text):
            texts.append(shape)
        else:
            _paint_shape(painter, shape, view)
    painter.setBrush(QBrush())
    paint_texts(painter, texts)
    painter.restore()


def _tick_texts(drawing: BoardDrawing, view: View) -> list[Text]:
    area, line, ink = view.rect, view.metrics.height(), view.theme.ink
    return [
        *(
            Text(QRectF(view.px(x), area.top() - line, 0, line), text, ink)
            for x, text in drawing.x_ticks(view)
        ),
        *(
            Text(QRectF(0, view.py(y), area.left() - 6, 0), text, ink)
            for y, text in drawing.y_ticks(view)
        ),
    ]


def _paint_legend(painter: QPainter, drawing: BoardDrawing, view: View) -> list[Text]:
    """Paints the samples, and returns their texts."""
    texts, left, line = [], view.rect.left(), view.metrics.height()
    for text, symbol, fill, edge, size in drawing.legend(view.theme):
        x, y = np.array([[view.x_at(left + size / 2)], [view.y_at(line / 2)]])
        _paint_shape(painter, Dots(x, y, fill, edge, size, symbol), view)
        rect = QRectF(left + size + 4, 0, view.metrics.horizontalAdvance(text), line)
        texts.append(Text(rect, text, view.theme.ink))
        left = rect.right() + 16
    return texts


def _paint_shape(painter: QPainter, shape: Bars | Lines | Dots, view: View) -> None:
    if isinstance(shape, Lines):
        painter.setPen(QPen(shape.color, shape.width * 0.7))
        ends = np.column_stack([view.px(shape.x), view.py(shape.y)])[:, [0, 2, 1, 3]]
        painter.drawLines([QLineF(*line) for line in ends.tolist()])
        return
    painter.setPen(QPen(shape.edge or QColor("transparent"), shape.edge_width * 0.6))
    places = zip(*(shape.sides if isinstance(shape, Bars) else (shape.x, shape.y)), strict=True)
    for at, place in enumerate(places):
        fill = shape.fill[at] if isinstance(shape.fill, np.ndarray) else shape.fill
        painter.setBrush(QBrush() if fill is None else QBrush(fill))
        if isinstance(shape, Bars):
            painter.drawRect(view.box(*place))
        else:
            outline = QTransform.fromScale(shape.size, shape.size).map(Symbols[shape.symbol])
            painter.drawPath(outline.translated(view.point(*place)))
