"""The sheet of paper, and painting on it in tenths of a point."""

from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QLocale, QMarginsF, QRectF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter
from PySide6.QtPrintSupport import QPrinter

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.printing.typeface import UNITS_PER_INCH
from calsched_gui.model.errors import CalSchedError
from calsched_gui.model.language import tr

_LETTER_COUNTRIES = {"US", "CA", "MX", "PR", "PH", "CL", "CO", "CR", "GT", "PA", "SV", "VE"}
_MARGINS_MM = QMarginsF(14, 14, 14, 12)


class PrinterError(CalSchedError):
    def __init__(self) -> None:
        super().__init__(tr("The printer did not accept the document."))


def local_paper(formats: Formats, orientation: QPageLayout.Orientation) -> QPageLayout:
    """That of the planner's country."""
    country, sizes = QLocale.territoryToCode(formats.locale.territory()), QPageSize.PageSizeId
    size = QPageSize(sizes.Letter if country in _LETTER_COUNTRIES else sizes.A4)
    return QPageLayout(size, orientation, _MARGINS_MM, QPageLayout.Unit.Millimeter)


def printable_area(layout: QPageLayout) -> QRectF:
    inches = layout.paintRect(QPageLayout.Unit.Inch)
    return QRectF(0, 0, inches.width() * UNITS_PER_INCH, inches.height() * UNITS_PER_INCH)


@contextmanager
def painting_on(device: QPagedPaintDevice) -> Iterator[QPainter]:
    painter = QPainter()
    if not painter.begin(device):
        raise PrinterError
    try:
        painter.scale(device.logicalDpiX() / UNITS_PER_INCH, device.logicalDpiY() / UNITS_PER_INCH)
        yield painter
    except BaseException:
        # A printer must be told before the painter ends, or it prints what it has so far.
        if isinstance(device, QPrinter):
            device.abort()
        raise
    finally:
        painter.end()
