"""Breaks the run list into pages and paints them."""

from collections.abc import Iterator
from itertools import islice

from PySide6.QtCore import QLineF, QLocale, QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPen
from PySide6.QtPrintSupport import QPrinter

from calsched_gui.gui.printing.page_table import (
    PADDING,
    SWATCH_WIDTH,
    TICK_WIDTH,
    Cell,
    PageTable,
    PrintedRow,
)
from calsched_gui.gui.printing.run_list import RunList, TextStyle
from calsched_gui.gui.printing.typeface import UNITS_PER_INCH, Typeface
from calsched_gui.model.errors import CalSchedError
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress

Page = list[PrintedRow]

_LETTER_COUNTRIES = {"US", "CA", "MX", "PR", "PH", "CL", "CO", "CR", "GT", "PA", "SV", "VE"}
_MARGINS_MM = QMarginsF(14, 14, 14, 12)
_BOX = 90
_GAP = 70
_LAYOUT_SHARE = 0.3
"""Of the progress bar."""


def page_layout_for(run_list: RunList) -> QPageLayout:
    """The paper of the planner's country, on its side if the columns need that."""
    country = QLocale.territoryToCode(run_list.formats.locale.territory())
    sizes = QPageSize.PageSizeId
    size = QPageSize(sizes.Letter if country in _LETTER_COUNTRIES else sizes.A4)
    upright = QPageLayout.Orientation.Portrait
    layout = QPageLayout(size, upright, _MARGINS_MM, QPageLayout.Unit.Millimeter)
    if PageTable(run_list, _printable(layout).width()).is_cramped:
        layout.setOrientation(QPageLayout.Orientation.Landscape)
    return layout


