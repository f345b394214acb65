"""Edits the cleaning matrix: by typing, by pasting from Excel, or from two figures."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QApplication, QHBoxLayout, QTableView, QVBoxLayout, QWidget

from calsched_gui.gui.dialogs.cleaning_grid import CleaningGrid
from calsched_gui.gui.dialogs.form import hint, read_field, text_field
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.widgets import button, plain_label
from calsched_gui.importing import read_cleaning_matrix, read_pasted
from calsched_gui.model.cleaning import by_lightness
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.machine import Cleaning, ColorGroup
from calsched_gui.values.durations import parse_duration

_MOST_NAMES_TO_FILL = 100


class CleaningPage(QWidget):
    def __init__(
        self, cells: tuple[Cleaning, ...], formats: Formats, complain: Callable[[str], None]
    ) -> None:
        super().__init__()
        self._notation, self._complain = formats.notation, complain
        self._members: dict[str, Sequence[str]] = {}
        self._colors: Sequence[str] = ()
        self.grid = CleaningGrid(formats, complain)
        self.grid.setParent(self)
        self.grid.show((), cells)
        self.table = QTableView()
        self.table.setTabKeyNavigation(False)
        self.table.setAccessibleName(tr("Cleaning matrix"))
        self.table.setModel(self.grid)
        for keys, action in (("Ctrl+V", self._paste), ("Del", self._clear_selection)):
            shortcut = QShortcut(QKeySequence(keys), self.table, partial(self._try, action))
            shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
        self.to_lighter = text_field(tr("To a lighter color"), placeholder=tr("minutes"))
        self.to_darker = text_field(tr("To a darker color"), placeholder=tr("minutes"))
        self.fill = button(tr("Fill"), partial(self._try, self._fill))
        self.paste = button(tr("Paste from Excel"), partial(self._try, self._paste))
        self._arrange()

    def lay_out(self, colors: Sequence[str], groups: tuple[ColorGroup, ...]) -> None:
        """One row for each group, and for each color that is in none."""
        grouped = {normalize_text(color) for group in groups for color in group.colors}
        self._colors = colors
        self._members = {group.name: group.colors for group in groups}
        self._members |= {
            color: [color] for color in colors if normalize_text(color) not in grouped
        }
        self._show(self.grid.cells)

    def read(self) -> tuple[Cleaning, ...]:
        return self.grid.cells

    def _arrange(self) -> None:
        filling, others = QHBoxLayout(), QHBoxLayout()
        for field in (self.to_lighter, self.to_darker):
            filling.addWidget(plain_label(field.accessibleName()))
            filling.addWidget(field)
        filling.addWidget(self.fill)
        others.addWidget(self.paste)
        others.addWidget(button(tr("Clear all"), partial(self._try, lambda: self._show(()))))
        others.addStretch()
        column = QVBoxLayout(self)
        column.addWidget(
            hint(tr("Minutes of cleaning. A blank cell means the cleaning time per color change."))
        )
        column.addWidget(self.table)
        column.addLayout(filling)
        column.addLayout(others)

    def _show(self, cells: Sequence[Cleaning]) -> None:
        self.grid.show(list(self._members), cells)
        self.table.setCurrentIndex(self.grid.index(0, 1))

    def _try(self, action: Callable[[], None]) -> None:
        self._complain("")
        try:
            action()
        except InputError as error:
            self._complain(str(error))

    def _clear_selection(self) -> None:
        for index in self.table.selectedIndexes():
            self.grid.setData(index, "")

    def _fill(self) -> None:
        parse = partial(parse_duration, notation=self._notation)
        lighter, darker = read_field(self.to_lighter, parse), read_field(self.to_darker, parse)
        if lighter is None or darker is None:
            raise InputError(tr("Enter the minutes to a lighter and to a darker color."))
        if len(self._members) > _MOST_NAMES_TO_FILL:
            raise InputError(
                tr("There are too many colors for a matrix. Put them in groups first.")
            )
        cells, unknown = by_lightness(self._members, lighter, darker)
        self._show([*self.grid.cells, *cells])
        if unknown:
            text = tr("These names do not tell how light they are, so they were left out: {names}.")
            raise InputError(text.format(names=", ".join(unknown)))

    def _paste(self) -> None:
        rows = read_pasted(QApplication.clipboard().text())
        if not rows:
            raise InputError(tr("The clipboard holds no cells. Copy them in Excel first."))
        known = {normalize_text(name) for name in self.grid.names}
        if len(rows) > 1 and any(normalize_text(t) in known or t[:1].isalpha() for t in rows[0]):
            self._paste_with_names(rows)
            return
        corner = self.table.currentIndex() if len(rows) < len(self.grid.names) else None
        top, left = (corner.row(), corner.column()) if corner and corner.isValid() else (0, 0)
        if max(top + len(rows), left + max(map(len, rows))) > len(self.grid.names):
            raise InputError(tr("The copied cells do not fit. Copy them with their color names."))
        for down, row in enumerate(rows):
            for across, text in enumerate(row):
                self.grid.setData(self.grid.index(top + down, left + across), text)

    def _paste_with_names(self, rows: list[list[str]]) -> None:
        cells = read_cleaning_matrix(rows, self._notation)
        self._show([*self.grid.cells, *cells])
        known = {normalize_text(name) for name in (*self._members, *self._colors)}
        if unmatched := [name for name in self.grid.names if normalize_text(name) not in known]:
            text = tr("The cleaning matrix names colors that no job has: {names}.")
            raise InputError(text.format(names=", ".join(unmatched)))
