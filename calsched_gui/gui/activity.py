"""The one long task that the planner is waiting for: opening, saving, merging or a large edit."""

import gc
from collections.abc import Callable
from typing import Any, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from calsched_gui.gui.tasks import Task, Tasks
from calsched_gui.model.errors import CanceledError
from calsched_gui.model.progress import Progress

Outcome = TypeVar("Outcome")

_WAIT_AFTER_CANCEL_MILLISECONDS = 2000


class Activity(QObject):
    changed = Signal()
    progressed = Signal(float)
    ended = Signal()
    """The outcome has been dealt with. The next activity may be running already."""

    def __init__(self, tasks: Tasks) -> None:
        super().__init__(tasks)
        self.label = ""
        self.locks_plan = False
        """Its outcome will replace the plan, so an edit made meanwhile would be lost."""
        self._tasks = tasks
        self._task: Task[Any] | None = None
        self._waiting: list[Callable[[], None]] = []
        self._on_error: Callable[[Exception], None] = lambda _error: None
        self._canceling = QTimer(self, singleShot=True, interval=_WAIT_AFTER_CANCEL_MILLISECONDS)
        self._canceling.timeout.connect(self._give_up)

    @property
    def is_running(self) -> bool:
        return self._task is not None

    def run(
        self,
        label: str,
        work: Callable[[Progress], Outcome],
        on_done: Callable[[Outcome], None],
        on_error: Callable[[Exception], None],
        *,
        locks_plan: bool = True,
    ) -> None:
        """Starts `work` in the background, or as soon as the current activity has ended."""
        if self.is_running:
            self.afterwards(lambda: self.run(label, work, on_done, on_error, locks_plan=locks_plan))
            self.locks_plan |= locks_plan
        else:
            self.label, self.locks_plan = label, locks_plan
            self._on_error = self._ending(on_error)
            self._task = self._tasks.start(
                work, self._ending(on_done), self._on_error, self.progressed.emit, uses_files=True
            )
        self.changed.emit()

    def afterwards(self, action: Callable[[], None]) -> None:
        """While an activity runs: calls `action` when it has ended."""
        self._waiting.append(action)

    def cancel(self) -> None:
        if self._task is not None:
            self._task.stop()
            if not self._canceling.isActive():
                self._canceling.start()

    def _give_up(self) -> None:
        """Work that hangs on a network drive cannot stop, but the planner can go on without it."""
        if self._task is not None:
            self._task.abandon()
            self._on_error(CanceledError())

    def _ending(self, callback: Callable[[Any], None]) -> Callable[[Any], None]:
        def end(value: object) -> None:
            self._task, self.locks_plan = None, False
            self._canceling.stop()
            # A long list is made of so many objects that each collection over them would stall
            # the window. They hold no cycles, so they are freed without one.
            gc.freeze()
            self.changed.emit()
            callback(value)
            while self._waiting and not self.is_running:
                self._waiting.pop(0)()
            self.ended.emit()

        return end
