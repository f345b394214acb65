"""Where the nodes of the paper's layered graph stand.

Layer l takes x from l to l + 1, with its white card above its black one. In a card, rows are the
white points and columns the black ones, warming up and to the right. A card's exit graph lies
along its far edge. The entry graphs are the first column and row of the cards of layer 0.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from calsched_gui.gui.plots.view import Floats, Indices, Span
from calsched_gui.solver.exact.layered_graph import BLACK, WHITE, Node, PaperGraph, Part

CARD_WIDTH, CARD_HEIGHT = 0.66, 0.42
MIDDLE = 0.47

_CARD_LEFT = 0.13
_CARD_BOTTOM = np.array([0.52, 0.0])
_WHITE_EXIT_X, _BLACK_EXIT_Y = 0.87, 0.985


@dataclass(frozen=True)
class Patch:
    """The nodes of one card, entry graph or exit graph that s can reach."""

    part: Part
    layer: int
    color: int
    i: range
    j: range


class GraphLayout:
    def __init__(self, graph: PaperGraph) -> None:
        self.graph = graph
        self.rows, self.columns = map(len, graph.levels)
        self.x_pitch, self.y_pitch = CARD_WIDTH / self.columns, CARD_HEIGHT / self.rows
        beside = max(0.2, 0.04 * (graph.layers + 1))
        self.x_span = Span(-0.7 * beside, graph.layers + 1 + beside)

    def places(self, nodes: Indices) -> tuple[Floats, Floats]:
        """The x and y of nodes, given as rows of a `Node`'s fields."""
        part, layer, color, i, j = nodes.T
        is_exit, is_white = part == Part.EXIT, color == WHITE
        x = layer + _CARD_LEFT + (j - ~is_white + 0.5) * self.x_pitch
        y = _CARD_BOTTOM[np.where(is_exit, 1 - color, color)] + (i - is_white + 0.5) * self.y_pitch
        x = np.select(
            [is_exit & is_white, part == Part.LAYER_END, part == Part.SOURCE, part == Part.TARGET],
            [layer + _WHITE_EXIT_X, layer + 1.0, self.x_span.low, self.x_span.high],
            x,
        )
        on_middle = (part == Part.SOURCE) | (part >= Part.LAYER_END)
        return x, np.select([is_exit & ~is_white, on_middle], [_BLACK_EXIT_Y, MIDDLE], y)

    def place(self, node: Node) -> tuple[float, float]:
        x, y = self.places(np.array([node]))
        return float(x[0]), float(y[0])

    def card(self, layer: int, color: int) -> tuple[Span, Span]:
        left, bottom = layer + _CARD_LEFT, float(_CARD_BOTTOM[color])
        return Span(left, left + CARD_WIDTH), Span(bottom, bottom + CARD_HEIGHT)

    def layers_in(self, x: Span) -> range:
        return range(max(0, math.floor(x.low)), min(self.graph.layers, math.floor(x.high)) + 1)

    def patches(self, layer: int) -> Iterator[Patch]:
        rows, columns = range(1, self.rows + 1), range(1, self.columns + 1)
        if layer == 0:
            white = Patch(Part.ENTRY, 0, WHITE, rows, range(1))
            black = Patch(Part.ENTRY, 0, BLACK, range(1), columns)
        else:
            white = Patch(Part.CARD, layer, WHITE, *self.graph.card_ranges(layer, WHITE))
            black = Patch(Part.CARD, layer, BLACK, *self.graph.card_ranges(layer, BLACK))
        if white.i and white.j:
            yield white
            yield Patch(Part.EXIT, layer, BLACK, rows[-1:], columns[white.j.start :])
        if black.i and black.j:
            yield black
            yield Patch(Part.EXIT, layer, WHITE, rows[black.i.start :], columns[-1:])

    def grid(self, patch: Patch) -> tuple[Floats, Floats]:
        """The x of each of a patch's columns, and the y of each of its rows."""
        x, y = self.place(Node(patch.part, patch.layer, patch.color, patch.i[0], patch.j[0]))
        return x + np.arange(len(patch.j)) * self.x_pitch, y + np.arange(
            len(patch.i)
        ) * self.y_pitch
