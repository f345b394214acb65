"""How long the solver may take."""

from dataclasses import replace

from PySide6.QtWidgets import QFormLayout, QWidget

from calsched_gui.gui.dialogs.form import FormDialog, hint, read_field, text_field
from calsched_gui.gui.formats import Formats
from calsched_gui.model.language import tr
from calsched_gui.model.settings import Settings
from calsched_gui.values.numbers import parse_number


class TimeLimitDialog(FormDialog[Settings]):
    def __init__(self, parent: QWidget, settings: Settings, formats: Formats) -> None:
        super().__init__(parent, tr("Time limit"))
        self._settings, self._notation = settings, formats.notation
        self.seconds = text_field(tr("Seconds"), formats.typed_number(settings.time_limit))
        form = QFormLayout()
        form.addRow(
            hint(
                tr(
                    "Most lists are solved at once. With many colors or due dates, CalSched "
                    "works this long and then keeps the best order found."
                )
            )
        )
        form.addRow(tr("Seconds"), self.seconds)
        self.body.addLayout(form)
        self.setMinimumWidth(380)

    def read(self) -> Settings:
        seconds = read_field(self.seconds, lambda text: parse_number(text, self._notation))
        return replace(self._settings, time_limit=seconds or 0)
