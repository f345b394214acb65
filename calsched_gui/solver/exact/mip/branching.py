"""Chooses the column at which a node of the tree is split."""

import math

import numpy as np

from calsched_gui.solver.exact.mip.program import Model, Values
from calsched_gui.solver.exact.mip.relaxation import Ranges, Relaxation

WHOLE = 1e-6
"""A value this near a whole number is one."""
_TRIALS = 2
_CANDIDATES = 40

Halves = list[tuple[float, Ranges]]


class Branching:
    """Tries a few columns out at each node, and remembers what each did to the bounds."""

    def __init__(self, model: Model, relaxation: Relaxation) -> None:
        self._model, self._relaxation = model, relaxation
        self._scores: dict[int, float] = {}

    def split(self, node: Ranges, objective: float, values: Values, cutoff: float) -> Halves:
        """The halves of a node that may hold something up to `cutoff`, each with a bound."""
        candidates = self._candidates(values)
        self._scores.pop(self._model.all_pairs, None)  # What it did last time says little.
        untried = [column for column in candidates if column not in self._scores]
        tried = sorted(self._scores.keys() & candidates, key=lambda at: (-self._scores[at], at))
        trials = {}
        for column in tried[:1] + untried[: _TRIALS - bool(tried)]:
            bounded = [
                (max(objective, self._bound(half, cutoff)), half)
                for half in self._halves(node, column, values[column])
            ]
            gains = (min(bound, cutoff) - objective + WHOLE for bound, _ in bounded)
            self._scores[column] = math.prod(gains)
            trials[column] = [(bound, half) for bound, half in bounded if bound <= cutoff]
            if len(trials[column]) < 2:
                return trials[column]
        return trials[max(trials, key=self._scores.__getitem__)]

    def _halves(self, node: Ranges, column: int, value: float) -> tuple[Ranges, Ranges]:
        lower, upper = node.get(column, (0, self._model.upper[column]))
        below = math.floor(value)
        return {**node, column: (lower, below)}, {**node, column: (below + 1, upper)}

    def _bound(self, node: Ranges, cutoff: float) -> float:
        self._relaxation.narrow(node)
        return self._relaxation.solve(cutoff)

    def _candidates(self, values: Values) -> list[int]:
        """The most undecided columns of each kind in turn."""
        model = self._model
        ranked: list[tuple[int, int, int]] = []
        totals = np.array([model.all_pairs, model.changes])
        for kind, columns in enumerate((totals, model.passed.ravel(), model.pairs, model.kept)):
            own = values[columns]
            doubt = np.abs(own - own.round())
            if columns is not model.kept and columns is not totals:
                # Neighbors with the same value decide the same thing: take the middle one.
                firsts = np.flatnonzero(np.abs(np.diff(own, prepend=-1)) > WHOLE / 2)
                middles = (firsts + np.append(firsts[1:], len(own))) // 2
                columns, doubt = columns[middles], doubt[middles]
            best_first = np.argsort(-doubt, kind="stable")[: np.count_nonzero(doubt > WHOLE)]
            ranked += [(rank, kind, int(at)) for rank, at in enumerate(columns[best_first])]
        if ranked:
            return [column for *_, column in sorted(ranked)[:_CANDIDATES]]
        return [int(model.decisions[np.abs(values - values.round())[model.decisions].argmax()])]
