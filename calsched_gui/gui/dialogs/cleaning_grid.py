"""The cleaning matrix as a Qt table: from-colors down the side, to-colors across the top."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt
from PySide6.QtGui import QColor, QFont, QIcon
from PySide6.QtWidgets import QApplication

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.icons import swatch
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import Index, plain_tooltip
from calsched_gui.model.colors import display_colors
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import normalize_text
from calsched_gui.model.machine import Cleaning, Machine
from calsched_gui.values.setting_values import parse_minutes

_Data = Qt.ItemDataRole
_ROOT = QModelIndex()
_Key = tuple[str, str]


class CleaningGrid(QAbstractTableModel):
    """A cell that is not filled in shows the time that then applies."""

    def __init__(self, formats: Formats, cells: Iterable[Cleaning]) -> None:
        super().__init__()
        self.names: list[str] = []
        self.machine = Machine()
        """With the cells as its matrix."""
        self._formats, self._rules = formats, Machine()
        self._cells = {_key_of(cell.from_color, cell.to_color): cell for cell in cells}
        self._unusable: dict[_Key, tuple[str, str]] = {}
        """Typed texts that are no minutes, each with the cause."""
        self._colors: Sequence[str] = ()
        self._rgb: dict[str, str] = {}

    @property
    def cells(self) -> tuple[Cleaning, ...]:
        return tuple(self._cells.values())

    def show(self, colors: Sequence[str], rules: Machine) -> None:
        """One row for each group of `rules`, and for each color that is in none."""
        self._colors, self._rules = colors, rules
        self._reset()

    def add_cells(self, cells: Iterable[Cleaning]) -> None:
        for cell in cells:
            self._cells[key := _key_of(cell.from_color, cell.to_color)] = cell
            self._unusable.pop(key, None)
        self._reset()

    def clear(self) -> None:
        self._cells, self._unusable = {}, {}
        self._reset()

    def set_texts(self, texts: Iterable[tuple[Index, str]]) -> None:
        for index, text in texts:
            if index.isValid() and index.row() != index.column():
                self._set_text(self.names[index.row()], self.names[index.column()], text.strip())
        self._update_machine()
        last = len(self.names) - 1
        self.dataChanged.emit(self.index(0, 0), self.index(last, last))

    def first_error(self) -> tuple[QModelIndex, str] | None:
        places = {normalize_text(name): at for at, name in enumerate(self.names)}
        for (source, target), (_text, cause) in self._unusable.items():
            if source in places and target in places:
                return self.index(places[source], places[target]), cause
        return None

    def swatch_of(self, section: int) -> QIcon:
        return swatch(self._rgb[self.names[section]])

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.names)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return self.rowCount(parent)

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags if index.row() == index.column() else flags | Qt.ItemFlag.ItemIsEditable

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Data.DisplayRole.value
    ) -> Any:
        if role == _Data.DecorationRole and orientation == Qt.Orientation.Vertical:
            return self.swatch_of(section)
        return self.names[section] if role == _Data.DisplayRole else None

    def data(self, index: Index, role: int = _Data.DisplayRole.value) -> Any:
        if index.row() == index.column():
            return QApplication.palette().mid() if role == _Data.BackgroundRole else None
        source, target = self.names[index.row()], self.names[index.column()]
        match role:
            case _Data.TextAlignmentRole:
                return Qt.AlignmentFlag.AlignCenter.value
            case _Data.EditRole:
                return self._own_text(source, target)
            case _Data.DisplayRole:
                return self._own_text(source, target) or self._fallback_text(source, target)
            case _Data.ForegroundRole:
                return self._text_color(source, target)
            case _Data.FontRole if self._own_text(source, target):
                font = QFont()
                font.setBold(True)
                return font
            case _Data.ToolTipRole:
                return plain_tooltip(f"{source} → {target}")
        return None

    def setData(self, index: Index, value: Any, role: int = _Data.EditRole.value) -> bool:
        # An untouched cell keeps its exact value, which its text only shows rounded.
        if value != self.data(index, _Data.EditRole):
            self.set_texts([(index, value)])
        return True

    def _reset(self) -> None:
        """Names that only the cells hold get a row too, so that nothing is out of sight."""
        self.beginResetModel()
        groups = {group.name: group.colors for group in self._rules.groups}
        grouped = {normalize_text(color) for colors in groups.values() for color in colors}
        names = [*groups, *(c for c in self._colors if normalize_text(c) not in grouped)]
        named = [name for cell in self.cells for name in (cell.from_color, cell.to_color)]
        self.names = list({normalize_text(n): n for n in (*names, *named, *names)}.values())
        shown = {name: (*groups.get(name, ()), name)[0] for name in self.names}
        rgb = display_colors(shown.values())
        self._rgb = {name: rgb[color] for name, color in shown.items()}
        self._update_machine()
        self.endResetModel()

    def _update_machine(self) -> None:
        self.machine = replace(self._rules, cleaning_matrix=self.cells)

    def _set_text(self, source: str, target: str, text: str) -> None:
        self._unusable.pop(key := _key_of(source, target), None)
        if not text:
            self._cells.pop(key, None)
            return
        try:
            cell = Cleaning(source, target, parse_minutes(text, self._formats.notation))
            Machine(cleaning_matrix=(cell,))
            self._cells[key] = cell
        except InputError as error:
            self._unusable[key] = text, f"{source} → {target}: {error}"

    def _own_text(self, source: str, target: str) -> str:
        if (key := _key_of(source, target)) in self._unusable:
            return self._unusable[key][0]
        return self._formats.typed_number(self._cells[key].minutes) if key in self._cells else ""

    def _fallback_text(self, source: str, target: str) -> str:
        if self.machine.has_flat_cleaning and self.machine.cleaning_minutes is None:
            return ""
        return self._formats.typed_number(self.machine.cleaning_between(source, target))

    def _text_color(self, source: str, target: str) -> QColor | None:
        palette, machine = QApplication.palette(), self.machine
        if _key_of(source, target) in self._unusable:
            return Tone.BAD.color(palette)
        if _key_of(source, target) in self._cells:
            return None
        is_gap = not machine.has_flat_cleaning and machine.specific_cleaning(source, target) is None
        return (Tone.CAUTION if is_gap else Tone.QUIET).color(palette)


def _key_of(source: str, target: str) -> _Key:
    return normalize_text(source), normalize_text(target)