class Pages:
    def __init__(self, run_list: RunList, layout: QPageLayout) -> None:
        self._run_list = run_list
        self._area = area = _printable(layout)
        self._table = table = PageTable(run_list, area.width())
        self._small, large = Typeface(7.5), Typeface(14, bold=True)
        self._heading = [(large, line) for line in large.wrapped(run_list.title, area.width())[:2]]
        for note in run_list.notes:
            self._heading += [
                (table.plain, line) for line in table.plain.wrapped(note, area.width())
            ]
        self._titles = PrintedRow(table.titles())

    def break_up(self, progress: Progress, most: int | None = None) -> list[Page]:
        """All pages, or the first `most`."""
        return list(islice(self._pages(progress), most))

    def paint(
        self,
        device: QPagedPaintDevice,
        pages: dict[int, Page],
        count: int | None,
        progress: Progress,
    ) -> None:
        """Paints pages by their numbers; `count` is None for a preview that leaves some out."""
        painter = QPainter()
        if not painter.begin(device):
            raise CalSchedError(tr("The printer did not take the run list."))
        try:
            scale = device.logicalDpiX() / UNITS_PER_INCH, device.logicalDpiY() / UNITS_PER_INCH
            painter.scale(*scale)
            for done, (number, page) in enumerate(pages.items()):
                progress.check(_LAYOUT_SHARE + (1 - _LAYOUT_SHARE) * done / len(pages))
                if done and not device.newPage():
                    raise CalSchedError(tr("The printer did not take the run list."))
                self._paint_page(painter, number, page)
                self._paint_footer(painter, _page_label(number, count, len(pages)))
        except BaseException:
            # A printer must be told before the painter ends, or it prints what it has so far.
            if isinstance(device, QPrinter):
                device.abort()
            raise
        finally:
            painter.end()

    def _pages(self, progress: Progress) -> Iterator[Page]:
        table, count = self._table, len(self._run_list.schedule.jobs)
        page: Page = []
        room = self._room(first=True)
        for position in range(count):
            if position % 32 == 0:
                progress.check(_LAYOUT_SHARE * position / count)
            rows = table.rows(position)
            if page and room < sum(map(table.height_of, rows)) <= self._room():
                yield page
                page, room = [], self._room()
            for row in rows:
                # Only a text longer than a page is cut in two.
                while table.height_of(row) > room:
                    if (fitting := int((room - 2 * PADDING) // table.plain.height)) > 0:
                        head, row = row.split(fitting)
                        page.append(head)
                    yield page
                    page, room = [], self._room()
                page.append(row)
                room -= table.height_of(row)
        yield page

    def _top(self, first: bool) -> float:
        return sum(face.height for face, _ in self._heading) + _GAP if first else 0

    def _room(self, first: bool = False) -> float:
        taken = self._top(first) + self._table.height_of(self._titles) + self._small.height + _GAP
        return max(self._area.height() - taken, 3 * self._table.plain.height)

    def _paint_page(self, painter: QPainter, number: int, page: Page) -> None:
        top = 0.0
        for face, line in self._heading if number == 1 else ():
            _write(painter, face, 0, top, line)
            top += face.height
        top = self._top(first=number == 1)
        for cell in self._titles.cells:
            self._paint_cell(painter, cell, top, self._table.strong, indent=0)
        top += self._table.height_of(self._titles)
        rule = top
        for row in page:
            self._paint_row(painter, row, top)
            top += self._table.height_of(row)
        self._rule(painter, rule, QPen(QColor("black"), 10))

    def _paint_row(self, painter: QPainter, row: PrintedRow, top: float) -> None:
        table = self._table
        height = table.height_of(row)
        if row.is_shaded:
            painter.fillRect(QRectF(0, top + 2, table.width, height - 2), QColor("#ececec"))
        box_top = top + PADDING + (table.plain.height - _BOX) / 2
        if row.has_tick_box:
            _box(painter, QRectF((TICK_WIDTH - _BOX) / 2, box_top, _BOX, _BOX), "white")
        for cell in row.cells:
            indent = SWATCH_WIDTH * (cell.look is TextStyle.SWATCH)
            if indent and row.swatch:
                swatch = QRectF(cell.left + PADDING, box_top + 10, _BOX - 20, _BOX - 20)
                _box(painter, swatch, row.swatch, rounded=True)
            self._paint_cell(painter, cell, top, table.face_of(cell.look), indent)
        if row.is_ruled:
            self._rule(painter, top + height, QPen(QColor("#999999"), 3))

    def _paint_cell(
        self, painter: QPainter, cell: Cell, top: float, face: Typeface, indent: float
    ) -> None:
        for number, line in enumerate(cell.lines):
            left = cell.left + PADDING + indent
            if cell.look is TextStyle.NUMBER:
                left = cell.left + cell.width - 2 * PADDING - face.width(line)
            _write(painter, face, left, top + PADDING + number * self._table.plain.height, line)

    def _paint_footer(self, painter: QPainter, label: str) -> None:
        small, width = self._small, self._area.width()
        top, left = self._area.height() - small.height, width - small.width(label)
        printed = f" · {self._run_list.printed}"
        title = small.shortened(self._run_list.title, left - small.width(printed) - 2 * _GAP)
        _write(painter, small, 0, top, (title + printed).removeprefix(" · "))
        _write(painter, small, left, top, label)

    def _rule(self, painter: QPainter, y: float, pen: QPen) -> None:
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        painter.setPen(pen)
        painter.drawLine(QLineF(0, y, self._area.width(), y))


def _page_label(number: int, count: int | None, shown: int) -> str:
    if count is None:
        text = tr("Page {number} · The preview shows the first {shown} pages; all are printed")
        return text.format(number=number, shown=shown)
    return tr("Page {number} of {count}").format(number=number, count=count)


def _printable(layout: QPageLayout) -> QRectF:
    inches = layout.paintRect(QPageLayout.Unit.Inch)
    return QRectF(0, 0, inches.width() * UNITS_PER_INCH, inches.height() * UNITS_PER_INCH)


def _write(painter: QPainter, face: Typeface, left: float, top: float, text: str) -> None:
    if text:
        painter.setPen(Qt.GlobalColor.black)
        painter.setFont(face.font)
        painter.drawText(QPointF(left, top + face.ascent), text)


def _box(painter: QPainter, rect: QRectF, fill: str, rounded: bool = False) -> None:
    painter.setPen(QPen(QColor("black"), 4 if rounded else 6))
    painter.setBrush(QColor(fill))
    # A round swatch cannot be mistaken for a tick box.
    (painter.drawEllipse if rounded else painter.drawRect)(rect)
