"""The name and the own settings of one line."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QCheckBox, QWidget

from calsched_gui.gui.dialogs.cleaning_page import CleaningDialog
from calsched_gui.gui.dialogs.form import FieldError, hint, side_by_side, text_field
from calsched_gui.gui.dialogs.setting_fields import SettingsForm
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.widgets import button
from calsched_gui.model.declaration import Setting, SettingKind, with_declared
from calsched_gui.model.language import tr
from calsched_gui.model.line import LineSettings
from calsched_gui.model.settings import LINE_SETTINGS, SETTINGS, Settings

_MATRIX = SETTINGS["cleaning_matrix"]


class LinePage(QWidget):
    def __init__(
        self, line: LineSettings, settings: Settings, colors: Sequence[str], formats: Formats
    ) -> None:
        super().__init__()
        self.old_name = ""
        """Its name in the plan; empty for a line that is being added."""
        self._line, self._settings, self._colors, self._formats = line, settings, colors, formats
        self.name = text_field(tr("Line name"), line.name)
        self.is_planned = QCheckBox(tr("Plan this line"))
        self.is_planned.setChecked(line.is_planned)
        self.form = form = SettingsForm(formats, colors)
        self.setLayout(form)
        form.addRow(tr("Line name"), side_by_side(self.name, self.is_planned))
        form.add_for_line(filter(self._has_field, LINE_SETTINGS), line.values, settings.values())
        self._matrix_state = hint("")
        edit = button(tr("Edit…"), self._edit_matrix)
        form.addRow(_MATRIX.label.translated, side_by_side(edit, self._matrix_state, stretch=1))
        self._show_matrix_state()

    @property
    def typed_name(self) -> str:
        return " ".join(self.name.text().split())

    @property
    def is_blank(self) -> bool:
        return not (self.old_name or self.typed_name or self._with(self.form.read()).own)

    def read(self) -> LineSettings:
        if not self.typed_name:
            raise FieldError(self.name, tr("Every line needs a name."))
        if self.typed_name != self.old_name and any(mark in self.typed_name for mark in ",;"):
            text = tr("A comma or a semicolon separates lines, so a name cannot contain one.")
            raise FieldError(self.name, text)
        return self._with(self.form.read())

    def read_valid(self) -> LineSettings:
        return self._with(self.form.read_valid())

    def _has_field(self, declared: Setting) -> bool:
        if declared.kind is SettingKind.MOMENT:
            return self._settings.has_clock
        return declared.kind is SettingKind.SHIFTS or not declared.is_table

    def _with(self, values: dict[str, Any]) -> LineSettings:
        line = replace(self._line, name=self.typed_name, is_planned=self.is_planned.isChecked())
        return line.with_values(**values)

    def _edit_matrix(self) -> None:
        plans = self._settings.machine
        machine = with_declared(plans, self.read_valid().values)
        title = tr("Cleaning matrix of {line}").format(line=self.typed_name)
        cells = CleaningDialog(self, title, machine, self._colors, self._formats).ask()
        if cells is not None:
            own = () if set(cells) == set(plans.cleaning_matrix) else cells
            self._line = self._line.with_values(cleaning_matrix=own)
            self._show_matrix_state()

    def _show_matrix_state(self) -> None:
        is_own = _MATRIX.name in self._line.values
        self._matrix_state.setText(tr("this line's own") if is_own else tr("as for the plant"))
