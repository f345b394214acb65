"""All of a sheet but its cells, built with openpyxl: widths, filter, print set-up, the chart."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from calsched_gui.importing import column_letter
from calsched_gui.storage.sheets import looks

if TYPE_CHECKING:
    from openpyxl.chart.series import Series


class SheetFrame:
    """A workbook with one sheet, for `graft`."""

    def __init__(self, name: str, widths: Sequence[float], *, is_ours: bool = True) -> None:
        import openpyxl
        from openpyxl.worksheet.properties import PageSetupProperties

        self.workbook: openpyxl.Workbook = openpyxl.Workbook()
        self.workbook.properties.creator = "CalSched"
        self._sheet = sheet = self.workbook.worksheets[0]
        sheet.title = name
        for at, width in enumerate(widths):
            sheet.column_dimensions[column_letter(at)].width = width
        sheet.sheet_properties.tabColor = f"FF{looks.ACCENT}" if is_ours else None
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.orientation = "landscape"
        sheet.page_setup.paperSize = sheet.PAPERSIZE_A4
        sheet.page_setup.fitToHeight = 0
        sheet.page_margins.left = sheet.page_margins.right = 0.4
        sheet.page_margins.top, sheet.page_margins.bottom = 0.5, 0.7
        sheet.page_margins.footer = 0.35
        assert sheet.oddFooter is not None
        sheet.oddFooter.left.text, sheet.oddFooter.right.text = "&F – &A", "&P / &N"

    def make_list(self, extent: str) -> None:
        """A header that stays in view, has filters, and is repeated on every page."""
        self._sheet.freeze_panes = "A2"
        self._sheet.auto_filter.ref = extent
        self._sheet.print_title_rows = "1:1"

    def hide_grid(self) -> None:
        self._sheet.sheet_view.showGridLines = False

    def offer(self, cells: str, choices: Iterable[str]) -> None:
        """Gives `cells` a drop-down list."""
        from openpyxl.worksheet.datavalidation import DataValidation

        validation = DataValidation("list", formula1=f'"{",".join(choices)}"', allow_blank=True)
        validation.add(cells)
        self._sheet.add_data_validation(validation)

    def add_chart(
        self, anchor: str, front: tuple[str, str], plan: tuple[str, str], cost_title: str, step: int
    ) -> None:
        """`front` and `plan` each name the cells with the color changes and with the cost.

        `step` is the distance of the ticks, which Excel would else put at half color changes.
        """
        from openpyxl.chart import ScatterChart
        from openpyxl.chart.axis import NumericAxis
        from openpyxl.chart.shapes import GraphicalProperties
        from openpyxl.drawing.line import LineProperties

        chart = ScatterChart(scatterStyle="lineMarker", varyColors=False)
        chart.series = [
            self._series("Best for each limit", front, looks.ACCENT, is_line=True),
            self._series("This plan", plan, looks.HIGHLIGHT, is_line=False),
        ]
        for at, series in enumerate(chart.series):
            series.idx = series.order = at
        chart.x_axis = NumericAxis(axId=10, crossAx=20, axPos="b", majorUnit=step)
        for axis, title in ((chart.x_axis, "Color changes"), (chart.y_axis, cost_title)):
            axis.title = title
            assert axis.title is not None
            assert axis.majorGridlines is not None
            # Excel takes what openpyxl leaves unsaid here as "hidden" and "over the labels".
            axis.delete = axis.title.overlay = False
            axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill=looks.GRID))
        assert chart.legend is not None
        chart.legend.position, chart.legend.overlay = "t", False
        chart.roundedCorners = False
        chart.width, chart.height = 15, 9
        self._sheet.add_chart(chart, anchor)

    def _series(self, name: str, cells: tuple[str, str], color: str, is_line: bool) -> "Series":
        from openpyxl.chart.marker import Marker
        from openpyxl.chart.series_factory import SeriesFactory
        from openpyxl.chart.shapes import GraphicalProperties
        from openpyxl.drawing.line import LineProperties
        from openpyxl.utils import quote_sheetname

        changes, costs = (f"{quote_sheetname(self._sheet.title)}!{part}" for part in cells)
        series: Series = SeriesFactory(costs, changes, title=name)
        line = LineProperties(solidFill=color, w=19_050) if is_line else LineProperties(noFill=True)
        series.spPr = GraphicalProperties(ln=line)
        dot = GraphicalProperties(solidFill=color, ln=LineProperties(solidFill=color))
        series.marker = Marker("circle", 5, dot) if is_line else Marker("diamond", 11, dot)
        series.smooth = False
        return series
