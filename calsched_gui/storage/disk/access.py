"""Reads and identifies the planner's files, which other programs may have open."""

import errno
import os
from functools import partial
from io import BufferedReader
from pathlib import Path

from calsched_gui.storage.disk import win32

Status = tuple[int, ...]

_SHARING_OR_LOCK_VIOLATION = (32, 33)


def open_shared(path: Path) -> BufferedReader:
    """All reading of the planner's files goes through here.

    Excel holds a OneDrive workbook with the right to delete it, and Windows then admits only
    readers that allow deleting too. Python's own `open` does not.
    """
    return open(path, "rb", opener=partial(win32.open_descriptor, share=win32.SHARE_ALL))


def read_shared(path: Path) -> bytes:
    with open_shared(path) as file:
        return file.read()


def check_writable(path: Path) -> None:
    """Raises if we may not write to the file or, on Windows, if another program is editing it."""
    open(path, "r+b", opener=partial(win32.open_descriptor, share=win32.SHARE_READ)).close()


def is_in_use(error: OSError) -> bool:
    """Whether the cause is another program that has the file open, and not missing rights."""
    if code := getattr(error, "winerror", None):
        return code in _SHARING_OR_LOCK_VIOLATION
    if error.errno == errno.EACCES:
        return error.filename is None or os.access(error.filename, os.R_OK | os.W_OK)
    return error.errno == errno.EBUSY


def status_of(path: Path) -> Status:
    """While this stays the same, the file need not be read again."""
    status = path.stat()
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino


def real_path(path: Path) -> Path:
    """With links and mapped drives resolved, where the drive supports that."""
    try:
        return Path(os.path.realpath(path))
    except OSError:
        return path.absolute()


def is_same_file(one: Path, other: Path) -> bool:
    """Whether both paths lead to one file, however they are spelled.

    `samefile` compares only file numbers. WebDAV and sshfs drives give every file the number 0,
    and some virtual drives repeat theirs.
    """
    try:
        if real_path(one) == real_path(other):
            return True
        first, second = one.stat(), other.stat()
    except (OSError, ValueError):
        return False
    looks_alike = (first.st_size, first.st_mtime_ns) == (second.st_size, second.st_mtime_ns)
    return first.st_ino != 0 and looks_alike and os.path.samestat(first, second)
