"""Paints the layered graph without a path, in as much detail as the zoom allows."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPen

from calsched_gui.gui.plots.frame import Floats, Frame, Span
from calsched_gui.gui.plots.graph_layout import CARD_HEIGHT, CARD_WIDTH, MIDDLE, GraphLayout, Patch
from calsched_gui.gui.plots.marks import Shape
from calsched_gui.gui.plots.plot_colors import faded
from calsched_gui.gui.plots.surface import DASHED, Surface
from calsched_gui.solver.exact.layered_graph import BLACK, WHITE, Node, Part

# Pixels from one node or layer to the next, from which on more is drawn.
SPECKS_FROM = 4.5
_CIRCLES_FROM = 22
_LINES_FROM = 6
_LAYER_DETAIL_FROM = 28


def node_pitch(layout: GraphLayout, frame: Frame) -> float:
    return min(layout.x_pitch * frame.x_scale, layout.y_pitch * frame.y_scale)


def paint_graph(surface: Surface, layout: GraphLayout, fills: Sequence[QColor]) -> None:
    frame = surface.frame
    layers = layout.layers_in(Span(frame.x_at(frame.outer.left()), frame.x_at(frame.outer.right())))
    _paint_cards(surface, layout, layers, fills)
    if frame.x_scale < _LAYER_DETAIL_FROM:
        return
    _paint_links(surface, layout, layers)
    for layer in layers:
        for patch in layout.patches(layer):
            if patch.part is not Part.CARD:
                _paint_strip(surface, layout, patch, fills[patch.color])
            _paint_patch(surface, layout, patch)
        end = frame.point(*layout.place(Node(Part.LAYER_END, layer)))
        surface.mark(end, Shape.DOT, 2.5, surface.theme.paper, surface.theme.muted)


def _paint_cards(
    surface: Surface, layout: GraphLayout, layers: range, fills: Sequence[QColor]
) -> None:
    frame, theme = surface.frame, surface.theme
    for color in (WHITE, BLACK):
        x, y = layout.card(0, color)
        left = frame.px(x.low + np.arange(max(1, layers.start), layers.stop, dtype=np.float64))
        top = max(frame.py(y.high), frame.outer.top() - 2)
        height = min(frame.py(y.high - CARD_HEIGHT), frame.outer.bottom() + 2) - top
        edge = theme.faint if frame.x_scale >= 6 else None
        if height > 0:
            right = left + CARD_WIDTH * frame.x_scale
            surface.bars(left, right, top, height, [theme.shade(fills[color])], edge=edge)


def _paint_strip(surface: Surface, layout: GraphLayout, patch: Patch, fill: QColor) -> None:
    """The ground of an entry or exit graph: a card of one row or column."""
    frame, theme = surface.frame, surface.theme
    x, y = layout.grid(patch)
    pad = min(5.0, 0.04 * frame.x_scale)
    strip = QRectF(frame.point(x[0], y[-1]), frame.point(x[-1], y[0])).adjusted(
        -pad, -pad, pad, pad
    )
    surface.box(strip, theme.shade(fill), theme.faint)


def _paint_links(surface: Surface, layout: GraphLayout, layers: range) -> None:
    """The edges that weigh nothing: from s, and from each exit graph through t_l to t."""
    frame, source = surface.frame, layout.place(Node(Part.SOURCE))
    links = [
        (*source, *layout.place(node)) for node, _ in layout.graph.edges_from(Node(Part.SOURCE))
    ]
    links.append((1, MIDDLE, layout.x_span.high, MIDDLE))
    for layer in layers:
        end = layout.place(Node(Part.LAYER_END, layer))
        for patch in layout.patches(layer):
            if patch.part is Part.EXIT:
                last = Node(Part.EXIT, layer, patch.color, patch.i[-1], patch.j[-1])
                links.append((*layout.place(last), *end))
    x0, y0, x1, y1 = np.array(links, dtype=float).T
    ends = frame.px(x0), frame.py(y0), frame.px(x1), frame.py(y1)
    surface.segments(ends, surface.theme.faint, 1, DASHED)


def _paint_patch(surface: Surface, layout: GraphLayout, patch: Patch) -> None:
    frame, theme = surface.frame, surface.theme
    x, y = layout.grid(patch)
    px, py = frame.px(x), frame.py(y)
    area = frame.outer
    columns = px[(px >= area.left()) & (px <= area.right())]
    rows = py[(py >= area.top()) & (py <= area.bottom())]
    pitch = node_pitch(layout, frame)
    color = faded(theme.ink, 0.2)
    if pitch >= 2 * SPECKS_FROM or (pitch < SPECKS_FROM and patch.part is Part.CARD):
        # A white block runs up its column, a black one along its row.
        if patch.color == WHITE:
            top, bottom = max(py[-1], area.top()), min(py[0], area.bottom())
            for at in _spaced(columns, layout.x_pitch * frame.x_scale) if top < bottom else ():
                surface.line(QPointF(at, top), QPointF(at, bottom), QPen(color))
        else:
            left, right = max(px[0], area.left()), min(px[-1], area.right())
            for at in _spaced(rows, layout.y_pitch * frame.y_scale) if left < right else ():
                surface.line(QPointF(left, at), QPointF(right, at), QPen(color))
    if pitch >= SPECKS_FROM:
        all_x, all_y = (values.ravel() for values in np.meshgrid(columns, rows))
        if pitch >= _CIRCLES_FROM:
            surface.marks(all_x, all_y, [theme.paper], radius=2.5)
        else:
            surface.specks(
                all_x, all_y, faded(theme.ink, 0.42), 3 if pitch >= 2 * SPECKS_FROM else 2
            )


def _spaced(pixels: Floats, pitch: float) -> list[float]:
    """Evenly spaced lines stand for those that are too close to tell apart."""
    if pitch < _LINES_FROM and len(pixels):
        pixels = np.arange(pixels.min(), pixels.max() + 1, _LINES_FROM)
    spaced: list[float] = np.floor(pixels).tolist()
    return spaced
