"""What a solver found, and how much of it is proven."""

from dataclasses import dataclass, field

from calsched_gui.model.job import Job
from calsched_gui.model.schedule import Rank, Schedule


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
    """No schedule within `limit` that is as good in the aims before cost has a lower `cost`."""
    limit: int | None
    """The limit of color changes that was applied; None if there was none."""
    limit_is_suggested: bool = False
    front: tuple[FrontPoint, ...] = ()
    """For each limit, the plan that solving with it gives. Empty when due dates were to be met."""
    front_is_complete: bool = False
    late_lower_bound: float | None = None
    """Set when due dates were to be met: none within `limit` has fewer weighted late minutes."""
    any_order_bound: float = 0.0
    """No schedule within `limit` has a lower `cost`, however poor it is in the other aims."""
    late_front: tuple[Schedule, ...] = ()
    """When due dates were to be met: from the cheapest schedule found to the most punctual."""
    due_dates_cost: float | None = None
    """When due dates were to be met: `cost` above the best schedule found without them."""
    hopeless_jobs: tuple[Job, ...] = ()
    """Jobs that are late even when they run first after the frozen head."""
    memo: object = field(default=None, compare=False, repr=False)
    """The solver's own notes, which let it answer another limit without starting again."""

    def bound_for(self, schedule: Schedule) -> float:
        """The bound on `cost` for schedules that are as good as this one in the aims before it."""
        is_worse = self.rank(self.schedule).before_cost.beats(self.rank(schedule).before_cost)
        return self.any_order_bound if is_worse else self.lower_bound

    def allows(self, schedule: Schedule) -> bool:
        """Whether another order of the same jobs stays within the limit."""
        return self.limit is None or schedule.color_changes <= self.limit

    def rank(self, schedule: Schedule) -> Rank:
        """The figures of an order of the same jobs, under this result's aims."""
        return schedule.rank(meet_due_dates=self.late_lower_bound is not None)

    def is_matched_by(self, schedule: Schedule) -> bool:
        """Whether another order of the same jobs is within the limit, and at least as good."""
        return self.allows(schedule) and not self.rank(self.schedule).beats(self.rank(schedule))

    def proves(self, schedule: Schedule) -> bool:
        """Whether another order of the same jobs is proven best as well."""
        return self.proven_optimal and self.is_matched_by(schedule)

    def is_beaten_by(self, schedule: Schedule) -> bool:
        """Whether another order is better than this unproven one, which must not replace it."""
        return (
            not self.proven_optimal
            and self.allows(schedule)
            and self.rank(schedule).beats(self.rank(self.schedule))
        )
