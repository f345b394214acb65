"""What a canvas shows. A drawing is a plain object, with no widgets or scene items in it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF

from calsched_gui.gui.plots.plot_colors import Theme
from calsched_gui.gui.plots.shapes import LegendEntry, Shape
from calsched_gui.gui.plots.view import Span, View

Ticks = list[tuple[float, str]]


@dataclass(frozen=True)
class Hit:
    """What lies under the pointer."""

    lines: Sequence[str]
    items: Sequence[int] = ()
    """What a click picks: positions in the schedule, or a point of the trade-off."""
    outline: QRectF | QPointF | None = None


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
    counts_along_x = False
    """Only whole numbers are written on the x axis."""
    y_names: Sequence[str] = ()
    """The texts that `y_ticks` may use, to make room for them."""
    has_field = True

    def first_spans(self, view: View) -> tuple[Span, Span]:
        """What is shown before the planner zooms or scrolls."""
        return self.x_span, self.y_span

    def y_size_for(self, x_size: float, view: View) -> float:
        """How much of y to show beside this much of x."""
        return self.y_span.size

    def y_span_beside(self, x: Span) -> Span | None:
        """What to show of y, if that follows the data within this range of x."""
        return None

    def x_ticks(self, view: View) -> Ticks | None:
        """None leaves the ticks to pyqtgraph, with a grid."""
        return None

    def y_ticks(self, view: View) -> Ticks | None:
        return None

    def legend(self, theme: Theme) -> list[LegendEntry]:
        return []

    def shapes(self, view: View) -> Iterable[Shape]:
        """From the back to the front, though texts lie above all else."""
        return ()

    def hit(self, view: View, at: QPointF) -> Hit | None:
        return None


class Message(Drawing):
    has_field = False

    def __init__(self, message: str) -> None:
        self.message = self.summary = message
