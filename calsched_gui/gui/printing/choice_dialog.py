"""Asks what to print: one line, day or shift of the run list, or the board."""

from datetime import date
from enum import Enum, auto
from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QComboBox, QDialogButtonBox, QFormLayout, QWidget

from calsched_gui.gui.dialogs.form import FormDialog
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots.board.layout import has_board
from calsched_gui.gui.printing.run_list import shift_hours
from calsched_gui.model.language import tr
from calsched_gui.model.schedule import Schedule
from calsched_gui.report.sections import Excerpt, TimeRange, days_with_work, shifts_on

_MOST_DAYS = 120


class PrintTarget(Enum):
    PRINTER = auto()
    PREVIEW = auto()
    PDF = auto()


class PrintChoice(NamedTuple):
    target: PrintTarget
    excerpt: Excerpt | None
    """None for the board."""


class PrintChoiceDialog(FormDialog[PrintChoice]):
    """Shows only the fields that this plan has a use for."""

    def __init__(self, parent: QWidget, schedule: Schedule, formats: Formats) -> None:
        super().__init__(parent, tr("Print a part of the plan"))
        self._schedule, self._formats = schedule, formats
        self._target = PrintTarget.PRINTER
        self._days = days_with_work(schedule, _MOST_DAYS)
        self._shifts: list[TimeRange] = []
        self._form = QFormLayout()
        self.body.addLayout(self._form)
        has_clock, names = bool(self._days), [line.name for line in schedule.lines]
        self.content = self._add_row(
            tr("Print"), [tr("Run list"), tr("Board")], has_board(schedule)
        )
        self.line = self._add_row(tr("Line"), [tr("All lines"), *names], len(names) > 1)
        days = [formats.long_day(day) for day in self._days]
        self.day = self._add_row(tr("Day"), [tr("All days"), *days], has_clock)
        self.shift = self._add_row(tr("Shift"), [], has_clock)
        upcoming = (at for at, day in enumerate(self._days, start=1) if day >= date.today())
        self.day.setCurrentIndex(next(upcoming, int(has_clock)))
        for field in (self.content, self.line, self.day):
            field.currentIndexChanged.connect(self._refresh)
        self._refresh()
        self._add_buttons()

    def read(self) -> PrintChoice:
        if self.content.currentIndex():
            return PrintChoice(self._target, None)
        day, shift = self._chosen_day(), self.shift.currentIndex()
        whole_day = TimeRange.of_day(day) if day else None
        during = self._shifts[shift - 1] if shift else whole_day
        return PrintChoice(self._target, Excerpt(self._chosen_line(), during))

    def _add_row(self, label: str, texts: list[str], is_shown: bool) -> QComboBox:
        field = QComboBox()
        field.setAccessibleName(label)
        field.addItems(texts)
        self._form.addRow(label, field)
        self._form.setRowVisible(field, is_shown)
        return field

    def _add_buttons(self) -> None:
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setText(tr("Print…"))
        for text, target in (
            (tr("Preview…"), PrintTarget.PREVIEW),
            (tr("Save as PDF…"), PrintTarget.PDF),
        ):
            button = self.buttons.addButton(text, QDialogButtonBox.ButtonRole.ActionRole)
            button.setAutoDefault(False)
            button.clicked.connect(partial(self._accept_for, target))

    def _accept_for(self, target: PrintTarget, _checked: bool = False) -> None:
        self._target = target
        self.accept()

    def _chosen_line(self) -> str | None:
        return self.line.currentText() if self.line.currentIndex() else None

    def _chosen_day(self) -> date | None:
        return self._days[self.day.currentIndex() - 1] if self.day.currentIndex() else None

    def _refresh(self) -> None:
        day, name = self._chosen_day(), self._chosen_line()
        calendars = [line.calendar for line in self._schedule.lines if name in (None, line.name)]
        self._shifts = sorted({s for each in calendars if day for s in shifts_on(each, day)})
        self.shift.clear()
        self.shift.addItems([tr("Whole day"), *map(self._shift_text, self._shifts)])
        is_run_list = not self.content.currentIndex()
        self.line.setEnabled(is_run_list)
        self.day.setEnabled(is_run_list)
        self.shift.setEnabled(is_run_list and bool(self._shifts))

    def _shift_text(self, shift: TimeRange) -> str:
        """With its weekday, since a day has two night shifts."""
        weekday = self._formats.short_day_name(shift.start.weekday())
        return f"{weekday} {shift_hours(shift, self._formats)}"
