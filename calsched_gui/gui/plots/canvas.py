"""The pyqtgraph scene: a view box with two axes and a legend, and the shapes of a drawing."""

import html
from collections.abc import Callable, Iterable
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QFontMetricsF, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QGraphicsRectItem, QGraphicsScene, QWidget

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots.axes import Axis, legend_columns, legend_item
from calsched_gui.gui.plots.drawing import Drawing, Message
from calsched_gui.gui.plots.layer import Layer, pen_of
from calsched_gui.gui.plots.plot_colors import Theme
from calsched_gui.gui.plots.shapes import Shape, tag
from calsched_gui.gui.plots.view import Span, View
from calsched_gui.model.language import tr

Overlay = Callable[[View], Iterable[Shape]]

_MARGIN = 8

# Qt already merges mouse moves, and pyqtgraph's own limit would turn a quick drag into a click.
pg.setConfigOption("mouseRateLimit", 0)


class Box(pg.ViewBox):  # type: ignore[misc]
    """pyqtgraph zooms and pans, unless the plot has its own use for the mouse."""

    clicked = Signal(object)
    dragged = Signal(object)
    """Accept the event to keep it from panning."""
    wheeled = Signal(object)
    """Accept the event to keep it from zooming."""
    zoomed = Signal(float, object)

    def __init__(self) -> None:
        super().__init__(enableMenu=False, defaultPadding=0)
        self.setFlag(self.GraphicsItemFlag.ItemIsFocusable, False)
        self.disableAutoRange()

    def mouseClickEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            event.accept()
            self.clicked.emit(event)

    def mouseDragEvent(self, event: Any, axis: int | None = None) -> None:
        if event.button() == Qt.MouseButton.LeftButton and axis is None:
            self.dragged.emit(event)
        if not event.isAccepted() and event.button() != Qt.MouseButton.RightButton:
            super().mouseDragEvent(event, axis)

    def wheelEvent(self, event: Any, axis: int | None = None) -> None:
        event.ignore()
        self.wheeled.emit(event)
        if not event.isAccepted():
            super().wheelEvent(event)

    def scaleBy(self, s: Any = None, center: Any = None, **_: Any) -> None:
        """The drawing decides how far y follows x."""
        self.zoomed.emit(s[0], center)


