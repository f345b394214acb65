"""The paper's layered graph, with the plan as a path through it."""

import math
from collections.abc import Iterator
from itertools import chain

import numpy as np
from PySide6.QtCore import QPointF, QRectF

from calsched_gui.gui.plots.drawing import Hit, Ticks
from calsched_gui.gui.plots.graph.ground import SPECKS_FROM, graph_shapes, node_pitch
from calsched_gui.gui.plots.graph.layout import GraphLayout
from calsched_gui.gui.plots.graph.path import GraphPath
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.job_drawing import JobDrawing
from calsched_gui.gui.plots.plot_colors import Theme, ink_on
from calsched_gui.gui.plots.shapes import (
    Dots,
    LegendEntry,
    Lines,
    Shape,
    Text,
    arrowheads,
    one_line,
    tag,
)
from calsched_gui.gui.plots.view import Span, View, pairs
from calsched_gui.model.language import tr
from calsched_gui.solver.exact.layered_graph import WHITE, Node, Part

_POINTS = slice(1, -2)
"""The nodes of a path that stand for jobs: all but s, t_l and t."""
_ROOMY_FROM = 14
"""Pixels that a layer needs for arrows and weights."""
_LABELED_FROM = 30
"""Pixels that an edge needs to carry its weight."""
_FEWEST_COLUMNS = 9


