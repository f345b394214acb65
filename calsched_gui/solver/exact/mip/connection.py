"""Rows which say that a schedule is one piece.

Join start and finish through an outside node, and the schedule is a round trip. It crosses the
border of any set that holds a point at least twice.
"""

import heapq
from collections.abc import Iterator

import numpy as np

from calsched_gui.solver.arrays import Floats
from calsched_gui.solver.exact.mip.program import Constraint, Model, row

_VIOLATION = 0.02
_NOTHING = 1e-6


def connection_rows(model: Model, values: Floats, most: int) -> list[Constraint]:
    """Violated rows. For whole values it finds one if there is any."""
    sets = sorted(_loose_sets(model, values), key=len)
    return [_row(model, members) for members in sets[:most]]


def _loose_sets(model: Model, values: Floats) -> Iterator[list[int]]:
    """Merges the most tightly joined sets in turn, and yields those with too thin a border.

    Nodes are the points and then the spots.
    """
    size = model.problem.size
    joins, border = _support(model, values)
    members = [[node] for node in range(len(joins))]
    has_point = [node < size for node in range(len(joins))]
    heap = [(-weight, a, b) for a, near in enumerate(joins) for b, weight in near.items() if a < b]
    heapq.heapify(heap)
    while heap:
        weight, a, b = heapq.heappop(heap)
        if joins[a].get(b) != -weight:
            continue
        if len(joins[a]) < len(joins[b]):
            a, b = b, a
        del joins[a][b], joins[b][a]
        for other, share in joins[b].items():
            del joins[other][b]
            joins[a][other] = joins[other][a] = total = joins[a].get(other, 0) + share
            heapq.heappush(heap, (-total, a, other))
        joins[b] = {}
        if len(members[a]) < len(members[b]):
            members[a], members[b] = members[b], members[a]
        members[a] += members[b]
        border[a] += border[b] + 2 * weight
        has_point[a] |= has_point[b]
        if has_point[a] and border[a] < 2 - _VIOLATION:
            yield list(members[a])


def _support(model: Model, values: Floats) -> tuple[list[dict[int, float]], list[float]]:
    """Each node's neighbors with the strands to them, and all the strands that it has."""
    size = model.problem.size
    kept = values[model.kept]
    outside = values[model.terminal].sum(axis=(0, 1))
    to_spot = 2 - outside - np.bincount(model.link_points.ravel(), kept.repeat(2), size)
    spots = size + np.arange(model.spots)
    tails = np.concatenate([model.link_points[:, 0], np.arange(size), spots[:-1]])
    heads = np.concatenate([model.link_points[:, 1], size + model.spot_of, spots[1:]])
    weights = np.concatenate([kept, to_spot, values[model.single] + 2 * values[model.double]])
    used = weights > _NOTHING
    joins: list[dict[int, float]] = [{} for _ in range(size + model.spots)]
    border: list[float] = outside.tolist() + [0.0] * model.spots
    for a, b, weight in zip(
        *(part[used].tolist() for part in (tails, heads, weights)), strict=True
    ):
        joins[a][b] = joins[b][a] = weight
        border[a] += weight
        border[b] += weight
    return joins, border


def _row(model: Model, members: list[int]) -> Constraint:
    size = model.problem.size
    inside = np.zeros(size + model.spots, dtype=bool)
    inside[members] = True
    points, spots = inside[:size], inside[size:]
    terms = [(column, 1) for column in model.kept[np.diff(points[model.link_points]).ravel()]]
    for gap in np.flatnonzero(np.diff(spots)):
        terms += [(model.single[gap], 1), (model.double[gap], 2)]
    parted = np.flatnonzero(points != spots[model.spot_of])
    terms += [(column, -1) for point in parted for column in model.point_columns[point]]
    # The terminals of the set's points: those of whole spots by their sums, to keep the row short.
    for point in parted:
        sign = 1 if points[point] else -1
        terms += [(column, sign) for column in model.terminal[:, :, point].ravel()]
    for spot in np.flatnonzero(np.diff(spots, append=False)):
        sign = 1 if spots[spot] else -1
        terms += [(column, sign) for column in model.passed[:, :, spot].ravel()]
    return row(terms, 2 - 2 * len(parted))
