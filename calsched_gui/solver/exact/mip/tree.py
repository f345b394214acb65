"""Branch and cut.

HiGHS solves the relaxations. The tree is ours, because HiGHS takes no rows while it branches,
and it is the parity and connection rows that make the bounds tight.
"""

import heapq
import math
from collections.abc import Callable, Iterator
from itertools import count

import numpy as np

from calsched_gui.solver.exact.mip.branching import WHOLE, Branching
from calsched_gui.solver.exact.mip.connection import connection_rows
from calsched_gui.solver.exact.mip.parity import parity_rows
from calsched_gui.solver.exact.mip.program import Model, Values
from calsched_gui.solver.exact.mip.relaxation import Ranges, Relaxation
from calsched_gui.solver.exact.mip.rounding import nearest_order
from calsched_gui.solver.exact.point_problem import Order
from calsched_gui.solver.run_control import RunControl

_ROOT_ROUNDS = 60
_NODE_ROUNDS = 8
_PARITY_ROWS = 150
_CONNECTION_ROWS = 40
_SPARE_CUTS = 200


class Tree:
    """Looks for orders whose objective is at most `cutoff()`, which falls as they are offered."""

    def __init__(self, model: Model, control: RunControl, offer: Callable[[Order], object]) -> None:
        self._model, self._control, self._offer = model, control, offer
        self.relaxation = Relaxation(model, control)
        self._branching = Branching(model, self.relaxation)
        self._useful_cuts = 0
        self._limit = 0
        self._cutoff: Callable[[], float] = lambda: math.inf

    def search(
        self,
        limit: int,
        cutoff: Callable[[], float],
        ranges: Ranges,
        on_root: Callable[[float], None] = lambda objective: None,
    ) -> Iterator[float]:
        """Yields after each node a bound on all that is still to be searched.

        `on_root` gets each objective of the root, while the relaxation still holds its solution.
        """
        self._limit, self._cutoff = limit, cutoff
        age = count(1)
        nodes: list[tuple[float, int, Ranges]] = [
            (-math.inf, 0, {**ranges, self._model.changes: (0, limit)})
        ]
        while nodes and nodes[0][0] <= cutoff():
            _, number, node = heapq.heappop(nodes)
            self.relaxation.narrow(node)
            solved = self._tighten(_NODE_ROUNDS) if number else self._tighten(_ROOT_ROUNDS, on_root)
            if solved:
                for bound, child in self._branching.split(node, *solved, cutoff()):
                    heapq.heappush(nodes, (bound, -next(age), child))
            if nodes:
                yield nodes[0][0]

    def _tighten(
        self, rounds: int, on_solved: Callable[[float], None] = lambda objective: None
    ) -> tuple[float, Values] | None:
        """Adds violated rows to a node. Returns its solution, or None if the node is done with."""
        model, relaxation = self._model, self.relaxation
        for done in count():
            objective = relaxation.solve(self._cutoff())
            if objective < math.inf:
                on_solved(objective)
            if objective > self._cutoff():
                return None
            values = relaxation.values()
            is_whole = self._is_whole(values)
            self._offer(nearest_order(model, values, self._limit))
            if objective > self._cutoff():
                return None
            if done >= rounds and not is_whole:
                break
            self._control.check()
            rows = parity_rows(model, values, _PARITY_ROWS)
            self._control.check()
            rows += connection_rows(model, values, _CONNECTION_ROWS)
            if not rows:
                break
            if relaxation.cut_count > self._useful_cuts + _SPARE_CUTS:
                relaxation.drop_slack_cuts()
                self._useful_cuts = relaxation.cut_count
            relaxation.add_cuts(rows)
        return None if is_whole else (objective, values)

    def _is_whole(self, values: Values) -> bool:
        chosen = values[self._model.decisions]
        return bool(np.abs(chosen - chosen.round()).max() <= WHOLE)