class GraphDrawing(JobDrawing):
    def __init__(self, jobs: JobData, found: GraphPath) -> None:
        super().__init__(jobs)
        self._path, self._groups, self._is_backward = found.path, found.groups, found.is_backward
        self._fills = jobs.fills[list(found.groups)]
        self._layout = layout = GraphLayout(found.path.graph)
        self._nodes = np.fromiter(chain(*found.path.nodes), np.intp).reshape(-1, len(Node._fields))
        self._x, self._y = x, y = layout.places(self._nodes)
        self._edges = pairs(x[:-1], x[1:]), pairs(y[:-1], y[1:])
        firsts = np.array([positions.start for positions in found.path.positions[_POINTS]])
        self._nodes_in_run_order = np.argsort(firsts) + _POINTS.start
        self._firsts = np.sort(firsts)
        color = self._nodes[:, 2]
        self._jumps = np.flatnonzero((color[:-1] != color[1:])[1:-2]) + 1
        """The edges that are color changes."""
        self.caption = (
            tr("Every path between s and t is a plan. Yours cools, so it runs from t back to s.")
            if found.is_backward
            else tr("Every path from s to t is a plan. Point at the path to see each step.")
        )
        self.y_names = [one_line(jobs.group_name(group), 14) for group in found.groups]
        self.x_span, self.y_span = layout.x_span.padded(0.03, 0.03), Span(-0.03, 1.02)
        self.narrowest = min(_FEWEST_COLUMNS * layout.x_pitch, self.x_span.size / 2)

    def y_size_for(self, x_size: float, view: View) -> float:
        """Narrow cards first only widen, until their nodes stand in squares."""
        layout, rect = self._layout, view.rect
        square = layout.y_pitch * rect.height() * x_size / (layout.x_pitch * rect.width())
        return min(self.y_span.size, max(square, self.y_span.size * x_size / self.x_span.size))

    def x_ticks(self, view: View) -> Ticks:
        layers = self._layout.layers_in(view.x)
        name = tr("Layer {number}")
        every = math.ceil(
            1.2 * view.metrics.horizontalAdvance(name.format(number=layers.stop)) / view.x_scale
        )
        return [
            (middle, name.format(number=layer) if layer else tr("Entry"))
            for layer in layers[-layers.start % every :: every]
            for middle in _middle(self._layout.card(layer, WHITE)[0], view.x)
        ]

    def y_ticks(self, view: View) -> Ticks:
        return [
            (middle, name)
            for color, name in enumerate(self.y_names)
            for middle in _middle(self._layout.card(0, color)[1], view.y)
        ]

    def legend(self, theme: Theme) -> list[LegendEntry]:
        return [
            LegendEntry(tr("Path"), "_", theme.accent, theme.accent, 16),
            LegendEntry(tr("Card: an inner block"), "s", None, theme.muted),
            LegendEntry(tr("Strip: the first or last block"), "|", None, theme.muted, 14),
            *super().legend(theme),
        ]

    def pixel_of(self, view: View, position: int) -> QPointF:
        node = self._nodes_in_run_order[np.searchsorted(self._firsts, position, "right") - 1]
        return view.point(self._x[node], self._y[node])

    def shapes(self, view: View) -> Iterator[Shape]:
        x, y, accent, count = self._x, self._y, view.theme.accent, len(self._x)
        is_roomy, pitch = view.x_scale >= _ROOMY_FROM, node_pitch(self._layout, view)
        yield from graph_shapes(view, self._layout, self._fills.tolist())
        turns = np.unique([0, 1, *self._jumps, *(self._jumps + 1), *range(count - 3, count)])
        yield Lines(x[turns], y[turns], accent, 2.2 if is_roomy else 1)
        if is_roomy or pitch >= SPECKS_FROM:
            # All nodes of the path where they have room, else those that begin or end a block.
            nodes = np.arange(count)[_POINTS] if pitch >= SPECKS_FROM else turns[1:-2]
            size = round(min(10.0, max(6.0, pitch * 0.8)))
            yield Dots(x[nodes], y[nodes], self._fills[self._nodes[nodes, 2]], accent, size)
        if is_roomy:
            way = slice(None, None, -1 if self._is_backward else 1)
            yield arrowheads(
                view, self._edges[0][self._jumps, way], self._edges[1][self._jumps, way], accent
            )
            yield from self._weights(view)
        yield Dots(x[[0, -1]], y[[0, -1]], accent, accent, view.metrics.height() * 1.3)
        for node, name in ((0, "s"), (-1, "t")):
            at = view.point(x[node], y[node])
            yield Text(QRectF(at, at).adjusted(-9, -10, 9, 9), name, ink_on(accent))
        order = self._nodes_in_run_order
        yield from self._rings(view, x[order], y[order], self._firsts)

    def hit(self, view: View, at: QPointF) -> Hit | None:
        if (node := view.nearest(self._x, self._y, at, 7)) is not None:
            positions, spot = self._path.positions[node], view.point(self._x[node], self._y[node])
            if positions:
                return Hit(self.jobs.describe_jobs(positions), positions, spot)
            return Hit(self._describe_end(is_at_s=node == 0), outline=spot)
        if (edge := view.nearest_segment(*self._edges, at)) is not None:
            return Hit(self._describe_edge(edge))
        return self._hit_other_node(view, at) or self._hit_card(view, at)

    def _weights(self, view: View) -> Iterator[Shape]:
        (x, y), formats = self._edges, self.jobs.formats
        lengths = np.hypot(np.diff(x) * view.x_scale, np.diff(y) * view.y_scale)[:, 0]
        x, y, labeled = x.mean(axis=1), y.mean(axis=1), lengths >= _LABELED_FROM
        labeled[self._jumps] &= view.x_scale >= 55
        labeled[0] &= self._path.weights[0] > 0
        labeled[-2:] = False
        for edge in np.flatnonzero(labeled & view.shows(x, y)).tolist():
            degrees = formats.number(self._path.weights[edge] * formats.unit.degrees_per_celsius)
            yield tag(view, view.point(x[edge], y[edge]), f"{degrees}°", view.theme.accent)

    def _describe_edge(self, edge: int) -> list[str]:
        """The step in the sequence that an edge stands for, whichever way the block runs."""
        jobs, (before, after) = self.jobs, self._path.positions[edge : edge + 2]
        if not (before and after):
            return self._describe_end(is_at_s=edge == 0)
        later = max(before.start, after.start)
        if edge in self._jumps:
            return jobs.describe_way_to(jobs.block(jobs.block_at(later)).start)
        return [*jobs.describe_way_to(later), jobs.describe_block(jobs.block_at(later))[0]]

    def _describe_end(self, is_at_s: bool) -> list[str]:
        jobs = self.jobs
        if is_at_s != self._is_backward:
            return jobs.describe_way_to(0)
        degrees = jobs.formats.temperature_change(jobs.schedule.temperature_change)
        return [
            tr("End with job {job}").format(job=jobs.name_at(len(jobs.keys) - 1)),
            tr("Temperature change in all: {degrees}").format(degrees=degrees),
        ]

    def _hit_other_node(self, view: View, at: QPointF) -> Hit | None:
        layout, across = self._layout, view.x_at(at.x())
        if node_pitch(layout, view) < SPECKS_FROM:
            return None
        for layer in layout.layers_in(Span(across, across)):
            for patch in layout.patches(layer):
                x, y = layout.grid(patch)
                column = int(np.abs(x - across).argmin())
                row = int(np.abs(y - view.y_at(at.y())).argmin())
                spot = view.point(x[column], y[row])
                if (spot - at).manhattanLength() <= 9:
                    node = Node(patch.part, layer, patch.color, patch.i[row], patch.j[column])
                    return Hit(self._describe_node(node), outline=spot)
        return None

    def _hit_card(self, view: View, at: QPointF) -> Hit | None:
        """A card that the path crosses stands for its block."""
        layer = math.floor(view.x_at(at.x()))
        part, layers, colors, _, _ = self._nodes.T
        for node in np.flatnonzero((part == Part.CARD) & (layers == layer))[:1]:
            x, y = self._layout.card(layer, colors[node])
            if (card := view.box(*x, *y)).contains(at):
                block = self.jobs.block_at(self._path.positions[node].start)
                return Hit(self.jobs.describe_block(block), self.jobs.block(block), card)
        return None

    def _describe_node(self, node: Node) -> list[str]:
        lines = [self._point_of(node), tr("Not on this plan's path")]
        for after, weight in self._layout.graph.edges_from(node):
            if after.part is not Part.LAYER_END:
                degrees = self.jobs.formats.temperature_change(weight / 1000)
                step = tr("On to {point}: {degrees} more")
                lines.append(step.format(point=self._point_of(after), degrees=degrees))
        return lines

    def _point_of(self, node: Node) -> str:
        level = self._layout.graph.levels[node.color][node.rank]
        name = self.jobs.group_name(self._groups[node.color])
        return f"{self.jobs.formats.temperature(level / 1000)} · {name}"


def _middle(card: Span, seen: Span) -> list[float]:
    """Of the visible part of a card's side, if there is one."""
    low, high = max(seen.low, card.low), min(seen.high, card.high)
    return [(low + high) / 2] * (low < high)
