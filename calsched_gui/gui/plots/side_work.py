"""Work for a plot that is quick on a short list, and would stall the window on a long one."""

import sys
from collections.abc import Callable
from typing import Any, TypeVar

from calsched_gui.gui.tasks import Task, Tasks
from calsched_gui.model.progress import NO_PROGRESS, Progress

Outcome = TypeVar("Outcome")

_MOST_JOBS_AT_ONCE = 500


class SideWork:
    """One piece at a time: a new one replaces the one under way."""

    def __init__(self, tasks: Tasks) -> None:
        self._tasks = tasks
        self._task: Task[Any] | None = None

    def run(
        self, work: Callable[[Progress], Outcome], finish: Callable[[Outcome], None], jobs: int
    ) -> None:
        """At once for few jobs, and else in the background."""
        if jobs > _MOST_JOBS_AT_ONCE:
            self.start(work, finish)
        else:
            self.cancel()
            finish(work(NO_PROGRESS))

    def start(self, work: Callable[[Progress], Outcome], finish: Callable[[Outcome], None]) -> None:
        self.cancel()
        self._task = self._tasks.start(work, finish, _report)

    def cancel(self) -> None:
        if self._task is not None:
            self._task.abandon()
            self._task = None


def _report(error: Exception) -> None:
    sys.excepthook(type(error), error, error.__traceback__)
