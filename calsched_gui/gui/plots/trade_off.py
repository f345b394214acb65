"""The trade-off: cost against color changes, or against lateness if due dates are to be met."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QPoint, QPointF, QSize, Qt, Signal

from calsched_gui.gui.plots.drawing import Drawing, Hit
from calsched_gui.gui.plots.picture import Picture
from calsched_gui.gui.plots.plot import Plot
from calsched_gui.gui.plots.plot_colors import Theme, faded
from calsched_gui.gui.plots.shapes import Dots, LegendEntry, Lines, Shape, tag
from calsched_gui.gui.plots.trade_off_points import Point, TradeOff
from calsched_gui.gui.plots.view import Floats, Span, View, pairs, span_of
from calsched_gui.model.language import tr
from calsched_gui.model.schedule import Schedule

_HELD_BACK = 14
"""Pixels from the edge at which a marker stands that lies beyond it."""


class TradeOffPlot(Plot):
    """A click takes a point; Left, Right, Home and End take its neighbors and the ends."""

    limit_picked = Signal(int)
    schedule_picked = Signal(object)

    def __init__(self) -> None:
        super().__init__(tr("Trade-off"))
        self._asked_for: float | None = None
        """Keys go on from this x while the solver has not answered yet."""

    def sizeHint(self) -> QSize:
        return QSize(700, 200)

    def pixel_of(self, choice: int | Schedule) -> QPoint | None:
        """Where the point for this limit of color changes, or for this schedule, is drawn."""
        found = (point for point in self._points if point.choice == choice)
        return next((self.canvas.view.point(p.x, p.y).toPoint() for p in found), None)

    @property
    def _points(self) -> Sequence[Point]:
        drawing = self.canvas.drawing
        return drawing.points if isinstance(drawing, TradeOffDrawing) else ()

    @property
    def _current(self) -> Point | None:
        drawing = self.canvas.drawing
        return drawing.current if isinstance(drawing, TradeOffDrawing) else None

    def _ingredients(self, picture: Picture) -> tuple[object, ...]:
        return picture.plan, picture.result, picture.baseline

    def _draw(self, picture: Picture) -> Drawing:
        drawing = TradeOffDrawing(TradeOff(picture))
        if self._current is None or self._current.x != drawing.current.x:
            self._asked_for = None
        return drawing

    def _click(self, hit: Hit | None, modifiers: Qt.KeyboardModifier) -> None:
        if hit and hit.items:
            self._take(self._points[hit.items[0]])

    def _key(self, key: int, modifiers: Qt.KeyboardModifier) -> bool:
        if (current := self._current) is None:
            return False
        now, points = current.x if self._asked_for is None else self._asked_for, self._points
        choices: dict[int, Sequence[Point]] = {
            Qt.Key.Key_Left: [point for point in points if point.x < now][-1:],
            Qt.Key.Key_Right: [point for point in points if point.x > now][:1],
            Qt.Key.Key_Home: points[:1],
            Qt.Key.Key_End: points[-1:],
        }
        for point in choices.get(key, ()):
            self.canvas.reveal(self.canvas.view.point(point.x, point.y))
            self._take(point)
        return key in choices

    def _center_of_interest(self) -> QPointF | None:
        current = self._current
        return None if current is None else self.canvas.view.point(current.x, current.y)

    def _take(self, point: Point) -> None:
        self._asked_for = point.x
        is_limit = isinstance(point.choice, int)
        (self.limit_picked if is_limit else self.schedule_picked).emit(point.choice)


@dataclass(frozen=True)
class _Marker:
    point: Point
    look: LegendEntry
    is_beyond: bool = False
    """It lies outside the view, and `point` is where it is shown at the edge."""

    @property
    def text(self) -> str:
        return f"{self.look.text}: {self.point.lines[0]}"


class TradeOffDrawing(Drawing):
    def __init__(self, trade_off: TradeOff) -> None:
        self._trade_off = trade_off
        self.points, self.current = trade_off.points, trade_off.current
        self._x, self._y = _places(self.points)
        self._proven = np.array([point.is_proven for point in self.points], dtype=bool)
        self.x_title, self.y_title = trade_off.x_title, trade_off.y_title
        self.counts_along_x = not trade_off.is_about_dates
        self.summary = self.current.lines[0]
        self.x_span, self.y_span = self._spans()
        self.narrowest = min(4.0 if self.counts_along_x else 0.1, self.x_span.size)

    def y_span_beside(self, x: Span) -> Span:
        seen = self._y[(self._x >= x.low) & (self._x <= x.high)]
        return span_of(seen, at_least=1).padded(0.12, 0.25) if len(seen) else self.y_span

    def legend(self, theme: Theme) -> list[LegendEntry]:
        proven = LegendEntry(tr("Proven best"), "o", theme.accent, theme.accent, 7)
        found = LegendEntry(tr("Best found"), "o", theme.paper, theme.accent, 7)
        entries = [proven] * bool(self._proven.any()) + [found] * (not self._proven.all())
        return entries + [marker.look for marker in reversed(self._markers(theme))]

    def shapes(self, view: View) -> Iterator[Shape]:
        theme, x, y, limit = view.theme, self._x, self._y, self._trade_off.limit
        if limit is not None and limit != self.current.x and view.x.low < limit < view.x.high:
            yield Lines(pairs(limit, limit), pairs(*view.y), theme.muted, is_dashed=True)
            yield tag(view, view.point(limit, view.y.high), tr("Limit"), theme.muted)
        # Steps, since there is no plan between two points.
        yield Lines(np.repeat(x, 2)[1:], np.repeat(y, 2)[:-1], faded(theme.accent, 0.6), 1.5)
        size = 9 if np.count_nonzero(view.shows(x, y)) * 9 < view.rect.width() else 5
        for these, fill in ((self._proven, theme.accent), (~self._proven, theme.paper)):
            yield Dots(x[these], y[these], fill, theme.accent, size)
        markers = self._placed_markers(view)
        for marker in markers:
            look, (x, y) = marker.look, _places([marker.point])
            yield Dots(x, y, look.fill, look.edge, look.size + 2, look.symbol, edge_width=2)
            if marker.is_beyond or marker is markers[-1]:
                yield self._label(view, marker)

    def hit(self, view: View, at: QPointF) -> Hit | None:
        markers = self._placed_markers(view)[::-1]
        near = view.nearest(*_places([marker.point for marker in markers]), at)
        if (index := view.nearest(self._x, self._y, at, 24 if near is None else 8)) is not None:
            point = self.points[index]
            lines = [*point.lines, tr("Click to take this plan.")]
            return Hit(lines, [index], view.point(point.x, point.y))
        if near is None:
            return None
        point = markers[near].point
        return Hit([markers[near].text, *point.lines[1:]], outline=view.point(point.x, point.y))

    def _label(self, view: View, marker: _Marker) -> Shape:
        """Above and to the right, where a falling curve leaves room; at the edge, to the left."""
        at = view.point(marker.point.x, marker.point.y)
        text = f"{marker.text} ↗" if marker.is_beyond else marker.point.lines[0]
        beside = view.metrics.horizontalAdvance(text) / 2 + 12
        offset = (
            QPointF(-beside, 0) if marker.is_beyond else QPointF(beside, -view.metrics.height())
        )
        return tag(view, at + offset, text, marker.look.edge or view.theme.ink)

    def _markers(self, theme: Theme) -> list[_Marker]:
        """From the back to the front; the last is the plan that the window shows."""
        plans = self._trade_off
        own = LegendEntry(tr("This plan"), "o", None, theme.ink, 13)
        if plans.is_hand_made:
            own = LegendEntry(tr("Your sequence"), "d", theme.warm, theme.warm, 13)
        looks = (
            (plans.listed, LegendEntry(tr("As listed"), "s", theme.muted, theme.muted, 7)),
            (plans.baseline, LegendEntry(tr("Baseline"), "t1", theme.baseline, theme.baseline)),
            (plans.current, own),
        )
        return [_Marker(point, look) for point, look in looks if point]

    def _placed_markers(self, view: View) -> list[_Marker]:
        """Those that lie beyond the whole picture stand below each other in its corner."""
        markers, top = self._markers(view.theme), view.rect.top() + _HELD_BACK
        for index, marker in sorted(enumerate(markers), key=lambda each: -each[1].point.y):
            if marker.point.x > self.x_span.high or marker.point.y > self.y_span.high:
                x, y = view.x_at(view.rect.right() - _HELD_BACK), view.y_at(top)
                markers[index] = _Marker(replace(marker.point, x=x, y=y), marker.look, True)
                top += view.metrics.height() + 2
        return markers

    def _spans(self) -> tuple[Span, Span]:
        """Room for the curve and for markers near it. One far off would flatten the curve."""
        plans, x, y = self._trade_off, self._x, self._y
        others = [point for point in (plans.listed, plans.baseline, plans.current) if point]
        if len(x) > 1:
            right = x.max() + max(np.ptp(x), 10 * self.counts_along_x)
            top = y.max() + max(np.ptp(y), y.min() / 2)
            others = [point for point in others if point.x <= right and point.y <= top]
        x, y = _places([*self.points, *others])
        width, height = max(np.ptp(x), 2), max(np.ptp(y), y.max() / 10, 1)
        return (
            Span(x.min(), x.min() + width).padded(0.04, 0.04),
            Span(y.min(), y.min() + height).padded(0.12, 0.25),
        )


def _places(points: Sequence[Point]) -> tuple[Floats, Floats]:
    x, y = np.array([(point.x, point.y) for point in points], dtype=float).reshape(-1, 2).T
    return x, y
