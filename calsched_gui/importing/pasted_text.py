"""Text from the clipboard, as Excel and other programs put it there."""

from calsched_gui.importing.formats.delimited import records, split_lines, text_grid
from calsched_gui.importing.job_list import JobList, jobs_from_grid
from calsched_gui.importing.limits import check_size, check_width
from calsched_gui.importing.questions import Remembered
from calsched_gui.importing.read_options import FIND_OUT, ReadOptions
from calsched_gui.model.progress import NO_PROGRESS, Progress


def read_pasted(text: str) -> list[list[str]]:
    """The copied range, all rows equally long."""
    lines = split_lines(text, NO_PROGRESS)
    rows = list(records(lines, "\t"))
    width = max(1, *map(len, rows)) if rows else 0
    check_width(width)
    check_size(len(rows), len(rows) * width)
    return [row + [""] * (width - len(row)) for row in rows]


def read_pasted_jobs(
    text: str,
    options: ReadOptions = FIND_OUT,
    progress: Progress = NO_PROGRESS,
    *,
    remembered: Remembered | None = None,
) -> JobList:
    """A whole list, header and all, read like a text file."""
    return jobs_from_grid(text_grid(text, progress), options, progress, remembered=remembered)
