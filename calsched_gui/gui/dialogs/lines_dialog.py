"""The plant's lines: a tab for each."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from calsched_gui.gui.dialogs.form import (
    FieldError,
    FormDialog,
    errors_at,
    hint,
    side_by_side,
    toned_label,
)
from calsched_gui.gui.dialogs.line_page import LinePage
from calsched_gui.gui.dialogs.machine_dialog import colors_of
from calsched_gui.gui.dialogs.tabs import Tabs
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import button, menu_text
from calsched_gui.model.declaration import SettingKind
from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import counted, tr
from calsched_gui.model.line import LineSettings
from calsched_gui.model.line_edits import jobs_naming
from calsched_gui.model.plan import Plan
from calsched_gui.model.settings import SETTINGS


class ChosenLines(NamedTuple):
    lines: tuple[LineSettings, ...]
    kept: dict[str, str]
    """The new name of each of the plan's lines that stays."""


class LinesDialog(FormDialog[ChosenLines]):
    def __init__(
        self,
        parent: QWidget,
        plan: Plan,
        formats: Formats,
        read_file: Callable[["LinesDialog"], None],
    ) -> None:
        """`read_file` lets the planner choose a table of lines, and hands it to `take_table`."""
        super().__init__(parent, tr("Lines"))
        self._plan, self._formats, self._colors = plan, formats, colors_of(plan)
        self.tabs = Tabs()
        self.remark = toned_label(Tone.CAUTION)
        text = tr(
            "For a plant with several calenders. An empty field means the value from Machine or "
            "Working time, shown in gray."
        )
        self.body.addWidget(hint(text))
        self.body.addWidget(self.tabs, 1)
        self.body.addWidget(self.remark)
        self.body.addLayout(
            side_by_side(
                button(tr("Add line"), self._add_empty),
                button(tr("Remove line"), self._remove),
                button(tr("Read from a file…"), lambda: read_file(self)),
            )
        )
        self.remark.hide()
        for line in plan.settings.lines or [LineSettings("")]:
            self._insert(line, line.name, self.tabs.count())
        self.resize_within_screen(760, 560)

    @property
    def pages(self) -> list[LinePage]:
        widgets = map(self.tabs.widget, range(self.tabs.count()))
        return [page for page in widgets if isinstance(page, LinePage)]

    def read(self) -> ChosenLines:
        pages = [page for page in self.pages if not page.is_blank]
        lines = tuple(page.read() for page in pages)
        self._check(pages, lines)
        kept = {page.old_name: page.typed_name for page in pages if page.old_name}
        # A line that was removed and added again is still the same line.
        names = {normalize_text(page.typed_name): page.typed_name for page in pages}
        for key in map(normalize_text, kept.values()):
            del names[key]
        for line in self._plan.settings.lines:
            if name := names.get(normalize_text(line.name)):
                kept.setdefault(line.name, name)
        return ChosenLines(lines, kept)

    def take_table(self, lines: Iterable[LineSettings]) -> None:
        """Adds these lines. One that is there already keeps what a table does not hold."""
        self.clear_error()
        pages = {normalize_text(page.typed_name): page for page in self.pages}
        for line in lines:
            if page := pages.get(normalize_text(line.name)):
                at = self.tabs.indexOf(page)
                self._insert(_updated(page.read_valid(), line), page.old_name, at)
                self._drop(page)
            else:
                self._insert(line, "", self.tabs.count())
        if (unnamed := pages.get("")) and not (unnamed.old_name or unnamed.read_valid().own):
            self._drop(unnamed)
        self.tabs.setCurrentIndex(0)

    def _check(self, pages: list[LinePage], lines: tuple[LineSettings, ...]) -> None:
        """Adds the lines one by one, so that an error shows at the line that causes it."""
        settings, checked = self._plan.settings, list[LineSettings]()
        names = [normalize_text(line.name) for line in lines]
        for at, (page, line) in enumerate(zip(pages, lines, strict=True)):
            if names[at] in names[:at]:
                text = tr("There are two lines called “{line}”.")
                raise FieldError(page.name, text.format(line=line.name))
        # Lines with rates go first, since a line that lacks them is the one to point at.
        for page, line in sorted(
            zip(pages, lines, strict=True), key=lambda pair: "heat_rate" not in pair[1].values
        ):
            checked.append(replace(line, is_planned=True))
            missing_rate = "cool_rate" if "heat_rate" in line.values else "heat_rate"
            with errors_at(page.form.fields[missing_rate]):
                settings.with_values(lines=tuple(checked))
        with errors_at(self.pages[self.tabs.currentIndex()].is_planned):
            settings.with_values(lines=lines)

    def _insert(self, line: LineSettings, old_name: str, at: int) -> LinePage:
        page = LinePage(line, self._plan.settings, self._colors, self._formats)
        page.old_name = old_name
        page.name.textChanged.connect(self._name_tabs)
        self.tabs.insertTab(at, page, "")
        self._name_tabs()
        self.update_tab_order()
        return page

    def _name_tabs(self) -> None:
        for at, page in enumerate(self.pages):
            self.tabs.setTabText(at, menu_text(page.typed_name) or tr("New line"))

    def _add_empty(self) -> None:
        page = self._insert(LineSettings(""), "", self.tabs.count())
        self.tabs.setCurrentWidget(page)
        page.name.setFocus()

    def _remove(self) -> None:
        self._drop(page := self.pages[self.tabs.currentIndex()])
        count = jobs_naming(self._plan, page.old_name) if self.tabs.count() else 0
        self.remark.setVisible(bool(count))
        self.remark.setText(
            counted(
                count,
                tr("1 job names {line} as its line and will show an error."),
                tr("{count} jobs name {line} as their line and will show an error."),
                line=page.old_name,
            )
            + " "
            + tr("To only leave a line out of the plan, cancel and clear “Plan this line”.")
        )
        if not self.tabs.count():
            self._add_empty()

    def _drop(self, page: LinePage) -> None:
        self.clear_error()
        self.tabs.removeTab(self.tabs.indexOf(page))
        page.deleteLater()


def _updated(line: LineSettings, row: LineSettings) -> LineSettings:
    replaced = (n for n in line.values if SETTINGS[n].is_setup)
    blank = {name: None for name in replaced if SETTINGS[name].kind is not SettingKind.MATRIX}
    return line.with_values(**blank | row.values)
