"""The pyqtgraph scene: a view box, two axes, and one item that paints a whole drawing."""

import sys
from dataclasses import dataclass, replace

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QPen
from PySide6.QtWidgets import QGraphicsWidget, QStyleOptionGraphicsItem, QWidget

from calsched_gui.gui.plots.caption import MARGIN, Caption
from calsched_gui.gui.plots.drawing import Drawing, Message, Overlay
from calsched_gui.gui.plots.frame import Frame, Span
from calsched_gui.gui.plots.plot_colors import Theme
from calsched_gui.gui.plots.surface import Surface
from calsched_gui.gui.plots.ticks import Ticks
from calsched_gui.model.language import tr

_LABEL_GAP = 4


@dataclass(frozen=True)
class _Layout:
    drawing: Drawing
    theme: Theme
    font: QFont
    header: Caption
    frame: Frame
    x_ticks: Ticks
    y_ticks: Ticks


class Canvas:
    """Takes no input itself: its plot tells it to zoom and pan."""

    def __init__(self, parent: QWidget) -> None:
        self.view = pg.GraphicsView(parent, background=None)
        self.view.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.view.setAcceptDrops(False)  # A dropped file is for the window.
        self._box = pg.ViewBox(enableMenu=False, enableMouse=False, defaultPadding=0)
        self._x_axis, self._y_axis = pg.AxisItem("bottom"), pg.AxisItem("left")
        self._sheet = _Sheet()
        for item in (self._sheet, self._box, self._x_axis, self._y_axis):
            self.view.addItem(item)
        self.drawing = Drawing()
        self._size = QSize(1, 1)
        self.restyle(parent)

    @property
    def frame(self) -> Frame:
        return self._sheet.laid_out.frame

    @property
    def is_zoomed(self) -> bool:
        return bool(self._range()[0].size < self.drawing.x_span.size * (1 - 1e-9))

    def restyle(self, widget: QWidget) -> None:
        self._theme, self._font = Theme.of(widget.palette()), widget.font()
        for axis in (self._x_axis, self._y_axis):
            axis.setPen(None)
            axis.setTextPen(self._theme.muted)
            axis.setStyle(
                tickFont=self._font,
                tickLength=0,
                tickAlpha=0,
                tickTextOffset=_LABEL_GAP,
                autoExpandTextSpace=False,
                hideOverlappingLabels=100,
            )
        self._lay_out()

    def resize(self, size: QSize) -> None:
        if size != self._size:
            self._size = size
            self.view.resize(size)
            self._lay_out()

    def show(self, drawing: Drawing) -> None:
        """Keeps the zoom if the new drawing is much like the old one."""
        old, new = self.drawing.x_span, drawing.x_span
        keeps_zoom = (
            self.is_zoomed
            and type(drawing) is type(self.drawing)
            and 0.5 < new.size / old.size < 2
            and abs(new.low - old.low) < old.size / 2
        )
        x, y = self._range() if keeps_zoom else (drawing.x_span, drawing.y_span)
        self.drawing = drawing
        self._sheet.overlay = None
        self._box.setLimits(xMin=new.low, xMax=new.high)
        self._box.setLimits(yMin=drawing.y_span.low, yMax=drawing.y_span.high)
        self._box.setRange(xRange=x, yRange=y, padding=0)
        self._lay_out()

    def set_overlay(self, overlay: Overlay | None) -> None:
        self._sheet.overlay = overlay
        self._sheet.update()

    def update(self) -> None:
        self._sheet.update()

    def fit(self) -> None:
        self._box.setRange(xRange=self.drawing.x_span, yRange=self.drawing.y_span, padding=0)
        self._lay_out()

    def zoom(self, factor: float, around: QPointF) -> None:
        frame = self.frame
        scale = max(1 / factor, min(1.0, self.drawing.narrowest / frame.x.size))
        y_size = self.drawing.y_size_for(frame.x.size * scale, frame.inner.size())
        self._box.scaleBy(
            x=scale,
            y=y_size / frame.y.size if self.drawing.zooms_y else None,
            center=(frame.x_at(around.x()), frame.y_at(around.y())),
        )
        self._lay_out()

    def pan(self, pixels: QPointF) -> None:
        frame = self.frame
        self._box.translateBy(
            x=-pixels.x() / frame.x_scale,
            y=pixels.y() / frame.y_scale if self.drawing.zooms_y else None,
        )
        self._lay_out()

    def reveal(self, at: QPointF) -> None:
        if self.is_zoomed and not self.frame.outer.contains(at):
            self.pan(self.frame.inner.center() - at)

    def render(self, painter: QPainter) -> None:
        """Paints the picture without what the pointer adds to it."""
        self.set_overlay(None)
        whole = QRectF(0, 0, self._size.width(), self._size.height())
        self.view.scene().render(painter, whole, whole)

    def _range(self) -> tuple[Span, Span]:
        x, y = self._box.viewRange()
        return Span(*x), Span(*y)

    def _lay_out(self) -> None:
        drawing, metrics = self.drawing, QFontMetricsF(self._font)
        width, height, line = self._size.width(), self._size.height(), metrics.height()
        header = Caption(drawing, self._theme, metrics, width)
        x, y = self._range()
        if not drawing.zooms_y:
            y = drawing.y_span_for(x) if self.is_zoomed else drawing.y_span
        margins = drawing.margins(line)
        # Each axis' labels take room from the other axis, so the x labels are measured first.
        x_lines = max((label.count("\n") + 1 for _, label in drawing.x_ticks(x, 40)), default=0)
        bottom = height - (x_lines + bool(drawing.x_title)) * line - 2 * _LABEL_GAP
        top = header.height
        y_ticks = drawing.y_ticks(y, (bottom - top - margins.top() - margins.bottom()) / line)
        left = MARGIN + max(
            (metrics.horizontalAdvance(label) + _LABEL_GAP + 2 for _, label in y_ticks), default=0
        )
        outer = QRectF(
            round(left),
            round(top),
            max(round(width - MARGIN - left), margins.left() + margins.right() + 10),
            max(round(bottom - top), margins.top() + margins.bottom() + 10),
        )
        frame = Frame(outer, outer.marginsRemoved(margins), x, y)
        x_ticks = drawing.x_ticks(x, frame.inner.width() / line)
        self._place_axes(frame, x_ticks, y_ticks, metrics)
        self._sheet.laid_out = _Layout(
            drawing, self._theme, self._font, header, frame, x_ticks, y_ticks
        )
        self._sheet.setGeometry(0, 0, width, height)
        self._sheet.update()

    def _place_axes(
        self, frame: Frame, x_ticks: Ticks, y_ticks: Ticks, metrics: QFontMetricsF
    ) -> None:
        outer, inner = frame.outer, frame.inner
        whole_labels = [
            (value, label)
            for value, label in x_ticks
            if (half := metrics.size(0, label).width() / 2) <= frame.px(value)
            and frame.px(value) + half <= self._size.width()
        ]
        self._box.setGeometry(inner)
        self._x_axis.setHeight(3 * metrics.height())
        self._x_axis.setGeometry(inner.left(), outer.bottom(), inner.width(), 3 * metrics.height())
        self._x_axis.setRange(*frame.x)
        self._x_axis.setTicks([whole_labels])
        self._y_axis.setWidth(outer.left())
        self._y_axis.setGeometry(0, inner.top(), outer.left(), inner.height())
        self._y_axis.setRange(*frame.y)
        self._y_axis.setTicks([y_ticks])


