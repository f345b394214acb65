"""How wide each column is: as the planner dragged it, or else as its cells need."""

from datetime import datetime

from PySide6.QtGui import QFontMetrics

from calsched_gui.gui.table.cell_looks import has_icons, one_line_text
from calsched_gui.gui.table.cells import Cells
from calsched_gui.gui.table.frozen_columns import Width
from calsched_gui.model.role import Role
from calsched_gui.report.output_columns import OutputColumn
from calsched_gui.report.units import Unit

_JOBS_MEASURED = 40
_TEXT_MARGINS = 10
_TITLE_MARGINS = 18
_ICON = 20
# In widths of a digit, so that they follow the font.
_WIDEST, _WIDEST_FROZEN, _SQUEEZED, _EMPTY, _NARROWEST = 30, 24, 14, 12, 7
_WIDE_MOMENT = datetime(2000, 12, 20, 22)


class ColumnWidths:
    def __init__(self) -> None:
        self.dragged: dict[str, int] = {}
        self._measured: dict[object, int] = {}
        """Kept, so that columns do not twitch with every edit."""

    def forget(self) -> None:
        self.dragged.clear()
        self._measured.clear()

    def of(self, cells: Cells, metrics: QFontMetrics) -> list[Width]:
        widths, has_clock = [], cells.plan.settings.has_clock
        digit = metrics.horizontalAdvance("0")
        for at, column in enumerate(cells.columns):
            key = (column, has_clock, len(cells.plan.jobs).bit_length(), cells.formats.unit)
            if key not in self._measured:
                self._measured[key] = _measured(cells, at, metrics)
            title = metrics.horizontalAdvance(column.short_title) + _TITLE_MARGINS
            fitted = max(self._measured[key] + _ICON * has_icons(cells, at), title)
            dragged = self.dragged.get(column.key)
            wanted = dragged or min(fitted, _WIDEST * digit)
            gives_way = column.kind is Role.COLOR and not dragged
            widths.append(Width(wanted, min(wanted, _SQUEEZED * digit) if gives_way else wanted))
        return widths


def _measured(cells: Cells, column: int, metrics: QFontMetrics) -> int:
    jobs, kind, digit = cells.plan.jobs, cells.kinds[column], metrics.horizontalAdvance("0")
    sample = jobs[:: len(jobs) // _JOBS_MEASURED + 1] + jobs[-1:]
    texts = {one_line_text(cells, job, column) for job in sample} - {""}
    if isinstance(kind, OutputColumn) and kind.unit is Unit.MOMENT:
        texts.add(cells.formats.short_moment(_WIDE_MOMENT))
    empty = _NARROWEST if cells.columns[column].own is None else _EMPTY
    needed = max(map(metrics.horizontalAdvance, texts), default=empty * digit) + _TEXT_MARGINS
    is_text = any(isinstance(cells.value(job, column), str) for job in sample)
    widest = _WIDEST_FROZEN if cells.columns[column].is_frozen and is_text else _WIDEST
    return min(max(needed, _NARROWEST * digit), widest * digit)
