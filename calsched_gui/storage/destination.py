"""Decides which file a save writes, and which workbook it starts from."""

import os
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from itertools import chain, count
from pathlib import Path
from typing import IO

from calsched_gui.importing import ReadOptions
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress
from calsched_gui.storage.file import File
from calsched_gui.storage.safe_write import as_save_error, replacing
from calsched_gui.storage.save_errors import FileChangedError, SaveError
from calsched_gui.storage.source import Source

_SUFFIXES = (".xlsx", ".xlsm")
_OTHER_SUFFIXES = (".csv", ".tsv", ".txt", ".xls", ".xlsb", ".ods", ".xltx", ".xltm")


@dataclass
class Destination:
    path: Path
    original: File | None
    """The workbook that gets our sheets; None if a new one is needed."""
    must_match: Source | None = None
    """What the file on disk must still be when it is replaced."""
    notes: list[str] = field(default_factory=list)
    web_mark: bytes = b""

    def open_draft(self, progress: Progress) -> AbstractContextManager[IO[bytes]]:
        return replacing(
            self.path, progress, web_mark=self.web_mark, last_check=self._check_unchanged
        )

    def _check_unchanged(self) -> None:
        if self.must_match and self.path.exists() and not self.must_match.matches_file():
            raise FileChangedError(self.path)


def choose_destination(
    source: Source | None, path: Path | None, overwrite_changes: bool, progress: Progress
) -> Destination:
    destination = _choose(source, path, overwrite_changes, progress)
    if source and destination.original:
        # A copy of a mailed workbook has the same macros, so Excel must block them there too.
        destination.web_mark = source.current_web_mark()
    return destination


def _choose(
    source: Source | None, path: Path | None, overwrite_changes: bool, progress: Progress
) -> Destination:
    if source and (path is None or source.is_at(path)):
        with as_save_error(source.path):
            if source.saves_in_place:
                return _in_place(source, overwrite_changes, progress)
            return _beside(source, progress)
    if path is None:
        raise ValueError("a document that has no file yet needs a path")
    with as_save_error(path):
        if path.is_dir():
            raise SaveError(path.resolve(), tr("It is a folder. Give the name of a file."))
    original = _as_read(source, progress) if source else None
    if path.suffix.lower() in _SUFFIXES:
        return Destination(path.absolute(), original)
    # Under any other name Excel would not open it.
    has_suffix = path.suffix.lower() in _OTHER_SUFFIXES
    renamed = _free_path(path.absolute().parent, path.stem if has_suffix else path.name, original)
    note = tr("A plan is saved as an Excel workbook, so its name is “{file}”.")
    return Destination(renamed, original, notes=[note.format(file=renamed.name)])


def _in_place(source: Source, overwrite_changes: bool, progress: Progress) -> Destination:
    if not source.path.exists():
        note = tr("“{file}” was no longer there, so it was created again.")
        notes = [note.format(file=source.path.name)]
        return Destination(source.path, _as_read(source, progress), source, notes)
    if source.matches_file():
        return Destination(source.path, _as_read(source, progress), source)
    if not overwrite_changes:
        raise FileChangedError(source.path)
    # Only our sheets are overwritten. What else was changed stays, and can be merged later.
    current = _usable(source.path, progress)
    if current is None:
        cause = tr("The plan’s sheets can no longer be added to it. Save under another name.")
        raise SaveError(source.path, cause)
    return Destination(source.path, current, current.source(source.sheet))


def _beside(source: Source, progress: Progress) -> Destination:
    original = _as_read(source, progress)
    path = _free_path(source.path.parent, source.path.stem, original)
    if source.path.suffix.lower() in _SUFFIXES and original is None:
        note = tr(
            "No sheet can be added to “{old}”: it may be protected, signed or shared. "
            "The plan is in “{new}” beside it."
        )
    else:
        note = tr("“{old}” is left as it is. The plan is in the workbook “{new}” beside it.")
    return Destination(path, original, notes=[note.format(old=source.path.name, new=path.name)])


def _as_read(source: Source, progress: Progress) -> File | None:
    """The workbook as it was read. After a crash, only the one on disk is left."""
    if source.workbook is not None:
        return File(source.path, source.workbook, ReadOptions(), progress)
    return _usable(source.path, progress) if source.sheet or source.saves_in_place else None


def _usable(path: Path, progress: Progress) -> File | None:
    try:
        file = File.read(path, ReadOptions(), progress)
    except InputError:
        return None
    return file if file.takes_our_sheets else None


def _free_path(folder: Path, stem: str, original: File | None) -> Path:
    has_macros = original and original.workbook and original.workbook.has_macros
    stems = chain([stem], (f"{stem} ({number})" for number in count(2)))
    paths = (folder / f"{name}{'.xlsm' if has_macros else '.xlsx'}" for name in stems)
    return next(path for path in paths if not os.path.lexists(path))
