"""A relaxation of which HiGHS sees only the columns that matter, with bounds checked here.

Any weights on the rows give a true bound, however they were found. So the bounds are worked out
from the duals over all columns, and neither a missing column nor a tolerance can raise them.
"""

import math
from typing import NamedTuple

import numpy as np

from calsched_gui.solver.arrays import Floats, Ints
from calsched_gui.solver.branch_cut.simplex import (
    NO_ENTRIES,
    Entries,
    NumericalError,
    Simplex,
    SimplexStatus,
)
from calsched_gui.solver.run_control import RunControl

_NEGATIVE = -1e-7
_ROUNDING = 1e-12
"""Of the sizes of all terms: far more than adding them in floating point can lose."""
_SLACK = 1e-4
_COLUMNS_PER_ROUND = 300


class SparseRows(NamedTuple):
    lower: Floats
    upper: Floats
    entries: Entries


class PricedRelaxation:
    """Columns lie between 0 and `upper`. Those in `first` are a start; others join as needed."""

    def __init__(
        self, costs: Floats, upper: Floats, rows: SparseRows, first: Ints, control: RunControl
    ) -> None:
        self._costs, self.upper = costs, upper.copy()
        self._simplex = Simplex(control)
        self._active: Ints = np.empty(0, np.int64)
        self._places = np.full(len(costs), -1)
        """Where each column is in HiGHS."""
        self._rows = SparseRows(np.empty(0), np.empty(0), NO_ENTRIES)
        self._names: Ints = np.empty(0, np.int64)
        """For each row that was added with a name; -1 for the others."""
        self.reduced_costs = costs
        self._activate(first)
        self.add_rows(rows)
        self._own_rows = len(rows.lower)

    @property
    def added_rows(self) -> int:
        return len(self._names) - self._own_rows

    @property
    def entry_count(self) -> int:
        return len(self._rows.entries.rows)

    def add_rows(self, rows: SparseRows, name: int = -1) -> None:
        old, new = self._rows, rows.entries.where(self.upper[rows.entries.columns] > 0)
        seen = new.where(self._places[new.columns] >= 0)
        self._simplex.add_rows(
            rows.lower, rows.upper, seen._replace(columns=self._places[seen.columns])
        )
        new = new._replace(rows=new.rows + len(old.lower))
        self._rows = SparseRows(
            np.append(old.lower, rows.lower),
            np.append(old.upper, rows.upper),
            old.entries.joined(new),
        )
        self._names = np.append(self._names, np.full(len(rows.lower), name))

    def set_range(self, name: int, lower: float, upper: float) -> bool:
        """Changes the limits of a named row. False if there is none."""
        for row in np.flatnonzero(self._names == name).tolist():
            self._rows.lower[row], self._rows.upper[row] = lower, upper
            self._simplex.set_row_range(row, lower, upper)
            return True
        return False

    def solve(self, cutoff: float) -> float:
        """A true bound. Unless it is above `cutoff`, `values` then gives the solution."""
        early_end = cutoff + 1e-6 * (abs(cutoff) + 1)
        while True:
            outcome = self._simplex.solve(early_end)
            if outcome is SimplexStatus.INFEASIBLE:
                ray = self._simplex.dual_ray()
                excess, reduced = self._weigh(ray / np.abs(ray).max(), np.zeros_like(self._costs))
                bound = math.inf if excess > 0 else -math.inf
            else:
                bound, reduced = self._weigh(self._simplex.duals(), self._costs)
                self.reduced_costs = reduced
            if bound > cutoff:
                return bound
            missing = np.flatnonzero((reduced < _NEGATIVE) & (self._places < 0) & (self.upper > 0))
            if len(missing):
                best = np.argsort(reduced[missing], kind="stable")[:_COLUMNS_PER_ROUND]
                self._activate(missing[best])
            elif outcome is SimplexStatus.OPTIMAL:
                return bound
            elif early_end < math.inf:
                early_end = math.inf
            else:
                raise NumericalError

    def values(self) -> Floats:
        values = np.zeros(len(self._costs))
        values[self._active] = self._simplex.values()
        return values

    def shrink(self, spare_columns: int) -> None:
        """Drops the added rows that are slack and the dearest columns. Call it after `solve`."""
        lower, upper, entries = self._rows
        activities = self._simplex.activities()
        drop = (activities > lower + _SLACK) & (activities < upper - _SLACK)
        drop[: self._own_rows] = False
        drop &= (self._names < 0) | (np.isinf(lower) & np.isinf(upper))
        reduced = np.where(self._simplex.values() > 0, 0, self.reduced_costs[self._active])
        idle = np.flatnonzero(reduced > _SLACK)
        is_closed = self.upper[self._active[idle]] == 0
        dearest = idle[np.lexsort((reduced[idle], is_closed))]
        self._deactivate(np.sort(dearest[min(spare_columns, np.count_nonzero(~is_closed)) :]))

        self._simplex.delete_rows(np.flatnonzero(drop))
        entries = entries.where(~drop[entries.rows] & (self.upper[entries.columns] > 0))
        entries = entries._replace(rows=(np.cumsum(~drop) - 1)[entries.rows])
        self._rows = SparseRows(lower[~drop], upper[~drop], entries)
        self._names = self._names[~drop]

    def close(self, columns: Ints) -> None:
        """Fixes columns at zero for good."""
        columns = columns[self.upper[columns] > 0]
        self.upper[columns] = 0
        for place in self._places[columns][self._places[columns] >= 0].tolist():
            self._simplex.set_column_range(place, 0, 0)

    def _weigh(self, duals: Floats, costs: Floats) -> tuple[float, Floats]:
        """The bound that `duals` give, and each column's reduced cost."""
        lower, upper, entries = self._rows
        sides = np.where(duals > 0, lower, upper)
        duals = np.where(np.isfinite(sides), duals, 0)
        terms = duals * np.where(duals == 0, 0, sides)
        reduced = costs - np.bincount(
            entries.columns, duals[entries.rows] * entries.values, len(costs)
        )
        gains = (np.minimum(reduced, 0) * self.upper).sum()
        size = np.abs(terms).sum() + np.abs(duals).sum() - gains
        return float(terms.sum() + gains - _ROUNDING * size), reduced

    def _activate(self, columns: Ints) -> None:
        known = len(self._active)
        self._places[columns] = known + np.arange(len(columns))
        self._active = np.append(self._active, columns)
        entries = self._rows.entries
        entries = entries.where(np.flatnonzero((self._places >= known)[entries.columns]))
        entries = entries._replace(columns=self._places[entries.columns] - known)
        self._simplex.add_columns(self._costs[columns], self.upper[columns], entries)

    def _deactivate(self, places: Ints) -> None:
        self._simplex.delete_columns(places)
        self._places[self._active[places]] = -1
        self._active = np.delete(self._active, places)
        self._places[self._active] = np.arange(len(self._active))
