"""What happens at each node of the tree: rows are added, and solutions rounded to orders."""

import math
from collections.abc import Callable, Iterator
from itertools import count

import numpy as np

from calsched_gui.solver.arrays import Floats
from calsched_gui.solver.branch_cut.tree import WHOLE, Ranges, Tightened, Tree
from calsched_gui.solver.exact.mip.candidates import fractional_columns
from calsched_gui.solver.exact.mip.connection import connection_rows
from calsched_gui.solver.exact.mip.parity import parity_rows
from calsched_gui.solver.exact.mip.program import Model
from calsched_gui.solver.exact.mip.relaxation import Relaxation
from calsched_gui.solver.exact.mip.rounding import nearest_order
from calsched_gui.solver.exact.point_problem import Order
from calsched_gui.solver.run_control import RunControl

_TRIALS = 2
_ROOT_ROUNDS = 60
_NODE_ROUNDS = 8
_PARITY_ROWS = 150
_CONNECTION_ROWS = 40
_SPARE_CUTS = 200


class CuttingPlanes:
    """Looks for orders whose objective is at most the cutoff, which falls as they are offered."""

    def __init__(self, model: Model, control: RunControl, offer: Callable[[Order], object]) -> None:
        self._model, self._control, self._offer = model, control, offer
        self.relaxation = Relaxation(model, control)
        self._tree = Tree(self, _TRIALS, always_retried=[model.all_pairs])
        self._useful_cuts = 0
        self._limit = 0
        self._cutoff: Callable[[], float] = lambda: math.inf
        self._on_root: Callable[[float], None] = lambda objective: None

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
        self._limit, self._cutoff, self._on_root = limit, cutoff, on_root
        return self._tree.search({**ranges, self._model.changes: (0, limit)})

    def cutoff(self) -> float:
        return self._cutoff()

    def full_range(self, quantity: int) -> tuple[float, float]:
        return 0, self._model.upper[quantity]

    def bound(self, node: Ranges) -> float:
        self.relaxation.narrow(node)
        return self.relaxation.solve(self._cutoff())

    def tighten(self, node: Ranges, is_root: bool) -> Tightened | None:
        model, relaxation = self._model, self.relaxation
        for done in count():
            objective = self.bound(node)
            if is_root and objective < math.inf:
                self._on_root(objective)
            if objective > self._cutoff():
                return None
            values = relaxation.values()
            is_whole = self._is_whole(values)
            self._offer(nearest_order(model, values, self._limit))
            if objective > self._cutoff():
                return None
            if done >= (_ROOT_ROUNDS if is_root else _NODE_ROUNDS) and not is_whole:
                break
            if not self._add_violated_rows(values):
                break
        if is_whole:
            return None
        return Tightened(objective, {at: values[at] for at in fractional_columns(model, values)})

    def _add_violated_rows(self, values: Floats) -> bool:
        self._control.check()
        rows = parity_rows(self._model, values, _PARITY_ROWS)
        self._control.check()
        rows += connection_rows(self._model, values, _CONNECTION_ROWS)
        if rows:
            if self.relaxation.cut_count > self._useful_cuts + _SPARE_CUTS:
                self.relaxation.drop_slack_cuts()
                self._useful_cuts = self.relaxation.cut_count
            self.relaxation.add_cuts(rows)
        return bool(rows)

    def _is_whole(self, values: Floats) -> bool:
        chosen = values[self._model.decisions]
        return bool(np.abs(chosen - chosen.round()).max() <= WHOLE)
