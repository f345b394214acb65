"""The one number that annealing lowers: cost, plus prices for lateness and excess color changes.

Tours may be late or above the limit on the way, since good ones are often reached only so.
"""

from typing import NamedTuple, Self

import numpy as np

from calsched_gui.solver.arrays import Floats, Ints
from calsched_gui.solver.search.problem import TOLERANCE, Best

_LATE_PRICES = (0.005, 10.0)
_PROHIBITIVE = 1e5


class Figures(NamedTuple):
    """Of one tour, or with an entry for each of many."""

    late: Floats
    cost: Floats
    changes: Floats
    """Zero where there is no limit."""

    def pick(self, tours: Ints | int) -> Self:
        return type(self)(self.late[tours], self.cost[tours], self.changes[tours])

    def put(self, tours: Ints | int, new: Self) -> None:
        for figure, values in zip(self, new, strict=True):
            figure[tours] = values


class Energy:
    """While it `fights_lateness` that is all but the whole aim; else cost is, at equal lateness."""

    def __init__(self, best: Best, fights_lateness: bool) -> None:
        self._best, self._problem = best, best.problem
        self._dates = dates = best.problem.dates
        self.fights_lateness = fights_lateness
        # On time means the same in worked minutes, and those do not jump at closing time.
        self.counts_wall_time = best.score.late > TOLERANCE
        self._stretch = dates.stretch if dates else 1.0
        self._typical_changeover = _typical_changeover(best)
        self._typical_duration = float(dates.durations.mean()) if dates else 0.0
        self._late_price = _LATE_PRICES[1] if fights_lateness else 0.3 / self._stretch
        self.change_price = float(self.scale(best.problem.tour(best.order), np.array(1)))

    @property
    def worked_late_price(self) -> float:
        return self._late_price * self._stretch

    @property
    def limit_matters(self) -> bool:
        return self._problem.limit is not None and self.change_price > self._least_change_price

    def __call__(self, figures: Figures) -> Floats:
        return figures.cost + self.of_lateness(figures.late) + self.of_changes(figures.changes)

    def of_lateness(self, late: Floats) -> Floats:
        return self._late_price * late

    def of_changes(self, changes: Floats) -> Floats | float:
        return 0.0 if self._problem.limit is None else self.change_price * self.excess(changes)

    def excess(self, changes: Floats) -> Floats:
        return np.maximum(changes - (self._problem.limit or 0), 0.0)

    def measure(self, tours: Ints) -> Figures:
        changeovers = self._problem.changeovers
        before, nodes = tours[..., :-1], tours[..., 1:]
        costs = changeovers.cost(before, nodes)
        cost = np.add.reduce(costs, axis=-1)
        late, changes = cost * 0, cost * 0
        if self._dates:
            late = np.add.reduce(self._late(nodes, costs), axis=-1)
        if self._problem.limit is not None:
            changes = changeovers.changes_color(before, nodes).sum(axis=-1, dtype=np.float64)
        return Figures(late, cost, changes)

    def scale(self, tour: Ints, positions: Ints) -> Floats | float:
        """What a typical changeover at `positions` adds: it delays every late job behind it."""
        if not (self._dates and self.fights_lateness):
            return self._typical_changeover
        late = self._late(tour[1:], self._problem.changeovers.cost(tour[:-1], tour[1:]))
        late_jobs = (late[::-1] > 0).cumsum()[::-1].take(positions - 1)
        delay = late_jobs * self._dates.pace * self._typical_changeover
        delay += (late_jobs > 0) * self._typical_duration
        scale: Floats = self._typical_changeover + 2 * self.worked_late_price * delay
        return scale

    def adapt(self, figures: Figures, progress: float) -> None:
        """Steers the prices so that most tours break a rule early on, and few toward the end."""
        tolerated = 0.85 - 0.5 * progress
        if self._dates and not self.fights_lateness:
            too_late = np.mean(figures.late > self._best.score.late + TOLERANCE) > tolerated
            price = self._late_price * (1.03 if too_late else 0.97)
            self._late_price = min(max(price, _LATE_PRICES[0] / self._stretch), _LATE_PRICES[1])
        if self._problem.limit is not None:
            too_many = np.mean(figures.changes > self._problem.limit) > tolerated - 0.2
            price = self.change_price * (1.08 if too_many else 0.94)
            self.change_price = min(max(price, self._least_change_price), _PROHIBITIVE**2)

    def make_strict(self) -> None:
        """From now on no saving makes up for lateness, and nothing for passing the limit."""
        self._late_price = _PROHIBITIVE
        self.change_price = _PROHIBITIVE**2

    def offer(self, tour: Ints, figures: Figures) -> None:
        """Passes `tour` on if its `figures` say that it may be a new best."""
        late, cost, _ = self._best.score
        if figures.late < late - TOLERANCE or (
            figures.late <= late + TOLERANCE and figures.cost <= cost + TOLERANCE
        ):
            self._best.offer(tour[1:-1].copy())

    @property
    def _least_change_price(self) -> float:
        return self._typical_changeover / 50

    def _late(self, nodes: Ints, costs: Floats) -> Floats:
        assert self._dates
        ends = self._dates.ends(nodes, costs)
        if self.counts_wall_time:
            return self._dates.late(nodes, ends)
        late: Floats = np.maximum(ends - self._dates.deadlines.take(nodes), 0.0) * self._stretch
        return late


def _typical_changeover(best: Best) -> float:
    changeovers, before = best.problem.changeovers, best.problem.tour(best.order)[:-2]
    costs = changeovers.cost(before, best.order)
    at_changes = costs[changeovers.changes_color(before, best.order)]
    return float(max(at_changes.sum() / max(len(at_changes), 1), costs.mean(), 0.001))
