"""What a saved workbook remembers beyond its visible cells, packed into hidden rows.

It is packed because Excel and LibreOffice round numbers and respell formats when they save, but
leave plain text alone.
"""

import base64
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from itertools import accumulate, groupby, pairwise
from typing import Any

from calsched_gui.importing import Grid, ReadOptions
from calsched_gui.model.errors import InputError
from calsched_gui.model.progress import Progress
from calsched_gui.model.settings import Settings
from calsched_gui.storage import encoding
from calsched_gui.storage.listing import Base, Listing
from calsched_gui.storage.migrations import FORMAT_VERSION, upgraded
from calsched_gui.storage.settings_encoding import decode_settings, encode_settings

_MEMO, _BASE = "calsched-memo:", "calsched-list:"
_CHARACTERS_PER_CELL = 16_000
_BYTES_PER_STEP = 1 << 17
_MOST_BYTES = 1 << 30
_DAMAGE = (*encoding.DECODING_ERRORS, zlib.error, InputError)


@dataclass(frozen=True)
class Memo:
    """The state at the time of saving, to detect what was changed in Excel since."""

    schedule_sheet: str | None = None
    other_sheets: tuple[str, ...] = ()
    titles: dict[str, str] = field(default_factory=dict)
    """Those of our columns on the Schedule sheet, by name."""
    order: tuple[int, ...] = ()
    """The keys, row by row."""
    exact: Listing = Listing()
    """All columns, but only the jobs with errors or with values that a cell cannot hold."""
    settings: Settings = Settings()
    options: ReadOptions = ReadOptions()
    done: frozenset[int] | None = None
    """The keys of the jobs that were done; None if the workbook does not say."""
    lines: dict[int, str] = field(default_factory=dict)
    pins: dict[int, datetime] = field(default_factory=dict)
    """Both by key, for the jobs that have one."""


def pack(memo: Memo, base: Base, progress: Progress) -> list[str]:
    """The texts of the hidden cells."""
    data = {
        "version": FORMAT_VERSION,
        "schedule_sheet": memo.schedule_sheet,
        "other_sheets": memo.other_sheets,
        "titles": memo.titles,
        "order": [after - before for before, after in pairwise((0, *memo.order))],
        "exact": encoding.encode_listing(memo.exact, Progress(progress.should_stop)),
        "settings": encode_settings(memo.settings),
        "options": memo.options.to_dict(),
        "done": None if memo.done is None else sorted(memo.done),
        "lines": [memo.lines.get(key, "") for key in memo.order] if memo.lines else [],
        "pins": list(memo.pins.items()),
    }
    return [
        *_packed(_MEMO, data, progress),
        *_packed(_BASE, encoding.encode_base(base, progress), progress),
    ]


def unpack_memo(grid: Grid, progress: Progress) -> Memo | None:
    """None if its cells were deleted or changed."""
    try:
        data = _unpacked(_MEMO, grid, progress)
        data = upgraded(data, data.get("version", 1))
        order = tuple(accumulate(data["order"]))
        return Memo(
            data["schedule_sheet"],
            tuple(data["other_sheets"]),
            dict(data["titles"]),
            order,
            encoding.decode_listing(data["exact"], Progress(progress.should_stop)),
            decode_settings(data["settings"]),
            ReadOptions.from_dict(data["options"]),
            None if data.get("done") is None else frozenset(data["done"]),
            dict(zip(order, data.get("lines", ()), strict=False)),
            dict(data.get("pins", ())),
        )
    except _DAMAGE:
        return None


def unpack_base(grid: Grid, progress: Progress) -> Base | None:
    try:
        return encoding.decode_base(_unpacked(_BASE, grid, progress), progress)
    except _DAMAGE:
        return None


def is_packed(text: object) -> bool:
    return isinstance(text, str) and text.startswith((_MEMO, _BASE))


def _packed(prefix: str, data: object, progress: Progress) -> Iterator[str]:
    plain, compressor, pieces = encoding.dumps(data).encode(), zlib.compressobj(), []
    for start in range(0, len(plain), _BYTES_PER_STEP):
        progress.check()
        pieces.append(compressor.compress(plain[start : start + _BYTES_PER_STEP]))
    text = base64.b64encode(b"".join([*pieces, compressor.flush()])).decode()
    for start in range(0, len(text), _CHARACTERS_PER_CELL):
        yield prefix + text[start : start + _CHARACTERS_PER_CELL]


def _unpacked(prefix: str, grid: Grid, progress: Progress) -> Any:
    decompressor, plain = zlib.decompressobj(), bytearray()
    for text in _pieces(prefix, grid):
        progress.check()
        plain += decompressor.decompress(base64.b64decode(text.removeprefix(prefix)))
        if len(plain) > _MOST_BYTES:
            raise ValueError("too large")
    if not decompressor.eof:
        raise ValueError("incomplete")
    return encoding.loads(plain.decode())


def _pieces(prefix: str, grid: Grid) -> list[str]:
    """Those in the last run of rows: further up, a color or a title may start the same way."""
    rows = (
        [cell for cell in row if isinstance(cell, str) and cell.startswith(prefix)]
        for row in grid.rows
        if any(row)
    )
    runs = [[row[0] for row in run] for has_piece, run in groupby(rows, bool) if has_piece]
    return runs[-1] if runs else []
