"""Fits the run list's columns to the width of the paper, and wraps each job into a row."""

from dataclasses import dataclass, replace
from itertools import accumulate

from calsched_gui.gui.printing.run_list import Field, RunList, TextStyle
from calsched_gui.gui.printing.typeface import Typeface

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
        room = width - TICK_WIDTH
        self._fields = list(run_list.own_fields)
        self._spilled: list[Field] = []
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

    def rows(self, position: int) -> list[PrintedRow]:
        """The changeover before a job, the job, and its spilled columns: they stay on one page."""
        run_list, rows = self.run_list, []
        if instruction := run_list.instruction(position):
            cleans = run_list.schedule.changes_color[position]
            cell = self._across(instruction, TextStyle.STRONG if cleans else TextStyle.PLAIN)
            rows.append(PrintedRow([cell], is_shaded=True))
        cells = [
            self._cell(field.text(position), left, width, field.look)
            for field, left, width in zip(self._fields, self._lefts, self._widths, strict=False)
        ]
        spilled = " · ".join(
            f"{field.title}: {text}" for field in self._spilled if (text := field.text(position))
        )
        rows.append(PrintedRow(cells, is_ruled=not spilled, swatch=run_list.swatch(position)))
        if spilled:
            rows.append(PrintedRow([self._across(spilled, TextStyle.PLAIN)], has_tick_box=False))
        return rows

    def _across(self, text: str, look: TextStyle) -> Cell:
        return self._cell(text, self._lefts[1], self.width - self._lefts[1], look)

    def _cell(self, text: str, left: float, width: float, look: TextStyle) -> Cell:
        return Cell(self.face_of(look).wrapped(text, width - _trim(look)), left, width, look)

    def _wanted_width(self, field: Field) -> float:
        count, face = len(self.run_list.schedule.jobs), self.face_of(field.look)
        sample = range(count - 1, -1, -(count // _SAMPLE + 1))
        widest = max((face.width(field.text(position)[:200]) for position in sample), default=0)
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
