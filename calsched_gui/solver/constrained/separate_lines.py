"""Lines that share no job and need no search: their own fronts are combined."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calsched_gui.model.result import FrontPoint, Result
from calsched_gui.model.schedule import TOLERANCE, Rank
from calsched_gui.model.timing import DECIMALS
from calsched_gui.solver.arrays import Floats, Ints
from calsched_gui.solver.constrained.plain_version import PlainVersion
from calsched_gui.solver.constrained.trade_offs import knee
from calsched_gui.solver.exact.run import OnResult
from calsched_gui.solver.instance import Instance, LineArrays
from calsched_gui.solver.rules import suggests_limit
from calsched_gui.solver.run_control import RunControl

_FRONT_SHARE = 0.9
_LEAST_SECONDS_FOR_ORDERS = 1.0


class _Front(NamedTuple):
    """Of one line. With more changes the cost falls, and the finish does not rise."""

    points: tuple[FrontPoint, ...]
    changes: Ints
    costs: Floats
    finishes: Floats


class _Combination(NamedTuple):
    points: list[FrontPoint]
    finish: float

    @property
    def changes(self) -> int:
        return sum(point.color_changes for point in self.points)

    @property
    def rank(self) -> Rank:
        cost = round(sum(point.cost for point in self.points), DECIMALS)
        return Rank(0, 0.0, 0.0, self.finish, cost)


class SeparateLines:
    def __init__(self, instance: Instance, lines: Sequence[PlainVersion], least: list[int]) -> None:
        """`least` holds the fewest color changes of each line."""
        self._instance, self._lines = instance, lines
        self._limit, self._suggests = (
            instance.plan.settings.max_changes,
            suggests_limit(instance.plan),
        )
        spare = None if self._limit is None else self._limit - sum(least)
        self._own_limits = [None if spare is None else own + spare for own in least]

    def solve(self, control: RunControl, on_result: OnResult, whole_front: bool) -> Result:
        at_once, parts = control.share(0), list(zip(self._lines, self._own_limits, strict=True))
        results = [line.solve(limit, at_once) for line, limit in parts]
        needs_fronts = whole_front or self._suggests or self._limit is not None
        for at, (line, limit) in enumerate(parts):
            if on_result:
                on_result(self._combined(results, at_once))
            stage = control.share(_FRONT_SHARE / (len(parts) - at))
            results[at] = line.solve(limit, stage, whole_front=needs_fronts)
        seconds = max(control.seconds_left, _LEAST_SECONDS_FOR_ORDERS)
        return self._combined(results, control.lasting(seconds))

    def _combined(self, results: list[Result], control: RunControl) -> Result:
        instance, limit = self._instance, self._limit
        pairs = zip(instance.lines, results, strict=True)
        front = list(_combinations([self._front_of(line, result) for line, result in pairs]))
        if self._suggests:
            limit = knee([(each.changes, each.rank) for each in front])
        chosen = [each for each in front if limit is None or each.changes <= limit][-1]
        orders = (
            line.order_in(line.solve(point.color_changes, control))
            for line, point in zip(self._lines, chosen.points, strict=True)
        )
        schedule = instance.schedule(orders)
        is_complete = all(result.front_is_complete for result in results)
        bound = round(sum(result.lower_bound for result in results), DECIMALS)
        slack = len(results) * TOLERANCE
        is_met = schedule.cost <= chosen.rank.cost + slack
        is_proven = schedule.cost <= bound + slack or (is_complete and is_met)
        points = [
            self._point(each, is_complete or (is_proven and each is chosen)) for each in front
        ]
        return Result(
            schedule,
            is_proven,
            schedule.cost if is_proven else bound,
            limit,
            self._suggests,
            tuple(points),
            is_complete,
            any_order_bound=min(bound, schedule.cost),
        )

    def _front_of(self, line: LineArrays, result: Result) -> _Front:
        instance, points = self._instance, result.front
        costs = np.array([point.cost for point in points])
        finishes = np.full(len(points), instance.finish_counts * line.head.finish_minutes)
        if instance.finish_counts and line.allowed.any():
            work = line.durations[line.allowed].sum() + instance.is_timed * (costs - line.head.cost)
            finishes = np.maximum(finishes, line.wall(line.begin + work).round(DECIMALS))
        return _Front(points, np.array([point.color_changes for point in points]), costs, finishes)

    def _point(self, combination: _Combination, is_proven: bool) -> FrontPoint:
        degrees = round(sum(point.temperature_change for point in combination.points), 3)
        point = FrontPoint(combination.changes, degrees, is_proven)
        minutes = combination.rank.cost
        return replace(point, changeover_minutes=minutes) if self._instance.is_timed else point


def _combinations(fronts: list[_Front]) -> Iterator[_Combination]:
    """By rising color changes, the best choice of a point on each line, wherever it improves.

    For each finish, from the latest down, every line needs some changes to reach it. Any others
    are shared out for the least cost, until there are enough for an earlier finish.
    """
    soonest = max(front.finishes[-1] for front in fronts)
    finishes = np.unique(np.concatenate([front.finishes for front in fronts]))
    finishes = finishes[finishes >= soonest][::-1].tolist()
    firsts = [[int((f.finishes <= at + TOLERANCE).argmax()) for f in fronts] for at in finishes]
    needed = [sum(f.changes[at] for f, at in zip(fronts, each, strict=True)) for each in firsts]
    ends = [*needed[1:], sum(front.changes[-1] for front in fronts) + 1]
    for finish, first, begin, end in zip(finishes, firsts, needed, ends, strict=True):
        for choice in _cheapest_choices(fronts, first, end - begin):
            yield _Combination([f.points[at] for f, at in zip(fronts, choice, strict=True)], finish)


def _cheapest_choices(fronts: list[_Front], firsts: list[int], count: int) -> Iterator[list[int]]:
    """A knapsack: for each number of further changes below `count`, if it lowers the cost."""
    costs = np.where(np.arange(count), np.inf, 0.0)
    choices = np.zeros((count, len(fronts)), dtype=np.int64)
    for line, (front, first) in enumerate(zip(fronts, firsts, strict=True)):
        before, chosen = costs, choices
        costs, choices = np.full(count, np.inf), choices.copy()
        for at in range(first, len(front.points)):
            if (more := front.changes[at] - front.changes[first]) >= count:
                break
            tried = before[: count - more] + front.costs[at]
            better = np.flatnonzero(tried < costs[more:] - TOLERANCE)
            costs[better + more], choices[better + more] = tried[better], chosen[better]
            choices[better + more, line] = at
    lowest = np.minimum.accumulate(np.append(np.inf, costs))[:-1]
    yield from choices[costs < lowest - TOLERANCE].tolist()
