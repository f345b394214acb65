"""The whole-number quantities that the tree splits on: sums of arcs, and single arcs.

Many walks on the rails cost the same. A split on one arc only leads to the next of them, while a
split on how often a color is entered rules out them all. With layers, what matters most is
which jobs run in which.
"""

from collections.abc import Iterator
from itertools import zip_longest

import numpy as np

from calsched_gui.solver.arrays import Floats, Ints
from calsched_gui.solver.branch_cut.tree import WHOLE
from calsched_gui.solver.rails.network import Network

_CANDIDATES = 40


class Totals:
    """A family gives each arc a label, or -1. A total is all the arcs with one label."""

    def __init__(self, network: Network) -> None:
        self._count = max(len(network.arcs.tails), network.finish)
        self._enters = network.arcs.enters
        self._families = list(_families(network))

    def columns(self, total: int) -> Ints:
        family, label = divmod(total, self._count)
        return np.flatnonzero(self._families[family] == label)

    def fractional(self, values: Floats) -> dict[int, float]:
        """The most undecided totals of each family in turn."""
        used = np.flatnonzero(values > 0)
        ranked = []
        for family, labels in enumerate(self._families):
            sums = np.bincount(labels[used] + 1, values[used])[1:]
            distance = np.abs(sums - sums.round())
            best = np.argsort(-distance, kind="stable")[:_CANDIDATES]
            best = best[distance[best] > WHOLE]
            ranked.append(
                zip((family * self._count + best).tolist(), sums[best].tolist(), strict=True)
            )
        turns = (pair for turn in zip_longest(*ranked) for pair in turn if pair)
        return dict(list(turns)[:_CANDIDATES])

    def nearest_above(self, values: Floats) -> tuple[int, float]:
        """The fractional arc that is nearest to the next whole number, changes of rail first."""
        fractions = values % 1
        is_fractional = np.abs(values - values.round()) > WHOLE
        arc = int(((fractions + self._enters) * is_fractional).argmax())
        return (len(self._families) - 1) * self._count + arc, values[arc]


def _families(network: Network) -> Iterator[Ints]:
    arcs, rails = network.arcs, network.problem.rails
    # Whether a task runs in one of the first so many layers.
    for layer in range(network.layers - 1):
        tasks = np.where(network.choice_layers <= layer, network.choice_tasks, -1)
        yield np.append(np.full(len(network.travel), -1), tasks)
    if network.layers == 1 and rails.max() + 1 < network.points:
        # How often any rail is entered, how often each, and where the walk ends.
        rails = np.pad(rails + 1, (0, network.size - network.points))
        yield np.where(arcs.enters, 0, -1)
        yield np.where(arcs.enters, rails[arcs.heads], -1)
        yield np.where(arcs.heads == network.finish, rails[arcs.tails], -1)
    yield np.arange(len(arcs.tails))
