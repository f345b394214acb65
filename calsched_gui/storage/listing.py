"""A job list as it stood at some time: what a merge compares against."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from calsched_gui.importing import Grid, JobList
from calsched_gui.importing.jobs import name_by_place
from calsched_gui.model.column import Column
from calsched_gui.model.job import CellError, Job, Mark
from calsched_gui.model.role import Role
from calsched_gui.values.cell_types import is_blank


@dataclass(frozen=True)
class Listing:
    jobs: tuple[Job, ...] = ()
    columns: tuple[Column, ...] = ()
    stamp: str = field(default="", compare=False)
    """A checksum of its sheet. While that is unchanged, the sheet need not be read again."""

    def format_of(self, job: Job, at: int) -> str:
        return (job.formats[at] if job.formats else "") or self.columns[at].number_format


@dataclass(frozen=True)
class Base:
    """The planner's list as it was when it was last read or merged."""

    latest: Listing = Listing()
    own: Listing | None = None
    """The planner's own sheet, while `latest` came from a different file."""

    @property
    def own_sheet(self) -> Listing:
        return self.own or self.latest

    def with_own_sheet(self, listing: Listing) -> "Base":
        return Base(self.latest, listing) if self.own else Base(listing)


@dataclass(frozen=True)
class Places:
    """Where jobs and columns are on the sheet that they were read from, counted from 0."""

    sheet: str = ""
    rows: Mapping[int, int] = field(default_factory=dict)
    """By key."""
    columns: Mapping[int, int] = field(default_factory=dict)

    @classmethod
    def of_list(cls, found: JobList) -> "Places":
        rows = {key: row - 1 for key, row in enumerate(found.rows)}
        return cls(found.sheet, rows, dict(enumerate(found.sheet_columns)))

    def of(self, key: int, column: int) -> str | None:
        """The sheet and the cell, for the start of a message."""
        if key not in self.rows or column not in self.columns:
            return None
        return Grid(self.sheet, ()).place(self.rows[key], self.columns[column])


def own_errors(job: Job) -> tuple[CellError, ...]:
    """Without those that follow from the lines, which each plan works out for itself."""
    return job.cell_errors and tuple(e for e in job.cell_errors if not e.is_about_lines)


def errors_that_matter(job: Job) -> tuple[CellError, ...]:
    """Errors do no harm in a job that is done or left out."""
    return own_errors(job) if job.cell_errors and job.mark not in (Mark.DONE, Mark.LEFT_OUT) else ()


def with_key(job: Job, key: int, columns: Sequence[Column]) -> Job:
    """`job` at another place in the list. Without a number it is named after that place."""
    if key == job.key:
        return job
    numbers = [job.cells[at] for at, column in enumerate(columns) if column.role is Role.JOB]
    name = job.name if numbers and not is_blank(numbers[0]) else name_by_place(key, bool(numbers))
    return replace(job, key=key, name=name)
