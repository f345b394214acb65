"""Partial tours into which jobs are put back, one job per tour at a time."""

import numpy as np

from calsched_gui.solver.arrays import Bools, Floats, Ints
from calsched_gui.solver.search.due_dates import DueDates
from calsched_gui.solver.search.energy import Energy
from calsched_gui.solver.search.problem import Problem

SHUT = 1e30
"""The price of a gap that does not exist."""


class Gaps:
    """Each row is a linked list: column n is about the gap behind node n. Nothing ever moves."""

    def __init__(self, problem: Problem, tours: Ints, energy: Energy) -> None:
        self._changeovers, self._energy = problem.changeovers, energy
        self._nodes = np.arange(problem.size + 2)
        self._rows = np.arange(len(tours)) * len(self._nodes)
        # For each node, the gap of `tours` that it opens; nodes that are out get one past the last.
        gaps = tours.shape[1] - 1
        places = np.full((len(tours), len(self._nodes)), gaps)
        places.put(tours[:, :-1] + self._rows[:, None], self._nodes[:gaps])
        cells = places + np.arange(len(tours))[:, None] * (gaps + 1)
        costs = self._changeovers.cost(tours[:, :-1], tours[:, 1:])
        self._following = _by_node(tours[:, 1:], cells, 0).astype(np.int64)
        self._costs = _by_node(costs, cells, -SHUT)
        self._ranks = places.astype(np.float64)
        self._rank_step = 1.0
        self._times = _Times(problem.dates, tours[:, 1:], costs, cells) if problem.dates else None

    def insert(self, jobs: Ints, noise: Floats) -> None:
        """Puts each row's job into the gap where it adds the least energy."""
        column = jobs[:, None]
        into = self._changeovers.cost_from_all(jobs)
        onward = self._changeovers.cost(column, self._following)
        added = into + onward - self._costs
        prices = added + noise
        if self._energy.limit_matters:
            prices += self._energy.change_price * self._added_changes(column)
        if self._times:
            late = self._times.added_lateness(column, into, added, self._energy.counts_wall_time)
            prices += self._energy.worked_late_price * late
        gaps, own = prices.argmin(axis=1) + self._rows, jobs + self._rows
        rank = self._ranks.take(gaps)
        if self._times:
            is_behind = self._ranks > rank[:, None]
            self._times.insert(jobs, gaps, own, into.take(gaps), added.take(gaps), is_behind)
        # Each step is less than all earlier ones, so the new rank stays below the next node's.
        self._rank_step /= 2
        self._ranks.put(own, rank + self._rank_step)
        self._following.put(own, self._following.take(gaps))
        self._following.put(gaps, jobs)
        self._costs.put(own, onward.take(gaps))
        self._costs.put(gaps, into.take(gaps))

    def tours(self) -> Ints:
        """Once all jobs are back."""
        return self._ranks.argsort(axis=1)

    def _added_changes(self, jobs: Ints) -> Ints:
        changes = self._changeovers.changes_color
        added = changes(self._nodes, jobs).astype(np.int64) + changes(jobs, self._following)
        return added - changes(self._nodes, self._following)


class _Times:
    """For each gap: when it opens, the late jobs behind it, and the least slack of the others."""

    def __init__(self, dates: DueDates, nodes: Ints, costs: Floats, cells: Ints) -> None:
        self._dates = dates
        ends = dates.ends(nodes, costs)
        slack = (dates.deadlines.take(nodes) - ends)[:, ::-1]
        is_late = slack < 0
        least_slack = np.minimum.accumulate(np.where(is_late, np.inf, slack), axis=1)
        opens = ends - dates.durations.take(nodes) - dates.pace * costs
        self._opens = _by_node(opens, cells, 0.0)
        self._slack = _by_node(least_slack[:, ::-1], cells, 0.0)
        self._late_behind = _by_node(is_late.cumsum(axis=1)[:, ::-1], cells, 0.0)

    def added_lateness(self, jobs: Ints, into: Floats, added: Floats, by_wall: bool) -> Floats:
        """An estimate, in worked minutes."""
        dates = self._dates
        durations = dates.durations.take(jobs)
        delays, ends = durations, self._opens + durations
        if dates.pace:
            delays, ends = delays + added, ends + into
        if by_wall:
            late = dates.late(jobs, ends) / dates.stretch
        else:
            late = np.maximum(ends - dates.deadlines.take(jobs), 0.0)
        late += np.maximum(delays - self._slack, 0.0)
        late += delays * self._late_behind
        return late

    def insert(
        self, jobs: Ints, gaps: Ints, own: Ints, into: Floats, added: Floats, is_behind: Bools
    ) -> None:
        dates = self._dates
        durations = dates.durations.take(jobs)
        delay = durations + dates.pace * added
        end = self._opens.take(gaps) + durations + dates.pace * into
        slack_behind = np.maximum(self._slack.take(gaps) - delay, 0.0)
        own_slack = dates.deadlines.take(jobs) - end
        is_late = own_slack < 0
        slack = np.where(is_late, slack_behind, np.minimum(slack_behind, own_slack))
        pushed = is_behind * delay[:, None]
        self._opens += pushed
        self._opens.put(own, end)
        self._slack -= pushed
        np.minimum(self._slack, slack[:, None], out=self._slack, where=~is_behind)
        np.maximum(self._slack, 0.0, out=self._slack)
        self._slack.put(own, slack_behind)
        late_behind = self._late_behind.take(gaps)
        self._late_behind += is_late[:, None] > is_behind
        self._late_behind.put(own, late_behind)


def _by_node(by_gap: Floats | Ints, cells: Ints, otherwise: float) -> Floats:
    table = np.empty((len(by_gap), by_gap.shape[1] + 1))
    table[:, :-1], table[:, -1] = by_gap, otherwise
    return table.take(cells)
