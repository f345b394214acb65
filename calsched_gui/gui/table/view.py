"""The table on screen: its columns, and the lines that mark color changes and a drag."""

from PySide6.QtCore import QItemSelectionModel, QSize, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractItemView

from calsched_gui.gui.table.delegate import TextDelegate
from calsched_gui.gui.table.keys import ExcelKeysView
from calsched_gui.gui.table.row_drag import RowDrag
from calsched_gui.gui.table.row_header import RowHeader
from calsched_gui.gui.table.selection import Selection
from calsched_gui.gui.table.table_model import JobTableModel
from calsched_gui.gui.theme import Tone
from calsched_gui.model.language import tr

_Trigger = QAbstractItemView.EditTrigger
_WIDEST_COLUMN = 220
_EMPTY_COLUMN = 88
_ROWS_MEASURED = 30


class JobTableView(ExcelKeysView):
    rows_dropped = Signal(int)
    """The selected rows were dragged to the gap above this row."""

    def __init__(self, model: JobTableModel) -> None:
        super().__init__(model)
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
        self.selection = Selection(self, model)
        self._drag = RowDrag(self, lambda: len(self.jobs_model.rows.jobs))
        self._drag.dropped.connect(self.rows_dropped)
        model.refreshed.connect(self._size_columns)

    def start_over(self) -> None:
        """For another file: nothing is selected, and the columns fit its content."""
        self.selectionModel().clear()
        self.scrollToTop()
        self.horizontalScrollBar().setValue(0)
        self._widths.clear()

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

    def _size_columns(self) -> None:
        cells = self.jobs_model.cells
        for column, title in enumerate(cells.titles):
            if title not in self._widths:
                heading = self.horizontalHeader().fontMetrics().horizontalAdvance(title) + 22
                awaits_text = column < cells.own_count and not cells.plan.jobs
                content = _EMPTY_COLUMN if awaits_text else self.sizeHintForColumn(column) + 8
                self._widths[title] = min(max(heading, content, 64), _WIDEST_COLUMN)
            self.setColumnWidth(column, self._widths[title])

    def _keep_width(self, column: int, _old: int, width: int) -> None:
        if width and self.horizontalHeader().underMouse():
            self._widths[self.jobs_model.cells.titles[column]] = width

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
