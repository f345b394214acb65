"""Keeps a result at hand for the current plan: solves after each edit, and drops stale runs."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from calsched_gui.gui.editor import Editor
from calsched_gui.gui.tasks import Task, Tasks
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule


class Solving(QObject):
    changed = Signal()
    """The result, the error or whether a run is under way."""
    progressed = Signal(float)

    def __init__(self, editor: Editor, tasks: Tasks) -> None:
        super().__init__(editor)
        self.result: Result | None = None
        """Always for the current jobs and settings, though perhaps in another order."""
        self.error: Exception | None = None
        self._editor = editor
        self._tasks = tasks
        self._task: Task[Result] | None = None
        self._solved_plan: Plan | None = None
        self._previous: Result | None = None
        editor.loaded.connect(self._forget)
        editor.edited.connect(self._follow_edit)
        editor.released.connect(self._follow_edit)

    @property
    def is_running(self) -> bool:
        return self._task is not None

    @property
    def owes_order(self) -> bool:
        """The plan has been edited, and its new order has not arrived yet."""
        return self.is_running and self.result is None and self._editor.wants_solving

    def stop(self) -> None:
        """Ends the run and keeps the best schedule so far."""
        if self._task is not None:
            self._task.stop()

    def optimize(self) -> None:
        """Replaces the order by the best one, as one undo step, and goes on if it is unproven."""
        plan = replace(self._editor.plan, hand_made=False)
        if self.result is not None and _replaces(self.result, plan):
            plan = plan.in_order_of(self.result.schedule)
        self._editor.change(tr("Optimize"), plan)
        if not self.is_running and not (self.result and self.result.proven_optimal):
            self._editor.unsettle()
            self._start()

    def _forget(self) -> None:
        self._solved_plan = self._previous = None

    def _follow_edit(self) -> None:
        if self._solved_plan is None or not _same_problem(self._solved_plan, self._editor.plan):
            self.result = None
            self._start()
        elif self.result is not None:
            self._apply(self.result)

    def _start(self) -> None:
        if self._task is not None:
            self._task.abandon()
        plan, previous = self._editor.plan, self._previous

        def work(progress: Progress) -> Result:
            # Imported here, so that NumPy loads on the worker and not before the window shows.
            from calsched_gui.solver import solve

            def show(result: Result) -> None:
                work_out_figures(result.schedule, progress)
                task.deliver(self._receive, result)

            work_out_figures(plan.schedule, progress)
            work_out_figures(plan.listed_schedule, progress)
            final = solve(plan, progress, on_result=show, whole_front=True, previous=previous)
            work_out_figures(final.schedule, progress)
            return final

        self._solved_plan, self.error = plan, None
        task = self._task = self._tasks.start(work, self._finish, self._fail, self.progressed.emit)
        self.changed.emit()

    def _receive(self, result: Result) -> None:
        self.result = self._previous = result
        self._apply(result)
        self.changed.emit()

    def _finish(self, result: Result) -> None:
        self._task = None
        self._receive(result)

    def _fail(self, error: Exception) -> None:
        self._task, self.result, self.error = None, None, error
        self.changed.emit()

    def _apply(self, result: Result) -> None:
        plan = self._editor.plan
        if self._editor.wants_solving and _replaces(result, plan):
            self._editor.take_order(plan.in_order_of(result.schedule))
        if not (self.is_running or self._editor.is_held):
            self._editor.settle()


def _replaces(result: Result, plan: Plan) -> bool:
    """Once work is under way, an order gives way only to a better one and not to an equal one."""
    own, found, state = plan.schedule, result.schedule, plan.settings.state
    if own.jobs == found.jobs or result.is_beaten_by(own):
        return False
    is_under_way = plan.frozen_jobs or state.color or state.temperature is not None
    is_equal = (result.rank(own), own.color_changes) == (result.rank(found), found.color_changes)
    return not (is_under_way and is_equal)


def work_out_figures(schedule: Schedule, progress: Progress) -> None:
    """A schedule keeps its figures, so what is computed on a worker cannot stall the window."""
    for figure in ("temperature_change", "blocks", "block_numbers", "cost", "late_minutes"):
        progress.should_stop()
        getattr(schedule, figure)


def _same_problem(one: Plan, other: Plan) -> bool:
    """Whether the plans differ at most in the order of their free jobs."""
    return (
        one.settings == other.settings
        and one.frozen_jobs == other.frozen_jobs
        and set(map(id, one.free_jobs)) == set(map(id, other.free_jobs))
    )
