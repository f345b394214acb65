"""One row of the planner's list."""

import unicodedata
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from enum import StrEnum
from functools import lru_cache

CellValue = str | bool | int | float | datetime | date | time | timedelta | None


class Mark(StrEnum):
    NONE = ""
    FROZEN = "frozen"
    LEFT_OUT = "left out"
    DONE = "done"


@dataclass(frozen=True, slots=True)
class Fault:
    """Why the cell in `column` (an index into the plan's columns) cannot be used."""

    column: int
    cause: str


@dataclass(frozen=True, slots=True)
class Job:
    """A job as CalSched understands it, beside the cells that it was read from."""

    key: int
    """Unique within a plan. Sorting by it gives the list as it came."""
    name: str
    temperature: float
    """In °C, to a thousandth. Meaningless while its cell has a fault."""
    color: str
    duration_minutes: float | None = None
    due: datetime | date | None = None
    mark: Mark = Mark.NONE
    cells: tuple[CellValue, ...] = ()
    """One value for each of the plan's columns, in the planner's own types and units."""
    formats: tuple[str, ...] = ()
    """The cells' Excel number formats; empty where the columns' formats apply."""
    faults: tuple[Fault, ...] = ()

    @property
    def runs(self) -> bool:
        """Whether the job is part of the schedule."""
        return not self.faults and self.mark in _RUNNING_MARKS


_RUNNING_MARKS = (Mark.NONE, Mark.FROZEN)


def thousandths(degrees: float) -> int:
    """Temperatures are added and compared as whole numbers, so that ties are exact."""
    return round(degrees * 1000)


@lru_cache(maxsize=8192)
def color_key(name: str) -> str:
    """The same text for all spellings of a color that differ only in case and spacing."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())
