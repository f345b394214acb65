"""Shows shapes with pyqtgraph's items, and leaves out what cannot be seen."""

from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen
from PySide6.QtWidgets import QGraphicsWidget, QStyleOptionGraphicsItem, QWidget

from calsched_gui.gui.plots.shapes import Bars, Dots, Lines, Shape, Text, paint_texts
from calsched_gui.gui.plots.view import Indices, View

_CROWD = 600
"""More bars or dots than this lose their outlines, and those on one spot are drawn once."""
_MOST_SMOOTH_PIXELS = 15_000
"""Qt takes ten times as long for a smooth or wide line as for a plain one."""
_MOST_LINE_PIXELS = 200_000
_MOST_BARS = 2500


class Layer:
    """Items are reused, since a new one costs ten times as much as new data."""

    def __init__(self, box: pg.ViewBox, z: int) -> None:
        self._box, self._z = box, z
        self._items: list[Any] = []
        self._spare: dict[type, list[Any]] = {}
        self._texts = _Texts(box)
        self._texts.setZValue(z)

    def show(self, shapes: Iterable[Shape], view: View) -> None:
        self._spare = defaultdict(list)
        for item in reversed(self._items):
            self._spare[type(item)].append(item)
            item.hide()
        texts = []
        for number, shape in enumerate(shapes):
            if isinstance(shape, Text):
                texts.append(shape)
            elif item := self._item_for(shape, view):
                item.setZValue(self._z + number)
                item.show()
        self._texts.show_texts(texts, view)

    def _item_for(self, shape: Bars | Lines | Dots, view: View) -> Any:
        if isinstance(shape, Bars):
            return self._bars(shape, view)
        return self._lines(shape, view) if isinstance(shape, Lines) else self._dots(shape, view)

    def _take(self, kind: type, **options: Any) -> Any:
        if self._spare[kind]:
            return self._spare[kind].pop()
        self._items.append(item := kind(**options))
        item.setEnabled(False)  # Else dots would take the clicks that are meant for the box.
        self._box.addItem(item, ignoreBounds=True)
        return item

    def _bars(self, bars: Bars, view: View) -> Any:
        left, right, bottom, top = bars.sides
        seen = np.flatnonzero(view.touches(left, right, bottom, top))
        if not len(seen):
            return None
        edge, least_width = (bars.edge, 1) if len(seen) <= _CROWD else (None, 2)
        if len(seen) > _CROWD:
            spots = (view.px(right[seen]) // 2) + 1j * (view.py(top[seen]) // 2)
            seen = seen[np.sort(np.unique(spots, return_index=True)[1])]
            seen = seen[:: 1 + len(seen) // _MOST_BARS]
        right = np.maximum(right, left + least_width / view.x_scale)
        # Qt's painter goes wrong far outside the widget.
        x0, x1 = np.clip([left[seen], right[seen]], *view.x.padded(0.1, 0.1))
        y0, y1 = np.clip([bottom[seen], top[seen]], *view.y.padded(0.1, 0.1))
        brush = _brushes(bars.fill, seen)
        fill = {"brushes": brush} if isinstance(brush, list) else {"brushes": None, "brush": brush}
        item = self._take(pg.BarGraphItem, x0=0, x1=0, y0=0, y1=0)
        item.setOpts(x0=x0, x1=x1, y0=y0, y1=y1, pen=pen_of(edge, bars.edge_width), **fill)
        return item

    def _lines(self, lines: Lines, view: View) -> Any:
        x, y = (
            ends if ends.ndim == 2 else np.column_stack([ends[:-1], ends[1:]])
            for ends in (lines.x, lines.y)
        )
        seen = view.crossed_by(x, y)
        if not seen.any():
            return None
        x, y = x[seen], y[seen]
        lengths = np.hypot(np.diff(x) * view.x_scale, np.diff(y) * view.y_scale)
        pixels = np.minimum(lengths, view.rect.width()).sum()
        # A tangle of thousands of lines looks the same with only some of them.
        every = 1 + int(pixels / _MOST_LINE_PIXELS)
        is_smooth = bool(pixels < _MOST_SMOOTH_PIXELS)
        pen = QPen(pen_of(lines.color, lines.width if is_smooth else 1))
        if lines.is_dashed and lengths.sum() < _MOST_LINE_PIXELS:
            pen.setStyle(Qt.PenStyle.DashLine)
        item = self._take(pg.PlotCurveItem)
        x, y = x[::every].ravel(), y[::every].ravel()
        item.setData(x, y, connect="pairs", pen=pen, antialias=is_smooth)
        return item

    def _dots(self, dots: Dots, view: View) -> Any:
        seen = np.flatnonzero(view.shows(dots.x, dots.y))
        if not len(seen):
            return None
        if len(seen) > _CROWD and isinstance(dots.fill, np.ndarray):
            # pyqtgraph looks up a stamp for each dot, which takes longer than plain squares.
            x, y, dx, dy = dots.x[seen], dots.y[seen], 2 / view.x_scale, 2 / view.y_scale
            return self._bars(Bars(x - dx, x + dx, y - dy, y + dy, dots.fill[seen]), view)
        item = self._take(pg.ScatterPlotItem, antialias=True, tip=None)
        brush, pen = _brushes(dots.fill, seen), pen_of(dots.edge, dots.edge_width)
        x, y = dots.x[seen], dots.y[seen]
        item.setData(x, y, brush=brush, pen=pen, size=dots.size, symbol=dots.symbol)
        return item


class _Texts(QGraphicsWidget):
    """All labels as one item. pyqtgraph's TextItem lays out a rich-text document for each."""

    def __init__(self, box: pg.ViewBox) -> None:
        super().__init__(box)
        self.texts: list[Text] = []

    def show_texts(self, texts: list[Text], view: View) -> None:
        self.texts = texts
        self.setFont(view.font)
        self.resize(view.rect.size())
        self.update()

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        painter.translate(-self.scenePos())
        painter.setFont(self.font())
        paint_texts(painter, self.texts)


def pen_of(color: QColor | None, width: float = 1) -> QPen:
    return _pen(None if color is None else color.rgba(), width)


def _brushes(fill: Any, seen: Indices) -> QBrush | list[QBrush]:
    if isinstance(fill, np.ndarray):
        return [_brush(color.rgba()) for color in fill[seen]]
    return _brush(fill.rgba()) if isinstance(fill, QColor) else fill or QBrush()


# pyqtgraph knows its rendered dots by the identity of their pen and brush.
@lru_cache(maxsize=4096)
def _brush(rgba: int) -> QBrush:
    return QBrush(QColor.fromRgba(rgba))


@lru_cache(maxsize=256)
def _pen(rgba: int | None, width: float) -> QPen:
    pen: QPen = pg.mkPen(None) if rgba is None else pg.mkPen(QColor.fromRgba(rgba), width=width)
    return pen
