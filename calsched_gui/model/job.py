"""One row of the planner's list."""

import re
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
class CellError:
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
    cell_errors: tuple[CellError, ...] = ()

    @property
    def runs(self) -> bool:
        """Whether the job is part of the schedule."""
        return not self.cell_errors and self.mark in _RUNNING_MARKS


_RUNNING_MARKS = (Mark.NONE, Mark.FROZEN)


def thousandths(degrees: float) -> int:
    """Temperatures are added and compared as whole numbers, so that ties are exact."""
    return round(degrees * 1000)


_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_RAL_PREFIX = re.compile(r"\bral-?(?=[0-9])")
_FINAL_PERIOD = re.compile(r"(?<=\w)\.$")


@lru_cache(maxsize=8192)
def normalize_text(name: str) -> str:
    """The same text for all spellings of a color that cannot mean anything else.

    Hyphens count, since a maker's “Red-Blue” and “Red Blue” may be two products.
    """
    text = " ".join(unicodedata.normalize("NFKC", name).casefold().split()).translate(_UMLAUTS)
    return _FINAL_PERIOD.sub("", _RAL_PREFIX.sub("ral ", text))
