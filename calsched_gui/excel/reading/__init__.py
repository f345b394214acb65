"""Reads job lists: bytes → grid of cells → table → columns → jobs.

`files` turns bytes into grids and `values` parses single cells. In between, `sheets` picks the
sheet and `job_list` runs the steps that make jobs of it.
"""

from calsched_gui.excel.reading.editing import blank_job, set_cells
from calsched_gui.excel.reading.files.book import Book, Kind, Sheet
from calsched_gui.excel.reading.files.opening import open_book
from calsched_gui.excel.reading.grid import Area, ErrorValue, Grid, Uncalculated, column_letter
from calsched_gui.excel.reading.job_list import JobList, jobs_from_grid
from calsched_gui.excel.reading.limits import check_bytes
from calsched_gui.excel.reading.matrix import read_cleaning_matrix
from calsched_gui.excel.reading.options import ReadOptions
from calsched_gui.excel.reading.pasting import read_pasted, read_pasted_jobs
from calsched_gui.excel.reading.questions import Choice, Question, Topic, UnclearError
from calsched_gui.excel.reading.sheets import read_jobs
from calsched_gui.excel.reading.titles import roles_in_header
from calsched_gui.excel.reading.values.dates import parse_due
from calsched_gui.excel.reading.values.display import cell_text
from calsched_gui.excel.reading.values.durations import parse_duration
from calsched_gui.excel.reading.values.numbers import parse_number, parse_temperature

__all__ = [
    "Area",
    "Book",
    "Choice",
    "ErrorValue",
    "Grid",
    "JobList",
    "Kind",
    "Question",
    "ReadOptions",
    "Sheet",
    "Topic",
    "Uncalculated",
    "UnclearError",
    "blank_job",
    "cell_text",
    "check_bytes",
    "column_letter",
    "jobs_from_grid",
    "open_book",
    "parse_due",
    "parse_duration",
    "parse_number",
    "parse_temperature",
    "read_cleaning_matrix",
    "read_jobs",
    "read_pasted",
    "read_pasted_jobs",
    "roles_in_header",
    "set_cells",
]
