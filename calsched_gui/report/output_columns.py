"""The columns that CalSched works out for each job, and where each is shown."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from enum import Flag, auto

from calsched_gui.model.job import CellValue
from calsched_gui.model.language import Label
from calsched_gui.model.plan import Plan
from calsched_gui.model.schedule import Schedule
from calsched_gui.report.units import TextFormats, Unit, figure_text


class Medium(Flag):
    SHEET = auto()
    TABLE = auto()
    PRINT = auto()
    TEXT = auto()
    ALL = SHEET | TABLE | PRINT | TEXT


@dataclass(frozen=True, eq=False)
class OutputColumn:
    name: str
    """Saved in workbooks, so it never changes."""
    label: Label
    title: str
    """On the Schedule sheet, without the unit. English, because it is read back."""
    unit: Unit
    value: Callable[[Schedule, int], CellValue]
    """For the job at this index. None where the schedule has no such figure."""
    applies: Callable[[Plan], bool] = lambda plan: True
    media: Medium = Medium.ALL
    json_key: str | None = None

    def text(self, schedule: Schedule, at: int, formats: TextFormats) -> str:
        """A zero is left blank, so that the steps and the late jobs stand out."""
        return figure_text(self.value(schedule, at) or None, self.unit, formats)


def has_due_dates(plan: Plan) -> bool:
    """Whether a job can be late, which needs a clock too."""
    return plan.settings.has_clock and any(job.due for job in plan.jobs)


def _start(schedule: Schedule, at: int) -> datetime | None:
    timing = schedule.timing
    return timing.clock.moment(timing.starts[at]) if timing else None


def _end(schedule: Schedule, at: int) -> datetime | None:
    timing = schedule.timing
    return timing.clock.moment(timing.ends[at]) if timing else None


POSITION = OutputColumn("POSITION", Label("#"), "Position", Unit.COUNT, lambda s, at: s.places[at])
BLOCK = OutputColumn(
    "BLOCK",
    Label("Block"),
    "Block",
    Unit.COUNT,
    lambda s, at: s.block_numbers[at],
    media=Medium.ALL & ~Medium.PRINT,
)
LINE = OutputColumn(
    "LINE",
    Label("Runs on"),
    "Planned line",
    Unit.TEXT,
    lambda s, at: s.jobs[at].line or None,
    applies=lambda plan: bool(plan.settings.lines),
    media=Medium.ALL & ~Medium.PRINT,
    json_key="line",
)
STEP = OutputColumn(
    "STEP",
    Label("Step"),
    "Temperature step",
    Unit.STEP,
    lambda s, at: s.temperature_steps[at],
    media=Medium.ALL & ~Medium.PRINT,
)
COLOR_CHANGE = OutputColumn(
    "COLOR_CHANGE",
    Label("Color change"),
    "Color change",
    Unit.SWITCH,
    lambda s, at: s.changes_color[at],
    media=Medium.SHEET,
)
CHANGEOVER = OutputColumn(
    "CHANGEOVER",
    Label("Changeover"),
    "Changeover",
    Unit.MINUTES,
    lambda s, at: s.changeover_times[at] if s.is_timed else None,
    applies=lambda plan: plan.settings.is_timed,
    media=Medium.SHEET | Medium.TABLE,
)
IDLE = OutputColumn(
    "IDLE",
    Label("Waiting"),
    "Waiting",
    Unit.MINUTES,
    lambda s, at: s.timing.idle[at] if s.timing and s.may_wait else None,
    applies=lambda plan: plan.schedule.may_wait,
    media=Medium.ALL & ~Medium.PRINT,
    json_key="idle_minutes",
)
START = OutputColumn(
    "START",
    Label("Start"),
    "Start",
    Unit.MOMENT,
    _start,
    applies=lambda plan: plan.settings.has_clock,
    json_key="start",
)
END = OutputColumn(
    "END",
    Label("End"),
    "End",
    Unit.MOMENT,
    _end,
    applies=lambda plan: plan.settings.has_clock,
    json_key="end",
)
LATE = OutputColumn(
    "LATE",
    Label("Late"),
    "Late",
    Unit.MINUTES,
    lambda s, at: s.timing.late[at] if s.timing else None,
    applies=has_due_dates,
    json_key="late_minutes",
)
PIN = OutputColumn(
    "PIN",
    Label("Pinned to"),
    "Pinned to",
    Unit.MOMENT,
    lambda s, at: s.jobs[at].pin,
    applies=lambda plan: any(job.pin for job in plan.jobs),
    json_key="pin",
)

OUTPUT_COLUMNS = (
    POSITION,
    BLOCK,
    LINE,
    STEP,
    COLOR_CHANGE,
    CHANGEOVER,
    IDLE,
    START,
    END,
    LATE,
    PIN,
)


def columns_for(plan: Plan, medium: Medium) -> list[OutputColumn]:
    return [each for each in OUTPUT_COLUMNS if medium in each.media and each.applies(plan)]
