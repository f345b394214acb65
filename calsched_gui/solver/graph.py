"""The paper's method: build its layered graph on networkx, and run Dijkstra's algorithm."""

import threading
from collections.abc import Callable, Iterator
from itertools import groupby, product
from typing import TYPE_CHECKING

from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.solver.budget import Budget
from calsched_gui.solver.memory import installed_bytes
from calsched_gui.solver.paper_path import BLACK, SOURCE, WHITE, Node, PaperGraph, Part
from calsched_gui.solver.problem import Order, Problem

if TYPE_CHECKING:
    import networkx as nx

_BYTES_PER_NODE = 1600
_MOST_BYTES = 2.5e9
_NODES_PER_TICK = 256
_SLOW_TO_FREE = 100_000


def fits(problem: Problem, limit: int) -> bool:
    paper = _paper_graph(problem, limit)
    return _node_count(paper) * _BYTES_PER_NODE <= min(_MOST_BYTES, installed_bytes() / 2)


def check_fits(problem: Problem, limit: int) -> None:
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


def shortest_orders(problem: Problem, limit: int, budget: Budget) -> Iterator[Order]:
    """The best order of the paper's shape for each first color and number of blocks."""
    import networkx as nx

    paper = _paper_graph(problem, limit)
    graph: nx.DiGraph[Node] = nx.DiGraph()
    nodes, seen = _node_count(paper), 0

    def count_work() -> None:
        nonlocal seen
        seen += 1
        if seen % _NODES_PER_TICK == 0:
            budget.tick(seen / (3 * nodes))  # Each node is built once and has two edges.

    def weight(tail: Node, head: Node, edge: dict[str, int]) -> int:
        count_work()
        return edge["weight"]

    try:
        _build(graph, paper, count_work)
        before, _ = nx.dijkstra_predecessor_and_distance(graph, SOURCE, weight=weight)
    finally:
        _discard(graph)
    whites, blacks = map(len, paper.levels)
    for layer, color in product(range(limit), (WHITE, BLACK)):
        path = [Node(Part.EXIT, layer, color, whites, blacks)]
        if path[0] in before:
            budget.tick()
            while (node := before[path[-1]][0]) != SOURCE:
                path.append(node)
            yield _order_of(problem, path[::-1])


def _is_mirrored(problem: Problem) -> bool:
    """Paths warm up. Where cooling is faster and the start is free, they are read backwards."""
    return True not in problem.courses


def _points_by_color(problem: Problem) -> list[list[int]]:
    return [[at for at, own in enumerate(problem.colors) if own == color] for color in (0, 1)]


def _paper_graph(problem: Problem, limit: int) -> PaperGraph:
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


def _discard(graph: "nx.DiGraph[Node]") -> None:
    """Freeing a large graph in one go would hold up Stop and the window for seconds."""
    if len(graph) > _SLOW_TO_FREE:
        threading.Thread(target=lambda: graph.remove_nodes_from(list(graph)), daemon=True).start()


def _order_of(problem: Problem, path: list[Node]) -> Order:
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
