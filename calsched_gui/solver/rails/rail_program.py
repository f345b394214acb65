"""Branch and cut on one network. Costs here leave out the frozen head."""

import math
from itertools import count
from typing import Protocol

import numpy as np

from calsched_gui.solver.arrays import Bools, Floats
from calsched_gui.solver.branch_cut.tree import Ranges, Tightened, Tree
from calsched_gui.solver.rails.connectivity import Connectivity
from calsched_gui.solver.rails.formulation import first_columns, fixed_rows, rows_of
from calsched_gui.solver.rails.granularity import Granularity
from calsched_gui.solver.rails.network import Network
from calsched_gui.solver.rails.pricing import PricedRelaxation
from calsched_gui.solver.rails.rail_problem import RailProblem
from calsched_gui.solver.rails.totals import Totals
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


class Client(Protocol):
    def best_cost(self) -> float: ...

    def offer(self, sequences: list[list[int]]) -> None: ...

    def raise_bound(self, bound: float) -> None: ...

    def has_lost_interest(self) -> bool: ...


class RailProgram:
    """Finds the least cost on the network, if it is below the client's best.

    Where the network leaves a rule out, its cheapest walk may be no use as a schedule. Its cost
    is a bound all the same.
    """

    def __init__(self, problem: RailProblem, client: Client, control: RunControl) -> None:
        self._client, self._control = client, control
        network = self._network = Network(problem)
        arcs = network.arcs
        control.check()
        self._granularity = Granularity(arcs.costs)
        rows, first = fixed_rows(network), first_columns(network)
        self._relaxation = PricedRelaxation(arcs.costs, arcs.upper, rows, first, control)
        self._connectivity = Connectivity(network, control)
        self._totals = Totals(network)
        self._node: Ranges = {}
        self._last_open: tuple[Ranges, Floats] = ({}, np.empty(0))
        """The node that was last left fractional, with its solution."""
        self._useful_rows = self._solves = self._dive_solves = 0
        self._cutoff = math.inf
        self._ceiling = math.inf
        """The lowest bound of a node that was closed before it passed the cutoff."""
        self._least_with = arcs.costs
        """For each arc, a bound on the walks that use it."""

    def solve(self) -> None:
        for bound in Tree(self, _TRIALS).search({}):
            self._report(bound)
            if self._client.has_lost_interest():
                return
            if self._dive_solves <= _DIVING_SHARE * self._solves:
                solves_before = self._solves
                self._dive()
                self._dive_solves += self._solves - solves_before
        self._report(math.inf)

    def cutoff(self) -> float:
        to_beat = min(self._client.best_cost(), self._ceiling)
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

    def tighten(self, node: Ranges, is_root: bool) -> Tightened | None:
        relaxation = self._relaxation
        for done in count():
            relaxation.close(self._least_with > self.cutoff())
            if (bound := self.bound(node)) > self._cutoff:
                return None
            if is_root:
                self._report(bound)
                self._least_with = np.maximum(self._least_with, bound + relaxation.reduced_costs)
            values = relaxation.values()
            candidates = self._totals.fractional(values)
            if relaxation.added_rows > self._useful_rows + _SPARE_ROWS or self._is_full():
                relaxation.shrink(_SPARE_COLUMNS_PER_NODE * self._network.finish)
                self._useful_rows = relaxation.added_rows
            if self._is_full() or self._client.has_lost_interest():
                self._ceiling = min(self._ceiling, bound)
                return None
            if candidates and not is_root and done >= _NODE_ROUNDS:
                break
            if not (sets := self._connectivity.violated_sets(values)):
                break
            self._add_connection_rows(sets)
        if candidates:
            self._last_open = node, values
            return Tightened(bound, candidates)
        self._client.offer(sequences_of(self._network, values))
        self._ceiling = min(self._ceiling, bound)
        return None

    def _dive(self) -> None:
        """Rounds up one arc after the other. That raises no bound, but finds schedules early."""
        while True:
            node, values = self._last_open
            total, value = self._totals.nearest_above(values)
            lower, upper = node.get(total) or self.full_range(total)
            halves = ((math.ceil(value), upper), (lower, math.floor(value)))
            if not any(self.tighten({**node, total: half}, is_root=False) for half in halves):
                return

    def _report(self, bound: float) -> None:
        """`bound` holds for the open nodes; the closed ones have their own."""
        self._client.raise_bound(
            self._granularity.rounded_up(min(bound, self._cutoff, self._ceiling))
        )

    def _is_full(self) -> bool:
        return self._relaxation.entry_count > _MOST_ENTRIES

    def _add_connection_rows(self, sets: list[Bools]) -> None:
        arcs, usable = self._network.arcs, np.flatnonzero(self._relaxation.upper)
        tails, heads = arcs.tails[usable], arcs.heads[usable]
        sums, entries = [], 0
        for members in {members.tobytes(): members for members in sets}.values():
            self._control.check()
            sums.append(usable[members[heads] & ~members[tails]])
            if (entries := entries + len(sums[-1])) > _ENTRIES_PER_ROUND:
                break
        self._relaxation.add_rows(rows_of(sums, 1, math.inf))
