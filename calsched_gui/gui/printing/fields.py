"""The columns of the run list."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime
from enum import Enum, auto
from functools import partial

from calsched_gui.gui.formats import Formats
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.role import AUTOMATIC_ROLES, JOB_FIELDS, Role
from calsched_gui.report.output_columns import LATE, POSITION, Medium, OutputColumn, columns_for
from calsched_gui.report.sections import Section
from calsched_gui.values.display import cell_text


class TextStyle(Enum):
    PLAIN = auto()
    STRONG = auto()
    NUMBER = auto()
    SWATCH = auto()


@dataclass(frozen=True)
class PrintedField:
    title: str
    text: Callable[[Section, int], str]
    """For the job at this index of the section's line."""
    look: TextStyle = TextStyle.PLAIN


def own_fields(plan: Plan, formats: Formats) -> Iterator[PrintedField]:
    """What the floor needs for every job."""
    jobs = plan.schedule.jobs

    def temperature(section: Section, at: int) -> str:
        return formats.temperature(section.part.jobs[at].temperature)

    def duration(section: Section, at: int) -> str:
        is_known = section.part.jobs[at].duration_minutes is not None
        return formats.duration(section.part.run_times[at]) if is_known else ""

    def due(section: Section, at: int) -> str:
        due = section.part.jobs[at].due
        return formats.moment(due) if due else ""

    def late(section: Section, at: int) -> str:
        text = LATE.text(section.part, at, formats)
        return text and f"▲ {text}"

    def computed(column: OutputColumn, section: Section, at: int) -> str:
        value = column.value(section.part, at)
        if isinstance(value, datetime):
            return time_on(section, value, formats)
        return column.text(section.part, at, formats)

    yield PrintedField("#", partial(computed, POSITION), TextStyle.NUMBER)
    yield PrintedField(Role.JOB.label, lambda s, at: s.part.jobs[at].name, TextStyle.STRONG)
    yield PrintedField(tr("Temp."), temperature, TextStyle.NUMBER)
    yield PrintedField(Role.COLOR.label, lambda s, at: s.part.jobs[at].color, TextStyle.SWATCH)
    if any(job.duration_minutes is not None for job in jobs):
        yield PrintedField(Role.DURATION.label, duration, TextStyle.NUMBER)
    for column in columns_for(plan, Medium.PRINT):
        if column not in (POSITION, LATE):
            yield PrintedField(column.label.translated, partial(computed, column))
    if any(job.due for job in jobs):
        yield PrintedField(Role.DUE.label, due)
    if plan.schedule.late_jobs:
        yield PrintedField(LATE.label.translated, late, TextStyle.STRONG)


def carried_fields(plan: Plan, formats: Formats) -> Iterator[PrintedField]:
    """The planner's other columns, unless they are empty."""

    def text(column: int, section: Section, at: int) -> str:
        job = section.part.jobs[at]
        if column >= len(job.cells):
            return ""
        own_format = job.formats[column] if column < len(job.formats) else ""
        number_format = own_format or plan.columns[column].number_format
        return cell_text(job.cells[column], number_format, formats.notation)

    for at, column in enumerate(plan.columns):
        is_shown = column.role in AUTOMATIC_ROLES and column.role in JOB_FIELDS
        if is_shown or (column.role is Role.LINE and plan.settings.lines):
            continue
        values = (job.cells[at] for job in plan.schedule.jobs if at < len(job.cells))
        first = next((value for value in values if value not in (None, "")), None)
        if first is not None:
            look = TextStyle.NUMBER if type(first) in (int, float) else TextStyle.PLAIN
            yield PrintedField(column.title, partial(text, at), look)


def time_on(section: Section, moment: datetime, formats: Formats) -> str:
    """The page's heading has the date, so only another day is named."""
    text = formats.time_of_day(moment)
    if section.day is None or moment.date() == section.day:
        return text
    if abs((moment.date() - section.day).days) < 7:
        return f"{formats.short_day_name(moment.weekday())} {text}"
    return formats.moment(moment)
