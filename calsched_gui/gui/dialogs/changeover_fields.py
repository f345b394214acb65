"""The fields of one other changeover: a column of the list, and its minutes."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from calsched_gui.gui.dialogs.form import FieldError, errors_at, read_field, text_field
from calsched_gui.gui.formats import Formats
from calsched_gui.model.language import tr
from calsched_gui.model.machine import ColumnChangeover, Machine
from calsched_gui.values.setting_values import parse_minutes

_COLUMN_WIDTH = 240
_MINUTES_WIDTH = 90


class ChangeoverFields:
    def __init__(
        self, formats: Formats, titles: Sequence[str], rule: ColumnChangeover | None
    ) -> None:
        self._formats, self._given = formats, rule
        self.column = QComboBox(placeholderText=tr("Choose…"))
        self.column.setAccessibleName(tr("Column"))
        self.column.setFixedWidth(_COLUMN_WIDTH)
        # A set-up outlives today's list, so a column that the list lacks stays on offer.
        self.column.addItems(list(dict.fromkeys([*titles, *([rule.column] if rule else [])])))
        self.minutes = text_field(tr("Minutes"))
        self.falling = text_field(tr("Minutes if a number falls"), placeholder=tr("the same"))
        self.widgets: list[QWidget] = [self.column, self.minutes, self.falling]
        for field in (self.minutes, self.falling):
            field.setFixedWidth(_MINUTES_WIDTH)
        if rule:
            self.column.setCurrentText(rule.column)
            self.minutes.setText(formats.typed_number(rule.rising))
            if rule.falling != rule.rising:
                self.falling.setText(formats.typed_number(rule.falling))
        self._given_texts = self._texts()

    @property
    def is_blank(self) -> bool:
        return not any(self._texts())

    def read(self) -> ColumnChangeover:
        if self._given and self._texts() == self._given_texts:
            return self._given
        if not self.column.currentText():
            raise FieldError(self.column, tr("Choose the column whose change takes time."))
        rising, falling = self._minutes_in(self.minutes), self._minutes_in(self.falling)
        if rising is None:
            raise FieldError(self.minutes, tr("Enter the minutes that a change takes."))
        rule = ColumnChangeover(
            self.column.currentText(), rising, rising if falling is None else falling
        )
        with errors_at(self.minutes):
            Machine(column_changeovers=(rule,))
        return rule

    def _minutes_in(self, field: QLineEdit) -> float | None:
        return read_field(field, partial(parse_minutes, notation=self._formats.notation))

    def _texts(self) -> tuple[str, ...]:
        return self.column.currentText(), self.minutes.text().strip(), self.falling.text().strip()
