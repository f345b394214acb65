"""The one way in which every solver learns that it should stop, and reports its progress."""

import copy
import threading
import time
from collections.abc import Callable
from typing import Self

from calsched_gui.model.progress import Progress

_REPORT_SECONDS = 0.05


class OutOfTimeError(Exception):
    """Unwinds a solver when its time is up or the caller wants to stop. What it found is kept."""


class RunControl:
    """A deadline and the caller's Stop. Any thread may ask it.

    Only the thread that made it talks to the caller, so that thread must keep asking while others
    work.
    """

    def __init__(self, progress: Progress, seconds: float) -> None:
        self._caller = _Caller(progress, seconds)
        self._stopped = self._caller.stopped
        self._conditions: tuple[Callable[[], bool], ...] = (self._stopped.is_set,)
        self._is_whole_run = True
        self.seconds = seconds
        """The time that this stage was given."""
        self.deadline = self._caller.began + seconds
        """A value of `time.monotonic`."""
        self.on_tick: Callable[[], None] = lambda: None
        """Called by `check` on the caller's thread."""

    @property
    def seconds_left(self) -> float:
        return self.deadline - time.monotonic()

    def is_stopped(self) -> bool:
        """Whether the caller or `stop` has ended the run, whatever time is left."""
        self._caller.ask()
        return any(is_met() for is_met in self._conditions)

    def pause(self) -> None:
        """Gives the window a turn, within work that even a stopped run has to finish."""
        self._caller.ask()

    def is_over(self) -> bool:
        return self.is_stopped() or self.seconds_left <= 0

    def check(self, fraction_done: float = 0.0) -> None:
        """To be called every few milliseconds. Raises `OutOfTimeError` when the run must end."""
        if self.is_over():
            raise OutOfTimeError
        if self._caller.is_here():
            self._caller.report(fraction_done if self._is_whole_run else 0.0)
            self.on_tick()

    def share(self, fraction: float = 1.0) -> Self:
        """For a stage that gets `fraction` of the time that is left, and can be stopped alone."""
        stage = self.lasting(fraction * max(self.seconds_left, 0.0) if fraction else 0.0)
        stage.deadline = min(stage.deadline, self.deadline)
        return stage

    def lasting(self, seconds: float) -> Self:
        """For a stage with a deadline of its own, which may be later than ours."""
        stage = copy.copy(self)
        stage.seconds, stage.deadline = seconds, time.monotonic() + seconds
        stage._stopped, stage._is_whole_run = threading.Event(), False
        stage._conditions = (*self._conditions, stage._stopped.is_set)
        return stage

    def until(self, is_done: Callable[[], bool]) -> Self:
        """For a stage that gets the time that is left, and counts as stopped while `is_done`."""
        stage = self.share()
        stage._conditions = (*stage._conditions, is_done)
        return stage

    def stop(self) -> None:
        """Ends this stage and those within it."""
        self._stopped.set()


class _Caller:
    def __init__(self, progress: Progress, seconds: float) -> None:
        self._progress, self._seconds = progress, seconds
        self._thread = threading.get_ident()
        self._asking = threading.RLock()
        self._done = 0.0
        self.began = self._reported_at = time.monotonic()
        self.stopped = threading.Event()

    def is_here(self) -> bool:
        return threading.get_ident() == self._thread

    def ask(self) -> None:
        # The window keeps the caller's thread waiting while it paints. The others wait with it.
        with self._asking:
            if self.is_here() and not self.stopped.is_set() and self._progress.should_stop():
                self.stopped.set()

    def report(self, fraction_done: float) -> None:
        now = time.monotonic()
        if now - self._reported_at >= _REPORT_SECONDS:
            self._reported_at = now
            # The run ends with the work or with the time, whichever is further on.
            self._done = max(self._done, fraction_done, (now - self.began) / self._seconds)
            self._progress.report(min(self._done, 1.0))
