"""Microsoft's compound files, which hold .xls workbooks and encrypted ones of any kind.

calamine reads them too, but does not expose the stream that `xls` has to scan. olefile would,
but these few lines do not justify another dependency in the installer.
"""

import struct
from collections.abc import Sequence

SIGNATURE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"

_NO_SECTOR = 0xFFFFFFFA
"""From here on, numbers are markers such as the end of a chain."""
_SMALL_SECTOR = 64
_SMALL_STREAM = 4096
_ENTRY = struct.Struct("<64sHB49xII4x")
_STREAM, _ROOT = 2, 5


class CompoundFile:
    """Raises ValueError, LookupError or struct.error where the file is damaged."""

    def __init__(self, content: bytes) -> None:
        (shift,) = struct.unpack_from("<H", content, 30)
        if shift not in (9, 12):
            raise ValueError(shift)
        self._size = 1 << shift
        self._body = memoryview(content)[self._size :]
        header = struct.unpack_from("<9I", content, 40)
        directories, tables, directory, _, _, self._small_table, smalls, more, mores = header
        if max(directories, tables, smalls, mores) * self._size > len(content):
            raise ValueError(header)
        self._next = self._allocation_table(_numbers(content[76:512]), more, mores, tables)
        self._streams: dict[str, tuple[int, int]] = {}
        for name, length, kind, start, size in _ENTRY.iter_unpack(self._large(directory)):
            if kind in (_STREAM, _ROOT):
                if size > len(content):
                    raise ValueError(size)
                key = "" if kind == _ROOT else name[: length - 2].decode("utf-16-le", "replace")
                self._streams.setdefault(key.lower(), (start, size))

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._streams

    def read(self, name: str) -> bytes:
        start, size = self._streams[name.lower()]
        if size >= _SMALL_STREAM:
            return self._large(start)[:size]
        pool = memoryview(self._large(self._streams[""][0]))
        return _chain(pool, _SMALL_SECTOR, _numbers(self._large(self._small_table)), start)[:size]

    def _large(self, start: int) -> bytes:
        return _chain(self._body, self._size, self._next, start)

    def _allocation_table(self, sectors: list[int], more: int, mores: int, count: int) -> list[int]:
        """For each sector, the one that follows it."""
        for _ in range(mores):
            *listed, more = _numbers(self._sector(more))
            sectors += listed
        if more < _NO_SECTOR:
            raise ValueError(more)
        return _numbers(b"".join(self._sector(at) for at in sectors[:count] if at < _NO_SECTOR))

    def _sector(self, at: int) -> bytes:
        return bytes(self._body[at * self._size : (at + 1) * self._size])


def _chain(pool: memoryview, size: int, following: Sequence[int], at: int) -> bytes:
    pieces: list[memoryview] = []
    while at < _NO_SECTOR:
        if max(at, len(pieces)) * size >= len(pool):
            raise ValueError(at)
        pieces.append(pool[at * size : (at + 1) * size])
        at = following[at]
    return b"".join(pieces)


def _numbers(data: bytes) -> list[int]:
    return list(struct.unpack_from(f"<{len(data) // 4}I", data))
