"""Paints many marks at once, in pixels, with no more effort than the eye can use."""

import re
from collections.abc import Callable, Sequence

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFontMetricsF, QPainter, QPen, QPolygonF

from calsched_gui.gui.plots.frame import Floats, Frame, Indices, thinned
from calsched_gui.gui.plots.marks import Shape, draw_mark, draw_marks
from calsched_gui.gui.plots.plot_colors import Theme, faded

SOLID, DASHED, DOTTED = Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine

# Qt takes ten times as long for a smooth or wide mark as for a plain one.
MOST_SMOOTH_MARKS = 300
_MOST_SMOOTH_PIXELS = 15_000
_MOST_MARKS = 1500
_MOST_SAMPLED_LINES = 600
_UNPRINTABLE = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]+")


def one_line(text: str, most: int = 80) -> str:
    """A planner's text, fit for a label."""
    line = _UNPRINTABLE.sub(" ", text).strip()
    return line if len(line) <= most else line[: most - 1] + "…"


class Surface:
    def __init__(self, painter: QPainter, frame: Frame, theme: Theme) -> None:
        self.painter = painter
        self.frame = frame
        self.theme = theme
        self.metrics = QFontMetricsF(painter.font())
        self._marks_kept_clear: list[Floats] = [np.empty((0, 4))]
        self._rects_kept_clear: list[QRectF] = []

    def mark(
        self, at: QPointF, shape: Shape, radius: float, fill: QColor | None, edge: QPen | QColor
    ) -> None:
        draw_mark(self.painter, at, shape, radius, fill, edge)

    def marks(
        self,
        px: Floats,
        py: Floats,
        fills: Sequence[QColor],
        fill_of: Indices | None = None,
        shape: Shape = Shape.DOT,
        radius: float = 4,
        edge: QColor | Callable[[QColor], QColor] | None = None,
    ) -> None:
        """Outlined marks; in a crowd they become small squares. `edge` may follow the fill."""
        edge = self.theme.muted if edge is None else edge
        kept = np.flatnonzero(self.frame.shows(px, py))
        crowded = len(kept) > MOST_SMOOTH_MARKS
        kept = kept[thinned(px[kept], py[kept], _MOST_MARKS, cell=2)]
        colors = [fills[0]] * len(kept) if fill_of is None else [fills[i] for i in fill_of[kept]]
        edges = [edge] * len(kept) if isinstance(edge, QColor) else list(map(edge, colors))
        spots = zip(px[kept].tolist(), py[kept].tolist(), colors, edges, strict=True)
        if not crowded:
            draw_marks(self.painter, list(spots), shape, radius)
            return
        self._prepare(QPen(), smooth=False)
        fill = self.painter.fillRect
        for x, y, color, outline in spots:
            fill(int(x) - 2, int(y) - 2, 5, 5, outline)
            fill(int(x) - 1, int(y) - 1, 3, 3, color)

    def specks(self, px: Floats, py: Floats, color: QColor, size: int) -> None:
        """Tiny squares, quick enough for thousands."""
        self._prepare(QPen(), smooth=False)
        fill = self.painter.fillRect
        for x, y in (np.column_stack([px, py]).astype(int) - size // 2).tolist():
            fill(x, y, size, size, color)

    def rings(self, px: Floats, py: Floats, radius: float = 8) -> None:
        """Shows which marks are selected."""
        kept = np.flatnonzero(self.frame.shows(px, py))
        kept = kept[thinned(px[kept], py[kept], MOST_SMOOTH_MARKS // 3)]
        for x, y in zip(px[kept].tolist(), py[kept].tolist(), strict=True):
            self.mark(QPointF(x, y), Shape.DOT, radius, None, QPen(self.theme.accent, 2.5))

    def bars(
        self,
        left: Floats,
        right: Floats,
        top: Floats | float,
        height: float,
        fills: Sequence[QColor],
        fill_of: Indices | None = None,
        edge: QColor | None = None,
    ) -> None:
        """Rectangles at least a pixel wide. Where they crowd, the widest stand for the others."""
        area = self.frame.outer.adjusted(-2, -height, 2, 0)
        tops = np.broadcast_to(top, left.shape)
        kept = np.flatnonzero(
            (right >= area.left()) & (left <= area.right())
            & (tops >= area.top()) & (tops <= area.bottom())
        )  # fmt: skip
        x = np.maximum(left[kept], area.left()).round()
        width = np.maximum(np.minimum(right[kept], area.right()).round() - x, 1)
        order = np.argsort(-width, kind="stable")
        order = order[thinned(x[order], tops[kept][order], _MOST_MARKS)]
        kept, x, width = kept[order], x[order], width[order]
        colors = [fills[0]] * len(kept) if fill_of is None else [fills[i] for i in fill_of[kept]]
        self._prepare(QPen(), smooth=False)
        fill, high = self.painter.fillRect, max(1, round(height))
        rows = np.column_stack([x, tops[kept].round(), width]).astype(int).tolist()
        for (at, y, wide), color in zip(rows, colors, strict=True):
            if edge is None or high < 3:
                fill(at, y, wide, high, color)
            elif wide < 3:
                fill(at, y, wide, high, edge)
                fill(at, y + 1, wide, high - 2, color)
            else:
                fill(at, y, wide + 1, high, edge)
                fill(at + 1, y + 1, wide - 1, high - 2, color)

    def box(self, rect: QRectF, fill: QColor | QBrush | None, edge: QPen | QColor | None) -> None:
        reach = self.frame.outer.adjusted(-10, -10, 10, 10)
        self._prepare(QPen(Qt.PenStyle.NoPen) if edge is None else QPen(edge), smooth=False)
        self.painter.setBrush(QBrush() if fill is None else QBrush(fill))
        self.painter.drawRect(rect.intersected(reach))

    def line(self, start: QPointF, end: QPointF, pen: QPen | QColor) -> None:
        self._prepare(QPen(pen), smooth=start.x() != end.x() and start.y() != end.y())
        self.painter.drawLine(start, end)

    def upright(self, px: float, pen: QPen | QColor) -> None:
        area = self.frame.outer
        if area.left() <= px <= area.right():
            self.line(QPointF(round(px), area.top()), QPointF(round(px), area.bottom()), pen)

    def level(self, py: float, pen: QPen | QColor) -> None:
        area = self.frame.outer
        self.line(QPointF(area.left(), round(py)), QPointF(area.right(), round(py)), pen)

    def segments(
        self,
        ends: tuple[Floats, Floats, Floats, Floats],
        color: QColor,
        width: float = 1,
        style: Qt.PenStyle = SOLID,
        sample: bool = False,
    ) -> None:
        """Lines from (x, y) to (x, y). In a crowd they become hairlines, or a `sample` of them."""
        lines = _clipped(np.column_stack(ends), self.frame.outer.adjusted(-5, -5, 5, 5))
        if sample:
            lines = lines[:: len(lines) // _MOST_SAMPLED_LINES + 1]
        length = np.hypot(lines[:, 2] - lines[:, 0], lines[:, 3] - lines[:, 1]).sum()
        if len(lines) <= 3 * MOST_SMOOTH_MARKS and length <= _MOST_SMOOTH_PIXELS:
            cap = Qt.PenCapStyle.RoundCap if style == SOLID else Qt.PenCapStyle.FlatCap
            self._prepare(QPen(color, width, style, cap), smooth=True)
        else:
            self._prepare(QPen(faded(color, 0.45 * color.alphaF()), 0), smooth=False)
        self.painter.drawLines([QLineF(*line) for line in lines.tolist()])

    def arrowheads(
        self,
        ends: tuple[Floats, Floats, Floats, Floats],
        color: QColor,
        short_by: float,
        size: float = 1,
    ) -> None:
        """The tips for `segments`, `short_by` pixels before their ends."""
        self._prepare(QPen(Qt.PenStyle.NoPen), smooth=True)
        self.painter.setBrush(color)
        for x0, y0, x1, y1 in np.column_stack(ends).tolist():
            along = QPointF(x1 - x0, y1 - y0) / QLineF(x0, y0, x1, y1).length()
            across = QPointF(-along.y(), along.x()) * 3.5 * size
            tip = QPointF(x1, y1) - along * short_by
            base = tip - along * 8 * size
            self.painter.drawPolygon(QPolygonF([tip, base + across, base - across]))

    def curve(
        self, px: Floats, py: Floats, color: QColor, width: float = 1.5, style: Qt.PenStyle = SOLID
    ) -> None:
        """A line through points from left to right."""
        px, py = _envelope(px, py) if len(px) > _MOST_MARKS else (px, py)
        px, py = _corners(px, py)
        self.segments((px[:-1], py[:-1], px[1:], py[1:]), color, width, style)

    def text(self, rect: QRectF, text: str, color: QColor, shorten: bool = False) -> bool:
        """Writes `text` in the middle of the visible part of `rect`, if there is room."""
        rect = rect.intersected(self.frame.outer)
        room = rect.width() - 4
        if self.metrics.horizontalAdvance(text) > room:
            text = self.metrics.elidedText(text, Qt.TextElideMode.ElideRight, room)
            if not shorten or len(text) < 4:
                return False
        self.write(rect, text, color)
        return True

    def write(self, rect: QRectF, text: str, color: QColor) -> None:
        self.painter.setPen(color)
        self.painter.drawText(rect, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text)

    def tag(self, at: QPointF, text: str, edge: QColor | None) -> None:
        """Writes `text` at `at` unless another tag is in the way; with an `edge`, on a plate."""
        plate = QRectF(0, 0, self.metrics.horizontalAdvance(text) + 6, self.metrics.height())
        plate.moveCenter(at)
        if not any(map(plate.intersects, self._rects_kept_clear)):
            self.keep_rect_clear(plate)
            if edge is not None:
                self._prepare(QPen(edge), smooth=True)
                self.painter.setBrush(self.theme.paper)
                self.painter.drawRoundedRect(plate, 4, 4)
            self.write(plate, text, self.theme.ink)

    def keep_clear(self, px: Floats, py: Floats, radius: float = 6) -> None:
        """Later labels avoid these marks."""
        corners = [px - radius, py - radius, px + radius, py + radius]
        self._marks_kept_clear.append(np.column_stack(corners))

    def keep_rect_clear(self, rect: QRectF) -> None:
        """Later labels avoid this more than any marks."""
        self._rects_kept_clear.append(rect)

    def label(self, at: QPointF, text: str, color: QColor, gap: float = 11) -> None:
        """Writes `text` beside `at`, on the side where it covers least."""
        width, height = self.metrics.horizontalAdvance(text) + 6, self.metrics.height()
        right, left, middle = gap, -gap - width, -height / 2
        above, below = -gap - height + 3, gap - 3
        offsets = [(right - 4, above), (right, middle), (left, middle), (-width / 2, above - 3)]
        offsets += [(right - 4, below), (left + 4, below), (left + 4, above)]
        rects = [QRectF(at.x() + x, at.y() + y, width, height) for x, y in offsets]
        rects = [rect for rect in rects if self.frame.outer.contains(rect)]
        if rects:
            rect = min(rects, key=self._covered)
            self.keep_rect_clear(rect)
            self.box(rect, faded(self.theme.field, 0.85), None)
            self.write(rect, text, color)

    def _covered(self, rect: QRectF) -> tuple[int, int]:
        left, top, right, bottom = np.concatenate(self._marks_kept_clear).T
        across = (left < rect.right()) & (right > rect.left())
        marks = int(np.count_nonzero(across & (top < rect.bottom()) & (bottom > rect.top())))
        return sum(map(rect.intersects, self._rects_kept_clear)), marks

    def _prepare(self, pen: QPen, smooth: bool) -> None:
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing, smooth)
        self.painter.setPen(pen)


def _clipped(lines: Floats, area: QRectF) -> Floats:
    """The parts of `lines` within `area`. Qt would lay out dashes along the unseen rest too."""
    start, step = lines[:, :2], lines[:, 2:] - lines[:, :2]
    slope = np.where(step == 0, 1e-9, step)
    to_low = ((area.left(), area.top()) - start) / slope
    to_high = ((area.right(), area.bottom()) - start) / slope
    enter, leave = np.minimum(to_low, to_high), np.maximum(to_low, to_high)
    first = np.maximum(np.maximum(enter[:, :1], enter[:, 1:]), 0)
    last = np.minimum(np.minimum(leave[:, :1], leave[:, 1:]), 1)
    parts: Floats = np.hstack([start + first * step, start + last * step])
    return parts[(first < last)[:, 0]]


def _envelope(px: Floats, py: Floats) -> tuple[Floats, Floats]:
    """The lowest and the highest point in each column of pixels, which look like all of them."""
    starts = np.flatnonzero(np.diff(np.floor(px), prepend=-np.inf))
    low, high = np.minimum.reduceat(py, starts), np.maximum.reduceat(py, starts)
    rising = py[starts] <= py[np.append(starts[1:], len(py)) - 1]
    ends = np.column_stack([np.where(rising, low, high), np.where(rising, high, low)])
    return np.repeat(px[starts], 2), ends.ravel()


def _corners(px: Floats, py: Floats) -> tuple[Floats, Floats]:
    """Drops the points on a straight stretch, so that dashes run evenly along it."""
    moves = (np.diff(px, prepend=np.inf) != 0) | (np.diff(py, prepend=np.inf) != 0)
    px, py = px[moves], py[moves]
    kept = np.ones(len(px), dtype=bool)
    kept[1:-1] = np.abs(np.diff(np.arctan2(np.diff(py), np.diff(px)))) > 1e-6
    return px[kept], py[kept]
