"""Lays out the sheets with a row for each job: the Schedule, and the planner's plain list."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import chain, repeat

from calsched_gui.importing import column_letter
from calsched_gui.model.job import Job, Mark
from calsched_gui.model.progress import Progress
from calsched_gui.model.role import Role
from calsched_gui.report.units import Unit
from calsched_gui.storage.listing import Listing
from calsched_gui.storage.package.graft import BuiltSheet
from calsched_gui.storage.package.workbook import Workbook
from calsched_gui.storage.sheets import looks
from calsched_gui.storage.sheets.column_layout import ColumnSize, column_sizes, print_layout
from calsched_gui.storage.sheets.looks import GENERAL, MOMENT_FORMAT, Look, StyledValue
from calsched_gui.storage.sheets.new_sheet import NewSheet
from calsched_gui.storage.sheets.schedule_table import (
    BLOCK,
    COLOR_CHANGE,
    KEY,
    LATE,
    LINE,
    MARK,
    STEP,
    ScheduleRow,
    ScheduleTable,
    SheetColumn,
)

_CELLS_PER_STEP = 500
_FORMATS = {Unit.STEP: "+General;-General;0", Unit.MINUTES: "0.0", Unit.MOMENT: MOMENT_FORMAT}
_CHARACTERS = {Unit.MOMENT: len(MOMENT_FORMAT), Unit.MINUTES: 7}
_CENTERED = (COLOR_CHANGE, MARK, KEY)
# The shading and the planner's own columns show these too.
_OPTIONAL = (BLOCK, STEP, COLOR_CHANGE)


def schedule_sheet(
    target: Workbook, name: str, table: ScheduleTable, progress: Progress
) -> BuiltSheet:
    plan, listing = table.plan, Listing(table.jobs, table.plan.columns)
    place_of = {each: table.header.index(title) for each, title in table.titles.items()}
    *printed, key_size = _sizes(table, listing)
    naming = len(table.leading) + (plan.column_of(Role.JOB) or 0) + 1
    layout = print_layout(printed, [place_of[each] for each in _OPTIONAL], naming)
    sheet = NewSheet(target, name, [*layout.widths, key_size.width()])
    sheet.collapse_columns(layout.collapsed)
    sheet.limit_printing(len(printed), len(table.jobs) + 1, layout.pages_across, layout.repeated)
    choices = {MARK: [str(mark) for mark in Mark if mark], LINE: [line.name for line in plan.lines]}
    for column, words in choices.items():
        if column in place_of:
            letter = column_letter(place_of[column])
            sheet.offer(f"{letter}2:{letter}{len(table.jobs) + 2}", words)
    wrapped = [at for at, size in enumerate(printed) if size.wraps_in(layout.widths[at])]
    rows = _ScheduleRows(table, listing, wrapped).rows()
    return _build(sheet, table.header, rows, len(table.jobs), progress)


def list_sheet(target: Workbook, name: str, listing: Listing, progress: Progress) -> BuiltSheet:
    """The list and nothing else, as a planner would have it."""
    sizes = column_sizes(listing)
    sheet = NewSheet(target, name, [size.width() for size in sizes], is_ours=False)
    rows = (_cells_of(job, listing, looks.LISTED) for job in listing.jobs)
    return _build(sheet, [size.title for size in sizes], rows, len(listing.jobs), progress)


def _build(
    sheet: NewSheet,
    header: Sequence[str],
    rows: Iterable[list[StyledValue]],
    count: int,
    progress: Progress,
) -> BuiltSheet:
    def with_progress() -> Iterator[list[StyledValue]]:
        rows_per_step = _CELLS_PER_STEP // len(header) + 1
        for done, row in enumerate(rows):
            if done % rows_per_step == 0:
                progress.check(done / count)
            yield row

    sheet.make_list(len(header), count)
    titles: list[StyledValue] = [(title, GENERAL, looks.HEADER) for title in header]
    return sheet.build(chain([titles], with_progress()))


def _sizes(table: ScheduleTable, listing: Listing) -> list[ColumnSize]:
    timing = table.plan.schedule.timing
    texts = {
        LATE: [f"{max(timing.late, default=0):.1f} "] if timing else [],
        LINE: [line.name for line in table.plan.lines],
        MARK: [job.mark.value for job in table.jobs],
    }

    def size(column: SheetColumn) -> ColumnSize:
        longest = max(map(len, texts.get(column, ())), default=0)
        return ColumnSize(table.titles[column], max(longest, _CHARACTERS.get(column.unit, 5)))

    return [*map(size, table.leading), *column_sizes(listing), *map(size, table.trailing)]


class _ScheduleRows:
    def __init__(self, table: ScheduleTable, listing: Listing, wrapped: Collection[int]) -> None:
        self._table, self._listing, self._wrapped = table, listing, wrapped
        self._color_at = table.plan.column_of(Role.COLOR)
        self._swatches = looks.swatches(job.color for job in table.plan.schedule.jobs)
        self._formats = [_FORMATS.get(each.unit, GENERAL) for each in table.trailing]
        self._trailing_looks: dict[Look, list[Look]] = {}

    def rows(self) -> Iterator[list[StyledValue]]:
        schedule = self._table.plan.schedule
        block_starts = {block.start for block in schedule.blocks[1:]}
        for row in self._table.rows():
            look = looks.NOT_RUNNING
            if row.at is not None:
                look = looks.in_block(schedule.block_numbers[row.at], row.at in block_starts)
            cells: list[StyledValue] = [
                *zip(row.leading, repeat(GENERAL), repeat(looks.centered(look))),
                *self._planners_cells(row, look),
                *zip(row.trailing, self._formats, self._looks_after(look), strict=True),
            ]
            for at in self._wrapped:
                cells[at] = (*cells[at][:2], cells[at][2]._replace(wrap=True))
            yield cells

    def _planners_cells(self, row: ScheduleRow, look: Look) -> list[StyledValue]:
        job = row.job
        cells = _cells_of(job, self._listing, look)
        if self._color_at is not None and job.runs and job.color in self._swatches:
            cells[self._color_at] = (*cells[self._color_at][:2], self._swatches[job.color])
        for cell_error in job.cell_errors:
            cells[cell_error.column] = (*cells[cell_error.column][:2], looks.BAD_CELL)
        return cells

    def _looks_after(self, look: Look) -> list[Look]:
        if look not in self._trailing_looks:
            special = dict.fromkeys(_CENTERED, looks.centered(look))
            special[LATE] = looks.alarming(look)
            self._trailing_looks[look] = [special.get(f, look) for f in self._table.trailing]
        return self._trailing_looks[look]


def _cells_of(job: Job, listing: Listing, look: Look) -> list[StyledValue]:
    formats: Iterable[str] = job.formats or (column.number_format for column in listing.columns)
    return list(zip(job.cells, formats, repeat(look)))
