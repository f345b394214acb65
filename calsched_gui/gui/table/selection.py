"""The table's selection in terms of jobs. It stays on them as rows move."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QObject, Signal
from PySide6.QtWidgets import QTableView

from calsched_gui.gui.table.table_model import JobTableModel
from calsched_gui.model.job import Job

_Select = QItemSelectionModel.SelectionFlag
# Qt tests every painted cell against every selected range.
_MOST_RANGES = 2000


class _Held(NamedTuple):
    """The selection and the cursor, kept while the rows change."""

    keys_by_columns: dict[range, list[int]]
    cursor_key: int | None
    cursor_row: int
    cursor_column: int


class Selection(QObject):
    """The spare row at the bottom can hold the cursor, but is no selected job."""

    changed = Signal()

    def __init__(self, view: QTableView, model: JobTableModel) -> None:
        super().__init__(view)
        self._view, self._model, self._selection = view, model, view.selectionModel()
        self._held: _Held | None = None
        self._selection.selectionChanged.connect(self._announce)
        model.about_to_refresh.connect(self._hold)
        model.refreshed.connect(self._restore)

    def has_jobs(self) -> bool:
        return any(rows.start < len(self._model.rows.jobs) for rows, _ in self._areas())

    def rows(self) -> list[int]:
        end = len(self._model.rows.jobs)
        return sorted({row for rows, _ in self._areas() for row in rows if row < end})

    def columns(self) -> list[int]:
        return sorted({column for _, columns in self._areas() for column in columns})

    def cells(self) -> dict[int, Sequence[int]]:
        """The selected columns of each selected job's row, top to bottom."""
        cells: dict[int, Sequence[int]] = {}
        for rows, columns in self._areas():
            for row in rows:
                cells[row] = sorted({*cells[row], *columns}) if row in cells else columns
        cells.pop(len(self._model.rows.jobs), None)
        return dict(sorted(cells.items()))

    def jobs(self) -> list[Job]:
        jobs = self._model.rows.jobs
        return [jobs[row] for row in self.rows()]

    def keys(self) -> set[int]:
        return {job.key for job in self.jobs()}

    def select_jobs(self, keys: Iterable[int], column: int | None = None) -> None:
        """Selects whole rows, or one column of them, and scrolls to the first."""
        rows = self._rows_of(keys)
        if rows:
            first = self._model.index(rows[0], column or 0)
            self._selection.setCurrentIndex(first, _Select.NoUpdate)
        columns = range(self._model.columnCount()) if column is None else range(column, column + 1)
        self._select({columns: rows})

    def _areas(self) -> list[tuple[range, range]]:
        return [
            (range(area.top(), area.bottom() + 1), range(area.left(), area.right() + 1))
            for area in self._selection.selection().toList()
        ]

    def _announce(self) -> None:
        if self._held is None:
            self.changed.emit()

    def _hold(self) -> None:
        cursor, shown = self._view.currentIndex(), self._model.rows.with_spare
        keys: dict[range, list[int]] = {}
        for rows, columns in self._areas():
            keys.setdefault(columns, []).extend(job.key for job in shown[rows.start : rows.stop])
        cursor_key = shown[cursor.row()].key if cursor.isValid() else None
        self._held = _Held(keys, cursor_key, cursor.row(), cursor.column())
        self._selection.clearSelection()

    def _restore(self) -> None:
        held, model = self._held, self._model
        if held is None:
            return
        rows = {columns: self._rows_of(keys) for columns, keys in held.keys_by_columns.items()}
        # As in Excel there is always a current cell, so that typing has somewhere to go.
        row = max(0, min(held.cursor_row, model.rowCount() - 1))
        # A cursor that the planner never placed must not carry the view away with its job.
        is_placed = bool(rows) or self._view.state() == QTableView.State.EditingState
        if held.cursor_key is not None and is_placed:
            row = model.rows.by_key.get(held.cursor_key, row)
        cursor = model.index(row, max(0, min(held.cursor_column, model.columnCount() - 1)))
        self._selection.setCurrentIndex(cursor, _Select.NoUpdate)
        if rows and row != held.cursor_row:
            self._view.scrollTo(cursor)
        self._select(rows if any(rows.values()) else {columns: [row] for columns in rows})
        self._held = None
        self.changed.emit()

    def _rows_of(self, keys: Iterable[int]) -> list[int]:
        shown = self._model.rows
        return sorted({shown.by_key[key] for key in keys if key in shown.by_key})

    def _select(self, rows_by_columns: dict[range, list[int]]) -> None:
        selection, index = QItemSelection(), self._model.index
        areas = [(run, columns) for columns, rows in rows_by_columns.items() for run in _runs(rows)]
        for (top, bottom), columns in areas if len(areas) <= _MOST_RANGES else ():
            right = min(columns.stop, self._model.columnCount()) - 1
            selection.select(index(top, columns.start), index(bottom, right))
        self._selection.select(selection, _Select.ClearAndSelect)


def _runs(numbers: Iterable[int]) -> list[tuple[int, int]]:
    """The first and last of each stretch of consecutive numbers."""
    groups = groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0])
    stretches = ([number for _, number in group] for _, group in groups)
    return [(stretch[0], stretch[-1]) for stretch in stretches]
