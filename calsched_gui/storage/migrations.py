"""The format version of saved workbooks and recovery files, and the upgrade from earlier ones.

A value that is only added needs no upgrade, because a missing one takes its default.
"""

from collections.abc import Callable
from typing import Any

FORMAT_VERSION = 2

Record = dict[str, Any]

_FORMER_LABELS = {
    "Heat rate (°C per minute)": "Heating rate (°C per minute)",
    "Cool rate (°C per minute)": "Cooling rate (°C per minute)",
    "Order made by hand": "Sequence made by hand",
}


def upgraded(record: Record, version: int) -> Record:
    """A recovery file, a workbook's memo or a set-up, in the current format."""
    for step in range(version, FORMAT_VERSION):
        record = _UPGRADES[step](record)
    return record


def current_label(label: str) -> str:
    """For a label on the settings sheet of any version."""
    return _FORMER_LABELS.get(label, label)


def _from_1(record: Record) -> Record:
    renamed = {"start": "start_time", "shifts": "working_hours"}
    settings = {renamed.get(name, name): value for name, value in record["settings"].items()}
    return record | {"settings": settings, "in_force": record.get("hand_made", False)}


_UPGRADES: dict[int, Callable[[Record], Record]] = {1: _from_1}
