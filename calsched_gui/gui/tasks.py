"""All background work: each task on a worker thread, its outcome delivered on the GUI thread."""

import gc
import threading
import time
from collections.abc import Callable
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from calsched_gui.model.progress import Progress

Outcome = TypeVar("Outcome")

_TURN_SECONDS = 0.008
_LONGEST_WAIT_SECONDS = 0.2
_PROGRESS_SECONDS = 0.1
_COLLECT_MILLISECONDS = 500
_WAIT_FOR_FILES_SECONDS = 1.0


class Task(threading.Thread, Generic[Outcome]):
    """One piece of work. Its callbacks run on the GUI thread, and not after `abandon`.

    It is a daemon thread, so the program can exit while the task hangs on a network drive. A
    running QThread would abort the process.
    """

    def __init__(
        self,
        post: Callable[[Callable[[], None]], None],
        work: Callable[[Progress], Outcome],
        on_done: Callable[[Outcome], None],
        on_error: Callable[[Exception], None],
        on_progress: Callable[[float], None] | None,
        on_end: Callable[[], None],
        uses_files: bool,
    ) -> None:
        super().__init__(daemon=True)
        self._post = post
        self._work = work
        self._on_done = on_done
        self._on_error = on_error
        self._on_progress = on_progress
        self._on_end = on_end
        self.uses_files = uses_files
        self.has_ended = False
        self._stopping = False
        self.is_abandoned = False
        self._window_is_idle = threading.Event()
        self._turn_began = self._reported_at = time.monotonic()

    def stop(self) -> None:
        """Asks the work to end early. What it has by then is still delivered."""
        self._stopping = True
        self._window_is_idle.set()

    def abandon(self) -> None:
        """Stops the work and drops whatever it still delivers."""
        self.is_abandoned = True
        self.stop()

    def detach(self) -> None:
        """Abandons the work for a window that is about to be destroyed."""
        self._post = lambda _callback: None
        self.abandon()

    def deliver(self, callback: Callable[[Any], None], value: object) -> None:
        """From the worker thread: has the GUI thread call `callback(value)`."""
        self._post(lambda: None if self.is_abandoned else callback(value))

    def run(self) -> None:
        # Whatever started the task has a repaint pending.
        self._wait_for_window()
        try:
            outcome = self._work(Progress(self._should_stop, self._report))
        except Exception as error:
            self.deliver(self._on_error, error)
        else:
            self.deliver(self._on_done, outcome)
        finally:
            self.has_ended = True
            self._post(self._on_end)

    def _should_stop(self) -> bool:
        # A repaint enters Python hundreds of times, and each time it would have to wait for a
        # busy worker to give up the interpreter lock. So after each turn the worker waits until
        # the GUI thread has answered, which an idle window does at once.
        if time.monotonic() - self._turn_began > _TURN_SECONDS:
            self._wait_for_window()
        return self._stopping

    def _wait_for_window(self) -> None:
        self._window_is_idle.clear()
        if not self._stopping:
            self._post(self._window_is_idle.set)
            self._window_is_idle.wait(_LONGEST_WAIT_SECONDS)
        self._turn_began = time.monotonic()

    def _report(self, fraction_done: float) -> None:
        if self._on_progress and time.monotonic() - self._reported_at > _PROGRESS_SECONDS:
            self._reported_at = time.monotonic()
            self.deliver(self._on_progress, fraction_done)


class Tasks(QObject):
    """Starts tasks, and ends them when the window closes."""

    _posted = Signal(object)
    _running_anywhere = 0

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._running: set[Task[Any]] = set()
        self._posted.connect(self._call, Qt.ConnectionType.QueuedConnection)
        self._collector = QTimer(self, interval=_COLLECT_MILLISECONDS)
        self._collector.timeout.connect(lambda: gc.collect(0))

    @property
    def is_idle(self) -> bool:
        return not self._running

    @property
    def is_computing(self) -> bool:
        """Some work other than on files has an outcome to deliver."""
        return any(not (task.uses_files or task.is_abandoned) for task in self._running)

    def start(
        self,
        work: Callable[[Progress], Outcome],
        on_done: Callable[[Outcome], None],
        on_error: Callable[[Exception], None],
        on_progress: Callable[[float], None] | None = None,
        *,
        uses_files: bool = False,
    ) -> Task[Outcome]:
        """Work that `uses_files` may hang on a drive, so closing waits for it only briefly."""
        task = Task(self._posted.emit, work, on_done, on_error, on_progress, self._reap, uses_files)
        self._running.add(task)
        # Automatic garbage collection runs on whichever thread allocates, and would destroy
        # widgets on a worker. While there are workers, only the timer collects.
        Tasks._running_anywhere += 1
        gc.disable()
        self._collector.start()
        # Started from the event loop, so that the work can already refer to its own task.
        self._posted.emit(lambda: task.start() if task in self._running else None)
        return task

    def shut_down(self) -> None:
        """Stops all tasks. A solver is waited for, since native code can crash during exit."""
        for task in self._running:
            task.detach()
        deadline = time.monotonic() + _WAIT_FOR_FILES_SECONDS
        for task in list(self._running):
            if task.is_alive():
                task.join(max(deadline - time.monotonic(), 0) if task.uses_files else None)
            self._forget(task)

    def _call(self, callback: Callable[[], None]) -> None:
        callback()

    def _reap(self) -> None:
        for task in [task for task in self._running if task.has_ended]:
            task.join()
            self._forget(task)

    def _forget(self, task: Task[Any]) -> None:
        self._running.remove(task)
        Tasks._running_anywhere -= 1
        if not Tasks._running_anywhere:
            gc.enable()
        if not self._running:
            self._collector.stop()


class Latest:
    """Runs one task at a time: a new one abandons the one before."""

    def __init__(self, tasks: Tasks) -> None:
        self._tasks = tasks
        self._task: Task[Any] | None = None

    @property
    def is_running(self) -> bool:
        """False again by the time that the outcome is delivered."""
        return self._task is not None

    def start(
        self,
        work: Callable[[Progress], Outcome],
        on_done: Callable[[Outcome], None],
        on_error: Callable[[Exception], None],
        on_progress: Callable[[float], None] | None = None,
    ) -> Task[Outcome]:
        self.abandon()
        done, failed = self._ending(on_done), self._ending(on_error)
        task = self._task = self._tasks.start(work, done, failed, on_progress)
        return task

    def stop(self) -> None:
        if self._task is not None:
            self._task.stop()

    def abandon(self) -> None:
        if self._task is not None:
            self._task.abandon()
        self._task = None

    def _ending(self, callback: Callable[[Any], None]) -> Callable[[Any], None]:
        def end(value: object) -> None:
            self._task = None
            callback(value)

        return end
