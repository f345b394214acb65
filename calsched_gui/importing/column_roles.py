"""Changes which column has which role in a plan that is already open."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from itertools import islice
from operator import attrgetter
from typing import Any

from calsched_gui.importing.editing import with_fitting_format
from calsched_gui.importing.jobs import name_by_place
from calsched_gui.importing.time_columns import has_times, time_column, with_time
from calsched_gui.importing.titles import duration_unit_in, suggested_role, temperature_unit_in
from calsched_gui.model import edits
from calsched_gui.model.column import Column, DurationUnit, Notation, TemperatureUnit
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellError, CellValue, Job, Mark, normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS, Progress, in_batches
from calsched_gui.model.role import ON_REQUEST_ROLES, OPTIONAL_ROLES, Role, ValueKind
from calsched_gui.values.cell_types import Cell, is_blank
from calsched_gui.values.dates import proven_date_order
from calsched_gui.values.kinds import value_for_error
from calsched_gui.values.number_formats import unit_text
from calsched_gui.values.numbers import UNSETTLED, AmbiguousError, decimal_mark_in
from calsched_gui.values.parse_cell import parse_cell

_SAMPLE = 200


def new_column(role: Role, unit: TemperatureUnit = TemperatureUnit.CELSIUS) -> Column:
    """Titled so that the importer recognizes it."""
    if role.kind is ValueKind.TEMPERATURE:
        return Column(f"{role.label} ({unit.symbol})", role, Notation(temperature_unit=unit))
    if role.kind is ValueKind.DURATION:
        return Column(f"{role.label} (min)", role, Notation(duration_unit=DurationUnit.MINUTES))
    return Column(role.label, role)


def unused_columns(plan: Plan) -> dict[Role, int]:
    """For each on-request role that the plan lacks, the column that seems to hold it."""
    suggestions = [
        (*found, at)
        for at, column in enumerate(plan.columns)
        if column.role is None and (found := suggested_role(column.title))
    ]
    unused: dict[Role, int] = {}
    for role, _, at in sorted(suggestions, key=lambda suggestion: -suggestion[1]):
        if role not in unused and plan.column_of(role) is None and _may_hold(plan, at, role):
            unused[role] = at
    return {role: unused[role] for role in ON_REQUEST_ROLES if role in unused}


def optional_columns_with_errors(plan: Plan) -> dict[Role, int]:
    """The columns whose cell errors go away if the plan does without them."""
    wanted = (job for job in plan.jobs if job.cell_errors and job.mark in (Mark.NONE, Mark.FROZEN))
    places = sorted({error.column for job in wanted for error in job.cell_errors})
    return {role: at for at in places if (role := plan.columns[at].role) and role in OPTIONAL_ROLES}


def use_column(
    plan: Plan,
    at: int,
    role: Role | None,
    typed: Notation = UNSETTLED,
    progress: Progress = NO_PROGRESS,
) -> Plan:
    """Gives column `at` a role, or with None takes its role away. Bad cells get cell errors.

    `typed` is the planner's notation. It applies where the list itself is ambiguous.
    """
    jobs, columns = with_role(plan.jobs, plan.columns, at, role, typed, progress)
    return edits.with_jobs(replace(plan, jobs=jobs, columns=columns), jobs)


def use_named_columns(
    plan: Plan, named: Mapping[Role, str], typed: Notation, progress: Progress
) -> tuple[Plan, dict[Role, str]]:
    """Applies the optional roles that `named` gives by title or switches off with "".

    Also returns the entries of `named` that are still needed to read the planner's own sheet.
    """
    titles, rest = [normalize_text(column.title) for column in plan.columns], dict(named)
    for role in (role for role in OPTIONAL_ROLES if role in named):
        title, current = normalize_text(named[role]), plan.column_of(role)
        if title and title not in titles:
            continue
        if title and (role.spec.on_request or current is None):
            plan = use_column(plan, titles.index(title), role, typed, progress)
        elif not title and current is not None:
            plan = use_column(plan, current, None, typed, progress)
        if role.spec.on_request:
            del rest[role]
    return plan, rest


def with_role(
    jobs: tuple[Job, ...],
    columns: tuple[Column, ...],
    at: int,
    role: Role | None,
    typed: Notation,
    progress: Progress,
) -> tuple[tuple[Job, ...], tuple[Column, ...]]:
    """`use_column` for a list that is no plan. A column that had the role before loses it."""
    if (former := columns[at].role) is role:
        return jobs, columns
    if former and former.spec.is_required:
        message = tr("Column “{title}” is already used as “{role}”.")
        raise InputError(message.format(title=columns[at].title, role=former.label))
    freed = {at} | {i for i, column in enumerate(columns) if role and column.role is role}
    notation = _notation(jobs, columns, at, role, typed) if role else _without_units(columns[at])
    changed = [
        replace(column, role=None, notation=_without_units(column)) if i in freed else column
        for i, column in enumerate(columns)
    ]
    changed[at] = replace(columns[at], role=role, notation=notation)
    defaults = {former.spec.field: former.spec.default} if former and former.spec.field else {}
    has_numbers = any(column.role is Role.JOB for column in changed)
    times = time_column(changed, at)
    if times is not None and not has_times([job.cells[times] for job in jobs]):
        times = None

    def reread(job: Job) -> Job:
        fields: dict[str, Any] = dict(defaults)
        errors = [error for error in job.cell_errors if error.column not in freed]
        if role:
            try:
                fields |= _parsed_fields(job, changed, at, role, times)
            except InputError as error:
                errors.append(CellError(at, str(error)))
                if role.spec.field:
                    fields[role.spec.field] = value_for_error(role, job.cells[at])
        if fields.get("name") == "":
            fields["name"] = name_by_place(job.key, has_numbers)
        return replace(job, cell_errors=tuple(sorted(errors, key=attrgetter("column"))), **fields)

    return tuple(map(reread, in_batches(jobs, progress, len(jobs)))), tuple(changed)


def _parsed_fields(
    job: Job, columns: Sequence[Column], at: int, role: Role, times: int | None
) -> dict[str, Any]:
    cell = _cell(job, columns, at)
    value = parse_cell(role, *cell, columns[at].notation)
    timed = value if times is None else with_time(value, job.cells[times])
    fields: dict[str, Any] = {role.spec.field: timed} if role.spec.field else {}
    has_zone = isinstance(value, datetime) and value.tzinfo
    if not role.kind.has_unit and not has_zone and _is_ambiguous(role, cell):
        # A saved list is read back with one notation, which need not be this column's.
        cells, formats = list(job.cells), [_cell(job, columns, i)[1] for i in range(len(columns))]
        cells[at], formats[at] = with_fitting_format(value, cell[1])
        fields |= {"cells": tuple(cells), "formats": tuple(formats)}
    return fields


def _is_ambiguous(role: Role, cell: Cell) -> bool:
    try:
        if isinstance(cell[0], str):
            parse_cell(role, *cell, UNSETTLED)
    except AmbiguousError:
        return True
    return False


def _notation(
    jobs: Sequence[Job], columns: Sequence[Column], at: int, role: Role, typed: Notation
) -> Notation:
    """What the title and the cells prove comes first, then the list's notation, then `typed`."""
    column, kind = columns[at], role.kind
    texts = {cell for job in jobs if isinstance(cell := job.cells[at], str)}
    notation = _without_units(column)
    if kind.is_date:
        return replace(
            notation, date_order=proven_date_order(texts) or notation.date_order or typed.date_order
        )
    if kind.is_numeric:
        marks = set(map(decimal_mark_in, texts)) - {None}
        mark = marks.pop() if len(marks) == 1 else notation.decimal or typed.decimal
        notation = replace(notation, decimal=mark)
    if kind is ValueKind.TEMPERATURE:
        stated = temperature_unit_in(column.title)
        unit = TemperatureUnit(stated) if stated in ("C", "F") else typed.temperature_unit
        return replace(notation, temperature_unit=unit or TemperatureUnit.CELSIUS)
    if kind is ValueKind.DURATION:
        return replace(
            notation, duration_unit=duration_unit_in(column.title) or typed.duration_unit
        )
    return notation


def _without_units(column: Column) -> Notation:
    return replace(column.notation, temperature_unit=None, duration_unit=None)


def _may_hold(plan: Plan, at: int, role: Role) -> bool:
    """Whether the cells fit the title: "Weight" may stand above kilograms."""
    cells = list(islice(_filled_cells(plan, at), _SAMPLE))
    if role.kind is ValueKind.NUMBER and any(unit_text(cell[1]) for cell in cells):
        return False
    return not cells or any(_is_readable(role, cell) for cell in cells)


def _is_readable(role: Role, cell: Cell) -> bool:
    try:
        parse_cell(role, *cell, UNSETTLED)
    except InputError as error:
        return isinstance(error, AmbiguousError)
    return True


def _filled_cells(plan: Plan, at: int) -> Iterator[Cell]:
    return (_cell(job, plan.columns, at) for job in plan.jobs if not is_blank(job.cells[at]))


def _cell(job: Job, columns: Sequence[Column], at: int) -> tuple[CellValue, str]:
    return job.cells[at], job.formats[at] if job.formats else columns[at].number_format
