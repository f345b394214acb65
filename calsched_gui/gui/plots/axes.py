"""pyqtgraph's axis and legend, in the window's colors and the planner's number format."""

import html
from collections.abc import Sequence

import pyqtgraph as pg
from PySide6.QtCore import QLocale
from PySide6.QtGui import QBrush, QFont, QFontMetricsF

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots.drawing import Ticks
from calsched_gui.gui.plots.layer import pen_of
from calsched_gui.gui.plots.plot_colors import Theme
from calsched_gui.gui.plots.shapes import LegendEntry

_GRID_OPACITY = 0.1
_SAMPLE_WIDTH = 38
"""What a legend's entry takes beside its text."""


class Axis(pg.AxisItem):  # type: ignore[misc]
    def __init__(self, side: str, box: pg.ViewBox) -> None:
        super().__init__(side, linkView=box)
        self.formats = Formats(QLocale())
        self.counts = False
        self.setZValue(-200)
        self.setTickDensity(1.8)
        self.setStyle(maxTickLevel=0, tickLength=0, tickTextOffset=4, tickAlpha=_GRID_OPACITY)
        self.enableAutoSIPrefix(False)

    def restyle(self, theme: Theme, font: QFont) -> None:
        self.setPen(None)
        self.setTickPen(theme.ink)
        self.setTextPen(theme.muted)
        self.setTickFont(font)

    def use_ticks(self, ticks: Ticks | None) -> None:
        """None for round numbers with a grid."""
        self.setTicks(None if ticks is None else [ticks])
        self.setStyle(hideOverlappingLabels=40)
        if (ticks is None) != bool(self.grid):
            self.setGrid(ticks is None and _GRID_OPACITY)

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        return [
            "" if self.counts and value % 1 else self.formats.number(value, 3) for value in values
        ]


def legend_item(
    entries: Sequence[LegendEntry], theme: Theme, font: QFont, columns: int
) -> pg.LegendItem:
    legend = pg.LegendItem(
        size=(0, 0),
        frame=False,
        horSpacing=0,
        colCount=columns,
        labelTextColor=theme.muted,
        labelTextSize=f"{font.pointSizeF()}pt",
    )
    legend.layout.setContentsMargins(0, 0, 0, 0)
    legend.setFlag(legend.GraphicsItemFlag.ItemIgnoresTransformations, False)
    legend.setEnabled(False)  # A click would hide the sample, and a drag would move the legend.
    for entry in entries:
        brush = QBrush() if entry.fill is None else QBrush(entry.fill)
        sample = pg.ScatterPlotItem(
            antialias=True,
            symbol=entry.symbol,
            size=entry.size,
            brush=brush,
            pen=pen_of(entry.edge, 1.3),
        )
        legend.addItem(sample, html.escape(entry.text))
    legend.setMaximumSize(legend.preferredSize())
    return legend


def legend_columns(entries: Sequence[LegendEntry], font: QFont, room: float) -> int:
    """The most columns that fit into `room` pixels."""
    metrics = QFontMetricsF(font)
    widths = [_SAMPLE_WIDTH + metrics.horizontalAdvance(entry.text) for entry in entries]
    for columns in range(len(widths), 1, -1):
        if sum(max(widths[column::columns]) for column in range(columns)) <= room:
            return columns
    return 1
