"""Works out how a list writes its numbers, dates and units, and what must be asked."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from calsched_gui.importing.job_table import FileColumn, JobTable
from calsched_gui.importing.note_types import RoutineNote
from calsched_gui.importing.questions import Choice, Question, Topic
from calsched_gui.importing.titles import duration_unit_in, temperature_unit_in
from calsched_gui.importing.unit_columns import fahrenheit_mention
from calsched_gui.model.column import DateOrder, DurationUnit, Notation, TemperatureUnit
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.model.role import Role
from calsched_gui.values.cell_types import Cell, is_blank
from calsched_gui.values.dates import date_readings, proven_date_order
from calsched_gui.values.display import cell_text
from calsched_gui.values.numbers import (
    AmbiguousError,
    decimal_mark_in,
    quoted,
    split_temperature,
)
from calsched_gui.values.parse_cell import is_temperature, notation_of_cell, parse_cell

_COMPLETE = Notation(".", DateOrder.DAY_FIRST, TemperatureUnit.CELSIUS, DurationUnit.MINUTES)
_NUMERIC = tuple(role for role in Role if role.kind.is_numeric)
_DATED = tuple(role for role in Role if role.kind.is_date)


@dataclass
class DetectedNotation:
    notation: Notation = Notation()
    questions: list[Question] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    contradicted_order: DateOrder | None = None
    """The order of dates that was given, if the cells prove the other one."""


def find_notation(
    table: JobTable, given: Notation, recalled: Notation, progress: Progress
) -> DetectedNotation:
    """In order of precedence: the title, a given answer, other cells, a remembered answer."""
    finder = _Finder(table, given, recalled, progress)
    finder.detected.notation = Notation(
        finder.decimal(), finder.date_order(), finder.temperature_unit(), finder.duration_unit()
    )
    return finder.detected


class _Finder:
    def __init__(
        self, table: JobTable, given: Notation, recalled: Notation, progress: Progress
    ) -> None:
        self.detected = DetectedNotation()
        self._table, self._given, self._recalled, self._progress = table, given, recalled, progress
        self._columns = {column.role: column for column in table.columns if column.role}
        self._cells = {
            role: _first_rows(self._columns[role], table, progress) if role in self._columns else {}
            for role in (*_NUMERIC, *_DATED)
        }

    def decimal(self) -> str | None:
        if self._given.decimal:
            return self._given.decimal
        marks = {decimal_mark_in(text) for role in _NUMERIC for text in self._texts(role)} - {None}
        if len(marks) == 1:
            return marks.pop()
        if not (cause := self._first_ambiguity(_NUMERIC, "decimal")):
            return None
        if not marks and (mark := self._decimal_of_file()):
            return mark
        choices = Choice(tr("Decimal point (1.5)"), "."), Choice(tr("Decimal comma (1,5)"), ",")
        self._ask(Topic.DECIMAL, cause, tr("Which is the decimal mark?"), choices)
        return self._recalled.decimal

    def date_order(self) -> DateOrder | None:
        texts = [text for role in _DATED for text in self._texts(role)]
        readings = [date_readings(text) for text in texts]
        proven = {order for reading in readings if (order := reading.proves)}
        if given := self._given.date_order:
            is_ambiguous = any(reading.is_ambiguous for reading in readings)
            if is_ambiguous and proven and given not in proven:
                self.detected.contradicted_order = given
            return given
        if order := proven_date_order(texts):
            return order
        if not (cause := self._first_ambiguity(_DATED, "date_order")):
            return None
        choices = (
            Choice(tr("Day first (31/12/2027)"), DateOrder.DAY_FIRST),
            Choice(tr("Month first (12/31/2027)"), DateOrder.MONTH_FIRST),
        )
        self._ask(Topic.DATE_ORDER, cause, tr("Does the day or the month come first?"), choices)
        return self._recalled.date_order

    def temperature_unit(self) -> TemperatureUnit:
        unit = self._temperature_unit() or TemperatureUnit.CELSIUS
        if unit is TemperatureUnit.FAHRENHEIT:
            self.detected.notes.append(RoutineNote(tr("temperatures read as °F")))
        return unit

    def duration_unit(self) -> DurationUnit | None:
        column, given = self._columns.get(Role.DURATION), self._given.duration_unit
        if column and (stated := duration_unit_in(column.title)):
            self._note_overruled(column, stated, given)
            return stated
        if given or not (cause := self._first_ambiguity([Role.DURATION], "duration_unit")):
            return given
        choices = (
            Choice(tr("Minutes"), DurationUnit.MINUTES),
            Choice(tr("Hours"), DurationUnit.HOURS),
            Choice(tr("Seconds"), DurationUnit.SECONDS),
            Choice(tr("Days"), DurationUnit.DAYS),
        )
        self._ask(Topic.DURATION_UNIT, cause, tr("What unit are the durations in?"), choices)
        return self._recalled.duration_unit

    def _temperature_unit(self) -> TemperatureUnit | None:
        column, given = self._columns.get(Role.TEMPERATURE), self._given.temperature_unit
        if column is None:
            return given
        stated = temperature_unit_in(column.title)
        if stated in ("C", "F"):
            self._note_overruled(column, stated, given)
            return TemperatureUnit(stated)
        if given:
            return given
        if stated:
            message = tr("Column “{title}” is in kelvin. Convert it to °C or °F.")
            raise InputError(message.format(title=column.title))
        cells = in_batches(self._cells[Role.TEMPERATURE], self._progress)
        units = {_degrees_of(cell): cell for cell in cells if is_temperature(cell[0])}
        if "F" in units and "" not in units:
            return None if "C" in units else TemperatureUnit.FAHRENHEIT
        other = cell_text(*units["F"]) if "F" in units else fahrenheit_mention(self._table)
        if not other or "" not in units:
            return None if "C" in units else self._recalled.temperature_unit
        mismatch = tr("“{plain}” has no unit, while another cell says “{other}”.").format(
            plain=quoted(cell_text(*units[""])), other=quoted(other)
        )
        choices = [Choice(unit.symbol, unit) for unit in reversed(TemperatureUnit)]
        cause = self._at(Role.TEMPERATURE, units[""], mismatch)
        self._ask(Topic.TEMPERATURE_UNIT, cause, tr("Is it in °C or in °F?"), choices)
        return self._recalled.temperature_unit

    def _texts(self, role: Role) -> Iterable[str]:
        return (v for v, _ in in_batches(self._cells[role], self._progress) if isinstance(v, str))

    def _first_ambiguity(self, roles: Iterable[Role], name: str) -> str | None:
        """The place and readings of the first cell that needs the field `name` of the notation."""
        unset: dict[str, Any] = {name: None}
        notation = replace(_COMPLETE, **unset)
        cells = ((role, cell) for role in roles for cell in self._cells[role])
        for role, cell in in_batches(cells, self._progress):
            try:
                parse_cell(role, *cell, notation)
            except AmbiguousError as error:
                return self._at(role, cell, str(error))
            except InputError:
                continue
        return None

    def _at(self, role: Role, cell: Cell, cause: str) -> str:
        place = self._table.grid.place(self._cells[role][cell], self._columns[role].at)
        return f"{place}: {cause}"

    def _ask(self, topic: Topic, cause: str, question: str, choices: Iterable[Choice]) -> None:
        if getattr(self._recalled, topic.value) is None:
            self.detected.questions.append(Question(topic, f"{cause} {question}", tuple(choices)))

    def _note_overruled(self, column: FileColumn, stated: str, given: str | None) -> None:
        if given and given != stated:
            note = tr("the unit in the title “{title}” was used, not the one chosen")
            self.detected.notes.append(note.format(title=column.title))

    def _decimal_of_file(self) -> str | None:
        """Commas that separate the fields are not decimal marks, unless a number holds one."""
        texts = (text for role in _NUMERIC for text in self._texts(role))
        if self._table.grid.separator == "," and not any("," in text for text in texts):
            return "."
        return None


def _first_rows(column: FileColumn, table: JobTable, progress: Progress) -> dict[Cell, int]:
    """Each distinct cell, and the row in which it first appears."""
    rows: dict[Cell, int] = {}
    for cell, row in zip(column.cells(progress), table.rows, strict=True):
        if cell not in rows and not is_blank(cell[0]):
            rows[cell] = row
    return rows


def _degrees_of(cell: Cell) -> str:
    value, number_format = cell
    in_text = split_temperature(value)[1] if isinstance(value, str) else ""
    return in_text or notation_of_cell(Notation(), number_format).temperature_unit or ""