class _Sheet(QGraphicsWidget):
    laid_out: _Layout
    overlay: Overlay | None = None

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        try:
            self._paint(painter)
        except Exception:
            # An exception that escapes from here takes the process down, and the plan with it.
            failed = Message(tr("This picture cannot be drawn."))
            self.laid_out = replace(self.laid_out, drawing=failed)
            painter.setClipping(False)
            self._paint(painter)
            sys.excepthook(*sys.exc_info())

    def _paint(self, painter: QPainter) -> None:
        layout = self.laid_out
        drawing, theme = layout.drawing, layout.theme
        painter.setFont(layout.font)
        painter.fillRect(self.rect(), theme.paper)
        painter.setPen(theme.muted)
        if drawing.message:
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(self.rect().adjusted(40, 0, -40, 0), flags, drawing.message)
            return
        outer = layout.frame.outer
        footer = QRectF(outer.left(), 0, outer.width(), self.rect().height() - 3)
        flags = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom
        painter.setPen(theme.ink)
        title = QFontMetricsF(layout.font).elidedText(
            drawing.x_title, Qt.TextElideMode.ElideRight, footer.width()
        )
        painter.drawText(footer, flags, title)
        surface = Surface(painter, layout.frame, theme)
        layout.header.paint(surface)
        painter.setClipRect(outer)
        self._paint_field(surface)
        painter.setClipping(False)

    def _paint_field(self, surface: Surface) -> None:
        layout, frame, theme = self.laid_out, surface.frame, surface.theme
        surface.box(frame.outer, theme.field, None)
        layout.drawing.paint_ground(surface)
        for value, _ in layout.x_ticks if layout.drawing.has_x_grid else ():
            surface.upright(frame.px(value), QPen(theme.grid))
        for value, _ in layout.y_ticks if layout.drawing.has_y_grid else ():
            surface.level(frame.py(value), QPen(theme.grid))
        layout.drawing.paint(surface)
        if self.overlay:
            self.overlay(surface)
