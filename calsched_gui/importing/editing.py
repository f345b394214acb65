"""Typing, pasting and filling: a job's cells, formats, fields and errors change together."""

import re
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from itertools import filterfalse
from operator import attrgetter
from typing import Any

from calsched_gui.importing.jobs import name_by_place
from calsched_gui.importing.time_columns import has_times, time_column, with_time
from calsched_gui.model.column import Column, DurationUnit, Notation, TemperatureUnit
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellError, CellValue, Job
from calsched_gui.model.role import Role, ValueKind
from calsched_gui.values.calendar_weeks import with_nearest_year
from calsched_gui.values.cell_types import GENERAL, Cell, is_blank, trimmed
from calsched_gui.values.dates import date_readings, parse_due
from calsched_gui.values.display import cell_text, label_text
from calsched_gui.values.durations import parse_duration
from calsched_gui.values.kinds import value_for_error
from calsched_gui.values.number_formats import ELAPSED, Shows, date_format, shows, unit_text
from calsched_gui.values.numbers import parse_number, whole_if_possible
from calsched_gui.values.parse_cell import notation_of_cell, parse_cell, parse_value

_SAMPLE = 1000
_TIMES = (Shows.TIME, Shows.ELAPSED)
_DATES = (Shows.DATE, Shows.DATE_AND_TIME)
_NO_YEAR = re.compile(r"\d{1,2}([./])\d{1,2}\.?|\d{1,2}\.? ?[^\W\d]+\.?|[^\W\d]+\.? \d{1,2}")


def blank_job(key: int, columns: Sequence[Column]) -> Job:
    """A new row, with cell errors for the missing temperature and color."""
    job = Job(key=key, name=name_by_place(key, has_job_column=False), temperature=0.0, color="")
    return set_cells(job, columns, dict.fromkeys(range(len(columns))), Notation())


