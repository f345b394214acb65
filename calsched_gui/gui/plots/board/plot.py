"""The board as a widget: the planner moves jobs and marks downtime on it."""

import textwrap
from collections.abc import Iterator, Sequence
from datetime import datetime
from functools import partial
from typing import Any

from PySide6.QtCore import QPoint, QPointF, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QComboBox, QMenu, QPushButton

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots.board.drawing import BoardDrawing
from calsched_gui.gui.plots.board.gestures import Carry, Marking
from calsched_gui.gui.plots.board.layout import has_board
from calsched_gui.gui.plots.board.moves import Move, Price, price_of
from calsched_gui.gui.plots.board.scroll_bar import ScrollBar
from calsched_gui.gui.plots.drawing import Drawing, Hit, Message
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.job_plot import JobPlot
from calsched_gui.gui.plots.picture import Picture
from calsched_gui.gui.plots.shapes import Shape
from calsched_gui.gui.plots.side_work import SideWork
from calsched_gui.gui.plots.view import View
from calsched_gui.gui.tasks import Tasks
from calsched_gui.gui.widgets import scale_font
from calsched_gui.model.calendar import Period
from calsched_gui.model.language import tr
from calsched_gui.report.causes import why_late

_Key = Qt.Key
_SIDEWAYS: dict[int, int] = {_Key.Key_Left: -1, _Key.Key_Right: 1}
_UP_DOWN: dict[int, int] = {_Key.Key_Up: -1, _Key.Key_Down: 1}
_DROP = (_Key.Key_Space, _Key.Key_Return, _Key.Key_Enter)
_EDGE_SCROLL_MILLISECONDS = 60


