"""The layered graph of Leib, Heller and Kühn, described without building it.

The graph solver and the picture of the graph both take their edges from `PaperGraph`.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from itertools import groupby, pairwise
from typing import NamedTuple

from calsched_gui.model.job import thousandths
from calsched_gui.model.schedule import Schedule

WHITE, BLACK = 0, 1


class Part(IntEnum):
    SOURCE = 0
    """s"""
    ENTRY = 1
    """The first block: a line of nodes for each color, in layer 0."""
    CARD = 2
    """An inner block: a grid of nodes for each color, in each layer from 1."""
    EXIT = 3
    """The last block: a line of nodes for each color, in the layer of the block before it."""
    LAYER_END = 4
    """t_l, reached with l + 1 color changes."""
    TARGET = 5
    """t"""


class Node(NamedTuple):
    """The `i` coolest white and `j` coolest black points are done, the last of them in `color`."""

    part: Part
    layer: int = 0
    color: int = WHITE
    i: int = 0
    j: int = 0

    @property
    def rank(self) -> int:
        """Which point of its color the node stands for, counted from 0 by rising temperature."""
        return (self.j if self.color == BLACK else self.i) - 1


SOURCE = Node(Part.SOURCE)
TARGET = Node(Part.TARGET)


@dataclass(frozen=True)
class PaperGraph:
    """Weights are in the unit of `levels`. The last three fields go beyond the paper."""

    levels: tuple[tuple[int, ...], tuple[int, ...]]
    """The rising temperatures of the white and of the black points."""
    layers: int
    """Layers of cards: one less than the limit of color changes. Layer 0 has an exit graph too,
    for schedules with one color change."""
    start_level: int | None = None
    up: int = 1
    down: int = 1

    def card_ranges(self, layer: int, color: int) -> tuple[range, range]:
        """The values of i and of j at which s reaches a card. Earlier blocks use up the others."""
        own = range(layer // 2 + 1, len(self.levels[color]) + 1)
        other = range((layer + 1) // 2, len(self.levels[1 - color]))
        return (own, other) if color == WHITE else (other, own)

    def edges_from(self, node: Node) -> Iterator[tuple[Node, int]]:
        """Each successor of `node`, with the weight of the edge to it."""
        part = node.part
        if part is Part.SOURCE:
            yield Node(Part.ENTRY, 0, WHITE, 1, 0), 0
            yield Node(Part.ENTRY, 0, BLACK, 0, 1), 0
        elif part is Part.LAYER_END:
            yield TARGET, 0
        elif part is not Part.TARGET:
            yield from self._edges_from_point(node)

    def _edges_from_point(self, node: Node) -> Iterator[tuple[Node, int]]:
        part, layer, color, i, j = node
        own, other = self.levels[color], self.levels[1 - color]
        done, other_done = (i, j) if color == WHITE else (j, i)
        if done < len(own):
            # An outer block may run either way; the edge that leaves or enters it pays the rest.
            rate = self.up if part is Part.CARD else min(self.up, self.down)
            along = Node(part, layer, color, i + 1 - color, j + color)
            yield along, rate * (own[done] - own[done - 1])
        elif part is Part.EXIT:
            yield Node(Part.LAYER_END, layer), 0
        if other_done == len(other):
            return
        across = (1 - color, i + color, j + 1 - color)
        nearest = other[other_done]
        if done == len(own):
            yield Node(Part.EXIT, layer, *across), self._enter_exit(node, nearest, other[-1])
        elif layer < self.layers:
            yield Node(Part.CARD, layer + 1, *across), self._leave(node, nearest)

    def _leave(self, node: Node, level: int) -> int:
        """The step from the block that ends at `node` to `level`."""
        own = self.levels[node.color]
        high = own[node.rank]
        if node.part is Part.CARD:
            return self._step(high, level)
        start = self.start_level
        return min(
            (0 if start is None else self._step(start, first))
            + self._turn(first, last)
            + self._step(last, level)
            for first, last in ((own[0], high), (high, own[0]))
        )

    def _enter_exit(self, node: Node, low: int, high: int) -> int:
        return min(
            self._leave(node, first) + self._turn(first, last)
            for first, last in ((low, high), (high, low))
        )

    def _turn(self, first: int, last: int) -> int:
        """What an outer block costs in this direction beyond the cheaper one."""
        return self._step(first, last) - min(self.up, self.down) * abs(last - first)

    def _step(self, before: int, after: int) -> int:
        return self.up * (after - before) if after >= before else self.down * (before - after)


@dataclass(frozen=True)
class PaperPath:
    """A schedule as a path from s to t."""

    graph: PaperGraph
    """The smallest graph that holds the path, with levels in thousandths of a degree."""
    colors: tuple[str, str]
    """A color of the white and one of the black jobs, as the planner wrote them."""
    nodes: tuple[Node, ...]
    positions: tuple[range, ...]
    """For each node, where its point's jobs stand in the schedule; empty for s, t_l and t.
    The path always rises through a block, so these fall in an outer block that cools."""
    weights: tuple[float, ...]
    """For each edge, the degrees that the schedule pays; their sum is its temperature change.
    The edge from s carries the step from the machine's start temperature."""


