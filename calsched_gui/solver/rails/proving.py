"""Which networks are solved for a plan, and for how long."""

import time
from contextlib import suppress

import numpy as np

from calsched_gui.model.schedule import TOLERANCE
from calsched_gui.model.timing import DECIMALS
from calsched_gui.solver.branch_cut.simplex import NumericalError
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.rails.lateness import earliest_ends, lateness_bound, safe_wall
from calsched_gui.solver.rails.periods import Periods, latest_ends, periods_for
from calsched_gui.solver.rails.rail_problem import (
    RailProblem,
    layered_problem,
    least_kept,
    points_of,
    pooled_problem,
    separate_points,
)
from calsched_gui.solver.rails.rail_program import RailProgram
from calsched_gui.solver.run_control import OutOfTimeError, RunControl

_MOST_JOBS = 30_000
_MOST_POINTS = 1_200
_MOST_ARCS = 260_000
_MOST_LAYERED_JOBS = 600
_MOST_LAYERED_ARCS = 60_000
_MOST_PERIODS = 7
_POOLED_SHARE = 0.15
_MOST_POOLED_SECONDS = 2.0
_LEAST_SECONDS = 0.3
"""Before a stage gives way to a more exact one."""


def prove(best: Incumbent, control: RunControl) -> None:
    """Raises the bounds of `best`, and offers it the schedules that turn up on the way.

    It returns when the time is up, or when it can do no more for the best schedule as it stands.
    If that improves later in an aim before the cost, another call may get further.
    """
    if 0 < len(best.instance.jobs) <= _MOST_JOBS:
        with suppress(OutOfTimeError):
            _Stages(best, control).run()


class _Stages:
    def __init__(self, best: Incumbent, control: RunControl) -> None:
        self._best, self._control, self._instance = best, control, best.instance
        self._began = time.monotonic()
        self._points = self._layer_points = points_of(best.instance)
        jobs, lines = len(best.instance.jobs), len(best.instance.lines)
        self._counts_moves = least_kept(best) > 0 and jobs * jobs * lines <= _MOST_ARCS
        if self._counts_moves:
            self._layer_points = separate_points(self._points)
        arcs = self._layer_points.arc_count * lines
        self._has_layers = jobs <= _MOST_LAYERED_JOBS and arcs <= _MOST_ARCS
        self._most_periods = min(max(_MOST_LAYERED_ARCS // arcs, 1), _MOST_PERIODS)
        self._earliest_ends = np.empty(0)
        self._latest_ends = np.empty(0)
        self._suitable: Periods | None = None
        self._solving: Periods | None = None
        self._kept_until = 0.0

    def run(self) -> None:
        best = self._best
        if self._has_layers:
            self._earliest_ends = earliest_ends(self._instance, self._control)
            late = lateness_bound(self._instance, self._earliest_ends.min(axis=0))
            best.raise_bounds(late=round(late, DECIMALS))
        if len(self._points.rails) > _MOST_POINTS or self._points.arc_count > _MOST_ARCS:
            return
        pooled_seconds = min(_POOLED_SHARE * self._control.seconds_left, _MOST_POOLED_SECONDS)
        self._solve(pooled_problem(best, self._points), None, pooled_seconds)
        solved = None
        while (periods := self._periods()) and periods != solved and not self._is_cost_proven():
            problem = layered_problem(best, self._layer_points, periods, self._earliest_ends)
            # Each stage gets as long as all before it, so that a busy search cannot starve them.
            self._solve(problem, periods, time.monotonic() - self._began)
            solved = periods

    def best_cost(self) -> float:
        return self._best.rank.cost - self._instance.head.cost

    def offer(self, sequences: list[list[int]]) -> None:
        lines = self._instance.lines
        if all(line.allowed[jobs].all() for line, jobs in zip(lines, sequences, strict=True)):
            self._best.offer(self._instance.schedule(sequences))

    def raise_bound(self, bound: float) -> None:
        instance, best = self._instance, self._best
        cost = round(instance.head.cost + bound, DECIMALS)
        best.raise_cost_bound(min(cost, best.rank.cost))
        if instance.finish_counts and len(instance.lines) == 1:
            (line,) = instance.lines
            worked = line.begin + line.durations.sum(keepdims=True) + instance.is_timed * bound
            best.raise_bounds(finish=round(safe_wall(line, worked).item(), DECIMALS))

    def has_lost_interest(self) -> bool:
        is_due = time.monotonic() >= self._kept_until
        return self._is_cost_proven() or (is_due and self._periods() not in (None, self._solving))

    def _solve(self, problem: RailProblem, periods: Periods | None, seconds: float) -> None:
        """After `seconds`, it gives way as soon as other periods suit the best schedule."""
        self._solving = periods
        self._kept_until = time.monotonic() + max(seconds, _LEAST_SECONDS)
        with suppress(NumericalError):
            RailProgram(problem, self, self._control).solve()

    def _periods(self) -> Periods | None:
        """None if layers would add nothing to the pooled problem."""
        if not self._has_layers:
            return None
        instance, best = self._instance, self._best
        latest = latest_ends(instance, self._earliest_ends, best.rank, best.bounds)
        if not np.array_equal(latest, self._latest_ends):
            line = instance.lines[0]
            releases = np.where(line.earliest > 0, line.wall(line.earliest), 0.0)
            finish = best.schedule.finish_minutes
            periods = periods_for(latest, releases, finish, self._most_periods)
            is_pooled = len(instance.lines) == len(periods.ends) == 1 and not self._counts_moves
            self._latest_ends, self._suitable = latest, None if is_pooled else periods
        return self._suitable

    def _is_cost_proven(self) -> bool:
        return bool(self._best.rank.cost <= self._best.bounds.cost + TOLERANCE)
