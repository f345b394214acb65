"""Reads what the planner decides about a job from the Schedule sheet: its mark, line and pin."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import datetime
from functools import partial
from typing import TypeVar

from calsched_gui.importing import Grid
from calsched_gui.model.assignment import lines_for, named_lines
from calsched_gui.model.column import Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellValue, Job, Mark, normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.settings import Settings
from calsched_gui.storage.sheets.figure_cells import local_time
from calsched_gui.storage.sheets.memo import Memo
from calsched_gui.storage.sheets.schedule_table import LINE, MARK, PIN, SheetColumn
from calsched_gui.storage.sheets.settings_reader import line_names
from calsched_gui.values.cell_types import is_blank
from calsched_gui.values.display import cell_text
from calsched_gui.values.setting_values import parse_choice, parse_moment

Value = TypeVar("Value")

_MARKS = {mark.value: mark for mark in Mark if mark}


class PlanningReader:
    """A bad value is reported with its cell, and the saved line or pin stays."""

    def __init__(
        self,
        grid: Grid,
        ours: Mapping[SheetColumn, int],
        memo: Memo,
        settings: Settings | None,
        notation: Notation,
    ) -> None:
        """Without `settings`, the lines are those that the sheet names."""
        self._grid, self._ours, self._memo = grid, ours, memo
        self._settings, self._notation = settings, notation
        self._current = line_names(memo.settings.lines, settings.lines if settings else ())
        self.problems: list[str] = []
        self.lines_found: dict[str, str] = {}
        """Without `settings`: the names that were met, by their normalized text."""
        self.has_changed_line = False

    def applied_to(self, job: Job, row: int) -> Job:
        mark = self._parsed(row, MARK, lambda cell: parse_choice(cell, _MARKS), None)
        if mark:
            job = replace(job, mark=mark)
        line, pin = self._memo.lines.get(job.key, ""), self._memo.pins.get(job.key)
        line = self._current.get(line, line)
        line = self._parsed(row, LINE, partial(self._line, job, line), line) or line
        pin = self._parsed(row, PIN, partial(self._pin, pin), pin)
        return replace(job, line=line, pin=pin) if line or pin else job

    def _parsed(
        self, row: int, column: SheetColumn, parse: Callable[[CellValue], Value], if_bad: Value
    ) -> Value | None:
        if (at := self._ours.get(column)) is None or is_blank(cell := self._grid.value(row, at)):
            return None
        try:
            return parse(cell)
        except InputError as error:
            self.problems.append(f"{self._grid.place(row, at)}: {error}")
            return if_bad

    def _pin(self, saved: datetime | None, cell: CellValue) -> datetime:
        pin = parse_moment(cell, self._notation)
        return saved if saved and local_time(saved) == pin else pin

    def _line(self, job: Job, saved: str, cell: CellValue) -> str:
        name = cell_text(cell).strip()
        name = self._current.get(name, name)
        if normalize_text(name) == normalize_text(saved):
            return saved
        if self._settings is None:
            return self.lines_found.setdefault(normalize_text(name), name)
        if not self._settings.lines:
            return ""
        line = parse_choice(name, {line.name: line for line in self._settings.lines})
        if job.runs and (self._memo.order or line.is_planned):
            self._check_line(job, self._settings, line.name)
        self.has_changed_line |= bool(saved) and job.runs
        return line.name

    @staticmethod
    def _check_line(job: Job, settings: Settings, name: str) -> None:
        lines = [line for line in settings.all_lines if line.name == name]
        if not any(line.is_planned for line in settings.lines if line.name == name):
            text = tr("Line {line} is not planned, so job {job} cannot run on it.")
        elif not named_lines(job, lines):
            text = tr("Job {job} may not run on {line}: its line cell allows only {lines}.")
        elif not lines_for(job, lines):
            text = tr("Job {job} is outside the temperature range of {line}.")
        else:
            return
        raise InputError(text.format(job=job.name, line=name, lines=", ".join(job.allowed_lines)))
