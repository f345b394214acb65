"""The Excel chart of the trade-off between the cost and color changes or lateness."""

from openpyxl.chart import ScatterChart
from openpyxl.chart.axis import NumericAxis
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumRef
from openpyxl.chart.marker import Marker
from openpyxl.chart.series import SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.drawing.line import LineProperties
from openpyxl.utils import quote_sheetname

from calsched_gui.storage.sheets import looks

Points = tuple[str, str]
"""The cells for the horizontal axis, and those with the cost."""

_TICK_STEPS: list[int] = [digit * 10**power for power in range(7) for digit in (1, 2, 5)]
_MOST_TICKS = 15


def trade_off_chart(
    sheet: str, front: Points, plan: Points, titles: tuple[str, str], step: int | None
) -> ScatterChart:
    chart = ScatterChart(scatterStyle="lineMarker", varyColors=False)
    chart.series = [
        _series(sheet, "Best sequences", front, looks.ACCENT, is_line=True),
        _series(sheet, "This plan", plan, looks.HIGHLIGHT, is_line=False),
    ]
    for at, series in enumerate(chart.series):
        series.idx = series.order = at
    chart.x_axis = NumericAxis(axId=10, crossAx=20, axPos="b", majorUnit=step)
    for axis, title in zip((chart.x_axis, chart.y_axis), titles, strict=True):
        axis.title = title
        assert axis.title is not None
        assert axis.majorGridlines is not None
        # Without these, Excel hides the axis and draws its title over the labels.
        axis.delete = axis.title.overlay = False
        axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill=looks.GRID))
    assert chart.legend is not None
    chart.legend.position, chart.legend.overlay = "t", False
    chart.roundedCorners = False
    chart.width, chart.height = 15, 9
    return chart


def tick_step(most_changes: int) -> int:
    """Excel would otherwise put ticks at half color changes."""
    return next(step for step in _TICK_STEPS if most_changes <= _MOST_TICKS * step)


def _series(sheet: str, name: str, points: Points, color: str, is_line: bool) -> XYSeries:
    # Not openpyxl's SeriesFactory, which doubles an apostrophe in the sheet's name twice.
    across, costs = (NumRef(f"{quote_sheetname(sheet)}!{cells}") for cells in points)
    line = LineProperties(solidFill=color, w=19_050) if is_line else LineProperties(noFill=True)
    dot = GraphicalProperties(solidFill=color, ln=LineProperties(solidFill=color))
    return XYSeries(
        tx=SeriesLabel(v=name),
        spPr=GraphicalProperties(ln=line),
        marker=Marker("circle", 5, dot) if is_line else Marker("diamond", 11, dot),
        xVal=AxDataSource(numRef=across),
        yVal=NumDataSource(numRef=costs),
        smooth=False,
    )
