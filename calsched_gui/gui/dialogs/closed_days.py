"""The fields of one closed day, or one range of them."""

from collections.abc import Iterable
from datetime import date
from itertools import groupby

from PySide6.QtWidgets import QWidget

from calsched_gui.gui.dialogs.date_fields import DayField
from calsched_gui.gui.dialogs.form import errors_at
from calsched_gui.gui.formats import Formats
from calsched_gui.model.language import tr
from calsched_gui.values.setting_values import days_between


class ClosedDaysFields:
    def __init__(self, formats: Formats, near: date, days: list[date] | None) -> None:
        first, last = (days[0], days[-1]) if days else (None, None)
        self.first = DayField(tr("First day"), formats, first, near)
        self.last = DayField(tr("Last day"), formats, None if last == first else last, near)
        self.last.setPlaceholderText(tr("the same"))
        self.last.follow(self.first)
        self.widgets: list[QWidget] = [self.first, self.last]

    @property
    def is_blank(self) -> bool:
        return not (self.first.text().strip() or self.last.text().strip())

    def read(self) -> list[date]:
        first, last = self.first.days(), self.last.days()
        if not (first and last):
            return first or last
        with errors_at(self.last):
            return [*first, *days_between(first[-1], last[0]), *last]


def runs_of(days: Iterable[date]) -> list[list[date]]:
    """Days that follow each other make one run."""
    runs = groupby(enumerate(sorted(days)), lambda item: item[1].toordinal() - item[0])
    return [[day for _, day in run] for _, run in runs]
