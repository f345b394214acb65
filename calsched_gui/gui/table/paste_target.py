"""Works out which job and column each pasted cell goes into."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calsched_gui.gui.table.cells import Cells
from calsched_gui.gui.table.entry import CellValues, Entries
from calsched_gui.importing import blank_job, set_cells
from calsched_gui.model.edits import next_key
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import Job
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress

_ROWS_TRIED = 20
_Texts = Sequence[Sequence[str]]
_Targets = Sequence[int | None]
"""For each pasted column, an index into the plan's columns, or None to drop it."""


@dataclass(frozen=True)
class PasteTarget:
    cells: Cells
    jobs: Sequence[Job]
    """The table's rows."""
    selected: Mapping[int, Sequence[int]]
    """The selected columns of each selected job's row."""
    columns: Sequence[int]
    """All selected columns, those of the spare row included."""

    @property
    def size(self) -> int:
        return sum(map(len, self.selected.values()))

    def entries(self, rows: _Texts, is_from_table: bool, progress: Progress) -> Entries:
        """As in Excel, one cell or one row fills the selection. Rows past the end are new jobs."""
        if len(rows) == len(rows[0]) == 1 and self.selected:
            return self._filled_with(rows[0][0])
        top, plan = min(self.selected, default=len(self.jobs)), self.cells.plan
        if len(rows) == 1 and self.selected and max(self.selected) - top + 1 == len(self.selected):
            rows = [rows[0]] * len(self.selected)
        targets, first_key = self._targets(rows, is_from_table), next_key(plan) - len(self.jobs)
        entries: list[tuple[Job, CellValues]] = []
        for row, texts in enumerate(rows, start=top):
            progress.check()
            if row < len(self.jobs):
                entries.append((self.jobs[row], _values(targets, texts)))
            elif any(texts):
                entries.append((blank_job(first_key + row, plan.columns), _values(targets, texts)))
        return entries

    def _filled_with(self, text: str) -> Entries:
        if not self.cells.own_indexes(self.columns):
            raise _computed_column()
        return [
            (self.jobs[row], dict.fromkeys(self.cells.own_indexes(columns), text))
            for row, columns in self.selected.items()
        ]

    def _targets(self, rows: _Texts, is_from_table: bool) -> _Targets:
        """Of the ways that have room for all cells, the one that gives the fewest cell errors."""
        left = min(self.columns, default=0)
        as_shown = [column.own for column in self.cells.columns[left:]]
        editable = [own for own in as_shown if own is not None]
        if not editable or (left and as_shown[0] is None and not is_from_table):
            raise _computed_column()
        if is_from_table:
            return as_shown
        ways: list[_Targets] = [editable]
        if left == 0:
            # Whole rows from the planner's file have its order of columns, not the table's.
            as_listed = range(len(self.cells.plan.columns))
            ways.insert(0 if len(rows[0]) == len(as_listed) else 1, as_listed)
            if len(rows[0]) == len(as_shown):
                ways.append(as_shown)
        fitting = [way for way in ways if not any(any(texts[len(way) :]) for texts in rows)]
        if not fitting:
            raise InputError(tr("The copied cells do not fit here: there are too few columns."))
        return min(fitting, key=lambda way: self._count_errors(way, rows[:_ROWS_TRIED]))

    def _count_errors(self, targets: _Targets, rows: _Texts) -> int:
        columns, notation = self.cells.plan.columns, self.cells.formats.notation
        blank = blank_job(0, columns)
        jobs = (set_cells(blank, columns, _values(targets, texts), notation) for texts in rows)
        return sum(len(job.cell_errors) for job in jobs)


def _values(targets: _Targets, texts: Sequence[str]) -> CellValues:
    return {own: text for own, text in zip(targets, texts, strict=False) if own is not None}


def _computed_column() -> InputError:
    return InputError(tr("CalSched computes this column, so nothing can be pasted into it."))
