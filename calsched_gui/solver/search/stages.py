"""The stages of the search: first without due dates, then with them."""

import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from operator import attrgetter

import numpy as np

from calsched_gui.model.errors import CanceledError
from calsched_gui.model.job import Job
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.result import Result
from calsched_gui.solver.arrays import Ints
from calsched_gui.solver.changeovers import changeovers_of
from calsched_gui.solver.search import bounds, starts, subsets
from calsched_gui.solver.search.annealing import Annealing
from calsched_gui.solver.search.due_dates import DueDates, due_dates_of
from calsched_gui.solver.search.effort import Effort, OutOfTimeError
from calsched_gui.solver.search.points import Points
from calsched_gui.solver.search.problem import TOLERANCE, Best, Problem

_SECONDS_BETWEEN_RESULTS = 0.25
_SECONDS_BETWEEN_REPORTS = 0.05
_LEAST_PATIENCE = 3.2
"""Rough seconds of work that a short list may take."""
_ALWAYS_EXACT_NODES = 12
_MOST_NODES_TRIED_EXACTLY = 30
_MOST_LABELS = 60_000
_MOST_LABELS_WHEN_ALWAYS_EXACT = 2_000_000


def improve(
    plan: Plan,
    plain: Result,
    progress: Progress,
    deadline: float,
    on_result: Callable[[Result], None] | None,
) -> Result:
    """The best schedule found under the plan's cleaning matrix and, if asked for, its due dates.

    `plain` solves the same plan without due dates and with every cleaning as quick as the
    quickest. `deadline` is a value of `time.monotonic`. A request to stop keeps the best so far.
    """
    if not plan.free_jobs:
        return _nothing_to_order(plan, plain)
    search = _Search(plan, plain, progress)
    with suppress(CanceledError, OutOfTimeError):
        search.run(Effort(deadline, _Pulse(search, progress, deadline, on_result)))
    progress.report(1.0)
    return search.result()


def _nothing_to_order(plan: Plan, plain: Result) -> Result:
    schedule = plan.schedule
    result = replace(plain, schedule=schedule, proven_optimal=True, lower_bound=schedule.cost)
    if not plan.settings.meet_due_dates:
        return result
    return replace(result, late_lower_bound=schedule.late_minutes, due_dates_cost=0.0)


