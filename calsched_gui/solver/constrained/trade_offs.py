"""Choices among the schedules found: the knee of the front, and the steps to meeting due dates."""

import math
from collections.abc import Sequence
from fractions import Fraction

from calsched_gui.model.schedule import TOLERANCE, Rank
from calsched_gui.solver.constrained.findings import Candidate

_MOST_LATE_STEPS = 12
_FINISH_SLACK = 0.01
"""A short search without dates may not quite reach the finish of the long one with them."""


def knee(front: Sequence[tuple[int, Rank]]) -> int:
    """The color changes of the first point that lies farthest below the chord, in degrees.

    Only points that are as good as the last one in the aims before the cost take part.
    """
    goal = front[-1][1].before_cost
    points = [(k, round(rank.cost * 1000)) for k, rank in front if not goal.beats(rank.before_cost)]
    (first, highest), (last, lowest) = points[0], points[-1]
    slope = Fraction(highest - lowest, max(last - first, 1))
    return min(points, key=lambda point: point[1] + slope * point[0])[0]


def less_punctual(
    found: Sequence[Candidate], best: Rank, limit: int | None, is_proven: bool
) -> list[Candidate]:
    """From the best schedule if due dates are ignored: ever dearer and less late, up to `best`."""
    allowed = [
        each
        for each in found
        if (limit is None or each.point.color_changes <= limit)
        and not _pins(best).beats(_pins(each.rank))
    ]
    ranks = [best, *(each.rank for each in allowed)]
    finish = min(rank.finish for rank in ranks) * (1 if is_proven else 1 + _FINISH_SLACK)
    cheapest = min(rank.cost for rank in ranks if rank.finish <= finish + TOLERANCE)
    steps: list[Candidate] = []
    for each in sorted(allowed, key=lambda each: (round(each.rank.late, 5), each.rank.cost)):
        last = steps[-1].rank if steps else best
        is_cheaper = cheapest - TOLERANCE <= each.rank.cost < last.cost - TOLERANCE
        if is_cheaper and each.rank.late > last.late + TOLERANCE:
            steps.append(each)
    return steps[:: -max(math.ceil(len(steps) / _MOST_LATE_STEPS), 1)]


def _pins(rank: Rank) -> Rank:
    return rank._replace(late=0.0, finish=0.0, cost=0.0)
