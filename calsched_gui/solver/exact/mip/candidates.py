"""The columns at which a node of the tree may be split."""

import numpy as np

from calsched_gui.solver.arrays import Floats
from calsched_gui.solver.branch_cut.tree import WHOLE
from calsched_gui.solver.exact.mip.program import Model

_CANDIDATES = 40


def fractional_columns(model: Model, values: Floats) -> list[int]:
    """The most undecided columns of each kind in turn."""
    ranked: list[tuple[int, int, int]] = []
    totals = np.array([model.all_pairs, model.changes])
    for kind, columns in enumerate((totals, model.passed.ravel(), model.pairs, model.kept)):
        own = values[columns]
        distance = np.abs(own - own.round())
        if columns is not model.kept and columns is not totals:
            # Neighbors with the same value decide the same thing: take the middle one.
            firsts = np.flatnonzero(np.abs(np.diff(own, prepend=-1)) > WHOLE / 2)
            middles = (firsts + np.append(firsts[1:], len(own))) // 2
            columns, distance = columns[middles], distance[middles]
        best_first = np.argsort(-distance, kind="stable")[: np.count_nonzero(distance > WHOLE)]
        ranked += [(rank, kind, int(at)) for rank, at in enumerate(columns[best_first])]
    if ranked:
        return [column for *_, column in sorted(ranked)[:_CANDIDATES]]
    return [int(model.decisions[np.abs(values - values.round())[model.decisions].argmax()])]
