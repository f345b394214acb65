"""The tree: takes the node with the lowest bound, tightens it, and splits it in two."""

import heapq
import math
from collections.abc import Collection, Iterator, Mapping
from itertools import count
from typing import NamedTuple, Protocol

WHOLE = 1e-6
"""A value this near a whole number is one."""

Ranges = Mapping[int, tuple[float, float]]
"""A node: narrower lower and upper limits for some of a program's whole-number quantities."""


class Tightened(NamedTuple):
    bound: float
    candidates: dict[int, float]
    """The fractional quantities with their values, the most promising first."""


class Program(Protocol):
    def cutoff(self) -> float:
        """The highest objective that is still of interest. It falls as schedules are found."""

    def tighten(self, node: Ranges, is_root: bool) -> Tightened | None:
        """Adds violated rows and offers schedules. None if nothing up to the cutoff is left."""

    def bound(self, node: Ranges) -> float:
        """A quick bound on a node, from the rows at hand."""

    def full_range(self, quantity: int) -> tuple[float, float]: ...


class Tree:
    """Tries a few splits at each node, and remembers what each did to the bounds.

    The quantities in `always_retried` are those whose last effect says little about the next.
    """

    def __init__(self, program: Program, trials: int, always_retried: Collection[int] = ()) -> None:
        self._program, self._trials, self._always_retried = program, trials, always_retried
        self._scores: dict[int, float] = {}

    def search(self, root: Ranges) -> Iterator[float]:
        """Yields after each node a bound on all that is left, until none is within the cutoff."""
        program, age = self._program, count(1)
        nodes: list[tuple[float, int, Ranges]] = [(-math.inf, 0, root)]
        while nodes and nodes[0][0] <= program.cutoff():
            _, number, node = heapq.heappop(nodes)
            if tightened := program.tighten(node, is_root=not number):
                for bound, half in self._split(node, tightened):
                    heapq.heappush(nodes, (bound, -next(age), half))
            if nodes:
                yield nodes[0][0]

    def _split(self, node: Ranges, tightened: Tightened) -> list[tuple[float, Ranges]]:
        """The halves of a node that may hold something up to the cutoff, each with a bound."""
        objective, candidates = tightened
        scores, cutoff = self._scores, self._program.cutoff()
        for quantity in self._always_retried:
            scores.pop(quantity, None)
        untried = [quantity for quantity in candidates if quantity not in scores]
        tried = sorted(scores.keys() & candidates, key=lambda at: (-scores[at], at))
        trials = {}
        for quantity in (tried[:1] + untried)[: self._trials]:
            bounded = [
                (max(objective, self._program.bound(half)), half)
                for half in self._halves(node, quantity, candidates[quantity])
            ]
            gains = (min(bound, cutoff) - objective + WHOLE for bound, _ in bounded)
            scores[quantity] = math.prod(gains)
            trials[quantity] = [(bound, half) for bound, half in bounded if bound <= cutoff]
            if len(trials[quantity]) < 2:
                return trials[quantity]
        return trials[max(trials, key=scores.__getitem__)]

    def _halves(self, node: Ranges, quantity: int, value: float) -> tuple[Ranges, Ranges]:
        lower, upper = node.get(quantity) or self._program.full_range(quantity)
        below = math.floor(value)
        return {**node, quantity: (lower, below)}, {**node, quantity: (below + 1, upper)}
