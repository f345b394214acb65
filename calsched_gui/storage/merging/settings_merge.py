"""Merges the settings that were changed on our sheets in Excel with those of the window."""

from collections.abc import Mapping
from typing import Any

from calsched_gui.model.declaration import Setting, SettingKind
from calsched_gui.model.edits import Keys, finish, put_back
from calsched_gui.model.errors import InputError
from calsched_gui.model.line import LineSettings
from calsched_gui.model.plan import Plan
from calsched_gui.model.settings import SETTINGS, Settings
from calsched_gui.storage.table_entries import as_table, entries_by_key


def merge_settings(before: Settings, current: Settings, after: Settings) -> Settings:
    """`current` with each value or table entry that differs between `before` and `after`."""
    try:
        return current.with_values(**_merge_values(*(s.values() for s in (before, current, after))))
    except InputError:
        return after  # The two sets of changes contradict each other.


def settings_after_done(plan: Plan, newly_done: Keys) -> Settings:
    """The settings as if these jobs, which have their mark already, were finished in the window."""
    return finish(put_back(plan, newly_done), newly_done).settings if newly_done else plan.settings


def _merge_values(*versions: Mapping[str, Any]) -> dict[str, Any]:
    """Takes the versions in the order of `merge_settings`. Those of a line lack some values."""
    names = {name for values in versions for name in values}
    return {n: _merge_value(SETTINGS[n], *(values.get(n) for values in versions)) for n in names}


def _merge_value(declared: Setting, before: Any, current: Any, after: Any) -> Any:
    if after == before:
        return current
    if current == before or not declared.is_table or None in (before, current, after):
        return after
    old, merged, new = (entries_by_key(declared, table) for table in (before, current, after))
    for key in old.keys() - new.keys():
        merged.pop(key, None)
    for key, entries in new.items():
        if declared.kind is SettingKind.LINES and key in old and key in merged:
            merged[key] = [_merge_line(old[key][0], merged[key][0], entries[0])]
        elif entries != old.get(key):
            merged[key] = entries
    return as_table(declared, merged)


def _merge_line(before: LineSettings, current: LineSettings, after: LineSettings) -> LineSettings:
    line = LineSettings(
        current.name if after.name == before.name else after.name,
        is_planned=(current if after.is_planned == before.is_planned else after).is_planned,
    )
    return line.with_values(**_merge_values(before.values, current.values, after.values))
