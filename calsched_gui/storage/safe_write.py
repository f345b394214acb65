"""Writes a file completely or not at all."""

import errno
import os
import secrets
import time
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from calsched_gui.model.language import tr
from calsched_gui.model.progress import NO_PROGRESS, Progress
from calsched_gui.storage.disk.access import check_writable, is_in_use, real_path
from calsched_gui.storage.disk.swap import BACKUP_SUFFIX, copy_permissions, swap_in
from calsched_gui.storage.disk.web_mark import read_web_mark, write_web_mark
from calsched_gui.storage.save_errors import DiskFullError, FileInUseError, ReadOnlyError, SaveError

_PREFIX = "~calsched-"
_ABANDONED_AFTER_SECONDS = 3600
# Virus scanners, search indexers and sync clients hold a new file for seconds.
_WAIT_FOR_DRAFT_SECONDS = 20.0
# Whoever holds the old file is more likely Excel, and the planner should hear that soon.
_WAIT_FOR_TARGET_SECONDS = 3.0
_PAUSE_SECONDS = 0.1
_DISK_FULL = (errno.ENOSPC, errno.EFBIG, errno.EDQUOT)
_LOCKS_ARE_ENFORCED = os.name == "nt"


@contextmanager
def replacing(
    path: Path,
    progress: Progress = NO_PROGRESS,
    *,
    web_mark: bytes = b"",
    last_check: Callable[[], None] = lambda: None,
) -> Iterator[IO[bytes]]:
    """A new file, to write and read back, that replaces `path` if the block raises nothing.

    It gets `web_mark`, or else the old file's. `last_check` runs before each attempt to replace.
    """
    with as_save_error(path):
        target = real_path(path)
        _check_available(target, progress)
        draft = target.with_name(f"{_draft_prefix(target)}{secrets.token_hex(4)}.tmp")
        _remove_leftovers(target)

        def finish() -> None:
            last_check()
            progress.check()
            swap_in(draft, target)

        try:
            with draft.open("x+b") as file:
                copy_permissions(target, draft)
                yield file
                file.flush()
                os.fsync(file.fileno())
            write_web_mark(draft, web_mark or read_web_mark(target))
            if not _retry(finish, _blocks_renaming, _WAIT_FOR_DRAFT_SECONDS, progress):
                raise FileInUseError(target)
        finally:
            with suppress(OSError):
                draft.unlink()


@contextmanager
def as_save_error(path: Path) -> Iterator[None]:
    """Turns the system's errors into messages that say what to do."""
    try:
        yield
    except OSError as error:
        if error.errno in _DISK_FULL:
            raise DiskFullError(path) from error
        if is_in_use(error):
            raise FileInUseError(path) from error
        if isinstance(error, PermissionError) or error.errno == errno.EROFS:
            raise ReadOnlyError(path) from error
        if isinstance(error, FileNotFoundError | NotADirectoryError):
            cause = tr("The folder “{folder}” does not exist or cannot be reached.")
            raise SaveError(path, cause.format(folder=path.parent)) from error
        cause = tr("The system reports: {error}. Save under another name or elsewhere.")
        raise SaveError(path, cause.format(error=error.strerror or error)) from error


def _check_available(target: Path, progress: Progress) -> None:
    if not target.exists():
        return
    if not target.is_file():
        raise SaveError(target, tr("A folder or a device has that name. Choose another name."))
    if not (target.stat().st_mode & 0o222 and os.access(target, os.W_OK)):
        raise ReadOnlyError(target)
    names = (f"~${target.name}", f".~lock.{target.name}#")
    lock_file = next(filter(os.path.lexists, map(target.with_name, names)), None)
    # Where the system enforces locks, a lock file beside a free file is left from a crash.
    if lock_file and not _LOCKS_ARE_ENFORCED:
        raise FileInUseError(target, lock_file)
    seconds = 0 if lock_file else _WAIT_FOR_TARGET_SECONDS
    if not _retry(lambda: check_writable(target), is_in_use, seconds, progress):
        raise FileInUseError(target)


def _retry(
    action: Callable[[], None],
    is_temporary: Callable[[OSError], bool],
    seconds: float,
    progress: Progress,
) -> bool:
    """Whether `action` succeeded in time."""
    deadline = time.monotonic() + seconds
    while True:
        try:
            action()
        except OSError as error:
            if not is_temporary(error):
                raise
        else:
            return True
        if time.monotonic() >= deadline:
            return False
        progress.check()
        time.sleep(_PAUSE_SECONDS)


def _blocks_renaming(error: OSError) -> bool:
    """Windows reports a rename onto an open file as "access denied"."""
    return is_in_use(error) or error.errno == errno.EACCES


def _draft_prefix(target: Path) -> str:
    return f"{_PREFIX}{zlib.crc32(os.fsencode(target.name)):08x}-"


def _remove_leftovers(target: Path) -> None:
    """A save that was killed leaves its draft behind, and on Windows perhaps a backup."""
    for file in target.parent.glob(f"{_PREFIX}{'?' * 8}-{'?' * 8}.*"):
        with suppress(OSError):
            is_for_target = file.name.startswith(_draft_prefix(target))
            if file.suffix == ".tmp":
                if is_for_target or time.time() - file.stat().st_mtime > _ABANDONED_AFTER_SECONDS:
                    file.unlink()
            # Without its file, a backup may be the only copy.
            elif file.suffix == BACKUP_SUFFIX and is_for_target and target.exists():
                file.unlink()
