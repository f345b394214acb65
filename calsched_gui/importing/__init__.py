"""Reads job lists: bytes → grid of cells → table → columns → jobs.

`formats` turns bytes into grids, `job_sheet` picks the sheet, and `job_list` runs the steps that
make jobs of it.
"""

from calsched_gui.importing.column_roles import (
    new_column,
    optional_columns_with_errors,
    unused_columns,
    use_column,
)
from calsched_gui.importing.editing import blank_job, set_cells, typical_cells
from calsched_gui.importing.formats.book import Book, Kind, Sheet
from calsched_gui.importing.formats.detection import open_book
from calsched_gui.importing.grid import Area, Grid, column_letter
from calsched_gui.importing.job_list import JobList, jobs_from_grid
from calsched_gui.importing.job_sheet import read_jobs
from calsched_gui.importing.limits import check_bytes
from calsched_gui.importing.matrix import read_cleaning_matrix
from calsched_gui.importing.note_types import StruckNote, needs_attention
from calsched_gui.importing.pasted_text import read_pasted, read_pasted_jobs
from calsched_gui.importing.questions import Choice, Question, Topic, UnclearError
from calsched_gui.importing.read_options import ReadOptions
from calsched_gui.importing.titles import roles_in_header

__all__ = [
    "Area",
    "Book",
    "Choice",
    "Grid",
    "JobList",
    "Kind",
    "Question",
    "ReadOptions",
    "Sheet",
    "StruckNote",
    "Topic",
    "UnclearError",
    "blank_job",
    "check_bytes",
    "column_letter",
    "jobs_from_grid",
    "needs_attention",
    "new_column",
    "open_book",
    "optional_columns_with_errors",
    "read_cleaning_matrix",
    "read_jobs",
    "read_pasted",
    "read_pasted_jobs",
    "roles_in_header",
    "set_cells",
    "typical_cells",
    "unused_columns",
    "use_column",
]
