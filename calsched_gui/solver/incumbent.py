"""The best schedule so far, and what is known about how good one can be. Threads share it."""

import threading
from collections.abc import Set as AbstractSet

from calsched_gui.model.moved_jobs import moved_keys
from calsched_gui.model.schedule import TOLERANCE, Rank, Schedule
from calsched_gui.solver.instance import Instance


class Incumbent:
    """All figures include the frozen head.

    A bound for one aim holds for the schedules that are allowed, and at least as good as the best
    one in the aims before it. The best one only improves, so a bound stays true.
    """

    def __init__(
        self,
        instance: Instance,
        schedule: Schedule,
        limit: int | None,
        max_moves: int | None = None,
        free_keys: AbstractSet[int] = frozenset(),
    ) -> None:
        """`schedule` must be allowed. Moves count from `instance.plan`; `free_keys` are exempt."""
        self.instance, self.plan = instance, instance.plan
        self.limit, self.max_moves, self.free_keys = limit, max_moves, free_keys
        self.schedule, self.rank = schedule, self.rank_of(schedule)
        self.bounds = Rank(0, 0.0, 0.0, 0.0, 0.0)
        self._lock = threading.Lock()

    @property
    def changes_left(self) -> int | None:
        """The color changes that the frozen head leaves of the limit."""
        return None if self.limit is None else self.limit - self.instance.head.color_changes

    @property
    def is_proven(self) -> bool:
        with self._lock:
            return all(
                own <= low + TOLERANCE for own, low in zip(self.rank, self.bounds, strict=True)
            )

    @property
    def state(self) -> tuple[Schedule, Rank, Rank]:
        """The schedule, its rank and the bounds, as of one moment."""
        with self._lock:
            return self.schedule, self.rank, self.bounds

    def rank_of(self, schedule: Schedule) -> Rank:
        return schedule.rank(self.plan.settings.meet_due_dates)

    def allows(self, schedule: Schedule) -> bool:
        return (self.limit is None or schedule.color_changes <= self.limit) and (
            self.max_moves is None
            or len(moved_keys(self.plan.schedule, schedule, self.free_keys)) <= self.max_moves
        )

    def offer(self, schedule: Schedule) -> bool:
        """Takes `schedule` if it is allowed and better. Ties go to the fewest color changes."""
        if not self.allows(schedule):
            return False
        rank = self.rank_of(schedule)
        with self._lock:
            has_fewer_changes = schedule.color_changes < self.schedule.color_changes
            if not (rank.beats(self.rank) or (has_fewer_changes and not self.rank.beats(rank))):
                return False
            self.schedule, self.rank = schedule, rank
            return True

    def raise_bounds(self, **bounds: float) -> None:
        """By the names of the fields of `Rank`."""
        with self._lock:
            higher = {aim: low for aim, low in bounds.items() if low > getattr(self.bounds, aim)}
            self.bounds = Rank._make((self.bounds._asdict() | higher).values())

    def mark_proven(self) -> None:
        self.raise_bounds(**self.rank._asdict())
