"""Breaks the run list into pages and paints them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPagedPaintDevice, QPageLayout, QPainter, QPen

from calsched_gui.gui.printing.fields import TextStyle
from calsched_gui.gui.printing.page_table import (
    PADDING,
    SWATCH_WIDTH,
    TICK_WIDTH,
    Cell,
    PageTable,
    PrintedRow,
)
from calsched_gui.gui.printing.paper import PrinterError, local_paper, painting_on, printable_area
from calsched_gui.gui.printing.run_list import RunList
from calsched_gui.gui.printing.typeface import Typeface
from calsched_gui.model.language import tr
from calsched_gui.model.progress import NO_PROGRESS, Progress, stage
from calsched_gui.report.sections import Section

_BOX = 90
_GAP = 70
_LAYOUT_SHARE = 0.3
"""Of the progress bar."""
_SCALES = (1.0, 0.92, 0.85, 0.78)
"""How far the type may shrink so that a day fits on one page."""
_MAX_JOBS_IN_A_DAY = 60
"""With more, no scale helps."""


@dataclass
class Page:
    heading: str
    rows: list[PrintedRow] = field(default_factory=list)


def page_layout_for(run_list: RunList) -> QPageLayout:
    """On its side if the columns need that."""
    upright = local_paper(run_list.formats, QPageLayout.Orientation.Portrait)
    if PageTable(run_list, printable_area(upright).width()).is_cramped:
        return local_paper(run_list.formats, QPageLayout.Orientation.Landscape)
    return upright


class Pages:
    def __init__(self, run_list: RunList, layout: QPageLayout) -> None:
        self._run_list = run_list
        self._small, self._large = Typeface(7.5), Typeface(14, bold=True)
        self._medium = Typeface(11, bold=True)
        area = printable_area(layout)
        for scale in (*_SCALES, 1.0) if run_list.is_by_day else (1.0,):
            self._set_scale(area, scale)
            if self._fits_days():
                break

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
        with painting_on(device) as painter:
            painter.scale(self._scale, self._scale)
            for done, (number, page) in enumerate(pages.items()):
                progress.check(_LAYOUT_SHARE + (1 - _LAYOUT_SHARE) * done / len(pages))
                if done and not device.newPage():
                    raise PrinterError
                self._paint_page(painter, number, page)
                self._paint_footer(painter, _page_label(number, count, len(pages)))

    def _set_scale(self, area: QRectF, scale: float) -> None:
        self._scale, self._area = scale, QRectF(0, 0, area.width() / scale, area.height() / scale)
        run_list, width = self._run_list, self._area.width()
        self._table = table = PageTable(run_list, width)
        self._titles = PrintedRow(table.titles())
        self._intro = [
            (self._large, text) for text in self._large.wrapped(run_list.title, width)[:2]
        ]
        for note in run_list.notes:
            self._intro += [(table.plain, text) for text in table.plain.wrapped(note, width)]

    def _fits_days(self) -> bool:
        """Tries the first day, which has the least room, and the fullest ones that can fit."""
        sections = self._run_list.sections if self._run_list.is_by_day else []
        possible = [s for s in sections if len(s.positions) <= _MAX_JOBS_IN_A_DAY]
        fullest = sorted(possible, key=lambda section: len(section.positions))[-8:]
        return all(
            len(list(self._pages_of(section, section is sections[0], NO_PROGRESS))) == 1
            for section in possible[:1] + fullest
        )

    def _pages(self, progress: Progress) -> Iterator[Page]:
        sections, done = self._run_list.sections, 0
        if not sections:
            yield Page("")
        for section in sections:
            start, done = done, done + len(section.positions)
            shares = (_LAYOUT_SHARE * count / self._run_list.job_count for count in (start, done))
            yield from self._pages_of(section, section is sections[0], stage(progress, *shares))

    def _pages_of(self, section: Section, is_first: bool, progress: Progress) -> Iterator[Page]:
        table, heading = self._table, self._run_list.heading(section)
        page, room, full = Page(heading), self._room(heading, is_first), self._room(heading, False)
        for done, rows in enumerate(table.rows(section)):
            if done % 32 == 0:
                progress.check(done / len(section.positions))
            if page.rows and room < sum(map(table.height_of, rows)) <= full:
                yield page
                page, room = Page(heading), full
            for row in rows:
                # Only a text longer than a page is cut in two.
                while table.height_of(row) > room:
                    if (fitting := int((room - 2 * PADDING) // table.plain.height)) > 0:
                        head, row = row.split(fitting)
                        page.rows.append(head)
                    yield page
                    page, room = Page(heading), full
                page.rows.append(row)
                room -= table.height_of(row)
        yield page

    def _top_lines(self, heading: str, is_first: bool) -> list[tuple[Typeface, str]]:
        lines = self._intro if is_first else []
        shortened = self._medium.shortened(heading, self._area.width())
        return [*lines, (self._medium, shortened)] if heading else lines

    def _room(self, heading: str, is_first: bool) -> float:
        lines = self._top_lines(heading, is_first)
        top = sum(face.height for face, _ in lines) + _GAP * bool(lines)
        taken = top + self._table.height_of(self._titles) + self._small.height + _GAP
        return max(self._area.height() - taken, 3 * self._table.plain.height)

    def _paint_page(self, painter: QPainter, number: int, page: Page) -> None:
        top = 0.0
        for face, line in self._top_lines(page.heading, number == 1):
            face.write(painter, 0, top, line)
            top += face.height
        top += _GAP * bool(top)
        for cell in self._titles.cells:
            self._paint_cell(painter, cell, top, self._table.strong, indent=0)
        top += self._table.height_of(self._titles)
        rule = top
        for row in page.rows:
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
            face.write(painter, left, top + PADDING + number * self._table.plain.height, line)

    def _paint_footer(self, painter: QPainter, label: str) -> None:
        small, width = self._small, self._area.width()
        top, left = self._area.height() - small.height, width - small.width(label)
        printed = f" · {self._run_list.printed}"
        title = small.shortened(self._run_list.title, left - small.width(printed) - 2 * _GAP)
        small.write(painter, 0, top, (title + printed).removeprefix(" · "))
        small.write(painter, left, top, label)

    def _rule(self, painter: QPainter, y: float, pen: QPen) -> None:
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        painter.setPen(pen)
        painter.drawLine(QLineF(0, y, self._area.width(), y))


def _page_label(number: int, count: int | None, shown: int) -> str:
    if count is None:
        text = tr("Page {number} · The preview shows the first {shown} pages; all are printed")
        return text.format(number=number, shown=shown)
    return tr("Page {number} of {count}").format(number=number, count=count)


def _box(painter: QPainter, rect: QRectF, fill: str, rounded: bool = False) -> None:
    painter.setPen(QPen(QColor("black"), 4 if rounded else 6))
    painter.setBrush(QColor(fill))
    # A round swatch cannot be mistaken for a tick box.
    (painter.drawEllipse if rounded else painter.drawRect)(rect)
