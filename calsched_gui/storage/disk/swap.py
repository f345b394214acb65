"""Puts a finished draft in a file's place, and keeps the file's access rights."""

import os
import stat
from contextlib import suppress
from pathlib import Path

from calsched_gui.storage.disk import win32
from calsched_gui.storage.disk.access import is_in_use

BACKUP_SUFFIX = ".bak"

_HAS_REPLACE_FILE = os.name == "nt"


def copy_permissions(original: Path, draft: Path) -> None:
    # Network shares and memory sticks may refuse this, which is no reason to lose the plan.
    with suppress(OSError):
        status = original.stat()
        draft.chmod(stat.S_IMODE(status.st_mode))
        if hasattr(os, "chown"):
            os.chown(draft, -1, status.st_gid)
            os.chown(draft, status.st_uid, -1)
    if hasattr(os, "listxattr"):  # Linux keeps access control lists in extended attributes.
        with suppress(OSError):
            for name in os.listxattr(original):
                with suppress(OSError):
                    os.setxattr(draft, name, os.getxattr(original, name))


def swap_in(draft: Path, target: Path) -> None:
    """One attempt. After an `OSError`, it can be repeated."""
    if not _HAS_REPLACE_FILE:
        draft.replace(target)
        return
    # Without a backup name, ReplaceFileW can fail after it has deleted the target.
    backup = draft.with_suffix(BACKUP_SUFFIX)
    try:
        win32.replace_file(target, draft, backup)
    except OSError as error:
        if is_in_use(error):
            raise
        # The target is new, or the drive does not support the call, or the call stopped halfway.
        _rename_or_restore(draft, target, backup)
    with suppress(OSError):
        backup.unlink()


def _rename_or_restore(draft: Path, target: Path, backup: Path) -> None:
    try:
        draft.replace(target)
    except OSError:
        if not target.exists():
            with suppress(OSError):
                backup.rename(target)
        raise
