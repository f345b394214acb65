"""The time that a run may take, and its line to the caller."""

import time
from collections.abc import Callable

from calsched_gui.model.progress import Progress

_REPORT_SECONDS = 0.05


class OutOfTimeError(Exception):
    """Unwinds a method when the time is up or the caller wants to stop."""


class Budget:
    def __init__(self, progress: Progress, seconds: float) -> None:
        self._progress = progress
        self._began = self._reported_at = time.monotonic()
        self._done = 0.0
        self.seconds = seconds
        self._stopped = False
        self.on_tick: Callable[[], None] = lambda: None

    def is_stopped(self) -> bool:
        self._stopped = self._stopped or self._progress.should_stop()
        return self._stopped

    def tick(self, fraction_done: float = 0.0) -> None:
        """To be called every few milliseconds. Raises `OutOfTimeError` when the run must end."""
        if self.is_stopped() or time.monotonic() - self._began >= self.seconds:
            raise OutOfTimeError
        now = time.monotonic()
        if now - self._reported_at >= _REPORT_SECONDS:
            self._reported_at = now
            # The run ends with the work or with the time, whichever is further on.
            self._done = max(self._done, fraction_done, (now - self._began) / self.seconds)
            self._progress.report(min(self._done, 1.0))
        self.on_tick()
