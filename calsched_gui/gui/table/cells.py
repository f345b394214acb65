"""What the table's cells say."""

from collections.abc import Callable, Sequence
from datetime import date, datetime, time
from functools import cached_property
from typing import Any

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.table.columns import TableColumn
from calsched_gui.model.colors import display_colors
from calsched_gui.model.job import CellValue, Job
from calsched_gui.model.plan import Plan
from calsched_gui.model.role import Role, ValueKind
from calsched_gui.report.output_columns import LATE, OutputColumn
from calsched_gui.report.units import Unit, figure_text
from calsched_gui.values.display import cell_text
from calsched_gui.values.kinds import shown_value

_IN_DEGREES = (ValueKind.TEMPERATURE, Unit.STEP, Unit.DEGREES)
_IN_MINUTES = (ValueKind.DURATION, Unit.MINUTES)


class Cells:
    """One plan in one set of formats. A `column` is an index into `columns`."""

    def __init__(self, plan: Plan, formats: Formats, columns: Sequence[TableColumn]) -> None:
        self.plan = plan
        self.formats = formats
        self.columns = columns
        self.schedule = plan.schedule
        self.kinds = [column.kind for column in columns]
        self.titles = [column.title for column in columns]

    @property
    def positions(self) -> dict[int, int]:
        """Where in the schedule each running job is, by key."""
        return self.schedule.positions

    @cached_property
    def colors(self) -> dict[str, str]:
        return display_colors({job.color for job in self.plan.jobs if job.color})

    def column_with(self, key: str) -> int | None:
        return next((at for at, column in enumerate(self.columns) if column.key == key), None)

    def own_indexes(self, columns: Sequence[int]) -> list[int]:
        """Where these columns are in the planner's list. Computed ones are left out."""
        return [own for at in columns if (own := self.columns[at].own) is not None]

    def title_with_unit(self, column: int) -> str:
        """The title that goes with `edit_text`."""
        kind, title = self._value_kind(column), self.titles[column]
        if kind in _IN_DEGREES:
            return f"{title} ({self.formats.unit.symbol})"
        return f"{title} (min)" if kind in _IN_MINUTES else title

    def cell_error(self, job: Job, column: int) -> str:
        own = self.columns[column].own
        return "\n".join(error.cause for error in job.cell_errors if error.column == own)

    def lateness(self, job: Job) -> float:
        at, timing = self.positions.get(job.key), self.schedule.timing
        return 0.0 if at is None or timing is None else timing.late[at]

    def value(self, job: Job, column: int) -> CellValue:
        """What a cell means: °C and minutes where CalSched knows the column."""
        return self._reader(column)(job)

    def text(self, job: Job, column: int) -> str:
        """As the table shows it: dates near the plan's start are short, and lateness is rough."""
        value, start = self.value(job, column), self.plan.settings.state.time
        if isinstance(value, date) and start and self.kinds[column]:
            return self.formats.short_moment(value, near=start)
        if self.kinds[column] is LATE and isinstance(value, float):
            return self.formats.rough_duration(value)
        return self.full_text(job, column)

    def full_text(self, job: Job, column: int) -> str:
        kind, value = self._value_kind(column), self.value(job, column)
        if value is None or isinstance(value, str):
            return value or ""
        if isinstance(kind, Unit):
            return figure_text(value, kind, self.formats)
        if isinstance(value, date) and (kind or not getattr(value, "second", 0)):
            return self.formats.moment(value)
        if kind is None or self.cell_error(job, column):
            [own] = self.own_indexes([column])
            number_format = job.formats[own] if job.formats else None
            number_format = number_format or self.plan.columns[own].number_format
            return cell_text(value, number_format, self.formats.notation)
        return self._formatters[kind](value)

    def edit_text(self, job: Job, column: int) -> str:
        """For an editor or the clipboard: no units or rounding, and reads back as the same."""
        kind, value = self._value_kind(column), self.value(job, column)
        if isinstance(value, float) and not self.cell_error(job, column):
            if kind is ValueKind.TEMPERATURE:
                value = self.formats.unit.from_celsius(value)
            elif kind in _IN_DEGREES:
                value *= self.formats.unit.degrees_per_celsius
            return self.formats.typed_number(value, 3 if kind else 12)
        text = self.full_text(job, column)
        return str(value) if type(value) is int and not text.isdigit() else text

    def portable(self, job: Job, column: int) -> CellValue:
        """A value that means the same when entered elsewhere, whatever that column's unit."""
        kind, own = self.kinds[column], self.columns[column].own
        if isinstance(kind, Role) and kind.kind.is_date and not self.cell_error(job, column):
            return self.value(job, column)
        return job.cells[own] if kind is None and own is not None else self.edit_text(job, column)

    def sorted(self, jobs: list[Job], column: int, descending: bool) -> list[Job]:
        """As in Excel: numbers, then dates, then text whatever its case; blanks always last."""
        values = list(map(self._reader(column), jobs))
        filled = [row for row, value in enumerate(values) if value is not None and value != ""]
        blank = [row for row, value in enumerate(values) if value is None or value == ""]
        filled.sort(key=_sort_keys(values).__getitem__, reverse=descending)
        return [jobs[row] for row in filled + blank]

    def _value_kind(self, column: int) -> ValueKind | Unit | None:
        kind = self.kinds[column]
        if isinstance(kind, OutputColumn):
            return kind.unit
        return None if kind is None else kind.kind

    def _reader(self, column: int) -> Callable[[Job], CellValue]:
        kind, schedule, positions = self.kinds[column], self.schedule, self.positions
        if isinstance(kind, OutputColumn):
            # A zero is left blank, so that the steps and the late jobs stand out.
            return lambda job: (
                kind.value(schedule, positions[job.key]) or None if job.key in positions else None
            )
        [own] = self.own_indexes([column])
        described = self.plan.columns[own]
        return lambda job: shown_value(job, own, described) if kind else job.cells[own]

    @cached_property
    def _formatters(self) -> dict[ValueKind, Callable[[Any], str]]:
        return {
            ValueKind.NUMBER: lambda number: self.formats.number(number, 3),
            ValueKind.TEMPERATURE: self.formats.temperature,
            ValueKind.DURATION: self.formats.duration,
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
