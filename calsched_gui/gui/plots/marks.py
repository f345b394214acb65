"""The small outlined shapes that stand for jobs and plans."""

import math
from enum import Enum, auto

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QBrush, QColor, QImage, QPainter, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

Spot = tuple[float, float, QColor, QColor]
"""Where a mark is, with its fill and its outline."""

_FEWEST_TO_STAMP = 30


class Shape(Enum):
    DOT = auto()
    SQUARE = auto()
    STRIP = auto()
    DIAMOND = auto()
    UP = auto()
    DOWN = auto()
    LEFT = auto()
    RIGHT = auto()


_CORNERS = {
    Shape.SQUARE: ((-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)),
    Shape.STRIP: ((-0.35, -1), (0.35, -1), (0.35, 1), (-0.35, 1)),
    Shape.DIAMOND: ((0, -1.3), (1.3, 0), (0, 1.3), (-1.3, 0)),
    Shape.UP: ((0, -1.2), (1.1, 0.9), (-1.1, 0.9)),
    Shape.DOWN: ((0, 1.2), (1.1, -0.9), (-1.1, -0.9)),
    Shape.LEFT: ((-1.2, 0), (0.9, 1.1), (0.9, -1.1)),
    Shape.RIGHT: ((1.2, 0), (-0.9, 1.1), (-0.9, -1.1)),
}


def draw_mark(
    painter: QPainter,
    at: QPointF,
    shape: Shape,
    radius: float,
    fill: QColor | None,
    edge: QPen | QColor,
) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(edge))
    painter.setBrush(QBrush() if fill is None else QBrush(fill))
    if shape is Shape.DOT:
        painter.drawEllipse(at, radius, radius)
    else:
        painter.drawPolygon(QPolygonF([at + QPointF(x, y) * radius for x, y in _CORNERS[shape]]))


def draw_marks(painter: QPainter, spots: list[Spot], shape: Shape, radius: float) -> None:
    """On screen each kind of mark is drawn once and then copied, which is several times faster."""
    device = painter.device()
    if len(spots) < _FEWEST_TO_STAMP or not isinstance(device, QWidget):
        for x, y, fill, edge in spots:
            draw_mark(painter, QPointF(x, y), shape, radius, fill, edge)
        return
    reach, stamps = math.ceil(radius * 1.3 + 1), {}
    for x, y, fill, edge in spots:
        if (kind := (fill.rgba(), edge.rgba())) not in stamps:
            stamps[kind] = _stamp(shape, radius, fill, edge, reach, device.devicePixelRatioF())
        painter.drawImage(QPointF(x - reach, y - reach), stamps[kind])


def _stamp(
    shape: Shape, radius: float, fill: QColor, edge: QColor, reach: int, scale: float
) -> QImage:
    pixels = math.ceil(2 * reach * scale)
    image = QImage(pixels, pixels, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(scale)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        draw_mark(painter, QPointF(reach, reach), shape, radius, fill, edge)
    return image
