"""Sorts out a Schedule's header, in which columns may have been moved, added or renamed."""

from collections.abc import Sequence
from dataclasses import replace

from calsched_gui.importing.titles import best_columns
from calsched_gui.model.column import Column, TemperatureUnit
from calsched_gui.storage.cell_values import comparable
from calsched_gui.storage.merging.pairing import Pairs
from calsched_gui.storage.sheets.memo import Memo
from calsched_gui.storage.sheets.schedule_table import SUFFIX, TIMED, Field, usual_title


def our_columns(titles: Sequence[str], memo: Memo | None) -> dict[Field, int]:
    if memo:
        return {field: titles.index(own) for field, own in memo.titles.items() if own in titles}
    found: dict[Field, int] = {}
    for field in Field:
        usual = {usual_title(field, unit) for unit in TemperatureUnit}
        # Where we wrote no such column, one further left is the planner's.
        start = found.get(Field.COLOR_CHANGE, 0) if field in TIMED else 0
        places = [at for at in range(start, len(titles)) if titles[at].replace(SUFFIX, "") in usual]
        if places:
            found[field] = max(places, key=lambda at: len(titles[at]))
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
