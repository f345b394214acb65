"""The trade-off: the least cost for each limit of color changes, and where other orders stand."""

from dataclasses import dataclass, replace
from enum import Enum, auto
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF
from PySide6.QtGui import QColor, QPen

from calsched_gui.gui.plots.drawing import Drawing, Hit, LegendEntry
from calsched_gui.gui.plots.frame import Frame, Span, nearest, span_of, visible_run
from calsched_gui.gui.plots.marks import Shape
from calsched_gui.gui.plots.picture import Picture
from calsched_gui.gui.plots.plot_colors import Theme, faded
from calsched_gui.gui.plots.surface import DOTTED, Surface
from calsched_gui.gui.plots.ticks import Ticks, change_ticks, duration_ticks, number_ticks
from calsched_gui.model.language import counted, tr
from calsched_gui.model.schedule import Schedule

_PINNED_PITCH = 18
_REACH = 1.0
"""A marker widens the scales by at most this share of the curve; further off, it is pinned."""


class _Kind(Enum):
    LISTED = auto()
    BASELINE = auto()
    HAND_MADE = auto()
    CURRENT = auto()


@dataclass(frozen=True)
class _Marker:
    kind: _Kind
    name: str
    changes: int
    cost: float

    def entry(self, theme: Theme) -> LegendEntry:
        match self.kind:
            case _Kind.LISTED:
                return LegendEntry(self.name, Shape.SQUARE, theme.muted, theme.muted)
            case _Kind.BASELINE:
                return LegendEntry(self.name, Shape.UP, theme.baseline, theme.baseline)
            case _Kind.HAND_MADE:
                return LegendEntry(self.name, Shape.DIAMOND, theme.warm, theme.warm)
            case _Kind.CURRENT:
                return LegendEntry(self.name, Shape.DOT, None, theme.ink, radius=6)


