"""A cleaning matrix in a file of its own."""

from pathlib import Path

from calsched_gui.importing import ReadOptions, read_cleaning_matrix
from calsched_gui.model.column import Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.machine import Cleaning
from calsched_gui.model.progress import NO_PROGRESS
from calsched_gui.storage.file import File


def read_matrix_file(path: Path, decimal: str | None = None) -> tuple[Cleaning, ...]:
    """The matrix on the file's first visible sheet."""
    book = File.read(path, ReadOptions(), NO_PROGRESS).book
    sheet = next((sheet for sheet in book.sheets if sheet.visible), book.sheets[0])
    try:
        return read_cleaning_matrix(book.grid(sheet.name), Notation(decimal))
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from error