def typical_cells(jobs: Sequence[Job]) -> list[CellValue]:
    """For each column a cell of the type that most of its cells have; None if it is empty."""
    sample = jobs[:: len(jobs) // _SAMPLE + 1]
    typical: list[CellValue] = []
    for cells in zip(*(job.cells for job in sample), strict=False):
        by_type: dict[type, list[CellValue]] = {}
        for cell in filterfalse(is_blank, cells):
            by_type.setdefault(float if _is_number(cell) else type(cell), []).append(cell)
        groups = sorted(by_type.values(), key=lambda own: (len(own), not isinstance(own[0], str)))
        typical.append(groups[-1][0] if groups else None)
    return typical


def set_cells(
    job: Job,
    columns: Sequence[Column],
    values: Mapping[int, CellValue],
    typed: Notation,
    examples: Sequence[CellValue] = (),
) -> Job:
    """`job` with new values in some columns. What cannot be used is kept, with an error.

    Text is read in the planner's notation `typed` wherever it is ambiguous. Any other
    value is taken as a cell of that column, in the column's unit, as when filling down.
    Where no role decides it, text takes the type of the column's cell in `examples`.
    """
    cells = [*job.cells, *[None] * (len(columns) - len(job.cells))]
    formats = [*job.formats, *(column.number_format for column in columns[len(job.formats) :])]
    cell_errors = [cell_error for cell_error in job.cell_errors if cell_error.column not in values]
    fields: dict[str, Any] = {}
    for at, value in values.items():
        column = columns[at]
        old = (cells[at], column.number_format if cells[at] is None else formats[at])
        example = examples[at] if at < len(examples) else None
        if column.role is None:
            cells[at], formats[at] = _plain_cell(value, old, example, typed)
            continue
        if column.role.kind.is_text and _is_number(example) and old[1] != "@":
            old = example, old[1]
        try:
            cells[at], formats[at] = _role_cell(column.role, column.notation, value, old, typed)
            parsed = parse_cell(column.role, cells[at], formats[at], column.notation)
        except InputError as error:
            cells[at] = None if is_blank(value) else value
            parsed = value_for_error(column.role, value)
            cell_errors.append(CellError(at, str(error)))
        if column.role.spec.field:
            fields[column.role.spec.field] = parsed
    fields |= _dates_with_times(job, columns, list(zip(cells, formats, strict=True)), values)
    if fields.get("name") == "":
        fields["name"] = name_by_place(job.key, has_job_column=True)
    return replace(
        job,
        cells=tuple(cells),
        formats=job.formats if tuple(formats) == job.formats else tuple(formats),
        cell_errors=tuple(sorted(cell_errors, key=attrgetter("column"))),
        **fields,
    )


def _dates_with_times(
    job: Job, columns: Sequence[Column], cells: Sequence[Cell], edited: Collection[int]
) -> dict[str, date | None]:
    """The date fields that have their time of day in another column, if either was edited."""
    fields = {}
    for at, column in enumerate(columns):
        role, times = column.role, time_column(columns, at)
        if role and role.spec.field and times is not None and (at in edited or times in edited):
            time_cell = cells[times][0]
            had_time = isinstance(getattr(job, role.spec.field), datetime)
            is_used = has_times([time_cell]) or had_time or times in edited
            with suppress(InputError):
                day = parse_cell(role, *cells[at], column.notation)
                fields[role.spec.field] = with_time(day, time_cell) if is_used else day
    return fields


def _role_cell(role: Role, own: Notation, value: CellValue, old: Cell, typed: Notation) -> Cell:
    number_format = old[1]
    if is_blank(value):
        return None, number_format
    if not isinstance(value, str):
        return with_fitting_format(value, number_format)
    if role.kind.is_text:
        return _label_cell(value, old)
    if role.kind.is_date:
        due = parse_cell(role, _with_year(value), GENERAL, _for_date(value, typed))
        # A cell cannot hold a time zone.
        is_zoned = isinstance(due, datetime) and due.tzinfo
        return with_fitting_format(due.isoformat() if is_zoned else due, number_format)
    number_format = GENERAL if unit_text(number_format) == "%" else number_format
    own = notation_of_cell(own, number_format)
    typed = replace(typed, duration_unit=typed.duration_unit or DurationUnit.MINUTES)
    amount = parse_value(role.kind, value, GENERAL, typed)
    if role.kind is ValueKind.TEMPERATURE:
        return with_fitting_format(_degrees(amount, own.temperature_unit), number_format)
    if amount is None:
        return None, number_format
    if role.kind is ValueKind.NUMBER:
        return with_fitting_format(whole_if_possible(amount), number_format)
    if own.duration_unit is None or shows(number_format) in _TIMES:
        return with_fitting_format(timedelta(milliseconds=round(amount * 60_000)), number_format)
    return with_fitting_format(whole_if_possible(amount / own.duration_unit.minutes), number_format)


def _degrees(celsius: float, unit: TemperatureUnit | None) -> float:
    """The shortest number in `unit` that reads back as `celsius`: 350 °F, not 350.0006."""
    unit = unit or TemperatureUnit.CELSIUS
    roundings = (round(unit.from_celsius(celsius), places) for places in range(5))
    return whole_if_possible(next(n for n in roundings if round(unit.to_celsius(n), 3) == celsius))


def _label_cell(text: str, old: Cell) -> Cell:
    """Among numbers a job number stays a number, if it then shows just as it was typed."""
    value, number_format = old
    is_digits = re.fullmatch("[0-9]{1,15}", text)
    if is_digits and _is_number(value) and label_text(int(text), number_format) == text:
        return int(text), number_format
    return text, number_format


def _plain_cell(value: CellValue, old: Cell, example: CellValue, typed: Notation) -> Cell:
    if not isinstance(value, str):
        return with_fitting_format(value, old[1])
    if value == cell_text(*old, typed) and value:
        return old
    is_untyped = old[1] != "@" and (old[0] is None or isinstance(old[0], str))
    like = example if is_untyped and example is not None else old[0]
    with suppress(InputError):
        return with_fitting_format(_like(value, (like, old[1]), typed), old[1])
    return value or None, old[1]


def _like(text: str, model: Cell, typed: Notation) -> CellValue:
    """`text` in the type of the `model` cell. An empty one goes by its format, as in Excel."""
    value, number_format = model
    kind = shows(number_format) if is_blank(value) else None
    if isinstance(value, date) or kind in _DATES:
        due = parse_due(_with_year(text), _for_date(text, typed))
        return text if isinstance(due, datetime) and due.tzinfo else due
    if (isinstance(value, time | timedelta) or kind in _TIMES) and ":" in text:
        span = timedelta(seconds=round(parse_duration(text, typed) * 60))
        return (datetime.min + span).time() if isinstance(value, time) and not span.days else span
    if _is_number(value) or (kind is Shows.NUMBER and number_format != "@"):
        return _number_like(trimmed(text), number_format, typed)
    return text or None


def _number_like(text: str, number_format: str, typed: Notation) -> CellValue:
    unit = unit_text(number_format)
    number = parse_number(text.removesuffix(unit).removeprefix(unit), typed)
    if unit == "%":
        return whole_if_possible(round(number / 100, 14))
    number = whole_if_possible(number)
    loses_digits = re.match(r"0[0-9]|\+|[0-9]{16}|[0-9]+[eE]", text)
    return text if loses_digits and cell_text(number, number_format) != text else number


def with_fitting_format(value: CellValue, number_format: str) -> Cell:
    """The value with a format that shows its type, since that is all a workbook keeps of it."""
    kind = shows(number_format)
    if isinstance(value, date):
        fitting = Shows.DATE_AND_TIME if isinstance(value, datetime) else Shows.DATE
        return value, number_format if kind is fitting else date_format(value)
    if isinstance(value, timedelta) and kind is not Shows.ELAPSED:
        return value, "[h]:mm:ss" if value.seconds % 60 else ELAPSED
    if isinstance(value, time) and kind not in _TIMES:
        return value, "h:mm"
    return value, GENERAL if _is_number(value) and kind is not Shows.NUMBER else number_format


def _with_year(text: str) -> str:
    """As in Excel, a date typed without a year is in the current year."""
    if match := _NO_YEAR.fullmatch(text.strip()):
        dated = f"{match[0].rstrip('.')}{match[1] or ' '}{date.today().year}"
        if any(date_readings(dated)[:2]):
            return dated
    return with_nearest_year(text, date.today())


def _for_date(text: str, typed: Notation) -> Notation:
    """3.4.2027 has the day first, whatever the planner's own dates look like."""
    return Notation() if date_readings(_with_year(text)).dotted else typed


def _is_number(value: CellValue) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)
