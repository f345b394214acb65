"""Writes a file completely or not at all."""

import errno
import os
import secrets
import stat
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from calsched_gui.model.language import tr
from calsched_gui.storage.save_errors import DiskFullError, FileInUseError, ReadOnlyError, SaveError

_PREFIX = "~calsched-"
_ABANDONED_AFTER_SECONDS = 3600
# Virus scanners and search indexers hold a fresh file for a moment.
_RETRY_PAUSES = (0.05, 0.1, 0.3)
_NO_ROOM = (errno.ENOSPC, errno.EFBIG, errno.EDQUOT)
_LOCKS_ARE_ENFORCED = os.name == "nt"


@contextmanager
def replacing(path: Path) -> Iterator[IO[bytes]]:
    """A new file, to write and read back, that takes the place of `path` if the block ends well."""
    with explaining_failure(path):
        target = Path(os.path.realpath(path))
        _refuse_if_unavailable(target)
        draft = target.with_name(f"{_draft_prefix(target)}{secrets.token_hex(4)}.tmp")
        _remove_abandoned_drafts(target)
        try:
            with draft.open("x+b") as file:
                _copy_permissions(target, draft)
                yield file
                file.flush()
                os.fsync(file.fileno())
            _move_into_place(draft, target)
        finally:
            with suppress(OSError):
                draft.unlink()


@contextmanager
def explaining_failure(path: Path) -> Iterator[None]:
    """Turns the system's errors into ones that name a way on."""
    try:
        yield
    except OSError as error:
        if error.errno in _NO_ROOM:
            raise DiskFullError(path) from error
        if isinstance(error, PermissionError) or error.errno == errno.EROFS:
            raise ReadOnlyError(path) from error
        if isinstance(error, FileNotFoundError | NotADirectoryError):
            cause = tr("The folder “{folder}” does not exist or cannot be reached.")
            raise SaveError(path, cause.format(folder=path.parent)) from error
        cause = tr("The system reports: {error}. Save under another name or elsewhere.")
        raise SaveError(path, cause.format(error=error.strerror or error)) from error


def _refuse_if_unavailable(target: Path) -> None:
    if not target.exists():
        return
    if not target.is_file():
        raise SaveError(target, tr("A folder or a device has that name. Choose another name."))
    if not (target.stat().st_mode & 0o222 and os.access(target, os.W_OK)):
        raise ReadOnlyError(target)
    try:
        target.open("r+b").close()
    except PermissionError as error:
        # Windows answers the same to missing rights, which access() does not see.
        raise FileInUseError(target) from error
    # Where the system enforces locks, a lock file beside a free file is left from a crash.
    if not _LOCKS_ARE_ENFORCED:
        for name in (f"~${target.name}", f".~lock.{target.name}#"):
            if os.path.lexists(lock_file := target.with_name(name)):
                raise FileInUseError(target, lock_file)


def _draft_prefix(target: Path) -> str:
    return f"{_PREFIX}{zlib.crc32(os.fsencode(target.name)):08x}-"


def _remove_abandoned_drafts(target: Path) -> None:
    """A save that was killed leaves its draft behind."""
    for draft in target.parent.glob(f"{_PREFIX}{'?' * 8}-{'?' * 8}.tmp"):
        with suppress(OSError):
            is_old = time.time() - draft.stat().st_mtime > _ABANDONED_AFTER_SECONDS
            if is_old or draft.name.startswith(_draft_prefix(target)):
                draft.unlink()


def _copy_permissions(original: Path, draft: Path) -> None:
    # Network shares and memory sticks may refuse this, which is no reason to lose the plan.
    with suppress(OSError):
        status = original.stat()
        draft.chmod(stat.S_IMODE(status.st_mode))
        if hasattr(os, "chown"):
            os.chown(draft, -1, status.st_gid)
            os.chown(draft, status.st_uid, -1)


def _move_into_place(draft: Path, target: Path) -> None:
    for pause in (0, *_RETRY_PAUSES):
        time.sleep(pause)
        with suppress(PermissionError):
            draft.replace(target)
            return
    raise FileInUseError(target)
