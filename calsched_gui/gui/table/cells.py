"""What the table's cells say: the planner's columns in their order, then the computed ones."""

import re
from collections.abc import Callable
from datetime import date, datetime, time
from enum import Enum, auto
from functools import cached_property
from typing import Any

from calsched_gui.gui.formats import Formats
from calsched_gui.model.colors import display_colors
from calsched_gui.model.job import CellValue, Job
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.role import Role, ValueKind
from calsched_gui.values.display import cell_text
from calsched_gui.values.kinds import shown_value

_UNIT_IN_TITLE = re.compile(r"\s*[(\[][^)\]]*[)\]]\s*$|\s*(\bin\s*)?°\s*[CF]\s*$")


class Computed(Enum):
    START = auto()
    END = auto()
    LATE = auto()
    STEP = auto()
    CHANGEOVER = auto()
    BLOCK = auto()


class Cells:
    """A view of one plan in one set of formats."""

    def __init__(self, plan: Plan, formats: Formats) -> None:
        self.plan = plan
        self.formats = formats
        self.schedule = plan.schedule
        self.own_count = len(plan.columns)
        on_clock = plan.settings.has_clock
        wanted = {
            Computed.START: on_clock,
            Computed.END: on_clock,
            Computed.LATE: on_clock and plan.column_of(Role.DUE) is not None,
            Computed.CHANGEOVER: plan.settings.is_timed,
        }
        self.kinds: list[Role | Computed | None] = [column.role for column in plan.columns]
        self.kinds += [kind for kind in Computed if plan.columns and wanted.get(kind, True)]

    @cached_property
    def positions(self) -> dict[int, int]:
        """Where in the schedule each running job is, by key."""
        return {job.key: at for at, job in enumerate(self.schedule.jobs)}

    @cached_property
    def colors(self) -> dict[str, str]:
        return display_colors({job.color for job in self.plan.jobs if job.color})

    @cached_property
    def titles(self) -> list[str]:
        computed = {
            Computed.START: tr("Start"),
            Computed.END: tr("End"),
            Computed.LATE: tr("Late"),
            Computed.STEP: tr("Step"),
            Computed.CHANGEOVER: tr("Changeover"),
            Computed.BLOCK: tr("Block"),
        }
        # These cells carry their unit, which need not be the one that the file's title names.
        own = [
            _UNIT_IN_TITLE.sub("", column.title) or column.title
            if column.role and column.role.kind.has_unit
            else column.title
            for column in self.plan.columns
        ]
        return own + [computed[kind] for kind in self.kinds if isinstance(kind, Computed)]

    def title_with_unit(self, column: int) -> str:
        """The title that goes with `edit_text`."""
        kind, title = self._value_kind(column), self.titles[column]
        if kind in (ValueKind.TEMPERATURE, Computed.STEP):
            return f"{title} ({self.formats.unit.symbol})"
        in_minutes = kind in (ValueKind.DURATION, Computed.LATE, Computed.CHANGEOVER)
        return f"{title} (min)" if in_minutes else title

    def cell_error(self, job: Job, column: int) -> str:
        return "\n".join(
            cell_error.cause for cell_error in job.cell_errors if cell_error.column == column
        )

    def lateness(self, job: Job) -> float:
        at, timing = self.positions.get(job.key), self.schedule.timing
        return 0.0 if at is None or timing is None else timing.late[at]

    def value(self, job: Job, column: int) -> CellValue:
        """What a cell means: °C and minutes where CalSched knows the column."""
        kind = self.kinds[column]
        if isinstance(kind, Computed):
            return self._computed(job, kind)
        return shown_value(job, column, self.plan.columns[column])

    def text(self, job: Job, column: int) -> str:
        kind, value = self._value_kind(column), self.value(job, column)
        if value is None or isinstance(value, str):
            return value or ""
        if kind is None or self.cell_error(job, column):
            number_format = job.formats[column] if job.formats else None
            return cell_text(
                value,
                number_format or self.plan.columns[column].number_format,
                self.formats.notation,
            )
        return self._formatters[kind](value)

    def edit_text(self, job: Job, column: int) -> str:
        """For an editor or the clipboard: no units or rounding, and reads back as the same."""
        kind, value = self._value_kind(column), self.value(job, column)
        if isinstance(value, float) and not self.cell_error(job, column):
            if kind is ValueKind.TEMPERATURE:
                value = self.formats.unit.from_celsius(value)
            elif kind is Computed.STEP:
                value *= self.formats.unit.degrees_per_celsius
            return self.formats.typed_number(value, 3 if kind else 12)
        if kind is None and type(value) is int and not self.text(job, column).isdigit():
            return str(value)
        return self.text(job, column)

    def portable(self, job: Job, column: int) -> CellValue:
        """A value that means the same when entered elsewhere, whatever that column's unit."""
        kind = self.kinds[column]
        if isinstance(kind, Role) and kind.kind.is_date and not self.cell_error(job, column):
            return self.value(job, column)
        return job.cells[column] if kind is None else self.edit_text(job, column)

    def sorted(self, jobs: list[Job], column: int, descending: bool) -> list[Job]:
        """As in Excel: numbers, then dates, then text whatever its case; blanks always last."""
        kind = self.kinds[column]
        if kind is None:
            values = [job.cells[column] for job in jobs]
        elif isinstance(kind, Role):
            described = self.plan.columns[column]
            values = [shown_value(job, column, described) for job in jobs]
        else:
            values = [self._computed(job, kind) for job in jobs]
        filled = [row for row, value in enumerate(values) if value is not None and value != ""]
        blank = [row for row, value in enumerate(values) if value is None or value == ""]
        filled.sort(key=_sort_keys(values).__getitem__, reverse=descending)
        return [jobs[row] for row in filled + blank]

    def _value_kind(self, column: int) -> ValueKind | Computed | None:
        kind = self.kinds[column]
        return kind.kind if isinstance(kind, Role) else kind

    def _computed(self, job: Job, kind: Computed) -> CellValue:
        at, schedule = self.positions.get(job.key), self.schedule
        if at is None:
            return None
        if kind is Computed.BLOCK:
            return schedule.block_numbers[at]
        if kind is Computed.STEP:
            return schedule.temperature_steps[at] or None
        if kind is Computed.CHANGEOVER:
            return schedule.temperature_times[at] + schedule.cleaning_times[at] or None
        if (timing := schedule.timing) is None:
            return None
        if kind is Computed.LATE:
            return timing.late[at] or None
        return timing.clock.moment((timing.starts if kind is Computed.START else timing.ends)[at])

    @cached_property
    def _formatters(self) -> dict[ValueKind | Computed, Callable[[Any], str]]:
        formats = self.formats
        return {
            ValueKind.NUMBER: lambda number: formats.number(number, 3),
            ValueKind.TEMPERATURE: formats.temperature,
            ValueKind.DURATION: formats.duration,
            ValueKind.START_DATE: formats.moment,
            ValueKind.END_DATE: formats.moment,
            Computed.START: formats.moment,
            Computed.END: formats.moment,
            Computed.LATE: formats.duration,
            Computed.STEP: lambda step: "+" * (step > 0) + formats.temperature_change(step),
            Computed.CHANGEOVER: formats.duration,
            Computed.BLOCK: str,
        }


def _sort_keys(values: list[Any]) -> list[Any]:
    """A column of one kind, as most are, is spared the general keys, which compare slowly."""
    types = set(map(type, values)) - {type(None)}
    if types == {str}:
        return [value and value.casefold() for value in values]
    return values if types <= {int, float} or types == {date} else list(map(_sortable, values))


def _sortable(value: CellValue) -> tuple[int, Any]:
    if isinstance(value, str):
        return 4, value.casefold()
    if isinstance(value, int | float):
        return 0, value
    if isinstance(value, datetime):
        return 1, value.replace(tzinfo=None)
    if isinstance(value, date):
        return 1, datetime.combine(value, time.max)
    if isinstance(value, time):
        return 2, value.replace(tzinfo=None)
    return 3, value
