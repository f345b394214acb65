"""The table's left edge: each job's position and mark. It is also the handle for dragging."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QApplication, QHeaderView, QWidget

from calsched_gui.gui.icons import icon
from calsched_gui.gui.table.table_model import JobTableModel
from calsched_gui.gui.theme import Tone
from calsched_gui.model.job import Mark

_ICON_SIZE = 16
_MARGIN = 4
_MARK_ICONS = {
    Mark.FROZEN: ("frozen", Tone.INFO),
    Mark.LEFT_OUT: ("left-out", Tone.QUIET),
    Mark.DONE: ("done", Tone.GOOD),
}


class RowHeader(QHeaderView):
    def __init__(self, model: JobTableModel, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Vertical, parent)
        self._model = model
        self.setSectionsClickable(True)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setDefaultSectionSize(max(self.fontMetrics().height(), _ICON_SIZE) + 7)
        self.viewport().setCursor(Qt.CursorShape.SizeVerCursor)

    def sizeHint(self) -> QSize:
        digits = "0" * max(2, len(str(len(self._model.cells.plan.jobs))))
        return QSize(self.fontMetrics().horizontalAdvance(digits) + _ICON_SIZE + 2 * _MARGIN, 0)

    def paintSection(self, painter: QPainter, rect: QRect, row: int) -> None:
        jobs, palette = self._model.rows.jobs, QApplication.palette()
        painter.fillRect(rect, palette.window())
        if row >= len(jobs):
            return
        job, heading = jobs[row], self._model.heading(row)
        band = QRect(
            rect.left(), rect.top(), rect.width(), rect.height() - self.defaultSectionSize()
        )
        if heading and band.height():
            heading.paint_band(painter, band, palette)
        rect = rect.adjusted(0, band.height(), 0, 0)
        if job.mark is Mark.FROZEN:
            painter.fillRect(rect, Tone.INFO.color(palette, alpha=40))
        inner = rect.adjusted(_MARGIN, 0, -_MARGIN, 0)
        painter.setPen(Tone.QUIET.color(palette))
        painter.drawText(
            inner,
            Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter,
            self._model.headerData(row, Qt.Orientation.Vertical),
        )
        if sign := ("error", Tone.BAD) if job.cell_errors else _MARK_ICONS.get(job.mark):
            inner.setWidth(_ICON_SIZE)
            icon(sign[0], sign[1].color(palette)).paint(painter, inner)
