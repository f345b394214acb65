"""The paper's layered graph, with the plan as a path through it."""

import math
from itertools import chain

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF, QSizeF

from calsched_gui.gui.plots.drawing import Hit, LegendEntry
from calsched_gui.gui.plots.frame import Floats, Frame, Indices, Span, nearest
from calsched_gui.gui.plots.graph_ground import SPECKS_FROM, node_pitch, paint_graph
from calsched_gui.gui.plots.graph_layout import GraphLayout
from calsched_gui.gui.plots.graph_path import GraphPath
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.job_drawing import JobDrawing
from calsched_gui.gui.plots.marks import Shape
from calsched_gui.gui.plots.plot_colors import Theme, ink_on
from calsched_gui.gui.plots.surface import SOLID, Surface, one_line
from calsched_gui.gui.plots.ticks import Ticks, round_step
from calsched_gui.model.language import tr
from calsched_gui.solver.exact.layered_graph import WHITE, Node, Part

_POINTS = slice(1, -2)
"""The nodes of a path that stand for jobs: all but s, t_l and t."""
_USUAL_SIZE = QSizeF(600, 230)
_WIDEST_PITCH = 70
_LABELED_FROM = 30
"""Pixels that an edge needs to carry its weight."""


class GraphDrawing(JobDrawing):
    zooms_y = True
    has_y_grid = False

    def __init__(self, jobs: JobData, found: GraphPath) -> None:
        super().__init__(jobs)
        self._path, self._groups = found.path, found.groups
        self._fills = [jobs.fills[group] for group in found.groups]
        self._layout = layout = GraphLayout(found.path.graph)
        self._nodes = np.fromiter(chain(*found.path.nodes), np.intp).reshape(-1, len(Node._fields))
        self._x, self._y = layout.places(self._nodes)
        firsts = np.array([positions.start for positions in found.path.positions[_POINTS]])
        self._nodes_in_run_order = np.argsort(firsts) + _POINTS.start
        self._firsts = np.sort(firsts)
        color = self._nodes[:, 2]
        self._jumps = np.flatnonzero((color[:-1] != color[1:])[1:-2]) + 1
        """The edges that are color changes."""
        self.caption = (
            tr("Every way between s and t is a plan. Yours cools, so it runs from t back to s.")
            if found.is_backward
            else tr("Every way from s to t is a plan. Each arrow is a color change.")
        )
        self._is_backward = found.is_backward
        self.x_title = tr("Zoom in for all dots. Point at a dot or a line for its degrees.")
        self.x_span = layout.x_span
        widest = layout.x_pitch * _USUAL_SIZE.width() * self._squeeze(_USUAL_SIZE) / _WIDEST_PITCH
        self.narrowest = min(widest, self.x_span.size / 2)

    def margins(self, line_height: float) -> QMarginsF:
        return QMarginsF(16, 8, 16, 8)

    def y_size_for(self, x_size: float, pixels: QSizeF) -> float:
        """Narrow cards first only widen, until their nodes stand in squares."""
        x_pitch = self._layout.x_pitch * pixels.width() / x_size
        return self._layout.y_pitch * pixels.height() / (x_pitch * self._squeeze(pixels))

    def x_ticks(self, span: Span, lines: float) -> Ticks:
        every = round(round_step(max(1.0, span.size * 4.2 / lines)))
        layers, ticks = self._layout.layers_in(span), []
        for layer in layers[-layers.start % every :: every]:
            card = self._layout.card(layer, WHITE)[0]
            left, right = max(span.low, card.low), min(span.high, card.high)
            name = tr("Layer {number}").format(number=layer) if layer else tr("Entry")
            ticks += [((left + right) / 2, name)] * (left < right)
        return ticks

    def y_ticks(self, span: Span, lines: float) -> Ticks:
        ticks = []
        for color, group in enumerate(self._groups):
            card = self._layout.card(0, color)[1]
            low, high = max(span.low, card.low), min(span.high, card.high)
            ticks += [((low + high) / 2, one_line(self.jobs.group_name(group), 14))] * (low < high)
        return ticks

    def legend(self, theme: Theme) -> list[LegendEntry]:
        return [
            LegendEntry(tr("This plan"), SOLID, edge=theme.accent),
            LegendEntry(tr("Card: an inner block"), Shape.SQUARE, radius=6),
            LegendEntry(tr("Strip: the first or last block"), Shape.STRIP, radius=6),
        ]

    def pixel_of(self, frame: Frame, position: int) -> QPointF:
        node = self._nodes_in_run_order[np.searchsorted(self._firsts, position, "right") - 1]
        return frame.point(self._x[node], self._y[node])

    def paint_ground(self, surface: Surface) -> None:
        paint_graph(surface, self._layout, self._fills)

    def paint(self, surface: Surface) -> None:
        frame, theme = surface.frame, surface.theme
        px, py = frame.px(self._x), frame.py(self._y)
        roomy = frame.x_scale >= 14
        turns = np.unique([0, 1, *self._jumps, *(self._jumps + 1), *range(len(px) - 3, len(px))])
        ends = px[turns[:-1]], py[turns[:-1]], px[turns[1:]], py[turns[1:]]
        surface.segments(ends, theme.accent, 2.2 if roomy else 1)
        self._paint_nodes(surface, px, py, turns)
        if roomy:
            tails, heads = self._jumps + self._is_backward, self._jumps + (not self._is_backward)
            self._paint_arrows(surface, (px[tails], py[tails], px[heads], py[heads]))
            self._paint_weights(surface, px, py)
        for node, name in ((0, "s"), (-1, "t")):
            at = QPointF(px[node], py[node])
            surface.mark(at, Shape.DOT, surface.metrics.height() * 0.7, theme.accent, theme.accent)
            surface.write(QRectF(at, at).adjusted(-9, -10, 9, 9), name, ink_on(theme.accent))
        picked = self._nodes_in_run_order[np.logical_or.reduceat(self.selected, self._firsts)]
        surface.rings(px[picked], py[picked], 7)

    def hit(self, frame: Frame, at: QPointF) -> Hit | None:
        px, py = frame.px(self._x), frame.py(self._y)
        if (node := nearest(px, py, at, 7)) is not None:
            positions, spot = self._path.positions[node], QPointF(px[node], py[node])
            if positions:
                return Hit(self.jobs.describe_jobs(positions), positions, spot)
            total = self.jobs.formats.temperature_change(self.jobs.schedule.temperature_change)
            lines = [tr("This plan"), tr("Temperature change: {degrees}").format(degrees=total)]
            return Hit(lines, outline=spot)
        return (
            self._hit_edge(px, py, at)
            or self._hit_other_node(frame, at)
            or self._hit_card(frame, at)
        )

    def _squeeze(self, pixels: QSizeF) -> float:
        """How much closer the rows stand than the columns in the whole picture; at most 1."""
        x_pitch = self._layout.x_pitch * pixels.width() / self.x_span.size
        return min(1.0, self._layout.y_pitch * pixels.height() / x_pitch)

    def _paint_nodes(self, surface: Surface, px: Floats, py: Floats, turns: Indices) -> None:
        """All nodes of the path where they have room, else those that begin or end a block."""
        pitch = node_pitch(self._layout, surface.frame)
        if pitch < SPECKS_FROM and surface.frame.x_scale < 14:
            return
        nodes = np.arange(len(px))[_POINTS] if pitch >= SPECKS_FROM else turns[1:-2]
        radius = min(5.0, max(3.0, pitch / 2.5))
        colors, accent = self._nodes[nodes, 2], surface.theme.accent
        surface.marks(px[nodes], py[nodes], self._fills, colors, radius=radius, edge=accent)

    def _paint_arrows(self, surface: Surface, ends: tuple[Floats, Floats, Floats, Floats]) -> None:
        x0, y0, x1, y1 = ends
        seen = surface.frame.shows(x1, y1) & (np.hypot(x1 - x0, y1 - y0) > 8)
        surface.arrowheads((x0[seen], y0[seen], x1[seen], y1[seen]), surface.theme.accent, 4, 1.3)

    def _paint_weights(self, surface: Surface, px: Floats, py: Floats) -> None:
        x, y = (px[:-1] + px[1:]) / 2, (py[:-1] + py[1:]) / 2
        labeled = np.hypot(np.diff(px), np.diff(py)) >= _LABELED_FROM
        labeled[self._jumps] &= surface.frame.x_scale >= 55
        labeled[0] &= self._path.weights[0] > 0
        labeled[-2:] = False
        formats = self.jobs.formats
        for edge in np.flatnonzero(labeled & surface.frame.shows(x, y, margin=-8)).tolist():
            degrees = formats.number(self._path.weights[edge] * formats.unit.degrees_per_celsius)
            surface.tag(QPointF(x[edge], y[edge]), f"{degrees}°", surface.theme.accent)

    def _hit_edge(self, px: Floats, py: Floats, at: QPointF) -> Hit | None:
        dx, dy = np.diff(px), np.diff(py)
        share = ((at.x() - px[:-1]) * dx + (at.y() - py[:-1]) * dy) / (dx**2 + dy**2)
        share = np.clip(share, 0, 1)
        edge = nearest(px[:-1] + share * dx, py[:-1] + share * dy, at, 5)
        if edge is None:
            return None
        before, after = self._path.positions[edge : edge + 2]
        degrees = self.jobs.formats.temperature_change(self._path.weights[edge])
        lines = [tr("Temperature change: {degrees}").format(degrees=degrees)]
        if edge in self._jumps:
            block = max(self.jobs.block_at(before.start), self.jobs.block_at(after.start))
            lines += self.jobs.describe_step(self.jobs.block(block).start)
        elif before and after:
            lines += self.jobs.describe_block(self.jobs.block_at(before.start))
        return Hit(lines)

    def _hit_other_node(self, frame: Frame, at: QPointF) -> Hit | None:
        layout, across = self._layout, frame.x_at(at.x())
        if node_pitch(layout, frame) < SPECKS_FROM:
            return None
        for layer in layout.layers_in(Span(across, across)):
            for patch in layout.patches(layer):
                x, y = layout.grid(patch)
                column = int(np.abs(frame.px(x) - at.x()).argmin())
                row = int(np.abs(frame.py(y) - at.y()).argmin())
                spot = frame.point(x[column], y[row])
                if (spot - at).manhattanLength() <= 9:
                    node = Node(patch.part, layer, patch.color, patch.i[row], patch.j[column])
                    return Hit(self._describe_node(node), outline=spot)
        return None

    def _hit_card(self, frame: Frame, at: QPointF) -> Hit | None:
        """A card that the path crosses stands for its block."""
        layer = math.floor(frame.x_at(at.x()))
        part, layers, colors, _, _ = self._nodes.T
        for node in np.flatnonzero((part == Part.CARD) & (layers == layer))[:1]:
            x, y = self._layout.card(layer, colors[node])
            card = QRectF(frame.point(x.low, y.high), frame.point(x.high, y.low))
            if card.contains(at):
                block = self.jobs.block_at(self._path.positions[node].start)
                return Hit(self.jobs.describe_block(block), self.jobs.block(block), card)
        return None

    def _describe_node(self, node: Node) -> list[str]:
        lines = [self._point_of(node), tr("Not on the way of this plan")]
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