class _Visit(NamedTuple):
    level: int
    positions: range


def paper_path(schedule: Schedule, white: str | None = None) -> PaperPath | None:
    """The path of a two-color schedule, or None if it does not have the paper's shape.

    `white` is the color to put on the white cards; by default that of the first job.
    """
    jobs, group_of = schedule.jobs, schedule.line.machine.group_of
    spans = schedule.blocks
    names = [jobs[span.start].color for span in spans]
    if len({group_of(name) for name in names}) != 2:
        return None
    first_color = BLACK if white is not None and group_of(white) == group_of(names[1]) else WHITE
    blocks = [_visits(schedule, span) for span in spans]
    rising = list(blocks)
    for outer in (0, -1):
        if blocks[outer][0].level > blocks[outer][-1].level:
            rising[outer] = blocks[outer][::-1]
    whites, blacks = (
        tuple(visit.level for block in rising[offset::2] for visit in block)
        for offset in (first_color, 1 - first_color)
    )
    if any(low >= high for levels in (whites, blacks) for low, high in pairwise(levels)):
        return None
    nowhere = range(0)
    return PaperPath(
        PaperGraph((whites, blacks), len(blocks) - 2),
        (names[first_color], names[1 - first_color]),
        tuple(_nodes([len(block) for block in blocks], first_color)),
        (nowhere, *(visit.positions for block in rising for visit in block), nowhere, nowhere),
        (*_weights(schedule, spans, rising), 0.0, 0.0),
    )


def _visits(schedule: Schedule, block: range) -> list[_Visit]:
    visits, start = [], block.start
    for level, run in groupby(thousandths(schedule.jobs[at].temperature) for at in block):
        stop = start + sum(1 for _ in run)
        visits.append(_Visit(level, range(start, stop)))
        start = stop
    return visits


def _nodes(sizes: list[int], first_color: int) -> Iterator[Node]:
    yield SOURCE
    done, last = [0, 0], len(sizes) - 1
    for number, size in enumerate(sizes):
        color = (first_color + number) % 2
        part = Part.ENTRY if number == 0 else Part.EXIT if number == last else Part.CARD
        for _ in range(size):
            done[color] += 1
            yield Node(part, min(number, last - 1), color, done[WHITE], done[BLACK])
    yield Node(Part.LAYER_END, last - 1)
    yield TARGET


def _weights(schedule: Schedule, spans: list[range], blocks: list[list[_Visit]]) -> Iterator[float]:
    for span, block in zip(spans, blocks, strict=True):
        yield abs(schedule.temperature_steps[span.start])
        yield from ((high.level - low.level) / 1000 for low, high in pairwise(block))
