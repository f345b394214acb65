"""One run of the exact methods on a plan with a flat cleaning time and no due dates."""

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from calsched_gui.model.errors import LimitTooLowError
from calsched_gui.model.plan import Plan
from calsched_gui.model.result import FrontPoint, Result
from calsched_gui.model.schedule import Schedule
from calsched_gui.model.settings import Method
from calsched_gui.solver.exact.first_answers import order_within
from calsched_gui.solver.exact.ledger import Figures, Ledger, Subproblem
from calsched_gui.solver.exact.methods import Methods
from calsched_gui.solver.exact.point_problem import Order, PointProblem
from calsched_gui.solver.exact.reduction import Reduction
from calsched_gui.solver.run_control import OutOfTimeError, RunControl

OnResult = Callable[[Result], None] | None

FIRST_NEWS_SECONDS = 0.1
"""A run that ends sooner shows only its answer, so that the window does not flicker."""
NEWS_SECONDS = 0.3


@dataclass(frozen=True)
class _ExactMemo:
    method: Method
    ledger: Ledger
    """Never changed again: each run works on a copy."""


def solve_exactly(
    plan: Plan, control: RunControl, on_result: OnResult, whole_front: bool, memo: object
) -> Result:
    if not plan.free_jobs:
        return _nothing_to_order(plan)
    return _ExactRun(plan, control, on_result, memo).solve(whole_front)


def front_point(schedule: Schedule, proven: bool) -> FrontPoint:
    return FrontPoint(
        schedule.color_changes, schedule.temperature_change, proven, schedule.changeover_minutes
    )


def _nothing_to_order(plan: Plan) -> Result:
    schedule, limit = plan.schedule, plan.settings.max_changes
    if limit is not None and limit < schedule.color_changes:
        raise LimitTooLowError(limit, schedule.color_changes)
    suggests = limit is None and not plan.settings.is_timed
    return Result(
        schedule,
        proven_optimal=True,
        lower_bound=schedule.cost,
        limit=schedule.color_changes if suggests else limit,
        limit_is_suggested=suggests,
        front=(front_point(schedule, proven=True),),
        front_is_complete=True,
        any_order_bound=schedule.cost,
    )


def _ledger_for(problem: PointProblem, method: Method, memo: object) -> Ledger:
    if isinstance(memo, _ExactMemo) and (memo.method, memo.ledger.problem) == (method, problem):
        return memo.ledger.copy()
    return Ledger(problem)


class _ExactRun:
    def __init__(self, plan: Plan, control: RunControl, on_result: OnResult, memo: object) -> None:
        settings = self._settings = plan.settings
        self._control = control
        self._news_due = time.monotonic() + FIRST_NEWS_SECONDS
        self._reduction = Reduction(plan, control)
        problem = self._reduction.problem
        least = problem.least_changes + self._reduction.fixed_changes
        if settings.max_changes is not None and settings.max_changes < least:
            raise LimitTooLowError(settings.max_changes, least)
        self._ledger = _ledger_for(problem, settings.method, memo)
        self._limit = self._ledger.most
        if settings.max_changes is not None:
            self._limit = min(self._limit, settings.max_changes - self._reduction.fixed_changes)
        self._suggests = settings.max_changes is None and not settings.is_timed
        self._on_result = on_result
        self._told: tuple[int, Result | None] = (-1, None)
        self._shown: tuple[Order, Schedule] | None = None

    def solve(self, whole_front: bool) -> Result:
        ledger = self._ledger
        self._offer_first_order()
        top = ledger.highest_useful(self._reduction.price)
        methods = Methods(self._settings.method, ledger, self._control, top)
        methods.check(min(self._limit, top))
        if self._on_result:
            self._control.on_tick = self._tell_news
        with suppress(OutOfTimeError):
            if not self._is_remembered():
                methods.prepare(min(self._limit, top))
            for work in (methods.sketch, methods.prove):
                if self._suggests:
                    work(Subproblem(ledger.least))
                    work(Subproblem(ledger.most))
                work(self._aim())
            methods.finish(self._aim())
            if whole_front:
                methods.fill_front(self._reduction.price, ledger.best(self._aim()).changes)
        return self._result()

    def _aim(self) -> Subproblem:
        if self._suggests:
            return self._ledger.knee_aim()
        return Subproblem(self._limit, self._reduction.price)

    def _is_remembered(self) -> bool:
        """Whether earlier runs have proven the subproblem, so that no method need try again."""
        is_automatic = self._settings.method is Method.AUTO
        is_resumed = is_automatic and bool(self._ledger.answered) and not self._suggests
        return is_resumed and not self._ledger.unproven_limits(self._aim())

    def _offer_first_order(self) -> None:
        ledger = self._ledger
        limit = self._limit
        if limit == ledger.most:
            limit = ledger.least + (limit - ledger.least) // 4  # Near where knees tend to be.
        if (
            limit > ledger.least
            and not self._control.is_stopped()
            and ledger.unproven_limits(self._aim())
        ):
            ledger.offer(order_within(ledger.problem, limit))

    def _tell_news(self) -> None:
        revision, told = self._told
        if not self._on_result or revision == self._ledger.revision:
            return
        if time.monotonic() >= self._news_due:
            result = self._result()
            self._told = (self._ledger.revision, result)
            if result != told:
                self._on_result(result)
            self._news_due = time.monotonic() + NEWS_SECONDS

    def _result(self) -> Result:
        ledger, reduction = self._ledger, self._reduction
        subproblem = self._aim()
        figures, order = ledger.best_in_hand(subproblem)
        if self._shown is None or self._shown[0] != order:
            self._shown = (order, reduction.schedule(order))
        schedule = self._shown[1]
        limit = self._settings.max_changes
        if self._suggests:
            subproblem, limit = (
                Subproblem(figures.changes),
                figures.changes + reduction.fixed_changes,
            )
        bound = ledger.bound(subproblem)
        proven = bound >= subproblem.value(figures.cost, figures.changes)
        lower_bound = schedule.cost if proven else min(reduction.figure(bound), schedule.cost)
        return Result(
            schedule,
            proven,
            lower_bound,
            limit,
            self._suggests,
            self._front(figures, schedule),
            not ledger.open_limits(reduction.price),
            any_order_bound=lower_bound,
            memo=_ExactMemo(self._settings.method, ledger.copy()),
        )

    def _front(self, shown: Figures, schedule: Schedule) -> tuple[FrontPoint, ...]:
        reduction = self._reduction
        priced, is_timed = Subproblem(self._limit, reduction.price), self._settings.is_timed
        front: list[FrontPoint] = []
        for figures, proven in self._ledger.front(reduction.price):
            changes, cost, travel = figures
            if (changes, cost) == (shown.changes, shown.cost):
                point = front_point(schedule, proven)
            else:
                minutes = reduction.figure(priced.value(cost, changes)) if is_timed else None
                total = changes + reduction.fixed_changes
                point = FrontPoint(total, reduction.degrees(travel), proven, minutes)
            if not front or point.cost < front[-1].cost:
                front.append(point)
        return tuple(front)
