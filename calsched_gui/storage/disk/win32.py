"""The two Windows calls that Python lacks. Unlike `open`, they keep Windows' error code."""

import os
import sys
from pathlib import Path

SHARE_READ, SHARE_ALL = 0x1, 0x7

if sys.platform == "win32":
    import ctypes
    import msvcrt
    from ctypes.wintypes import BOOL, DWORD, HANDLE, LPCWSTR, LPVOID

    _GENERIC_READ, _GENERIC_WRITE = 0x8000_0000, 0x4000_0000
    _OPEN_EXISTING = 3
    # A network share may not let us set access rights, which is no reason to lose the plan.
    _IGNORE_MERGE_AND_ACL_ERRORS = 0x6

    _kernel = ctypes.WinDLL("kernel32", use_last_error=True)
    _kernel.CreateFileW.argtypes = (LPCWSTR, DWORD, DWORD, LPVOID, DWORD, DWORD, HANDLE)
    _kernel.CreateFileW.restype = HANDLE
    _kernel.ReplaceFileW.argtypes = (LPCWSTR, LPCWSTR, LPCWSTR, DWORD, LPVOID, LPVOID)
    _kernel.ReplaceFileW.restype = BOOL

    def open_descriptor(name: str, flags: int, share: int) -> int:
        """`os.open` for an existing file, with a say in what others may do to it meanwhile."""
        access = _GENERIC_READ | (_GENERIC_WRITE if flags & os.O_RDWR else 0)
        handle = _kernel.CreateFileW(name, access, share, None, _OPEN_EXISTING, 0, None)
        if handle == HANDLE(-1).value:
            raise _last_error(name)
        return msvcrt.open_osfhandle(handle, os.O_NOINHERIT)

    def replace_file(target: Path, draft: Path, backup: Path) -> None:
        """ReplaceFileW: the draft takes over the target's name, access rights and streams."""
        names = str(target), str(draft), str(backup)
        if not _kernel.ReplaceFileW(*names, _IGNORE_MERGE_AND_ACL_ERRORS, None, None):
            raise _last_error(str(target))

    def _last_error(name: str) -> OSError:
        code = ctypes.get_last_error()
        return OSError(None, ctypes.FormatError(code).strip(" ."), name, code)

else:

    def open_descriptor(name: str, flags: int, share: int) -> int:
        return os.open(name, flags)

    def replace_file(target: Path, draft: Path, backup: Path) -> None:
        raise OSError("ReplaceFileW exists only on Windows")
