"""A linear program that stays warm in HiGHS while its rows, columns and bounds change."""

from enum import Enum, auto
from typing import NamedTuple

import highspy
import numpy as np
from numpy.typing import NDArray

from calsched_gui.solver.arrays import Bools, Floats, Ints
from calsched_gui.solver.run_control import RunControl

_WORK_PER_SLICE = 2_000_000
"""Simplex iterations times rows: a slice of work that is short against half a second."""
_ENTRIES_PER_ROW = 50
"""So many coefficients slow an iteration down as much as one more row."""


class SimplexStatus(Enum):
    OPTIMAL = auto()
    INFEASIBLE = auto()
    ABOVE_CUTOFF = auto()


class NumericalError(Exception):
    """HiGHS cannot solve a relaxation. The bounds found so far still hold."""


class Entries(NamedTuple):
    """The coefficients of a sparse matrix, one array element for each."""

    rows: Ints
    columns: Ints
    values: Floats

    def where(self, chosen: Bools | Ints) -> "Entries":
        return Entries(self.rows[chosen], self.columns[chosen], self.values[chosen])

    def joined(self, other: "Entries") -> "Entries":
        return Entries(
            np.append(self.rows, other.rows),
            np.append(self.columns, other.columns),
            np.append(self.values, other.values),
        )


NO_ENTRIES = Entries(np.empty(0, np.int64), np.empty(0, np.int64), np.empty(0))
_OUTCOMES = {
    highspy.HighsModelStatus.kOptimal: SimplexStatus.OPTIMAL,
    highspy.HighsModelStatus.kInfeasible: SimplexStatus.INFEASIBLE,
    highspy.HighsModelStatus.kObjectiveBound: SimplexStatus.ABOVE_CUTOFF,
}


class Simplex:
    def __init__(self, control: RunControl) -> None:
        self._control = control
        highs = self._highs = highspy.Highs()  # type: ignore[no-untyped-call]
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("threads", 1)
        highs.setOptionValue("presolve", "off")
        highs.setOptionValue("simplex_dual_edge_weight_strategy", 1)  # Devex restarts cheaply.

    def add_columns(self, costs: Floats, upper: Floats, entries: Entries = NO_ENTRIES) -> None:
        """They range from 0 to `upper`. In `entries` they count from the first new one."""
        packed = _packed(len(costs), entries.columns, entries.rows, entries.values)
        self._highs.addCols(len(costs), costs, np.zeros(len(costs)), upper, *packed)

    def add_rows(self, lower: Floats, upper: Floats, entries: Entries) -> None:
        """The rows of `entries` count from the first new one."""
        self._highs.addRows(len(lower), lower, upper, *_packed(len(lower), *entries))

    def delete_columns(self, columns: Ints) -> None:
        self._highs.deleteCols(len(columns), columns.astype(np.int32))

    def delete_rows(self, rows: Ints) -> None:
        self._highs.deleteRows(len(rows), rows.astype(np.int32))

    def set_cost(self, column: int, cost: float) -> None:
        self._highs.changeColCost(column, cost)

    def set_column_range(self, column: int, lower: float, upper: float) -> None:
        self._highs.changeColBounds(column, lower, upper)

    def set_row_range(self, row: int, lower: float, upper: float) -> None:
        self._highs.changeRowBounds(row, lower, upper)

    def solve(self, cutoff: float) -> SimplexStatus:
        self._highs.setOptionValue("objective_bound", cutoff)
        status = self._run()
        if status not in _OUTCOMES:
            # Numerical trouble, or another user of HiGHS has already fixed the thread count.
            self._highs.setOptionValue("threads", 0)
            self._highs.clearSolver()
            status = self._run()
        if status not in _OUTCOMES:
            raise NumericalError
        return _OUTCOMES[status]

    def objective(self) -> float:
        return float(self._highs.getObjectiveValue())

    def values(self) -> Floats:
        return np.array(self._highs.getSolution().col_value)

    def reduced_costs(self) -> Floats:
        return np.array(self._highs.getSolution().col_dual)

    def activities(self) -> Floats:
        return np.array(self._highs.getSolution().row_value)

    def duals(self) -> Floats:
        return np.array(self._highs.getSolution().row_dual)

    def dual_ray(self) -> Floats:
        """Weights on the rows that show why there is no solution."""
        _, exists, ray = self._highs.getDualRay()  # type: ignore[attr-defined]
        if not exists:
            raise NumericalError
        return np.asarray(ray, dtype=float)

    def _run(self) -> highspy.HighsModelStatus:
        # Slices are counted in iterations, not seconds, so that every run takes the same path.
        highs = self._highs
        size = max(highs.getNumRow(), highs.getNumNz() // _ENTRIES_PER_ROW, 1)
        highs.setOptionValue("simplex_iteration_limit", max(100, _WORK_PER_SLICE // size))
        while True:
            self._control.check()
            highs.run()
            if (status := highs.getModelStatus()) != highspy.HighsModelStatus.kIterationLimit:
                return status


def _packed(
    count: int, major: Ints, minor: Ints, values: Floats
) -> tuple[int, NDArray[np.int32], NDArray[np.int32], Floats]:
    """Entries as HiGHS takes them: sorted by `major`, with the place where each one starts."""
    order = np.argsort(major, kind="stable")
    starts = np.searchsorted(major[order], np.arange(count)).astype(np.int32)
    return len(order), starts, minor[order].astype(np.int32), values[order]
