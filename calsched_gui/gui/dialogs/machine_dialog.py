"""The machine: where it stands, its rates, color groups and the cleaning matrix."""

from collections.abc import Callable
from typing import Any

from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QTabWidget, QWidget

from calsched_gui.gui.dialogs.cleaning_page import CleaningPage
from calsched_gui.gui.dialogs.form import FormDialog, hint, read_field, text_field
from calsched_gui.gui.dialogs.groups_page import GroupsPage
from calsched_gui.gui.formats import Formats
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.machine import Machine
from calsched_gui.model.plan import Plan
from calsched_gui.values.durations import parse_duration
from calsched_gui.values.numbers import parse_number, parse_temperature


class MachineDialog(FormDialog[dict[str, Any]]):
    def __init__(self, parent: QWidget, plan: Plan, formats: Formats) -> None:
        super().__init__(parent, tr("Machine"))
        self._formats = formats
        self._settings, self._state = plan.settings, plan.settings.state
        self._machine = machine = plan.settings.machine
        names = [self._state.color or "", *{job.color for job in plan.jobs}]
        self._colors = sorted(
            {normalize_text(n): n for n in names if n}.values(), key=normalize_text
        )
        self.groups = GroupsPage(self._colors, machine.groups)
        self.cleaning_matrix = CleaningPage(machine.cleaning_matrix, formats, self._complain)
        self.tabs = QTabWidget()
        self.tabs.addTab(self._state_page(machine), tr("State and times"))
        self.tabs.addTab(self.groups, tr("Color groups"))
        self.tabs.addTab(self.cleaning_matrix, tr("Cleaning matrix"))
        self.tabs.currentChanged.connect(
            lambda: self.cleaning_matrix.lay_out(self._colors, self.groups.read())
        )
        self.body.addWidget(self.tabs)
        self.start_temperature.setFocus()
        self.resize(720, 500)

    def _complain(self, text: str) -> None:
        self.show_error(InputError(text))

    def read(self) -> dict[str, Any]:
        notation, old = self._formats.notation, self._machine

        def rate(text: str) -> float:
            return parse_number(text, notation) / self._formats.unit.degrees_per_celsius

        def value(
            field: QLineEdit, before: float | None, parse: Callable[[str], float]
        ) -> float | None:
            # An untouched field keeps its exact value, which its text only shows rounded.
            return before if field.text() == field.property("shown") else read_field(field, parse)

        values: dict[str, Any] = {
            "start_temperature": value(
                self.start_temperature,
                self._state.temperature,
                lambda text: parse_temperature(text, notation),
            ),
            "start_color": self.start_color.currentText().strip() or None,
            "heat_rate": value(self.heat_rate, old.heat_rate, rate),
            "cool_rate": value(self.cool_rate, old.cool_rate, rate),
            "cleaning_minutes": value(
                self.cleaning, old.cleaning_minutes, lambda text: parse_duration(text, notation)
            ),
            "cleaning_matrix": self.cleaning_matrix.read(),
            "groups": self.groups.read(),
        }
        self._settings.with_values(**values)
        return values

    def _state_page(self, machine: Machine) -> QWidget:
        page, unit = QWidget(), self._formats.unit
        form = QFormLayout(page)

        def add(name: str, value: float | None, shown: Callable[[float], float]) -> QLineEdit:
            text = "" if value is None else self._formats.typed_number(shown(value))
            field = text_field(name.format(unit=unit.symbol), text)
            field.setProperty("shown", text)
            field.setMaximumWidth(200)
            form.addRow(field.accessibleName(), field)
            return field

        def per_minute(rate: float) -> float:
            return rate * unit.degrees_per_celsius

        form.addRow(hint(tr("Where the machine stands now. The step to the first job counts.")))
        self.start_temperature = add(
            tr("Start temperature ({unit})"), self._state.temperature, unit.from_celsius
        )
        self.start_color = QComboBox(editable=True)
        self.start_color.setMaximumWidth(200)
        self.start_color.setAccessibleName(tr("Start color"))
        self.start_color.addItems(["", *self._colors])
        self.start_color.setCurrentText(self._state.color or "")
        form.addRow(tr("Start color"), self.start_color)
        form.addRow(hint(""))
        form.addRow(
            hint(
                tr(
                    "With both rates, CalSched plans for the least changeover time: heating or "
                    "cooling, plus cleaning. Without them it plans for the least temperature "
                    "change."
                )
            )
        )
        self.heat_rate = add(tr("Heat rate ({unit} per minute)"), machine.heat_rate, per_minute)
        self.cool_rate = add(tr("Cool rate ({unit} per minute)"), machine.cool_rate, per_minute)
        self.cleaning = add(tr("Cleaning per color change (min)"), machine.cleaning_minutes, float)
        return page
