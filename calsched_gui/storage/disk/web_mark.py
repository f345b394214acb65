"""The Mark of the Web, which makes Excel block the macros of a mailed or downloaded file.

Windows keeps it in a named stream of the file. Drives without such streams have no marks.
"""

import os
from contextlib import suppress
from pathlib import Path

from calsched_gui.storage.disk.access import read_shared

_HAS_STREAMS = os.name == "nt"


def read_web_mark(path: Path) -> bytes:
    """Empty if the file has none."""
    with suppress(OSError):
        return read_shared(_stream_of(path)) if _HAS_STREAMS else b""
    return b""


def write_web_mark(path: Path, mark: bytes) -> None:
    if mark:
        with suppress(OSError):
            _stream_of(path).write_bytes(mark)


def _stream_of(path: Path) -> Path:
    return Path(f"{path.absolute()}:Zone.Identifier")
