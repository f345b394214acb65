"""Fields for a day and for a date with a time. Both can be typed or picked from a calendar."""

import re
from contextlib import suppress
from datetime import date, datetime, time
from typing import cast

from PySide6.QtCore import QDate, QLocale, QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QPainter, QPaintEvent, QTextCharFormat
from PySide6.QtWidgets import QCalendarWidget, QLineEdit, QMenu, QWidgetAction

from calsched_gui.gui.dialogs.form import FieldError, errors_at
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.icons import icon
from calsched_gui.gui.translation import current_language
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.values.setting_values import parse_closed_days, parse_moment

_TIME_ALONE = re.compile(r"(\d{1,2})(:\d\d)?(\s*(?:[ap]\.?m\.?|uhr|h))?", re.IGNORECASE)
_NO_YEAR = re.compile(r"(\d{1,2}([./-])\d{1,2})\2?(\s.*)?")
_PICKER_KEYS = ("Alt+Down", "F4")
_MARGIN = 6
_FIRST_YEAR = 1900


class _DateField(QLineEdit):
    """Shows the weekday beside the text, so that the planner sees how the text is read."""

    settled = Signal(object)

    def __init__(self, name: str, formats: Formats, near: datetime, example: date) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.near = near
        """Completes what is left out: the year, the day of a time alone, a picked day's time."""
        self._formats = formats
        self._shown: dict[str, datetime] = {}
        picker = self.addAction(icon("calendar"), QLineEdit.ActionPosition.TrailingPosition)
        picker.setToolTip(tr("Pick a day (Alt+Down)"))
        picker.triggered.connect(self.open_calendar)
        self.editingFinished.connect(self._tidy)
        width = self.fontMetrics().horizontalAdvance
        weekday = max(width(formats.short_day_name(day)) for day in range(7)) + _MARGIN
        self.setTextMargins(weekday, 0, 0, 0)
        picker_and_frame = 2 * self.sizeHint().height() + _MARGIN
        self.setFixedWidth(weekday + width(formats.moment(example)) + picker_and_frame)

    def follow(self, start: "_DateField") -> None:
        """Makes this the end of a period: a time alone is then on the day of `start`."""
        start.settled.connect(self._move_near)
        self._move_near(start.near)

    def open_calendar(self) -> None:
        popup, calendar = QMenu(self), QCalendarWidget()
        popup.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        calendar.setAccessibleName(tr("Calendar"))
        calendar.setLocale(QLocale(current_language()))
        calendar.setFirstDayOfWeek(self._formats.locale.firstDayOfWeek())
        quiet = QTextCharFormat()
        quiet.setForeground(self.palette().placeholderText())
        for day in (Qt.DayOfWeek.Saturday, Qt.DayOfWeek.Sunday):
            calendar.setWeekdayTextFormat(day, quiet)
        shown = self._understood() or self.near
        calendar.setSelectedDate(QDate(shown.year, shown.month, shown.day))
        for chosen in (calendar.clicked, calendar.activated):
            chosen.connect(popup.close)
            chosen.connect(self._take_day)
        holder = QWidgetAction(popup)
        holder.setDefaultWidget(calendar)
        popup.addAction(holder)
        popup.popup(self.mapToGlobal(QPoint(0, self.height())))
        calendar.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if QKeySequence(event.keyCombination()) in map(QKeySequence, _PICKER_KEYS):
            self.open_calendar()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if moment := self._understood():
            with QPainter(self) as painter:
                painter.setPen(self.palette().placeholderText().color())
                area = self.rect().adjusted(_MARGIN, 0, 0, 0)
                weekday = self._formats.short_day_name(moment.weekday())
                painter.drawText(area, Qt.AlignmentFlag.AlignVCenter, weekday)

    def _parse(self, text: str) -> datetime:
        moment = self._in_local_format(text)
        moment = moment or parse_moment(self._with_year(text), self._formats.notation)
        if moment.tzinfo:
            # “10:00-14:00” reads as a time with its zone, which no planner means.
            raise InputError(tr("“{text}” is not a single date and time.").format(text=text))
        return moment

    def _in_local_format(self, text: str) -> datetime | None:
        """Some countries write dates in a way that the importer does not know."""
        locale, short = self._formats.locale, QLocale.FormatType.ShortFormat
        day = re.sub("y+", "yyyy", locale.dateFormat(short))
        for pattern in (day, f"{day} {locale.timeFormat(short)}"):
            found = locale.toDateTime(text, pattern)
            if found.isValid() and found.date().year() >= _FIRST_YEAR:
                return cast("datetime", found.toPython())
        return None

    def _text_of(self, moment: datetime) -> str:
        raise NotImplementedError

    def _read(self) -> datetime | None:
        if not (text := self.text().strip()):
            return None
        # The text leaves out seconds, so one that is untouched stands for the exact value.
        with errors_at(self):
            return self._shown.get(text) or self._parse(text)

    def _show(self, moment: datetime | None) -> None:
        self._shown = {self._text_of(moment): moment} if moment else {}
        self.setText(next(iter(self._shown), ""))
        if moment:
            self.near = moment
            self.settled.emit(moment)

    def _move_near(self, moment: datetime) -> None:
        self.near = moment

    def _understood(self) -> datetime | None:
        with suppress(InputError):
            return self._read()
        return None

    def _tidy(self) -> None:
        if moment := self._understood():
            self._show(moment)

    def _take_day(self, day: QDate) -> None:
        clock = (self._understood() or self.near).time().replace(second=0, microsecond=0)
        self._show(datetime.combine(date(day.year(), day.month(), day.day()), clock))
        self.setFocus()
        # The time is selected, so that typing replaces it.
        after_day = len(self._formats.moment(self.near.date())) + 1
        if after_day < len(self.text()):
            self.setSelection(after_day, len(self.text()))

    def _with_year(self, text: str) -> str:
        """Gives a day and a month the year that puts them closest to `near`."""
        if not (found := _NO_YEAR.fullmatch(text)):
            return text
        distances = {}
        for year in range(self.near.year - 1, self.near.year + 2):
            whole = f"{found[1]}{found[2]}{year}{found[3] or ''}"
            with suppress(InputError):
                day = parse_moment(whole, self._formats.notation).date()
                distances[whole] = abs(day - self.near.date())
        return min(distances, key=distances.__getitem__, default=text)


