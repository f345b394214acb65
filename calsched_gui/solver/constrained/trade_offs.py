"""Choices among the schedules found: the knee of the front, and the steps to meeting due dates."""

from collections.abc import Sequence
from fractions import Fraction

from calsched_gui.model.schedule import TOLERANCE, Rank
from calsched_gui.solver.constrained.findings import Found

_MOST_LATE_POINTS = 12


def knee(front: Sequence[tuple[int, Rank]]) -> int:
    """The color changes of the first point that lies farthest below the chord, in degrees.

    Only points that are as good as the last one in the aims before the cost take part.
    """
    goal = front[-1][1].before_cost
    points = [(k, round(rank.cost * 1000)) for k, rank in front if not goal.beats(rank.before_cost)]
    (first, highest), (last, lowest) = points[0], points[-1]
    slope = Fraction(highest - lowest, max(last - first, 1))
    return min(points, key=lambda point: point[1] + slope * point[0])[0]


def less_punctual(found: Sequence[Found], best: Rank, limit: int | None) -> list[Found]:
    """From the best schedule if due dates are ignored: ever dearer and less late, up to `best`."""
    pins = best._replace(late=0.0, finish=0.0, cost=0.0)
    allowed = [
        each
        for each in found
        if (limit is None or each.point.color_changes <= limit)
        and not pins.beats(each.rank._replace(late=0.0, finish=0.0, cost=0.0))
    ]
    undated = min([best, *(each.rank for each in allowed)], key=_without_dates)
    steps: list[Found] = []
    for each in sorted(allowed, key=lambda each: (round(each.rank.late, 5), each.rank.cost)):
        last = steps[-1].rank if steps else best
        is_cheaper = undated.cost - TOLERANCE <= each.rank.cost < last.cost - TOLERANCE
        if is_cheaper and each.rank.late > last.late + TOLERANCE:
            steps.append(each)
    stride = -(-len(steps) // _MOST_LATE_POINTS)
    return steps[:: -max(stride, 1)]


def _without_dates(rank: Rank) -> tuple[float, float]:
    return round(rank.finish, 5), rank.cost
