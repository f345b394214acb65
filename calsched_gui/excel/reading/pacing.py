"""Keeps long loops answering to Stop, at almost no cost per item."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import TypeVar

from calsched_gui.model.watch import Watch

T = TypeVar("T")

_BATCH = 1000


def paced(items: Iterable[T], watch: Watch, count: int = 0) -> Iterator[T]:
    """`items`, checking `watch` now and then; with their `count`, progress is reported too."""

    def batches() -> Iterator[list[T]]:
        source, done = iter(items), 0
        while batch := list(islice(source, _BATCH)):
            watch.check(min(done / count, 1.0) if count else None)
            done += len(batch)
            yield batch

    return chain.from_iterable(batches())


def stage(watch: Watch, start: float, end: float) -> Watch:
    """A watch for the part of the work that takes the progress from `start` to `end`."""
    return Watch(watch.should_stop, lambda done: watch.report(start + done * (end - start)))
