"""One row of the planner's list."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from enum import StrEnum
from functools import lru_cache
from typing import Any

CellValue = str | bool | int | float | datetime | date | time | timedelta | None


class Mark(StrEnum):
    NONE = ""
    FROZEN = "frozen"
    LEFT_OUT = "left out"
    DONE = "done"


@dataclass(frozen=True, slots=True)
class CellError:
    """Why the cell in `column` (an index into the plan's columns) cannot be used."""

    column: int
    cause: str
    is_about_lines: bool = False
    """It follows from the plan's lines and not from the cell alone, so it is never saved."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Job:
    """A job as CalSched understands it, beside the cells that it was read from."""

    key: int
    """Unique within a plan. Sorting by it gives the list as it came."""
    name: str
    temperature: float
    """In °C, to a thousandth. Meaningless while its cell has an error."""
    color: str
    duration_minutes: float | None = None
    due: datetime | date | None = None
    mark: Mark = Mark.NONE
    cells: tuple[CellValue, ...] = ()
    """One value for each of the plan's columns, in the planner's own types and units."""
    formats: tuple[str, ...] = ()
    """The cells' Excel number formats; empty where the columns' formats apply."""
    cell_errors: tuple[CellError, ...] = ()
    release: datetime | date | None = None
    """The earliest start. A date alone means the start of that day."""
    weight: float = 1.0
    """Multiplies the job's lateness."""
    allowed_lines: tuple[str, ...] = ()
    """The names in its line column; none means any line."""
    line: str = ""
    """The line that it is planned on; empty in a plan without lines. `Plan` keeps it valid."""
    is_elsewhere: bool = False
    """It can only run on lines that this plan does not cover. `Plan` keeps this up to date."""
    pin: datetime | None = None
    """The job is to start just then."""

    @property
    def runs(self) -> bool:
        """Whether the job is part of the schedule."""
        return not self.cell_errors and self.mark in _RUNNING_MARKS and not self.is_elsewhere


_RUNNING_MARKS = (Mark.NONE, Mark.FROZEN)

PLANNING_FIELDS = ("mark", "line", "pin")
"""What the planner decides about a job. No column of the list holds it, so a merge keeps it."""


def jobs_from_fields(fields: Mapping[str, Iterable[Any]]) -> Iterator[Job]:
    """Builds jobs from the values of each field. Fields that are left out take their defaults."""
    names = tuple(fields)
    rows = zip(*fields.values(), strict=True)
    return (Job(**dict(zip(names, row, strict=False))) for row in rows)


def thousandths(degrees: float) -> int:
    """Temperatures are added and compared as whole numbers, so that ties are exact."""
    return round(degrees * 1000)


_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_RAL_PREFIX = re.compile(r"\bral-?(?=[0-9])")
_FINAL_PERIOD = re.compile(r"(?<=\w)\.$")


@lru_cache(maxsize=8192)
def normalize_text(name: str) -> str:
    """The same text for all spellings of a color, title or name that cannot mean anything else.

    Hyphens count, since a maker's “Red-Blue” and “Red Blue” may be two products.
    """
    text = " ".join(unicodedata.normalize("NFKC", name).casefold().split()).translate(_UMLAUTS)
    return _FINAL_PERIOD.sub("", _RAL_PREFIX.sub("ral ", text))
