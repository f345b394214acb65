"""What the run list says, before any of it is laid out."""

from collections import Counter
from collections.abc import Iterator
from datetime import datetime

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.printing.fields import PrintedField, carried_fields, own_fields, time_on
from calsched_gui.model.job import Mark
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.schedule import Schedule
from calsched_gui.report import totals
from calsched_gui.report.causes import missed_pin_notes
from calsched_gui.report.sections import (
    Excerpt,
    Section,
    TimeRange,
    running_during,
    sections_of,
    shifts_on,
    start_of,
)
from calsched_gui.values.display import cell_text


class RunList:
    """With a clock each day is to fit on a page, so a changeover is a column and not a row."""

    def __init__(
        self, plan: Plan, title: str, formats: Formats, excerpt: Excerpt = Excerpt()
    ) -> None:
        self.title, self.formats = title, formats
        self._excerpt = excerpt
        self.is_by_day = plan.settings.has_clock
        self.sections = list(sections_of(plan.schedule, excerpt))
        self.job_count = sum(len(section.positions) for section in self.sections)
        self.own_fields = list(own_fields(plan, formats))
        if self.is_by_day:
            self.own_fields.insert(1, PrintedField(tr("Before the job"), self.instruction))
        self.carried_fields = list(carried_fields(plan, formats))
        is_whole = excerpt == Excerpt()
        notes = [*summary_of(plan.schedule, formats), _absentees(plan)] if is_whole else []
        if not (is_whole or self.sections):
            notes.append(tr("No job runs then."))
        self.notes = [*filter(None, notes), *missed_pin_notes(plan.schedule, formats)[:3]]
        self.printed = printed_now(formats)

    def heading(self, section: Section) -> str:
        """Empty for the only line of a plan without a clock."""
        parts = [section.part.line.name]
        if day := section.day:
            parts.append(self.formats.long_day(day))
            if (during := self._excerpt.during) and during != TimeRange.of_day(day):
                parts.append(self._shift_name(during))
        if any(parts):
            parts.append(counted(len(section.positions), tr("1 job"), tr("{count} jobs")))
        return " · ".join(filter(None, parts))

    def remarks(self, section: Section) -> dict[int, list[str]]:
        """Changes of shift, downtime and overtime, by the index of the job that they precede."""
        remarks: dict[int, list[str]] = {}
        if section.day is None:
            return remarks
        starts = {at: start_of(section.part, at) for at in section.positions}
        for moment, text in sorted(self._events(section, TimeRange.of_day(section.day))):
            later = (at for at, start in starts.items() if start >= moment)
            remarks.setdefault(next(later, section.positions[-1] + 1), []).append(text)
        return remarks

    def instruction(self, section: Section, at: int) -> str:
        """What to do before a job; empty if nothing."""
        part, formats = section.part, self.formats
        steps = [*self._tempering(section, at), *self._cleaning(section, at)]
        for (column, rule), minutes in zip(
            part.line.column_rules, part.column_times[at], strict=True
        ):
            if minutes:
                value = cell_text(part.jobs[at].cells[column], notation=formats.notation)
                steps.append(f"{rule.column} → {value or '–'}")
        minutes = part.changeover_times[at]
        text = ", ".join(steps) + (f" ({formats.duration(minutes)})" if minutes else "")
        if part.timing and part.timing.idle[at]:
            wait = tr("wait {time}").format(time=formats.duration(part.timing.idle[at]))
            text = f"{text}, {wait}".removeprefix(", ")
        return text

    def _tempering(self, section: Section, at: int) -> Iterator[str]:
        part, step = section.part, section.part.temperature_steps[at]
        temperature = self.formats.temperature(part.jobs[at].temperature)
        if step and self.is_by_day:
            yield tr("heat") if step > 0 else tr("cool")
        elif step:
            text = tr("heat to {temperature}") if step > 0 else tr("cool to {temperature}")
            yield text.format(temperature=temperature)
        elif at == 0 and part.line.state.temperature is None:
            yield tr("set to {temperature}").format(temperature=temperature)

    def _cleaning(self, section: Section, at: int) -> Iterator[str]:
        part = section.part
        if part.changes_color[at] and self.is_by_day:
            yield tr("clean")
        elif part.changes_color[at]:
            before = part.jobs[at - 1].color if at else part.line.state.color
            yield tr("clean: {before} → {after}").format(before=before, after=part.jobs[at].color)

    def _events(self, section: Section, day: TimeRange) -> Iterator[tuple[datetime, str]]:
        part, calendar = section.part, section.part.line.calendar
        during, before = self._excerpt.during or day, section.positions[0] - 1
        if part.timing and before >= 0 and before in running_during(part, during):
            until = time_on(
                section, part.timing.clock.moment(part.timing.ends[before]), self.formats
            )
            text = tr("No. {place} is still running, until {time}")
            yield datetime.min, text.format(place=part.places[before], time=until)
        shifts = shifts_on(calendar, day.start.date()) if during == day else []
        for shift in shifts if len(shifts) > 1 else ():
            if running_during(
                part, TimeRange(max(shift.start, day.start), min(shift.end, day.end))
            ):
                yield shift.start, self._shift_name(shift)
        for name, periods in (
            (tr("Downtime"), calendar.downtime),
            (tr("Overtime"), calendar.overtime),
        ):
            for period in periods:
                start, end = (moment.replace(tzinfo=None) for moment in (period.start, period.end))
                if start < during.end and end > during.start:
                    times = "–".join(time_on(section, at, self.formats) for at in (start, end))
                    yield start, f"{name} {times}" + f": {period.reason}" * bool(period.reason)

    def _shift_name(self, shift: TimeRange) -> str:
        return tr("Shift {hours}").format(hours=shift_hours(shift, self.formats))


