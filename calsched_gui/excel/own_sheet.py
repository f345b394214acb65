"""Reads the planner's own sheet, the first time or again after a new export was pasted over it."""

from contextlib import suppress
from dataclasses import fields, replace

from calsched_gui.excel.document import Incoming
from calsched_gui.excel.file import File
from calsched_gui.excel.listing import Listing
from calsched_gui.excel.reading import JobList, ReadOptions, read_jobs
from calsched_gui.excel.reading.questions import Remembered
from calsched_gui.excel.reading.titles import best_columns
from calsched_gui.model.column import Column
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.watch import Watch


def read_list(
    file: File, options: ReadOptions, watch: Watch, remembered: Remembered | None
) -> Incoming:
    """The job list, from a sheet that is not one of ours unless `options` names it."""
    found = read_jobs(file.book, options, watch, skip_sheets=file.ours.all, remembered=remembered)
    return _stamped(found, file)


def read_list_again(
    file: File,
    known: Listing,
    earlier: ReadOptions,
    given: ReadOptions,
    watch: Watch,
    remembered: Remembered | None,
) -> Incoming:
    """The list that was `known` when read with the `earlier` options. What is `given` wins."""
    given = replace(given, sheet=given.sheet or _own_sheet(file, earlier))
    exact = ReadOptions.from_dict(
        earlier.to_dict() | given.to_dict() | {"columns": {**earlier.columns, **given.columns}}
    )
    # Of the earlier encoding nothing follows for the next export.
    exact = replace(exact, encoding=given.encoding)
    readings = []
    with suppress(InputError):
        as_before = read_list(file, exact, watch, None)
        if _titles(as_before.columns) == _titles(known.columns):
            if not as_before.problems:
                return as_before
            readings.append(as_before)
    try:
        readings.append(read_list(file, given, watch, recalling(earlier, known, remembered)))
    except InputError:
        if not readings:
            raise
    return min(readings, key=lambda reading: len(reading.problems))


def recalling(earlier: ReadOptions, known: Listing, remembered: Remembered | None) -> Remembered:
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


def _own_sheet(file: File, earlier: ReadOptions) -> str | None:
    """Its name now. One that was there beside it all along cannot be it under a new name."""
    names = [name for name in file.book.sheet_names if name not in file.ours.all]
    if earlier.sheet is None:
        return None
    if same := [name for name in names if name.casefold() == earlier.sheet.casefold()]:
        return same[0]
    others = file.ours.memo.other_sheets if file.ours.memo else ()
    if not (new := [name for name in names if name not in others]):
        raise InputError(tr("Sheet “{sheet}” is no longer there.").format(sheet=earlier.sheet))
    return new[0] if len(new) == 1 else None


def _titles(columns: tuple[Column, ...]) -> list[str]:
    return [column.title for column in columns]


def _stamped(found: JobList, file: File) -> Incoming:
    values = {field.name: getattr(found, field.name) for field in fields(found)}
    return Incoming(**values, stamp=file.stamp_of_sheet(found.sheet))
