"""What is to be put in order, how an order is judged, and the best order so far."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from calsched_gui.solver.arrays import Floats, Ints
from calsched_gui.solver.changeovers import Changeovers
from calsched_gui.solver.search.due_dates import DueDates

TOLERANCE = 1e-6
"""Minutes or degrees. Figures closer than this are equal, as they are in a schedule."""


class Score(NamedTuple):
    """The figures of an order behind the frozen head, the most important first."""

    late: float
    cost: float
    changes: int

    def beats(self, other: Self) -> bool:
        for own, others in zip(self, other, strict=True):
            if abs(own - others) > TOLERANCE:
                return own < others
        return False


@dataclass(frozen=True)
class Problem:
    changeovers: Changeovers
    limit: int | None
    """The color changes that the frozen head has left over."""
    dates: DueDates | None = None

    @property
    def size(self) -> int:
        return self.changeovers.start

    def allows(self, changes: int) -> bool:
        return self.limit is None or changes <= self.limit

    def tour(self, order: Ints) -> Ints:
        """`order` between the start node and the end node."""
        return np.concatenate(([self.size], order, [self.size + 1]))

    def score(self, order: Ints) -> Score:
        before = self.tour(order)[:-2]
        costs = self.changeovers.cost(before, order)
        changes = np.count_nonzero(self.changeovers.changes_color(before, order))
        return Score(float(self.lateness(order).sum()), float(costs.sum()), int(changes))

    def lateness(self, order: Ints) -> Floats:
        if self.dates is None:
            return np.zeros(len(order))
        costs = self.changeovers.cost(self.tour(order)[:-2], order)
        return self.dates.late(order, self.dates.ends(order, costs))


class Best:
    """The best order offered so far, and what is known about how good one can be."""

    def __init__(self, problem: Problem, order: Ints) -> None:
        self.problem = problem
        self.order = order
        self.score = problem.score(order)
        self.late_bound = 0.0
        self.cost_bound = 0.0
        """No order that is as punctual as this one costs less."""
        self.on_improvement: Callable[[Ints], object] = lambda order: None

    @property
    def is_punctual(self) -> bool:
        """Whether no order can be less late."""
        return self.score.late <= self.late_bound + TOLERANCE

    @property
    def is_proven(self) -> bool:
        return self.is_punctual and self.score.cost <= self.cost_bound + TOLERANCE

    def offer(self, order: Ints) -> None:
        score = self.problem.score(order)
        if self.problem.allows(score.changes) and score.beats(self.score):
            self.order, self.score = order, score
            self.on_improvement(order)

    def mark_proven(self) -> None:
        self.late_bound, self.cost_bound = self.score.late, self.score.cost
