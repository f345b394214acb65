"""The integer program without its whole-number conditions."""

from collections.abc import Iterable
from itertools import chain, islice

import numpy as np

from calsched_gui.solver.arrays import Floats
from calsched_gui.solver.branch_cut.simplex import Entries, NumericalError, Simplex, SimplexStatus
from calsched_gui.solver.branch_cut.tree import Ranges
from calsched_gui.solver.exact.mip.program import Constraint, Model
from calsched_gui.solver.run_control import OutOfTimeError, RunControl

_ROWS_PER_CHECK = 500
_SLACK = 1e-4


class Relaxation:
    def __init__(self, model: Model, control: RunControl) -> None:
        self._model, self._control = model, control
        self._narrowed: Ranges = {}
        self._cut_floors: Floats = np.empty(0)
        self._simplex = Simplex(control)
        self._simplex.add_columns(model.costs, model.upper)
        self._own_rows = self._add(model.rows())

    def set_price(self, price: float) -> None:
        self._simplex.set_cost(self._model.changes, price)

    def narrow(self, ranges: Ranges) -> None:
        """Replaces the ranges of the last call."""
        for column in self._narrowed.keys() - ranges.keys():
            self._simplex.set_column_range(column, 0, self._model.upper[column])
        for column, bounds in ranges.items():
            if self._narrowed.get(column) != bounds:
                self._simplex.set_column_range(column, *bounds)
        self._narrowed = ranges

    def solve(self, cutoff: float) -> float:
        """The least objective; infinite if there is no solution, or none up to `cutoff`."""
        try:
            outcome = self._simplex.solve(cutoff)
        except NumericalError as error:
            # No proof can go on from here, but what is in the ledger stands.
            raise OutOfTimeError from error
        return self._simplex.objective() if outcome is SimplexStatus.OPTIMAL else np.inf

    def values(self) -> Floats:
        return self._simplex.values()

    def reduced_costs(self) -> Floats:
        return self._simplex.reduced_costs()

    def add_cuts(self, rows: list[Constraint]) -> None:
        self._add(rows)
        self._cut_floors = np.append(self._cut_floors, [row.lower for row in rows])

    @property
    def cut_count(self) -> int:
        return len(self._cut_floors)

    def drop_slack_cuts(self) -> None:
        """Call it right after `solve`."""
        activities = self._simplex.activities()[self._own_rows :]
        slack = np.flatnonzero(activities > self._cut_floors + _SLACK)
        self._simplex.delete_rows(slack + self._own_rows)
        self._cut_floors = np.delete(self._cut_floors, slack)

    def _add(self, rows: Iterable[Constraint]) -> int:
        """Returns their number."""
        waiting, added = iter(rows), 0
        while batch := list(islice(waiting, _ROWS_PER_CHECK)):
            self._control.check()
            terms, lower, upper = zip(*batch, strict=True)
            entries = Entries(
                np.arange(len(batch)).repeat(list(map(len, terms))),
                np.fromiter(chain.from_iterable(terms), np.int64),
                np.fromiter(chain.from_iterable(map(dict.values, terms)), float),
            )
            self._simplex.add_rows(np.array(lower, float), np.array(upper, float), entries)
            added += len(batch)
        return added
