"""Small dialogs that ask for one date and time, or for one period."""

from collections.abc import Sequence
from datetime import datetime

from PySide6.QtWidgets import QComboBox, QFormLayout, QWidget

from calsched_gui.gui.dialogs.date_fields import MomentField
from calsched_gui.gui.dialogs.form import FormDialog, errors_at, side_by_side, text_field
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.widgets import button, plain_label
from calsched_gui.model.calendar import Period
from calsched_gui.model.language import tr


def ask_moment(
    parent: QWidget, formats: Formats, title: str, label: str, default: datetime | None
) -> datetime | None:
    """None if the planner cancels."""
    return MomentDialog(parent, formats, title, label, default).ask()


def ask_period(
    parent: QWidget, formats: Formats, title: str, default: Period, line_names: Sequence[str]
) -> Period | None:
    """None if the planner cancels. The line is asked for only if there are several."""
    return PeriodDialog(parent, formats, title, default, line_names).ask()


def current_minute() -> datetime:
    return datetime.now().replace(second=0, microsecond=0)


class MomentDialog(FormDialog[datetime]):
    def __init__(
        self, parent: QWidget, formats: Formats, title: str, label: str, default: datetime | None
    ) -> None:
        super().__init__(parent, title)
        self.moment = field = MomentField(label, formats, default)
        now = button(tr("Now"), lambda: field.set_value(current_minute()))
        self.body.addWidget(plain_label(label, wrap=True))
        self.body.addLayout(side_by_side(field, now))
        self.body.addStretch()
        self.setMinimumWidth(380)

    def read(self) -> datetime:
        return self.moment.required_value()


class PeriodFields:
    """The fields of one period, for a form or for a row of a list."""

    def __init__(
        self,
        formats: Formats,
        period: Period | None,
        line_names: Sequence[str],
        near: datetime | None = None,
    ) -> None:
        self.start = MomentField(tr("From"), formats, period.start if period else None, near)
        self.end = MomentField(tr("To"), formats, period.end if period else None, near)
        self.reason = text_field(tr("Reason"), period.reason if period else "")
        self.widgets: list[QWidget] = [self.start, self.end, self.reason]
        self._line = line = period.line if period else ""
        self.line: QComboBox | None = None
        if len(line_names) > 1:
            self.line = QComboBox()
            self.line.setAccessibleName(tr("Line"))
            for name in dict.fromkeys(("", *line_names, line)):
                self.line.addItem(name or tr("All lines"), name)
            self.line.setCurrentIndex(self.line.findData(line))
            self.widgets.append(self.line)
        self.end.follow(self.start)

    @property
    def is_blank(self) -> bool:
        return not any(field.text().strip() for field in (self.start, self.end, self.reason))

    def read(self) -> Period:
        start, end = self.start.required_value(), self.end.required_value()
        line = self.line.currentData() if self.line else self._line
        with errors_at(self.end):
            return Period(start, end, self.reason.text().strip(), line)


class PeriodDialog(FormDialog[Period]):
    def __init__(
        self,
        parent: QWidget,
        formats: Formats,
        title: str,
        default: Period,
        line_names: Sequence[str],
    ) -> None:
        super().__init__(parent, title)
        self.fields = PeriodFields(formats, default, line_names)
        form = QFormLayout()
        for field in self.fields.widgets:
            form.addRow(field.accessibleName(), field)
        self.body.addLayout(form)
        self.setMinimumWidth(380)

    def read(self) -> Period:
        return self.fields.read()