class BoardPlot(JobPlot):
    """Dragging moves jobs. So does Space, the arrow keys and Enter, or Alt with Left and Right."""

    jobs_moved = Signal(list, object, object)
    """The keys, the key of the job to go before (None is the end), and the line's name."""
    downtime_marked = Signal(object)
    downtime_change_wanted = Signal(object)
    downtime_removed = Signal(object)

    def __init__(self, tasks: Tasks) -> None:
        super().__init__(tr("Board"), x_side="top")
        self._gesture: Carry | Marking | None = None
        self._dragged_to = QPointF()
        self._pricing, self._explaining = SideWork(tasks), SideWork(tasks)
        scale_font(self.canvas, 0.9)
        self.rows = QComboBox()
        self.rows.setAccessibleName(tr("Rows of the board"))
        self.rows.addItems([tr("Day by day"), tr("One row per line")])
        self.rows.currentIndexChanged.connect(self._catch_up)
        self.mark_downtime = QPushButton(tr("Mark downtime"))
        self.mark_downtime.setCheckable(True)
        self.mark_downtime.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.mark_downtime.toggled.connect(self._follow_mode)
        self._controls.addWidget(self.rows)
        self._controls.addWidget(self.mark_downtime)
        self._down = ScrollBar(self.canvas, Qt.Orientation.Vertical)
        self._across = ScrollBar(self.canvas, Qt.Orientation.Horizontal)
        self._grid.addWidget(self._down, 1, 1)
        self._grid.addWidget(self._across, 2, 0)
        self.canvas.box.dragged.connect(self._follow_drag)
        self.canvas.box.wheeled.connect(self._follow_wheel)
        self._edge_scroll = QTimer(self, interval=_EDGE_SCROLL_MILLISECONDS)
        self._edge_scroll.timeout.connect(self._scroll_at_edge)
        minutes = QTimer(self, interval=60_000)
        minutes.timeout.connect(self.show_now)
        minutes.start()

    @property
    def _board(self) -> BoardDrawing | None:
        drawing = self.canvas.drawing
        return drawing if isinstance(drawing, BoardDrawing) else None

    # Drawing

    def _ingredients(self, picture: Picture) -> tuple[object, ...]:
        return picture.plan.schedule, self.rows.currentIndex() == 0

    def _draw(self, picture: Picture) -> Drawing:
        schedule = picture.plan.schedule
        if schedule.timing is None:
            return Message(
                tr(
                    "The board needs to know when the first job starts. "
                    "Enter a start time under Plan > Working time…"
                )
            )
        if not has_board(schedule):
            return Message(tr("The board needs a column with the duration of each job."))
        by_day = len(schedule.lines) == 1 or self.rows.currentIndex() == 0
        jobs = JobData(schedule, picture.formats, picture.colors)
        return BoardDrawing(jobs, by_day, datetime.now())

    def _show(self, drawing: Drawing, formats: Formats) -> None:
        is_board = isinstance(drawing, BoardDrawing)
        self.mark_downtime.setVisible(is_board)
        self.rows.setVisible(isinstance(drawing, BoardDrawing) and drawing.layout.line_count > 1)
        gesture, self._gesture = self._gesture, None
        super()._show(drawing, formats)
        if isinstance(gesture, Carry) and is_board:
            self._gesture, gesture.move = gesture, None
            self._carry_to(gesture, gesture.line, gesture.minute)
        elif isinstance(gesture, Marking) and is_board:
            self._gesture = gesture
            self._show_gesture()
        else:
            self._let_go()

    def _settle(self) -> None:
        self._show_gesture()
        self._grid.activate()
        self._down.follow_view()
        self._across.follow_view()
        super()._settle()

    def show_now(self, now: datetime | None = None) -> None:
        if board := self._board:
            board.now = now or datetime.now()
            self.canvas.redraw()

    def _overlay(self, view: View) -> Iterator[Shape]:
        yield from super()._overlay(view)
        if self._gesture and self._board:
            yield from self._gesture.shapes(self._board, view)

    def _show_gesture(self) -> None:
        hint = tr("Drag a job to move it, or press Space.")
        if self.mark_downtime.isChecked():
            hint = tr("Drag over the time when the line is down.")
        elif isinstance(self._gesture, Carry):
            hint = tr("Arrow keys move, Enter drops, Esc cancels.")
        self.caption.setText(hint)
        self.caption.setVisible(self._board is not None)
        self.canvas.set_overlay(self._overlay)

    def _tell(self, hit: Hit, at: QPoint, more: Sequence[str] = ()) -> None:
        """Adds why a job is late, which takes a while on a long list."""
        super()._tell(hit, at)
        if (board := self._board) and hit.items and board.is_late[position := hit.items[0]]:
            schedule, formats, tell = board.jobs.schedule, board.jobs.formats, super()._tell
            self._explaining.run(
                lambda _: why_late(schedule, schedule.jobs[position].key, formats),
                lambda why: tell(hit, at, textwrap.wrap(why, 55)) if hit is self._hovered else None,
                position,
            )

    # The mouse

    def _hit(self, at: QPointF) -> Hit | None:
        return None if self._gesture or self.mark_downtime.isChecked() else super()._hit(at)

    def _follow_click(self, event: Any) -> None:
        self._let_go()
        if self._downtime_at(event.scenePos()):
            menu = self._new_menu()
            self._fill_menu(menu, event.scenePos())
            menu.popup(event.screenPos().toPoint())
        else:
            super()._follow_click(event)

    def _follow_wheel(self, event: Any) -> None:
        """Scrolls where there is more to see; with Ctrl, or where there is not, it zooms."""
        is_sideways = event.orientation() is Qt.Orientation.Horizontal
        is_sideways |= bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        bar = self._across if is_sideways else self._down
        if not event.modifiers() & Qt.KeyboardModifier.ControlModifier and (
            is_sideways or bar.maximum()
        ):
            bar.setValue(bar.value() - round(event.delta() / 40 * bar.singleStep()))
            event.accept()

    def _follow_drag(self, event: Any) -> None:
        if event.isStart():
            self._begin_drag(event.buttonDownScenePos())
        if self._gesture is None:
            return
        event.accept()
        self._dragged_to = event.scenePos()
        self._drag()
        if event.isFinish():
            self._drop()

    def _begin_drag(self, at: QPointF) -> None:
        self._gesture = None
        if (board := self._board) is None:
            return
        if self.mark_downtime.isChecked():
            start = Marking.snapped(self.canvas.view, *self._time_at(board, at))
            self._gesture = Marking(start, start)
        elif (hit := self._hit(at)) and hit.items:
            self._lift(board, hit.items[0])
        if self._gesture:
            self._edge_scroll.start()

    def _drag(self) -> None:
        if (board := self._board) is None:
            return
        line, minute = self._time_at(board, self._dragged_to)
        if isinstance(self._gesture, Carry):
            self._carry_to(self._gesture, line, minute)
        elif self._gesture:
            self._gesture.end = Marking.snapped(self.canvas.view, line, minute)
            self._show_gesture()

    def _scroll_at_edge(self) -> None:
        rect, at = self.canvas.view.rect, self._dragged_to
        if not rect.contains(at):
            for bar, way in (
                (self._across, (at.x() > rect.right()) - (at.x() < rect.left())),
                (self._down, (at.y() > rect.bottom()) - (at.y() < rect.top())),
            ):
                bar.setValue(bar.value() + way * bar.singleStep())
            self._drag()

    def _time_at(self, board: BoardDrawing, at: QPointF) -> tuple[int, float]:
        """The line and the minute."""
        view, layout = self.canvas.view, board.layout
        row = layout.row_at(view.y_at(at.y()))
        return row % layout.line_count, layout.minute_at(row, view.x_at(at.x()))

    # The keyboard

    def _key(self, key: int, modifiers: Qt.KeyboardModifier) -> bool:
        if (board := self._board) is None:
            return False
        if key == _Key.Key_Escape:
            self.mark_downtime.setChecked(False)
            self._let_go()
        elif isinstance(self._gesture, Carry):
            self._steer(board, self._gesture, key)
        elif key == _Key.Key_Space:
            self._lift_current()
        elif key in _SIDEWAYS and modifiers & Qt.KeyboardModifier.AltModifier:
            self._lift_current()
            if isinstance(self._gesture, Carry):
                self._steer(board, self._gesture, key)
                self._drop()
        else:
            return super()._key(key, modifiers)
        return True

    def focusOutEvent(self, event: QFocusEvent) -> None:
        if event.reason() is not Qt.FocusReason.PopupFocusReason:
            self._let_go()
        super().focusOutEvent(event)

    def _steer(self, board: BoardDrawing, carry: Carry, key: int) -> None:
        if key in _DROP:
            self._drop()
            return
        if key in _SIDEWAYS:
            carry.step(board, _SIDEWAYS[key])
            self._show_carry(board, carry)
        elif key in _UP_DOWN:
            self._carry_to(carry, *carry.time_beside(board, _UP_DOWN[key]))
        row, x = carry.place(board)
        self.canvas.reveal(self.canvas.view.point(x, -row - 0.5))

    # Moving and marking

    def _lift_current(self) -> None:
        if (board := self._board) and (current := self._current(board)) is not None:
            self._lift(board, current)

    def _lift(self, board: BoardDrawing, position: int) -> None:
        key = int(board.jobs.keys[position])
        if key not in self._keys:
            self._pick(board, frozenset([key]), position)
        self._hover(None)
        line, minute = board.content.line_of(position), float(board.content.starts[position])
        self._gesture = carry = Carry(key, line, minute)
        carry.move = Move.to_gap(board, position, line, position)
        self._show_carry(board, carry)

    def _carry_to(self, carry: Carry, line: int, minute: float) -> None:
        board = self._board
        held = board.jobs.schedule.positions.get(carry.key) if board else None
        if board is None or held is None or line >= board.layout.line_count:
            self._let_go()
            return
        carry.line, carry.minute = line, minute
        old, carry.move = carry.move, Move.to_minute(board, held, line, minute)
        if carry.move == old:
            self._show_gesture()
        else:
            self._show_carry(board, carry)

    def _show_carry(self, board: BoardDrawing, carry: Carry) -> None:
        def show(price: Price) -> None:
            carry.price = price
            self.setAccessibleDescription(". ".join(carry.describe(board)))
            self._show_gesture()

        self._pricing.cancel()
        show(Price())
        if (move := carry.move) and not move.is_idle and (picture := self._picture):
            price = partial(price_of, move, picture.plan, picture.formats)
            self._pricing.run(price, show, len(picture.plan.jobs))

    def _drop(self) -> None:
        board, gesture = self._board, self._gesture
        self._let_go()
        if board is None:
            return
        if isinstance(gesture, Marking) and (period := gesture.period(board)):
            self.mark_downtime.setChecked(False)
            self.downtime_marked.emit(period)
        elif isinstance(gesture, Carry) and (move := gesture.move) and not move.is_idle:
            self.jobs_moved.emit(list(move.keys), move.before, move.line_name(board.jobs.schedule))

    def _let_go(self) -> None:
        self._gesture = None
        self._pricing.cancel()
        self._edge_scroll.stop()
        self._show_gesture()

    def _follow_mode(self, is_marking: bool) -> None:
        self._let_go()
        self.canvas.setCursor(
            Qt.CursorShape.CrossCursor if is_marking else Qt.CursorShape.ArrowCursor
        )
        self.setFocus()

    def _downtime_at(self, at: QPointF) -> Period | None:
        return self._board.downtime_at(self.canvas.view, at) if self._board else None

    def _fill_menu(self, menu: QMenu, at: QPointF) -> None:
        if period := self._downtime_at(at):
            menu.addAction(
                tr("Change downtime…"), partial(self.downtime_change_wanted.emit, period)
            )
            menu.addAction(tr("Remove downtime"), partial(self.downtime_removed.emit, period))
        else:
            menu.addAction(tr("Mark downtime"), self.mark_downtime.click)
