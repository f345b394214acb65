"""The interface that all file formats share, and their error messages."""

import struct
import zlib
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from enum import StrEnum
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from calsched_gui.importing.grid import Grid
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.progress import NO_PROGRESS, Progress

HEAD_ROWS = 200
"""How many filled rows are searched for the header."""

OWN_CALC_ID = "1"
"""Marks a workbook that CalSched has asked Excel to recalculate: its stored results are real."""

_DAMAGE = (
    *(BadZipFile, zlib.error, EOFError, NotImplementedError, ParseError, ExpatError),
    *(struct.error, ValueError, LookupError, OverflowError, RecursionError),
)


class Kind(StrEnum):
    XLSX = "xlsx"
    """Also .xlsm and strict workbooks."""
    XLS = "xls"
    XLSB = "xlsb"
    ODS = "ods"
    TEXT = "text"
    """Separated values, HTML tables, web archives and Excel 2003 XML."""


@dataclass(frozen=True)
class Sheet:
    name: str
    visible: bool = True


class Book(ABC):
    """A file's worksheets, each read when it is first asked for."""

    def __init__(self, name: str, kind: Kind, sheets: Sequence[Sheet]) -> None:
        self.name = name
        self.kind = kind
        self.sheets = tuple(sheets)
        self._grids: dict[str, Grid] = {}

    @property
    def sheet_names(self) -> tuple[str, ...]:
        return tuple(sheet.name for sheet in self.sheets)

    def find_sheet(self, name: str) -> str:
        """The sheet's own spelling of `name`; as in Excel, case does not count."""
        if name in self.sheet_names:
            return name
        for own in self.sheet_names:
            if own.strip().casefold() == name.strip().casefold() or not own:
                return own
        message = tr("“{file}” has no sheet “{sheet}”. Its sheets are: {sheets}.")
        names = ", ".join(self.sheet_names)
        raise InputError(message.format(file=self.name, sheet=name, sheets=names))

    def grid(self, sheet: str, progress: Progress = NO_PROGRESS) -> Grid:
        sheet = self.find_sheet(sheet)
        if sheet not in self._grids:
            with reporting_damage(self.name):
                self._grids[sheet] = self._read(sheet, progress)
        return self._grids[sheet]

    def head(self, sheet: str, progress: Progress = NO_PROGRESS) -> Grid:
        """At least the first `HEAD_ROWS` filled rows: enough to see what a sheet holds."""
        return self.grid(sheet, progress)

    def decoded_as(self, encoding: str | None) -> "Book":
        """This file in another encoding, if its format does not fix the encoding."""
        return self

    @abstractmethod
    def _read(self, sheet: str, progress: Progress) -> Grid: ...


class LoadedBook(Book):
    """A file whose sheets can only be read all at once."""

    def __init__(self, name: str, kind: Kind, sheets: Sequence[tuple[Sheet, Grid | None]]) -> None:
        """A sheet that could not be parsed has no grid."""
        super().__init__(name, kind, [sheet for sheet, _ in sheets])
        self._loaded = {sheet.name: grid for sheet, grid in sheets}

    def _read(self, sheet: str, progress: Progress) -> Grid:
        if (grid := self._loaded[sheet]) is None:
            raise damaged(self.name)
        return grid


@contextmanager
def reporting_damage(name: str) -> Iterator[None]:
    """Turns the errors that parsers raise on a broken file into one message."""
    try:
        yield
    except _DAMAGE as error:
        raise damaged(name) from error


class DamagedError(InputError):
    """A file, or one sheet of it, cannot be parsed. Its other sheets may still be readable."""


def damaged(name: str) -> DamagedError:
    message = tr("“{file}” is damaged or incomplete. If Excel can open it, save it again there.")
    return DamagedError(message.format(file=name))


def encrypted(name: str) -> InputError:
    message = tr("“{file}” is encrypted. Open it in Excel and save a copy without the password.")
    return InputError(message.format(file=name))


def foreign(name: str) -> InputError:
    message = tr("“{file}” is neither a workbook nor a text file with a table.")
    return InputError(message.format(file=name))


def empty(name: str) -> InputError:
    return InputError(tr("“{file}” is empty.").format(file=name))
