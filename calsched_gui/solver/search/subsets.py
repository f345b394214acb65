"""The proven best order of a short list, by dynamic programming over the sets of jobs done.

A label is a partial order. Among those with the same jobs done and the same last job, less cost
also means an earlier clock, so one that is no worse in cost, lateness and color changes makes the
other needless. So does a bound which shows that a label cannot beat the best order known.
"""

from collections.abc import Iterable
from typing import NamedTuple, Self

import numpy as np

from calsched_gui.solver.arrays import Bools, Floats, Ints
from calsched_gui.solver.search.bounds import Remainder
from calsched_gui.solver.search.effort import Effort
from calsched_gui.solver.search.problem import TOLERANCE, Best, Problem

_LABELS_AT_ONCE = 4000


class _Labels(NamedTuple):
    done: Ints
    """A set of nodes, as bits."""
    last: Ints
    parent: Ints
    changes: Ints
    cost: Floats
    late: Floats
    now: Floats

    def pick(self, which: Ints | Bools | slice) -> Self:
        return type(self)._make(column[which] for column in self)

    @classmethod
    def joined(cls, parts: Iterable[Self]) -> Self:
        return cls._make(np.concatenate(columns) for columns in zip(*parts, strict=True))


def solve_exactly(best: Best, effort: Effort, most_labels: int) -> None:
    """Makes `best` the proven best, unless a layer needs more than `most_labels`."""
    problem = best.problem
    remainder = Remainder(problem)
    twins = _earlier_twins(problem)
    labels = _empty_order(problem)
    trail = []
    for count in range(1, problem.size + 1):
        parts = []
        for node in range(problem.size):
            effort.check()
            part = _undominated(problem, _extended(problem, labels, node, twins[node]))
            if count < problem.size:
                part = _promising(part, best, remainder, effort)
            parts.append(part)
            if sum(len(part.done) for part in parts) > most_labels:
                return
        labels = _Labels.joined(parts)
        trail.append((labels.last, labels.parent))
    for index in np.flatnonzero(labels.late <= labels.late.min(initial=np.inf) + TOLERANCE):
        best.offer(_walk_back(trail, int(index)))
    best.mark_proven()


def _empty_order(problem: Problem) -> _Labels:
    none, nothing = np.zeros(1, dtype=np.int64), np.zeros(1)
    begin = problem.dates.begin if problem.dates else 0.0
    return _Labels(none, none + problem.size, none, none, nothing, nothing, nothing + begin)


def _earlier_twins(problem: Problem) -> list[int]:
    """For each node, the set of equal nodes that may as well run before it."""
    changeovers, dates = problem.changeovers, problem.dates
    traits = [changeovers.temperatures, changeovers.groups, changeovers.kinds]
    if dates:
        traits += [dates.durations, dates.wall_deadlines]
    rows = np.column_stack(traits)[:-2].tolist()
    return [
        sum(1 << earlier for earlier in range(node) if rows[earlier] == row)
        for node, row in enumerate(rows)
    ]


def _extended(problem: Problem, labels: _Labels, node: int, twins: int) -> _Labels:
    parents = np.flatnonzero(labels.done & (twins | 1 << node) == twins)
    done, last, _, changes, cost, late, now = labels.pick(parents)
    nodes = np.full(len(parents), node)
    step = problem.changeovers.cost(last, nodes)
    changes = changes + problem.changeovers.changes_color(last, nodes)
    if dates := problem.dates:
        now = now + dates.pace * step + dates.durations[node]
        late = late + dates.late(node, now)
    extended = _Labels(done | 1 << node, nodes, parents, changes, cost + step, late, now)
    return extended if problem.limit is None else extended.pick(changes <= problem.limit)


def _undominated(problem: Problem, labels: _Labels) -> _Labels:
    """All `labels` end in the same node."""
    if len(labels.done) < 2:
        return labels
    late = _ranks(labels.late)
    order = np.lexsort(
        (late * (problem.size + 1) + labels.changes, _ranks(labels.cost), labels.done)
    )
    done, changes = labels.done[order], labels.changes[order]
    # Each set of jobs lies wholly below the one before, so one running minimum serves them all.
    late = late[order] - np.cumsum(np.diff(done, prepend=0) != 0) * len(order)
    if problem.limit is None:
        return labels.pick(order[_is_new_low(late)])
    keep = np.zeros(len(order), dtype=bool)
    for level in range(changes.min(), changes.max() + 1):
        keep |= (changes == level) & _is_new_low(np.where(changes <= level, late, len(order)))
    return labels.pick(order[keep])


def _ranks(values: Floats) -> Ints:
    """Whole numbers in the order of `values`, equal where those differ only by float dust."""
    order = values.argsort()
    ranks = np.zeros(len(values), dtype=np.int64)
    ranks[order[1:]] = np.cumsum(np.diff(values[order]) > TOLERANCE / 100)
    return ranks


def _is_new_low(values: Ints) -> Bools:
    return np.append(True, values[1:] < np.minimum.accumulate(values)[:-1])


def _promising(labels: _Labels, best: Best, remainder: Remainder, effort: Effort) -> _Labels:
    keep = np.empty(len(labels.done), dtype=bool)
    for first in range(0, len(keep), _LABELS_AT_ONCE):
        effort.check()
        some = slice(first, first + _LABELS_AT_ONCE)
        keep[some] = _may_beat(labels.pick(some), best, remainder)
    return labels.pick(keep)


def _may_beat(labels: _Labels, best: Best, remainder: Remainder) -> Bools:
    problem, score = best.problem, best.score
    left = labels.done[:, None] >> np.arange(problem.size) & 1 == 0
    cost, changes = remainder.cost_and_changes(left, labels.last)
    cost, changes = cost + labels.cost, changes + labels.changes
    late = labels.late + remainder.late(left, labels.last, labels.now)
    may_beat: Bools = changes < score.changes
    for bound, figure in ((cost, score.cost), (late, score.late)):
        may_beat = np.where(abs(bound - figure) > TOLERANCE, bound < figure, may_beat)
    return may_beat if problem.limit is None else may_beat & (changes <= problem.limit)


def _walk_back(trail: list[tuple[Ints, Ints]], index: int) -> Ints:
    order = []
    for lasts, parents in reversed(trail):
        order.append(lasts[index])
        index = parents[index]
    return np.array(order[::-1])
