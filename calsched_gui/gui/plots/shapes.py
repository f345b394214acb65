"""What drawings are made of. Each shape is a batch, and becomes one item in the scene."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter

from calsched_gui.gui.plots.view import Floats, View, pairs

Colors = NDArray[Any]
"""A `QColor` for each entry."""

_UNPRINTABLE = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]+")
_CENTERED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
_WIDEST_TAG = 380


@dataclass(frozen=True)
class Bars:
    left: Floats | float
    right: Floats | float
    bottom: Floats | float
    top: Floats | float
    fill: QColor | QBrush | Colors | None
    edge: QColor | None = None
    edge_width: float = 1

    @property
    def sides(self) -> tuple[Floats, ...]:
        return tuple(
            np.broadcast_arrays(np.atleast_1d(self.left), self.right, self.bottom, self.top)
        )


@dataclass(frozen=True)
class Lines:
    """A curve, or separate segments if `x` and `y` have two columns."""

    x: Floats
    y: Floats
    color: QColor
    width: float = 1
    is_dashed: bool = False


@dataclass(frozen=True)
class Dots:
    x: Floats
    y: Floats
    fill: QColor | QBrush | Colors | None
    edge: QColor | None
    size: float = 8
    symbol: str = "o"
    """One of pyqtgraph's."""
    edge_width: float = 1


@dataclass(frozen=True)
class Text:
    """Plain text in the middle of a rectangle of pixels."""

    rect: QRectF
    text: str
    color: QColor
    backing: QColor | None = None
    is_framed: bool = False
    is_upright: bool = False


Shape = Bars | Lines | Dots | Text


class LegendEntry(NamedTuple):
    text: str
    symbol: str
    fill: QColor | QBrush | None
    edge: QColor | None
    size: float = 10


def one_line(text: str, most: int = 80) -> str:
    """A planner's text, fit for a label."""
    line = _UNPRINTABLE.sub(" ", text).strip()
    return line if len(line) <= most else line[: most - 1] + "…"


def fitted(view: View, rect: QRectF, color: QColor, *texts: str) -> list[Text]:
    """The first of `texts` that fits into the visible part of `rect`, across or else upright."""
    rect, line = rect & view.rect, view.metrics.ascent()
    for text in texts:
        width = view.metrics.horizontalAdvance(text)
        if width + 3 <= rect.width() and line <= rect.height():
            return [Text(rect, text, color)]
        if width + 1 <= rect.height() and line - 1 <= rect.width():
            return [Text(rect, text, color, is_upright=True)]
    return []


def tag(view: View, at: QPointF, text: str, color: QColor, *, is_framed: bool = False) -> Text:
    """Text on a backing around a pixel, pushed into the view as far as needed."""
    room = QRectF(0, 0, min(_WIDEST_TAG, view.rect.width() - 12), 0)
    rect = view.metrics.boundingRect(room, _CENTERED, text).adjusted(-2, 0, 2, 0)
    if is_framed:
        rect.adjust(-4, -3, 4, 3)
    rect.moveCenter(at)
    rect.moveLeft(max(min(rect.left(), view.rect.right() - rect.width() - 1), view.rect.left()))
    rect.moveTop(max(min(rect.top(), view.rect.bottom() - rect.height() - 1), view.rect.top()))
    return Text(rect, text, color, view.theme.paper if is_framed else view.theme.field, is_framed)


def arrowheads(view: View, x: Floats, y: Floats, color: QColor) -> Lines:
    """Just before the end of each segment. pyqtgraph's arrows would be an item each."""
    tails, tips = (view.px(x) + 1j * view.py(y)).T
    way = np.exp(1j * np.angle(tips - tails))
    tips = tips - 5 * way
    barbs = np.concatenate([tips - way * (7 + 3.5j), tips - way * (7 - 3.5j)])
    tips = np.tile(tips, 2)
    return Lines(
        view.x_at(pairs(barbs.real, tips.real)), view.y_at(pairs(barbs.imag, tips.imag)), color, 1.5
    )


def paint_texts(painter: QPainter, texts: Iterable[Text]) -> None:
    for text in texts:
        painter.save()
        painter.setPen(text.color)
        if text.backing:
            painter.fillRect(text.rect, text.backing)
        if text.is_framed:
            painter.drawRect(text.rect)
        rect = text.rect.transposed() if text.is_upright else QRectF(text.rect)
        rect.moveCenter(QPointF())
        painter.translate(text.rect.center())
        painter.rotate(-90 * text.is_upright)
        flags = _CENTERED if text.backing else Qt.AlignmentFlag.AlignCenter.value
        painter.drawText(rect, flags | Qt.TextFlag.TextDontClip, text.text)
        painter.restore()
