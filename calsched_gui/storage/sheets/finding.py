"""Recognizes our sheets by their content, whatever they are called."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count, islice

from calsched_gui.importing import Book, Grid
from calsched_gui.model.column import TemperatureUnit
from calsched_gui.model.progress import Progress
from calsched_gui.storage.sheets import labels
from calsched_gui.storage.sheets.memo import Memo, unpack_memo
from calsched_gui.storage.sheets.schedule_table import KEY, SHEET_COLUMNS, SUFFIX
from calsched_gui.storage.sheets.settings_reader import check_version

SCHEDULE, SETTINGS = "Schedule", "CalSched"

_OUR_SCHEDULE_NAME = re.compile(rf"{SCHEDULE}(?: \(CalSched(?: \d+)?\))?", re.IGNORECASE)
_TOP_ROWS = 30
_OUR_TITLES = {each.usual_title(TemperatureUnit.CELSIUS) for each in SHEET_COLUMNS}
_HEADINGS = (labels.SheetSection.TOTALS.value, labels.SheetSection.SETTINGS.value)


@dataclass(frozen=True)
class OurSheets:
    schedule: str | None = None
    settings: str | None = None
    memo: Memo | None = None
    copies: tuple[str, ...] = ()
    """Schedules that the planner has copied. They are theirs, but not their job list."""
    all: tuple[str, ...] = ()
    """Every sheet that looks like one of ours."""


def find_our_sheets(book: Book, progress: Progress) -> OurSheets:
    """Raises `InputError` if they are of a newer format."""
    heads = {name: book.head(name, progress) for name in book.sheet_names}
    all_settings = [name for name, head in heads.items() if _holds_settings(head)]
    settings = SETTINGS if SETTINGS in all_settings else next(iter(all_settings), None)
    memo = None
    if settings is not None:
        check_version(heads[settings], book.name)
        memo = unpack_memo(book.grid(settings, progress), progress)
    schedules = [
        name
        for name, head in heads.items()
        if name not in all_settings and header_row(head, memo) is not None
        if not (memo and name == memo.options.sheet)
    ]
    schedule = _live_schedule(schedules, memo)
    copies = tuple(name for name in schedules if name != schedule)
    return OurSheets(schedule, settings, memo, copies, (*schedules, *all_settings))


def header_row(grid: Grid, memo: Memo | None) -> int | None:
    """Where a Schedule has its header, counted from 0; None for any other sheet."""
    titles = set(memo.titles.values()) if memo and memo.schedule_sheet == grid.name else set()
    for row, cells in enumerate(islice(grid.rows, _TOP_ROWS)):
        texts = [cell for cell in cells if isinstance(cell, str)]
        usual = {text.replace(SUFFIX, "") for text in texts} & _OUR_TITLES
        if (KEY.title in usual and len(usual) > 1) or len(titles.intersection(texts)) >= 4:
            return row
    return None


def free_sheet_name(wanted: str, taken: Sequence[str]) -> str:
    mark = "" if wanted == SETTINGS else "CalSched "
    first = [wanted] if wanted == SETTINGS else [wanted, wanted + SUFFIX]
    numbered = (f"{wanted} ({mark}{number})" for number in count(2))
    used = {name.casefold() for name in taken}
    return next(
        name for names in (first, numbered) for name in names if name.casefold() not in used
    )


def _holds_settings(grid: Grid) -> bool:
    """A label alone may be the planner's text, so it takes a section's heading too."""
    rows = [tuple(cell for cell in row if cell is not None) for row in grid.rows[:_TOP_ROWS]]
    is_labeled = any(cells == (labels.TITLE,) or cells[:-1] == (labels.VERSION,) for cells in rows)
    return is_labeled and any(cells[:2] in _HEADINGS for cells in rows)


def _live_schedule(names: list[str], memo: Memo | None) -> str | None:
    """The one that the last save wrote."""
    if memo is None:
        return next(filter(_OUR_SCHEDULE_NAME.fullmatch, reversed(names)), None)
    if memo.schedule_sheet in names:
        return memo.schedule_sheet
    return next((name for name in names if name not in memo.other_sheets), None)
