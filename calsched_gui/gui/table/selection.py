"""The table's selection in terms of jobs. It and the view stay with them as rows move."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QObject, Signal
from PySide6.QtWidgets import QTableView

from calsched_gui.gui.table.table_model import JobTableModel, Rows
from calsched_gui.model.job import Job

_Select = QItemSelectionModel.SelectionFlag
# Qt tests every painted cell against every selected range.
_MOST_RANGES = 2000


class _Held(NamedTuple):
    """The selection, the cursor and the rows on screen, as they were before a change."""

    rows: Rows
    column_keys: list[str]
    areas: list[tuple[range, range]]
    cursor_row: int
    cursor_column: int
    on_screen: range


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

    @property
    def is_changing(self) -> bool:
        """The rows are being replaced, so the cursor's place means nothing."""
        return self._held is not None

    def has_jobs(self) -> bool:
        return any(rows.start < len(self._model.rows.jobs) for rows, _ in self._areas())

    def has_whole_rows(self) -> bool:
        return all(len(columns) == self._model.columnCount() for columns in self.cells().values())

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
        view, model, cursor = self._view, self._model, self._view.currentIndex()
        top, bottom = max(view.rowAt(0), 0), view.rowAt(view.viewport().height() - 1)
        on_screen = range(top, len(model.rows.with_spare) if bottom < 0 else bottom + 1)
        keys = [column.key for column in model.cells.columns]
        self._held = _Held(
            model.rows, keys, self._areas(), cursor.row(), cursor.column(), on_screen
        )
        view.setAutoScroll(False)
        self._selection.clearSelection()

    def _restore(self) -> None:
        held, model = self._held, self._model
        if held is None:
            return
        rows: dict[range, list[int]] = {}
        for old_rows, columns in held.areas:
            found = (self._new_row(held, row) for row in old_rows)
            kept = rows.setdefault(self._new_columns(held, columns), [])
            kept += (row for row in found if row is not None)
        # A cursor that the planner never placed must not carry the view away with its job.
        is_placed = bool(rows) or self._view.state() == QTableView.State.EditingState
        followed = self._new_row(held, held.cursor_row) if is_placed else None
        # As in Excel there is always a current cell, so that typing has somewhere to go.
        row = max(0, min(held.cursor_row, model.rowCount() - 1)) if followed is None else followed
        cursor = model.index(row, self._new_column(held, max(held.cursor_column, 0)))
        self._selection.setCurrentIndex(cursor, _Select.NoUpdate)
        found_any = any(rows.values())
        self._select({at: sorted(set(kept)) if found_any else [row] for at, kept in rows.items()})
        self._keep_in_view(held, followed if held.cursor_row in held.on_screen else None)
        self._view.setAutoScroll(True)
        self._held = None
        self.changed.emit()

    def _keep_in_view(self, held: _Held, cursor_row: int | None) -> None:
        """Follows the jobs on screen if most of them stay together, and else the cursor's job."""
        top, view = held.on_screen.start, self._view
        places = ((row, self._new_row(held, row)) for row in held.on_screen)
        shifts = Counter(new - old for old, new in places if new is not None)
        shift, count = (shifts.most_common(1) or [(0, 0)])[0]
        if 2 * count > len(held.on_screen):
            top += shift if top else 0
        elif cursor_row is not None:
            top += cursor_row - held.cursor_row
        view.updateGeometries()
        view.verticalScrollBar().setValue(top)
        if cursor_row not in (None, held.cursor_row):
            view.scrollTo(view.currentIndex())

    def _new_row(self, held: _Held, row: int) -> int | None:
        before = held.rows
        is_known = 0 <= row < len(before.with_spare)
        return self._model.rows.row_of(before.with_spare[row]) if is_known else None

    def _new_column(self, held: _Held, column: int) -> int:
        cells, keys = self._model.cells, held.column_keys
        found = cells.column_with(keys[column]) if column < len(keys) else None
        return max(0, min(column, len(cells.columns) - 1)) if found is None else found

    def _new_columns(self, held: _Held, columns: range) -> range:
        if len(columns) == len(held.column_keys):
            return range(self._model.columnCount())
        ends = [self._new_column(held, columns[end]) for end in (0, -1)]
        return range(min(ends), max(ends) + 1)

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
