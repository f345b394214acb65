"""The clock: when the plan starts, the weekly working hours and the closed days."""

from dataclasses import replace
from datetime import date, datetime, time
from functools import partial
from typing import Any

from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QPlainTextEdit, QWidget

from calsched_gui.gui.dialogs.form import FormDialog, hint, read_field, text_field
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.widgets import button
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.settings import Settings
from calsched_gui.model.shift_text import hours_text, parse_hours
from calsched_gui.values.dates import parse_due

_WORKING_DAYS = 5


class WorkingTimeDialog(FormDialog[dict[str, Any]]):
    def __init__(self, parent: QWidget, settings: Settings, formats: Formats) -> None:
        super().__init__(parent, tr("Working time"))
        self._settings, calendar = settings, settings.calendar
        self._formats, self._given_start = formats, settings.state.time
        form = QFormLayout()
        form.addRow(hint(tr("With a start time, each job gets a start and an end.")))
        example = formats.moment(datetime.combine(date.today(), time(6)))
        self.start = text_field(
            tr("Start time"),
            formats.moment(self._given_start) if self._given_start else "",
            tr("such as {example}").format(example=example),
        )
        now = button(tr("Now"), lambda: self.start.setText(formats.moment(datetime.now())))
        form.addRow(tr("Start time"), _row(self.start, now))
        form.addRow(
            hint(
                tr(
                    "Working hours, such as 6:00-14:00, 22:00-6:00. Work pauses outside them. "
                    "With all days empty, the line runs around the clock."
                )
            )
        )
        self.days = [
            text_field(
                formats.day_name(weekday),
                hours_text(shift for shift in calendar.shifts if shift.weekday == weekday),
            )
            for weekday in range(7)
        ]
        copy = button(tr("Copy through Friday"), self._copy_monday)
        form.addRow(self.days[0].accessibleName(), _row(self.days[0], copy))
        for field in self.days[1:]:
            form.addRow(field.accessibleName(), field)
        self.closed_days = QPlainTextEdit(
            "\n".join(map(formats.moment, sorted(calendar.closed_days)))
        )
        self.closed_days.setAccessibleName(tr("Closed days"))
        self.closed_days.setPlaceholderText(tr("One date per line"))
        self.closed_days.setTabChangesFocus(True)
        form.addRow(tr("Closed days"), self.closed_days)
        self.body.addLayout(form)
        self.resize(560, 500)

    def read(self) -> dict[str, Any]:
        shifts = [
            shift
            for weekday, field in enumerate(self.days)
            for shift in read_field(field, partial(parse_hours, weekday=weekday)) or ()
        ]
        start = self._given_start
        if start is None or self.start.text() != self._formats.moment(start):
            start = read_field(self.start, self._parse_start)
        calendar = replace(
            self._settings.calendar,
            shifts=tuple(sorted(shifts)),
            closed_days=self._read_closed_days(),
        )
        self._settings.with_values(start_time=start, meet_due_dates=False)
        return {"start_time": start, "calendar": calendar}

    def _parse_start(self, text: str) -> datetime:
        moment = parse_due(text, self._formats.notation)
        return moment if isinstance(moment, datetime) else datetime.combine(moment, time())

    def _read_closed_days(self) -> frozenset[date]:
        lines = self.closed_days.toPlainText().replace(";", "\n").splitlines()
        try:
            days = [parse_due(line, self._formats.notation) for line in lines if line.strip()]
        except InputError as error:
            raise InputError(f"{self.closed_days.accessibleName()}: {error}") from error
        return frozenset(day.date() if isinstance(day, datetime) else day for day in days)

    def _copy_monday(self) -> None:
        for field in self.days[1:_WORKING_DAYS]:
            field.setText(self.days[0].text())


def _row(field: QWidget, beside: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    row.addWidget(field, 1)
    row.addWidget(beside)
    return row
