"""Chooses among the plant set-ups that CalSched remembers, and names or forgets them."""

from dataclasses import replace
from typing import Any, NamedTuple

from PySide6.QtWidgets import QHBoxLayout, QListWidget, QPlainTextEdit, QVBoxLayout, QWidget

from calsched_gui.gui.dialogs.form import FormDialog, errors_at, hint, side_by_side, text_field
from calsched_gui.gui.dialogs.setting_fields import unit_text, value_text
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.setup_history import KeptSetup
from calsched_gui.gui.widgets import button, plain_label
from calsched_gui.model.declaration import Setting, SettingKind
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import counted, tr
from calsched_gui.model.settings import PLAN_SETTINGS, Settings


class SetupChoice(NamedTuple):
    setups: list[KeptSetup]
    """The chosen one first, with the new names, and without those that are to be forgotten."""
    chosen: Settings


class SetupDialog(FormDialog[SetupChoice]):
    def __init__(
        self, parent: QWidget, setups: list[KeptSetup], current: KeptSetup | None, formats: Formats
    ) -> None:
        """`current` is the plan's own set-up, if it has one."""
        super().__init__(parent, tr("Plant set-up"))
        if current and all(each.text != current.text for each in setups):
            setups = [*setups, current]
        self._setups, self._formats = list(setups), formats
        self.choices = QListWidget()
        self.choices.setAccessibleName(tr("Plant set-up"))
        self.choices.addItems([*map(self._title, setups), tr("No set-up")])
        self.contents = QPlainTextEdit(readOnly=True)
        self.contents.setAccessibleName(tr("Contents"))
        self.name = text_field(tr("Keep it as"), placeholder=tr("a name, to keep it for good"))
        self.forget = button(tr("Forget"), self._forget)
        self._lay_out()
        self.choices.currentRowChanged.connect(self._show_chosen)
        self.choices.itemDoubleClicked.connect(self.accept)
        self.name.textEdited.connect(self._rename)
        texts = [each.text for each in setups]
        self.choices.setCurrentRow(texts.index(current.text) if current else len(texts))
        self.resize_within_screen(800, 400)

    def read(self) -> SetupChoice:
        if (chosen := self._chosen) is None:
            return SetupChoice(self._setups, Settings())
        with errors_at(self.choices):
            others = (each for each in self._setups if each is not chosen)
            return SetupChoice([chosen, *others], chosen.settings)

    @property
    def _chosen(self) -> KeptSetup | None:
        row = self.choices.currentRow()
        return self._setups[row] if 0 <= row < len(self._setups) else None

    def _lay_out(self) -> None:
        text = tr(
            "Rates, cleaning, groups, changeovers, working hours and lines. "
            "A new list gets the set-up that you used last."
        )
        right, halves = QVBoxLayout(), QHBoxLayout()
        right.addWidget(self.contents)
        label = plain_label(self.name.accessibleName())
        right.addLayout(side_by_side(label, self.name, self.forget, stretch=1))
        halves.addWidget(self.choices, 2)
        halves.addLayout(right, 3)
        self.body.addWidget(hint(text))
        self.body.addLayout(halves, 1)

    def _title(self, setup: KeptSetup) -> str:
        return setup.name if setup.is_named else f"{setup.name} · {self._formats.moment(setup.day)}"

    def _show_chosen(self) -> None:
        setup = self._chosen
        self.name.setText(setup.name if setup and setup.is_named else "")
        for control in (self.name, self.forget):
            control.setEnabled(setup is not None)
        try:
            lines = describe_setup(setup.settings, self._formats) if setup else []
        except InputError as error:
            lines = [str(error)]
        self.contents.setPlainText("\n".join(lines))

    def _rename(self, text: str) -> None:
        if setup := self._chosen:
            setup = replace(setup, name=text.strip() or tr("No name"), is_named=bool(text.strip()))
            self._setups[self.choices.currentRow()] = setup
            self.choices.currentItem().setText(self._title(setup))

    def _forget(self) -> None:
        row = self.choices.currentRow()
        del self._setups[row]
        self.choices.takeItem(row)
        self._show_chosen()


def describe_setup(setup: Settings, formats: Formats) -> list[str]:
    """One line for each setting that is set."""
    values = setup.values()
    return [
        f"{each.label.translated}: {_summary(each, values[each.name], formats)}"
        for each in PLAN_SETTINGS
        if each.is_setup and values[each.name] != each.default
    ]


def _summary(declared: Setting, value: Any, formats: Formats) -> str:
    if declared.kind in (SettingKind.LINES, SettingKind.GROUPS):
        return ", ".join(each.name for each in value)
    if declared.kind is SettingKind.COLUMN_CHANGEOVERS:
        return ", ".join(each.column for each in value)
    if declared.is_table and declared.kind is not SettingKind.SHIFTS:
        return counted(len(value), tr("1 entry"), tr("{count} entries"))
    return f"{value_text(declared, value, formats)} {unit_text(declared, formats)}".strip()
