"""One run on a plan with shop rules: a first plan, then the best one, then the trade-off."""

import time
from collections.abc import Iterable
from collections.abc import Set as AbstractSet
from contextlib import suppress
from typing import NamedTuple

from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.moved_jobs import moved_keys
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule
from calsched_gui.solver import search
from calsched_gui.solver.constrained import starts, subsets
from calsched_gui.solver.constrained.answer import Answers
from calsched_gui.solver.constrained.findings import Findings
from calsched_gui.solver.constrained.first_bounds import bounds_from_cost
from calsched_gui.solver.constrained.labels import Column
from calsched_gui.solver.constrained.plain_version import PlainVersion
from calsched_gui.solver.constrained.teamwork import search_and_prove
from calsched_gui.solver.constrained.trade_offs import knee
from calsched_gui.solver.draft import Draft
from calsched_gui.solver.exact.run import OnResult
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.moving import merge_blocks
from calsched_gui.solver.rules import has_due_dates, suggests_limit
from calsched_gui.solver.run_control import OutOfTimeError, RunControl
from calsched_gui.solver.ties import closest_equal, twins_in_current_order

_FIRST_NEWS_SECONDS = 0.1
_NEWS_SECONDS = 0.3
_PLAIN_SHARE = 0.1
_START_SHARE = 0.1
_TRADE_OFF_SHARE = 0.15
_DUE_DATES_COST_SHARE = 0.04
_LEAST_SECONDS_PER_LIMIT = 0.25
_SECONDS_FOR_SHORT_LISTS = 60.0
_LEAST_SECONDS_FOR_A_START = 0.3
_SECONDS_FOR_TIES = 0.2
_LABELS_AT_FIRST = 40_000
_MOST_JOBS_FOR_ALL_LABELS = 12


class MoveLimit(NamedTuple):
    most: int | None
    free_keys: AbstractSet[int]


