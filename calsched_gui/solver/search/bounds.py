"""True lower bounds on cost and lateness. None of them assumes the triangle inequality."""

import numpy as np

from calsched_gui.solver.arrays import Bools, Floats, Ints
from calsched_gui.solver.changeovers import NO_GROUP, Changeovers
from calsched_gui.solver.search.due_dates import DueDates
from calsched_gui.solver.search.problem import Problem

_MOST_GROUPS_FOR_SUBSETS = 13
_MOST_COLORS_FOR_PATHS = 150
_MOST_JOBS_FOR_ENTRIES = 600


class Remainder:
    """Bounds on what is still to come after many partial orders at once.

    A row of `left` marks the jobs that one partial order has yet to run after its node `last`.
    """

    def __init__(self, problem: Problem) -> None:
        self._changeovers = changeovers = problem.changeovers
        self._dates = problem.dates
        groups = changeovers.groups[:-2]
        self._by_group = np.argsort(groups, kind="stable")
        self._groups, self._group_starts = np.unique(groups[self._by_group], return_index=True)
        entries = _cheapest_cleaning_into(changeovers)
        self._group_entries = np.minimum.reduceat(entries[self._by_group], self._group_starts)
        self._job_entries = _cheapest_changeover_into(changeovers)

    def cost_and_changes(self, left: Bools, last: Ints) -> tuple[Floats, Ints]:
        """Every color left must be entered, and every temperature left must be reached."""
        last_group = self._changeovers.groups[last]
        to_enter = np.logical_or.reduceat(left[:, self._by_group], self._group_starts, axis=1)
        to_enter &= self._groups != last_group[:, None]
        entries = to_enter * self._group_entries
        first_is_free = last_group == NO_GROUP
        cleaning = entries.sum(axis=1) - first_is_free * entries.max(axis=1)
        return cleaning + self.tempering(left, last), to_enter.sum(axis=1) - first_is_free

    def tempering(self, left: Bools, last: Ints) -> Floats:
        changeovers = self._changeovers
        temperatures = changeovers.temperatures[:-2]
        coolest = np.where(left, temperatures, np.inf).argmin(axis=1)
        warmest = np.where(left, temperatures, -np.inf).argmax(axis=1)
        step = changeovers.tempering
        least: Floats = np.minimum(
            step(last, coolest) + step(coolest, warmest),
            step(last, warmest) + step(warmest, coolest),
        )
        return least

    def late(self, left: Bools, last: Ints, now: Floats) -> Floats:
        """Every row must leave the same number of jobs."""
        if self._dates is None:
            return np.zeros(len(left))
        jobs = np.nonzero(left)[1].reshape(len(left), -1)
        return np.maximum(
            self._late_if_each_ran_next(self._dates, jobs, last, now),
            self._late_if_shortest_were_due_first(self._dates, jobs, now),
        )

    def _late_if_each_ran_next(
        self, dates: DueDates, jobs: Ints, last: Ints, now: Floats
    ) -> Floats:
        changeovers, last = self._changeovers, last[:, None]
        entries = self._group_entries[self._groups.searchsorted(changeovers.groups[jobs])]
        way = changeovers.tempering(last, jobs) + entries * changeovers.changes_color(last, jobs)
        ends = now[:, None] + dates.pace * way + dates.durations[jobs]
        late: Floats = dates.late(jobs, ends).sum(axis=1)
        return late

    def _late_if_shortest_were_due_first(self, dates: DueDates, jobs: Ints, now: Floats) -> Floats:
        """The k-th end is no sooner than the k shortest jobs take; sorted dates suit ends best."""
        deadlines = dates.wall_deadlines[jobs]
        times = dates.durations[jobs] + dates.pace * self._job_entries[jobs]
        times = np.sort(np.where(np.isfinite(deadlines), times, np.inf), axis=1)
        ends = now[:, None] + np.where(np.isfinite(times), times, 0.0).cumsum(axis=1)
        late: Floats = np.maximum(dates.wall(ends) - np.sort(deadlines, axis=1), 0.0).sum(axis=1)
        return late


def late_bound(problem: Problem) -> float:
    if problem.dates is None:
        return 0.0
    now = np.array([problem.dates.begin])
    return Remainder(problem).late(*_nothing_done(problem), now).item()


def cost_bound(problem: Problem) -> float:
    tempering = Remainder(problem).tempering(*_nothing_done(problem)).item()
    return tempering + cleaning_bound(problem.changeovers, discount=0.0)


def cheapest_cleaning(changeovers: Changeovers) -> float:
    """The least that a color change can take; infinite if there can be none."""
    return float(_cheapest_cleaning_into(changeovers, otherwise=np.inf).min())


