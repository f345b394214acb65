"""The integer program: any number of colors, one subproblem at a time. See docs/methods.md."""

import math
from fractions import Fraction
from functools import cache
from itertools import islice

from calsched_gui.solver.exact.ledger import Figures, Ledger, Subproblem
from calsched_gui.solver.exact.mip.cutting import CuttingPlanes
from calsched_gui.solver.exact.mip.program import Model
from calsched_gui.solver.run_control import RunControl

__all__ = ["IntegerProgram"]

_SAFETY = 1e-7
"""By this fraction a bound from HiGHS is lowered before it counts."""
_RESOLUTION = 1e-9
"""Costs that differ by a smaller fraction count as equal; only extreme rates give such."""
_SKETCHED_LIMITS = 16


class IntegerProgram:
    def __init__(self, ledger: Ledger, control: RunControl) -> None:
        self._ledger = ledger
        self._model = Model(ledger.problem)
        self._planes = CuttingPlanes(self._model, control, ledger.offer)

    def sketch(self, subproblem: Subproblem) -> None:
        if unproven_limits := self._ledger.unproven_limits(subproblem):
            self._search(subproblem, unproven_limits[-1], most_nodes=1)

    def prove(self, subproblem: Subproblem) -> None:
        # The first search finds the least value, the next ones look for it with fewer changes.
        while unproven_limits := self._ledger.unproven_limits(subproblem):
            self._search(subproblem, unproven_limits[-1])

    def fill_front(self, price: Fraction, chosen: int) -> None:
        """Outlines the whole curve, then proves it point by point, outwards from `chosen`."""
        ledger = self._ledger
        limits = ledger.open_limits(price)
        for limit in limits[:: math.ceil(len(limits) / _SKETCHED_LIMITS)]:
            self.sketch(Subproblem(limit, price))
        below = [limit for limit in reversed(limits) if limit < chosen]
        for limit in below + limits[len(below) :]:
            self.prove(Subproblem(limit, price))

    def warm_up(self, best: Figures) -> None:
        """Looks for an order as good as `best` that finishes warmer than it starts."""
        ledger, model = self._ledger, self._model
        cooling = int(model.passed[ledger.problem.courses.index(False), 0, -1])

        def cutoff() -> float:
            is_found = not ledger.problem.cools(ledger.orders[best.changes][1])
            return -math.inf if is_found else best.cost / model.scale * (1 + _SAFETY) + _SAFETY

        self._planes.relaxation.set_price(0)
        for _ in self._planes.search(best.changes, cutoff, {cooling: (0, 0)}):
            pass

    def _search(self, subproblem: Subproblem, limit: int, most_nodes: int | None = None) -> None:
        """Looks within `limit` for what beats the best for `subproblem`, and notes the bounds."""
        ledger, model, relaxation = self._ledger, self._model, self._planes.relaxation
        if limit == ledger.least == ledger.best(subproblem).changes:
            subproblem = Subproblem(limit)  # The price is of no use here, and may overflow.
        searched = Subproblem(limit, subproblem.price)
        unit = subproblem.price.denominator * model.scale  # What an objective of 1 is worth.
        relaxation.set_price(subproblem.price.numerator / unit)

        @cache
        def targets(finds: int) -> tuple[int, float]:
            best = ledger.best(subproblem)
            value = subproblem.value(best.cost, best.changes)
            wanted = _highest_value(searched, ledger.least, value - (best.changes <= limit))
            cutoff = wanted / unit + _SAFETY * (value / unit + 1)
            if wanted < value:
                cutoff = min(cutoff, value / unit * (1 - _RESOLUTION) - _RESOLUTION)
            return wanted, cutoff

        def note_line(objective: float) -> None:
            # The objective is convex in the limit, so its tangent bounds all other limits too.
            slope = relaxation.reduced_costs()[model.changes]
            at_zero = _lowered(objective) - slope * relaxation.values()[model.changes]
            line = Subproblem(ledger.most, subproblem.price - Fraction(slope) * model.scale)
            ledger.note_bound(line, math.floor(Fraction(at_zero) * model.scale * line.value(1, 0)))

        bounds = self._planes.search(limit, lambda: targets(ledger.finds)[1], {}, note_line)
        searched_nodes = 0
        for bound in islice(bounds, most_nodes):
            searched_nodes += 1
            safe = math.ceil(Fraction(_lowered(bound)) * unit)
            ledger.note_bound(searched, min(safe, targets(ledger.finds)[0] + 1))
        if searched_nodes != most_nodes:
            ledger.note_bound(searched, targets(ledger.finds)[0] + 1)


def _lowered(objective: float) -> float:
    return objective - _SAFETY * (abs(objective) + 1)


def _highest_value(subproblem: Subproblem, least: int, ceiling: int) -> int:
    """The highest value up to `ceiling` that whole costs and color changes can add up to."""
    per_change, per_cost = subproblem.price.as_integer_ratio()
    changes = range(least, min(subproblem.limit + 1, least + per_cost))
    return ceiling - min((ceiling - count * per_change) % per_cost for count in changes)