class _Search:
    """Keeps two best orders of the free jobs: `cheapest` ignores due dates, `best` is the aim."""

    def __init__(self, plan: Plan, plain: Result, progress: Progress) -> None:
        self._plan, self._plain = plan, plain
        self._head = head = plan.schedule_of(plan.frozen_jobs)
        self._jobs = jobs = sorted(plan.free_jobs, key=attrgetter("key"))
        changeovers = changeovers_of(jobs, head, progress.should_stop)
        limit = None if plain.limit is None else plain.limit - head.color_changes
        dates = due_dates_of(jobs, head, changeovers) if plan.settings.meet_due_dates else None
        order = self._order_of(plain.schedule.jobs[len(head.jobs) :])
        self.cheapest = self.best = Best(Problem(changeovers, limit), order)
        self.cheapest.cost_bound = self._cost_bound()
        if dates:
            self.best = Best(Problem(changeovers, limit, dates), order)
            self.best.late_bound = bounds.late_bound(self.best.problem)
            self.best.cost_bound = self.cheapest.cost_bound
            self.best.on_improvement = self.cheapest.offer
        progress.should_stop()
        self._offer_given_orders(order, dates)

    def run(self, effort: Effort) -> None:
        effort.check()
        dates = self.best.problem.dates
        patience = max(self._plan.settings.time_limit / 3, _LEAST_PATIENCE)
        if dates is None:
            self._search_without_dates(effort, patience)
            return
        self._offer_rounds(dates, effort)
        with suppress(OutOfTimeError):
            self._search_without_dates(effort.share(0.4), patience=0)
        self.best.cost_bound = self.cheapest.cost_bound
        self._offer_rounds(dates, effort)
        _optimize(self.best, effort, patience)

    def result(self) -> Result:
        best, head = self.best, self._head
        schedule = self._plan.schedule_of(head.jobs + self._jobs_in(best.order))
        bound = round(head.cost + best.cost_bound, 6)
        result = replace(
            self._plain,
            schedule=schedule,
            proven_optimal=best.is_proven,
            lower_bound=schedule.cost if best.is_proven else bound,
        )
        if not self._plan.settings.meet_due_dates:
            return result
        late_bound = round((head.late_minutes or 0.0) + best.late_bound, 6)
        # A bound that is met is the schedule's own figure, whatever the rounding.
        is_met = best.is_punctual and best.score.late > 0
        return replace(
            result,
            late_lower_bound=schedule.late_minutes if is_met else late_bound,
            due_dates_cost=max(0.0, round(best.score.cost - self.cheapest.score.cost, 6)),
            hopeless_jobs=self._hopeless_jobs,
        )

    def _offer(self, order: Ints) -> None:
        self.cheapest.offer(order)
        self.best.offer(order)

    def _offer_given_orders(self, plain: Ints, dates: DueDates | None) -> None:
        current, listed = self._order_of(self._plan.free_jobs), np.arange(len(self._jobs))
        for order in (plain[::-1], current, listed):
            self._offer(order)
        if dates:
            for order in (plain, current, listed):
                self._offer(starts.by_due_date(dates, order))

    def _offer_rounds(self, dates: DueDates, effort: Effort) -> None:
        for order in starts.in_rounds(self.best.problem, dates, self.cheapest.order):
            effort.check()
            self._offer(order)

    def _search_without_dates(self, effort: Effort, patience: float) -> None:
        points = Points(self.cheapest.problem)
        best = Best(points.problem, points.nodes_in(self.cheapest.order))
        best.cost_bound = self.cheapest.cost_bound
        best.on_improvement = lambda order: self._offer(points.jobs_in(order))
        best.on_improvement(best.order)
        _optimize(best, effort, patience)
        if points.keeps_optimum:
            self.cheapest.cost_bound = best.cost_bound

    def _cost_bound(self) -> float:
        """The plain bound pays the quickest cleaning for each change; what exceeds it is added."""
        problem, head = self.cheapest.problem, self._head
        steps = zip(head.cleaning_times, head.changes_color, strict=True)
        in_head = [minutes for minutes, changes in steps if changes]
        quickest = min([bounds.cheapest_cleaning(problem.changeovers), *in_head])
        excess = 0.0
        if quickest < np.inf:
            excess = sum(in_head) - quickest * len(in_head)
            excess += bounds.cleaning_bound(problem.changeovers, discount=quickest)
        return max(self._plain.lower_bound + excess - head.cost, bounds.cost_bound(problem))

    @cached_property
    def _hopeless_jobs(self) -> tuple[Job, ...]:
        problem = self.best.problem
        if (dates := problem.dates) is None:
            return ()
        jobs = np.arange(problem.size)
        costs = problem.changeovers.cost(np.array([problem.changeovers.start]), jobs)
        late = dates.late(jobs, dates.begin + dates.pace * costs + dates.durations[jobs])
        return self._jobs_in(jobs[late > TOLERANCE / 2])

    def _order_of(self, jobs: Iterable[Job]) -> Ints:
        numbers = {job.key: number for number, job in enumerate(self._jobs)}
        return np.array([numbers[job.key] for job in jobs])

    def _jobs_in(self, order: Ints) -> tuple[Job, ...]:
        return tuple(self._jobs[number] for number in order.tolist())


def _optimize(best: Best, effort: Effort, patience: float) -> None:
    size = best.problem.size
    if size <= _ALWAYS_EXACT_NODES:
        subsets.solve_exactly(best, effort, _MOST_LABELS_WHEN_ALWAYS_EXACT)
    if best.is_proven:
        return
    annealing = Annealing(best)
    annealing.run_briefly(effort)
    if size <= _MOST_NODES_TRIED_EXACTLY and not best.is_proven:
        with suppress(OutOfTimeError):
            subsets.solve_exactly(best, effort.share(0.7), _MOST_LABELS)
    if patience:
        annealing.run_until_stale(effort, patience)


class _Pulse:
    """Passes on progress and better results at a pace that a window can follow."""

    def __init__(
        self,
        search: _Search,
        progress: Progress,
        deadline: float,
        on_result: Callable[[Result], None] | None,
    ) -> None:
        self._search, self._progress, self._on_result = search, progress, on_result
        self._began, self._deadline = time.monotonic(), deadline
        self._next_report = self._next_result = self._began
        self._shown: Ints | None = None

    def __call__(self) -> None:
        self._progress.check()
        now, order = time.monotonic(), self._search.best.order
        if self._next_report <= now < self._deadline:
            self._next_report = now + _SECONDS_BETWEEN_REPORTS
            self._progress.report((now - self._began) / (self._deadline - self._began))
        if self._on_result and now >= self._next_result and order is not self._shown:
            self._next_result, self._shown = now + _SECONDS_BETWEEN_RESULTS, order
            self._on_result(self._search.result())
