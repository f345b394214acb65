"""What moves would do to a tour, in constant time per move.

The tour is laid out forward and then backward, so that a flipped piece is a range like any other.
Sums along that layout give cost and color changes exactly, and a lower bound on lateness.
"""

from functools import cached_property, lru_cache
from typing import NamedTuple, Self

import numpy as np

from calsched_gui.solver.arrays import Floats, Ints
from calsched_gui.solver.search.due_dates import DueDates
from calsched_gui.solver.search.moves import Moves
from calsched_gui.solver.search.problem import Problem


class Joints(NamedTuple):
    """The new changeovers of moves: a column per move, in run order, as places in the layout."""

    leaves: Ints
    enters: Ints
    costs: Floats

    def pick(self, moves: Ints) -> Self:
        return type(self)(
            self.leaves.take(moves, 1), self.enters.take(moves, 1), self.costs.take(moves, 1)
        )


class Forecast:
    def __init__(self, problem: Problem, tour: Ints) -> None:
        self._changeovers = problem.changeovers
        self._dates = problem.dates
        self._layout = layout = np.concatenate((tour, tour[::-1]))
        self._steps = np.concatenate(([0.0], self._changeovers.cost(layout[:-1], layout[1:])))
        self._cost_so_far = self._steps.cumsum()

    def joints(self, moves: Moves) -> Joints:
        cuts, flips = moves.cuts, moves.flips[::-1]
        firsts, lasts = cuts[-2::-1], cuts[:0:-1] - 1
        mirror = (len(self._layout) - 1 - firsts - lasts) * flips
        leaves = np.concatenate((cuts[:1] - 1, lasts + mirror))
        enters = np.concatenate((firsts + mirror, cuts[-1:]))
        costs = self._changeovers.cost(self._layout.take(leaves), self._layout.take(enters))
        return Joints(leaves, enters, costs)

    def added_cost(self, joints: Joints) -> Floats:
        so_far = self._cost_so_far
        added: Floats = np.add.reduce(
            so_far.take(joints.leaves) + joints.costs - so_far.take(joints.enters)
        )
        return added

    def added_changes(self, joints: Joints) -> Ints:
        so_far, layout = self._changes_so_far, self._layout
        new = self._changeovers.changes_color(
            layout.take(joints.leaves), layout.take(joints.enters)
        )
        added: Ints = np.add.reduce(so_far.take(joints.leaves) + new - so_far.take(joints.enters))
        return added

    def lateness(self) -> "Lateness":
        assert self._dates
        return Lateness(self._dates, self._layout, self._steps)

    @cached_property
    def _changes_so_far(self) -> Ints:
        changes = self._changeovers.changes_color(self._layout[:-1], self._layout[1:])
        return np.concatenate(([0], changes.cumsum()))


class Lateness:
    """In worked minutes. A piece that is shifted in time takes all its late jobs along, and of
    its other jobs at least the one with the least slack may become late."""

    def __init__(self, dates: DueDates, layout: Ints, steps: Floats) -> None:
        self._pace = dates.pace
        self._length = length = len(layout) // 2
        self._ends = dates.ends(layout, steps)
        self._starts = self._ends - dates.durations.take(layout)
        overdue = self._ends - dates.deadlines.take(layout)
        is_late = overdue[:length] > 0
        is_late = np.concatenate((is_late, is_late[::-1]))
        self._count_so_far = is_late.cumsum(dtype=np.float64)
        self._late_so_far = np.where(is_late, overdue, 0.0).cumsum()
        self._closest_call = _RangeMaximum(np.where(is_late, -np.inf, overdue))

    def added(self, joints: Joints) -> Floats:
        firsts = joints.enters
        lasts = np.empty_like(firsts)
        lasts[:-1], lasts[-1] = joints.leaves[1:], self._length - 1
        shifts = self._ends.take(joints.leaves) - self._starts.take(firsts)
        if self._pace:
            shifts += joints.costs
        for piece in range(1, len(shifts)):
            shifts[piece] += shifts[piece - 1]
        before, late_so_far = firsts - 1, self._late_so_far
        late = late_so_far.take(lasts) - late_so_far.take(before)
        late += shifts * (self._count_so_far.take(lasts) - self._count_so_far.take(before))
        late = np.maximum(late, 0.0) + np.maximum(self._closest_call(firsts, lasts) + shifts, 0.0)
        as_it_is = late_so_far[self._length - 1] - late_so_far.take(joints.leaves[0])
        added: Floats = np.add.reduce(late) - as_it_is
        return added


class _RangeMaximum:
    """A sparse table: row k holds the maximum of the 2**k values from each place on."""

    def __init__(self, values: Floats) -> None:
        self._width = len(values)
        self._table = table = np.empty(((self._width // 2).bit_length(), self._width))
        table[0] = values
        for row in range(1, len(table)):
            half, stop = 1 << (row - 1), self._width - (1 << row) + 1
            np.maximum(
                table[row - 1, :stop], table[row - 1, half : half + stop], out=table[row, :stop]
            )

    def __call__(self, firsts: Ints, lasts: Ints) -> Floats:
        from_first, from_last = _lookup_offsets(self._width)
        spans = lasts - firsts
        highest: Floats = np.maximum(
            self._table.take(from_first.take(spans) + firsts),
            self._table.take(from_last.take(spans) + lasts),
        )
        return highest


@lru_cache(maxsize=2)
def _lookup_offsets(width: int) -> tuple[Ints, Ints]:
    """For each length of range less one, where its two covering entries are in the flat table."""
    rows = np.frexp(np.arange(1, width + 1))[1].astype(np.int64) - 1
    return rows * width, rows * width - (1 << rows) + 1
