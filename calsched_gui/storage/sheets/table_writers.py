"""Lays out the settings that are tables. Each ends in an empty row or column to type into."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import astuple
from datetime import date
from typing import Any

from calsched_gui.model.calendar import Period, Shift
from calsched_gui.model.declaration import SettingKind
from calsched_gui.model.line import LineSettings
from calsched_gui.model.machine import Cleaning, ColorGroup, ColumnChangeover
from calsched_gui.model.settings import LINE_CELL_SETTINGS, SETTINGS, Settings
from calsched_gui.model.shift_text import hours_text
from calsched_gui.storage.sheets import labels, looks
from calsched_gui.storage.sheets.labels import SheetSection
from calsched_gui.storage.sheets.looks import DAY_FORMAT, GENERAL, MOMENT_FORMAT
from calsched_gui.storage.sheets.settings_page import TEXT_FORMAT, SettingsPage
from calsched_gui.values.setting_values import NO, YES

_LONGEST_RANGE = 366


def add_table(page: SettingsPage, name: str, settings: Settings) -> None:
    table = _Table(page, labels.TABLE_SECTIONS[name], bool(settings.lines))
    _WRITERS[SETTINGS[name].kind](table, settings.values()[name])


class _Table:
    def __init__(self, page: SettingsPage, section: SheetSection, has_lines: bool) -> None:
        self._page, self._section, self._has_lines = page, section, has_lines

    def shifts(self, shifts: Sequence[Shift]) -> None:
        self._page.heading(self._section, None)
        for weekday, name in enumerate(labels.WEEKDAYS):
            hours = hours_text(shift for shift in shifts if shift.weekday == weekday)
            self._page.add(name, [hours], number_format=TEXT_FORMAT)
            self._page.hint("all empty: around the clock" if weekday == 0 else None)

    def groups(self, groups: Sequence[ColorGroup]) -> None:
        self._page.heading(self._section)
        self._rows([(group.name, color) for group in groups for color in group.colors or ("",)], 2)

    def matrix(self, cells: Sequence[Cleaning]) -> None:
        minutes = {(cell.from_color, cell.to_color): cell.minutes for cell in cells}
        names = list(dict.fromkeys(name for pair in minutes for name in pair))
        self._page.heading(self._section, *names or [""])
        rows = [(source, *(minutes.get((source, target)) for target in names)) for source in names]
        self._rows(rows, 1 + max(len(names), 1))

    def changeovers(self, rules: Sequence[ColumnChangeover]) -> None:
        self._page.heading(self._section, "Minutes if a number falls")
        rows = [(r.column, r.rising, None if r.falling == r.rising else r.falling) for r in rules]
        self._rows(rows, 3)

    def days(self, days: Iterable[date]) -> None:
        self._page.heading(self._section, labels.LAST_DAY)
        for first, last in _ranges(days):
            ends = [first, None if last == first else last]
            self._page.add(labels.WEEKDAYS[first.weekday()], ends, number_format=DAY_FORMAT)
        self._page.add(None, [None, None], number_format=DAY_FORMAT)

    def periods(self, periods: Sequence[Period]) -> None:
        names_lines = self._has_lines or any(period.line for period in periods)
        self._page.heading(self._section, *["Line (empty: all)"] * names_lines)
        for reason, *ends, line in [
            *((p.reason, p.start, p.end, p.line) for p in periods),
            [""] * 4,
        ]:
            self._page.add(str(reason), ends, label_look=looks.INPUT, number_format=MOMENT_FORMAT)
            self._page.rows[-1] += [(line, GENERAL, looks.INPUT)] * names_lines

    def lines(self, lines: Sequence[LineSettings]) -> None:
        """A column for each line, since there are more settings than lines."""
        if not lines:
            return
        page = self._page
        page.heading(self._section, *[None] * len(lines))
        page.add(
            labels.LINE_NAME, [*(line.name for line in lines), None], number_format=TEXT_FORMAT
        )
        page.add(labels.LINE_IS_PLANNED, [*(line.is_planned for line in lines), None])
        page.offer((YES, NO))
        for each in LINE_CELL_SETTINGS:
            page.add_setting(each, [*(line.values.get(each.name) for line in lines), None])
        if cleanings := [
            (line.name, *astuple(cell))
            for line in lines
            for cell in line.values.get("cleaning_matrix", ())
        ]:
            page.heading(SheetSection.LINE_MATRICES)
            self._rows(cleanings, 4)

    def _rows(self, rows: Sequence[tuple[Any, ...]], width: int) -> None:
        for label, *values in [*rows, (None,) * width]:
            self._page.add(label, values, label_look=looks.INPUT)


_WRITERS: dict[SettingKind, Callable[[_Table, Any], None]] = {
    SettingKind.SHIFTS: _Table.shifts,
    SettingKind.GROUPS: _Table.groups,
    SettingKind.MATRIX: _Table.matrix,
    SettingKind.COLUMN_CHANGEOVERS: _Table.changeovers,
    SettingKind.DAYS: _Table.days,
    SettingKind.PERIODS: _Table.periods,
    SettingKind.LINES: _Table.lines,
}


def _ranges(days: Iterable[date]) -> list[tuple[date, date]]:
    """The first and the last of each run of consecutive days."""
    ranges: list[tuple[date, date]] = []
    for day in sorted(days):
        first, last = ranges[-1] if ranges else (day, day)
        if (day - last).days == 1 and (day - first).days < _LONGEST_RANGE:
            ranges[-1] = (first, day)
        else:
            ranges.append((day, day))
    return ranges
