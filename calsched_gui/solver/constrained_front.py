"""The front under a cleaning matrix, gathered from the schedules and bounds of many runs."""

import copy
import math
from dataclasses import replace
from typing import Self

from calsched_gui.model.plan import Plan
from calsched_gui.model.result import FrontPoint, Result
from calsched_gui.model.schedule import Schedule
from calsched_gui.solver.exact.run import front_point

_ROUNDING = 1.5e-6
"""Figures are rounded to six decimals, so equal ones may differ by this."""


class ConstrainedFront:
    """Due dates play no part in it. A limit of None is no limit."""

    def __init__(self, plan: Plan, earlier: "ConstrainedFront | None") -> None:
        self._plan = plan
        self._question = (
            plan.settings.machine,
            [(job.key, job.temperature, job.color) for job in plan.frozen_jobs],
            {job.key: (job.temperature, job.color) for job in plan.free_jobs},
        )
        self._found: dict[int, tuple[FrontPoint, tuple[int, ...]]] = {}
        """By color changes. Jobs are held by key, as a later plan may have renamed them."""
        self._bounds: dict[float, float] = {}
        self.least = 0
        """The fewest color changes that any schedule has."""
        if earlier and earlier._question == self._question:
            self._found, self._bounds = dict(earlier._found), dict(earlier._bounds)
            self.least = earlier.least

    def copy(self) -> Self:
        twin = copy.copy(self)
        twin._found, twin._bounds = dict(self._found), dict(self._bounds)
        return twin

    def note_plain(self, plain: Result) -> None:
        """Takes the bound of a result for the quickest cleaning, and its order both ways."""
        self.least = plain.front[0].color_changes
        head = self._plan.frozen_jobs
        free = plain.schedule.jobs[len(head) :]
        for order in (free, free[::-1]):
            self.offer(self._plan.schedule_of(head + order))
        self._note_bound(plain)

    def note(self, result: Result) -> None:
        self.offer(result.schedule)
        self._note_bound(result)

    def best(self, limit: int | None) -> Schedule:
        _, keys = self._found[self._best_point(limit).color_changes]
        jobs = {job.key: job for job in self._plan.schedule.jobs}
        return self._plan.schedule_of(jobs[key] for key in keys)

    def is_proven(self, limit: int | None) -> bool:
        return self._best_point(limit).cost <= self._bound(limit) + _ROUNDING

    def answer(self, result: Result) -> Result:
        """`result` with the best schedule and bound that are known for its limit."""
        schedule, proven = self.best(result.limit), self.is_proven(result.limit)
        bound = schedule.cost if proven else self._bound(result.limit)
        return replace(result, schedule=schedule, proven_optimal=proven, lower_bound=bound)

    def points(self) -> tuple[FrontPoint, ...]:
        return tuple(
            replace(
                point, proven_optimal=point.cost <= self._bound(point.color_changes) + _ROUNDING
            )
            for point in self._falling()
        )

    def is_complete(self) -> bool:
        """Whether each point is the best right up to the next one."""
        points = self._falling()
        if not points or points[0].color_changes > self.least:
            return False
        limits = [*(point.color_changes - 1 for point in points[1:]), None]
        return all(
            point.cost <= self._bound(limit) + _ROUNDING
            for point, limit in zip(points, limits, strict=True)
        )

    def _falling(self) -> list[FrontPoint]:
        points: list[FrontPoint] = []
        for _, (point, _) in sorted(self._found.items()):
            if not points or point.cost < points[-1].cost - _ROUNDING:
                points.append(point)
        return points

    def _best_point(self, limit: int | None) -> FrontPoint:
        return [point for point in self._falling() if point.color_changes <= _number(limit)][-1]

    def _bound(self, limit: int | None) -> float:
        """A bound for a higher limit holds for a lower one too."""
        bounds = (bound for up_to, bound in self._bounds.items() if up_to >= _number(limit))
        return max(bounds, default=0.0)

    def offer(self, schedule: Schedule) -> None:
        held = self._found.get(schedule.color_changes)
        if held is None or schedule.cost < held[0].cost:
            keys = tuple(job.key for job in schedule.jobs)
            self._found[schedule.color_changes] = (front_point(schedule, proven=False), keys)

    def _note_bound(self, result: Result) -> None:
        limit = _number(result.limit)
        self._bounds[limit] = max(self._bounds.get(limit, 0.0), result.lower_bound)


def _number(limit: int | None) -> float:
    return math.inf if limit is None else limit
