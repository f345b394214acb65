"""The table on screen: the sizes of its rows and columns, and what dragging them does."""

from PySide6.QtCore import QItemSelectionModel, QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView

from calsched_gui.gui.table.column_widths import ColumnWidths
from calsched_gui.gui.table.columns import all_columns
from calsched_gui.gui.table.delegate import TextDelegate
from calsched_gui.gui.table.keys import ExcelKeysView
from calsched_gui.gui.table.overlays import CutCells, Overlays
from calsched_gui.gui.table.row_drag import RowDrag
from calsched_gui.gui.table.row_header import RowHeader
from calsched_gui.gui.table.selection import Selection
from calsched_gui.gui.table.table_model import JobTableModel
from calsched_gui.gui.widgets import Index
from calsched_gui.model.language import tr

_Trigger = QAbstractItemView.EditTrigger
_Hint = QAbstractItemView.ScrollHint
_ROWS_MEASURED = 30
_ROWS_SIZED_AHEAD = 100
"""More than a screen holds."""


class JobTableView(ExcelKeysView):
    rows_dropped = Signal(int, object)
    """The selected rows go to the gap above this row, on this line; None leaves the line open."""
    escaped = Signal()

    def __init__(self, model: JobTableModel) -> None:
        super().__init__(model)
        self._column_widths = ColumnWidths()
        self._sized_rows: set[int] | None = set()
        """None while the model changes."""
        self._tall_rows: list[int] = []
        self._cut: CutCells = {}
        self.setVerticalHeader(RowHeader(model, self))
        self.setModel(model)
        self.setItemDelegate(TextDelegate(model, self))
        self.setAccessibleName(tr("Jobs"))
        self.setEditTriggers(
            _Trigger.DoubleClicked | _Trigger.EditKeyPressed | _Trigger.AnyKeyPressed
        )
        self.setWordWrap(False)
        self.setIconSize(QSize(14, 14))
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerItem)
        self._set_up_header()
        # Connected in this order, since the selection notes and restores the rows on screen.
        model.refreshed.connect(self._lay_out)
        self.selection = Selection(self, model)
        model.about_to_refresh.connect(self._flatten_rows)
        model.moves_changed.connect(self.viewport().update)
        self.verticalScrollBar().valueChanged.connect(self._size_rows_near)
        self._drag = RowDrag(self, lambda: len(self.jobs_model.rows.jobs))
        self._drag.dropped.connect(self.drop_selection)

    def start_over(self) -> None:
        """For another file: nothing is selected, and the columns fit its content."""
        self.selectionModel().clear()
        self.scrollToTop()
        self.column_bar.setValue(0)
        self._column_widths.forget()

    def show_cut(self, cut: CutCells) -> None:
        self._cut = cut
        self.viewport().update()

    def drop_selection(self, gap: int, beside: int) -> None:
        """The jobs go to the line of the row `beside`, or of the nearest planned one."""
        jobs = self.jobs_model.rows.jobs
        nearest = (*range(beside, -1, -1), *range(beside + 1, len(jobs)))
        line = next((jobs[row].line for row in nearest if jobs[row].runs), "")
        self.rows_dropped.emit(gap, line or None)

    def move_column(self, column: int, to: int) -> None:
        model, cells = self.jobs_model, self.jobs_model.cells
        key, target = cells.columns[column].key, cells.columns[to]
        model.use_layout(model.column_layout.with_moved(all_columns(cells.plan), key, target))

    def scrollTo(self, index: Index, hint: _Hint = _Hint.EnsureVisible) -> None:
        self._size_rows_near(index.row())
        super().scrollTo(index, hint)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.escaped.emit()
        super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """A notice that appears above the table must not push the current row out of view."""
        cursor = self.currentIndex()
        top = self.rowViewportPosition(cursor.row())
        was_in_view = cursor.isValid() and 0 <= top < event.oldSize().height()
        super().resizeEvent(event)
        if was_in_view and event.size().height() < event.oldSize().height():
            scrolled = self.column_bar.value()
            self.scrollTo(cursor)
            self.column_bar.setValue(scrolled)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self.viewport()) as painter:
            overlays = Overlays(self, self.jobs_model, painter)
            if self.frozen_count and self.column_bar.maximum():
                overlays.draw_frozen_edge(self.frozen_count - 1)
            overlays.draw_color_changes()
            overlays.draw_headings()
            overlays.draw_moves()
            overlays.draw_cut(self._cut)
            if self._drag.gap is not None:
                overlays.draw_drop_line(self._drag.gap, self._drag.row)

    def _set_up_header(self) -> None:
        header = self.horizontalHeader()
        # With the table's own selection, the header asks for every row's flags at each repaint.
        header.setSelectionModel(QItemSelectionModel(self.jobs_model, header))
        header.sectionPressed.disconnect()
        header.sectionEntered.disconnect()
        header.setResizeContentsPrecision(_ROWS_MEASURED)
        header.setTextElideMode(Qt.TextElideMode.ElideRight)
        header.setSectionsMovable(True)
        header.setSortIndicatorClearable(True)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.sortIndicatorChanged.connect(self.jobs_model.sort)
        self.width_dragged.connect(self._keep_width)
        header.sectionMoved.connect(self._take_moved_title)

    def _take_moved_title(self, _column: int, old: int, new: int) -> None:
        """The model's columns move instead, so that copying and pasting follow the screen."""
        with QSignalBlocker(self.horizontalHeader()):
            self.horizontalHeader().moveSection(new, old)
        self.commit_editor()
        self.move_column(old, new)

    def _keep_width(self, column: int, width: int) -> None:
        if not self.selection.is_changing:
            self._column_widths.dragged[self.jobs_model.cells.columns[column].key] = width
            self._size_columns()

    def _lay_out(self) -> None:
        header, column = self.horizontalHeader(), self.jobs_model.sort_column
        with QSignalBlocker(header):
            header.setSortIndicator(-1 if column is None else column, header.sortIndicatorOrder())
        self._size_columns()
        self._sized_rows = set()
        # The last rows decide how far the view can scroll.
        for row in (self.verticalScrollBar().value(), self.jobs_model.rowCount()):
            self._size_rows_near(row)

    def _size_columns(self) -> None:
        cells = self.jobs_model.cells
        frozen = sum(column.is_frozen for column in cells.columns)
        self.set_columns(self._column_widths.of(cells, self.fontMetrics()), frozen)

    def _size_rows_near(self, row: int) -> None:
        """Makes room for the headings. Doing so for all rows of a long list would take too long."""
        if self._sized_rows is None:
            return
        model, height = self.jobs_model, self.verticalHeader().defaultSectionSize()
        end = min(row + _ROWS_SIZED_AHEAD, model.rowCount())
        new = set(range(max(row - _ROWS_SIZED_AHEAD, 0), end)) - self._sized_rows
        self._sized_rows |= new
        if tall := [row for row in new if model.heading(row)]:
            self._tall_rows += tall
            for each in tall:
                self.setRowHeight(each, height + self.fontMetrics().height() + 4)
            self.updateGeometries()
            self.viewport().update()

    def _flatten_rows(self) -> None:
        for row in self._tall_rows:
            self.setRowHeight(row, self.verticalHeader().defaultSectionSize())
        self._tall_rows.clear()
        self._sized_rows = None
