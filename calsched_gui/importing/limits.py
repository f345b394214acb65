"""Limits on what is read. Each is far above real use."""

from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr

MOST_ROWS = 500_000
MOST_CELLS = 20_000_000
MOST_BYTES = 1 << 30
"""Of a file, and of a workbook once unpacked."""

MOST_DEPTH = 1000
"""Levels of nested XML elements. A workbook has about ten."""

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384
"""Where Excel's sheets end."""

_ROOM_FOR_TITLES = 100


def check_bytes(count: int) -> None:
    if count > MOST_BYTES:
        raise InputError(tr("The file holds more than 1 GB of data, which is the limit."))


def check_depth(levels: int) -> None:
    if levels > MOST_DEPTH:
        raise InputError(
            tr("The file has XML nested more than 1,000 levels deep, which is the limit.")
        )


def check_width(columns: int) -> None:
    if columns > LAST_COLUMN:
        raise InputError(tr("The list has more than 16,384 columns, which is Excel's limit."))


def check_size(rows: int, cells: int = 0) -> None:
    if rows > MOST_ROWS + _ROOM_FOR_TITLES:
        raise InputError(tr("The list has more than 500,000 rows, which is the limit."))
    if cells > MOST_CELLS:
        raise InputError(tr("The list spans more than 20 million cells, which is the limit."))
