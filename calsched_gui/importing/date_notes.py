"""Notes on the date columns of a list."""

from collections.abc import Iterator
from datetime import date

from calsched_gui.importing.job_table import FileColumn, JobTable
from calsched_gui.importing.time_columns import has_times, time_column, time_of_day
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.values.cell_types import is_blank
from calsched_gui.values.dates import date_readings
from calsched_gui.values.display import cell_text
from calsched_gui.values.numbers import quoted
from calsched_gui.values.placeholder_dates import is_placeholder_date

_LAST_MONTH = 12


def date_notes(table: JobTable, progress: Progress) -> Iterator[str]:
    """For a table whose text cells have not been converted yet."""
    for at, column in enumerate(table.columns):
        if column.role and column.role.kind.is_date:
            yield from _half_swapped(column, progress)
            if (times := time_column(table.columns, at)) is not None:
                yield from _times(column, table.columns[times], progress)


def _half_swapped(column: FileColumn, progress: Progress) -> Iterator[str]:
    """An Excel that expects the month first reads 08/03 as August 3, and leaves 14/03 as text."""
    cells = dict.fromkeys(in_batches(column.values, progress))
    days = [day for day in cells if isinstance(day, date) and not is_placeholder_date(day)]
    swappable = [day for day in days if day.day <= _LAST_MONTH and day.day != day.month]
    # In a column that is right, most days are past the 12th. A few may have been corrected.
    if not swappable or 3 * sum(day.day > _LAST_MONTH for day in days) > len(days):
        return
    texts = (text for text in cells if isinstance(text, str) and not is_placeholder_date(text))
    if text := next((t for t in in_batches(texts, progress) if date_readings(t).proves), None):
        note = tr(
            "column “{title}” mixes date cells with dates as text such as “{text}”, so day and "
            "month may be swapped in the date cells ({day:%Y-%m-%d} may be {day:%Y-%d-%m})"
        )
        yield note.format(title=column.title, text=quoted(text), day=swappable[0])


def _times(dates: FileColumn, times: FileColumn, progress: Progress) -> Iterator[str]:
    cells = list(dict.fromkeys(in_batches(times.values, progress)))
    if not has_times(cells):
        return
    note = tr("times of day for “{dates}” read from column “{times}”")
    yield note.format(dates=dates.title, times=times.title)
    if others := [cell for cell in cells if not is_blank(cell) and time_of_day(cell) is None]:
        note = tr("“{text}” in column “{times}” is not a time of day, so only the date is used")
        yield note.format(text=quoted(cell_text(others[0])), times=times.title)
