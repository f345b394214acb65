"""How long work reports progress and learns that it should stop."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice
from typing import TypeVar

from calsched_gui.model.errors import CanceledError

T = TypeVar("T")

_BATCH = 250


@dataclass(frozen=True)
class Progress:
    """The caller's two hooks into long work.

    Work calls `should_stop` every few milliseconds. That is also where the window's worker
    threads stand back while the window paints, so a long gap between calls is felt as a stall.
    """

    should_stop: Callable[[], bool] = lambda: False
    report: Callable[[float], None] = lambda fraction_done: None

    def check(self, fraction_done: float | None = None) -> None:
        """Reports progress, and raises `CanceledError` if the caller wants to stop."""
        if fraction_done is not None:
            self.report(fraction_done)
        if self.should_stop():
            raise CanceledError


NO_PROGRESS = Progress()


def in_batches(items: Iterable[T], progress: Progress, count: int = 0) -> Iterator[T]:
    """`items`, checking `progress` now and then; with their `count`, progress is reported too."""

    def batches() -> Iterator[list[T]]:
        source, done = iter(items), 0
        while batch := list(islice(source, _BATCH)):
            progress.check(min(done / count, 1.0) if count else None)
            done += len(batch)
            yield batch

    return chain.from_iterable(batches())


def stage(progress: Progress, start: float, end: float) -> Progress:
    """For the part of the work that takes the progress from `start` to `end`."""
    return Progress(
        progress.should_stop, lambda done: progress.report(start + done * (end - start))
    )
