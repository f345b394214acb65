"""Reads the planner's own sheet, the first time or again after a new export was pasted over it."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import fields, replace
from functools import partial

from calsched_gui.importing import JobList, ReadOptions, UnclearError, read_jobs
from calsched_gui.importing.questions import Remembered
from calsched_gui.importing.titles import best_columns
from calsched_gui.model.column import Column, Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress
from calsched_gui.model.role import Role
from calsched_gui.storage.document import Incoming
from calsched_gui.storage.file import File
from calsched_gui.storage.listing import Listing


class SheetGoneError(InputError):
    """The planner has deleted their own sheet, and works with the Schedule alone."""


def read_list(
    file: File,
    options: ReadOptions,
    progress: Progress,
    remembered: Remembered | None,
    skipped: tuple[str, ...] = (),
) -> Incoming:
    """The job list, from a sheet that is not one of ours unless `options` names it."""
    skipped += file.ours.all
    found = read_jobs(file.book, options, progress, skip_sheets=skipped, remembered=remembered)
    return _stamped(found, file)


def read_list_again(
    file: File,
    known: Listing,
    earlier: ReadOptions,
    given: ReadOptions,
    progress: Progress,
    remembered: Remembered | None,
) -> Incoming:
    """The list that was `known` when read with the `earlier` options. What is `given` wins."""
    sheet, skipped = (given.sheet, ()) if given.sheet else _locate_sheet(file, earlier.sheet)
    given = replace(given, sheet=sheet)
    exact = ReadOptions.from_dict(
        earlier.to_dict() | given.to_dict() | {"columns": {**earlier.columns, **given.columns}}
    )
    # The next export may have another encoding.
    exact = replace(exact, sheet=sheet, encoding=given.encoding)
    readings = []
    with suppress(InputError):
        as_before = read_list(file, exact, progress, None, skipped)
        if _titles(as_before.columns) == _titles(known.columns):
            if not as_before.problems:
                return as_before
            readings.append(as_before)
    try:
        read = partial(read_list, file, given, progress, skipped=skipped)
        readings.append(read_with_hints(read, earlier, known, remembered))
    except InputError:
        if not readings:
            raise
    return min(readings, key=lambda reading: len(reading.problems))


def read_with_hints(
    read: Callable[[Remembered], Incoming],
    earlier: ReadOptions,
    known: Listing,
    remembered: Remembered | None,
) -> Incoming:
    """Reads with the earlier answers. A unit or date order holds only under the same title."""
    measured = [role for role in Role if not role.kind.is_text]
    with suppress(UnclearError):
        found = read(_as_hints(earlier, known, remembered))
        if all(c.title in _titles(known.columns) for c in found.columns if c.role in measured):
            return found
    return read(_as_hints(replace(earlier, notation=Notation()), known, remembered))


def _as_hints(earlier: ReadOptions, known: Listing, remembered: Remembered | None) -> Remembered:
    """Offers the earlier answers as hints, which the reader drops where they no longer fit."""
    titles = _titles(known.columns)
    declined = best_columns(titles)
    columns = {
        role: answer
        for role, answer in earlier.columns.items()
        # A column letter means nothing once columns may have moved, nor "none" once one is added.
        if answer in titles or (not answer and role in declined) or earlier.header_row == 0
    }
    hints = replace(earlier, columns=columns, encoding=None, header_row=None)
    return lambda layout: (remembered and remembered(layout)) or hints


def _locate_sheet(file: File, name: str | None) -> tuple[str | None, tuple[str, ...]]:
    """The sheet `name` if it is still there; else the sheets that cannot be it under a new name."""
    names = [sheet for sheet in file.book.sheet_names if sheet not in file.ours.all]
    if name is None:
        return None, ()
    if same := [sheet for sheet in names if sheet.casefold() == name.casefold()]:
        return same[0], ()
    earlier_sheets = file.ours.memo.other_sheets if file.ours.memo else ()
    if set(names) <= set(earlier_sheets):
        raise SheetGoneError(tr("Sheet “{sheet}” is no longer there.").format(sheet=name))
    return None, earlier_sheets


def _titles(columns: tuple[Column, ...]) -> list[str]:
    return [column.title for column in columns]


def _stamped(found: JobList, file: File) -> Incoming:
    values = {field.name: getattr(found, field.name) for field in fields(found)}
    return Incoming(**values, stamp=file.stamp_of_sheet(found.sheet))
