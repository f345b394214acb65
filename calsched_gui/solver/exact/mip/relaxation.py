"""The programme without its whole-number conditions, kept warm in HiGHS."""

from collections.abc import Iterable, Mapping
from itertools import chain, islice

import highspy
import numpy as np

from calsched_gui.solver.exact.mip.program import Constraint, Model, Values
from calsched_gui.solver.run_control import OutOfTimeError, RunControl

Ranges = Mapping[int, tuple[float, float]]
"""Narrower lower and upper bounds for some columns."""

_Status = highspy.HighsModelStatus
_ROWS_PER_TICK = 500
_WORK_PER_TICK = 2_000_000
"""Simplex iterations times rows: a slice of work that is short against half a second."""
_SLACK = 1e-4


class Relaxation:
    def __init__(self, model: Model, control: RunControl) -> None:
        self._model, self._control = model, control
        self._narrowed: Ranges = {}
        self._cut_floors: Values = np.empty(0)
        highs = self._highs = highspy.Highs()  # type: ignore[no-untyped-call]
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("threads", 1)
        highs.setOptionValue("presolve", "off")
        highs.setOptionValue("simplex_dual_edge_weight_strategy", 1)  # Devex restarts cheaply.
        highs.addVars(model.columns, np.zeros(model.columns), model.upper)
        highs.changeColsCost(model.columns, np.arange(model.columns, dtype=np.int32), model.costs)
        self._add(model.rows())
        self._own_rows = highs.getNumRow()

    def set_price(self, price: float) -> None:
        self._highs.changeColCost(self._model.changes, price)

    def narrow(self, ranges: Ranges) -> None:
        """Replaces the ranges of the last call."""
        for column in self._narrowed.keys() - ranges.keys():
            self._highs.changeColBounds(column, 0, self._model.upper[column])
        for column, bounds in ranges.items():
            if self._narrowed.get(column) != bounds:
                self._highs.changeColBounds(column, *bounds)
        self._narrowed = ranges

    def solve(self, cutoff: float = np.inf) -> float:
        """The least objective; infinite if there is no solution, or none up to `cutoff`."""
        highs = self._highs
        highs.setOptionValue("objective_bound", cutoff)
        status = self._run()
        if status not in (_Status.kOptimal, _Status.kInfeasible, _Status.kObjectiveBound):
            # Numerical trouble, or another user of HiGHS has already fixed the thread count.
            highs.setOptionValue("threads", 0)
            highs.clearSolver()
            status = self._run()
        if status == _Status.kOptimal:
            return float(highs.getObjectiveValue())
        if status in (_Status.kInfeasible, _Status.kObjectiveBound):
            return np.inf
        raise OutOfTimeError  # No proof can go on from here, but what is in the ledger stands.

    def values(self) -> Values:
        return np.array(self._highs.getSolution().col_value)

    def reduced_costs(self) -> Values:
        return np.array(self._highs.getSolution().col_dual)

    def add_cuts(self, rows: list[Constraint]) -> None:
        self._add(rows)
        self._cut_floors = np.append(self._cut_floors, [row.lower for row in rows])

    @property
    def cut_count(self) -> int:
        return len(self._cut_floors)

    def drop_slack_cuts(self) -> None:
        """Call it right after `solve`."""
        activities = np.array(self._highs.getSolution().row_value[self._own_rows :])
        slack = np.flatnonzero(activities > self._cut_floors + _SLACK)
        self._highs.deleteRows(len(slack), (slack + self._own_rows).astype(np.int32))
        self._cut_floors = np.delete(self._cut_floors, slack)

    def _run(self) -> highspy.HighsModelStatus:
        # Slices are counted in iterations, not seconds, so that every run takes the same path.
        iterations = max(100, _WORK_PER_TICK // self._highs.getNumRow())
        self._highs.setOptionValue("simplex_iteration_limit", iterations)
        while True:
            self._control.check()
            self._highs.run()
            if (status := self._highs.getModelStatus()) != _Status.kIterationLimit:
                return status

    def _add(self, rows: Iterable[Constraint]) -> None:
        waiting = iter(rows)
        while batch := list(islice(waiting, _ROWS_PER_TICK)):
            self._control.check()
            terms, lower, upper = zip(*batch, strict=True)
            starts = np.cumsum([0, *map(len, terms)], dtype=np.int32)
            self._highs.addRows(
                len(batch),
                np.array(lower, dtype=float),
                np.array(upper, dtype=float),
                starts[-1],
                starts[:-1],
                np.fromiter(chain.from_iterable(terms), np.int32),
                np.fromiter(chain.from_iterable(map(dict.values, terms)), float),
            )
