"""The cleaning matrix as a Qt table: from-colors down the side, to-colors across the top."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt
from PySide6.QtWidgets import QApplication

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.widgets import Index
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.machine import Cleaning
from calsched_gui.values.durations import parse_duration

_Data = Qt.ItemDataRole
_ROOT = QModelIndex()


class CleaningGrid(QAbstractTableModel):
    def __init__(self, formats: Formats, complain: Callable[[str], None]) -> None:
        super().__init__()
        self.names: list[str] = []
        self._cells: dict[tuple[str, str], Cleaning] = {}
        self._formats, self._complain = formats, complain

    @property
    def cells(self) -> tuple[Cleaning, ...]:
        return tuple(self._cells.values())

    def show(self, names: Sequence[str], cells: Iterable[Cleaning]) -> None:
        """Names that only the cells hold get a row too, so that nothing is out of sight."""
        self.beginResetModel()
        self._cells = {(normalize_text(c.from_color), normalize_text(c.to_color)): c for c in cells}
        named = [name for cell in self.cells for name in (cell.from_color, cell.to_color)]
        self.names = list(
            {normalize_text(name): name for name in (*names, *named, *names)}.values()
        )
        self.endResetModel()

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
        if role != _Data.DisplayRole:
            return None
        text = tr("from {color}") if orientation == Qt.Orientation.Vertical else tr("to {color}")
        return text.format(color=self.names[section])

    def data(self, index: Index, role: int = _Data.DisplayRole.value) -> Any:
        if role == _Data.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignCenter.value
        if role == _Data.BackgroundRole and index.row() == index.column():
            return QApplication.palette().mid()
        if role in (_Data.DisplayRole, _Data.EditRole):
            cell = self._cells.get(self._key(index))
            return "" if cell is None else self._formats.typed_number(cell.minutes)
        return None

    def setData(self, index: Index, value: Any, role: int = _Data.EditRole.value) -> bool:
        if not index.isValid() or index.row() == index.column():
            return False
        source, target = self.names[index.row()], self.names[index.column()]
        if not value.strip():
            self._cells.pop(self._key(index), None)
        else:
            try:
                minutes = parse_duration(value, self._formats.notation)
            except InputError as error:
                self._complain(f"{source} → {target}: {error}")
                return False
            self._cells[self._key(index)] = Cleaning(source, target, minutes)
        self.dataChanged.emit(index, index)
        return True

    def _key(self, index: Index) -> tuple[str, str]:
        return normalize_text(self.names[index.row()]), normalize_text(self.names[index.column()])
