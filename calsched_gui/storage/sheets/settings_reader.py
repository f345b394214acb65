"""Reads the settings sheet back. A bad value is reported with its cell, and the saved one stays."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations
from typing import Any, TypeVar

from calsched_gui.importing import Grid
from calsched_gui.model.column import Column, DurationUnit, Notation, TemperatureUnit
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellValue, normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.line import LineSettings
from calsched_gui.model.settings import SETTINGS, Settings
from calsched_gui.storage.cell_values import comparable
from calsched_gui.storage.migrations import FORMAT_VERSION
from calsched_gui.storage.sheets import labels
from calsched_gui.storage.sheets.labels import SheetSection
from calsched_gui.storage.sheets.memo import Memo
from calsched_gui.storage.sheets.settings_cells import SettingsCells, saved_if_same
from calsched_gui.storage.sheets.table_readers import read_table, with_own_matrices
from calsched_gui.values.setting_values import (
    parse_any_number,
    parse_choice,
    parse_setting,
    parse_switch,
)

Choice = TypeVar("Choice")

_UNITS: dict[str, TemperatureUnit | DurationUnit] = {
    **{name: unit for unit in TemperatureUnit for name in (unit.symbol, unit.value)},
    **{unit.value: unit for unit in DurationUnit},
}
# Where a heading was deleted, its rows belong to the section above.
_SCALAR_SECTIONS = (
    SheetSection.TOTALS,
    SheetSection.SETTINGS,
    SheetSection.HOURS,
    SheetSection.MORE_SETTINGS,
)


@dataclass(frozen=True)
class SavedSettings:
    settings: Settings = Settings()
    hand_made: bool = False
    columns: tuple[Column, ...] = ()
    problems: tuple[str, ...] = ()


def check_version(grid: Grid, file_name: str) -> None:
    """Call this first: a newer version may have changed everything but what marks the sheet."""
    for row, cells in enumerate(grid.rows):
        if next(filter(None, cells), None) == labels.VERSION:
            column = cells.index(labels.VERSION) + 1
            try:
                version = parse_any_number(grid.value(row, column))
            except InputError as error:
                raise InputError(f"{grid.place(row, column)}: {error}") from error
            if version > FORMAT_VERSION:
                message = tr(
                    "“{file}” has format version {version:g}, and this CalSched reads up to "
                    "version {known}. Install a newer CalSched."
                )
                raise InputError(
                    message.format(file=file_name, version=version, known=FORMAT_VERSION)
                )
            return


def read_settings(grid: Grid, memo: Memo) -> SavedSettings:
    cells = SettingsCells(grid)
    rows = [row for section in _SCALAR_SECTIONS for row in cells.sections.get(section, ())]
    changes = _changes(cells, rows, memo.settings.values())
    row = cells.row_labeled(labels.HAND_MADE, rows)
    hand_made = row is not None and bool(cells.parsed(row, 1, parse_switch))
    settings = _with_valid_changes(memo.settings, changes, cells.problems)
    columns = _columns(cells, memo.exact.columns)
    return SavedSettings(settings, hand_made, columns, tuple(cells.problems))


def _changes(
    cells: SettingsCells, scalar_rows: list[int], saved: Mapping[str, Any]
) -> dict[str, tuple[Any, str]]:
    """Each setting that differs from the saved one, with its value and its place."""
    read: dict[str, tuple[Any, str]] = {}
    for each in labels.SCALAR_SETTINGS:
        if (row := cells.row_labeled(labels.setting_label(each), scalar_rows)) is not None:
            value = cells.parsed(row, 1, partial(parse_setting, each), saved[each.name])
            value = saved_if_same(each.default if value is None else value, saved[each.name])
            read[each.name] = value, cells.place(row, 1)
    for name, section in labels.TABLE_SECTIONS.items():
        if section in cells.sections:
            place = cells.place(cells.sections[section][0], 0)
            names = line_names(saved["lines"], read.get("lines", (saved["lines"],))[0])
            read[name] = read_table(cells, SETTINGS[name], saved[name], names), place
    if "lines" in read and SheetSection.LINE_MATRICES in cells.sections:
        lines, place = read["lines"]
        read["lines"] = with_own_matrices(cells, lines, line_names(saved["lines"], lines)), place
    return {name: change for name, change in read.items() if change[0] != saved[name]}


def line_names(saved: Sequence[LineSettings], current: Sequence[LineSettings]) -> dict[str, str]:
    """Each line's name by that name, and then by the one that was typed over in its cell."""
    before, now = ({normalize_text(line.name) for line in lines} for lines in (saved, current))
    renamed = {
        old.name: new.name
        for old, new in zip(saved, current, strict=False)
        if normalize_text(old.name) not in now and normalize_text(new.name) not in before
    }
    return {line.name: line.name for line in current} | renamed


def _with_valid_changes(
    settings: Settings, changes: Mapping[str, tuple[Any, str]], problems: list[str]
) -> Settings:
    """Applies as many changes as go together, and reports the others. The rates need each other."""
    left, causes = dict(changes), {}
    singles = [(name,) for name in left]
    for names in [tuple(left), *singles, *combinations(left, 2), *singles]:
        if not left.keys() >= set(names):
            continue
        try:
            settings = settings.with_values(**{name: left[name][0] for name in names})
        except InputError as error:
            causes[names] = " ".join(str(error).split("\n"))
        else:
            left = {name: change for name, change in left.items() if name not in names}
    problems += [f"{place}: {causes[name,]}" for name, (_, place) in left.items()]
    return settings


def _columns(cells: SettingsCells, saved: tuple[Column, ...]) -> tuple[Column, ...]:
    if SheetSection.COLUMNS not in cells.sections:
        return saved
    unclaimed, columns = list(saved), list[Column]()
    for row in cells.sections[SheetSection.COLUMNS][1:]:
        title = cells.text(row, 0)
        known = next((c for c in unclaimed if comparable(c.title) == comparable(title)), None)
        if known:
            unclaimed.remove(known)
        column = _column(cells, row, known or Column(title))
        if column.role and any(other.role is column.role for other in columns):
            cells.report(row, 1, tr("Another column already has this use."))
            column = replace(column, role=None)
        columns.append(column)
    return tuple(columns)


def _column(cells: SettingsCells, row: int, saved: Column) -> Column:
    problems = len(cells.problems)
    role = cells.parsed(row, 1, _by_word(labels.ROLES))
    unit = cells.parsed(row, 2, lambda cell: parse_choice(cell, _UNITS))
    notation = Notation(
        cells.parsed(row, 3, _by_word(labels.DECIMAL_MARKS)),
        cells.parsed(row, 4, _by_word(labels.DATE_ORDERS)),
        unit if isinstance(unit, TemperatureUnit) else None,
        unit if isinstance(unit, DurationUnit) else None,
    )
    if len(cells.problems) > problems:
        return saved
    return replace(saved, role=role, notation=notation if role else saved.notation)


def _by_word(words: Mapping[Choice, str]) -> Callable[[CellValue], Choice]:
    return lambda cell: parse_choice(cell, {word: value for value, word in words.items()})
