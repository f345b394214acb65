"""A file that has been read whole and closed again, so that Excel can still save it."""

import os
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Self

from calsched_gui.importing import Kind, ReadOptions, check_bytes, open_book
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress
from calsched_gui.storage.disk.access import Status, is_in_use, read_shared, status_of
from calsched_gui.storage.disk.web_mark import read_web_mark
from calsched_gui.storage.package.markup import PackageError
from calsched_gui.storage.package.workbook import Workbook
from calsched_gui.storage.sheets.finding import OurSheets, find_our_sheets
from calsched_gui.storage.sheets.schedule_table import KEY
from calsched_gui.storage.source import Source, stamp_of


class File:
    def __init__(
        self, path: Path, content: bytes, options: ReadOptions, progress: Progress
    ) -> None:
        self.path, self.content = path.absolute(), content
        self._progress = Progress(progress.should_stop)
        self._status: Status = ()
        self._web_mark = b""
        self.book = open_book(content, path.name, options, self._progress)

    @classmethod
    def read(cls, path: Path, options: ReadOptions, progress: Progress) -> Self:
        try:
            # Taken first, so that a change during the reading cannot go unnoticed.
            status = status_of(path)
            check_bytes(path.stat().st_size)
            content = read_shared(path)
        except (OSError, ValueError) as error:
            raise InputError(_why_unreadable(path, error)) from error
        file = cls(path, content, options, progress)
        file._status, file._web_mark = status, read_web_mark(path)
        return file

    @cached_property
    def ours(self) -> OurSheets:
        if self.book.kind is Kind.TEXT and KEY.title.encode() not in self.content[:100_000]:
            return OurSheets()
        return find_our_sheets(self.book, self._progress)

    @cached_property
    def workbook(self) -> Workbook | None:
        """None unless it is an .xlsx or .xlsm by its content."""
        try:
            return Workbook(self.content) if self.book.kind is Kind.XLSX else None
        except PackageError:
            return None

    @property
    def takes_our_sheets(self) -> bool:
        return self.workbook is not None and not self.workbook.is_locked

    def stamp_of_sheet(self, name: str | None) -> str:
        sheet = self.workbook and self.workbook.sheet(name)
        return self.workbook.stamp_of(sheet) if self.workbook and sheet else ""

    def source(self, sheet: str | None) -> Source:
        source = Source(
            self.path,
            stamp_of(self.content),
            sheet or None,
            status=self._status,
            web_mark=self._web_mark,
        )
        if not (self.workbook and self.takes_our_sheets):
            return source
        suffixes = (".xlsm",) if self.workbook.has_macros else (".xlsx", ".xlsm")
        fits_name = self.path.suffix.lower() in suffixes
        return replace(source, saves_in_place=fits_name, workbook=self.content)


def _why_unreadable(path: Path, error: Exception) -> str:
    if isinstance(error, FileNotFoundError | NotADirectoryError | ValueError):
        message = tr("The file “{file}” does not exist.")
    elif os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises without access rights.
        message = tr("“{file}” is a folder, not a file.")
    elif isinstance(error, OSError) and is_in_use(error):
        message = tr("“{file}” is locked by another program. Close it there and try again.")
    elif isinstance(error, PermissionError):
        message = tr("You do not have permission to read “{file}”.")
    else:
        message = tr("“{file}” cannot be read. The system reports: {error}.")
    return message.format(file=path, error=getattr(error, "strerror", error))
