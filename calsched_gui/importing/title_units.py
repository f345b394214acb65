"""Cells that only their column's title explains: 110:00 under minutes, 10/2027 under weeks."""

import re
from collections.abc import Iterator
from datetime import time, timedelta
from statistics import median_high

from calsched_gui.importing.job_table import FileColumn, JobTable
from calsched_gui.importing.titles import duration_unit_in, names_weeks
from calsched_gui.model.column import DurationUnit, Notation
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.model.role import ValueKind
from calsched_gui.values.calendar_weeks import WEEK_FORMAT
from calsched_gui.values.cell_types import GENERAL, Cell, is_blank
from calsched_gui.values.display import as_timedelta, cell_text
from calsched_gui.values.number_formats import Shows, shows
from calsched_gui.values.numbers import whole_if_possible

_CLOCK = re.compile(r"([0-9]{1,6}):([0-5][0-9])")
_LONG_JOB_HOURS, _HOURS_PER_DAY = 10, 24
_WEEK = timedelta(days=7)


def apply_title_units(table: JobTable, given: Notation, progress: Progress) -> list[str]:
    """Changes such cells so that they can be read without the title. Returns the notes."""
    notes: list[str] = []
    for column in table.columns:
        kind = column.role.kind if column.role else None
        if kind is ValueKind.DURATION:
            notes += _minutes_and_seconds(column, given.duration_unit, progress)
        elif kind and kind.is_date and names_weeks(column.title):
            for at, value in in_batches(enumerate(column.values), progress):
                if not is_blank(value) and shows(column.formats[at]) is Shows.NUMBER:
                    column.formats[at] = WEEK_FORMAT
    return notes


def _minutes_and_seconds(
    column: FileColumn, given: DurationUnit | None, progress: Progress
) -> Iterator[str]:
    """Odoo writes 110 minutes as 110:00. A planner may write 90 minutes as 1:30."""
    stated = duration_unit_in(column.title)
    if (stated or given) is not DurationUnit.MINUTES:
        return
    cells = [cell for cell in dict.fromkeys(column.cells(progress)) if not is_blank(cell[0])]
    clocks = {cell: parts for cell in in_batches(cells, progress) if (parts := _clock_parts(cell))}
    # A unit that was chosen for plain numbers says nothing about the other cells.
    if not clocks or (not stated and len(clocks) < len(cells)):
        return
    example = max(clocks, key=clocks.__getitem__)
    typical, largest = median_high(first for first, _ in clocks.values()), clocks[example][0]
    is_text = isinstance(example[0], str)
    # A time cell states its unit itself, unless Excel has made it from such a text.
    if typical >= _HOURS_PER_DAY or (
        is_text and (typical >= _LONG_JOB_HOURS or largest >= _HOURS_PER_DAY)
    ):
        for at, cell in enumerate(column.cells(progress)):
            if parts := clocks.get(cell):
                column.values[at] = whole_if_possible(parts[0] + parts[1] / 60)
                column.formats[at] = GENERAL
        note = tr("durations like “{text}” in column “{title}” read as minutes and seconds")
    elif is_text and stated:
        note = tr("durations like “{text}” in column “{title}” read as hours and minutes")
    else:
        return
    yield note.format(text=cell_text(*example), title=column.title)


def _clock_parts(cell: Cell) -> tuple[int, int] | None:
    """The numbers before and after the colon."""
    value, number_format = cell
    if isinstance(value, time | timedelta) and "h" in number_format.lower():
        span = as_timedelta(value)
        is_number_in_time_format = span > _WEEK and shows(number_format) is Shows.TIME
        minutes, seconds = divmod(round(span.total_seconds()), 60)
        return None if seconds or is_number_in_time_format or minutes < 0 else divmod(minutes, 60)
    match = _CLOCK.fullmatch(value.strip()) if isinstance(value, str) else None
    return (int(match[1]), int(match[2])) if match else None
