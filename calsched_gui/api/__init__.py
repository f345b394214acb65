"""The three commands as functions. Each returns what `--json` prints.

Their keyword arguments are the commands' flags, with underscores. Bad input raises
`CalSchedError`.
"""

from collections.abc import Callable
from os import PathLike
from pathlib import Path
from typing import Any

from calsched_gui.api import commands, json_result
from calsched_gui.api.options import Options

FileName = str | PathLike[str]


def _ignore(note: str) -> None:
    pass


def solve(
    file: FileName,
    *,
    output: FileName | None = None,
    on_note: Callable[[str], object] = _ignore,
    **options: Any,
) -> dict[str, Any]:
    """The best sequence of the jobs in `file`; with `output`, saved there too."""
    saved_to = None if output is None else Path(output)
    return json_result.of_outcome(commands.solve(Path(file), Options(**options), on_note, saved_to))


def front(
    file: FileName, *, on_note: Callable[[str], object] = _ignore, **options: Any
) -> list[dict[str, Any]]:
    """The best figures for each limit of color changes that improves on the one before."""
    return json_result.of_front(commands.front(Path(file), Options(**options), on_note))


def evaluate(
    file: FileName, *, on_note: Callable[[str], object] = _ignore, **options: Any
) -> dict[str, Any]:
    """The figures of the sequence as it stands in `file`."""
    return json_result.of_outcome(commands.evaluate(Path(file), Options(**options), on_note))
