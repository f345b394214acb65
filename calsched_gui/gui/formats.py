"""Numbers, temperatures, durations and dates as the planner's desk writes them."""

from dataclasses import dataclass, field
from datetime import date, datetime
from functools import cached_property

from PySide6.QtCore import QDate, QLocale, QTime

from calsched_gui.model.column import DateOrder, DurationUnit, Notation, TemperatureUnit
from calsched_gui.model.language import tr
from calsched_gui.model.schedule import Schedule

_SHORTEST = QLocale.FloatingPointPrecisionOption.FloatingPointShortest.value
_NEAR_DAYS = range(-7, 21)
"""Four weeks, in which no day of the month comes twice."""


@dataclass(frozen=True)
class Formats:
    locale: QLocale = field(default_factory=QLocale)
    unit: TemperatureUnit = TemperatureUnit.CELSIUS

    @cached_property
    def notation(self) -> Notation:
        """How to read what this planner types, where the text itself leaves it open."""
        month_first = self._date_pattern.lstrip("y-./ ").startswith("M")
        return Notation(
            decimal="," if self.locale.decimalPoint() == "," else ".",
            date_order=DateOrder.MONTH_FIRST if month_first else DateOrder.DAY_FIRST,
            temperature_unit=self.unit,
            duration_unit=DurationUnit.MINUTES,
        )

    def number(self, value: float, decimals: int = 2) -> str:
        """With thousands separators, and no more decimals than it needs."""
        rounded = round(float(value), decimals) + 0.0  # Adding zero turns -0.0 into 0.0.
        return self.locale.toString(rounded, "f", _SHORTEST)

    def typed_number(self, value: float, decimals: int = 3) -> str:
        """For an editor or the clipboard, where a thousands separator could be misread."""
        text = f"{round(value, decimals) + 0.0:.{decimals}f}".rstrip("0").rstrip(".")
        return text.replace(".", self.notation.decimal or ".")

    def temperature(self, celsius: float) -> str:
        return f"{self.number(self.unit.from_celsius(celsius))} {self.unit.symbol}"

    def temperature_change(self, degrees: float) -> str:
        return f"{self.number(degrees * self.unit.degrees_per_celsius)} {self.unit.symbol}"

    def duration(self, minutes: float) -> str:
        if abs(round(minutes, 1)) < 60:
            return tr("{minutes} min").format(minutes=self.number(minutes, 1))
        hours, rest = divmod(round(abs(minutes)), 60)
        text = tr("{hours} h {minutes} min") if rest else tr("{hours} h")
        return text.format(hours=self.number(hours if minutes > 0 else -hours), minutes=rest)

    def hours(self, minutes: float) -> str:
        """Shorter than `duration`: “8.5 h”. Less than an hour stays in minutes."""
        if minutes < 60:
            return self.duration(minutes)
        return tr("{hours} h").format(hours=self.number(minutes / 60, 1))

    def rough_duration(self, minutes: float) -> str:
        """In one unit: “42 min”, “5 h” or “3 days”. For time on the wall clock."""
        if round(minutes) < 100:
            return tr("{minutes} min").format(minutes=max(round(minutes), int(minutes > 0)))
        if (hours := round(minutes / 60)) < 48:
            return tr("{hours} h").format(hours=hours)
        return tr("{days} days").format(days=self.number(round(hours / 24)))

    def moment(self, when: date | datetime) -> str:
        day = self.locale.toString(QDate(when.year, when.month, when.day), self._date_pattern)
        if not isinstance(when, datetime):
            return day
        return f"{day} {self.time_of_day(when)}"

    def short_moment(self, when: date | datetime, near: date | None = None) -> str:
        """“Tue 22, 14:05”. Far from `near`, where the month is not obvious, the full date."""
        if near is not None and when.toordinal() - near.toordinal() not in _NEAR_DAYS:
            return self.moment(when)
        weekday = self.short_day_name(when.weekday())
        day = tr("{weekday} {day}").format(weekday=weekday, day=when.day)
        return f"{day}, {self.time_of_day(when)}" if isinstance(when, datetime) else day

    def long_day(self, day: date) -> str:
        """“Monday, 12/21/2026”. A time of day is left out."""
        return f"{self.day_name(day.weekday())}, {self.moment(date(day.year, day.month, day.day))}"

    def time_of_day(self, when: datetime) -> str:
        return self.locale.toString(QTime(when.hour, when.minute), QLocale.FormatType.ShortFormat)

    def short_day_name(self, weekday: int) -> str:
        return tr("Mon Tue Wed Thu Fri Sat Sun").split()[weekday]

    def day_name(self, weekday: int) -> str:
        """0 is Monday. In the window's language, which need not be the locale's."""
        names = tr("Monday Tuesday Wednesday Thursday Friday Saturday Sunday")
        return names.split()[weekday]

    def cost(self, schedule: Schedule) -> str:
        """A schedule's figure in the unit of the aim."""
        return self.amount(schedule.cost, schedule.is_timed)

    def amount(self, cost: float, is_timed: bool) -> str:
        return self.duration(cost) if is_timed else self.temperature_change(cost)

    @cached_property
    def _date_pattern(self) -> str:
        pattern = self.locale.dateFormat(QLocale.FormatType.ShortFormat)
        if self.locale.language() == QLocale.Language.C:
            return "yyyy-MM-dd"
        return pattern if "yyyy" in pattern else pattern.replace("yy", "yyyy")
