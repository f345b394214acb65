"""Plans with a cleaning matrix or due dates: the exact methods first, then the search."""

import time
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import compress

from calsched_gui.model.job import normalize_text
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.result import Result
from calsched_gui.solver.constrained_front import ConstrainedFront
from calsched_gui.solver.exact.run import OnResult, solve_exactly

_PLAIN_SHARE = 0.25
_FRONT_SHARE = 0.2
_LEAST_SECONDS = 0.05
_NEWS_SECONDS = 0.3


@dataclass(frozen=True)
class _Memo:
    plain: object
    front: ConstrainedFront | None


def solve_with_rules(
    plan: Plan, progress: Progress, on_result: OnResult, whole_front: bool, memo: object
) -> Result:
    return _Run(plan, progress, on_result, memo).solve(whole_front)


def has_rules(plan: Plan) -> bool:
    return bool(plan.settings.machine.cleaning_matrix) or plan.settings.meet_due_dates


def _cleaning_times(plan: Plan, progress: Progress) -> set[float]:
    """The minutes of every color change that a schedule can have."""
    machine = plan.settings.machine
    head = plan.schedule_of(plan.frozen_jobs)
    times = set(compress(head.cleaning_times, head.changes_color))
    colors = _distinct_colors(plan, {job.color for job in plan.free_jobs})
    start = head.jobs[-1].color if head.jobs else plan.settings.state.color
    groups = {color: machine.group_of(color) for color in colors}
    for before in [*colors, start] if start else colors:
        progress.should_stop()
        own = machine.group_of(before)
        times.update(machine.cleaning_between(before, to) for to in colors if groups[to] != own)
    return times


def _distinct_colors(plan: Plan, colors: Iterable[str]) -> list[str]:
    """Those that the matrix names, and two groups' worth of the others, which are all alike."""
    machine = plan.settings.machine
    cells = machine.cleaning_matrix
    named = {normalize_text(name) for cell in cells for name in (cell.from_color, cell.to_color)}
    distinct, others = [], {}
    for color in sorted(colors):
        if named.isdisjoint((normalize_text(color), machine.group_of(color))):
            others[machine.group_of(color)] = color
        else:
            distinct.append(color)
    return distinct + list(others.values())[:2]


