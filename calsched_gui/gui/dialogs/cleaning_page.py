"""Edits the cleaning matrix, by typing or by pasting from Excel."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QApplication, QTableView, QVBoxLayout, QWidget

from calsched_gui.gui.dialogs.cleaning_grid import CleaningGrid
from calsched_gui.gui.dialogs.color_header import ColorHeader
from calsched_gui.gui.dialogs.form import FieldError, FormDialog, hint, side_by_side, toned_label
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import button
from calsched_gui.importing import read_cleaning_matrix, read_pasted
from calsched_gui.model.cleaning import flat_time_colors
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.machine import Cleaning, Machine

_MOST_NAMES_LISTED = 8


class CleaningPage(QWidget):
    def __init__(self, cells: tuple[Cleaning, ...], formats: Formats) -> None:
        super().__init__()
        self._notation = formats.notation
        self._colors: Sequence[str] = ()
        self.grid = CleaningGrid(formats, cells)
        self.grid.setParent(self)
        self.table = self._make_table()
        self.error, self.remark = toned_label(Tone.BAD), toned_label(Tone.CAUTION)
        self.grid.modelReset.connect(self._fit_columns)
        for changed in (self.grid.modelReset, self.grid.dataChanged):
            changed.connect(self._show_remarks)
        text = tr(
            "Minutes from the color on the left to the color on top. Plain numbers follow from "
            "the cleaning times. Type over one to make an exception; Delete takes it back."
        )
        paste = button(tr("Paste from Excel"), self._paste)
        column = QVBoxLayout(self)
        column.addWidget(hint(text))
        column.addWidget(self.table, 1)
        column.addWidget(self.error)
        column.addWidget(self.remark)
        column.addLayout(side_by_side(paste, button(tr("Clear all"), self.grid.clear)))

    def lay_out(self, colors: Sequence[str], rules: Machine) -> None:
        """`rules` gives the groups, and the times of the cells that are not filled in."""
        self._colors = colors
        self.grid.show(colors, rules)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not event.spontaneous():
            # The table has its size only once the layout has run.
            QTimer.singleShot(0, self, self._make_room)

    def read(self) -> tuple[Cleaning, ...]:
        if found := self.grid.first_error():
            self.table.setCurrentIndex(found[0])
            self.error.hide()
            raise FieldError(self.table, found[1])
        return self.grid.cells

    def _make_room(self) -> None:
        if isinstance(dialog := self.window(), FormDialog):
            across, down = self.table.horizontalHeader(), self.table.verticalHeader()
            dialog.grow_by(QSize(across.length(), down.length()) - self.table.maximumViewportSize())

    def _make_table(self) -> QTableView:
        table = QTableView()
        table.setTabKeyNavigation(False)
        table.setAccessibleName(tr("Cleaning matrix"))
        table.setHorizontalHeader(ColorHeader(self.grid))
        table.setModel(self.grid)
        table.verticalHeader().setHighlightSections(False)
        table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 10)
        for keys, action in (("Ctrl+V", self._paste), ("Del", self._clear_selection)):
            shortcut = QShortcut(QKeySequence(keys), table, action)
            shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
        return table

    def _fit_columns(self) -> None:
        header = self.table.horizontalHeader()
        for section in range(header.count()):
            header.resizeSection(section, header.sectionSizeHint(section))
        self.table.setCurrentIndex(self.grid.index(0, 1))

    def _show_remarks(self) -> None:
        found = self.grid.first_error()
        self._show_error(found[1] if found else "")
        remarks = []
        if flat := flat_time_colors(self.grid.machine, self._colors):
            text = tr("These colors have no time of their own and get the flat time: {names}.")
            remarks.append(text.format(names=_listed(flat)))
        if unmatched := self.grid.machine.unmatched_names(self._colors):
            text = tr("The cleaning matrix names colors that no job has: {names}.")
            remarks.append(text.format(names=_listed(unmatched)))
        self.remark.setText(" ".join(remarks))
        self.remark.setVisible(bool(remarks))

    def _show_error(self, text: str) -> None:
        if isinstance(dialog := self.window(), FormDialog) and self.isVisible():
            dialog.clear_error()
        self.error.setText(text)
        self.error.setVisible(bool(text))

    def _clear_selection(self) -> None:
        self.grid.set_texts((index, "") for index in self.table.selectedIndexes())

    def _paste(self) -> None:
        try:
            self._paste_rows(read_pasted(QApplication.clipboard().text()))
        except InputError as error:
            self._show_error(str(error))

    def _paste_rows(self, rows: list[list[str]]) -> None:
        if not rows:
            raise InputError(tr("The clipboard holds no cells. Copy them in Excel first."))
        known = {normalize_text(name) for name in self.grid.names}
        if len(rows) > 1 and any(normalize_text(t) in known or t[:1].isalpha() for t in rows[0]):
            self.grid.add_cells(read_cleaning_matrix(rows, self._notation))
            return
        corner = self.table.currentIndex() if len(rows) < len(self.grid.names) else None
        top, left = (corner.row(), corner.column()) if corner and corner.isValid() else (0, 0)
        if max(top + len(rows), left + max(map(len, rows))) > len(self.grid.names):
            raise InputError(tr("The copied cells do not fit. Copy them with their color names."))
        self.grid.set_texts(
            (self.grid.index(top + down, left + across), text)
            for down, row in enumerate(rows)
            for across, text in enumerate(row)
        )


class CleaningDialog(FormDialog[tuple[Cleaning, ...]]):
    """The matrix of `machine` by itself."""

    def __init__(
        self, parent: QWidget, title: str, machine: Machine, colors: Sequence[str], formats: Formats
    ) -> None:
        super().__init__(parent, title)
        self.page = CleaningPage(machine.cleaning_matrix, formats)
        self.body.addWidget(self.page)
        self.page.lay_out(colors, machine)
        self.resize_within_screen(640, 420)

    def read(self) -> tuple[Cleaning, ...]:
        return self.page.read()


def _listed(names: Sequence[str]) -> str:
    listed, more = ", ".join(names[:_MOST_NAMES_LISTED]), len(names) - _MOST_NAMES_LISTED
    return f"{listed} (+{more})" if more > 0 else listed
