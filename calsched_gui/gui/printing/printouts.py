"""What can be printed. A printer, the preview and a PDF file all take the same printouts."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

from PySide6.QtGui import QPagedPaintDevice, QPageLayout

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.printing.pages import Pages, page_layout_for
from calsched_gui.gui.printing.paper import local_paper, painting_on, printable_area
from calsched_gui.gui.printing.run_list import RunList, printed_now, summary_of
from calsched_gui.gui.printing.typeface import Typeface
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS, Progress
from calsched_gui.report.sections import Excerpt

PageChoice = Callable[[list[int]], list[int]]
"""From all page numbers to those that are wanted, in the order wanted."""

_MAX_JOBS_PREVIEWED = 500
_FIRST_PAGES = 3
"""What the preview shows of a longer list, since Qt paints all its pages at once."""
_GAP = 70


class Printout(Protocol):
    @property
    def title(self) -> str: ...

    def page_layout(self) -> QPageLayout:
        """The one that suits it. The planner may choose another."""

    def paint(self, device: QPagedPaintDevice, progress: Progress, choose: PageChoice) -> None: ...

    def preview(self, device: QPagedPaintDevice) -> None: ...


@dataclass(frozen=True)
class RunListPrintout:
    plan: Plan
    title: str
    formats: Formats
    excerpt: Excerpt = Excerpt()

    def page_layout(self) -> QPageLayout:
        return page_layout_for(self._run_list)

    def paint(self, device: QPagedPaintDevice, progress: Progress, choose: PageChoice) -> None:
        pages = Pages(self._run_list, device.pageLayout())
        every = dict(enumerate(pages.break_up(progress), start=1))
        chosen = {number: every[number] for number in choose(list(every))}
        pages.paint(device, chosen, len(every), progress)

    def preview(self, device: QPagedPaintDevice) -> None:
        if self._run_list.job_count <= _MAX_JOBS_PREVIEWED:
            self.paint(device, NO_PROGRESS, list)
            return
        pages = Pages(self._run_list, device.pageLayout())
        first = pages.break_up(NO_PROGRESS, most=_FIRST_PAGES)
        pages.paint(device, dict(enumerate(first, start=1)), None, NO_PROGRESS)

    @cached_property
    def _run_list(self) -> RunList:
        return RunList(self.plan, self.title, self.formats, self.excerpt)


@dataclass(frozen=True)
class BoardPrintout:
    """The whole board on one page."""

    plan: Plan
    title: str
    formats: Formats

    def page_layout(self) -> QPageLayout:
        return local_paper(self.formats, QPageLayout.Orientation.Landscape)

    def paint(self, device: QPagedPaintDevice, progress: Progress, choose: PageChoice) -> None:
        # Imported here, since it loads pyqtgraph, which the run list does without.
        from calsched_gui.gui.plots.board.page import paint_board_page

        choose([1])
        area, top = printable_area(device.pageLayout()), 0.0
        large, small = Typeface(14, bold=True), Typeface(8)
        summary = [*summary_of(self.plan.schedule, self.formats), printed_now(self.formats)]
        lines = [(large, large.shortened(self.title, area.width()))]
        lines += [(small, text) for text in small.wrapped(" · ".join(summary), area.width())]
        with painting_on(device) as painter:
            for face, text in lines:
                face.write(painter, 0, top, text)
                top += face.height
            area.setTop(top + _GAP)
            paint_board_page(painter, area, self.plan.schedule, self.formats)

    def preview(self, device: QPagedPaintDevice) -> None:
        self.paint(device, NO_PROGRESS, list)
