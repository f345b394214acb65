"""Random moves, drawn by the thousand.

A move cuts the tour before a few positions and puts the pieces between the cuts back in reverse
order, each of them flipped or not. One piece is a reversal, two pieces move a run of jobs
elsewhere, and three pieces swap two runs.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from calsched_gui.solver.arrays import Bools, Floats, Ints
from calsched_gui.solver.search.problem import Problem


class Moves(NamedTuple):
    """One column per move."""

    cuts: Ints
    flips: Bools


class Proposer:
    """Favors the cuts that can pay: between blocks, and beside a similar job."""

    def __init__(self, problem: Problem, random: np.random.Generator) -> None:
        self._random = random
        self._size = problem.size
        self._groups = problem.changeovers.groups
        temperatures, groups = problem.changeovers.temperatures[:-2], self._groups[:-2]
        self._by_color = _Ranking(np.lexsort((temperatures, groups)))
        self._by_temperature = _Ranking(np.argsort(temperatures, kind="stable"))
        self._tour = self._places = self._borders = self._blocks = np.zeros(0, dtype=np.int64)
        self._block_kinds: list[Callable[[int], Moves]] = [
            self._blocks_elsewhere,
            self._swap_of_blocks,
            self._reversal_of_blocks,
        ]
        self._kinds = [
            *self._block_kinds[:2],
            self._job_beside_similar,
            self._run_nearby,
            self._part_of_block_beside_similar,
            self._blocks_beside_similar,
            self._reversal,
            self._swap_of_similar_jobs,
            self._swap_nearby,
        ]

    def propose(self, tour: Ints, places: Ints, count: int, whole_blocks: bool = False) -> Moves:
        """Up to `count` moves of one kind. Each node stands in `tour` at its entry of `places`."""
        groups = self._groups.take(tour)
        is_border = groups[1:] != groups[:-1]
        is_border[0] = True
        self._tour, self._places = tour, places
        self._borders = is_border.nonzero()[0] + 1
        self._blocks = is_border.cumsum() - 1
        kinds = self._block_kinds if whole_blocks else self._kinds
        return kinds[self._random.integers(len(kinds))](count)

    def _job_beside_similar(self, count: int) -> Moves:
        first = self._position(count)
        target = self._similar(first, self._by_color) + self._coin(count)
        return self._relocation(first, first + self._reach(count, 2.6), target)

    def _run_nearby(self, count: int) -> Moves:
        first = self._position(count)
        target = first + self._offset(count, self._size)
        return self._relocation(first, first + self._reach(count, 6), target)

    def _blocks_elsewhere(self, count: int) -> Moves:
        blocks = len(self._borders)
        block = self._below(count, blocks - 1)
        stop = self._border(block + self._reach(count, blocks))
        target = self._border(block + self._offset(count, blocks + 1))
        return self._relocation(self._border(block), stop, target)

    def _part_of_block_beside_similar(self, count: int) -> Moves:
        position = self._position(count)
        forward = self._coin(count)
        border = self._border(self._blocks.take(position - 1) + forward)
        cut = position + 1 - forward
        target = self._similar(position, self._by_color) + self._coin(count)
        at_border = self._border(self._blocks.take(position - 1) + self._offset(count, 12))
        target = np.where(self._coin(count), target, at_border)
        return self._relocation(np.minimum(cut, border), np.maximum(cut, border), target)

    def _blocks_beside_similar(self, count: int) -> Moves:
        blocks = len(self._borders)
        block = self._below(count, blocks - 1)
        first = self._border(block)
        stop = self._border(block + self._reach(count, blocks))
        end = np.where(self._coin(count), first, stop - 1)
        ranking = self._by_color if self._random.random() < 0.5 else self._by_temperature
        return self._relocation(first, stop, self._similar(end, ranking) + self._coin(count))

    def _reversal(self, count: int) -> Moves:
        first = self._position(count)
        cuts = np.minimum([first, first + 1 + self._reach(count, self._size)], self._size + 1)
        snapped = self._borders.take(self._blocks.take(cuts - 1))
        cuts = np.where(self._random.random(cuts.shape) < 0.6, snapped, cuts)
        return self._valid(cuts, np.ones((1, count), dtype=bool))

    def _reversal_of_blocks(self, count: int) -> Moves:
        block = self._below(count // 8, len(self._borders) - 1)
        cuts = self._border(np.array([block, block + self._reach(len(block), len(self._borders))]))
        return self._valid(cuts, np.ones((1, len(block)), dtype=bool))

    def _swap_of_similar_jobs(self, count: int) -> Moves:
        one = self._position(count)
        other = self._similar(one, self._by_color)
        return self._swap_of_runs(np.minimum(one, other), np.maximum(one, other))

    def _swap_nearby(self, count: int) -> Moves:
        first = self._position(count)
        return self._swap_of_runs(first, first + 1 + self._reach(count, self._size))

    def _swap_of_blocks(self, count: int) -> Moves:
        blocks = len(self._borders)
        steps = [self._reach(count, most) for most in (4, blocks, 4)]
        cuts = self._border(np.cumsum([self._below(count, blocks - 1), *steps], axis=0))
        return self._valid(cuts, self._random.random((3, count)) < [[0.4], [0.1], [0.4]])

    def _swap_of_runs(self, first: Ints, second: Ints) -> Moves:
        count = len(first)
        cuts = [first, first + self._reach(count, 3.5), second, second + self._reach(count, 3.5)]
        flips = self._random.random((3, count)) < [[0.4], [0.0], [0.4]]
        return self._valid(np.minimum(cuts, self._size + 1), flips)

    def _relocation(self, first: Ints, stop: Ints, target: Ints) -> Moves:
        """The run from `first` to before `stop` goes to before `target`."""
        back = target < first
        cuts = np.where(back, [target, first, stop], [first, stop, target])
        cuts = np.minimum(np.maximum(cuts, 1), self._size + 1)
        chance = self._random.random(len(first))
        flip_run, flip_rest = chance < 0.45, abs(chance - 0.45) < 0.05
        return self._valid(cuts, np.where(back, [flip_rest, flip_run], [flip_run, flip_rest]))

    def _valid(self, cuts: Ints, flips: Bools) -> Moves:
        valid = np.flatnonzero((cuts[1:] > cuts[:-1]).all(axis=0))
        return Moves(cuts.take(valid, axis=1), flips.take(valid, axis=1))

    def _similar(self, positions: Ints, ranking: "_Ranking") -> Ints:
        ranks = ranking.ranks.take(self._tour.take(positions)) + self._offset(len(positions), 12)
        return self._places.take(ranking.jobs.take(ranks, mode="clip"))

    def _border(self, blocks: Ints) -> Ints:
        return self._borders.take(blocks, mode="clip")

    def _position(self, count: int) -> Ints:
        return self._below(count, self._size) + 1

    def _coin(self, count: int) -> Bools:
        return self._random.random(count) < 0.5

    def _below(self, count: int, stop: int) -> Ints:
        return (self._random.random(count) * stop).astype(np.int64)

    def _reach(self, count: int, stop: float) -> Ints:
        """From 1 to below `stop`, each doubling as likely as the one before."""
        reach: Floats = np.exp(self._random.random(count) * np.log(stop))
        return reach.astype(np.int64)

    def _offset(self, count: int, stop: float) -> Ints:
        """A reach in either direction."""
        chance = self._random.random(count) - 0.5
        offset: Floats = np.copysign(np.exp(abs(chance) * (2 * np.log(stop))), chance)
        return offset.astype(np.int64)


class _Ranking:
    def __init__(self, jobs: Ints) -> None:
        self.jobs = jobs
        self.ranks = np.argsort(jobs)


def moved(tour: Ints, cuts: list[int], flips: list[bool]) -> Ints:
    pieces = [tour[: cuts[0]]]
    for piece in reversed(range(len(flips))):
        run = tour[cuts[piece] : cuts[piece + 1]]
        pieces.append(run[::-1] if flips[piece] else run)
    pieces.append(tour[cuts[-1] :])
    return np.concatenate(pieces)
