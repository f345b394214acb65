"""Costs are mostly multiples of one step, such as half a minute. Bounds round up to the next."""

import math
from fractions import Fraction

import numpy as np

from calsched_gui.model.timing import DECIMALS
from calsched_gui.solver.arrays import Floats

_MOST_STEPS_PER_UNIT = 10_000
_EXACT = 1e-10
"""A cost this near a multiple is one."""
_MARGIN = 1e-5
"""More than the errors of all the costs of a schedule, and a tenth of the finest step."""
_RESOLUTION = 0.5 * 10.0**-DECIMALS
"""Without a step, schedules that differ by less count as equal."""


class Granularity:
    def __init__(self, costs: Floats) -> None:
        self.step = _common_step(np.unique(costs))
        """Zero if there is none."""

    def rounded_up(self, bound: float) -> float:
        """The least cost that a schedule can have, if none costs less than `bound`."""
        if not self.step or math.isinf(bound):
            return bound
        return math.ceil((bound - _MARGIN) / self.step) * self.step

    def just_below(self, cost: float) -> float:
        """A cutoff: every schedule that beats `cost` costs less."""
        if not self.step:
            return cost - _RESOLUTION
        return self.rounded_up(cost) - self.step + 2 * _MARGIN


def _common_step(costs: Floats) -> float:
    per_unit = 1
    while len(inexact := costs[np.abs(costs - (costs * per_unit).round() / per_unit) > _EXACT]):
        denominator = Fraction(inexact[0]).limit_denominator(_MOST_STEPS_PER_UNIT).denominator
        if not per_unit < (per_unit := math.lcm(per_unit, denominator)) <= _MOST_STEPS_PER_UNIT:
            return 0.0
    return math.gcd(*map(round, (costs * per_unit).tolist())) / per_unit
