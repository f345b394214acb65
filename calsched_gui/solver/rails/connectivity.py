"""Finds violated connection rows: a set of nodes that holds a task is entered at least once."""

from collections.abc import Iterator

import numpy as np

from calsched_gui.solver.arrays import Bools, Floats, Ints
from calsched_gui.solver.rails.network import Network
from calsched_gui.solver.run_control import RunControl

_VIOLATION = 0.01
_NOTHING = 1e-6
_BOXES_PER_ROUND = 30
_BOX_RAILS = 40
_BOX_LEVELS = 20


class Connectivity:
    def __init__(self, network: Network, control: RunControl) -> None:
        self._network, self._control = network, control
        self._boxes = _boxes(network)

    def violated_sets(self, values: Floats) -> list[Bools]:
        """For whole values it finds one if there is any."""
        used = np.flatnonzero(values > _NOTHING)
        return self._violated_boxes(used, values) + list(self._minimum_cuts(used, values))

    def _violated_boxes(self, used: Ints, values: Floats) -> list[Bools]:
        network, boxes = self._network, self._boxes
        arcs = network.arcs
        travel, choices = np.split(used, [used.searchsorted(len(network.travel))])
        entering = boxes[arcs.heads[travel]] & ~boxes[arcs.tails[travel]]
        inflow = np.einsum("a,ab->b", values[travel], entering)
        tasks, firsts = np.unique(arcs.heads[choices], return_index=True)
        shares = np.add.reduceat(boxes[arcs.tails[choices]] * values[choices, None], firsts)
        violations = shares.max(axis=0) - inflow
        worst = np.argsort(-violations, kind="stable")[:_BOXES_PER_ROUND]
        worst = worst[violations[worst] > _VIOLATION]
        sets = boxes[:, worst].T.copy()
        sets[np.arange(len(worst)), tasks[shares[:, worst].argmax(axis=0)]] = True
        return list(sets)

    def _minimum_cuts(self, used: Ints, values: Floats) -> Iterator[Bools]:
        network = self._network
        tails, heads = network.arcs.tails[used].tolist(), network.arcs.heads[used].tolist()
        into: list[dict[int, float]] = [{} for _ in range(network.size)]
        for tail, head, value in zip(tails, heads, values[used].tolist(), strict=True):
            into[head][tail] = value
            into[tail].setdefault(head, 0.0)
        # A node that the starts reach with a whole unit is in no violated set: it joins them.
        sources = set(network.sources.tolist())
        for task in network.task_nodes.tolist():
            self._control.check()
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


def _boxes(network: Network) -> Bools:
    """Sets that are often violated, as columns: a rail, or all above or below a temperature.

    Each comes for every run of periods on each line, and for all lines together.
    """
    problem = network.problem
    sizes = np.bincount(problem.rails)
    rails = np.argsort(-sizes, kind="stable")[: min(np.count_nonzero(sizes > 1), _BOX_RAILS)]
    steps = np.unique(np.linspace(0, problem.levels.max(), _BOX_LEVELS).round())
    levels = problem.levels[:, None]
    points = np.hstack([problem.rails[:, None] == rails, levels >= steps, levels <= steps[:-1]])
    points = np.pad(points, ((0, network.width - network.points), (0, 0)))
    lines, periods = np.divmod(np.arange(network.layers), network.periods)
    on_lines = [lines == line for line in range(len(problem.lines))]
    on_lines += [lines >= 0] * (len(on_lines) > 1)
    layers = np.column_stack(
        [
            on_line & (first <= periods) & (periods <= last)
            for on_line in on_lines
            for last in range(network.periods)
            for first in range(last + 1)
        ]
    )
    boxes = (layers[:, None, :, None] & points[None, :, None, :]).reshape(network.finish, -1)
    return np.pad(boxes, ((0, network.size - network.finish), (0, 0)))
