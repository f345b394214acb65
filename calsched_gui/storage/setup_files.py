"""Parts of the plant's set-up that come in a file of their own."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from calsched_gui.importing import Grid, ReadOptions, read_cleaning_matrix
from calsched_gui.importing.lines_table import read_lines
from calsched_gui.model.column import Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.line import LineSettings
from calsched_gui.model.machine import Cleaning
from calsched_gui.model.progress import NO_PROGRESS, Progress
from calsched_gui.model.settings import Settings
from calsched_gui.storage.file import File
from calsched_gui.storage.saved_plan import saved_settings

Content = TypeVar("Content")


def read_matrix_file(path: Path, decimal: str | None = None) -> tuple[Cleaning, ...]:
    return _read_first_sheet(path, read_cleaning_matrix, decimal)


def read_lines_file(path: Path, decimal: str | None = None) -> tuple[LineSettings, ...]:
    return _read_first_sheet(path, read_lines, decimal)


def read_setup(path: Path, progress: Progress = NO_PROGRESS) -> Settings:
    """The plant's set-up from a saved plan."""
    file = File.read(path, ReadOptions(), progress)
    if file.ours.settings is None:
        text = tr("“{file}” holds no plan that CalSched saved, and so no set-up.")
        raise InputError(text.format(file=path.name))
    saved = saved_settings(file)
    if saved.problems:
        raise InputError("\n".join(f"{path.name}: {problem}" for problem in saved.problems))
    return saved.settings.setup


def _read_first_sheet(
    path: Path, read: Callable[[Grid, Notation], Content], decimal: str | None
) -> Content:
    book = File.read(path, ReadOptions(), NO_PROGRESS).book
    sheet = next((sheet for sheet in book.sheets if sheet.visible), book.sheets[0])
    try:
        return read(book.grid(sheet.name), Notation(decimal))
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from error
