"""What the Schedule sheet and the CSV export hold: our columns around the planner's."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import count

from calsched_gui.importing.limits import LAST_COLUMN
from calsched_gui.model.column import TemperatureUnit
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellValue, Job, normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.report import output_columns
from calsched_gui.report.output_columns import OUTPUT_COLUMNS, Medium, OutputColumn
from calsched_gui.report.units import Unit
from calsched_gui.storage.sheets.figure_cells import figure_cell, title_with_unit

SUFFIX = " (CalSched)"
"""Ends a title of ours if the planner has a column with the same title."""


@dataclass(frozen=True, eq=False)
class SheetColumn:
    """One of our columns. It shows a figure of the schedule, or what the planner has decided."""

    name: str
    title: str
    unit: Unit
    output: OutputColumn | None = None
    of_job: Callable[[Job], CellValue] | None = None
    """For a column that is read back, and so is also filled for jobs that do not run."""

    def usual_title(self, degrees: TemperatureUnit) -> str:
        return title_with_unit(self.title, self.unit, degrees)


_READ_BACK: dict[OutputColumn, Callable[[Job], CellValue]] = {
    output_columns.LINE: lambda job: None if job.is_elsewhere else job.line or None,
    output_columns.PIN: lambda job: job.pin,
}
_OUTPUTS = {
    each: SheetColumn(each.name, each.title, each.unit, each, _READ_BACK.get(each))
    for each in OUTPUT_COLUMNS
    if Medium.SHEET in each.media
}
POSITION, BLOCK = _OUTPUTS[output_columns.POSITION], _OUTPUTS[output_columns.BLOCK]
LINE, PIN = _OUTPUTS[output_columns.LINE], _OUTPUTS[output_columns.PIN]
STEP, COLOR_CHANGE = _OUTPUTS[output_columns.STEP], _OUTPUTS[output_columns.COLOR_CHANGE]
LATE = _OUTPUTS[output_columns.LATE]
MARK = SheetColumn("MARK", "Mark", Unit.TEXT, of_job=lambda job: job.mark.value or None)
KEY = SheetColumn("KEY", "CalSched list no.", Unit.COUNT, of_job=lambda job: job.key + 1)

LEADING = (LINE, POSITION, BLOCK)
TRAILING = (*(each for each in _OUTPUTS.values() if each not in LEADING), MARK, KEY)
SHEET_COLUMNS = (*LEADING, *TRAILING)
# Blank where they are zero, so that the other rows stand out.
_SPARSE = (LATE, _OUTPUTS[output_columns.IDLE])


@dataclass(frozen=True, slots=True)
class ScheduleRow:
    job: Job
    at: int | None
    """The job's index in the schedule; None if it does not run."""
    leading: list[CellValue]
    trailing: list[CellValue]


class ScheduleTable:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.jobs = plan.in_order_of(plan.schedule).jobs
        self._degrees = plan.temperature_unit
        self.leading, self.trailing = (
            [each for each in columns if each.output is None or each.output.applies(plan)]
            for columns in (LEADING, TRAILING)
        )
        self.titles = {each: self._free_title(each) for each in (*self.leading, *self.trailing)}

    @property
    def header(self) -> list[str]:
        return [
            *(self.titles[each] for each in self.leading),
            *(column.title for column in self.plan.columns),
            *(self.titles[each] for each in self.trailing),
        ]

    def check_width(self) -> None:
        """Raises `InputError` if the table does not fit a sheet."""
        if len(self.header) > LAST_COLUMN:
            text = tr(
                "The list has {count} columns and CalSched adds {ours}, "
                "but a sheet holds at most 16,384. Delete some columns."
            )
            raise InputError(text.format(count=len(self.plan.columns), ours=len(self.titles)))

    def rows(self) -> Iterator[ScheduleRow]:
        positions = count()
        for job in self.jobs:
            at = next(positions) if job.runs else None
            leading = [self._cell(each, job, at) for each in self.leading]
            yield ScheduleRow(job, at, leading, [self._cell(c, job, at) for c in self.trailing])

    def _cell(self, column: SheetColumn, job: Job, at: int | None) -> CellValue:
        if column.of_job:
            return figure_cell(column.of_job(job), column.unit, self._degrees)
        if at is None or column.output is None:
            return None
        cell = figure_cell(column.output.value(self.plan.schedule, at), column.unit, self._degrees)
        return None if cell == 0 and column in _SPARSE else cell

    def _free_title(self, column: SheetColumn) -> str:
        taken = {normalize_text(each.title) for each in self.plan.columns}
        title = column.usual_title(self._degrees)
        while normalize_text(title) in taken:
            title += SUFFIX
        return title
