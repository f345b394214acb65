"""Keeps a result at hand for the current plan: places changed jobs, solves, drops stale runs.

The solver is imported on the worker, so that NumPy does not load before the window shows.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Qt, Signal

from calsched_gui.gui.editor import Editor
from calsched_gui.gui.tasks import Latest, Tasks
from calsched_gui.model.effect import result_for, same_sequence
from calsched_gui.model.errors import CanceledError
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule

_FIGURES = (
    *("positions", "temperature_change", "blocks", "block_numbers", "cost", "may_wait"),
    *("late_minutes", "weighted_late_minutes", "late_jobs", "idle_minutes", "finish_minutes"),
)


class Solving(QObject):
    changed = Signal()
    """The result, the error or whether a run is under way."""
    progressed = Signal(float)

    def __init__(self, editor: Editor, tasks: Tasks) -> None:
        super().__init__(editor)
        self._result: Result | None = None
        self.error: Exception | None = None
        self._editor = editor
        self._placing, self._search = Latest(tasks), Latest(tasks)
        self._problem: object = None
        """That of the editor which the result, the error or the search is about."""
        self._plan = editor.plan
        """The result's jobs are those of this plan."""
        self._previous: Result | None = None
        editor.loaded.connect(self._forget)
        editor.solver_wanted.connect(self._follow)

    @property
    def result(self) -> Result | None:
        """Always for the current jobs and settings, though perhaps in another sequence."""
        if self._problem is not self._editor.problem:
            return None
        if self._result is not None and self._plan is not self._editor.plan:
            self._plan = self._editor.plan
            self._result = result_for(self._plan, self._result)
        return self._result

    @property
    def is_running(self) -> bool:
        return self._search.is_running or self._placing.is_running

    @property
    def owes_order(self) -> bool:
        """The plan has been edited, and its new sequence has not arrived yet."""
        awaits_result = self.is_running and self._result is None and self._editor.may_reorder
        return awaits_result or self._placing.is_running

    def when_ordered(self, action: Callable[[], None]) -> None:
        """Calls `action` as soon as the plan shows the outcome of the last edit."""
        if self.owes_order:
            again = partial(self.when_ordered, action)
            self.changed.connect(again, Qt.ConnectionType.SingleShotConnection)
        else:
            action()

    def stop(self) -> None:
        """Ends the run and keeps the best schedule so far."""
        self._placing.stop()
        self._search.stop()

    def resume(self) -> None:
        """Searches on if the last run ended without a proof."""
        if not self.is_running and not (self.result and self.result.proven_optimal):
            self._start_search(is_requested=True)
            self.changed.emit()

    def _forget(self) -> None:
        self._previous = None

    def _follow(self) -> None:
        editor = self._editor
        self._placing.abandon()
        if editor.problem is not self._problem:
            self._search.abandon()
            self._result = self.error = self._problem = None
        if editor.unplaced and not editor.is_held:
            work = partial(_placed, editor.plan, editor.unplaced)
            self._placing.start(work, self._take_places, self._fail, self.progressed.emit)
        elif self._problem is None:
            self._start_search(is_requested=editor.may_reorder)
        else:
            self._apply()
        self.changed.emit()

    def _take_places(self, plan: Plan) -> None:
        if not self._editor.is_held:
            self._editor.take_order(plan)
            self._editor.settle()
        self._follow()

    def _start_search(self, is_requested: bool) -> None:
        editor = self._editor
        plan, previous, spares_moves = editor.plan, self._previous, is_requested and editor.in_force

        def work(progress: Progress) -> Result:
            from calsched_gui.solver import solve

            def prepared(result: Result) -> Result:
                result = _with_fewest_moves(plan, result, progress) if spares_moves else result
                work_out_figures(progress, result.schedule)
                return result

            def show(result: Result) -> None:
                task.deliver(partial(self._receive, plan), prepared(result))

            final = solve(
                plan,
                progress,
                on_result=show,
                whole_front=True,
                previous=previous,
                outlasts_compiling=True,
            )
            return prepared(final)

        self._problem, self.error = editor.problem, None
        receive = partial(self._receive, plan)
        task = self._search.start(work, receive, self._fail, self.progressed.emit)

    def _receive(self, solved: Plan, result: Result) -> None:
        self._plan, self._result, self._previous = solved, result, result
        self._apply()
        self.changed.emit()

    def _fail(self, error: Exception) -> None:
        self._search.abandon()
        self._problem, self._result, self.error = self._editor.problem, None, error
        self._editor.settle()
        self.changed.emit()

    def _apply(self) -> None:
        editor = self._editor
        if editor.is_held or not editor.may_reorder:
            return
        if (result := self.result) and _replaces(result, editor.plan, editor.in_force):
            self._plan = editor.plan.in_order_of(result.schedule)
            editor.take_order(self._plan)
        if not self.is_running:
            editor.settle()


def work_out_figures(progress: Progress, *schedules: Schedule) -> None:
    """A schedule keeps its figures, so what is computed on a worker cannot stall the window."""
    for schedule in schedules:
        for figure in _FIGURES:
            progress.should_stop()
            getattr(schedule, figure)


def _placed(plan: Plan, keys: frozenset[int], progress: Progress) -> Plan:
    from calsched_gui.solver import place

    plan = plan.in_order_of(place(plan, keys, progress))
    work_out_figures(progress, plan.schedule)
    return plan


def _with_fewest_moves(plan: Plan, result: Result, progress: Progress) -> Result:
    from calsched_gui.solver import fewest_moves

    with suppress(CanceledError):
        return replace(result, schedule=fewest_moves(plan, result.schedule, progress))
    return result


def _replaces(result: Result, plan: Plan, in_force: bool) -> bool:
    """Once work is under way, a sequence gives way only to a better one and not to an equal one."""
    own, found = plan.schedule, result.schedule
    if same_sequence(own, found) or result.is_beaten_by(own):
        return False
    states = (line.state for line in plan.lines)
    has_begun = plan.frozen_jobs or any(s.color or s.temperature is not None for s in states)
    is_equal = (result.rank(own), own.color_changes) == (result.rank(found), found.color_changes)
    return not (is_equal and (in_force or has_begun))
