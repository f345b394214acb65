"""The time that a run may take, and its line to the caller."""

import time
from collections.abc import Callable

from calsched_gui.model.watch import Watch

_REPORT_SECONDS = 0.05


class OutOfTimeError(Exception):
    """Unwinds a method when the time is up or the caller wants to stop."""


class Budget:
    def __init__(self, watch: Watch, seconds: float) -> None:
        self._watch = watch
        self._began = self._reported_at = time.monotonic()
        self._progress = 0.0
        self.seconds = seconds
        self.stopped = False
        self.on_tick: Callable[[], None] = lambda: None

    @property
    def deadline(self) -> float:
        return self._began + self.seconds

    def is_spent(self) -> bool:
        self.stopped = self.stopped or self._watch.should_stop()
        return self.stopped or time.monotonic() >= self.deadline

    def tick(self, fraction_done: float = 0.0) -> None:
        """To be called every few milliseconds. Raises `OutOfTimeError` when the run must end."""
        if self.is_spent():
            raise OutOfTimeError
        now = time.monotonic()
        if now - self._reported_at >= _REPORT_SECONDS:
            self._reported_at = now
            # The run ends with the work or with the time, whichever is further on.
            self._progress = max(self._progress, fraction_done, (now - self._began) / self.seconds)
            self._watch.report(min(self._progress, 1.0))
        self.on_tick()
