"""The schedules and bounds that all runs on one plan have found, for every limit."""

import copy
import math
from collections.abc import Hashable, Iterable
from dataclasses import replace
from operator import ge
from typing import NamedTuple, Self

from calsched_gui.model.plan import Plan
from calsched_gui.model.result import FrontPoint
from calsched_gui.model.schedule import TOLERANCE, Rank, Schedule
from calsched_gui.solver.exact.run import front_point


class Candidate(NamedTuple):
    rank: Rank
    point: FrontPoint
    keys: tuple[tuple[int, ...], ...]
    """Of the free jobs on each line. A later plan may have renamed the jobs."""


class _Bounds(NamedTuple):
    """They hold within `limit`, for schedules that are as good as `given` in the earlier aims."""

    limit: float
    given: Rank
    lowest: Rank

    def imply(self, other: Self) -> bool:
        is_as_wide = self.limit >= other.limit and not self.given.beats(other.given)
        return is_as_wide and all(map(ge, self.lowest, other.lowest))


_ANY_SCHEDULE = Rank(2**62, 0.0, 0.0, 0.0, 0.0)
_NO_BOUNDS = Rank(0, 0.0, 0.0, 0.0, 0.0)


class Findings:
    """A limit of None is no limit."""

    def __init__(self, plan: Plan, earlier: "Findings | None") -> None:
        """Takes over `earlier` if it is about the same problem."""
        self._plan = plan
        self._problem = _problem_of(plan)
        self._jobs = {job.key: job for job in plan.free_jobs}
        self._found: dict[int, Candidate] = {}
        """By color changes."""
        self._bounds: list[_Bounds] = []
        self._schedules: dict[int, Schedule] = {}
        self.late_trade_off: list[Candidate] = []
        """With due dates, those that no other one matches in every aim and in color changes."""
        self.is_resumed = earlier is not None and earlier._problem == self._problem
        if earlier and self.is_resumed:
            self._found, self._bounds = dict(earlier._found), list(earlier._bounds)
            self.late_trade_off = earlier.late_trade_off

    def copy(self) -> Self:
        twin = copy.copy(self)
        twin._found, twin._bounds, twin._schedules = dict(self._found), list(self._bounds), {}
        return twin

    def offer(self, schedule: Schedule, *, wins_ties: bool = False) -> None:
        found, changes = self._entry(schedule), schedule.color_changes
        held = self._found.get(changes)
        if (
            not held
            or found.rank.beats(held.rank)
            or (wins_ties and not held.rank.beats(found.rank))
        ):
            self._found[changes], self._schedules[changes] = found, schedule
        if self._plan.settings.meet_due_dates and not any(
            _covers(other, found) for other in self.late_trade_off
        ):
            others = [other for other in self.late_trade_off if not _covers(found, other)]
            self.late_trade_off = [*others, found]

    def note_bounds(self, limit: int | None, lowest: Rank, given: Rank = _ANY_SCHEDULE) -> None:
        new = _Bounds(_number(limit), given.before_cost, lowest)
        if not any(old.imply(new) for old in self._bounds):
            self._bounds = [*(old for old in self._bounds if not new.imply(old)), new]

    def note_complete(self) -> None:
        """Records that the best schedule for every limit has been offered."""
        for found, limit in self._with_highest_limits():
            self.note_bounds(limit, found.rank, found.rank)

    def reaches(self, limit: int | None) -> bool:
        return self.least_changes <= _number(limit)

    @property
    def least_changes(self) -> int:
        return min(self._found)

    def best(self, limit: int | None) -> Schedule:
        found = self._best(limit)
        changes = found.point.color_changes
        if changes not in self._schedules:
            self._schedules[changes] = self.schedule_of(found)
        return self._schedules[changes]

    def schedule_of(self, found: Candidate) -> Schedule:
        return self._plan.schedule_on_lines([self._jobs[key] for key in on] for on in found.keys)

    def bounds(self, limit: int | None) -> Rank:
        """For each aim, as `Incumbent` means them."""
        return self._bounds_for(limit, self._best(limit).rank)

    def any_order_bound(self, limit: int | None) -> float:
        return self._bounds_for(limit, _ANY_SCHEDULE).cost

    def is_proven(self, limit: int | None) -> bool:
        return self._is_proven(self._best(limit), limit)

    def front(self) -> list[Candidate]:
        """Those that beat all with fewer color changes."""
        front: list[Candidate] = []
        for _, found in sorted(self._found.items()):
            if not front or found.rank.beats(front[-1].rank):
                front.append(found)
        return front

    def points(self) -> tuple[FrontPoint, ...]:
        return tuple(
            replace(found.point, proven_optimal=self._is_proven(found, found.point.color_changes))
            for found in self.front()
        )

    def is_complete(self) -> bool:
        """Whether each point is the best right up to the next one."""
        return all(self._is_proven(found, limit) for found, limit in self._with_highest_limits())

    def _entry(self, schedule: Schedule) -> Candidate:
        jobs, parts = self._jobs, schedule.by_line
        keys = tuple(tuple([job.key for job in part.jobs if job.key in jobs]) for part in parts)
        rank = schedule.rank(self._plan.settings.meet_due_dates)
        return Candidate(rank, front_point(schedule, proven=False), keys)

    def _best(self, limit: int | None) -> Candidate:
        return [found for found in self.front() if found.point.color_changes <= _number(limit)][-1]

    def _with_highest_limits(self) -> Iterable[tuple[Candidate, int | None]]:
        front = self.front()
        limits = [*(found.point.color_changes - 1 for found in front[1:]), None]
        return zip(front, limits, strict=True)

    def _bounds_for(self, limit: int | None, rank: Rank) -> Rank:
        """A bound for a higher limit holds for a lower one too."""
        before_cost = rank.before_cost
        valid = [
            each.lowest
            for each in self._bounds
            if each.limit >= _number(limit) and not each.given.beats(before_cost)
        ]
        return Rank._make(map(max, zip(_NO_BOUNDS, *valid, strict=True)))

    def _is_proven(self, found: Candidate, limit: int | None) -> bool:
        bounds = self._bounds_for(limit, found.rank)
        return all(own <= low + TOLERANCE for own, low in zip(found.rank, bounds, strict=True))


def _problem_of(plan: Plan) -> tuple[Hashable | dict[int, Hashable], ...]:
    """All that the figures of a sequence of keys depend on."""
    what_counts = plan.what_counts
    return (
        plan.lines,
        plan.settings.meet_due_dates,
        tuple((job.key, job.line, what_counts(job)) for job in plan.frozen_jobs),
        {job.key: what_counts(job) for job in plan.free_jobs},
    )


def _covers(one: Candidate, other: Candidate) -> bool:
    figures = zip(one.rank, other.rank, strict=True)
    has_no_more_changes = one.point.color_changes <= other.point.color_changes
    return has_no_more_changes and all(own <= others + TOLERANCE for own, others in figures)


def _number(limit: int | None) -> float:
    return math.inf if limit is None else limit
