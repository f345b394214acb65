"""Which programs are solved for a plan, and when they give way to tighter ones."""

import math
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import islice

import numpy as np

from calsched_gui.model.schedule import Rank
from calsched_gui.solver.branch_cut.simplex import NumericalError
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.rails import lateness
from calsched_gui.solver.rails.aims import Cost, Finish, Lateness, Objective, raise_bound
from calsched_gui.solver.rails.lateness import UrgentJobs
from calsched_gui.solver.rails.network import Network
from calsched_gui.solver.rails.periods import Standing, periods_for
from calsched_gui.solver.rails.rail_problem import (
    layered_problem,
    least_kept,
    points_of,
    pooled_problem,
    separate_points,
)
from calsched_gui.solver.rails.rail_program import RailProgram
from calsched_gui.solver.run_control import OutOfTimeError, RunControl

Steps = Iterator[None]
"""Work that can pause."""

_MOST_JOBS = 30_000
_MOST_POINTS = 1_200
_MOST_ARCS = 260_000
_MOST_LAYERED_ARCS = 60_000
_MOST_PERIODS = 16
_NODES_IN_ONE_SECOND = 220
"""A network of this size gets most of its bound in a second. The time grows with its square."""
_POOLED_STEPS = 40
_LEAST_LAYERED_STEPS = 4
_NONE_URGENT = UrgentJobs()


def prove(best: Incumbent, control: RunControl, urgent: UrgentJobs = _NONE_URGENT) -> None:
    """Raises the bounds of `best`, and offers it the schedules that turn up on the way.

    It returns when the time is up, or when it can do no more for the best schedule as it stands.
    If that improves later in an aim before the cost, another call may get further.
    """
    if 0 < len(best.instance.jobs) <= _MOST_JOBS:
        with suppress(OutOfTimeError):
            _Prover(best, control, urgent).run()


class _Prover:
    def __init__(self, best: Incumbent, control: RunControl, urgent: UrgentJobs) -> None:
        self._best, self._control, self._urgent = best, control, urgent
        instance = self._instance = best.instance
        self._points = self._layer_points = points_of(instance)
        jobs, lines = len(instance.jobs), len(instance.lines)
        self._counts_moves = least_kept(best) > 0 and jobs * jobs * lines <= _MOST_ARCS
        if self._counts_moves:
            self._layer_points = separate_points(self._points)
        self._earliest_ends = np.empty(0)
        """Empty for a list that is too long for layers."""

    def run(self) -> None:
        instance = self._instance
        if len(instance.jobs) <= lateness.MOST_JOBS:
            self._earliest_ends = lateness.earliest_ends(instance, self._control)
            late = lateness.lateness_bound(instance, self._earliest_ends.min(axis=0))
            raise_bound(self._best, "late", late)
        pooled = self._pooled_steps()
        deque(islice(pooled, _POOLED_STEPS), maxlen=0)
        least_steps = _LEAST_LAYERED_STEPS
        while True:
            standing = self._standing()
            layered = self._layered_steps(standing)
            grace = least_steps * len(layered)
            for done, _ in enumerate(_in_turn(layered or [pooled])):
                if done >= grace and self._standing().is_far_ahead_of(standing):
                    break
            if not self._standing().is_ahead_of(standing):
                return
            # A search that keeps gaining must not keep every program from getting anywhere.
            least_steps *= 2 if layered else 1

    def _standing(self) -> Standing:
        for aim in Rank._fields[:-1]:
            if self._urgent.holds_for(self._best.rank, aim):
                raise_bound(self._best, aim, getattr(self._urgent.rank, aim))
        return Standing.of(self._best)

    def _pooled_steps(self) -> Steps:
        points = self._points
        if len(points.rails) <= _MOST_POINTS and points.arc_count <= _MOST_ARCS:
            yield from self._steps(Network(pooled_problem(self._best, points)), Cost(self._best))

    def _layered_steps(self, standing: Standing) -> list[Steps]:
        """A program for each aim that layers can do more for than the pooled problem."""
        instance, best, earliest = self._instance, self._best, self._earliest_ends
        lines = len(instance.lines)
        if not earliest.size or self._layer_points.arc_count * lines > _MOST_ARCS:
            return []
        most = self._most_periods()
        periods = periods_for(instance, standing, earliest.min(axis=0), self._urgent, most)
        if lines == len(periods.ends) == 1 and not self._counts_moves:
            return []
        self._control.check()
        network = Network(layered_problem(best, self._layer_points, periods, earliest))
        if not standing.restricts("finish"):
            # The layers only estimate lateness, so a tree gains less than a second search would.
            return [self._steps(network, aim(best), RailProgram.cut) for aim in (Lateness, Cost)]
        aims = [Cost(best), Finish(best)] if lines > 1 else [Cost(best)]
        return [self._steps(network, aim) for aim in aims]

    def _most_periods(self) -> int:
        points, lines = self._layer_points, len(self._instance.lines)
        nodes = _NODES_IN_ONE_SECOND * math.sqrt(max(self._control.seconds, 1.0))
        in_time = nodes / (len(points.rails) * lines)
        in_memory = _MOST_LAYERED_ARCS / (points.arc_count * lines)
        return max(round(min(in_time, in_memory, _MOST_PERIODS)), 1)

    def _steps(
        self,
        network: Network,
        aim: Objective,
        method: Callable[[RailProgram], Steps] = RailProgram.branch_and_cut,
    ) -> Steps:
        if aim.is_open():
            with suppress(NumericalError):
                for _ in method(RailProgram(network, aim, self._control)):
                    if not aim.is_open():
                        return
                    yield


def _in_turn(programs: Iterable[Steps]) -> Steps:
    waiting = deque(programs)
    while waiting:
        for _ in islice(steps := waiting.popleft(), 1):
            waiting.append(steps)
            yield