class Canvas(pg.GraphicsView):  # type: ignore[misc]
    _changed = Signal()

    def __init__(self, parent: QWidget, x_side: str) -> None:
        super().__init__(parent)
        self.drawing, self.box = Drawing(), Box()
        self.x_axis, self.y_axis = Axis(x_side, self.box), Axis("left", self.box)
        self._theme = Theme.of(parent.palette())
        self._overlay: Overlay = lambda _view: ()
        self._layers = Layer(self.box, 0), Layer(self.box, 100_000)
        self._outdated = set(self._layers)
        self._first_spans = self.drawing.x_span, self.drawing.y_span
        self._legend: pg.LegendItem | None = None
        self._legend_is_for: object = None
        self._lay_out(x_side)
        self.setAcceptDrops(False)  # A dropped file is for the window.
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setViewportUpdateMode(self.ViewportUpdateMode.FullViewportUpdate)
        self.scene().setItemIndexMethod(QGraphicsScene.ItemIndexMethod.NoIndex)
        # Drawing only at the paint would be too late: the changed items would ask for another.
        self._changed.connect(self.draw, Qt.ConnectionType.QueuedConnection)
        self.scene().sigPrepareForPaint.connect(self.draw)
        self.box.sigTransformChanged.connect(self.redraw)
        self.box.sigResized.connect(self._follow_size)
        self.box.sigXRangeChanged.connect(self._follow_x)
        self.box.zoomed.connect(self.zoom)

    @property
    def view(self) -> View:
        x, y = self.box.viewRange()
        rect = self.box.mapRectToScene(self.box.rect())
        return View(rect, Span(*x), Span(*y), self._theme, self.font())

    @property
    def is_zoomed(self) -> bool:
        return abs(self.view.x.size / self._first_spans[0].size - 1) > 1e-6

    def show_drawing(self, drawing: Drawing, formats: Formats, is_new_list: bool) -> None:
        """Stays where the planner has zoomed or scrolled to, if the drawing is much the same."""
        old, view, was_zoomed = self.drawing, self.view, self.is_zoomed
        is_alike = (
            type(drawing) is type(old)
            and 0.5 < drawing.x_span.size / old.x_span.size < 2
            and abs(drawing.x_span.low - old.x_span.low) < old.x_span.size / 2
        )
        self.drawing = drawing
        self.x_axis.formats = self.y_axis.formats = formats
        self.restyle()
        self._go_to_start()
        if is_alike and not is_new_list:
            self._go_to(view.x.low, view.y.high, view.x.size if was_zoomed else None)

    def restyle(self) -> None:
        self._theme = theme = Theme.of(self.parentWidget().palette())
        drawing, metrics = self.drawing, QFontMetricsF(self.font())
        if self.backgroundBrush().color() != theme.paper:
            self.setBackground(theme.paper)
        self._field.setBrush(theme.field if drawing.has_field else theme.paper)
        for label, text in ((self._x_title, drawing.x_title), (self._y_title, drawing.y_title)):
            label.setText(html.escape(text), color=theme.ink)
            label.setMaximumHeight(metrics.height() + 6 if text else 0)
            label.setMinimumHeight(label.maximumHeight())
        for axis in (self.x_axis, self.y_axis):
            axis.restyle(theme, self.font())
        self.x_axis.counts = drawing.counts_along_x
        self.x_axis.setHeight(metrics.height() + 6)
        names = drawing.y_names or [
            self.y_axis.formats.number(end, 0) + ".5" for end in drawing.y_span
        ]
        self.y_axis.setWidth(max(metrics.size(0, name).width() for name in names) + 8)
        self._place_legend()
        self.redraw()

    def redraw(self) -> None:
        """The shapes are worked out once, however often this is called before the next paint."""
        self._outdated.update(self._layers)
        self._changed.emit()

    def draw(self) -> None:
        """Brings the items up to date now."""
        self.box.updateMatrix()
        outdated, self._outdated = self._outdated, set()
        drawing, view, (picture, overlay) = self.drawing, self.view, self._layers
        if picture in outdated:
            self.x_axis.use_ticks([] if drawing.message else drawing.x_ticks(view))
            self.y_axis.use_ticks([] if drawing.message else drawing.y_ticks(view))
            try:
                picture.show(_message(drawing.message, view) or drawing.shapes(view), view)
            except Exception:
                # Reported once, and not again with each paint.
                self.drawing = Message(tr("This picture cannot be drawn."))
                self.redraw()
                raise
        if overlay in outdated:
            overlay.show(self._overlay(view), view)

    def set_overlay(self, overlay: Overlay) -> None:
        self._overlay = overlay
        self._outdated.add(self._layers[1])
        self._changed.emit()

    def fit(self) -> None:
        """Undoes the zoom, but stays on the part of a long drawing that is in view."""
        view = self.view
        self._go_to_start()
        self._go_to(view.x.low, view.y.high, None)

    def zoom(self, scale: float, center: QPointF) -> None:
        """`scale` below 1 zooms in on the values at `center`."""
        view, drawing = self.view, self.drawing
        width = min(max(view.x.size * scale, drawing.narrowest), drawing.x_span.size)
        x, y = width / view.x.size, drawing.y_size_for(width, view) / view.y.size
        pg.ViewBox.scaleBy(self.box, (x, y), center)

    def reveal(self, at: QPointF) -> None:
        """Pans a pixel into the view, along the axes on which it is outside."""
        view = self.view
        x, y = view.x_at(at.x()), view.y_at(at.y())
        self.box.translateBy(
            x=0 if view.x.low <= x <= view.x.high else x - sum(view.x) / 2,
            y=0 if view.y.low <= y <= view.y.high else y - sum(view.y) / 2,
        )

    def prepare_export(self) -> None:
        """Brings the scene up to date, without what the pointer adds to it."""
        self.draw()
        self._layers[1].show((), self.view)
        self._outdated.clear()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if event is not None:
            self._place_legend()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        event.ignore()

    def leaveEvent(self, event: QEvent) -> None:
        self.scene().sigMouseMoved.emit(QPointF(-1, -1))

    def _lay_out(self, x_side: str) -> None:
        self._field = QGraphicsRectItem()
        self._field.setPen(pen_of(None))
        self._field.setZValue(-300)
        self._x_title, self._y_title = pg.LabelItem(), pg.LabelItem(justify="left")
        self._grid = grid = pg.GraphicsLayout()
        self._field.setParentItem(grid)
        grid.setContentsMargins(_MARGIN / 2, 2, _MARGIN, 2)
        grid.setSpacing(0)
        self._header = grid.addLayout(0, 0, colspan=2)
        self._header.setContentsMargins(0, 0, 0, 0)
        self._header.addItem(self._y_title, 0, 0)
        self._header.layout.setColumnStretchFactor(0, 1)
        grid.addItem(self.x_axis, 1 if x_side == "top" else 3, 1)
        grid.addItem(self.y_axis, 2, 0)
        grid.addItem(self.box, 2, 1)
        grid.addItem(self._x_title, 4, 1)
        grid.layout.setRowStretchFactor(2, 1000)
        grid.layout.setColumnStretchFactor(1, 1000)
        self.setCentralItem(grid)

    def _place_legend(self) -> None:
        entries, font = self.drawing.legend(self._theme), self.font()
        title = QFontMetricsF(font).horizontalAdvance(self.drawing.y_title)
        columns = legend_columns(entries, font, self.width() - title - 3 * _MARGIN)
        if (wanted := (entries, columns, self._theme, font)) != self._legend_is_for:
            if self._legend is not None:
                self._header.removeItem(self._legend)
            self._legend, self._legend_is_for = (
                legend_item(entries, self._theme, font, columns),
                wanted,
            )
            self._header.addItem(self._legend, 0, 1)
        self._header.layout.invalidate()
        self._grid.layout.invalidate()
        self._grid.setGeometry(QRectF(self.rect()))
        self._grid.layout.activate()

    def _follow_size(self) -> None:
        """How much fits may depend on the size, as with the board's rows."""
        view, was_zoomed = self.view, self.is_zoomed
        self._field.setRect(self.box.geometry())
        self._go_to_start()
        self._go_to(view.x.low, view.y.high, view.x.size if was_zoomed else None)

    def _follow_x(self) -> None:
        view = self.view
        if span := self.drawing.y_span_beside(view.x):
            self.box.setYRange(*(span if self.is_zoomed else self.drawing.y_span), padding=0)

    def _go_to_start(self) -> None:
        drawing = self.drawing
        self._first_spans = x, y = drawing.first_spans(self.view)
        (left, right), (bottom, top) = drawing.x_span, drawing.y_span
        self.box.setLimits(xMin=left, xMax=right, yMin=min(bottom, y.low), yMax=top)
        self.box.setRange(xRange=x, yRange=y, padding=0)

    def _go_to(self, left: float, top: float, width: float | None) -> None:
        """With no width, the zoom stays as it is."""
        view = self.view
        height = view.y.size if width is None else self.drawing.y_size_for(width, view)
        right = left + (width or view.x.size)
        self.box.setRange(xRange=(left, right), yRange=(top - height, top), padding=0)
        self._follow_x()


def _message(text: str, view: View) -> list[Shape]:
    return [tag(view, view.rect.center(), text, view.theme.muted, is_framed=True)] if text else []
