"""Puts given blocks in their best order.

Every method decides which links to keep and where to start and finish. The rest is forced: the
other block ends pair up along the temperature axis, and the loops that this leaves are tied in
by the shortest detours.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, groupby, product

from calsched_gui.solver.exact.point_problem import Order, PointProblem

Blocks = list[list[int]]
"""Each block's points by rising temperature. Block b has the ends 2b (cool) and 2b + 1 (warm)."""


def blocks_of(problem: PointProblem, kept: Iterable[bool]) -> Blocks:
    """The blocks that the kept ones of `problem.links` form."""
    below = {high: low for (low, high), keep in zip(problem.links, kept, strict=True) if keep}
    blocks: Blocks = []
    block_of: list[list[int]] = []
    for point in range(problem.size):
        if point not in below:
            blocks.append([])
        block_of.append(block_of[below[point]] if point in below else blocks[-1])
        block_of[point].append(point)
    return blocks


def order_between(problem: PointProblem, blocks: Blocks, first: int, last: int) -> Order:
    """The best order that starts and finishes at these points, each the end of a block."""
    points = _end_points(blocks)
    finish = len(points) - 1 - points[::-1].index(last)
    return _walk(problem, blocks, points.index(first), finish)


def good_order(problem: PointProblem, blocks: Blocks, limit: int) -> Order:
    """An order within `limit`, with the start and finish that leave the least idle travel."""
    if len(blocks) == 1:
        return min(tuple(blocks[0]), tuple(blocks[0][::-1]), key=problem.cost)
    spare = limit - (len(blocks) - 1)
    orders = [
        _walk(problem, blocks, *ends)
        for warming in problem.courses
        if (ends := _promising_ends(problem, blocks, spare, warming))
    ]
    return min(orders, key=problem.cost)


def tidy(problem: PointProblem, order: Order) -> Order:
    """An order at least as good that has the paper's shape or warms up, if one is at hand."""
    shapes = list(_paper_shapes(problem, order))

    def rank(variant: Order) -> tuple[int, int, bool, bool]:
        first_change = problem.start_changes(variant[0])
        return problem.cost(variant), first_change, variant not in shapes, problem.cools(variant)

    # All have the same blocks, so their color changes differ only in the first step.
    allowed = problem.start_changes(order[0])
    variants = (*shapes, order, order[::-1])
    return min((one for one in variants if problem.start_changes(one[0]) <= allowed), key=rank)


def _paper_shapes(problem: PointProblem, order: Order) -> Iterator[Order]:
    """The same blocks with each color's rising; only the outer two may cool."""
    if problem.color_count != 2:
        return
    runs = sorted(sorted(run) for _, run in groupby(order, key=problem.colors.__getitem__))
    by_color = [[run for run in runs if problem.colors[run[0]] == color] for color in (0, 1)]
    for leading, following in (by_color, by_color[::-1]):
        if len(leading) >= len(following):
            runs[::2], runs[1::2] = leading, following
            inner = list(chain.from_iterable(runs[1:-1]))
            for first, last in product((1, -1), repeat=2):
                yield (*runs[0][::first], *inner, *runs[-1][::last])


def _end_points(blocks: Blocks) -> list[int]:
    return [point for block in blocks for point in (block[0], block[-1])]


def _promising_ends(
    problem: PointProblem, blocks: Blocks, spare: int, warming: bool
) -> tuple[int, int] | None:
    """The start and finish that cost least if loops are left out of account."""
    points = _end_points(blocks)
    along = problem.up if warming else problem.down
    # Between start and finish an odd number of strands crosses each gap, elsewhere an even one.
    odd_cost, level, cover = 0, 0, 0
    cool_ends: list[tuple[int, int]] = []
    best: tuple[int, int, int] | None = None
    for end in sorted(range(len(points)), key=points.__getitem__):
        point = points[end]
        saves_a_pair = cover % 2 == 1 or cover == 0
        rate = along - saves_a_pair * (problem.up + problem.down)
        odd_cost += rate * (problem.levels[point] - level)
        level, cover = problem.levels[point], cover + (-1 if end % 2 else 1)
        may_start = problem.start_changes(point) <= spare
        as_cool, as_warm = (problem.start_cost(point), 0)[:: 1 if warming else -1]
        for cost, other in cool_ends if warming or may_start else ():
            total = cost + odd_cost + as_warm
            if other // 2 != end // 2 and (best is None or total < best[0]):
                best = (total, other, end) if warming else (total, end, other)
        if may_start or not warming:
            # Of the three cheapest, one belongs to another block than any later end.
            cool_ends = sorted([*cool_ends, (as_cool - odd_cost, end)])[:3]
    return best and best[1:]


def _walk(problem: PointProblem, blocks: Blocks, start: int, finish: int) -> Order:
    levels = [problem.levels[point] for point in _end_points(blocks)]
    edges = [(2 * block, 2 * block + 1) for block in range(len(blocks))]
    edges += _idle_edges(levels, start, finish)
    order: list[int] = []
    for edge, tail in _euler_path(edges, len(levels), start):
        if edge < len(blocks):
            order += blocks[edge][:: -1 if tail % 2 else 1]
    return tuple(order)


def _idle_edges(levels: list[int], start: int, finish: int) -> list[tuple[int, int]]:
    ends = sorted(set(range(len(levels))) - {start, finish}, key=lambda end: (levels[end], end))
    leader = list(range(len(levels) // 2))

    def find(block: int) -> int:
        while leader[block] != block:
            leader[block] = leader[leader[block]]
            block = leader[block]
        return block

    def unite(low: int, high: int) -> bool:
        one, other = find(low // 2), find(high // 2)
        leader[one] = other
        return one != other

    edges = list(zip(ends[::2], ends[1::2], strict=True))
    for edge in edges:
        unite(*edge)
    detours = zip(ends[1::2], ends[2::2], strict=False)
    for edge in sorted(detours, key=lambda pair: levels[pair[1]] - levels[pair[0]]):
        if unite(*edge):
            edges += [edge, edge]
    return edges


def _euler_path(edges: Sequence[tuple[int, int]], nodes: int, start: int) -> list[tuple[int, int]]:
    """Every edge once (Hierholzer), each with the node that it is entered from."""
    waiting: list[list[int]] = [[] for _ in range(nodes)]
    for edge, pair in enumerate(edges):
        for node in pair:
            waiting[node].append(edge)
    used = [False] * len(edges)
    trail: list[tuple[int, int]] = []
    path = []
    node = start
    while waiting[node] or trail:
        if not waiting[node]:
            path.append(trail.pop())
            node = path[-1][1]
        elif not used[edge := waiting[node].pop()]:
            used[edge] = True
            trail.append((edge, node))
            node = sum(edges[edge]) - node
    return path[::-1]
