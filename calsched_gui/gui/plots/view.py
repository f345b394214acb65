"""The part of a drawing that is on screen or on paper, and where its values fall in pixels."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QFont, QFontMetricsF

from calsched_gui.gui.plots.plot_colors import Theme

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]
Values = TypeVar("Values", float, Floats)


class Span(NamedTuple):
    low: float
    high: float

    @property
    def size(self) -> float:
        return self.high - self.low

    def padded(self, below: float, above: float) -> "Span":
        """Wider by these shares of its size."""
        return Span(self.low - below * self.size, self.high + above * self.size)


@dataclass(frozen=True)
class View:
    """Maps whole arrays at once, and works without a pyqtgraph scene, as on a printer."""

    rect: QRectF
    x: Span
    y: Span
    theme: Theme
    font: QFont

    @cached_property
    def metrics(self) -> QFontMetricsF:
        return QFontMetricsF(self.font)

    @cached_property
    def x_scale(self) -> float:
        """Pixels for each unit of x."""
        return max(self.rect.width(), 1) / self.x.size

    @cached_property
    def y_scale(self) -> float:
        return max(self.rect.height(), 1) / self.y.size

    def px(self, x: Values) -> Values:
        return self.rect.left() + (x - self.x.low) * self.x_scale

    def py(self, y: Values) -> Values:
        return self.rect.top() + (self.y.high - y) * self.y_scale

    def x_at(self, px: Values) -> Values:
        return self.x.low + (px - self.rect.left()) / self.x_scale

    def y_at(self, py: Values) -> Values:
        return self.y.high - (py - self.rect.top()) / self.y_scale

    def point(self, x: float, y: float) -> QPointF:
        return QPointF(self.px(x), self.py(y))

    def box(self, left: float, right: float, bottom: float, top: float) -> QRectF:
        return QRectF(self.point(left, top), self.point(right, bottom))

    def shows(self, x: Floats, y: Floats) -> Flags:
        return self.touches(x, x, y, y)

    def touches(self, left: Floats, right: Floats, bottom: Floats, top: Floats) -> Flags:
        x, y = self.x, self.y
        return (right >= x.low) & (left <= x.high) & (top >= y.low) & (bottom <= y.high)

    def crossed_by(self, x: Floats, y: Floats) -> Flags:
        """Which of the segments between the two columns of `x` and `y` may be in view."""
        return self.touches(x.min(axis=1), x.max(axis=1), y.min(axis=1), y.max(axis=1))

    def nearest(self, x: Floats, y: Floats, at: QPointF, reach: float = 9) -> int | None:
        """The index of the point nearest to a pixel, if one is within `reach` pixels."""
        distances = np.hypot(self.px(x) - at.x(), self.py(y) - at.y())
        return int(distances.argmin()) if (distances <= reach).any() else None

    def nearest_segment(self, x: Floats, y: Floats, at: QPointF) -> int | None:
        """The same for segments."""
        dx, dy = (x[:, 1] - x[:, 0]) * self.x_scale, (y[:, 0] - y[:, 1]) * self.y_scale
        along = (at.x() - self.px(x[:, 0])) * dx + (at.y() - self.py(y[:, 0])) * dy
        share = np.clip(along / np.maximum(dx**2 + dy**2, 1e-9), 0, 1)
        feet = (ends[:, 0] + share * (ends[:, 1] - ends[:, 0]) for ends in (x, y))
        return self.nearest(next(feet), next(feet), at, 5)


def span_of(*values: Floats, at_least: float) -> Span:
    every = np.concatenate(values)
    low, high = float(every.min()), float(every.max())
    missing = max(0.0, at_least - (high - low)) / 2
    return Span(low - missing, high + missing)


def pairs(first: Floats | float, second: Floats | float) -> Floats:
    """The ends of segments, as two columns."""
    return np.column_stack(np.broadcast_arrays(np.atleast_1d(first), second)).astype(float)