class FrontDrawing(Drawing):
    def __init__(self, picture: Picture) -> None:
        self._formats = formats = picture.formats
        self._timed = picture.schedule.is_timed
        result = picture.result
        # A result from before the machine got or lost its rates is in the wrong unit.
        self._front = [
            point
            for point in (result.front if result else ())
            if (point.changeover_minutes is not None) == self._timed
        ]
        self.limits = [point.color_changes for point in self._front]
        self._x = np.array(self.limits, dtype=float)
        self._y = np.array([point.cost for point in self._front], dtype=float)
        self._proven = np.array([point.proven_optimal for point in self._front], dtype=bool)
        self._markers = _markers_of(picture)
        self.current_changes = picture.schedule.color_changes
        limit = result.limit if result and self._front else None
        self._limit = None if limit == self.current_changes else limit
        self.x_title = tr("Color changes")
        self.y_title = (
            tr("Changeover time")
            if self._timed
            else tr("Temperature change ({unit})").format(unit=formats.unit.symbol)
        )
        self.summary = ". ".join(map(self._describe_marker, reversed(self._markers)))
        self.x_span, self.y_span = self._spans()
        self.narrowest = 4

    def margins(self, line_height: float) -> QMarginsF:
        return QMarginsF(16, 13, 16, 11)

    def y_span_for(self, x: Span) -> Span:
        seen = self._y[visible_run(self._x, *x)]
        return span_of(seen, at_least=2) if len(seen) else self.y_span

    def x_ticks(self, span: Span, lines: float) -> Ticks:
        return number_ticks(span, lines / 2.6, self._formats, least_step=1)

    def y_ticks(self, span: Span, lines: float) -> Ticks:
        ticks = duration_ticks if self._timed else change_ticks
        return ticks(span, lines / 1.2, self._formats)

    def legend(self, theme: Theme) -> list[LegendEntry]:
        entries = []
        if self._proven.any():
            entries.append(LegendEntry(tr("Proven best"), Shape.DOT, theme.accent, theme.accent, 3))
        if not self._proven.all():
            entries.append(LegendEntry(tr("Best found"), Shape.DOT, theme.paper, theme.accent, 3))
        if self._limit is not None and self._limit <= self.x_span.high:
            entries.append(LegendEntry(tr("Limit"), DOTTED))
        return entries + [marker.entry(theme) for marker in reversed(self._markers)]

    def pixel_of(self, frame: Frame, limit: int) -> QPointF:
        return frame.point(limit, self._y[self.limits.index(limit)])

    def paint(self, surface: Surface) -> None:
        frame, theme = surface.frame, surface.theme
        if self._limit is not None and self._limit <= self.x_span.high:
            surface.upright(frame.px(float(self._limit)), QPen(theme.muted, 1, DOTTED))
        if self._front:
            self._paint_curve(surface)
        places = self._places(frame)
        for at, _ in places:
            surface.keep_rect_clear(QRectF(at.x() - 6, at.y() - 6, 12, 12))
        for marker, (at, beyond) in zip(self._markers, places, strict=True):
            entry = marker.entry(theme)
            color = entry.edge or theme.ink
            assert isinstance(entry.look, Shape)
            surface.mark(at, entry.look, entry.radius + 1, entry.fill, QPen(color, 1.8))
            if beyond:
                _paint_pointer(surface, at, beyond, color)
        for marker, (at, beyond) in reversed(list(zip(self._markers, places, strict=True))):
            is_shown_plan = marker is self._markers[-1]
            if beyond or is_shown_plan or (at - places[-1][0]).manhattanLength() > 60:
                plain = is_shown_plan and not beyond
                text = self._figures(marker) if plain else self._describe_marker(marker)
                surface.label(at, text, marker.entry(theme).edge or theme.ink, 12)

    def hit(self, frame: Frame, at: QPointF) -> Hit | None:
        places = [at for at, _ in self._places(frame)]
        px, py = np.array([p.x() for p in places]), np.array([p.y() for p in places])
        near = np.flatnonzero(np.hypot(px - at.x(), py - at.y()) <= 8)
        if (
            point := nearest(frame.px(self._x), frame.py(self._y), at, 8 if len(near) else 24)
        ) is not None:
            limit = self.limits[point]
            return Hit(self.describe_point(limit), [limit], self.pixel_of(frame, limit))
        if len(near):
            lines = [self._describe_marker(self._markers[index]) for index in reversed(near)]
            return Hit(lines, outline=places[near[-1]])
        return None

    def describe_point(self, limit: int) -> list[str]:
        point = self._front[self.limits.index(limit)]
        change = self._formats.temperature_change(point.temperature_change)
        lines = [
            _changes(limit),
            tr("Temperature change: {degrees}").format(degrees=change),
            tr("Proven best") if point.proven_optimal else tr("Best found"),
            tr("Click to take this plan."),
        ]
        if self._timed:
            lines.insert(1, tr("Changeover time: {time}").format(time=self._cost(point.cost)))
        return lines

    def _paint_curve(self, surface: Surface) -> None:
        frame, theme = surface.frame, surface.theme
        run = visible_run(self._x, frame.x_at(frame.outer.left()), frame.x_at(frame.outer.right()))
        px, py, proven = frame.px(self._x[run]), frame.py(self._y[run]), self._proven[run]
        # Steps, since a limit between two points gets the plan of the lower one.
        surface.curve(np.repeat(px, 2)[1:], np.repeat(py, 2)[:-1], faded(theme.accent, 0.6))
        radius = min(4.0, max(2.0, 0.45 * frame.inner.width() / len(px)))
        for these, fill in ((proven, theme.accent), (~proven, theme.paper)):
            surface.marks(px[these], py[these], [fill], radius=radius, edge=theme.accent)
        surface.keep_clear(px, py, radius)

    def _spans(self) -> tuple[Span, Span]:
        """Room for the curve and the current plan's place on it, and for markers near by."""
        markers = self._markers
        x, y = self._x, self._y
        if len(x) > 1:
            x_reach = _REACH * max(np.ptp(x), 10)
            y_reach = _REACH * max(np.ptp(y), y.min() / 2, 2)
            markers = [
                marker
                for marker in markers
                if marker.changes <= x.max() + x_reach and marker.cost <= y.max() + y_reach
            ]
        x = np.append(x, [marker.changes for marker in markers])
        y = np.append(y, [marker.cost for marker in markers])
        height = max(np.ptp(y), y.max() / 10, 2)
        if len(markers) < len(self._markers):
            height *= 1.2  # For the label of a pinned marker.
        return Span(x.min(), max(x.max(), x.min() + 2)), Span(y.min(), y.min() + height)

    def _places(self, frame: Frame) -> list[tuple[QPointF, QPointF | None]]:
        """Markers that are pinned to one spot stand below each other, the costliest on top."""
        places = [self._place(frame, marker) for marker in self._markers]
        pinned = [at for at, beyond in places if beyond]
        costs = [m.cost for m, (_, beyond) in zip(self._markers, places, strict=True) if beyond]
        from_top = [pinned[index] for index in np.argsort(costs)[::-1]]
        for above, below in pairwise(from_top):
            below.setY(max(below.y(), above.y() + _PINNED_PITCH))
        overflow = max(0.0, from_top[-1].y() - frame.inner.bottom()) if from_top else 0.0
        for at in from_top:
            at.setY(at.y() - overflow)
        return places

    def _place(self, frame: Frame, marker: _Marker) -> tuple[QPointF, QPointF | None]:
        """Where a marker is drawn and, if it is pinned to the edge, which way it really lies."""
        true, inner = frame.point(marker.changes, marker.cost), frame.inner
        if inner.adjusted(-2, -2, 2, 2).contains(true):
            return true, None
        x = min(max(true.x(), inner.left()), inner.right())
        y = min(max(true.y(), inner.top()), inner.bottom())
        beyond = QPointF(np.sign(true.x() - x), np.sign(true.y() - y))
        return QPointF(x, y) - beyond * 6, beyond

    def _describe_marker(self, marker: _Marker) -> str:
        return f"{marker.name}: {self._figures(marker)}"

    def _figures(self, marker: _Marker) -> str:
        return f"{self._cost(marker.cost)} · {_changes(marker.changes)}"

    def _cost(self, cost: float) -> str:
        return (
            self._formats.duration(cost) if self._timed else self._formats.temperature_change(cost)
        )