class ConstrainedRun:
    def __init__(
        self,
        instance: Instance,
        findings: Findings,
        plain: PlainVersion,
        fewest: Schedule,
        moves: MoveLimit,
    ) -> None:
        """`plain` has all free jobs on the first line. `fewest` has the fewest color changes."""
        self._instance, self._plan, self._findings = instance, instance.plan, findings
        self._plain, self._fewest, self._moves = plain, fewest, moves
        self._limit = self._plan.settings.max_changes
        self._suggests, self._has_dates = suggests_limit(self._plan), has_due_dates(self._plan)
        self._answers = Answers(instance, findings)
        self._working: Incumbent | None = None
        self._on_result: OnResult = None
        self._told: Result | None = None
        self._news_due = time.monotonic() + _FIRST_NEWS_SECONDS

    def solve(self, control: RunControl, on_result: OnResult, whole_front: bool) -> Result:
        self._offer(self._fewest)
        self._findings.offer(self._plan.schedule, wins_ties=True)
        self._start(control)
        self._on_result, control.on_tick = on_result, self._tell_news
        with suppress(OutOfTimeError):
            self._improve_start(control)
        trades = self._moves.most is None and (whole_front or self._has_dates)
        share = _TRADE_OFF_SHARE if whole_front else _DUE_DATES_COST_SHARE
        self._optimize(self._limit, control.share(1 - trades * share))
        with suppress(OutOfTimeError):
            if self._has_dates:
                self._trade_lateness(control)
            elif trades:
                self._fill_front(control)
        self._settle_ties(control)
        return self._answers.result(self._limit)

    def _start(self, control: RunControl) -> None:
        """Finds a schedule within the limits, and a first bound, however little time there is."""
        self._findings.note_bounds(None, bounds_from_cost(self._instance, self._instance.head.cost))
        if not self._instance.jobs:
            self._findings.note_complete()
        self._use_plain(control.share(0))
        if self._moves.most is not None:
            self._move_a_few(
                control.lasting(max(_LEAST_SECONDS_FOR_A_START, _START_SHARE * control.seconds))
            )
        if self._findings.reaches(self._limit):
            return
        if self._suggests:
            self._limit = self._plan.schedule.color_changes
            return
        text = tr(
            "No sequence was found within both limits. With so few moves, "
            "the lowest limit of color changes that works is {least}."
        )
        raise InputError(text.format(least=self._findings.least_changes))

    def _improve_start(self, control: RunControl) -> None:
        instance = self._instance
        if subsets.is_short(instance):
            if self._suggests and self._moves.most is None and self._complete_front(control):
                front = self._findings.front()
                self._limit = knee([(each.point.color_changes, each.rank) for each in front])
            return
        if self._findings.is_proven(self._limit) and not self._suggests:
            return
        if self._has_dates or instance.finish_counts:
            search.prepare()
        if self._suggests or (self._plain.has_true_costs and len(instance.lines) == 1):
            limit = self._limit
            self._use_plain(control.share(_PLAIN_SHARE))
            if not self._findings.reaches(self._limit):
                self._limit = limit

    def _use_plain(self, control: RunControl) -> None:
        """Takes the plain version's order as a pattern, and on one line its bound too."""
        instance, lines = self._instance, len(self._instance.lines)
        if not instance.jobs:
            self._limit = self._fewest.color_changes if self._suggests else self._limit
            return
        limit = self._plan.settings.max_changes if lines == 1 else None
        result = self._plain.solve(limit, control, suggests=self._suggests)
        if self._suggests:
            # Balancing the load may split a color between each pair of neighboring lines.
            self._limit = max(result.limit or 0, self._fewest.color_changes + lines - 1)
        if lines == 1:
            self._note_plain(result)
        pattern = self._plain.order_in(result)
        self._offer(starts.best_sort(instance, self._limit, pattern, control.is_stopped))

    def _note_plain(self, result: Result) -> None:
        order = self._plain.order_in(result)
        for jobs in (order, order[::-1]):
            self._offer(self._instance.schedule([jobs]))
        limit = result.limit
        bounds = bounds_from_cost(self._instance, result.lower_bound + self._plain.least_extra_cost)
        self._findings.note_bounds(
            None if limit == len(self._plan.schedule.jobs) else limit, bounds
        )

    def _move_a_few(self, control: RunControl) -> None:
        steps = starts.steps_from_plan(
            self._instance, self._limit, self._moves.free_keys, control.check
        )
        with suppress(OutOfTimeError):
            for step, schedule in enumerate(steps):
                if not self._offer(schedule) and step > 1:
                    break
        if subsets.is_short(self._instance) and not self._findings.reaches(self._limit):
            self._complete_front(control)

    def _optimize(self, limit: int | None, control: RunControl) -> None:
        if self._findings.is_proven(limit):
            return
        instance, best = self._instance, self._work_on(limit)
        with suppress(OutOfTimeError):
            if subsets.is_short(instance):
                subsets.solve_by_subsets(best, control.lasting(_SECONDS_FOR_SHORT_LISTS))
            elif subsets.is_worth_trying(instance):
                stage = control.share(0.5)
                sequences = instance.sequences(best.schedule)
                for schedule in starts.descent(Draft(instance, limit), sequences, stage.check):
                    best.offer(schedule)
                is_small = len(instance.jobs) * len(instance.lines) <= _MOST_JOBS_FOR_ALL_LABELS
                subsets.solve_by_subsets(
                    best, stage, subsets.MOST_LABELS if is_small else _LABELS_AT_FIRST
                )
        search_and_prove(best, control)
        self._collect()

    def _complete_front(self, control: RunControl) -> bool:
        if not self._findings.is_complete():
            stage = control.lasting(_SECONDS_FOR_SHORT_LISTS)
            with suppress(OutOfTimeError):
                self._offer_all(
                    subsets.trade_off_by_subsets(self._work_on(None), stage, Column.CHANGES)
                )
                self._findings.note_complete()
        return self._findings.is_complete()

    def _fill_front(self, control: RunControl) -> None:
        """From no limit downwards: each best schedule says which limit matters next."""
        findings = self._findings
        if findings.is_complete() or (
            subsets.is_short(self._instance) and self._complete_front(control)
        ):
            return
        if len(self._instance.lines) == 1:
            self._price_plain_front(control.share(0.25))
        limit = None
        while findings.reaches(limit):
            control.check()
            highest = findings.best(None).color_changes if limit is None else limit
            limits = highest - findings.least_changes + 1
            runs = min(limits, max(int(control.seconds_left / _LEAST_SECONDS_PER_LIMIT), 1))
            self._optimize(limit, control.share(1 / runs))
            best = findings.best(limit)
            # Without the time for every limit, those that are tried are spread evenly.
            stride = 1 if findings.is_proven(limit) else max(limits // runs, 1)
            limit = best.color_changes - stride
            self._squeeze(best, limit, control)

    def _price_plain_front(self, control: RunControl) -> None:
        for point in self._plain.solve(None, control.share(0.5), whole_front=True).front:
            if not control.is_over():
                self._note_plain(self._plain.solve(point.color_changes, control.share(0.2)))

    def _squeeze(self, schedule: Schedule, limit: int, control: RunControl) -> None:
        """Makes a start for a lower limit."""
        if self._findings.reaches(limit):
            draft = Draft(self._instance, limit)
            draft.sequences = self._instance.sequences(schedule)
            merge_blocks(draft, control.check)
            self._offer(draft.schedule)

    def _trade_lateness(self, control: RunControl) -> None:
        if not self._instance.jobs:
            return
        best = self._work_on(self._limit)
        if subsets.is_short(self._instance):
            self._offer_all(subsets.trade_off_by_subsets(best, control, Column.COST))
        elif not control.is_over():
            self._offer_all(search.trade_off(best, control))

    def _settle_ties(self, control: RunControl) -> None:
        """Of equally good schedules, one that is close to the plan's own."""
        instance, found = self._instance, self._findings.best(self._limit)
        if found is self._plan.schedule or not instance.jobs:
            return
        if self._moves.most is None:
            found = instance.schedule(twins_in_current_order(instance, instance.sequences(found)))
        else:
            stage = control.lasting(_SECONDS_FOR_TIES)
            with suppress(OutOfTimeError):
                found = closest_equal(instance, found, self._moves.free_keys, stage.check)
        self._offer(found, wins_ties=True)

    def _work_on(self, limit: int | None) -> Incumbent:
        self._collect()
        best = Incumbent(self._instance, self._findings.best(limit), limit, *self._moves)
        best.raise_bounds(**self._findings.bounds(limit)._asdict())
        self._working = best
        return best

    def _collect(self) -> None:
        """Takes over what the solvers at work have found."""
        if best := self._working:
            schedule, rank, bounds = best.state
            self._findings.offer(schedule)
            self._findings.note_bounds(best.limit, bounds, rank)

    def _offer(self, schedule: Schedule, *, wins_ties: bool = False) -> bool:
        """Whether the schedule stays within the limit of moves."""
        most, free_keys = self._moves
        if most is not None and len(moved_keys(self._plan.schedule, schedule, free_keys)) > most:
            return False
        self._findings.offer(schedule, wins_ties=wins_ties)
        return True

    def _offer_all(self, schedules: Iterable[Schedule]) -> None:
        for schedule in schedules:
            self._offer(schedule)

    def _tell_news(self) -> None:
        if self._on_result and (began := time.monotonic()) >= self._news_due:
            self._collect()
            if (result := self._answers.result(self._limit)) != self._told:
                self._told = result
                self._on_result(result)
            self._news_due = began + max(_NEWS_SECONDS, 10 * (time.monotonic() - began))
