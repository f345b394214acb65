"""The top of the cleaning matrix: each name whole, on several lines, above its swatch."""

from functools import cache
from textwrap import wrap

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QHeaderView, QStyleOptionHeader

from calsched_gui.gui.dialogs.cleaning_grid import CleaningGrid

_SWATCH = 16
_MARGIN = 4
_LEAST_WIDTH = 52
_LEAST_LETTERS = len("RAL 9010")


class ColorHeader(QHeaderView):
    def __init__(self, grid: CleaningGrid) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._grid = grid
        self.setSectionsClickable(True)

    def sectionSizeFromContents(self, section: int) -> QSize:
        text = self.fontMetrics().size(0, _wrapped(self._grid.names[section]))
        width = max(_LEAST_WIDTH, text.width() + 2 * _MARGIN)
        return QSize(width, text.height() + _SWATCH + 2 * _MARGIN)

    def initStyleOptionForIndex(self, option: QStyleOptionHeader, section: int) -> None:
        super().initStyleOptionForIndex(option, section)
        option.text = ""

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        painter.save()
        super().paintSection(painter, rect, section)
        painter.restore()
        above = rect.adjusted(0, 0, 0, -_SWATCH - _MARGIN)
        painter.setPen(self.palette().buttonText().color())
        bottom_center = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom
        painter.drawText(above, bottom_center, _wrapped(self._grid.names[section]))
        below = QRect(rect.left(), above.bottom() + 1, rect.width(), _SWATCH)
        self._grid.swatch_of(section).paint(painter, below)


@cache
def _wrapped(name: str) -> str:
    """No line is longer than the longest word needs."""
    letters = max([_LEAST_LETTERS, *map(len, name.replace("-", "- ").split())])
    return "\n".join(wrap(name, letters))