def shift_hours(shift: TimeRange, formats: Formats) -> str:
    return "–".join(map(formats.time_of_day, shift))


def printed_now(formats: Formats) -> str:
    return tr("Printed {date}").format(date=formats.moment(datetime.now()))


def summary_of(schedule: Schedule, formats: Formats) -> list[str]:
    """A line of totals and, with a clock, one of times."""
    parts = [
        counted(len(schedule.jobs), tr("1 job"), tr("{count} jobs")),
        counted(schedule.color_changes, tr("1 color change"), tr("{count} color changes")),
    ]
    for total in (totals.TEMPERATURE_CHANGE, totals.CHANGEOVER_TIME):
        if total.value(schedule) is not None:
            parts.append(f"{total.label.translated}: {total.text(schedule, formats)}")
    if schedule.timing is None or schedule.finish is None:
        return [" · ".join(parts)]
    start, end = map(formats.moment, (schedule.timing.clock.start, schedule.finish))
    times = [tr("From {start} to {end}").format(start=start, end=end)]
    if late := schedule.late_jobs:
        times.append(counted(late, tr("1 job is late"), tr("{count} jobs are late")))
    return [" · ".join(parts), " · ".join(times)]


def _absentees(plan: Plan) -> str:
    """Says which rows the list does not hold, so that none is missed unnoticed."""
    absent = [job for job in plan.jobs if not (job.runs or job.is_elsewhere)]
    marks = Counter(job.mark for job in absent)
    with_errors = len(absent) - marks[Mark.DONE] - marks[Mark.LEFT_OUT]
    parts = [
        counted(count, one, many)
        for count, one, many in (
            (marks[Mark.DONE], tr("1 job done"), tr("{count} jobs done")),
            (marks[Mark.LEFT_OUT], tr("1 job left out"), tr("{count} jobs left out")),
            (with_errors, tr("1 row with an error"), tr("{count} rows with errors")),
        )
        if count
    ]
    return tr("Not on this list: {rows}").format(rows=", ".join(parts)) if parts else ""
