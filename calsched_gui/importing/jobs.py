"""A table's cells as jobs, each with the cell errors of its row."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import compress, repeat
from operator import is_not
from typing import Any

from calsched_gui.importing.grid import column_letter
from calsched_gui.importing.job_table import FileColumn, JobTable
from calsched_gui.importing.notation import DetectedNotation
from calsched_gui.importing.text_types import convert_text
from calsched_gui.importing.time_columns import has_times, time_column, with_time
from calsched_gui.model.column import Column, Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellError, Job, jobs_from_fields, normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress, in_batches, stage
from calsched_gui.model.role import JOB_FIELDS, REQUIRED_ROLES, Role, ValueKind
from calsched_gui.values.cell_types import GENERAL, Cell, Uncalculated
from calsched_gui.values.dates import date_readings
from calsched_gui.values.kinds import value_for_error
from calsched_gui.values.numbers import quoted
from calsched_gui.values.parse_cell import parse_cell

_NEW = object()
_CACHE_SIZE = 20_000
"""How many distinct cells of a column are parsed only once."""

CellErrors = dict[int, list[CellError]]
"""By job."""


@dataclass(frozen=True)
class Built:
    columns: tuple[Column, ...]
    jobs: tuple[Job, ...]
    respelled: dict[str, list[str]]
    """For each color with more than one spelling, the others."""
    unnamed: list[int]


def build_jobs(
    table: JobTable, detected: DetectedNotation, cell_errors: CellErrors, progress: Progress
) -> Built:
    """Adds to `cell_errors`, and leaves the table's cells as the jobs hold them."""
    fields: dict[Role, list[Any]] = {
        role: [role.spec.default] * len(table.rows) for role in (Role.JOB, *REQUIRED_ROLES)
    }
    for at, column in enumerate(table.columns):
        progress.check(0.6 * at / len(table.columns))
        if column.role:
            fields[column.role] = _read_column(column, at, detected, cell_errors, progress)
        is_dated = column.role is not None and column.role.kind.is_date
        if not table.grid.typed and not (is_dated and detected.contradicted_order):
            convert_text(column, detected.notation, progress)
        _make_plain(column, progress)
    for at, column in enumerate(table.columns):
        beside = time_column(table.columns, at)
        if column.role and beside is not None and has_times(times := table.columns[beside].values):
            days = in_batches(fields[column.role], progress)
            fields[column.role] = list(map(with_time, days, times))
    has_names = any(column.role is Role.JOB for column in table.columns)
    unnamed = [key for key, name in enumerate(fields[Role.JOB]) if not name]
    for key in in_batches(unnamed, progress):
        fields[Role.JOB][key] = name_by_place(key, has_names)
    spellings = _spellings(in_batches(fields[Role.COLOR], progress))
    chosen = {other: best for best, others in spellings.items() for other in others}
    fields[Role.COLOR] = [
        chosen.get(color, color) for color in in_batches(fields[Role.COLOR], progress)
    ]
    columns = tuple(_column(column, detected.notation, progress) for column in table.columns)
    jobs = _assemble(table, fields, cell_errors, stage(progress, 0.6, 1.0))
    return Built(columns, jobs, spellings, unnamed if has_names else [])


def name_by_place(key: int, has_job_column: bool) -> str:
    """In a list with job numbers it gets a #, so that it is not mistaken for one."""
    return f"#{key + 1}" if has_job_column else str(key + 1)


def _read_column(
    column: FileColumn,
    at: int,
    detected: DetectedNotation,
    cell_errors: CellErrors,
    progress: Progress,
) -> list[Any]:
    role, results = column.role, []
    assert role is not None
    known: dict[Cell, Any] = {}
    for key, cell in enumerate(column.cells(progress)):
        try:
            if (result := known.get(cell, _NEW)) is _NEW:
                result = _parsed(role, cell, detected)
                if len(known) < _CACHE_SIZE:
                    known[cell] = result
        except InputError as error:
            cell_errors.setdefault(key, []).append(CellError(at, str(error)))
            result = value_for_error(role, cell[0])
        results.append(result)
    return results


def _parsed(role: Role, cell: Cell, detected: DetectedNotation) -> Any:
    value, order = cell[0], detected.contradicted_order
    is_written_date = role.kind.is_date and isinstance(value, str)
    if order and is_written_date and date_readings(str(value)).proves not in (None, order):
        message = tr("“{text}” does not fit the chosen order of day and month.")
        raise InputError(message.format(text=quoted(str(value))))
    return parse_cell(role, *cell, detected.notation)


def _make_plain(column: FileColumn, progress: Progress) -> None:
    """Turns the subclasses of str that the readers use as markers into plain text."""
    kinds = set(map(type, in_batches(column.values, progress)))
    if any(kind is not str and issubclass(kind, str) for kind in kinds):
        for at, value in in_batches(enumerate(column.values), progress):
            # Once saved as text, a formula would be read as a color.
            if isinstance(value, Uncalculated) and column.role is Role.COLOR:
                column.values[at] = None
            elif isinstance(value, str):
                column.values[at] = str(value)


def _spellings(colors: Iterable[str]) -> dict[str, list[str]]:
    counts = Counter(colors)
    groups: dict[str, list[str]] = {}
    for color in counts:
        groups.setdefault(normalize_text(color), []).append(color)

    def rank(color: str) -> tuple[bool, int, int, str]:
        is_all_caps = color.isupper() and any(w.isalpha() and len(w) > 3 for w in color.split())
        neatness = color.count(" ") - color.count(".")
        # The text breaks ties, so that the choice does not depend on the order of the rows.
        return not (color.islower() or is_all_caps), counts[color], neatness, color

    ranked = (sorted(group, key=rank, reverse=True) for group in groups.values())
    return {best: others for best, *others in ranked if others}


def _column(column: FileColumn, notation: Notation, progress: Progress) -> Column:
    is_filled = map(is_not, in_batches(column.values, progress), repeat(None))
    formats = Counter(compress(column.formats, is_filled))
    title = column.title or (
        column.role.label
        if column.role
        else tr("Column {letter}").format(letter=column_letter(column.at))
    )
    kind = column.role.kind if column.role else None
    own = Notation(
        notation.decimal,
        notation.date_order,
        notation.temperature_unit if kind is ValueKind.TEMPERATURE else None,
        notation.duration_unit if kind is ValueKind.DURATION else None,
    )
    return Column(title, column.role, own, max(formats, key=formats.__getitem__, default=GENERAL))


def _assemble(
    table: JobTable,
    fields: Mapping[Role, Sequence[Any]],
    cell_errors: CellErrors,
    progress: Progress,
) -> tuple[Job, ...]:
    keys = range(len(table.rows))
    shared: dict[tuple[str, ...], tuple[str, ...]] = {}
    formats = zip(*(column.formats for column in table.columns), strict=True)
    values: dict[str, Iterable[Any]] = {
        "key": keys,
        **{JOB_FIELDS[role]: parsed for role, parsed in fields.items() if role in JOB_FIELDS},
        "cells": zip(*(column.values for column in table.columns), strict=True),
        "formats": (shared.setdefault(row, row) for row in formats),
        "cell_errors": (tuple(cell_errors.get(key, ())) for key in keys),
    }
    return tuple(in_batches(jobs_from_fields(values), progress, len(keys)))
