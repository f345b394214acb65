"""The layered graph without a path, in as much detail as the zoom allows."""

from collections.abc import Iterator, Sequence

import numpy as np
from PySide6.QtGui import QColor

from calsched_gui.gui.plots.graph.layout import CARD_WIDTH, MIDDLE, GraphLayout, Patch
from calsched_gui.gui.plots.plot_colors import faded
from calsched_gui.gui.plots.shapes import Bars, Dots, Lines, Shape
from calsched_gui.gui.plots.view import Floats, Span, View, pairs
from calsched_gui.solver.exact.layered_graph import BLACK, SOURCE, WHITE, Node, Part

# Pixels from one node or layer to the next, from which on more is drawn.
SPECKS_FROM = 4.5
_CIRCLES_FROM = 22
_LINES_FROM = 6
_LAYER_DETAIL_FROM = 28


def node_pitch(layout: GraphLayout, view: View) -> float:
    return min(layout.x_pitch * view.x_scale, layout.y_pitch * view.y_scale)


def graph_shapes(view: View, layout: GraphLayout, fills: Sequence[QColor]) -> Iterator[Shape]:
    theme, layers = view.theme, layout.layers_in(view.x)
    shades = [theme.shade(fill) for fill in fills]
    for color in (WHITE, BLACK):
        x, y = layout.card(0, color)
        left = x.low + np.arange(max(1, layers.start), layers.stop, dtype=np.float64)
        edge = theme.faint if view.x_scale >= _LINES_FROM else None
        yield Bars(left, left + CARD_WIDTH, *y, shades[color], edge)
    if view.x_scale < _LAYER_DETAIL_FROM:
        return
    patches = [patch for layer in layers for patch in layout.patches(layer)]
    yield _links(view, layout, patches)
    for color in (WHITE, BLACK):
        strips = [layout.grid(p) for p in patches if p.part is not Part.CARD and p.color == color]
        yield _strips(view, strips, shades[color])
    yield from _nodes(view, layout, patches)
    ends = np.array(layers, dtype=float) + 1
    yield Dots(ends, np.full(len(ends), MIDDLE), theme.paper, theme.muted, 5)


def _strips(view: View, grids: list[tuple[Floats, Floats]], fill: QColor) -> Bars:
    """The ground of entry and exit graphs: cards of one row or column."""
    pad = min(5.0, 0.04 * view.x_scale)
    dx, dy = pad / view.x_scale, pad / view.y_scale
    sides = np.array([(x[0] - dx, x[-1] + dx, y[0] - dy, y[-1] + dy) for x, y in grids])
    left, right, bottom, top = sides.reshape(-1, 4).T
    return Bars(left, right, bottom, top, fill, view.theme.faint)


def _links(view: View, layout: GraphLayout, patches: list[Patch]) -> Lines:
    """The edges that weigh nothing: from s, and from each exit graph through t_l to t."""
    edges = [(SOURCE, node) for node, _ in layout.graph.edges_from(SOURCE)]
    edges.append((Node(Part.LAYER_END), Node(Part.TARGET)))
    edges += [
        (Node(Part.EXIT, p.layer, p.color, p.i[-1], p.j[-1]), Node(Part.LAYER_END, p.layer))
        for p in patches
        if p.part is Part.EXIT
    ]
    x, y = layout.places(np.array(edges).reshape(-1, len(Node._fields)))
    return Lines(x.reshape(-1, 2), y.reshape(-1, 2), view.theme.faint, is_dashed=True)


def _nodes(view: View, layout: GraphLayout, patches: list[Patch]) -> Iterator[Shape]:
    """A white block runs up its column, a black one along its row."""
    pitch, theme = node_pitch(layout, view), view.theme
    tracks, nodes = [np.empty((0, 4))], [np.empty((2, 0))]
    for patch in patches:
        x, y = layout.grid(patch)
        columns, rows = _inside(x, view.x), _inside(y, view.y)
        if pitch >= SPECKS_FROM:
            nodes.append(np.reshape(np.meshgrid(columns, rows), (2, -1)))
        if pitch >= 2 * SPECKS_FROM or (pitch < SPECKS_FROM and patch.part is Part.CARD):
            if patch.color == WHITE:
                x = _spaced(columns, layout.x_pitch * view.x_scale)
                ends = (x, x, *np.clip(y[[0, -1]], *view.y))
            else:
                y = _spaced(rows, layout.y_pitch * view.y_scale)
                ends = (*np.clip(x[[0, -1]], *view.x), y, y)
            tracks.append(np.column_stack(np.broadcast_arrays(*ends)))
    x0, x1, y0, y1 = np.concatenate(tracks).T
    yield Lines(pairs(x0, x1), pairs(y0, y1), faded(theme.ink, 0.2))
    x, y = np.concatenate(nodes, axis=1)
    if pitch >= _CIRCLES_FROM:
        yield Dots(x, y, theme.paper, theme.muted, 5)
    else:
        yield Dots(x, y, faded(theme.ink, 0.42), None, 3 if pitch >= 2 * SPECKS_FROM else 2, "s")


def _inside(values: Floats, span: Span) -> Floats:
    return values[(values >= span.low) & (values <= span.high)]


def _spaced(values: Floats, pitch: float) -> Floats:
    """Some lines stand for those that are too close to tell apart."""
    return values[:: 1 + int(_LINES_FROM / pitch)]
