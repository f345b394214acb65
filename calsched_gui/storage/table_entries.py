"""Identifies the entries of the settings that are tables, to compare two versions of one."""

from collections.abc import Callable, Hashable, Iterable
from typing import Any

from calsched_gui.model.declaration import Setting, SettingKind
from calsched_gui.model.job import normalize_text

Entries = dict[Hashable, list[Any]]

_KEYS: dict[SettingKind, Callable[[Any], Hashable]] = {
    SettingKind.SHIFTS: lambda shift: shift.weekday,
    SettingKind.GROUPS: lambda group: normalize_text(group.name),
    SettingKind.MATRIX: lambda c: (normalize_text(c.from_color), normalize_text(c.to_color)),
    SettingKind.COLUMN_CHANGEOVERS: lambda rule: normalize_text(rule.column),
    SettingKind.LINES: lambda line: normalize_text(line.name),
}


def entries_by_key(declared: Setting, table: Iterable[Any]) -> Entries:
    """A day or a period is its own key. The shifts of a weekday share one."""
    key_of: Callable[[Any], Hashable] = _KEYS.get(declared.kind, lambda entry: entry)
    entries: Entries = {}
    for entry in table:
        entries.setdefault(key_of(entry), []).append(entry)
    return entries


def as_table(declared: Setting, entries: Entries) -> Any:
    return type(declared.default)(entry for some in entries.values() for entry in some)
