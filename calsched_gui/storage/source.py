"""The file that a plan came from, and whether it is still as it was."""

import hashlib
import os
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from calsched_gui.storage.disk.access import Status, is_same_file, open_shared, status_of
from calsched_gui.storage.disk.web_mark import read_web_mark


@dataclass(frozen=True)
class Source:
    path: Path
    stamp: str
    """A digest of the content as it was read or saved."""
    sheet: str | None = None
    """The planner's own sheet."""
    saves_in_place: bool = False
    """Whether Save goes into this very file, and not into a new workbook beside it."""
    workbook: bytes | None = field(default=None, compare=False, repr=False)
    """The content, if our sheets can be added to it: Save as needs it when the file is gone."""
    status: Status = field(default=(), compare=False, repr=False)
    """The file's size and times when it was read or saved."""
    web_mark: bytes = field(default=b"", compare=False, repr=False)
    """Its Mark of the Web at that time."""

    def changed_on_disk(self) -> bool:
        """Raises `OSError` if the file cannot be read. Excel removes it briefly while saving."""
        try:
            return status_of(self.path) != self.status and not self.matches_file()
        except FileNotFoundError:
            return False

    def matches_file(self) -> bool:
        with open_shared(self.path) as file:
            return hashlib.file_digest(file, "sha256").hexdigest() == self.stamp

    def with_status(self) -> "Source":
        """For a file that has just been written."""
        with suppress(OSError):
            status = status_of(self.path)
            if self.matches_file():
                return replace(self, status=status, web_mark=read_web_mark(self.path))
        return self

    def current_web_mark(self) -> bytes:
        """The planner may have unblocked the file since, or deleted it."""
        return read_web_mark(self.path) if os.access(self.path, os.F_OK) else self.web_mark

    def is_at(self, path: Path) -> bool:
        return is_same_file(self.path, path)


def stamp_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
