"""What is drawn over the cells: headings, color changes, offered moves, a cut and a drag."""

from collections.abc import Collection, Mapping

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import QTableView

from calsched_gui.gui.table.table_model import JobTableModel
from calsched_gui.gui.theme import Tone

CutCells = Mapping[int, Collection[int]]
"""Indexes into the plan's columns, by job key."""
_LABEL_MARGIN = 6


class Overlays:
    """Draws for one paint event."""

    def __init__(self, view: QTableView, model: JobTableModel, painter: QPainter) -> None:
        self._view, self._model, self._painter = view, model, painter
        self._palette = view.palette()
        self._width = view.viewport().width()
        self._height = view.verticalHeader().defaultSectionSize()
        top, jobs = max(view.rowAt(0), 0), model.rows.jobs
        count = view.viewport().height() // self._height + 2
        self._jobs = dict(enumerate(jobs[top : top + count], start=top))

    def draw_frozen_edge(self, column: int) -> None:
        """Right of this column."""
        view, last = self._view, self._model.rowCount() - 1
        x = view.columnViewportPosition(column) + view.columnWidth(column) - 1
        self._painter.setPen(Tone.QUIET.color(self._palette))
        self._painter.drawLine(x, 0, x, min(self._row_area(last).bottom(), view.height()))

    def draw_color_changes(self) -> None:
        cells, length = self._model.cells, self._view.horizontalHeader().length()
        self._painter.setPen(Tone.QUIET.color(self._palette))
        for row, job in self._jobs.items():
            at = cells.positions.get(job.key)
            if self._model.shows_run_order and at and cells.schedule.changes_color[at]:
                y = self._row_area(row).top() - 1
                self._painter.drawLine(0, y, length, y)

    def draw_headings(self) -> None:
        for row in self._jobs:
            height = self._view.rowHeight(row) - self._height
            if height and (heading := self._model.heading(row)):
                band = QRect(0, self._view.rowViewportPosition(row), self._width, height)
                heading.paint(self._painter, band, self._palette)

    def draw_moves(self) -> None:
        painter, palette = self._painter, self._palette
        for row, job in self._jobs.items():
            if (text := self._model.moves.get(job.key)) is not None:
                area = self._row_area(row)
                painter.fillRect(area, Tone.INFO.color(palette, alpha=44))
                width = painter.fontMetrics().horizontalAdvance(text) + 2 * _LABEL_MARGIN
                label = QRect(self._width - width, area.top() + 1, width, area.height() - 3)
                painter.fillRect(label, palette.highlight())
                painter.setPen(palette.highlightedText().color())
                painter.drawText(label, Qt.AlignmentFlag.AlignCenter, text)

    def draw_cut(self, cut: CutCells) -> None:
        view, columns = self._view, self._model.cells.columns
        self._painter.setPen(QPen(self._palette.text(), 1, Qt.PenStyle.DashLine))
        for row, job in self._jobs.items():
            outline, area = QRect(), self._row_area(row)
            for at, column in enumerate(columns if job.key in cut else ()):
                if column.own in cut[job.key] and not view.isColumnHidden(at):
                    x = view.columnViewportPosition(at)
                    outline |= QRect(x, area.top(), view.columnWidth(at) - 1, area.height() - 1)
            if not outline.isNull():
                self._painter.drawRect(outline.adjusted(0, 0, -1, -1))

    def draw_drop_line(self, gap: int, row: int) -> None:
        area = self._row_area(row)
        y = area.bottom() if gap > row else area.top()
        self._painter.setPen(QPen(self._palette.accent(), 4))
        self._painter.drawLine(0, y, self._width, y)

    def _row_area(self, row: int) -> QRect:
        """Without its heading."""
        bottom = self._view.rowViewportPosition(row) + self._view.rowHeight(row)
        return QRect(0, bottom - self._height, self._width, self._height)
