"""What the Schedule sheet and the CSV export hold: our columns around the planner's."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from itertools import count

from calsched_gui.model.column import TemperatureUnit
from calsched_gui.model.job import CellValue, Job, normalize_text
from calsched_gui.model.plan import Plan

SUFFIX = " (CalSched)"
"""Tells a title of ours from the same title of the planner's."""


class Field(StrEnum):
    """Our columns, with their usual titles."""

    POSITION = "Position"
    BLOCK = "Block"
    STEP = "Temperature step"
    COLOR_CHANGE = "Color change"
    CHANGEOVER = "Changeover (min)"
    START = "Start"
    END = "End"
    LATE = "Late (min)"
    MARK = "Mark"
    KEY = "CalSched list no."


LEADING = (Field.POSITION, Field.BLOCK)
TIMED = (Field.CHANGEOVER, Field.START, Field.END, Field.LATE)


def usual_title(field: Field, unit: TemperatureUnit) -> str:
    return f"{field} ({unit.symbol})" if field is Field.STEP else field.value


@dataclass(frozen=True, slots=True)
class Line:
    job: Job
    block: int | None
    """None for a job that does not run."""
    leading: tuple[CellValue, ...]
    trailing: list[CellValue]


class ScheduleTable:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.jobs = plan.in_order_of(plan.schedule).jobs
        self._unit = plan.temperature_unit
        is_clocked = plan.settings.has_clock
        applies = {
            Field.CHANGEOVER: plan.settings.is_timed,
            Field.START: is_clocked,
            Field.END: is_clocked,
            Field.LATE: is_clocked and any(job.due for job in plan.jobs),
        }
        self.trailing = [f for f in Field if f not in LEADING and applies.get(f, True)]
        self.titles = {field: self._free_title(field) for field in (*LEADING, *self.trailing)}

    @property
    def header(self) -> list[str]:
        return [
            *(self.titles[field] for field in LEADING),
            *(column.title for column in self.plan.columns),
            *(self.titles[field] for field in self.trailing),
        ]

    def lines(self) -> Iterator[Line]:
        positions = count()
        no_figures: list[CellValue] = [None] * (len(self.trailing) - 2)
        for job in self.jobs:
            state = [job.mark.value or None, job.key + 1]
            if job.runs:
                at = next(positions)
                block = self.plan.schedule.block_numbers[at]
                yield Line(job, block, (at + 1, block), [*self._figures(at), *state])
            else:
                yield Line(job, None, (None, None), [*no_figures, *state])

    def _figures(self, at: int) -> Iterator[CellValue]:
        schedule = self.plan.schedule
        yield tidy(schedule.temperature_steps[at] * self._unit.degrees_per_celsius)
        yield "yes" if schedule.changes_color[at] else None
        if schedule.is_timed:
            yield tidy(schedule.temperature_times[at] + schedule.cleaning_times[at])
        if timing := schedule.timing:
            yield _on_the_wall(timing.clock.moment(timing.starts[at]))
            yield _on_the_wall(timing.clock.moment(timing.ends[at]))
            if Field.LATE in self.titles:
                yield tidy(timing.late[at]) or None

    def _free_title(self, field: Field) -> str:
        taken = {normalize_text(column.title) for column in self.plan.columns}
        title = usual_title(field, self._unit)
        while normalize_text(title) in taken:
            title += SUFFIX
        return title


def tidy(figure: float) -> float:
    """Without the dust of computing."""
    figure = round(figure, 3)
    return int(figure) if figure == int(figure) else figure


def _on_the_wall(moment: datetime) -> datetime:
    return moment.replace(tzinfo=None, microsecond=0)
