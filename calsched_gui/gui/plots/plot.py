"""What all plots share: lazy drawing, hover, the keys that zoom, and the context menu."""

import html
import operator
from collections.abc import Iterator, Sequence, Set
from typing import Any

import numpy as np
from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QFocusEvent, QHideEvent, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QMenu, QSizePolicy, QToolTip, QWidget

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots.canvas import Canvas
from calsched_gui.gui.plots.drawing import Drawing, Hit, Message
from calsched_gui.gui.plots.picture import Picture
from calsched_gui.gui.plots.shapes import Bars, Dots, Shape
from calsched_gui.gui.plots.view import View
from calsched_gui.gui.widgets import plain_label
from calsched_gui.model.language import tr

_ZOOM_STEP = 1.7
_RESTYLING = (QEvent.Type.PaletteChange, QEvent.Type.FontChange)
_KEYBOARD_FOCUS = (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)


class Plot(QWidget):
    """The wheel or + and - zoom, dragging pans, and a double click or 0 fits the window."""

    jobs_picked = Signal(list)
    """The keys of the jobs that the planner wants selected."""
    save_requested = Signal()

    def __init__(self, name: str, x_side: str = "bottom") -> None:
        super().__init__()
        self._picture: Picture | None = None
        self._drawn_from: tuple[object, ...] | None = None
        self._drawn_in: Formats | None = None
        self._hovered: Hit | None = None
        self._shows_focus = False
        self.is_new_list = False
        """The next picture starts unzoomed and at the top."""
        self.canvas = canvas = Canvas(self, x_side)
        self.caption = plain_label(wrap=True)
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._controls = QHBoxLayout()
        self._controls.addWidget(self.caption, 1)
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(0)
        self._grid.addLayout(self._controls, 0, 0, 1, 2)
        self._grid.addWidget(canvas, 1, 0)
        self._grid.setRowStretch(1, 1)
        self._controls.setContentsMargins(8, 2, 4, 2)
        self._controls.setSpacing(6)
        self.setBackgroundRole(self.palette().ColorRole.Base)
        self.setAutoFillBackground(True)
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumSize(260, 130)
        canvas.box.clicked.connect(self._follow_click)
        canvas.box.sigRangeChanged.connect(self._forget_hover)
        canvas.scene().sigMouseMoved.connect(self._follow_pointer)
        canvas.set_overlay(self._overlay)

    def viewport(self) -> QWidget:
        """Takes the mouse; all pixels are in its coordinates."""
        viewport: QWidget = self.canvas.viewport()
        return viewport

    def show_picture(self, picture: Picture) -> None:
        """A hidden plot waits with the work until it is shown."""
        self._picture = picture
        if self.isVisible():
            self._catch_up()

    def select(self, keys: Set[int]) -> None:
        """Marks the jobs with these keys, without a signal."""

    def image(self, suffix: str) -> bytes:
        """The content of a .png or .svg file."""
        from calsched_gui.gui.plots.export import png_of, svg_of

        if not self.isVisible():
            self._catch_up()
            self.grab()  # Qt sizes a hidden widget only when it has to paint it.
        self.canvas.prepare_export()
        return svg_of(self.canvas) if suffix.lower() == ".svg" else png_of(self.canvas)

    def sizeHint(self) -> QSize:
        return QSize(700, 330)

    # What the plots fill in

    def _ingredients(self, picture: Picture) -> tuple[object, ...]:
        """The objects that the drawing is made from; while they stay, so does the drawing."""
        raise NotImplementedError

    def _draw(self, picture: Picture) -> Drawing:
        raise NotImplementedError

    def _drawn(self) -> None:
        """Brings a drawing that is new, or was hidden, up to date with the plot's own state."""

    def _click(self, hit: Hit | None, modifiers: Qt.KeyboardModifier) -> None:
        """Follows a press and release in one place."""

    def _key(self, key: int, modifiers: Qt.KeyboardModifier) -> bool:
        """Whether the plot had a use for the key."""
        return False

    def _fill_menu(self, menu: QMenu, at: QPointF) -> None:
        """Adds to the top of the context menu."""

    def _center_of_interest(self) -> QPointF | None:
        """The pixel that the keys zoom in on."""
        return None

    def _overlay(self, view: View) -> Iterator[Shape]:
        accent, outline = view.theme.accent, self._hovered.outline if self._hovered else None
        if isinstance(outline, QPointF):
            x, y = np.array([[view.x_at(outline.x())], [view.y_at(outline.y())]])
            yield Dots(x, y, None, accent, 17, edge_width=1.5)
        elif outline is not None:
            yield _frame(view, outline)
        if self._shows_focus:
            yield _frame(view, view.rect.adjusted(1, 1, -1, -1))

    # Events

    def showEvent(self, event: QShowEvent) -> None:
        self._catch_up()
        self._drawn()

    def hideEvent(self, event: QHideEvent) -> None:
        self._hover(None)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in _RESTYLING:
            self.canvas.restyle()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._shows_focus = event.reason() in _KEYBOARD_FOCUS
        self.canvas.set_overlay(self._overlay)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._shows_focus = False
        self.canvas.set_overlay(self._overlay)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if key in (Qt.Key.Key_Plus, Qt.Key.Key_Equal):
            self._zoom_in()
        elif key == Qt.Key.Key_Minus:
            self._zoom_out()
        elif key == Qt.Key.Key_0:
            self.canvas.fit()
        elif not self._key(key, event.modifiers()):
            event.ignore()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = self._new_menu()
        self._fill_menu(menu, QPointF(self.viewport().mapFromGlobal(event.globalPos())))
        menu.addSeparator()
        menu.addAction(tr("Zoom in") + "\t+", self._zoom_in)
        menu.addAction(tr("Zoom out") + "\t-", self._zoom_out)
        menu.addAction(tr("Fit to window") + "\t0", self.canvas.fit)
        menu.addSeparator()
        menu.addAction(tr("Save picture…")).triggered.connect(self.save_requested)
        menu.setEnabled(not self.canvas.drawing.message)
        menu.popup(event.globalPos())

    # Parts

    def _catch_up(self) -> None:
        if (picture := self._picture) is None:
            return
        ingredients, drawn_from = self._ingredients(picture), self._drawn_from
        is_same = drawn_from is not None and all(map(operator.is_, ingredients, drawn_from))
        if is_same and picture.formats == self._drawn_in:
            return
        self._drawn_from, self._drawn_in = ingredients, picture.formats
        has_jobs = bool(picture.plan.schedule.jobs)
        drawing = self._draw(picture) if has_jobs else Message(tr("There are no jobs to show."))
        self._show(drawing, picture.formats)

    def _show(self, drawing: Drawing, formats: Formats) -> None:
        self._hover(None)
        self.caption.setText(drawing.caption)
        self.caption.setVisible(bool(drawing.caption))
        self.canvas.show_drawing(drawing, formats, self.is_new_list)
        self.is_new_list = False
        self.setAccessibleDescription(drawing.summary)
        self._drawn()
        self._settle()

    def _settle(self) -> None:
        """Lays out and draws at once; left to Qt, each step would cost a paint of its own."""
        self._grid.activate()
        self.canvas.draw()

    def _new_menu(self) -> QMenu:
        self._hover(None)
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        return menu

    def _zoom_in(self) -> None:
        self._zoom(1 / _ZOOM_STEP)

    def _zoom_out(self) -> None:
        self._zoom(_ZOOM_STEP)

    def _zoom(self, scale: float) -> None:
        view, at = self.canvas.view, self._center_of_interest()
        if at is None or not view.rect.left() <= at.x() <= view.rect.right():
            at = view.rect.center()
        y = min(max(view.y_at(at.y()), view.y.low), view.y.high)
        self.canvas.zoom(scale, QPointF(view.x_at(at.x()), y))

    def _hit(self, at: QPointF) -> Hit | None:
        view = self.canvas.view
        return self.canvas.drawing.hit(view, at) if view.rect.contains(at) else None

    def _follow_click(self, event: Any) -> None:
        if event.double():
            self.canvas.fit()
        else:
            self._click(self._hit(event.scenePos()), event.modifiers())

    def _follow_pointer(self, at: QPointF) -> None:
        self._hover(None if self.canvas.scene().dragButtons else self._hit(at), at.toPoint())

    def _forget_hover(self) -> None:
        self._hover(None)

    def _hover(self, hit: Hit | None, at: QPoint | None = None) -> None:
        if hit == self._hovered:
            return
        self._hovered = hit
        if hit and at is not None:
            self._tell(hit, at)
        else:
            QToolTip.hideText()
        if hit and hit.items:
            self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        else:
            self.viewport().unsetCursor()
        self.canvas.set_overlay(self._overlay)

    def _tell(self, hit: Hit, at: QPoint, more: Sequence[str] = ()) -> None:
        title, *rest = map(html.escape, [*hit.lines, *more])
        text = f"<p style='white-space:pre'>{'<br>'.join([f'<b>{title}</b>', *rest])}</p>"
        QToolTip.showText(self.viewport().mapToGlobal(at), text, self.viewport())


def _frame(view: View, rect: QRectF) -> Bars:
    left, right = view.x_at(rect.left()), view.x_at(rect.right())
    return Bars(
        left, right, view.y_at(rect.bottom()), view.y_at(rect.top()), None, view.theme.accent, 2
    )
