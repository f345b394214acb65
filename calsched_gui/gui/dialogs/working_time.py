"""The clock: the start time, working hours, closed days, downtime and overtime."""

from datetime import date, datetime
from functools import partial
from typing import Any, cast

from PySide6.QtWidgets import QHBoxLayout, QWidget

from calsched_gui.gui.dialogs.ask_time import PeriodFields, current_minute
from calsched_gui.gui.dialogs.closed_days import ClosedDaysFields, runs_of
from calsched_gui.gui.dialogs.date_fields import MomentField
from calsched_gui.gui.dialogs.form import FormDialog, hint, read_field, side_by_side, text_field
from calsched_gui.gui.dialogs.row_list import RowList
from calsched_gui.gui.dialogs.setting_fields import SettingsForm, simple_settings
from calsched_gui.gui.dialogs.tabs import Tabs
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.widgets import button
from calsched_gui.model.calendar import Calendar, Period, Shift
from calsched_gui.model.clock import Clock
from calsched_gui.model.declaration import SettingKind
from calsched_gui.model.language import tr
from calsched_gui.model.settings import Settings
from calsched_gui.model.shift_text import hours_text, parse_hours

_WORKING_DAYS = 5


class WorkingTimeDialog(FormDialog[dict[str, Any]]):
    def __init__(self, parent: QWidget, settings: Settings, formats: Formats) -> None:
        super().__init__(parent, tr("Working time"))
        calendar, self._formats = settings.calendar, formats
        self._line_names = [line.name for line in settings.lines]
        self._near = settings.state.time or next_working_time(calendar)
        self.form = SettingsForm(formats)
        self.days = [
            text_field(
                formats.day_name(weekday),
                hours_text(shift for shift in calendar.shifts if shift.weekday == weekday),
            )
            for weekday in range(7)
        ]
        self.closed_days = RowList[list[date]](
            tr("Whole days without work, such as holidays. A part of a day is downtime."),
            runs_of(calendar.closed_days),
            partial(ClosedDaysFields, formats, self._near.date()),
        )
        self.downtime = self._periods(
            tr("Work pauses during downtime, such as maintenance or a breakdown."),
            calendar.downtime,
        )
        self.overtime = self._periods(
            tr("Extra working time outside the working hours, also on a closed day."),
            calendar.overtime,
        )
        self.tabs = Tabs()
        self.tabs.addTab(self._hours_page(settings), tr("Start and working hours"))
        self.tabs.addTab(self.closed_days, tr("Closed days"))
        self.tabs.addTab(self.downtime, tr("Downtime"))
        self.tabs.addTab(self.overtime, tr("Overtime"))
        self.body.addWidget(self.tabs)
        self.resize_within_screen(800, 460)

    @property
    def start(self) -> MomentField:
        return cast("MomentField", self.form.fields["start_time"])

    def read(self) -> dict[str, Any]:
        return self.form.read() | {
            "working_hours": self._read_shifts(),
            "closed_days": frozenset(day for days in self.closed_days.read() for day in days),
            "downtime": tuple(self.downtime.read()),
            "overtime": tuple(self.overtime.read()),
        }

    def _periods(self, text: str, periods: tuple[Period, ...]) -> RowList[Period]:
        make = partial(PeriodFields, self._formats, line_names=self._line_names, near=self._near)
        return RowList[Period](text, periods, make)

    def _hours_page(self, settings: Settings) -> QWidget:
        page, form = QWidget(), self.form
        page.setLayout(form)
        moments = [each for each in simple_settings("state") if each.kind is SettingKind.MOMENT]
        form.add([*moments, *simple_settings("calendar")], settings.values())
        self.start.near = self._near
        now = button(tr("Now"), partial(_set_to_now, self.start))
        cast("QHBoxLayout", form.itemAt(0, form.ItemRole.FieldRole)).insertWidget(1, now)
        text = tr(
            "Working hours, such as 6:00-14:00, 22:00-6:00. Work pauses outside them. "
            "With all days empty, the line runs around the clock."
        )
        form.addRow(hint(""))
        form.addRow(hint(text))
        monday, *others = self.days
        copy = button(tr("Copy through Friday"), self._copy_monday)
        form.addRow(monday.accessibleName(), side_by_side(monday, copy, stretch=0))
        for field in others:
            form.addRow(field.accessibleName(), field)
        return page

    def _read_shifts(self) -> tuple[Shift, ...]:
        days = (read_field(f, partial(parse_hours, weekday=at)) for at, f in enumerate(self.days))
        return tuple(sorted(shift for shifts in days for shift in shifts or ()))

    def _copy_monday(self) -> None:
        for field in self.days[1:_WORKING_DAYS]:
            field.setText(self.days[0].text())


def next_working_time(calendar: Calendar) -> datetime:
    """Now, or when the plant opens next."""
    clock = Clock(current_minute(), calendar.of_line(""))
    return clock.moment(clock.open_spans(1)[0][0])


def _set_to_now(field: MomentField) -> None:
    field.set_value(current_minute())
