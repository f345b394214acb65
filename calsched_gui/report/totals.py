"""The figures of a whole schedule, or of one line's part of it."""

from collections.abc import Callable
from dataclasses import dataclass

from calsched_gui.model.job import CellValue
from calsched_gui.model.language import Label
from calsched_gui.model.plan import Plan
from calsched_gui.model.schedule import Schedule
from calsched_gui.report.output_columns import has_due_dates
from calsched_gui.report.units import TextFormats, Unit, figure_text


@dataclass(frozen=True, eq=False)
class Total:
    label: Label
    unit: Unit
    value: Callable[[Schedule], CellValue]
    """None where the schedule has no such figure."""
    applies: Callable[[Plan], bool] = lambda plan: True
    """Whether it tells a reader of this plan anything."""
    json_key: str | None = None

    def text(self, schedule: Schedule, formats: TextFormats) -> str:
        return figure_text(self.value(schedule), self.unit, formats) or "–"


def load_minutes(schedule: Schedule) -> float:
    return round(schedule.run_minutes + (schedule.changeover_minutes or 0), 6)


JOBS = Total(Label("Jobs to run"), Unit.COUNT, lambda s: len(s.jobs))
TEMPERATURE_CHANGE = Total(
    Label("Temperature change"),
    Unit.DEGREES,
    lambda s: s.temperature_change,
    json_key="temperature_change",
)
COLOR_CHANGES = Total(
    Label("Color changes"), Unit.COUNT, lambda s: s.color_changes, json_key="color_changes"
)
CHANGEOVER_TIME = Total(
    Label("Changeover time"),
    Unit.MINUTES,
    lambda s: s.changeover_minutes,
    applies=lambda plan: plan.settings.is_timed,
    json_key="changeover_minutes",
)
LATENESS = Total(
    Label("Late"),
    Unit.MINUTES,
    lambda s: s.late_minutes,
    applies=has_due_dates,
    json_key="late_minutes",
)
LATE_JOBS = Total(
    Label("Late jobs"),
    Unit.COUNT,
    lambda s: s.late_jobs if s.timing else None,
    applies=has_due_dates,
)
WEIGHTED_LATENESS = Total(
    Label("Late, weighted by priority"),
    Unit.MINUTES,
    lambda s: s.weighted_late_minutes,
    applies=lambda plan: has_due_dates(plan) and any(job.weight != 1 for job in plan.jobs),
    json_key="weighted_late_minutes",
)
WAITING = Total(
    Label("Waiting"),
    Unit.MINUTES,
    lambda s: s.idle_minutes,
    applies=lambda plan: plan.schedule.may_wait,
    json_key="idle_minutes",
)
FINISH = Total(
    Label("Finish"),
    Unit.MOMENT,
    lambda s: s.finish,
    applies=lambda plan: plan.settings.has_clock,
    json_key="finish",
)
LOAD = Total(
    Label("Load"),
    Unit.MINUTES,
    lambda s: load_minutes(s) if s.has_named_lines else None,
    applies=lambda plan: bool(plan.settings.lines and plan.schedule.run_minutes),
    json_key="load_minutes",
)

TOTALS = (
    JOBS,
    TEMPERATURE_CHANGE,
    COLOR_CHANGES,
    CHANGEOVER_TIME,
    LATENESS,
    LATE_JOBS,
    WEIGHTED_LATENESS,
    WAITING,
    FINISH,
    LOAD,
)


def totals_for(plan: Plan) -> list[Total]:
    return [total for total in TOTALS if total.applies(plan)]
