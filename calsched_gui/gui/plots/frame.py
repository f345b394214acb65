"""Between the values of a plot and its pixels."""

from dataclasses import dataclass
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

_Values = TypeVar("_Values", float, Floats)


class Span(NamedTuple):
    low: float
    high: float

    @property
    def size(self) -> float:
        return self.high - self.low


def span_of(*values: Floats, at_least: float) -> Span:
    """The range of all `values`, widened around its middle to the size `at_least`."""
    joined = np.concatenate(values)
    low, high = float(joined.min()), float(joined.max())
    missing = max(0.0, at_least - (high - low))
    return Span(low - missing / 2, high + missing / 2)


@dataclass(frozen=True)
class Frame:
    """`x` and `y` are the values across `inner`; marks may reach beyond it, up to `outer`."""

    outer: QRectF
    inner: QRectF
    x: Span
    y: Span

    @property
    def x_scale(self) -> float:
        return self.inner.width() / self.x.size

    @property
    def y_scale(self) -> float:
        return self.inner.height() / self.y.size

    def px(self, x: _Values) -> _Values:
        return self.inner.left() + (x - self.x.low) * self.x_scale

    def py(self, y: _Values) -> _Values:
        return self.inner.bottom() - (y - self.y.low) * self.y_scale

    def point(self, x: float, y: float) -> QPointF:
        return QPointF(self.px(float(x)), self.py(float(y)))

    def x_at(self, px: float) -> float:
        return self.x.low + (px - self.inner.left()) / self.x_scale

    def y_at(self, py: float) -> float:
        return self.y.low + (self.inner.bottom() - py) / self.y_scale

    def shows(self, px: Floats, py: Floats, margin: float = 8) -> Flags:
        area = self.outer.adjusted(-margin, -margin, margin, margin)
        return (
            (px >= area.left()) & (px <= area.right()) & (py >= area.top()) & (py <= area.bottom())
        )


def visible_run(rising: Floats, low: float, high: float) -> slice:
    """The values from `low` to `high`, and one more on each side for the lines that leave."""
    first = int(np.searchsorted(rising, low, "left"))
    return slice(max(0, first - 1), int(np.searchsorted(rising, high, "right")) + 1)


def nearest(px: Floats, py: Floats, to: QPointF, within: float = 10) -> int | None:
    if not len(px):
        return None
    distances = np.hypot(px - to.x(), py - to.y())
    index = int(distances.argmin())
    return index if distances[index] <= within else None


def thinned(px: Floats, py: Floats, most: int, cell: float = 1) -> Indices:
    """The first mark in each cell of a grid that is coarsened until at most `most` are left."""
    kept = np.arange(len(px))
    while len(kept) > most:
        columns, rows = (np.floor(values[kept] / cell).astype(np.int64) for values in (px, py))
        cells = columns * 2**20 + rows
        kept = kept[np.sort(np.unique(cells, return_index=True)[1])]
        cell *= max(1.3, (len(kept) / most) ** 0.5)
    return kept