def cleaning_bound(changeovers: Changeovers, discount: float) -> float:
    """The least cleaning time of any order, if each color change takes `discount` less."""
    colors = _one_job_per_color(changeovers)
    if len(colors) > _MOST_COLORS_FOR_PATHS:
        return _each_group_entered_once(changeovers, discount)
    ways = _shortest_ways_between_groups(changeovers, colors, discount)
    if len(ways) - 1 > _MOST_GROUPS_FOR_SUBSETS:
        return _assignment_bound(ways)
    return _shortest_path_through_all(ways)


def _nothing_done(problem: Problem) -> tuple[Bools, Ints]:
    return np.ones((1, problem.size), dtype=bool), np.array([problem.size])


def _one_job_per_color(changeovers: Changeovers) -> Ints:
    """Sorted by group."""
    colors = changeovers.groups * len(changeovers.cleaning) + changeovers.kinds
    return np.unique(colors[:-2], return_index=True)[1]


def _cheapest_cleaning_into(changeovers: Changeovers, otherwise: float = 0.0) -> Floats:
    """For each job, coming from another group; `otherwise` if there is none."""
    colored = changeovers.groups != NO_GROUP
    kinds, groups = changeovers.kinds[colored], changeovers.groups[colored]
    lowest = np.full(len(changeovers.cleaning), groups.max())
    highest = np.full(len(changeovers.cleaning), NO_GROUP)
    np.minimum.at(lowest, kinds, groups)
    np.maximum.at(highest, kinds, groups)
    can_change = (lowest[:, None] != highest) | (highest[:, None] != lowest)
    can_change &= (highest != NO_GROUP)[:, None]
    cheapest = np.where(can_change, changeovers.cleaning, np.inf).min(axis=0)
    return np.where(np.isfinite(cheapest), cheapest, otherwise)[changeovers.kinds[:-2]]


def _cheapest_changeover_into(changeovers: Changeovers) -> Floats:
    jobs = np.arange(changeovers.start)
    if len(jobs) > _MOST_JOBS_FOR_ENTRIES:
        return np.zeros(len(jobs))
    costs = changeovers.cost(np.append(jobs, changeovers.start)[:, None], jobs)
    costs[jobs, jobs] = np.inf
    cheapest: Floats = costs.min(axis=0)
    return cheapest


def _each_group_entered_once(changeovers: Changeovers, discount: float) -> float:
    groups, start_group = changeovers.groups[:-2], changeovers.groups[-2]
    entries = np.full(changeovers.groups.max() + 1, np.inf)
    np.minimum.at(entries, groups, _cheapest_cleaning_into(changeovers) - discount)
    entries = np.maximum(entries[np.setdiff1d(groups, [start_group])], 0.0)
    return float(entries.sum() - (entries.max() if start_group == NO_GROUP else 0.0))


def _shortest_ways_between_groups(
    changeovers: Changeovers, colors: Ints, discount: float
) -> Floats:
    """Cleaning minutes by way of any colors. The start comes last, and is only ever left."""
    nodes = np.append(colors, changeovers.start)
    ways = changeovers.cleaning_minutes(nodes[:, None], nodes)
    ways -= discount * changeovers.changes_color(nodes[:, None], nodes)
    firsts = np.append(np.unique(changeovers.groups[colors], return_index=True)[1], len(colors))
    ways = np.minimum.reduceat(np.minimum.reduceat(ways, firsts, axis=0), firsts, axis=1)
    for via in range(len(ways) - 1):
        ways = np.minimum(ways, ways[:, via, None] + ways[via])
    return ways


def _shortest_path_through_all(ways: Floats) -> float:
    count = len(ways) - 1
    groups, subsets = np.arange(count), np.arange(1 << count)
    least = np.full((len(subsets), count), np.inf)
    least[1 << groups, groups] = ways[-1, :-1]
    for size in range(1, count):
        layer = subsets[np.bitwise_count(subsets) == size]
        for group in range(count):
            before = layer[layer & (1 << group) == 0]
            least[before | (1 << group), group] = (least[before] + ways[:-1, group]).min(axis=1)
    return float(least[-1].min())


def _assignment_bound(ways: Floats) -> float:
    """Each group is entered once and left once; the last one is left for free."""
    costs = ways.copy()
    costs[:, -1] = 0.0
    np.fill_diagonal(costs, np.inf)
    best, leaving = 0.0, np.zeros(len(costs))
    step = float(ways[:, :-1].mean())
    # Any prices on leaving give a bound. Groups that too many are entered from get dearer.
    for _ in range(150):
        priced = costs + leaving[:, None]
        best = max(best, float(priced.min(axis=0).sum() - leaving.sum()))
        leaving += step * (np.bincount(priced.argmin(axis=0), minlength=len(costs)) - 1) / 4
        step *= 0.96
    return best