class MomentField(_DateField):
    def __init__(
        self, name: str, formats: Formats, value: datetime | None, near: datetime | None = None
    ) -> None:
        near = near or datetime.combine(date.today(), time())
        super().__init__(name, formats, near, example=datetime(2000, 12, 28, 22))
        self.set_value(value)

    def value(self) -> datetime | None:
        """None if it is empty. A date alone means the start of that day."""
        return self._read()

    def required_value(self) -> datetime:
        if moment := self.value():
            return moment
        text = tr("Enter a date and a time, such as {example}.")
        raise FieldError(self, text.format(example=self._text_of(self.near)))

    def set_value(self, moment: datetime | None) -> None:
        self._show(moment)

    def _parse(self, text: str) -> datetime:
        if found := _TIME_ALONE.fullmatch(text):
            with suppress(InputError):
                clock = f"{found[1]}{found[2] or ':00'}{found[3] or ''}"
                return parse_moment(f"{self.near.date()} {clock}")
        return super()._parse(text)

    def _text_of(self, moment: datetime) -> str:
        return self._formats.moment(moment)


class DayField(_DateField):
    def __init__(
        self, name: str, formats: Formats, value: date | None, near: date | None = None
    ) -> None:
        start = datetime.combine(near or date.today(), time())
        super().__init__(name, formats, start, example=date(2000, 12, 28))
        self.set_value(value)

    def value(self) -> date | None:
        """None if it is empty."""
        return moment.date() if (moment := self._read()) else None

    def days(self) -> list[date]:
        """Also takes ranges, and several days pasted at once. A time of day is refused."""
        texts = filter(None, map(str.strip, re.split(r"[;\r\n\t]", self.text())))
        values = (self._in_local_format(text) or self._with_year(text) for text in texts)
        with errors_at(self):
            return [d for value in values for d in parse_closed_days(value, self._formats.notation)]

    def set_value(self, day: date | None) -> None:
        self._show(datetime.combine(day, time()) if day else None)

    def _tidy(self) -> None:
        # A time of day stays in the text, since dropping it would change what was meant.
        if (moment := self._understood()) and moment.time() == time():
            self._show(moment)

    def _take_day(self, day: QDate) -> None:
        self.clear()
        super()._take_day(day)

    def _text_of(self, moment: datetime) -> str:
        return self._formats.moment(moment.date())
