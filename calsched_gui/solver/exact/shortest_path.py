"""The paper's method: build its layered graph on networkx, and run Dijkstra's algorithm."""

import gc
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from itertools import groupby, product
from typing import TYPE_CHECKING

from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.solver.exact.layered_graph import BLACK, SOURCE, WHITE, Node, PaperGraph, Part
from calsched_gui.solver.exact.memory import installed_bytes
from calsched_gui.solver.exact.point_problem import Order, PointProblem
from calsched_gui.solver.run_control import RunControl

if TYPE_CHECKING:
    import networkx as nx

_BYTES_PER_NODE = 1600
_MOST_BYTES = 2.5e9
_NODES_PER_TICK = 256
_SLOW_TO_COLLECT = 100_000
_NEVER = 2**30


def fits(problem: PointProblem, limit: int) -> bool:
    paper = _paper_graph(problem, limit)
    return _node_count(paper) * _BYTES_PER_NODE <= min(_MOST_BYTES, installed_bytes() / 2)


def check_fits(problem: PointProblem, limit: int) -> None:
    if problem.color_count > 2:
        message = tr(
            "The layered graph handles two colors, and this list has {count}. "
            "Choose the automatic method, or put the colors into two groups."
        )
        raise InputError(message.format(count=problem.color_count))
    if not fits(problem, limit):
        message = tr(
            "The layered graph would need about {gigabytes} GB of memory for this list, which is "
            "too large. Choose the automatic method, or allow fewer color changes."
        )
        needed = _node_count(_paper_graph(problem, limit)) * _BYTES_PER_NODE
        raise InputError(message.format(gigabytes=max(1, round(needed / 1e9))))


def shortest_orders(problem: PointProblem, limit: int, control: RunControl) -> Iterator[Order]:
    """The best order of the paper's shape for each first color and number of blocks."""
    import networkx as nx

    paper = _paper_graph(problem, limit)
    nodes, seen = _node_count(paper), 0

    def count_work() -> None:
        nonlocal seen
        seen += 1
        if seen % _NODES_PER_TICK == 0:
            control.check(seen / (3 * nodes))  # Each node is built once and has two edges.

    def weight(tail: Node, head: Node, edge: dict[str, int]) -> int:
        count_work()
        return edge["weight"]

    with _large_graph(nodes) as graph:
        _build(graph, paper, count_work)
        distances = nx.single_source_dijkstra_path_length(graph, SOURCE, weight=weight)
        whites, blacks = map(len, paper.levels)
        for layer, color in product(range(limit), (WHITE, BLACK)):
            if (last := Node(Part.EXIT, layer, color, whites, blacks)) in distances:
                control.check()
                yield _order_of(problem, _path_to(last, graph, distances))


def _is_mirrored(problem: PointProblem) -> bool:
    """Paths warm up. Where cooling is faster and the start is free, they are read backwards."""
    return True not in problem.courses


def _points_by_color(problem: PointProblem) -> list[list[int]]:
    return [[at for at, own in enumerate(problem.colors) if own == color] for color in (0, 1)]


def _paper_graph(problem: PointProblem, limit: int) -> PaperGraph:
    white, black = (tuple(problem.levels[at] for at in own) for own in _points_by_color(problem))
    up, down = (problem.up, problem.down)[:: -1 if _is_mirrored(problem) else 1]
    return PaperGraph((white, black), limit - 1, problem.start_level, up, down)


def _node_count(paper: PaperGraph) -> int:
    cards = (paper.card_ranges(*card) for card in product(range(1, paper.layers + 1), (0, 1)))
    lines = (paper.layers + 2) * sum(map(len, paper.levels))
    return sum(len(rows) * len(columns) for rows, columns in cards) + lines


def _build(graph: "nx.DiGraph[Node]", paper: PaperGraph, count_work: Callable[[], None]) -> None:
    waiting = [SOURCE]
    while waiting:
        count_work()
        tail = waiting.pop()
        for head, weight in paper.edges_from(tail):
            if head not in graph:
                waiting.append(head)
            graph.add_edge(tail, head, weight=weight)


@contextmanager
def _large_graph(nodes: int) -> Iterator["nx.DiGraph[Node]"]:
    """An empty graph that may grow to `nodes` without ever holding up Stop and the window.

    A full garbage collection would take seconds while it lives, and so would freeing it at once.
    """
    import networkx as nx

    graph: nx.DiGraph[Node] = nx.DiGraph()
    if nodes < _SLOW_TO_COLLECT:
        yield graph
        return
    thresholds = gc.get_threshold()
    gc.set_threshold(*thresholds[:2], _NEVER)

    def dismantle() -> None:
        graph.remove_nodes_from(list(graph))
        if thresholds[2] != _NEVER:  # Else an earlier graph is still there, and will do this.
            gc.set_threshold(*thresholds)

    try:
        yield graph
    finally:
        threading.Thread(target=dismantle, daemon=True).start()


def _path_to(last: Node, graph: "nx.DiGraph[Node]", distances: Mapping[Node, float]) -> list[Node]:
    """A shortest path from s, without s."""
    path = [last]
    while path[-1] != SOURCE:
        edges = graph.pred[path[-1]].items()
        path.append(min(edges, key=lambda edge: distances[edge[0]] + edge[1]["weight"])[0])
    return path[-2::-1]


def _order_of(problem: PointProblem, path: list[Node]) -> Order:
    """The points along a path, with its first and last block turned the better way."""
    points = _points_by_color(problem)
    first, *inner, last = (
        [points[color][node.rank] for node in nodes]
        for color, nodes in groupby(path, key=lambda node: node.color)
    )
    middle = [point for block in inner for point in block]
    way = -1 if _is_mirrored(problem) else 1
    orders = ((*first[::a], *middle, *last[::b])[::way] for a, b in product((1, -1), repeat=2))
    return min(orders, key=problem.cost)
