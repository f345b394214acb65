"""Tours that are annealed side by side, each by the two kinds of step in turn."""

import numpy as np

from calsched_gui.solver.arrays import Ints
from calsched_gui.solver.search.effort import Effort
from calsched_gui.solver.search.energy import Energy
from calsched_gui.solver.search.problem import TOLERANCE, Problem
from calsched_gui.solver.search.rebuilding import Rebuilder
from calsched_gui.solver.search.shifting import Shifter


def tours_at_once(size: int) -> int:
    """Enough to outweigh NumPy's cost per call, and few enough to stay in the cache."""
    return min(max(2500 // size, 1), 64)


class Population:
    def __init__(
        self, problem: Problem, order: Ints, tours: int, energy: Energy, random: np.random.Generator
    ) -> None:
        self._size = size = problem.size
        self._random = random
        self._shifter = Shifter(problem, random)
        self._rebuilder = Rebuilder(problem, random)
        self._tours = np.tile(problem.tour(order), (tours, 1))
        self.energy = energy
        self.figures = energy.measure(self._tours)
        # Rebuilding moves a few jobs at a time; the longer the list, the more whole blocks count.
        self._shifting_per_rebuilding = 1.0 if tours == 1 else min(0.1 + size / 700, 1.0)

    @property
    def work(self) -> float:
        return self._shifter.work + self._rebuilder.work

    def judge_by(self, energy: Energy) -> None:
        self.energy, self.figures = energy, energy.measure(self._tours)

    def keep_best(self, count: int) -> None:
        if count < len(self._tours):
            kept = self.energy(self.figures).argsort(kind="stable")[:count]
            self._tours, self.figures = self._tours[kept], self.figures.pick(kept)

    def step(self, heat: float, effort: Effort) -> None:
        if self._shifter.work <= self._shifting_per_rebuilding * self._rebuilder.work:
            self.shift_one(heat / 2)
        else:
            self._rebuild_all(heat, effort)

    def shift_one(self, heat: float, whole_blocks: bool = False) -> None:
        row = int(self._random.integers(len(self._tours)))
        self._tours[row], figures = self._shifter.shifted(
            self._tours[row], self.figures.pick(row), self.energy, heat, whole_blocks
        )
        self.figures.put(row, figures)

    def _rebuild_all(self, heat: float, effort: Effort) -> None:
        """Each tour takes the luckiest of its attempts, if that is good enough."""
        energy, count = self.energy, len(self._tours)
        attempts = max(tours_at_once(self._size) // count, 1)
        centers = self._random.integers(1, self._size + 1, attempts * count)
        tours = np.tile(self._tours, (attempts, 1))
        tours = self._rebuilder.rebuilt(tours, centers, energy, effort.pulse)
        figures = energy.measure(tours)
        leader = int(np.lexsort((figures.cost, figures.late, energy.excess(figures.changes)))[0])
        energy.offer(tours[leader], figures.pick(leader))

        added = energy(figures) - np.tile(energy(self.figures), attempts)
        excess = added / energy.scale(self._tours[0], centers)
        excess -= heat * self._random.standard_exponential(len(tours))
        # An attempt that changes nothing must not crowd out one that leads somewhere new.
        excess[abs(added) < TOLERANCE] = -1e-30
        chosen = excess.reshape(attempts, count).argmin(axis=0) * count + np.arange(count)
        rows = np.flatnonzero(excess[chosen] < 0)
        self._tours[rows] = tours[chosen[rows]]
        self.figures.put(rows, figures.pick(chosen[rows]))
