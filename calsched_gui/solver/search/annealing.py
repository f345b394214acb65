"""Simulated annealing on a population of tours, in rounds that each start from the best order.

Its course follows the seed and the work counted. The clock has a say only where a round would
not end in time: then it cools sooner.
"""

import math
from collections.abc import Iterator

import numpy as np

from calsched_gui.solver.arrays import Ints
from calsched_gui.solver.search.effort import Effort
from calsched_gui.solver.search.energy import Energy
from calsched_gui.solver.search.population import Population, tours_at_once
from calsched_gui.solver.search.problem import TOLERANCE, Best
from calsched_gui.solver.search.starts import one_block_per_color

_SEED = 1
_FULL_HEAT = 0.4
"""The mean worsening that is let through, in typical changeovers."""
_COOLING = 25
_STALE_ROUNDS = 3
_LONG_LIST = 70
_BLOCK_WORK = 0.25


class Annealing:
    def __init__(self, best: Best) -> None:
        self._best = best
        self._random = np.random.default_rng(_SEED)
        self._full_work = (best.problem.size / 50) ** 2 * (1.0 if best.problem.dates else 0.5)
        """What one round needs to do the list justice, in rough seconds."""

    def run_briefly(self, effort: Effort) -> None:
        """Gives a fair order soon."""
        self._reorder_blocks(effort.share(0.3))
        work = min(self._full_work / 5, 0.3)
        self._anneal(effort.share(0.5), work, tours=1, fights_lateness=not self._best.is_punctual)

    def run_until_stale(self, effort: Effort, patience: float) -> None:
        """Beyond two rounds, only as many as `patience` pays for, in rough seconds of work."""
        best, stale = self._best, 0
        tours = tours_at_once(best.problem.size)
        for _ in range(max(2, int(patience / self._full_work))):
            effort.check()
            before = best.score
            self._reorder_blocks(effort.share(0.4), times=4)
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
        late_jobs = int(np.count_nonzero(problem.lateness(order) > TOLERANCE))
        return not problem.dates.pace or late_jobs < problem.size / 8

    def _anneal(self, effort: Effort, work: float, tours: int, fights_lateness: bool) -> None:
        best = self._best
        affordable = min(work, max(effort.seconds_left, 0.0))
        # With less work than it needs, a round can repair less, and so may undo less.
        heat = _FULL_HEAT * math.sqrt(affordable / self._full_work)
        population = self._population(tours, fights_lateness)
        for done in self._progress(population, work, effort):
            if population.energy.counts_wall_time and best.score.late <= TOLERANCE:
                population.judge_by(Energy(best, fights_lateness=False))
            population.keep_best(math.ceil(tours * (1 - done**2 * 0.8)))
            population.step(heat / _COOLING**done, effort)

    def _reorder_blocks(self, effort: Effort, times: int = 1) -> None:
        """Without due dates a long list has few blocks, and their order decides the most."""
        if self._best.problem.dates or self._best.problem.size < _LONG_LIST:
            return
        for attempt in range(times):
            order = self._best.order if attempt == 1 else one_block_per_color(self._best.problem)
            population = self._population(1, fights_lateness=False, order=order)
            for done in self._progress(population, _BLOCK_WORK, effort):
                population.shift_one(_FULL_HEAT / 2 / 10**done, whole_blocks=True)

    def _progress(self, population: Population, work: float, effort: Effort) -> Iterator[float]:
        """Yields the fraction done before each step, by the work counted or else by the clock."""
        seconds = effort.seconds_left
        hurried_seconds = 0.3 * seconds if work < seconds else seconds
        while not self._best.is_proven and (left := effort.seconds_left) > 0:
            effort.pulse()
            done = max(population.work / work, 1 - left / hurried_seconds)
            if done >= 1:
                return
            population.energy.adapt(population.figures, done)
            yield done

    def _polish(self, effort: Effort) -> None:
        """Takes only steps that the true aim approves of."""
        population = self._population(1, fights_lateness=False)
        population.energy.make_strict()
        while population.work < self._full_work / 25 and not self._best.is_proven:
            effort.check()
            population.step(1e-9, effort)

    def _population(
        self, tours: int, fights_lateness: bool, order: Ints | None = None
    ) -> Population:
        best, energy = self._best, Energy(self._best, fights_lateness)
        order = best.order if order is None else order
        return Population(best.problem, order, tours, energy, self._random)
