"""Identifies a Schedule's columns, which may have been moved, added or renamed."""

from collections.abc import Sequence
from dataclasses import replace

from calsched_gui.importing.titles import best_columns
from calsched_gui.model.column import Column, TemperatureUnit
from calsched_gui.storage.cell_values import comparable
from calsched_gui.storage.merging.pairing import Pairs
from calsched_gui.storage.sheets.memo import Memo
from calsched_gui.storage.sheets.schedule_table import (
    COLOR_CHANGE,
    LINE,
    PIN,
    POSITION,
    SHEET_COLUMNS,
    SUFFIX,
    SheetColumn,
)


def our_columns(titles: Sequence[str], memo: Memo | None) -> dict[SheetColumn, int]:
    if memo:
        saved = {each: memo.titles.get(each.name) for each in SHEET_COLUMNS}
        # A plan without pins has no such column, but the planner may have added it.
        if not (saved[PIN] or any(column.title == PIN.title for column in memo.exact.columns)):
            saved[PIN] = PIN.title
        return {each: titles.index(title) for each, title in saved.items() if title in titles}
    found: dict[SheetColumn, int] = {}
    for column in sorted(SHEET_COLUMNS, key=lambda each: each is LINE):
        usual = {column.usual_title(unit) for unit in TemperatureUnit}
        places = [at for at, title in enumerate(titles) if title.replace(SUFFIX, "") in usual]
        # We may not have written this column. Then one among the planner's is theirs.
        if column is LINE:
            places = [at for at in places if at < found.get(POSITION, len(titles))]
        elif column.output:
            places = [at for at in places if at >= found.get(COLOR_CHANGE, 0)]
        if places:
            found[column] = max(places, key=lambda at: len(titles[at]))
    return found


def saved_columns(
    titles: Sequence[str], places: Sequence[int], saved: Sequence[Column]
) -> dict[int, Column]:
    """For those of the `places` that hold one of the `saved` columns, that column."""
    shown = [titles[at] for at in places]
    pairs = Pairs(len(saved), len(places))
    pairs.by(lambda at: comparable(saved[at].title), lambda at: comparable(shown[at]))
    renamed = set(pairs.new_left)
    suggested = {at: role for role, ats in best_columns(shown).items() for at in ats}
    pairs.by(lambda at: saved[at].role, suggested.get)
    if len(saved) == len(places):
        pairs.by(lambda at: at, lambda at: at)
    return {
        places[new]: replace(saved[old], title=shown[new]) if new in renamed else saved[old]
        for old, new in pairs.new_of.items()
    }
