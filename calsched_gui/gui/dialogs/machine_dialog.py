"""The machine: where it stands, its rates, cleaning, color groups and other changeovers."""

from functools import partial
from typing import Any

from PySide6.QtWidgets import QWidget

from calsched_gui.gui.dialogs.changeover_fields import ChangeoverFields
from calsched_gui.gui.dialogs.cleaning_page import CleaningPage
from calsched_gui.gui.dialogs.form import FormDialog, errors_at, hint
from calsched_gui.gui.dialogs.groups_page import GroupsPage
from calsched_gui.gui.dialogs.row_list import RowList
from calsched_gui.gui.dialogs.setting_fields import SettingsForm, simple_settings
from calsched_gui.gui.dialogs.tabs import Tabs
from calsched_gui.gui.formats import Formats
from calsched_gui.model.declaration import SettingKind, with_declared
from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.machine import ColumnChangeover, Machine
from calsched_gui.model.plan import Plan


class MachineDialog(FormDialog[dict[str, Any]]):
    def __init__(self, parent: QWidget, plan: Plan, formats: Formats) -> None:
        super().__init__(parent, tr("Machine"))
        self._settings, machine = plan.settings, plan.settings.machine
        self._colors = colors_of(plan)
        self.form = SettingsForm(formats, self._colors)
        self.groups = GroupsPage(self._colors, machine.groups)
        self.cleaning_matrix = CleaningPage(machine.cleaning_matrix, formats)
        titles = [column.title for column in plan.columns if column.title and not column.role]
        self.changeovers = RowList[ColumnChangeover](
            tr(
                "Time that is added when the value in a column changes from one job to the next, "
                "such as the embossing or the width. A number may take less time to fall than "
                "to rise, or more."
            ),
            machine.column_changeovers,
            partial(ChangeoverFields, formats, titles),
        )
        self.tabs = Tabs()
        self.tabs.addTab(self._times_page(), tr("Rates and cleaning"))
        self.tabs.addTab(self.groups, tr("Color groups"))
        self.tabs.addTab(self.cleaning_matrix, tr("Cleaning matrix"))
        self.tabs.addTab(self.changeovers, tr("Other changeovers"))
        self.tabs.currentChanged.connect(self._update_matrix)
        self.body.addWidget(self.tabs)
        self.resize_within_screen(760, 480)

    def read(self) -> dict[str, Any]:
        values = self.form.read() | {
            "groups": self.groups.read(),
            "cleaning_matrix": self.cleaning_matrix.read(),
            "changeover": self._read_changeovers(),
        }
        missing_rate = "heat_rate" if values["heat_rate"] is None else "cool_rate"
        with errors_at(self.form.fields[missing_rate]):
            self._settings.with_values(**values)
        return values

    def _read_changeovers(self) -> tuple[ColumnChangeover, ...]:
        rules: tuple[ColumnChangeover, ...] = ()
        for row in self.changeovers.rows:
            if not row.is_blank:
                with errors_at(row.widgets[0]):
                    rules = Machine(column_changeovers=(*rules, row.read())).column_changeovers
        return rules

    def _times_page(self) -> QWidget:
        page, form, values = QWidget(), self.form, self._settings.values()
        page.setLayout(form)
        text = tr(
            "With both rates, CalSched plans for the least changeover time: heating or cooling, "
            "plus cleaning. Without them it plans for the least temperature change."
        )
        form.addRow(hint(text))
        form.add(simple_settings("machine"), values)
        form.addRow(hint(""))
        form.addRow(hint(tr("Where the machine stands now. The step to the first job counts.")))
        # The start time is in the dialog for the working time.
        form.add((s for s in simple_settings("state") if s.kind is not SettingKind.MOMENT), values)
        if self._settings.lines:
            form.addRow(hint(""))
            form.addRow(hint(tr("A line with values of its own keeps them: see Plan > Lines.")))
        return page

    def _update_matrix(self) -> None:
        if self.tabs.currentWidget() is self.cleaning_matrix:
            rules = with_declared(Machine(groups=self.groups.read()), self.form.read_valid())
            self.cleaning_matrix.lay_out(self._colors, rules)


def colors_of(plan: Plan) -> list[str]:
    """Those of the jobs and those that the lines start with, each once, by name."""
    starts = (line.state.color for line in plan.settings.all_lines)
    names = filter(None, (*starts, *sorted({job.color for job in plan.jobs})))
    return sorted({normalize_text(name): name for name in names}.values(), key=normalize_text)
