"""The file that a plan came from, and whether it is still as it was."""

import hashlib
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path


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
    """The content, if it can take our sheets: Save as needs it when the file is gone."""
    status: tuple[int, ...] = field(default=(), compare=False, repr=False)
    """The file's size and times, which spare reading it while they stay the same."""

    def changed_on_disk(self) -> bool:
        """A file that cannot be read just now, as while Excel saves it, has not changed yet."""
        try:
            return status_of(self.path) != self.status and not self.matches_file()
        except OSError:
            return False

    def matches_file(self) -> bool:
        with self.path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest() == self.stamp

    def with_status(self) -> "Source":
        """For a file that has just been written."""
        with suppress(OSError):
            status = status_of(self.path)
            if self.matches_file():
                return replace(self, status=status)
        return self

    def is_at(self, path: Path) -> bool:
        """Whether `path` is this file, however it is spelled."""
        try:
            return self.path.samefile(path)
        except OSError:
            return self.path == path.absolute()


def stamp_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def status_of(path: Path) -> tuple[int, ...]:
    status = path.stat()
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino
