"""Which jobs have to be taken out of one schedule, and put elsewhere, to give another."""

from bisect import bisect_left
from collections.abc import Sequence
from collections.abc import Set as AbstractSet

from calsched_gui.model.schedule import Schedule


def moved_keys(before: Schedule, after: Schedule, free: AbstractSet[int] = frozenset()) -> set[int]:
    """As few as possible. A change of line is a move; new jobs and `free` ones are never one."""
    positions, moved = before.positions, set[int]()
    for part in after.by_line:
        known = [job for job in part.jobs if job.key in positions and job.key not in free]
        stayed = [job for job in known if before.jobs[positions[job.key]].line == job.line]
        kept = _longest_rising([positions[job.key] for job in stayed])
        moved.update(job.key for job in known if positions[job.key] not in kept)
    return moved


def _longest_rising(numbers: Sequence[int]) -> set[int]:
    """A longest rising subsequence of distinct numbers, by patience sorting."""
    tails: list[int] = []
    previous: dict[int, int | None] = {}
    for number in numbers:
        length = bisect_left(tails, number)
        previous[number] = tails[length - 1] if length else None
        tails[length : length + 1] = [number]
    kept, last = set(), tails[-1] if tails else None
    while last is not None:
        kept.add(last)
        last = previous[last]
    return kept
