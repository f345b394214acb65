"""What a canvas shows. Drawings are plain objects, so a new picture creates no Qt items."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QMarginsF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor

from calsched_gui.gui.plots.frame import Frame, Span
from calsched_gui.gui.plots.marks import Shape
from calsched_gui.gui.plots.plot_colors import Theme
from calsched_gui.gui.plots.surface import Surface
from calsched_gui.gui.plots.ticks import Ticks


@dataclass(frozen=True)
class LegendEntry:
    """A mark, or with a pen style a line. With no `fill` a mark is hollow."""

    text: str
    look: Shape | Qt.PenStyle
    fill: QColor | None = None
    edge: QColor | None = None
    radius: float = 4


@dataclass(frozen=True)
class Hit:
    """What lies under the pointer."""

    lines: Sequence[str]
    items: Sequence[int] = ()
    """What a click picks: positions in the schedule, or on the front limits."""
    outline: QRectF | QPointF | None = None


Overlay = Callable[[Surface], None]


class Drawing:
    """The defaults draw nothing."""

    message = ""
    """Stands in the middle, instead of axes and data."""
    caption = ""
    summary = ""
    """For screen readers."""
    x_title = ""
    y_title = ""
    x_span = Span(0, 1)
    y_span = Span(0, 1)
    narrowest = 1.0
    """Zooming in ends at this range of x."""
    zooms_y = False
    has_x_grid = False
    has_y_grid = True

    def margins(self, line_height: float) -> QMarginsF:
        """Room around the values, for the marks at their ends."""
        return QMarginsF(16, 14, 16, 14)

    def y_span_for(self, x: Span) -> Span:
        """What to show of y beside a zoomed x, unless the planner zooms y too."""
        return self.y_span

    def y_size_for(self, x_size: float, pixels: QSizeF) -> float:
        """With `zooms_y`: how much of y to show beside this much of x."""
        return self.y_span.size * x_size / self.x_span.size

    def x_ticks(self, span: Span, lines: float) -> Ticks:
        """`lines` is the length of the axis, in heights of a line of text."""
        return []

    def y_ticks(self, span: Span, lines: float) -> Ticks:
        return []

    def legend(self, theme: Theme) -> list[LegendEntry]:
        return []

    def paint_ground(self, surface: Surface) -> None:
        """Paints what lies behind the grid."""

    def paint(self, surface: Surface) -> None:
        """Paints the data."""

    def hit(self, frame: Frame, at: QPointF) -> Hit | None:
        return None


class Message(Drawing):
    def __init__(self, message: str) -> None:
        self.message = self.summary = message
