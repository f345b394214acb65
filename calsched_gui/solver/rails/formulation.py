"""The columns and rows of the integer program on a network. docs/methods.md explains them."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from calsched_gui.solver.arrays import Floats, Ints
from calsched_gui.solver.branch_cut.simplex import Entries
from calsched_gui.solver.rails.granularity import Granularity
from calsched_gui.solver.rails.network import Network
from calsched_gui.solver.rails.priced_relaxation import SparseRows

_CHEAPEST_ARCS = 4


class Formulation(NamedTuple):
    """The first columns are the arcs. Connection rows are added when they are violated."""

    costs: Floats
    upper: Floats
    rows: SparseRows
    granularity: Granularity


def minimizing(network: Network, costs: Floats) -> Formulation:
    return Formulation(costs, network.arcs.upper, _stacked(_rules(network)), Granularity(costs))


def minimizing_highest_load(network: Network, handicaps: Mapping[int, float]) -> Formulation:
    """One more column is at least each line's handicap plus the minutes of its arcs."""
    minutes, upper = _minutes_of_arcs(network), network.arcs.upper
    lines, highest = network.arcs.tails // network.width // network.periods, len(minutes)
    loads = (
        _at_most(np.append(minutes * (lines == line), -1.0), -handicap)
        for line, handicap in handicaps.items()
    )
    return Formulation(
        costs=np.append(np.zeros(highest), 1.0),
        upper=np.append(upper, minutes @ upper + sum(handicaps.values())),
        rows=_stacked([*_rules(network), *loads]),
        granularity=Granularity(np.append(minutes, list(handicaps.values()))),
    )


def lateness_of_arcs(network: Network) -> Floats:
    lateness = np.hstack([line.lateness for line in network.problem.lines])
    of_choices = lateness[network.choice_tasks, network.choice_layers]
    return np.append(np.zeros(len(network.travel)), of_choices)


def rows_of(sums: list[Ints], lower: float, upper: float) -> SparseRows:
    """Rows that each add up some columns."""
    rows = np.repeat(np.arange(len(sums)), [len(columns) for columns in sums])
    limits = np.full(len(sums), float(lower)), np.full(len(sums), float(upper))
    return SparseRows(*limits, _entries_of((rows, np.concatenate(sums), 1)))


def first_columns(network: Network) -> Ints:
    """The arcs along the rails and between layers, and the cheapest others at each node."""
    arcs = network.arcs
    chosen = ~arcs.enters | arcs.kept
    others = np.flatnonzero(arcs.enters)
    for ends in (arcs.tails, arcs.heads):
        ranked = others[np.lexsort((arcs.costs[others], ends[others]))]
        ranks = np.arange(len(ranked)) - ends[ranked].searchsorted(ends[ranked])
        chosen[ranked[ranks < _CHEAPEST_ARCS]] = True
    return np.flatnonzero(chosen)


def _rules(network: Network) -> Iterator[SparseRows]:
    problem, arcs = network.problem, network.arcs
    yield from (_balance(network), _one_layer_per_task(network), _entries(network))
    yield from _capacities(network)
    if problem.limit is not None:
        yield rows_of([np.flatnonzero(arcs.changes)], -np.inf, problem.limit)
    if problem.least_kept:
        yield rows_of([np.flatnonzero(arcs.kept)], problem.least_kept, np.inf)
    if np.isfinite(problem.most_late) and (lateness := lateness_of_arcs(network)).any():
        yield _at_most(lateness, problem.most_late)


def _balance(network: Network) -> SparseRows:
    """A node is left as often as it is entered; a line's start once more."""
    arcs, travel = network.arcs, network.travel
    inner = travel[arcs.heads[travel] != network.finish]
    supply = np.zeros(network.finish)
    supply[network.sources] = 1
    entries = _entries_of((arcs.tails[travel], travel, 1), (arcs.heads[inner], inner, -1))
    return SparseRows(supply, supply, entries)


def _one_layer_per_task(network: Network) -> SparseRows:
    ones = np.ones(len(network.task_nodes))
    return SparseRows(ones, ones, _entries_of((network.choice_tasks, network.choices, 1)))


def _entries(network: Network) -> SparseRows:
    """A point is entered from other rails at most once for each job that runs there."""
    arcs, entering = network.arcs, np.flatnonzero(network.arcs.enters)
    places, rows = np.unique(arcs.tails[network.choices], return_inverse=True)
    sizes = network.choice_sizes
    entries = _entries_of(
        (places.searchsorted(arcs.heads[entering]), entering, 1), (rows, network.choices, -sizes)
    )
    return SparseRows(np.full(len(places), -np.inf), np.zeros(len(places)), entries)


def _capacities(network: Network) -> Iterator[SparseRows]:
    """The jobs and changeovers of a run of periods fit into its working minutes."""
    lines, periods = np.divmod(network.arcs.tails // network.width, network.periods)
    minutes = _minutes_of_arcs(network)
    for number, line in enumerate(network.problem.lines):
        for first, last, capacity in line.capacities:
            inside = (lines == number) & (first <= periods) & (periods <= last)
            yield _at_most(minutes * inside, capacity)


def _minutes_of_arcs(network: Network) -> Floats:
    problem = network.problem
    durations = np.array([line.durations for line in problem.lines])
    minutes = network.arcs.costs * problem.is_timed
    lines = network.choice_layers // network.periods
    minutes[network.choices] = durations[lines, network.choice_tasks]
    return minutes


def _at_most(weights: Floats, limit: float) -> SparseRows:
    """One row, scaled to coefficients near one like the others."""
    columns = np.flatnonzero(weights)
    scale = np.abs(weights[columns]).mean() if len(columns) else 1.0
    entries = _entries_of((np.zeros_like(columns), columns, weights[columns] / scale))
    return SparseRows(np.array([-np.inf]), np.array([limit / scale]), entries)


def _entries_of(*parts: tuple[Ints, Ints, ArrayLike]) -> Entries:
    rows, columns, _ = zip(*parts, strict=True)
    values: list[Floats] = [np.full(len(at), value, dtype=float) for at, _, value in parts]
    return Entries(np.concatenate(rows), np.concatenate(columns), np.concatenate(values))


def _stacked(blocks: Iterable[SparseRows]) -> SparseRows:
    lower, upper, entries = zip(*blocks, strict=True)
    firsts = np.cumsum([0, *map(len, lower[:-1])])
    moved = (
        (part.rows + first, part.columns, part.values)
        for part, first in zip(entries, firsts, strict=True)
    )
    return SparseRows(np.concatenate(lower), np.concatenate(upper), _entries_of(*moved))