class _Run:
    def __init__(self, plan: Plan, progress: Progress, on_result: OnResult, memo: object) -> None:
        settings = self._settings = plan.settings
        self._plan, self._on_result = plan, on_result
        self._news_due = self._began = time.monotonic()
        self._deadline = self._began + settings.time_limit
        self._progress = Progress(
            progress.should_stop, lambda _: progress.report(self._time_used())
        )
        self._plain_memo = memo.plain if isinstance(memo, _Memo) else memo
        self._has_dates = settings.meet_due_dates and any(job.due for job in plan.schedule.jobs)

        self._flat = settings.machine
        self._front: ConstrainedFront | None = None
        """Only with a matrix that makes a difference; else the plain front is the true one."""
        if settings.machine.cleaning_matrix:
            times = _cleaning_times(plan, progress)
            self._flat = replace(
                self._flat, cleaning_matrix=(), cleaning_minutes=min(times, default=0)
            )
            if len(times) > 1:
                self._front = ConstrainedFront(
                    plan, memo.front if isinstance(memo, _Memo) else None
                )

    def solve(self, whole_front: bool) -> Result:
        limit, seconds = self._settings.max_changes, self._settings.time_limit
        if not self._has_dates and self._front is None:
            return self._as_real(self._plain(limit, seconds, whole_front, self._tell_as_real))

        plain = self._plain(limit, seconds * _PLAIN_SHARE, on_result=self._tell_unproven)
        deadline = self._deadline - whole_front * _FRONT_SHARE * seconds
        result = self._improve(plain, deadline, self._has_dates, self._tell)
        if whole_front and self._front:
            self._price_plain_front(self._front, result)
            self._improve_front(self._front, result)
        elif whole_front and not plain.front_is_complete and not self._is_over():
            plain = self._plain(
                limit, self._left(), True, lambda news: self._tell(_with_front(result, news))
            )
            result = _with_front(result, plain)
        return self._completed(result)

    def _plain(
        self,
        limit: int | None,
        seconds: float,
        whole_front: bool = False,
        on_result: OnResult = None,
    ) -> Result:
        """The exact methods' result with the quickest cleaning for all, and no due dates."""
        # Due dates may need any number of color changes, so no knee is suggested.
        lifts_limit = limit is None and self._has_dates
        settings = replace(
            self._settings,
            machine=self._flat,
            meet_due_dates=False,
            max_changes=len(self._plan.jobs) if lifts_limit else limit,
            time_limit=max(seconds, 1e-6),
        )
        plan = replace(self._plan, settings=settings)
        result = solve_exactly(plan, self._progress, on_result, whole_front, self._plain_memo)
        self._plain_memo = result.memo
        return replace(result, limit=None) if lifts_limit else result

    def _improve(self, plain: Result, deadline: float, dates: bool, on_result: OnResult) -> Result:
        from calsched_gui.solver.search import improve

        front = self._front
        settings = replace(self._settings, max_changes=plain.limit, meet_due_dates=dates)
        plan = replace(self._plan, settings=settings)
        if front:
            front.note_plain(plain)
        if front is None or dates:
            return improve(plan, plain, self._progress, deadline, on_result)
        if not front.is_proven(plain.limit):
            # The search starts from the plan's order, among others: hand it the best one known.
            front.offer(plan.schedule)
            plan = plan.in_order_of(front.best(plain.limit))
            front.note(improve(plan, plain, self._progress, deadline, on_result))
        return front.answer(plain)

    def _price_plain_front(self, front: ConstrainedFront, result: Result) -> None:
        if front.is_complete() or self._is_over():
            return
        plain = self._plain(self._settings.max_changes, self._left() / 4, whole_front=True)
        for point in plain.front:
            if self._is_over():
                return
            front.note_plain(self._plain(point.color_changes, min(self._left(), _LEAST_SECONDS)))
            self._tell_now_and_then(result)

    def _improve_front(self, front: ConstrainedFront, result: Result) -> None:
        """From no limit downwards: each best schedule says which limit matters next."""
        limit = None
        if front.is_complete():
            return
        while (limit is None or limit >= front.least) and not self._is_over():
            points = (front.best(None).color_changes if limit is None else limit) - front.least + 1
            seconds = min(self._left(), max(self._left() / points, _LEAST_SECONDS))
            deadline = time.monotonic() + seconds
            self._improve(self._plain(limit, seconds * _PLAIN_SHARE), deadline, False, None)
            self._tell_now_and_then(result)
            limit = front.best(limit).color_changes - 1

    def _completed(self, result: Result) -> Result:
        """`result` with the true front and our memo."""
        if (front := self._front) is None:
            return replace(result, memo=_Memo(self._plain_memo, None))
        if not self._has_dates:
            front.note(result)
            result = front.answer(result)
        return replace(
            result,
            front=front.points(),
            front_is_complete=front.is_complete(),
            memo=_Memo(self._plain_memo, front.copy()),
        )

    def _as_real(self, plain: Result) -> Result:
        return replace(plain, schedule=self._plan.schedule_of(plain.schedule.jobs))

    def _tell(self, result: Result) -> None:
        if self._on_result:
            self._on_result(self._completed(result))

    def _tell_as_real(self, plain: Result) -> None:
        self._tell(self._as_real(plain))

    def _tell_unproven(self, plain: Result) -> None:
        limit = self._settings.max_changes
        self._tell(replace(self._as_real(plain), proven_optimal=False, limit=limit))

    def _tell_now_and_then(self, result: Result) -> None:
        if time.monotonic() >= self._news_due:
            self._tell(result)
            self._news_due = time.monotonic() + _NEWS_SECONDS

    def _left(self) -> float:
        return self._deadline - time.monotonic()

    def _is_over(self) -> bool:
        return self._progress.should_stop() or self._left() <= 0

    def _time_used(self) -> float:
        return min(1.0, (time.monotonic() - self._began) / self._settings.time_limit)


def _with_front(result: Result, plain: Result) -> Result:
    return replace(result, front=plain.front, front_is_complete=plain.front_is_complete)
