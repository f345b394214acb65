"""Writes the sheets that have one row for each job: the Schedule, and the planner's plain list."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, repeat

from calsched_gui.importing import column_letter
from calsched_gui.model.job import Job, Mark
from calsched_gui.model.progress import Progress
from calsched_gui.model.role import Role
from calsched_gui.report.units import Unit
from calsched_gui.storage.listing import Listing
from calsched_gui.storage.package.graft import graft
from calsched_gui.storage.package.styles import CellStyle
from calsched_gui.storage.package.workbook import Workbook
from calsched_gui.storage.sheets import looks
from calsched_gui.storage.sheets.cell_writer import GENERAL, MOMENT_FORMAT, Cell, RowWriter
from calsched_gui.storage.sheets.frames import SheetFrame
from calsched_gui.storage.sheets.schedule_table import (
    COLOR_CHANGE,
    KEY,
    LATE,
    MARK,
    ScheduleRow,
    ScheduleTable,
)
from calsched_gui.values.display import cell_text

_ROWS_PER_STEP = 100
_MEASURED_JOBS = 500
_WIDEST = 45
_ROOM_FOR_FILTER_BUTTON = 4
_FORMATS = {Unit.STEP: "+General;-General;0", Unit.MINUTES: "0.0", Unit.MOMENT: MOMENT_FORMAT}
_CENTERED = (COLOR_CHANGE, MARK, KEY)


def put_schedule(workbook: Workbook, name: str, table: ScheduleTable, progress: Progress) -> None:
    """`progress` is told of progress later, while the workbook is written."""
    listing = Listing(table.jobs, table.plan.columns)
    own_widths = [15 if each.unit is Unit.MOMENT else 7 for each in table.trailing]
    widths = [*[4] * len(table.leading), *_content_widths(listing), *own_widths]
    frame = SheetFrame(name, list(map(_width, table.header, widths)))
    marks = column_letter(table.header.index(table.titles[MARK]))
    frame.offer(f"{marks}2:{marks}{len(table.jobs) + 2}", filter(None, Mark))
    rows = _ScheduleRows(table, listing).rows()
    _put_rows(workbook, frame, table.header, rows, len(table.jobs), progress)


def put_list(workbook: Workbook, name: str, listing: Listing, progress: Progress) -> None:
    """The list and nothing else, as a planner would have it."""
    titles = [column.title for column in listing.columns]
    frame = SheetFrame(name, list(map(_width, titles, _content_widths(listing))), is_ours=False)
    rows = (_cells_of(job, listing, looks.LISTED) for job in listing.jobs)
    _put_rows(workbook, frame, titles, rows, len(listing.jobs), progress)


def _put_rows(
    workbook: Workbook,
    frame: SheetFrame,
    header: Sequence[str],
    rows: Iterator[list[Cell]],
    count: int,
    progress: Progress,
) -> None:
    extent = f"A1:{column_letter(len(header) - 1)}{count + 1}"
    frame.make_list(extent)
    writer = RowWriter(workbook.styles, workbook.counts_from_1904)

    def xml() -> Iterator[str]:
        titles = [(title, GENERAL, looks.HEADER) for title in header]
        yield writer.row(1, titles, ' ht="32" customHeight="1"')
        for start in range(0, count, _ROWS_PER_STEP):
            progress.check(start / count)
            numbered = enumerate(islice(rows, _ROWS_PER_STEP), start + 2)
            yield "".join([writer.row(number, cells) for number, cells in numbered])

    graft(workbook, frame.workbook, xml(), extent)


class _ScheduleRows:
    def __init__(self, table: ScheduleTable, listing: Listing) -> None:
        self._table, self._listing = table, listing
        self._color_at = table.plan.column_of(Role.COLOR)
        self._swatches = looks.swatches(job.color for job in table.plan.schedule.jobs)
        self._formats = [_FORMATS.get(each.unit, GENERAL) for each in table.trailing]
        self._trailing_looks: dict[CellStyle, list[CellStyle]] = {}

    def rows(self) -> Iterator[list[Cell]]:
        schedule = self._table.plan.schedule
        block_starts = {block.start for block in schedule.blocks[1:]}
        for row in self._table.rows():
            look = looks.NOT_RUNNING
            if row.at is not None:
                look = looks.in_block(schedule.block_numbers[row.at], row.at in block_starts)
            yield [
                *zip(row.leading, repeat(GENERAL), repeat(looks.centered(look))),
                *self._planners_cells(row, look),
                *zip(row.trailing, self._formats, self._looks_after(look), strict=True),
            ]

    def _planners_cells(self, row: ScheduleRow, look: CellStyle) -> list[Cell]:
        job = row.job
        cells = _cells_of(job, self._listing, look)
        if self._color_at is not None and job.runs and job.color in self._swatches:
            cells[self._color_at] = (*cells[self._color_at][:2], self._swatches[job.color])
        for cell_error in job.cell_errors:
            cells[cell_error.column] = (*cells[cell_error.column][:2], looks.BAD_CELL)
        return cells

    def _looks_after(self, look: CellStyle) -> list[CellStyle]:
        if look not in self._trailing_looks:
            special = dict.fromkeys(_CENTERED, looks.centered(look))
            special[LATE] = looks.alarming(look)
            self._trailing_looks[look] = [special.get(f, look) for f in self._table.trailing]
        return self._trailing_looks[look]


def _cells_of(job: Job, listing: Listing, look: CellStyle) -> list[Cell]:
    formats: Iterable[str] = job.formats or (column.number_format for column in listing.columns)
    return list(zip(job.cells, formats, repeat(look)))


def _content_widths(listing: Listing) -> list[int]:
    sample = listing.jobs[:: len(listing.jobs) // _MEASURED_JOBS + 1]

    def width(at: int) -> int:
        texts = (cell_text(job.cells[at], listing.format_of(job, at)) for job in sample)
        # Excel shows ### for a number or date that does not fit, and long formats spell out names.
        spelled_out = 8 * sum(
            code in listing.columns[at].number_format for code in ("dddd", "mmmm")
        )
        return max(map(len, texts), default=0) + spelled_out

    return [width(at) for at in range(len(listing.columns))]


def _width(title: str, content_width: int) -> float:
    """Wide enough for the content, and for the title on two lines."""
    words = title.split()
    splits = range(min(len(words), 20) + 1)
    title_width = min(max(len(" ".join(words[:at])), len(" ".join(words[at:]))) for at in splits)
    return round(min(_WIDEST, max(1.05 * content_width + 3, title_width + _ROOM_FOR_FILTER_BUTTON)))
