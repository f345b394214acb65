"""How long a stage of the search may go on."""

import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Self


class OutOfTimeError(Exception):
    """A stage's time is over. What it has found is kept."""


@dataclass(frozen=True)
class Effort:
    deadline: float
    """A value of `time.monotonic`."""
    pulse: Callable[[], None]
    """Reports to the caller, and raises `CanceledError` if the caller wants to stop."""

    @property
    def seconds_left(self) -> float:
        return self.deadline - time.monotonic()

    def check(self) -> None:
        self.pulse()
        if self.seconds_left <= 0:
            raise OutOfTimeError

    def share(self, fraction: float) -> Self:
        """For a stage that gets `fraction` of the time that is left."""
        return replace(self, deadline=self.deadline - (1 - fraction) * self.seconds_left)
