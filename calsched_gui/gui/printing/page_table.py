"""Fits the run list's columns to the width of the paper, and wraps each job into a row."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import accumulate, islice

from calsched_gui.gui.printing.fields import PrintedField, TextStyle
from calsched_gui.gui.printing.run_list import RunList
from calsched_gui.gui.printing.typeface import Typeface
from calsched_gui.model.colors import rgb_of
from calsched_gui.report.sections import Section

PADDING = 30
"""Around a cell's text."""
TICK_WIDTH = 170
SWATCH_WIDTH = 110

_POINTS = 8.5
_SAMPLE = 100
"""Rows measured for the widths. A longer text in another row is wrapped."""
_COMFORTABLE_WIDTH = 1300
"""A wider column reads well enough when wrapped to this."""


@dataclass(frozen=True)
class Cell:
    lines: list[str]
    left: float
    width: float
    look: TextStyle


@dataclass(frozen=True)
class PrintedRow:
    cells: list[Cell]
    has_tick_box: bool = True
    is_shaded: bool = False
    is_ruled: bool = True
    """Has a line below it."""
    swatch: str | None = None

    @property
    def line_count(self) -> int:
        return max(1, *(len(cell.lines) for cell in self.cells))

    def split(self, line_count: int) -> tuple["PrintedRow", "PrintedRow"]:
        head = [replace(cell, lines=cell.lines[:line_count]) for cell in self.cells]
        tail = [replace(cell, lines=cell.lines[line_count:]) for cell in self.cells]
        return replace(self, cells=head, is_ruled=False), replace(
            self, cells=tail, has_tick_box=False, swatch=None
        )


class PageTable:
    """Columns that find no room go on a line of their own below each job."""

    def __init__(self, run_list: RunList, width: float) -> None:
        self.run_list = run_list
        self.width = width
        self.plain, self.strong = Typeface(_POINTS), Typeface(_POINTS, bold=True)
        jobs = (
            (section, at) for section in run_list.sections[::-1] for at in section.positions[::-1]
        )
        self._sample = list(islice(jobs, 0, None, run_list.job_count // _SAMPLE + 1))
        room = width - TICK_WIDTH
        self._fields = list(run_list.own_fields)
        self._spilled: list[PrintedField] = []
        wanted = [self._wanted_width(field) for field in self._fields]
        for field in run_list.carried_fields:
            more = [*wanted, self._wanted_width(field)]
            if _comfortable(more) <= room:
                self._fields.append(field)
                wanted = more
            else:
                self._spilled.append(field)
        self.is_cramped = bool(self._spilled) or _comfortable(wanted) > room
        self._widths = _fitted(wanted, room)
        self._lefts = list(accumulate(self._widths, initial=float(TICK_WIDTH)))

    def face_of(self, look: TextStyle) -> Typeface:
        return self.strong if look is TextStyle.STRONG else self.plain

    def height_of(self, row: PrintedRow) -> float:
        return row.line_count * self.plain.height + 2 * PADDING

    def titles(self) -> list[Cell]:
        return [
            Cell(self.strong.wrapped(field.title, width - 2 * PADDING)[:3], left, width, field.look)
            for field, left, width in zip(self._fields, self._lefts, self._widths, strict=False)
        ]

    def rows(self, section: Section) -> Iterator[list[PrintedRow]]:
        """For each job the rows that stay on one page: what precedes it, and its own."""
        run_list, remarks = self.run_list, self.run_list.remarks(section)
        for at in section.positions:
            rows = [self._remark(text) for text in remarks.pop(at, ())]
            if not run_list.is_by_day and (instruction := run_list.instruction(section, at)):
                look = TextStyle.STRONG if section.part.changes_color[at] else TextStyle.PLAIN
                rows.append(PrintedRow([self._across(instruction, look)], is_shaded=True))
            yield rows + self._job_rows(section, at)
        yield [self._remark(text) for texts in remarks.values() for text in texts]

    def _job_rows(self, section: Section, at: int) -> list[PrintedRow]:
        cells = [
            self._cell(field.text(section, at), left, width, field.look)
            for field, left, width in zip(self._fields, self._lefts, self._widths, strict=False)
        ]
        spilled = " · ".join(
            f"{field.title}: {text}" for field in self._spilled if (text := field.text(section, at))
        )
        rows = [PrintedRow(cells, is_ruled=not spilled, swatch=rgb_of(section.part.jobs[at].color))]
        if spilled:
            rows.append(PrintedRow([self._across(spilled, TextStyle.PLAIN)], has_tick_box=False))
        return rows

    def _remark(self, text: str) -> PrintedRow:
        return PrintedRow(
            [self._across(text, TextStyle.STRONG)], has_tick_box=False, is_shaded=True
        )

    def _across(self, text: str, look: TextStyle) -> Cell:
        return self._cell(text, self._lefts[1], self.width - self._lefts[1], look)

    def _cell(self, text: str, left: float, width: float, look: TextStyle) -> Cell:
        return Cell(self.face_of(look).wrapped(text, width - _trim(look)), left, width, look)

    def _wanted_width(self, field: PrintedField) -> float:
        face = self.face_of(field.look)
        widest = max((face.width(field.text(*job)[:200]) for job in self._sample), default=0)
        title = max(map(self.strong.width, field.title.split()), default=0)
        return max(widest + _trim(field.look), title + 2 * PADDING) + PADDING


def _trim(look: TextStyle) -> float:
    return 2 * PADDING + SWATCH_WIDTH * (look is TextStyle.SWATCH)


def _comfortable(widths: list[float]) -> float:
    return sum(min(width, _COMFORTABLE_WIDTH) for width in widths)


def _fitted(wanted: list[float], room: float) -> list[float]:
    """Spare room is shared out; where it is short, the widest columns give way."""
    if (spare := room - sum(wanted)) >= 0:
        return [wanted[0]] + [width + spare / (len(wanted) - 1) for width in wanted[1:]]
    for taken, width in enumerate(sorted(wanted)):
        if width > (most := room / (len(wanted) - taken)):
            break
        room -= width
    return [min(width, most) for width in wanted]
