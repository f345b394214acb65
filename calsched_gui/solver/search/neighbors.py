"""For each job, a few that can follow it cheaply. Moves that join such jobs succeed most often."""

import numpy as np
from numpy.typing import NDArray

from calsched_gui.solver.arrays import Ints
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.search.records import NEIGHBORS

_MOST_PAIRS = 1_000_000
_TWIN_PENALTY = 1e9


def neighbors_of(instance: Instance, sequences: list[Ints]) -> NDArray[np.int64]:
    """A row for each job, the cheapest first. The first line's changeovers stand for all."""
    changeovers, jobs = instance.lines[0].changeovers, np.arange(len(instance.jobs))
    chance = np.random.default_rng(0)
    candidates = chance.permuted(_candidates(instance, sequences), axis=1)
    costs = changeovers.cost(jobs[:, None], candidates)
    costs[candidates == jobs[:, None]] = np.inf
    order = costs.argsort(axis=1, kind="stable")
    candidates, costs = (np.take_along_axis(each, order, 1) for each in (candidates, costs))
    # Many jobs that are all alike must not crowd out the others.
    costs[:, 2:] += _TWIN_PENALTY * (costs[:, 2:] == costs[:, :-2])
    nearest = costs.argsort(axis=1, kind="stable")[:, np.arange(NEIGHBORS) % max(len(jobs) - 1, 1)]
    return np.ascontiguousarray(np.take_along_axis(candidates, nearest, 1), dtype=np.int64)


def _candidates(instance: Instance, sequences: list[Ints]) -> Ints:
    """All jobs; in a long list those that are near in the sequence, or in temperature."""
    count = len(instance.jobs)
    if count**2 <= _MOST_PAIRS:
        return np.tile(np.arange(count), (count, 1))
    reach = max(_MOST_PAIRS // count // 6, NEIGHBORS // 4)
    changeovers = instance.lines[0].changeovers
    temperatures, groups = changeovers.temperatures[:count], changeovers.groups[:count]
    shuffled = np.random.default_rng(0).permutation(count)
    orders = (
        np.concatenate(sequences),
        np.lexsort((shuffled, temperatures)),
        np.lexsort((temperatures, groups)),
    )
    offsets = np.arange(-reach, reach + 1)
    return np.hstack([order[(order.argsort()[:, None] + offsets) % count] for order in orders])
