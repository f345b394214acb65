"""The plans that the trade-off offers and marks, in the units of its axes."""

from dataclasses import dataclass, replace

from calsched_gui.gui.plots.picture import Picture
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.result import FrontPoint, Result
from calsched_gui.model.schedule import Schedule

_HOURS_FROM = 180
"""An axis with more minutes than this shows hours."""


@dataclass(frozen=True)
class Point:
    x: float
    y: float
    lines: list[str]
    """The first has the two figures that place it."""
    choice: int | Schedule | None = None
    """The limit of color changes, or the schedule, that a click asks for."""
    is_proven: bool = False


def choices(plan: Plan, result: Result | None) -> tuple[FrontPoint, ...] | tuple[Schedule, ...]:
    """What there is to choose from. The front ignores due dates, so it does not count with them."""
    if result is None or result.schedule.is_timed != plan.schedule.is_timed:
        return ()
    return result.late_front if plan.settings.meet_due_dates else result.front


class TradeOff:
    def __init__(self, picture: Picture) -> None:
        plan, result, self._formats = picture.plan, picture.result, picture.formats
        self.is_about_dates, self.is_hand_made = plan.settings.meet_due_dates, plan.hand_made
        self.limit = None if result is None or self.is_about_dates else result.limit
        self._is_timed = plan.schedule.is_timed
        offered = choices(plan, result)
        self._choose_units(plan, offered)
        points = [
            self._of_limit(each) if isinstance(each, FrontPoint) else self._of_schedule(each)
            for each in offered
        ]
        self.points = sorted(points, key=lambda point: point.x)
        self.current = self._of_schedule(plan.schedule)
        self.listed = self._of_schedule(plan.listed_schedule)
        baseline = self._comparable(picture.baseline, plan)
        self.baseline = self._of_schedule(baseline) if baseline else None

    def _choose_units(self, plan: Plan, offered: tuple[FrontPoint | Schedule, ...]) -> None:
        unit = self._formats.unit
        self._y_factor = unit.degrees_per_celsius
        self.y_title = tr("Temperature change ({unit})").format(unit=unit.symbol)
        if self._is_timed:
            in_hours = max(each.cost for each in (plan.schedule, *offered)) > _HOURS_FROM
            self._y_factor = 1 / 60 if in_hours else 1
            self.y_title = tr("Changeover time (h)") if in_hours else tr("Changeover time (min)")
        self.x_title = tr("Color changes")
        if self.is_about_dates:
            self.x_title = tr("Lateness of all jobs together (h)")
            if any(job.weight != 1 for job in plan.schedule.jobs):
                self.x_title = tr("Lateness of all jobs together, weighted by priority (h)")

    def _comparable(self, baseline: Schedule | None, plan: Plan) -> Schedule | None:
        """A baseline from before there were rates is priced with today's."""
        if baseline is None or (self.is_about_dates and baseline.timing is None):
            return None
        if baseline.is_timed == self._is_timed:
            return baseline
        machine = plan.lines[0].machine
        return replace(
            baseline, lines=tuple(replace(line, machine=machine) for line in baseline.lines)
        )

    def _of_limit(self, point: FrontPoint) -> Point:
        lines = [f"{self._cost(point.cost)} · {_changes(point.color_changes)}"]
        if self._is_timed:
            degrees = self._formats.temperature_change(point.temperature_change)
            lines.append(tr("Temperature change: {degrees}").format(degrees=degrees))
        lines.append(tr("Proven best") if point.proven_optimal else tr("Best found"))
        limit = point.color_changes
        return Point(limit, point.cost * self._y_factor, lines, limit, point.proven_optimal)

    def _of_schedule(self, schedule: Schedule) -> Point:
        cost, y = self._cost(schedule.cost), schedule.cost * self._y_factor
        changes = _changes(schedule.color_changes)
        if not (self.is_about_dates and schedule.timing):
            return Point(schedule.color_changes, y, [f"{cost} · {changes}"], schedule)
        late = counted(schedule.late_jobs, tr("1 job late"), tr("{count} jobs late"))
        late = late if schedule.late_jobs else tr("no job late")
        lines = [f"{cost} · {late}", changes]
        if schedule.late_jobs:
            worst = self._formats.duration(max(schedule.timing.late))
            lines.insert(1, tr("The worst is {time} late").format(time=worst))
        return Point((schedule.weighted_late_minutes or 0) / 60, y, lines, schedule)

    def _cost(self, cost: float) -> str:
        return self._formats.amount(cost, self._is_timed)


def _changes(count: int) -> str:
    return counted(count, tr("1 color change"), tr("{count} color changes"))
