"""How long work reports progress and learns that it should stop."""

from collections.abc import Callable
from dataclasses import dataclass

from calsched_gui.model.errors import CancelledError


@dataclass(frozen=True)
class Watch:
    """The caller's two hooks into long work.

    Work calls `should_stop` every few milliseconds. That is also where the window's worker
    threads stand back while the window paints, so a long gap between calls is felt as a stall.
    """

    should_stop: Callable[[], bool] = lambda: False
    report: Callable[[float], None] = lambda fraction_done: None

    def check(self, fraction_done: float | None = None) -> None:
        """Reports progress, and raises `CancelledError` if the caller wants to stop."""
        if fraction_done is not None:
            self.report(fraction_done)
        if self.should_stop():
            raise CancelledError


UNWATCHED = Watch()
