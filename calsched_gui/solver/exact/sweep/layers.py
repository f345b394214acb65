"""One pass over the points by rising temperature, and the walk back through it."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import as_strided
from numpy.typing import NDArray

from calsched_gui.solver.exact.block_order import blocks_of, order_between
from calsched_gui.solver.exact.ledger import Figures
from calsched_gui.solver.exact.point_problem import Order
from calsched_gui.solver.exact.sweep.shape import SweepShape
from calsched_gui.solver.exact.sweep.transitions import BEGIN, DONE, Transitions

Layer = NDArray[Any]
"""A row for each state; after the margin, a column for each count of blocks from 0.
A start in another color than the machine's counts as one more block."""

_MARGIN = 2
"""Unreachable columns on the left, as many as a move can shift a row."""
_GROWTH = 8


class Pass:
    """The best partial schedules on one course. Read-only once it has run."""

    def __init__(self, shape: SweepShape, moves: Transitions, warming: bool) -> None:
        self._shape, self._moves, self._warming = shape, moves, warming
        problem = self._problem = shape.problem
        up, down = problem.up * shape.scale, problem.down * shape.scale
        self._never = 2 * shape.ceiling + 1
        self._type = np.dtype(shape.cell_type)
        self._kept: dict[int, Layer] = {}
        self._stride = 1

        rows, start = moves.state_of_row, 1 if warming else 2
        terminals = moves.terminals[rows]
        # Between the terminals one strand runs the way of the course; the others go there and back.
        self._per_level = moves.pairs[rows].astype(self._type) * (up + down)
        self._per_level[terminals == 1] += up if warming else down
        if shape.scale > 1:
            # The remainder counts the levels above the finish or, with no start level, those
            # that do not lie between the terminals.
            is_counted = terminals != 1 if problem.start_level is None else terminals >= 3 - start
            self._per_level[is_counted] += 1
        self._start_costs = [problem.start_cost(at) * shape.scale for at in range(problem.size)]
        self._awaits_start = (terminals < start).astype(self._type)
        self._open_rows = np.flatnonzero(moves.is_open[rows])
        self._shifts = (moves.opens, moves.opens + (moves.places == start))
        self._row_of = np.argsort(rows)
        self._later_rounds = list(pairwise(at - len(rows) for at in moves.rounds[1:]))
        # A layer shows the states as seen from the lane of its point, so that one table serves all.
        self._sources = [self._row_of[turned[moves.sources]] for turned in moves.turned]

    def run(self, limit: int, tick: Callable[[float], None]) -> list[Figures]:
        """The best figures for each number of color changes up to `limit` that has any."""
        size = self._problem.size
        self._stride = self._shape.stride(limit)
        layer = np.full((len(self._row_of), _MARGIN + 1), self._never, self._type)
        layer[self._row_of[BEGIN], _MARGIN] = self._start_costs[0]
        for point in range(size):
            tick(point / size)
            if point % self._stride == 0:
                self._kept[point] = layer
            if layer.shape[1] < _MARGIN + min(point + 3, limit + 2):
                layer = self._columns(layer, 0, min(point + 2 + _GROWTH, limit + 2))
            layer = self._advance(layer, point)
        cells = layer[self._row_of[DONE], _MARGIN + 1 :].tolist()
        return [
            self._figures(changes, cell)
            for changes, cell in enumerate(cells)
            if cell <= self._shape.ceiling
        ]

    def trace(self, changes: int, tick: Callable[[], None]) -> Order:
        """The order behind one of the figures that `run` gave."""
        moves, problem = self._moves, self._problem
        row, count = int(self._row_of[DONE]), changes + 1
        goes_on = [False] * problem.size
        terminals = {}
        for first in reversed(self._kept):
            layers, lowest = self._replay(first, count, tick)
            for point, layer in reversed(list(enumerate(layers, first))):
                goes_on[point] = moves.is_open[moves.state_of_row[row]]
                move, row, shift = self._best_move(layer, point, row, count - lowest)
                count -= shift
                terminals[int(moves.places[move])] = point
        blocks = blocks_of(problem, (goes_on[low] for low, _ in problem.links))
        start, finish = (1, 2) if self._warming else (2, 1)
        return order_between(problem, blocks, terminals[start], terminals[finish])

    def _figures(self, changes: int, cell: int) -> Figures:
        problem = self._problem
        if self._shape.scale == 1:
            return Figures(changes, cell, cell)
        cost, remainder = divmod(cell, self._shape.scale)
        rise = problem.levels[-1] - remainder
        if problem.start_level is not None:
            rise -= problem.start_level
        elif not self._warming:
            rise = -rise
        heating = (cost + problem.down * rise) // (problem.up + problem.down)
        return Figures(changes, cost, 2 * heating - rise)

    def _advance(self, layer: Layer, point: int) -> Layer:
        """The layer after `point` and the gap above it."""
        sources, shifts = self._moves_at(point)
        rows, width = layer.shape
        starts = sources * width - shifts
        after, rivals = _runs_at(layer, starts[:rows]), _runs_at(layer, starts[rows:])
        for begin, end in self._later_rounds:
            tail = after[begin - end :]
            np.minimum(tail, rivals[begin:end], out=tail)
        if point in self._shape.last_points:
            after[self._open_rows] = self._never
        self._cross_gap(after, point)
        for column in range(_MARGIN):
            after[:, column] = self._never
        return after

    def _cross_gap(self, layer: Layer, point: int) -> None:
        levels, start_costs = self._problem.levels, self._start_costs
        if point + 1 == len(levels) or levels[point + 1] == levels[point]:
            return
        costs = self._per_level * (levels[point + 1] - levels[point])
        # Until the start is placed, a state carries the step to a start at the next point.
        if change := start_costs[point + 1] - start_costs[point]:
            costs += self._awaits_start * change
        layer += costs.repeat(layer.shape[1]).reshape(layer.shape)  # Faster than broadcasting.

    def _moves_at(self, point: int) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        """Each move's row in the layer before `point`, and the blocks that it adds."""
        lanes = self._shape.lane_of
        turn = (lanes[point] - lanes[point - 1]) % self._shape.lanes if point else 0
        return self._sources[turn], self._shifts[self._problem.start_changes(point)]

    def _columns(self, layer: Layer, lowest: int, stop: int) -> Layer:
        """A layer for the counts from `lowest` up to `stop`."""
        part = layer[:, _MARGIN + lowest : _MARGIN + stop]
        result = np.full((len(layer), _MARGIN + stop - lowest), self._never, self._type)
        result[:, _MARGIN : _MARGIN + part.shape[1]] = part
        return result

    def _replay(self, first: int, count: int, tick: Callable[[], None]) -> tuple[list[Layer], int]:
        """The layers from one kept layer to the next, and the lowest count that they hold.

        Only a narrow band of counts can lead to `count`, which makes this cheap.
        """
        tick()
        if self._stride == 1:
            return [self._kept[first]], 0
        lowest = max(0, count - self._stride - 1)
        layers = [self._columns(self._kept[first], lowest, count + 1)]
        for point in range(first, min(first + self._stride, self._problem.size) - 1):
            tick()
            layers.append(self._advance(layers[-1], point))
        return layers, lowest

    def _best_move(self, layer: Layer, point: int, row: int, count: int) -> tuple[int, int, int]:
        """The cheapest move into a cell, its source row and its shift."""
        sources, shifts = self._moves_at(point)
        rows, width = layer.shape
        options = []
        for begin, end in pairwise(self._moves.rounds):
            if (move := end - rows + row) < begin:
                break
            source, shift = sources.item(move), shifts.item(move)
            if (column := _MARGIN + count - shift) < width:
                options.append((layer.item(source, column), move, source, shift))
        return min(options)[1:]


def _runs_at(layer: Layer, starts: NDArray[np.intp]) -> Layer:
    """A row's width of cells from each of `starts`: one lookup picks a row and shifts it."""
    width, step = layer.shape[1], layer.itemsize
    count = layer.size - width + 1
    if layer.dtype.hasobject:
        return as_strided(layer, (count, width), (step, step))[starts]
    # As opaque items the runs are copied whole, over twice as fast as rows of a strided view.
    runs: Layer = np.ndarray(count, f"V{width * step}", layer, strides=(step,))
    return runs[starts].view(layer.dtype).reshape(-1, width)
