"""What all plots share: lazy drawing, zoom, hover, the context menu and saving."""

import html
import operator
from collections.abc import Set
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QFocusEvent,
    QHideEvent,
    QKeyEvent,
    QMouseEvent,
    QPen,
    QResizeEvent,
    QShowEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication, QMenu, QToolTip, QWidget

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots.canvas import Canvas
from calsched_gui.gui.plots.drawing import Drawing, Hit, Message
from calsched_gui.gui.plots.marks import Shape
from calsched_gui.gui.plots.picture import Picture
from calsched_gui.gui.plots.surface import DOTTED, Surface
from calsched_gui.model.language import tr

_ZOOM_STEP = 1.3
_WHEEL_NOTCH = 120
_RESTYLING = (QEvent.Type.PaletteChange, QEvent.Type.FontChange)
_KEYBOARD_FOCUS = (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)


class Plot(QWidget):
    """The wheel or + and - zoom, dragging pans, and a double click or 0 fits the window."""

    jobs_picked = Signal(list)
    """The keys of the jobs that the planner wants selected."""
    save_requested = Signal()

    def __init__(self, name: str, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._picture: Picture | None = None
        self._drawn_from: tuple[object, ...] | None = None
        self._drawn_in: Formats | None = None
        self._pressed_at: QPointF | None = None
        self._dragged_to: QPointF | None = None
        self._hovered: Hit | None = None
        self._shows_focus = False
        self._canvas = Canvas(self)
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setMinimumSize(260, 130)

    def show_picture(self, picture: Picture | None) -> None:
        """A hidden plot waits with the work until it is shown."""
        self._picture = picture
        if self.isVisible():
            self._catch_up()

    def select(self, keys: Set[int]) -> None:
        """Marks the jobs with these keys, without a signal."""

    def save_image(self, path: Path) -> None:
        """Writes SVG or PNG, by the suffix. Raises `OSError` if it cannot."""
        from calsched_gui.gui.plots.export import save_canvas

        self._catch_up()
        self._drawn()
        save_canvas(self._canvas, path, self.accessibleName())

    def fit(self) -> None:
        self._canvas.fit()
        self._hover(None)

    def sizeHint(self) -> QSize:
        return QSize(700, 330)

    # What the views fill in

    def _ingredients(self, picture: Picture) -> tuple[object, ...]:
        """The objects that the drawing is made from; while they stay, so does the drawing."""
        return (picture.schedule,)

    def _draw(self, picture: Picture) -> Drawing:
        raise NotImplementedError

    def _drawn(self) -> None:
        """Brings a drawing that is new, or was hidden, up to date with the view's own state."""

    def _click(self, hit: Hit | None, modifiers: Qt.KeyboardModifier) -> None:
        """Follows a press and release in one place."""

    def _begin_drag(self, at: QPointF) -> None:
        """Comes before the first `_drag`."""

    def _drag(self, last: QPointF, to: QPointF) -> None:
        self._canvas.pan(to - last)

    def _drop(self, at: QPointF) -> None:
        """Ends a drag."""

    def _key(self, key: int, modifiers: Qt.KeyboardModifier) -> bool:
        """Whether the view had a use for the key."""
        return False

    # Events

    def showEvent(self, event: QShowEvent) -> None:
        self._catch_up()
        self._drawn()

    def hideEvent(self, event: QHideEvent) -> None:
        self._hover(None)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._canvas.resize(self.size())

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in _RESTYLING:
            self._canvas.restyle(self)
        elif event.type() == QEvent.Type.LanguageChange:
            self._drawn_from = None
            self.show_picture(self._picture)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._shows_focus = event.reason() in _KEYBOARD_FOCUS
        self._show_overlay()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._shows_focus = False
        self._show_overlay()

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed_at, self._dragged_to = event.position(), None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        at, start = event.position(), self._pressed_at
        if start is None or not event.buttons() & Qt.MouseButton.LeftButton:
            hit = self._hit(at)
            self._hover(hit)
            if hit:
                QToolTip.showText(event.globalPosition().toPoint(), _as_tooltip(hit), self)
            return
        last = self._dragged_to
        if last is None and (at - start).manhattanLength() >= QApplication.startDragDistance():
            self._hover(None)
            self._begin_drag(start)
            last = start
        if last is not None:
            self._dragged_to = at
            self._drag(last, at)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton or self._pressed_at is None:
            return
        start, dragged = self._pressed_at, self._dragged_to is not None
        self._pressed_at = self._dragged_to = None
        if dragged:
            self._drop(event.position())
        else:
            self._click(self._hit(start), event.modifiers())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.fit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn = event.angleDelta()
        if abs(turn.x()) > abs(turn.y()):
            self._canvas.pan(QPointF(turn.x() / 2, 0))
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self._canvas.pan(QPointF(turn.y() / 2, 0))
        else:
            self._canvas.zoom(_ZOOM_STEP ** (turn.y() / _WHEEL_NOTCH), event.position())
        self._hover(None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if key in (Qt.Key.Key_Plus, Qt.Key.Key_Equal, Qt.Key.Key_Minus):
            self._zoom(-2 if key == Qt.Key.Key_Minus else 2)
        elif key == Qt.Key.Key_0:
            self.fit()
        elif not self._key(key, event.modifiers()):
            event.ignore()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self._hover(None)
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("Zoom in") + "\t+", self._zoom_in)
        menu.addAction(tr("Zoom out") + "\t-", self._zoom_out).setEnabled(self._canvas.is_zoomed)
        menu.addAction(tr("Fit to window") + "\t0", self.fit)
        menu.addSeparator()
        menu.addAction(tr("Save picture…")).triggered.connect(self.save_requested)
        menu.setEnabled(not self._canvas.drawing.message)
        menu.popup(event.globalPos())

    # Parts

    def _catch_up(self) -> None:
        self._canvas.resize(self.size())
        picture = self._picture
        ingredients = () if picture is None else self._ingredients(picture)
        formats = None if picture is None else picture.formats
        if (
            self._drawn_from is not None
            and _same_objects(ingredients, self._drawn_from)
            and formats == self._drawn_in
        ):
            return
        self._drawn_from, self._drawn_in = ingredients, formats
        if picture is None or not picture.schedule.jobs:
            drawing: Drawing = Message(tr("There are no jobs to show."))
        else:
            drawing = self._draw(picture)
        self._hover(None)
        self._canvas.show(drawing)
        self.setAccessibleDescription(drawing.summary)
        self._drawn()
        self._show_overlay()

    def _zoom_in(self) -> None:
        self._zoom(2)

    def _zoom_out(self) -> None:
        self._zoom(-2)

    def _zoom(self, steps: int) -> None:
        inner, around = self._canvas.frame.inner, self._center_of_interest()
        if around is None or not self._canvas.frame.outer.contains(around):
            around = inner.center()
        self._canvas.zoom(_ZOOM_STEP**steps, around)
        self._hover(None)

    def _center_of_interest(self) -> QPointF | None:
        return None

    def _hit(self, at: QPointF) -> Hit | None:
        frame = self._canvas.frame
        return self._canvas.drawing.hit(frame, at) if frame.outer.contains(at) else None

    def _hover(self, hit: Hit | None) -> None:
        if hit == self._hovered:
            return
        if hit is None:
            QToolTip.hideText()
        self._hovered = hit
        self.setCursor(
            Qt.CursorShape.PointingHandCursor if hit and hit.items else Qt.CursorShape.ArrowCursor
        )
        self._show_overlay()

    def _show_overlay(self) -> None:
        outline = self._hovered.outline if self._hovered else None
        self._canvas.set_overlay(partial(_paint_attention, outline, self._shows_focus))


def _paint_attention(outline: QRectF | QPointF | None, has_focus: bool, surface: Surface) -> None:
    pen = QPen(surface.theme.accent, 1.5)
    if isinstance(outline, QRectF):
        surface.box(outline, None, pen)
    elif outline is not None:
        surface.mark(outline, Shape.DOT, 8, None, pen)
    if has_focus:
        edge = surface.frame.outer.adjusted(1, 1, -1, -1)
        surface.box(edge, None, QPen(surface.theme.accent, 2, DOTTED))


def _as_tooltip(hit: Hit) -> str:
    title, *rest = map(html.escape, hit.lines)
    return f"<p style='white-space:pre'>{'<br>'.join([f'<b>{title}</b>', *rest])}</p>"


def _same_objects(these: tuple[object, ...], those: tuple[object, ...]) -> bool:
    return len(these) == len(those) and all(map(operator.is_, these, those))
