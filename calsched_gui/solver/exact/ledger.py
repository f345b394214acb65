"""All that is known about a problem: the best orders found, and a bound for every limit."""

import copy
import math
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple, Self

from calsched_gui.solver.exact.block_order import tidy
from calsched_gui.solver.exact.first_answers import cheapest_order, first_bounds, order_within
from calsched_gui.solver.exact.point_problem import Order, PointProblem
from calsched_gui.solver.run_control import RunControl


class Figures(NamedTuple):
    changes: int
    cost: int
    travel: int


class Subproblem(NamedTuple):
    """The least cost + price × changes within `limit`; of equals, the fewest changes."""

    limit: int
    price: Fraction = Fraction(0)

    def value(self, cost: int, changes: int) -> int:
        """In units of one over the price's denominator, so that it is whole."""
        return cost * self.price.denominator + changes * self.price.numerator


class Ledger:
    """Methods only ever add to it, so it can be read whenever one of them is interrupted."""

    def __init__(self, problem: PointProblem) -> None:
        self.problem = problem
        self.least = problem.least_changes
        self.figures: dict[int, Figures] = {}
        """The best that is known to exist, by color changes."""
        self.orders: dict[int, tuple[Figures, Order]] = {}
        """The best that is in hand. The sweep gives figures first and orders on demand."""
        self.answered: set[int] = set()
        """The color changes whose order is final, down to the choice among equals."""
        self.swept = -1
        """Up to this limit `trace` gives the best order."""
        self.trace: Callable[[int, RunControl], Order] | None = None
        self.graph_limit = -1
        """Up to this limit the paper's graph has been searched."""
        self.finds = 0
        """Counts the orders kept."""
        self.revision = 0
        """Counts all changes."""

        cheapest = self.offer(cheapest_order(problem))
        self.most = cheapest.changes
        """No higher limit is of any use."""
        self.bounds = first_bounds(problem, cheapest.cost, self.most)
        """No order within a limit costs less than the entry for that limit."""
        self.offer(order_within(problem, self.least))

    def copy(self) -> Self:
        twin = copy.copy(self)
        twin.figures, twin.orders = dict(self.figures), dict(self.orders)
        twin.answered, twin.bounds = set(self.answered), list(self.bounds)
        return twin

    def offer(self, order: Order, *, wins_ties: bool = False) -> Figures:
        """Keeps `order`, or a tidier equal, if it is the best for its color changes."""
        problem = self.problem
        order = tidy(problem, order)
        figures = Figures(problem.changes(order), problem.cost(order), problem.travel(order))
        if held := self.orders.get(figures.changes):
            preferred = wins_ties or problem.cools(held[1]) > problem.cools(order)
            takes_tie = preferred and figures.changes not in self.answered
            if figures.cost > held[0].cost or (figures.cost == held[0].cost and not takes_tie):
                return figures
        self.orders[figures.changes] = (figures, order)
        if figures.cost <= self.figures.get(figures.changes, figures).cost:
            self.figures[figures.changes] = figures
        self.finds += 1
        self.revision += 1
        return figures

    def note_exact(self, front: list[Figures], limit: int) -> None:
        """Records the true front up to `limit`."""
        self.revision += 1
        for figures in front:
            if figures.changes not in self.answered:
                self.figures[figures.changes] = figures
        costs = {figures.changes: figures.cost for figures in front}
        best = costs[self.least]
        for changes in self.limits(limit):
            self.bounds[changes] = best = min(best, costs.get(changes, best))

    def note_bound(self, subproblem: Subproblem, value: int) -> None:
        """Records that no order within the subproblem's limit has a lower value than `value`."""
        per_change, per_cost = subproblem.price.as_integer_ratio()
        for changes in self.limits(subproblem.limit):
            bound = -((changes * per_change - value) // per_cost)
            if bound > self.bounds[changes]:
                self.bounds[changes] = bound
                self.revision += 1

    def best(self, subproblem: Subproblem) -> Figures:
        return _best(list(self.figures.values()), subproblem)

    def best_in_hand(self, subproblem: Subproblem) -> tuple[Figures, Order]:
        return self.orders[
            _best([figures for figures, _ in self.orders.values()], subproblem).changes
        ]

    def bound(self, subproblem: Subproblem) -> int:
        """No order within the subproblem's limit has a lower value."""
        return min(
            subproblem.value(self.bounds[changes], changes)
            for changes in self.limits(subproblem.limit)
        )

    def unproven_limits(self, subproblem: Subproblem) -> list[int]:
        """The numbers of color changes at which an order might yet beat the best one known."""
        best = self.best(subproblem)
        rank = (subproblem.value(best.cost, best.changes), best.changes)
        return [
            changes
            for changes in self.limits(subproblem.limit)
            if (subproblem.value(self.bounds[changes], changes), changes) < rank
        ]

    def highest_useful(self, price: Fraction) -> int:
        """No limit above this has a better answer at this price."""
        subproblem = Subproblem(self.most, price)
        return max([self.best(subproblem).changes, *self.unproven_limits(subproblem)])

    def front(self, price: Fraction) -> list[tuple[Figures, bool]]:
        """The figures that improve on all with fewer changes, each with whether it is proven."""
        return [
            (self.figures[changes], value <= bound)
            for changes, value, bound, falls in self._envelopes(price)
            if falls
        ]

    def open_limits(self, price: Fraction) -> list[int]:
        """The limits whose best value is not proven."""
        return [changes for changes, value, bound, _ in self._envelopes(price) if bound < value]

    def knee_aim(self) -> Subproblem:
        """The subproblem whose answer lies farthest below the chord of the whole front."""
        first, last = self.best(Subproblem(self.least)), self.best(Subproblem(self.most))
        return Subproblem(
            last.changes, Fraction(first.cost - last.cost, last.changes - first.changes or 1)
        )

    def limits(self, limit: int) -> range:
        return range(self.least, min(limit, self.most) + 1)

    def _envelopes(self, price: Fraction) -> list[tuple[int, float, float, bool]]:
        """For each limit: the best value, its bound, and whether the value falls there."""
        per_change, per_cost = price.as_integer_ratio()
        rows = []
        value = bound = math.inf
        for changes in self.limits(self.most):
            before, cleaning = value, changes * per_change
            if figures := self.figures.get(changes):
                value = min(value, figures.cost * per_cost + cleaning)
            bound = min(bound, self.bounds[changes] * per_cost + cleaning)
            rows.append((changes, value, bound, value < before))
        return rows


def _best(candidates: list[Figures], subproblem: Subproblem) -> Figures:
    per_change, per_cost = subproblem.price.as_integer_ratio()
    return min(
        (figures for figures in candidates if figures.changes <= subproblem.limit),
        key=lambda figures: (
            figures.cost * per_cost + figures.changes * per_change,
            figures.changes,
        ),
    )
