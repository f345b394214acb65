"""What a solver found, and how much of it is proven."""

from dataclasses import dataclass, field

from calsched_gui.model.job import Job
from calsched_gui.model.schedule import Schedule


@dataclass(frozen=True)
class FrontPoint:
    """The best schedule found for a limit that improves on every lower one."""

    color_changes: int
    temperature_change: float
    proven_optimal: bool
    changeover_minutes: float | None = None

    @property
    def cost(self) -> float:
        minutes = self.changeover_minutes
        return self.temperature_change if minutes is None else minutes


@dataclass(frozen=True)
class Result:
    schedule: Schedule
    """All running jobs, the frozen head included."""
    proven_optimal: bool
    lower_bound: float
    """No schedule within `limit` has a lower `cost`; with due dates, none that is as punctual."""
    limit: int | None
    """The limit of color changes that was applied; None if there was none."""
    limit_is_suggested: bool = False
    front: tuple[FrontPoint, ...] = ()
    """Due dates play no part in it."""
    front_is_complete: bool = False
    late_lower_bound: float | None = None
    """Set when due dates were to be met: no schedule within `limit` has fewer late minutes."""
    due_dates_cost: float | None = None
    """Set when due dates were to be met: `cost` above the best schedule found without them."""
    hopeless_jobs: tuple[Job, ...] = ()
    """Jobs that are late even when they run first after the frozen head."""
    memo: object = field(default=None, compare=False, repr=False)
    """The solver's own notes, which let it answer another limit without starting again."""

    @property
    def gap(self) -> float | None:
        """At most how far `cost` is above the best, as a fraction; None without a useful bound."""
        if self.proven_optimal:
            return 0.0
        if self.lower_bound <= 0:
            return None
        return max(0.0, self.schedule.cost / self.lower_bound - 1)

    def allows(self, schedule: Schedule) -> bool:
        """Whether another order of the same jobs stays within the limit."""
        return self.limit is None or schedule.color_changes <= self.limit

    def rank(self, schedule: Schedule) -> tuple[float, float]:
        """The aim's value for an order of the same jobs; lower is better."""
        counts_lateness = self.late_lower_bound is not None
        return (schedule.late_minutes or 0.0) if counts_lateness else 0.0, schedule.cost

    def is_matched_by(self, schedule: Schedule) -> bool:
        """Whether another order of the same jobs is within the limit, and at least as good."""
        return self.allows(schedule) and self.rank(schedule) <= self.rank(self.schedule)

    def proves(self, schedule: Schedule) -> bool:
        """Whether another order of the same jobs is proven best as well."""
        return self.proven_optimal and self.is_matched_by(schedule)

    def is_beaten_by(self, schedule: Schedule) -> bool:
        """Whether another order is better than this unproven one, which must not replace it."""
        return (
            not self.proven_optimal
            and self.allows(schedule)
            and self.rank(schedule) < self.rank(self.schedule)
        )
