"""What the run list says, before any of it is laid out."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from enum import Enum, auto
from functools import lru_cache, partial

from calsched_gui.gui.formats import Formats
from calsched_gui.model.colors import rgb_of
from calsched_gui.model.job import Mark
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.role import AUTOMATIC_ROLES, JOB_FIELDS
from calsched_gui.model.timing import Timing
from calsched_gui.values.display import cell_text


class TextStyle(Enum):
    PLAIN = auto()
    STRONG = auto()
    NUMBER = auto()
    SWATCH = auto()


@dataclass(frozen=True)
class Field:
    """A column of the run list; `text` takes a position in the schedule."""

    title: str
    text: Callable[[int], str]
    look: TextStyle = TextStyle.PLAIN


class RunList:
    def __init__(self, plan: Plan, title: str, formats: Formats) -> None:
        self.title = title
        self.formats = formats
        self.schedule = plan.schedule
        self.own_fields = _own_fields(plan, formats)
        """What the floor needs for every job."""
        self.carried_fields = _carried_fields(plan, formats)
        """The planner's other columns, unless they are empty."""
        self.notes = [note for note in (self._totals(), self._times(), _absentees(plan)) if note]
        self.printed = tr("Printed {date}").format(date=formats.moment(datetime.now()))

    def instruction(self, position: int) -> str:
        """What to do before a job; empty if nothing."""
        schedule, state = self.schedule, self.schedule.line.state
        job, step = schedule.jobs[position], schedule.temperature_steps[position]
        parts = []
        if step or (position == 0 and state.temperature is None):
            verb = tr("heat to {temperature}") if step > 0 else tr("cool to {temperature}")
            sentence = verb if step else tr("set to {temperature}")
            parts.append(sentence.format(temperature=self.formats.temperature(job.temperature)))
        if schedule.changes_color[position]:
            before = schedule.jobs[position - 1].color if position else state.color
            parts.append(tr("clean: {before} → {after}").format(before=before, after=job.color))
        minutes = schedule.temperature_times[position] + schedule.cleaning_times[position]
        return ", ".join(parts) + (f" ({self.formats.duration(minutes)})" if minutes else "")

    def swatch(self, position: int) -> str | None:
        return rgb_of(self.schedule.jobs[position].color)

    def _totals(self) -> str:
        schedule, formats = self.schedule, self.formats
        change = formats.temperature_change(schedule.temperature_change)
        parts = [
            counted(len(schedule.jobs), tr("1 job"), tr("{count} jobs")),
            counted(schedule.color_changes, tr("1 color change"), tr("{count} color changes")),
            tr("Temperature change: {degrees}").format(degrees=change),
        ]
        if (minutes := schedule.changeover_minutes) is not None:
            parts.append(tr("Changeover time: {time}").format(time=formats.duration(minutes)))
        return " · ".join(parts)

    def _times(self) -> str:
        timing, late = self.schedule.timing, self.schedule.late_jobs
        if timing is None or not timing.ends:
            return ""
        start, end = (self.formats.moment(timing.clock.moment(at)) for at in (0, timing.ends[-1]))
        period = tr("From {start} to {end}").format(start=start, end=end)
        lateness = counted(late, tr("1 job is late"), tr("{count} jobs are late"))
        return f"{period} · {lateness}" if late else period


def _absentees(plan: Plan) -> str:
    """Says which rows the list does not hold, so that none is missed unnoticed."""
    absent = [job for job in plan.jobs if not job.runs]
    marks = Counter(job.mark for job in absent)
    faulty = len(absent) - marks[Mark.DONE] - marks[Mark.LEFT_OUT]
    parts = [
        counted(count, one, many)
        for count, one, many in (
            (marks[Mark.DONE], tr("1 job done"), tr("{count} jobs done")),
            (marks[Mark.LEFT_OUT], tr("1 job left out"), tr("{count} jobs left out")),
            (faulty, tr("1 row with a problem"), tr("{count} rows with problems")),
        )
        if count
    ]
    return tr("Not on this list: {rows}").format(rows=", ".join(parts)) if parts else ""


def _own_fields(plan: Plan, formats: Formats) -> list[Field]:
    jobs, timing = plan.schedule.jobs, plan.schedule.timing
    temperature, duration, moment = (
        lru_cache(1024, typed=True)(text)
        for text in (formats.temperature, formats.duration, formats.moment)
    )
    fields = [
        Field("#", lambda at: str(at + 1), TextStyle.NUMBER),
        Field(tr("Job"), lambda at: jobs[at].name, TextStyle.STRONG),
        Field(tr("Temp."), lambda at: temperature(jobs[at].temperature), TextStyle.NUMBER),
        Field(tr("Color"), lambda at: jobs[at].color, TextStyle.SWATCH),
    ]

    def duration_text(at: int) -> str:
        minutes = jobs[at].duration_minutes
        return "" if minutes is None else duration(minutes)

    def due_text(at: int) -> str:
        due = jobs[at].due
        return "" if due is None else moment(due)

    if any(job.duration_minutes is not None for job in jobs):
        fields.append(Field(tr("Duration"), duration_text, TextStyle.NUMBER))
    if timing:
        fields.append(Field(tr("Start"), lambda at: moment(timing.clock.moment(timing.starts[at]))))
        fields.append(Field(tr("End"), lambda at: moment(timing.clock.moment(timing.ends[at]))))
    if any(job.due for job in jobs):
        fields.append(Field(tr("Due"), due_text))
    if timing and plan.schedule.late_jobs:
        fields.append(Field(tr("Late"), partial(_late_text, timing, formats), TextStyle.STRONG))
    return fields


def _late_text(timing: Timing, formats: Formats, position: int) -> str:
    late = timing.late[position]
    return f"▲ {formats.duration(late)}" if late else ""


def _carried_fields(plan: Plan, formats: Formats) -> list[Field]:
    jobs = plan.schedule.jobs

    def text(column: int, position: int) -> str:
        job = jobs[position]
        if column >= len(job.cells):
            return ""
        own_format = job.formats[column] if column < len(job.formats) else ""
        number_format = own_format or plan.columns[column].number_format
        return cell_text(job.cells[column], number_format, formats.notation)

    fields = []
    for at, column in enumerate(plan.columns):
        if column.role in AUTOMATIC_ROLES and column.role in JOB_FIELDS:
            continue
        values = (job.cells[at] for job in jobs if at < len(job.cells))
        if (
            first := next((value for value in values if value not in (None, "")), None)
        ) is not None:
            look = TextStyle.NUMBER if type(first) in (int, float) else TextStyle.PLAIN
            fields.append(Field(column.title, partial(text, at), look))
    return fields
