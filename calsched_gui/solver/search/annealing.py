"""Simulated annealing on a population of tours, in rounds that each start from the best order.

Its course follows the seed and the work counted. The clock has a say only where a round would
not end in time: then it cools sooner.
"""

import math

import numpy as np

from calsched_gui.solver.search.effort import Effort
from calsched_gui.solver.search.energy import Energy
from calsched_gui.solver.search.population import Population, tours_at_once
from calsched_gui.solver.search.problem import TOLERANCE, Best

_SEED = 1
_FULL_HEAT = 0.4
"""The mean worsening that is let through, in typical changeovers."""
_COOLING = 25
_STALE_ROUNDS = 2
_MOST_ROUNDS = 4


class Annealing:
    def __init__(self, best: Best) -> None:
        self._best = best
        self._random = np.random.default_rng(_SEED)
        self._full_work = (best.problem.size / 50) ** 2 * (1.0 if best.problem.dates else 0.5)
        """What one round needs to do the list justice, in rough seconds."""

    def run_briefly(self, effort: Effort) -> None:
        """Gives a fair order soon."""
        work = min(self._full_work / 5, 0.3)
        self._anneal(effort.share(0.5), work, tours=1, fights_lateness=not self._best.is_punctual)

    def run_until_stale(self, effort: Effort) -> None:
        best, stale = self._best, 0
        tours = tours_at_once(best.problem.size)
        for _ in range(_MOST_ROUNDS):
            effort.check()
            before = best.score
            work = self._full_work
            if not best.is_punctual:
                share = 0.6 if self._lateness_leaves_choices() else 0.95
                self._anneal(effort.share(share), work * share, tours, fights_lateness=True)
                work *= 1 - share
            if best.is_punctual or self._lateness_leaves_choices():
                self._anneal(effort.share(0.95), work, tours, fights_lateness=False)
            self._polish(effort)
            stale = 0 if best.score.beats(before) else stale + 1
            if stale == _STALE_ROUNDS or best.is_proven:
                return

    def _lateness_leaves_choices(self) -> bool:
        """Whether many orders are likely to be as late as the best, so that cost decides."""
        problem, order = self._best.problem, self._best.order
        assert problem.dates
        late_jobs = np.count_nonzero(problem.lateness(order) > TOLERANCE)
        return not problem.dates.pace or late_jobs < problem.size / 8

    def _anneal(self, effort: Effort, work: float, tours: int, fights_lateness: bool) -> None:
        best = self._best
        progress = _Progress(work, effort.seconds_left)
        # With less work than it needs, a round can repair less, and so may undo less.
        heat = _FULL_HEAT * math.sqrt(progress.affordable_work / self._full_work)
        population = self._population(tours, fights_lateness)
        while not best.is_proven:
            effort.pulse()
            done = progress.fraction(population.work, effort.seconds_left)
            if done >= 1:
                return
            if population.energy.counts_wall_time and best.score.late <= TOLERANCE:
                population.judge_by(Energy(best, fights_lateness=False))
            population.keep_best(math.ceil(tours * (1 - done**2 * 0.8)))
            population.energy.adapt(population.figures, done)
            population.step(heat / _COOLING**done, effort)

    def _polish(self, effort: Effort) -> None:
        """Takes only steps that the true aim approves of."""
        population = self._population(1, fights_lateness=False)
        population.energy.make_strict()
        while population.work < self._full_work / 25 and not self._best.is_proven:
            effort.check()
            population.step(1e-9, effort)

    def _population(self, tours: int, fights_lateness: bool) -> Population:
        return Population(self._best, tours, Energy(self._best, fights_lateness), self._random)


class _Progress:
    """How far a round has come, by the work counted or else by the clock."""

    def __init__(self, work: float, seconds: float) -> None:
        self._work, self._seconds = work, max(seconds, 1e-9)
        self.affordable_work = min(work, self._seconds)
        self._grace = 0.7 if work < seconds else 0.0

    def fraction(self, work_done: float, seconds_left: float) -> float:
        by_clock = 1 - seconds_left / (self._seconds * (1 - self._grace))
        return max(work_done / self._work, by_clock)
