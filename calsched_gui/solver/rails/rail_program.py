"""Branch and cut on one network, for one aim."""

import math
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

import numpy as np

from calsched_gui.solver.arrays import Floats
from calsched_gui.solver.branch_cut.tree import Ranges, Tightened, Tree
from calsched_gui.solver.rails.aims import Objective
from calsched_gui.solver.rails.branching import Totals
from calsched_gui.solver.rails.connectivity import violated_sets
from calsched_gui.solver.rails.formulation import first_columns, rows_of
from calsched_gui.solver.rails.network import Network
from calsched_gui.solver.rails.priced_relaxation import PricedRelaxation
from calsched_gui.solver.rails.walks import sequences_of
from calsched_gui.solver.run_control import RunControl

_TRIALS = 3
_DIVING_SHARE = 0.3
_NODE_ROUNDS = 2
_SPARE_ROWS = 60
_SPARE_COLUMNS_PER_NODE = 2
_ENTRIES_PER_ROUND = 500_000
_MOST_ENTRIES = 2_500_000
"""Coefficients in all rows. They take 24 bytes each, and as much again while rows change."""


class _Solution(NamedTuple):
    bound: float
    values: Floats
    """For each arc."""


class RailProgram:
    """Finds the least objective on the network, if it is below that of the best schedule.

    Where the network leaves a rule out, its best walk may be no use as a schedule. Its objective
    is a bound all the same.
    """

    def __init__(self, network: Network, aim: Objective, control: RunControl) -> None:
        self._network, self._aim, self._control = network, aim, control
        self._arc_count = len(network.arcs.tails)
        costs, upper, rows, self._granularity = aim.formulation(network)
        control.check()
        first = np.append(first_columns(network), np.arange(self._arc_count, len(costs)))
        self._relaxation = PricedRelaxation(costs, upper, rows, first, control)
        self._totals = Totals(network)
        self._node: Ranges = {}
        self._last_open: tuple[Ranges, Floats] = ({}, np.empty(0))
        """The node that was last left fractional, with its solution."""
        self._useful_rows = self._solves = self._dive_solves = 0
        self._cutoff = math.inf
        self._ceiling = math.inf
        """The lowest bound of a node that was closed before it passed the cutoff."""
        self._least_with = np.zeros(self._arc_count)
        """For each arc, a bound on the walks that use it."""

    def cut(self) -> Iterator[None]:
        """Tightens the root, and pauses after each round."""
        while (root := self._solve({})) and self._add_connection_rows(root.values):
            yield
        if root is None:
            self._report(math.inf)

    def branch_and_cut(self) -> Iterator[None]:
        """Pauses after each node too."""
        yield from self.cut()
        for bound in Tree(self, _TRIALS).search({}):
            self._report(bound)
            yield
            # With layers a dive takes seconds, in which the search finds better schedules.
            if self._network.layers == 1 and self._dive_solves <= _DIVING_SHARE * self._solves:
                solves_before = self._solves
                yield from self._dive()
                self._dive_solves += self._solves - solves_before
        self._report(math.inf)

    def cutoff(self) -> float:
        to_beat = min(self._aim.to_beat(), self._ceiling)
        self._cutoff = min(self._cutoff, self._granularity.just_below(to_beat))
        return self._cutoff

    def full_range(self, quantity: int) -> tuple[float, float]:
        return -math.inf, math.inf

    def bound(self, node: Ranges) -> float:
        relaxation = self._relaxation
        for total in self._node.keys() - node.keys():
            relaxation.set_range(total, -math.inf, math.inf)
        for total, limits in node.items():
            if self._node.get(total) != limits and not relaxation.set_range(total, *limits):
                relaxation.add_rows(rows_of([self._totals.columns(total)], *limits), total)
        self._node = node
        self._solves += 1
        return relaxation.solve(self.cutoff())

    def tighten(self, node: Ranges, is_root: bool = False) -> Tightened | None:
        for rounds in count():
            if (solution := self._solve(node)) is None:
                return None
            bound, values = solution
            candidates = self._totals.fractional(values)
            if (candidates and rounds >= _NODE_ROUNDS) or not self._add_connection_rows(values):
                break
        if candidates:
            self._last_open = node, values
            return Tightened(bound, candidates)
        self._aim.offer(sequences_of(self._network, values))
        self._ceiling = min(self._ceiling, bound)
        return None

    def _solve(self, node: Ranges) -> _Solution | None:
        """None if that closes the node."""
        relaxation = self._relaxation
        relaxation.close(np.flatnonzero(self._least_with > self.cutoff()))
        if (bound := self.bound(node)) > self._cutoff:
            return None
        if not node:
            self._report(bound)
            with_arcs = bound + relaxation.reduced_costs[: self._arc_count]
            self._least_with = np.maximum(self._least_with, with_arcs)
        values = relaxation.values()[: self._arc_count]
        if relaxation.added_rows > self._useful_rows + _SPARE_ROWS or self._is_full():
            relaxation.shrink(_SPARE_COLUMNS_PER_NODE * self._network.finish)
            self._useful_rows = relaxation.added_rows
        if self._is_full():
            self._ceiling = min(self._ceiling, bound)
            return None
        return _Solution(bound, values)

    def _dive(self) -> Iterator[None]:
        """Rounds up one arc after the other. That raises no bound, but finds schedules early."""
        for _ in range(self._arc_count):
            node, values = self._last_open
            total, value = self._totals.nearest_above(values)
            lower, upper = node.get(total) or self.full_range(total)
            halves = ((math.ceil(value), upper), (lower, math.floor(value)))
            if not any(self.tighten({**node, total: half}) for half in halves):
                return
            yield

    def _report(self, bound: float) -> None:
        """`bound` holds for the open nodes; the closed ones have their own."""
        self._aim.raise_bound(self._granularity.rounded_up(min(bound, self._cutoff, self._ceiling)))

    def _is_full(self) -> bool:
        return self._relaxation.entry_count > _MOST_ENTRIES

    def _add_connection_rows(self, values: Floats) -> bool:
        """False if `values` violate none."""
        arcs = self._network.arcs
        usable = np.flatnonzero(self._relaxation.upper[: self._arc_count])
        tails, heads = arcs.tails[usable], arcs.heads[usable]
        sums, entries = [], 0
        for members in violated_sets(self._network, values, self._control):
            sums.append(usable[members[heads] & ~members[tails]])
            if (entries := entries + len(sums[-1])) > _ENTRIES_PER_ROUND:
                break
        if sums:
            self._relaxation.add_rows(rows_of(sums, 1, math.inf))
        return bool(sums)
