"""Finds violated connection rows: a set of nodes that holds a task is entered at least once."""

from collections.abc import Iterator

import numpy as np

from calsched_gui.solver.arrays import Bools, Floats
from calsched_gui.solver.rails.network import Network
from calsched_gui.solver.run_control import RunControl

_VIOLATION = 0.01
_NOTHING = 1e-6


def violated_sets(network: Network, values: Floats, control: RunControl) -> Iterator[Bools]:
    """At most one for each task. For whole values it finds one if there is any.

    They are as small as can be: larger ones, such as whole rails, slow the bound down.
    """
    used = np.flatnonzero(values > _NOTHING)
    tails, heads = network.arcs.tails[used].tolist(), network.arcs.heads[used].tolist()
    into: list[dict[int, float]] = [{} for _ in range(network.size)]
    for tail, head, value in zip(tails, heads, values[used].tolist(), strict=True):
        into[head][tail] = value
        into[tail].setdefault(head, 0.0)
    # A node that the starts reach with a whole unit is in no violated set: it joins them.
    sources = set(network.sources.tolist())
    for task in network.task_nodes.tolist():
        control.check()
        if nodes := _short_side(into, sources, task):
            members = np.zeros(network.size, dtype=bool)
            members[nodes] = True
            yield members
        if len(into[task]) == 1:
            sources.update(into[task])


def _short_side(into: list[dict[int, float]], sources: set[int], sink: int) -> list[int]:
    """The smallest set around `sink` that is entered least; empty if a whole unit gets through."""
    residual = into.copy()
    missing = 1.0
    while missing > _VIOLATION:
        toward, source = _search_back(residual, sources, sink)
        if source is None:
            return list(toward)
        path = []
        while source != sink:
            path.append((source, source := toward[source]))
        flow = min([residual[head][tail] for tail, head in path])
        for tail, head in path:
            for node in (tail, head):
                if residual[node] is into[node]:
                    residual[node] = into[node].copy()
            residual[head][tail] -= flow
            residual[tail][head] += flow
        missing -= flow
    return []


def _search_back(
    residual: list[dict[int, float]], sources: set[int], sink: int
) -> tuple[dict[int, int], int | None]:
    """Each node's next step toward `sink`, as far as the first source that has a way there."""
    toward, queue = {sink: sink}, [sink]
    for head in queue:
        for tail, room in residual[head].items():
            if room > _NOTHING and tail not in toward:
                toward[tail] = head
                if tail in sources:
                    return toward, tail
                queue.append(tail)
    return toward, None
