"""Reads the sections of the settings sheet that are tables."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from functools import partial
from typing import Any

from calsched_gui.model.calendar import Period, Shift
from calsched_gui.model.declaration import Setting, SettingKind, with_declared
from calsched_gui.model.job import CellValue, normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.line import LineSettings
from calsched_gui.model.machine import Cleaning, ColorGroup, ColumnChangeover
from calsched_gui.model.settings import LINE_CELL_SETTINGS, Settings
from calsched_gui.model.shift_text import parse_hours
from calsched_gui.storage.sheets import labels
from calsched_gui.storage.sheets.settings_cells import SettingsCells, saved_if_same
from calsched_gui.storage.table_entries import as_table, entries_by_key
from calsched_gui.values.cell_types import is_blank
from calsched_gui.values.display import cell_text
from calsched_gui.values.setting_values import (
    days_between,
    parse_choice,
    parse_closed_days,
    parse_minutes,
    parse_moment,
    parse_setting,
    parse_switch,
)


def read_table(
    cells: SettingsCells, declared: Setting, saved: Any, line_names: Mapping[str, str]
) -> Any:
    """While a cell of the section is bad, no saved entry is dropped: it may be the one meant.

    `line_names` has each line's current name, by that name and by its former one.
    """
    problems = len(cells.problems)
    heading, *rows = cells.sections[labels.TABLE_SECTIONS[declared.name]]
    section = _Section(cells, heading, rows, saved, line_names)
    entries = entries_by_key(declared, _READERS[declared.kind](section))
    if len(cells.problems) > problems:
        entries = entries_by_key(declared, saved) | entries
    table = as_table(declared, entries)
    # The order of the lines counts, and their values were compared one by one.
    return table if declared.kind is SettingKind.LINES else saved_if_same(table, saved)


def with_own_matrices(
    cells: SettingsCells, lines: Sequence[LineSettings], line_names: Mapping[str, str]
) -> tuple[LineSettings, ...]:
    """While a cell of that section is bad, the lines keep the matrices that they have."""
    problems, found = len(cells.problems), defaultdict[str | None, list[Cleaning]](list)
    name_of = partial(parse_choice, choices=line_names, shown=len(lines))
    for row in cells.sections[labels.SheetSection.LINE_MATRICES][1:]:
        if empty := [at for at in range(4) if not cells.text(row, at)]:
            cells.report(row, empty[0], tr("This row needs a line, two colors and the minutes."))
        elif (minutes := cells.parsed(row, 3, parse_minutes)) is not None:
            cleaning = Cleaning(cells.text(row, 1), cells.text(row, 2), minutes)
            found[cells.parsed(row, 0, name_of)].append(cleaning)
    if len(cells.problems) > problems:
        return tuple(lines)
    return tuple(
        line.with_values(
            cleaning_matrix=saved_if_same(
                tuple(found[line.name]), line.values.get("cleaning_matrix")
            )
        )
        for line in lines
    )


@dataclass(frozen=True)
class _Section:
    _cells: SettingsCells
    _heading: int
    _rows: list[int]
    _saved: Any
    _line_names: Mapping[str, str]

    def shifts(self) -> Iterator[Shift]:
        for weekday, name in enumerate(labels.WEEKDAYS):
            if (row := self._cells.row_labeled(name, self._rows)) is not None:
                yield from self._cells.parsed(row, 1, partial(_hours, weekday)) or ()

    def groups(self) -> Iterator[ColorGroup]:
        cells, name = self._cells, ""
        groups: dict[str, list[str]] = {}
        for row in self._rows:
            if not (name := cells.text(row, 0) or name):
                cells.report(row, 0, tr("The group has no name."))
                continue
            colors = (cells.text(row, at) for at in range(1, cells.width(row)))
            groups.setdefault(name, []).extend(filter(None, colors))
        return (ColorGroup(name, tuple(colors)) for name, colors in groups.items())

    def matrix(self) -> Iterator[Cleaning]:
        cells = self._cells
        for row in self._rows:
            for at in range(1, cells.width(row)):
                if (minutes := cells.parsed(row, at, parse_minutes)) is None:
                    continue
                if cells.text(row, 0) and cells.text(self._heading, at):
                    yield Cleaning(cells.text(row, 0), cells.text(self._heading, at), minutes)
                else:
                    cells.report(row, at, tr("This time needs a color to its left and above."))

    def changeovers(self) -> Iterator[ColumnChangeover]:
        cells = self._cells
        for row in self._rows:
            problems = len(cells.problems)
            rising, falling = (cells.parsed(row, at, parse_minutes) for at in (1, 2))
            if len(cells.problems) > problems:
                continue
            if not (column := cells.text(row, 0)):
                cells.report(row, 0, tr("The changeover needs the title of a column."))
            elif rising is None:
                cells.report(row, 1, tr("The changeover needs its minutes."))
            else:
                yield ColumnChangeover(column, rising, rising if falling is None else falling)

    def days(self) -> Iterator[date]:
        cells = self._cells
        has_ranges = cells.text(self._heading, 2) == labels.LAST_DAY
        for row in self._rows:
            days: list[date] = []
            for at in range(cells.text(row, 0) in labels.WEEKDAYS, cells.width(row)):
                is_end = has_ranges and at == 2 and days
                parse = partial(_days_from, days[0]) if is_end else parse_closed_days
                days += cells.parsed(row, at, parse) or ()
            yield from days

    def periods(self) -> Iterator[Period]:
        cells = self._cells
        for row in self._rows:
            if empty := [at for at in (1, 2) if is_blank(cells.value(row, at))]:
                cells.report(row, empty[0], tr("The period needs a start and an end."))
            elif start := cells.parsed(row, 1, parse_moment):
                line = cells.parsed(row, 3, self._line_name) if cells.text(row, 3) else ""
                read = partial(_period, start, cells.text(row, 0), line or "")
                if line is not None and (period := cells.parsed(row, 2, read)):
                    yield period

    def _line_name(self, cell: CellValue) -> str:
        name = cell_text(cell).strip()
        is_saved = any(period.line == name for period in self._saved)
        if is_saved or not self._line_names:
            return self._line_names.get(name, name)
        return parse_choice(cell, self._line_names, len(set(self._line_names.values())))

    def lines(self) -> Iterator[LineSettings]:
        """Each line has a column."""
        cells, saved = self._cells, {normalize_text(line.name): line for line in self._saved}
        if (names := cells.row_labeled(labels.LINE_NAME, self._rows)) is None:
            yield from self._saved
            return
        taken: set[str] = set()
        for at in range(1, max(map(cells.width, self._rows))):
            if normalize_text(name := cells.text(names, at)) in taken:
                cells.report(
                    names, at, tr("There are two lines called “{line}”.").format(line=name)
                )
            elif name:
                taken.add(normalize_text(name))
                known = saved.get(normalize_text(name), LineSettings(name))
                yield self._line(at, saved_if_same(name, known.name), known)
            elif any(cells.text(row, at) for row in self._rows):
                cells.report(names, at, tr("Every line needs a name."))

    def _line(self, at: int, name: str, saved: LineSettings) -> LineSettings:
        cells, values, is_planned = self._cells, saved.values, saved.is_planned
        if (row := cells.row_labeled(labels.LINE_IS_PLANNED, self._rows)) is not None:
            is_planned = cells.parsed(row, at, parse_switch, is_planned) is not False
        for each in LINE_CELL_SETTINGS:
            if (row := cells.row_labeled(labels.setting_label(each), self._rows)) is not None:
                known = values.get(each.name)
                value = cells.parsed(row, at, partial(_line_value, each), known)
                values[each.name] = saved_if_same(value, known)
        return LineSettings(name, is_planned=is_planned).with_values(**values)


_READERS: dict[SettingKind, Callable[[_Section], Iterable[Any]]] = {
    SettingKind.SHIFTS: _Section.shifts,
    SettingKind.GROUPS: _Section.groups,
    SettingKind.MATRIX: _Section.matrix,
    SettingKind.COLUMN_CHANGEOVERS: _Section.changeovers,
    SettingKind.DAYS: _Section.days,
    SettingKind.PERIODS: _Section.periods,
    SettingKind.LINES: _Section.lines,
}


def _hours(weekday: int, cell: CellValue) -> list[Shift]:
    return parse_hours(cell_text(cell), weekday)


def _days_from(first: date, last: CellValue) -> list[date]:
    return days_between(first, parse_closed_days(last)[-1])


def _period(start: datetime, reason: str, line: str, end: CellValue) -> Period:
    """An end without a date is on the day of the start."""
    if isinstance(end, timedelta) and end.days in (0, 1):
        end = datetime.combine(start, time(), start.tzinfo) + end
    elif isinstance(end, time):
        end = datetime.combine(start, end, start.tzinfo)
    return Period(start, parse_moment(end), reason, line)


def _line_value(declared: Setting, cell: CellValue) -> Any:
    """Checks the value's range too, so that the message can name its own cell."""
    value = parse_setting(declared, cell)
    with_declared(getattr(Settings(), declared.part), {declared.name: value})
    return value
