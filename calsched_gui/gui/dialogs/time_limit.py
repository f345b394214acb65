"""How long the solver may take, and any other setting of the plan as a whole."""

from typing import Any

from PySide6.QtWidgets import QWidget

from calsched_gui.gui.dialogs.form import FormDialog, hint
from calsched_gui.gui.dialogs.setting_fields import SettingsForm, simple_settings
from calsched_gui.gui.formats import Formats
from calsched_gui.model.language import tr
from calsched_gui.model.settings import Settings

IN_THE_WINDOW = ("max_changes", "meet_due_dates", "method")
"""These have a control of their own."""


class TimeLimitDialog(FormDialog[dict[str, Any]]):
    def __init__(self, parent: QWidget, settings: Settings, formats: Formats) -> None:
        super().__init__(parent, tr("Time limit"))
        self.form = SettingsForm(formats)
        text = tr("Most lists are solved at once. Many colors or due dates can take longer.")
        self.form.addRow(hint(text))
        declared = (each for each in simple_settings("") if each.name not in IN_THE_WINDOW)
        self.form.add(declared, settings.values())
        self.body.addLayout(self.form)
        self.setMinimumWidth(560)

    def read(self) -> dict[str, Any]:
        return self.form.read()
