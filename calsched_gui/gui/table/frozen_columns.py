"""A table whose first columns stay in view while the others scroll.

Qt's own recipe lays a second view over the first, which splits editing, the focus and the
selection in two. Here there is one view. As in Excel it scrolls by whole columns, and those that
are scrolled away are hidden.
"""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QModelIndex, QRect, Qt, Signal
from PySide6.QtGui import QMouseEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractItemView, QScrollBar, QTableView

from calsched_gui.gui.widgets import Index

_Select = QItemSelectionModel.SelectionFlag
_Cursor = QAbstractItemView.CursorAction
_Hint = QAbstractItemView.ScrollHint
_LEAST_SCROLLING_WIDTH = 56
_GOOD_SCROLLING_WIDTH = 130
_WHEEL_NOTCH = 120


class Width(NamedTuple):
    wanted: int
    least: int
    """A frozen column gives way down to this, to leave room for those that scroll."""


class FrozenColumnsView(QTableView):
    width_dragged = Signal(int, int)
    """The column and its width."""

    def __init__(self) -> None:
        super().__init__()
        self.frozen_count = 0
        """Fewer than asked for if the view is too narrow."""
        self.column_bar = QScrollBar(Qt.Orientation.Horizontal)
        """Takes the place of the view's own scroll bar. The owner lays it out."""
        self._wishes: Sequence[Width] = ()
        self._widths: list[int] = []
        self._wanted_frozen = 0
        self._wheel_angle = 0
        self._is_fitting = False
        self._anchor: tuple[int, int] | None = None
        """Where a selected range began. Qt keeps that as a point, which hiding columns shifts."""
        self.column_bar.setPageStep(2)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.horizontalScrollBar().rangeChanged.connect(self._keep_unscrolled)
        self.horizontalHeader().sectionResized.connect(self._report_width)
        self.column_bar.valueChanged.connect(self._hide_scrolled_columns)

    def set_columns(self, widths: Sequence[Width], frozen_count: int) -> None:
        self._wishes, self._wanted_frozen = widths, frozen_count
        self._fit_columns()

    def reveal_column(self, column: int) -> None:
        if column >= self.frozen_count:
            bar, most = self.column_bar, column - self.frozen_count
            bar.setValue(min(max(bar.value(), self._scrolling_to_show(column)), most))

    def scrollTo(self, index: Index, hint: _Hint = _Hint.EnsureVisible) -> None:
        self.reveal_column(index.column())
        super().scrollTo(index, hint)

    def moveCursor(self, action: _Cursor, modifiers: Qt.KeyboardModifier) -> QModelIndex:
        cursor = self.currentIndex()
        self.reveal_column(cursor.column())
        if step := {_Cursor.MoveLeft: -1, _Cursor.MoveRight: 1}.get(action):
            beside = cursor.siblingAtColumn(cursor.column() + step)
            return beside if beside.isValid() else cursor
        if action == _Cursor.MoveHome:
            self.column_bar.setValue(0)
        return super().moveCursor(action, modifiers)

    def setSelection(self, rect: QRect, command: _Select) -> None:
        anchor, end = self._anchor, self.indexAt(rect.bottomRight())
        if not command & _Select.Current:
            super().setSelection(rect, command)
            anchor = (end.row(), end.column()) if end.isValid() else None
        elif anchor is None:
            super().setSelection(rect, command)
        elif end.isValid():
            self.selectionModel().select(QItemSelection(end.sibling(*anchor), end), command)
        self._anchor = anchor

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        super().selectionChanged(selected, deselected)
        areas = self.selectionModel().selection()
        first = areas.at(0) if areas.count() == 1 else None
        is_one_cell = first is not None and first.width() == first.height() == 1
        self._anchor = (first.top(), first.left()) if first is not None and is_one_cell else None
        self.viewport().update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        is_selecting = self.state() == QAbstractItemView.State.DragSelectingState
        if is_selecting and event.position().x() >= self.viewport().width():
            self.column_bar.setValue(self.column_bar.value() + 1)
        super().mouseMoveEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        angle = event.angleDelta()
        is_sideways = abs(angle.x()) > abs(angle.y())
        if not (is_sideways or event.modifiers() & Qt.KeyboardModifier.ShiftModifier):
            super().wheelEvent(event)
            return
        self._wheel_angle += angle.x() if is_sideways else angle.y()
        notches = int(self._wheel_angle / _WHEEL_NOTCH)
        self._wheel_angle -= notches * _WHEEL_NOTCH
        self.column_bar.setValue(self.column_bar.value() - notches)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def _fit_columns(self) -> None:
        self._widths = self._squeezed_widths()
        room = self.viewport().width() - _LEAST_SCROLLING_WIDTH
        edges = accumulate(self._widths[: self._wanted_frozen])
        self.frozen_count = sum(edge <= room for edge in edges)
        room = max(self.viewport().width() - sum(self._widths[: self.frozen_count]), 1)
        self._is_fitting = True
        for column, width in enumerate(self._widths):
            # The far end of a wider column could never be seen.
            self.setColumnWidth(column, min(width, room) if column >= self.frozen_count else width)
        self._is_fitting = False
        self.column_bar.setMaximum(self._scrolling_to_show(len(self._widths) - 1))
        self.column_bar.setVisible(self.column_bar.maximum() > 0)
        self._hide_scrolled_columns()

    def _squeezed_widths(self) -> list[int]:
        widths, frozen = [wish.wanted for wish in self._wishes], self._wanted_frozen
        scrolling = min(sum(widths[frozen:]), _GOOD_SCROLLING_WIDTH)
        for column, wish in enumerate(self._wishes[:frozen]):
            lack = sum(widths[:frozen]) + scrolling - self.viewport().width()
            widths[column] = max(wish.wanted - max(lack, 0), wish.least)
        return widths

    def _scrolling_to_show(self, column: int) -> int:
        """How many columns must be scrolled away for this one to show whole, or else first."""
        room = self.viewport().width() - sum(self._widths[: self.frozen_count])
        scrolling = self._widths[self.frozen_count : column + 1]
        fitting = sum(edge <= room for edge in accumulate(reversed(scrolling)))
        return max(len(scrolling) - max(fitting, 1), 0)

    def _hide_scrolled_columns(self) -> None:
        away = range(self.frozen_count, self.frozen_count + self.column_bar.value())
        for column in range(len(self._widths)):
            if self.isColumnHidden(column) != (column in away):
                self.setColumnHidden(column, column in away)
        self.viewport().update()

    def _report_width(self, column: int, old: int, width: int) -> None:
        # Scrolling hides and shows columns, which Qt reports as a change from or to zero.
        if old and width and not self._is_fitting:
            self.width_dragged.emit(column, width)

    def _keep_unscrolled(self) -> None:
        self.horizontalScrollBar().setMaximum(0)
