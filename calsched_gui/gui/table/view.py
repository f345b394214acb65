"""The table on screen: Excel's keys, and a selection that stays on its jobs as rows move."""

from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from PySide6.QtCore import (
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QTableView, QWidget

from calsched_gui.gui.table.delegate import TextDelegate
from calsched_gui.gui.table.model import Index, JobTableModel
from calsched_gui.gui.table.row_drag import RowDrag
from calsched_gui.gui.table.row_header import RowHeader
from calsched_gui.gui.theme import Tone
from calsched_gui.model.job import Job
from calsched_gui.model.language import tr

_Select = QItemSelectionModel.SelectionFlag
_Cursor = QAbstractItemView.CursorAction
_Trigger = QAbstractItemView.EditTrigger
_WIDEST_COLUMN = 220
_ROWS_MEASURED = 30
# Qt tests every painted cell against every selected range.
_MOST_RANGES = 2000


class _Held(NamedTuple):
    """The selection and the cursor, kept while the rows change."""

    keys: list[int]
    columns: list[int]
    current_key: int | None
    current_row: int
    current_column: int


class JobTableView(QTableView):
    jobs_selected = Signal()
    rows_dropped = Signal(int)
    """The selected rows were dragged to the gap above this row."""

    def __init__(self, model: JobTableModel) -> None:
        super().__init__()
        self.jobs_model = model
        self._held: _Held | None = None
        self._widths: dict[str, int] = {}
        self.setVerticalHeader(RowHeader(model, self))
        self.setModel(model)
        self.setItemDelegate(TextDelegate(model, self))
        self.setAccessibleName(tr("Jobs"))
        self.setEditTriggers(
            _Trigger.DoubleClicked | _Trigger.EditKeyPressed | _Trigger.AnyKeyPressed
        )
        self.setWordWrap(False)
        self.setIconSize(QSize(14, 14))
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self._set_up_columns()
        self._drag = RowDrag(self)
        model.about_to_refresh.connect(self._hold_selection)
        model.refreshed.connect(self._restore_selection)
        model.refreshed.connect(self._size_columns)

    def selected_rows(self) -> list[int]:
        spans = self.selectionModel().selection().toList()
        return sorted({row for span in spans for row in range(span.top(), span.bottom() + 1)})

    def selected_columns(self) -> list[int]:
        spans = {(span.left(), span.right()) for span in self.selectionModel().selection().toList()}
        return sorted({column for left, right in spans for column in range(left, right + 1)})

    def selected_cells(self) -> dict[int, list[int]]:
        """The selected columns of each selected row, top to bottom."""
        cells: dict[int, list[int]] = {}
        for span in self.selectionModel().selection().toList():
            columns = list(range(span.left(), span.right() + 1))
            for row in range(span.top(), span.bottom() + 1):
                cells[row] = sorted({*cells[row], *columns}) if row in cells else columns
        return dict(sorted(cells.items()))

    def selected_jobs(self) -> list[Job]:
        jobs = self.jobs_model.rows.jobs
        return [jobs[row] for row in self.selected_rows()]

    def selected_keys(self) -> set[int]:
        return {job.key for job in self.selected_jobs()}

    def is_row_selected(self, row: int) -> bool:
        return self.selectionModel().isRowSelected(row)

    def select_jobs(self, keys: Iterable[int], column: int | None = None) -> None:
        """Selects whole rows, or one column of them, and scrolls to the first."""
        rows = self._rows_of(keys)
        if rows:
            first = self.jobs_model.index(rows[0], column or 0)
            self.selectionModel().setCurrentIndex(first, _Select.NoUpdate)
        self._select(rows, [column] if column is not None else range(self.jobs_model.columnCount()))

    def commit_editor(self) -> None:
        """Takes what is being typed, so that a shortcut such as Save does not pass it by."""
        if editor := self.indexWidget(self.currentIndex()):
            self.commitData(editor)
            self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)

    def start_over(self) -> None:
        """For another file: nothing is selected, and the columns fit its content."""
        self.selectionModel().clear()
        self.scrollToTop()
        self.horizontalScrollBar().setValue(0)
        self._widths.clear()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self.state() != QAbstractItemView.State.EditingState:
            self._step_down(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache:
            self._step_down(1)

    def moveCursor(self, action: _Cursor, modifiers: Qt.KeyboardModifier) -> QModelIndex:
        """With Ctrl, the arrow keys jump to the table's edge."""
        model, row, column = (
            self.jobs_model,
            self.currentIndex().row(),
            self.currentIndex().column(),
        )
        edges = {
            _Cursor.MoveUp: (0, column),
            _Cursor.MoveDown: (model.rowCount() - 1, column),
            _Cursor.MoveLeft: (row, 0),
            _Cursor.MoveRight: (row, model.columnCount() - 1),
        }
        if modifiers & Qt.KeyboardModifier.ControlModifier and action in edges and row >= 0:
            return model.index(*edges[action])
        return super().moveCursor(action, modifiers)

    def selectionCommand(self, index: Index, event: QEvent | None = None) -> _Select:
        command = super().selectionCommand(index, event)
        # Qt leaves the selection behind on Ctrl with an arrow key; Excel takes it along.
        if not isinstance(event, QKeyEvent) or command != _Select.NoUpdate:
            return command
        extends = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        return _Select.SelectCurrent if extends else _Select.ClearAndSelect

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self.viewport()) as painter:
            painter.setPen(QPen(Tone.QUIET.color(self.palette()), 1))
            for row in self._visible_color_changes():
                self._draw_line_above(painter, row)
            if self._drag.gap is not None:
                painter.setPen(QPen(self.palette().accent(), 4))
                self._draw_line_above(painter, self._drag.gap)

    def _set_up_columns(self) -> None:
        header = self.horizontalHeader()
        # With the table's own selection, the header asks for every row's flags at each repaint.
        header.setSelectionModel(QItemSelectionModel(self.jobs_model, header))
        header.sectionPressed.disconnect()
        header.sectionEntered.disconnect()
        header.setResizeContentsPrecision(_ROWS_MEASURED)
        header.setSortIndicatorClearable(True)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.sortIndicatorChanged.connect(self.jobs_model.sort)
        header.sectionResized.connect(self._keep_width)
        self.selectionModel().selectionChanged.connect(self._announce_selection)

    def _size_columns(self) -> None:
        for column, title in enumerate(self.jobs_model.cells.titles):
            if title not in self._widths:
                heading = self.horizontalHeader().fontMetrics().horizontalAdvance(title) + 22
                content = self.sizeHintForColumn(column) + 8
                self._widths[title] = min(max(heading, content, 64), _WIDEST_COLUMN)
            self.setColumnWidth(column, self._widths[title])

    def _keep_width(self, column: int, _old: int, width: int) -> None:
        if width and self.horizontalHeader().underMouse():
            self._widths[self.jobs_model.cells.titles[column]] = width

    def _step_down(self, rows: int) -> None:
        target = self.currentIndex().siblingAtRow(self.currentIndex().row() + rows)
        if target.isValid():
            self.selectionModel().setCurrentIndex(target, _Select.ClearAndSelect)

    def _announce_selection(self) -> None:
        if self._held is None:
            self.jobs_selected.emit()

    def _hold_selection(self) -> None:
        current, jobs = self.currentIndex(), self.jobs_model.rows.jobs
        self._held = _Held(
            [job.key for job in self.selected_jobs()],
            self.selected_columns(),
            jobs[current.row()].key if current.isValid() else None,
            current.row(),
            current.column(),
        )
        self.selectionModel().clearSelection()

    def _restore_selection(self) -> None:
        if self._held is None:
            return
        keys, columns, current_key, old_row, column = self._held
        model, rows = self.jobs_model, self._rows_of(keys)
        if current_key is not None and model.rows.jobs:
            row = model.rows.by_key.get(current_key, min(old_row, model.rowCount() - 1))
            current = model.index(row, min(column, model.columnCount() - 1))
            self.selectionModel().setCurrentIndex(current, _Select.NoUpdate)
            if keys and row != old_row:
                self.scrollTo(current)
            rows = rows or [row] * bool(keys)
        elif model.rows.jobs:
            # As in Excel there is always a current cell, so that typing has somewhere to go.
            self.selectionModel().setCurrentIndex(model.index(0, 0), _Select.NoUpdate)
        self._select(rows, [column for column in columns if column < model.columnCount()])
        self._held = None
        self.jobs_selected.emit()

    def _rows_of(self, keys: Iterable[int]) -> list[int]:
        rows = self.jobs_model.rows
        return sorted(rows.by_key[key] for key in keys if key in rows.by_key)

    def _select(self, rows: Iterable[int], columns: Iterable[int]) -> None:
        selection, index, row_runs = QItemSelection(), self.jobs_model.index, _runs(rows)
        for left, right in _runs(columns) if len(row_runs) <= _MOST_RANGES else ():
            for top, bottom in row_runs:
                selection.select(index(top, left), index(bottom, right))
        self.selectionModel().select(selection, _Select.ClearAndSelect)

    def _visible_color_changes(self) -> list[int]:
        model, top = self.jobs_model, self.rowAt(0)
        if top < 0 or not model.shows_run_order:
            return []
        count = self.viewport().height() // self.verticalHeader().defaultSectionSize() + 2
        positions, changes = model.cells.positions, model.cells.schedule.changes_color
        return [
            row
            for row, job in enumerate(model.rows.jobs[top : top + count], start=top)
            if job.key in positions and changes[positions[job.key]]
        ]

    def _draw_line_above(self, painter: QPainter, row: int) -> None:
        y = self.rowViewportPosition(row - 1) + self.rowHeight(row - 1) - 1 if row else 0
        painter.drawLine(0, y, self.horizontalHeader().length(), y)


def _runs(numbers: Iterable[int]) -> list[tuple[int, int]]:
    """The first and last of each stretch of consecutive numbers."""
    groups = groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0])
    stretches = ([number for _, number in group] for _, group in groups)
    return [(stretch[0], stretch[-1]) for stretch in stretches]
