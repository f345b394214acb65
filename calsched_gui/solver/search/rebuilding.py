"""Ruin and recreate: take related jobs out of a tour, and put each back where it fits best.

Many tours are rebuilt side by side, one per row, so that each NumPy call has enough to do.
"""

from collections.abc import Callable

import numpy as np

from calsched_gui.solver.arrays import Floats, Ints
from calsched_gui.solver.search.energy import Energy
from calsched_gui.solver.search.gaps import SHUT, Gaps
from calsched_gui.solver.search.problem import Problem

_JOBS_TAKEN_OUT = (3, 17)
_NEARBY = 50
"""Positions."""


class Rebuilder:
    def __init__(self, problem: Problem, random: np.random.Generator) -> None:
        self._problem = problem
        self._random = random
        self._groups = problem.changeovers.groups
        self._positions = np.arange(problem.size)
        self._noise = np.zeros(0)
        self.work = 0.0
        """Counted, in rough seconds."""

    def rebuilt(
        self, tours: Ints, centers: Ints, energy: Energy, check: Callable[[], None]
    ) -> Ints:
        """Each of `tours` with some jobs moved, mostly from around its position in `centers`."""
        rows = np.arange(len(tours))[:, None]
        count = min(int(self._random.integers(*_JOBS_TAKEN_OUT)), self._problem.size)
        remoteness = self._remoteness(tours[:, 1:-1], centers[:, None] - 1)
        positions = _lowest(remoteness, count) + 1
        jobs = tours[rows, positions]
        kept = np.ones(tours.shape, dtype=bool)
        kept[rows, positions] = False
        gaps = Gaps(self._problem, tours[kept].reshape(len(tours), -1), energy)
        for column in jobs[rows, self._turns(jobs).argsort(axis=1, kind="stable")].T:
            check()
            gaps.insert(column, self._some_noise(tours.size).reshape(tours.shape))
        self.work += (count + 4) * (50e-6 + tours.size * 3e-8) * (1 if self._problem.dates else 0.4)
        return gaps.tours()

    def _remoteness(self, orders: Ints, centers: Ints) -> Floats:
        """Low for the jobs to take out. The way of choosing them is drawn by lot."""
        ways = (self._one_run, self._two_runs, self._whole_colors, self._whole_blocks)
        distances: Floats = abs(self._positions - centers + 0.1)
        return ways[self._random.integers(len(ways))](self._groups.take(orders), distances)

    def _one_run(self, groups: Ints, distances: Floats) -> Floats:
        return distances

    def _two_runs(self, groups: Ints, distances: Floats) -> Floats:
        """The second lies around another job of the center's color, so the two can trade jobs."""
        color = np.take_along_axis(groups, distances.argmin(axis=1, keepdims=True), axis=1)
        lots = self._random.random(groups.shape) * (distances + _NEARBY)
        second = np.where(groups == color, lots, np.inf).argmin(axis=1, keepdims=True)
        weights = self._random.uniform(0.5, 2, second.shape)
        remoteness: Floats = np.minimum(distances, abs(self._positions - second + 0.2) * weights)
        return remoteness

    def _whole_colors(self, groups: Ints, distances: Floats) -> Floats:
        return self._lots_by(groups) + distances * self._one_lot_per_row(groups) * (0.5 / _NEARBY)

    def _whole_blocks(self, groups: Ints, distances: Floats) -> Floats:
        blocks = (np.diff(groups, axis=1, prepend=groups[:, :1]) != 0).cumsum(axis=1)
        return self._lots_by(blocks) + distances * self._one_lot_per_row(groups) * (3 / _NEARBY)

    def _turns(self, jobs: Ints) -> Floats:
        """Low for the jobs to put back first: by due date, color by color, or by chance."""
        chance, dates = self._random.random(jobs.shape), self._problem.dates
        way = self._random.random()
        if dates and way < 0.25:
            return dates.deadlines.take(jobs) + chance
        if way > 0.5:
            return self._lots_by(self._groups.take(jobs)) + chance * 1e-6
        return chance

    def _lots_by(self, classes: Ints) -> Floats:
        """A random number for each entry, the same for those of one class in a row."""
        lots = self._random.random((len(classes), classes.max() + 1))
        return np.take_along_axis(lots, classes, axis=1)

    def _one_lot_per_row(self, rows: Ints) -> Floats:
        return self._random.random((len(rows), 1))

    def _some_noise(self, count: int) -> Floats:
        """Breaks ties, and hides a gap now and then so that one ruin can end in several ways."""
        if len(self._noise) < 4 * count:
            chance = self._random.random(8 * count)
            hidden = chance * self._problem.size < 0.75
            self._noise = np.where(hidden, SHUT**0.5, chance * 1e-4)
        first = int(self._random.random() * (len(self._noise) - count))
        return self._noise[first : first + count]


def _lowest(values: Floats, count: int) -> Ints:
    """Per row, and sorted, as the order that a partition leaves differs between processors."""
    return np.sort(np.argpartition(values, count - 1, axis=1)[:, :count], axis=1)
