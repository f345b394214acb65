"""For each kind of value: what a job holds, when two are the same, and how it goes into a cell."""

from collections.abc import Hashable
from datetime import timedelta
from typing import Any

from calsched_gui.model.column import Column, Notation, TemperatureUnit
from calsched_gui.model.job import CellValue, Job, normalize_text
from calsched_gui.model.role import Role, ValueKind
from calsched_gui.values.cell_types import is_blank
from calsched_gui.values.display import label_text
from calsched_gui.values.parse_cell import parse_cell


def has_error(job: Job, at: int) -> bool:
    """Whether the job's cell in column `at` could not be parsed."""
    return any(error.column == at and not error.is_about_lines for error in job.cell_errors)


def parsed_value(job: Job, at: int, column: Column) -> Any:
    """The meaning of a cell that has no error: °C, minutes, a date. Without a role, the cell."""
    if (role := column.role) is None:
        return job.cells[at]
    if role.spec.field:
        return getattr(job, role.spec.field)
    number_format = job.formats[at] if job.formats else column.number_format
    return parse_cell(role, job.cells[at], number_format, column.notation)


def shown_value(job: Job, at: int, column: Column) -> CellValue:
    """For a table: the parsed value where there is one, else the cell as it is."""
    if column.role is None or (job.cell_errors and has_error(job, at)):
        return job.cells[at]
    kind, value = column.role.kind, parsed_value(job, at, column)
    if value is None or (kind is ValueKind.NUMBER and is_blank(job.cells[at])):
        return None
    return float(value) if kind.is_numeric else as_cell(kind, value, column.notation)


def value_for_error(role: Role, cell: CellValue) -> Any:
    """What a job's field holds while its cell has an error."""
    return label_text(cell) if role.kind is ValueKind.TEXT else role.spec.default


def comparison_key(kind: ValueKind, value: Any) -> Hashable:
    """The same for two parsed values that mean the same."""
    if kind is ValueKind.COLOR:
        return normalize_text(value or "")
    if kind is ValueKind.NAMES:
        return frozenset(map(normalize_text, value or ())) or None
    key: Hashable = value
    return key


def as_cell(kind: ValueKind, value: Any, notation: Notation) -> CellValue:
    """A cell that reads back as the parsed `value` in a column with this notation."""
    if value is None:
        return None
    if kind is ValueKind.TEMPERATURE:
        return round((notation.temperature_unit or TemperatureUnit.CELSIUS).from_celsius(value), 4)
    if kind is ValueKind.DURATION:
        unit = notation.duration_unit
        return value / unit.minutes if unit else timedelta(minutes=value)
    cell: CellValue = (", ".join(value) or None) if kind is ValueKind.NAMES else value
    return cell


def from_json(kind: ValueKind, value: Any) -> Any:
    """JSON has no tuples."""
    return tuple(value) if kind is ValueKind.NAMES else value
