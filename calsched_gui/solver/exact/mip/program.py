"""The columns and rows of the integer program. docs/methods.md explains them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from calsched_gui.solver.arrays import Floats, Ints
from calsched_gui.solver.exact.point_problem import PointProblem

Terms = Iterable[tuple[int, float]]

_MOST_WEIGHT = 10
"""Pairs count by the length of their gap, up to this, which keeps their total well scaled."""


class Constraint(NamedTuple):
    terms: dict[int, float]
    """Coefficients by column."""
    lower: float
    upper: float = np.inf


def row(terms: Terms, lower: float, upper: float = np.inf) -> Constraint:
    """A row in which a column may be named more than once."""
    summed: defaultdict[int, float] = defaultdict(float)
    for column, coefficient in terms:
        summed[int(column)] += coefficient
    return Constraint({column: value for column, value in summed.items() if value}, lower, upper)


class Model:
    """Arrays of column numbers. A spot is a distinct temperature; gap g lies above spot g."""

    def __init__(self, problem: PointProblem) -> None:
        self.problem = problem
        levels, self.spot_of = np.unique(problem.levels, return_inverse=True)
        self.spots, self.gaps = len(levels), len(levels) - 1
        self.link_points = np.array(problem.links, dtype=np.int64).reshape(-1, 2)
        self.link_spots = self.spot_of[self.link_points]
        self.columns = 0
        courses = len(problem.courses)

        self.kept = self._columns(len(problem.links))
        """Whether a link is part of a block."""
        self.terminal = self._columns(courses, 2, problem.size)
        """By course: whether a point is the cooler, or the warmer, of start and finish."""
        self.passed = self._columns(courses, 2, self.spots)
        """The same summed over all points up to a spot."""
        self.single = self._columns(self.gaps)
        """Whether idle travel crosses a gap once."""
        self.double = self._columns(self.gaps)
        self.pairs = self._columns(self.gaps)
        """Half of all the strands that cross a gap, rounded down."""
        self.changes, self.all_pairs = self._columns(2).tolist()
        """Totals. Where many schedules tie, a split on one of them settles what no other does."""
        self.decisions = np.concatenate([self.kept, self.terminal.ravel(), self.pairs])
        """Once these are whole, so is the schedule."""

        self.upper = np.ones(self.columns)
        self.upper[self.pairs] = problem.color_count // 2 + 1
        self.upper[self.changes] = problem.size
        self._pair_weights = np.minimum(np.diff(levels), _MOST_WEIGHT)
        self.upper[self.all_pairs] = self._pair_weights @ self.upper[self.pairs]
        self.scale = max(problem.up, problem.down)
        """The objective is the cost divided by this, whatever the size of the rates."""
        self.costs = self._costs(np.diff(levels))
        self.point_columns: list[list[int]] = self.terminal.reshape(-1, problem.size).T.tolist()
        """For each point: its links and terminals. What they leave of 2 leads to its spot."""
        for column, link in zip(self.kept.tolist(), problem.links, strict=True):
            for point in link:
                self.point_columns[point].append(column)

    def starts(self, course: int) -> Ints:
        return np.asarray(self.terminal[course, 0 if self.problem.courses[course] else 1])

    def finishes(self, course: int) -> Ints:
        return np.asarray(self.terminal[course, 1 if self.problem.courses[course] else 0])

    def rows(self) -> Iterator[Constraint]:
        """All but the parity and connection rows, which are added when they are violated."""
        for columns in self.point_columns:
            if len(columns) > 2:
                yield Constraint(dict.fromkeys(columns, 1), -np.inf, 2)
        yield from self._terminal_rows()
        yield from self._gap_rows()
        yield self._changes_row()
        yield row([*zip(self.pairs, self._pair_weights, strict=True), (self.all_pairs, -1)], 0, 0)

    def _columns(self, *shape: int) -> Ints:
        first = self.columns
        self.columns += int(np.prod(shape))
        return np.arange(first, self.columns).reshape(shape)

    def _costs(self, lengths: Ints) -> Floats:
        problem = self.problem
        up, down = problem.up / self.scale, problem.down / self.scale
        costs = np.zeros(self.columns)
        costs[self.pairs] = lengths * (up + down)
        start_costs = [problem.start_cost(point) / self.scale for point in range(problem.size)]
        for course, warming in enumerate(problem.courses):
            cooler, warmer = self.passed[course, :, :-1]
            costs[cooler] = lengths * (up if warming else down)
            costs[warmer] = -costs[cooler]
            costs[self.starts(course)] = start_costs
        return costs

    def _terminal_rows(self) -> Iterator[Constraint]:
        firsts = np.searchsorted(self.spot_of, np.arange(self.spots + 1)).tolist()
        for terminal, passed in zip(self.terminal.tolist(), self.passed.tolist(), strict=True):
            for spot in range(self.spots):
                for points, sums in zip(terminal, passed, strict=True):
                    terms = dict.fromkeys(points[firsts[spot] : firsts[spot + 1]], 1.0)
                    terms[sums[spot]] = -1
                    if spot:
                        terms[sums[spot - 1]] = 1
                    yield Constraint(terms, 0, 0)
                most = np.inf if spot < self.gaps else 0
                yield Constraint({passed[0][spot]: 1, passed[1][spot]: -1}, 0, most)
        yield Constraint(dict.fromkeys(self.passed[:, 0, -1].tolist(), 1), 1, 1)

    def _odd(self, gap: int, sign: int) -> Terms:
        """1 between start and finish, where an odd number of strands crosses a gap."""
        for cooler, warmer in self.passed[:, :, gap].tolist():
            yield from ((cooler, sign), (warmer, -sign))

    def _links_across(self, gap: int, sign: int) -> Terms:
        """The number of kept links across a gap: all of its strands but the idle ones."""
        yield from self._odd(gap, sign)
        yield self.pairs[gap], 2 * sign
        yield self.single[gap], -sign
        yield self.double[gap], -2 * sign

    def _gap_rows(self) -> Iterator[Constraint]:
        # Counting from one gap to the next names each link twice, however many gaps it spans.
        turnover: list[list[tuple[int, float]]] = [[] for _ in range(self.spots)]
        for column, (low, high) in zip(self.kept.tolist(), self.link_spots.tolist(), strict=True):
            turnover[low].append((column, -1))
            turnover[high].append((column, 1))
        for gap in range(self.gaps):
            below = self._links_across(gap - 1, -1) if gap else ()
            yield row([*self._links_across(gap, 1), *below, *turnover[gap]], 0, 0)
            yield row([*self._odd(gap, 1), (self.pairs[gap], 1)], 1)

    def _changes_row(self) -> Constraint:
        problem = self.problem
        terms = dict.fromkeys([self.changes, *self.kept.tolist()], 1.0)
        for course in range(len(problem.courses)):
            for point, column in enumerate(self.starts(course).tolist()):
                if problem.start_changes(point):
                    terms[column] = -1
        return Constraint(terms, problem.size - 1, problem.size - 1)