def _changes(count: int) -> str:
    return counted(count, tr("1 color change"), tr("{count} color changes"))


def _paint_pointer(surface: Surface, at: QPointF, way: QPointF, color: QColor) -> None:
    tip = at + way * (13 if way.x() and way.y() else 17)
    ends = np.array([[at.x()], [at.y()], [tip.x()], [tip.y()]])
    surface.arrowheads((ends[0], ends[1], ends[2], ends[3]), color, short_by=0)


def _markers_of(picture: Picture) -> list[_Marker]:
    """From the back to the front; the last is the plan that the window shows."""
    machine = picture.schedule.line.machine

    def marker(kind: _Kind, name: str, schedule: Schedule) -> _Marker:
        if schedule.is_timed != machine.is_timed:
            schedule = replace(schedule, lines=(replace(schedule.line, machine=machine),))
        return _Marker(kind, name, schedule.color_changes, schedule.cost)

    markers = [marker(_Kind.LISTED, tr("As listed"), picture.listed)]
    if picture.baseline:
        markers.append(marker(_Kind.BASELINE, tr("Baseline"), picture.baseline))
    if picture.hand_made:
        return [*markers, marker(_Kind.HAND_MADE, tr("Your order"), picture.schedule)]
    return [*markers, marker(_Kind.CURRENT, tr("This plan"), picture.schedule)]
