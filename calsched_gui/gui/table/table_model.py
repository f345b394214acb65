"""The plan as a Qt table. It sorts and filters by itself: Qt's proxy is too slow for long lists."""

from collections.abc import Set as AbstractSet
from functools import cached_property, partial
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont, QIcon
from PySide6.QtWidgets import QApplication

from calsched_gui.gui import failures
from calsched_gui.gui.icons import icon, swatch
from calsched_gui.gui.table.cells import Cells, Computed
from calsched_gui.gui.table.search import Search
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import Index, plain_tooltip
from calsched_gui.gui.workspace import Workspace
from calsched_gui.importing import blank_job
from calsched_gui.model.edits import next_key
from calsched_gui.model.job import Job, Mark
from calsched_gui.model.language import tr
from calsched_gui.model.role import Role

_Data = Qt.ItemDataRole
_ROOT = QModelIndex()
_READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READ_ONLY | Qt.ItemFlag.ItemIsEditable
_RIGHT = (Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter).value


class Rows:
    """The jobs that the table shows, top to bottom."""

    def __init__(self, jobs: list[Job], spare: Job | None = None) -> None:
        self.jobs = jobs
        self.spare = spare
        """An empty row below the others. It joins the plan once something is typed into it."""
        self.with_spare = jobs if spare is None else [*jobs, spare]

    @cached_property
    def by_key(self) -> dict[int, int]:
        return {job.key: row for row, job in enumerate(self.with_spare)}


class JobTableModel(QAbstractTableModel):
    cell_typed = Signal(int, int, str)
    """Job key, column and text. The edit comes back as a change of the plan."""
    about_to_refresh = Signal()
    refreshed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self.cells = Cells(workspace.editor.plan, workspace.formats)
        self.rows = Rows([])
        self._row_count = 0
        self._search = Search(workspace.formats)
        self._query = self._wanted = ""
        self._is_preparing = False
        self._sort_column, self._descending = -1, False
        self._answers = {
            _Data.DisplayRole.value: self._text,
            _Data.EditRole.value: lambda job, column: self.cells.edit_text(job, column),
            _Data.DecorationRole.value: self._decoration,
            _Data.ForegroundRole.value: self._foreground,
            _Data.BackgroundRole.value: self._background,
            _Data.FontRole.value: self._font,
            _Data.TextAlignmentRole.value: self._alignment,
            _Data.ToolTipRole.value: self._tooltip,
            _Data.AccessibleDescriptionRole.value: self._remark,
        }
        workspace.editor.loaded.connect(self._renew_search)
        workspace.formats_changed.connect(self._renew_search)
        workspace.editor.changed.connect(self.refresh)
        workspace.formats_changed.connect(self.refresh)

    @property
    def shows_run_order(self) -> bool:
        return self._sort_column < 0 and not self._query

    def search(self, query: str) -> None:
        """The first search of a long list takes effect once the background has prepared it."""
        self._wanted, jobs = query.strip(), self.cells.plan.jobs
        if not self._wanted or not self._search.is_slow_for(jobs):
            self._query = self._wanted
            self._show(staying=frozenset())
        elif not self._is_preparing:
            self._is_preparing = True
            work = partial(self._search.prepare, jobs)
            self._workspace.tasks.start(work, self._search_prepared, failures.report)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sort_column, self._descending = column, order == Qt.SortOrder.DescendingOrder
        self.refresh()

    def refresh(self) -> None:
        """As in Excel, an edited row stays in sight, even if it no longer fits the search."""
        self._show(staying=self.rows.by_key.keys() if self._query else frozenset())

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._row_count

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.cells.kinds)

    def flags(self, index: Index) -> Qt.ItemFlag:
        editable = index.column() < self.cells.own_count and not self._workspace.activity.locks_plan
        return _EDITABLE if editable else _READ_ONLY

    def data(self, index: Index, role: int = _Data.DisplayRole.value) -> Any:
        answer = self._answers.get(role)
        if answer is None or not index.isValid():
            return None
        if index.row() >= len(self.rows.jobs):
            return self._spare_data(index.column(), role)
        return answer(self.rows.jobs[index.row()], index.column())

    def setData(self, index: Index, value: Any, role: int = _Data.EditRole.value) -> bool:
        if value != (self.data(index, role) or ""):
            self.cell_typed.emit(self.rows.with_spare[index.row()].key, index.column(), value)
        return True

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Data.DisplayRole.value
    ) -> Any:
        if orientation == Qt.Orientation.Horizontal:
            known = role == _Data.DisplayRole and section < len(self.cells.titles)
            return self.cells.titles[section] if known else None
        if section >= len(self.rows.jobs):
            return None
        if role == _Data.DisplayRole:
            at = self.cells.positions.get(self.rows.jobs[section].key)
            return "" if at is None else str(at + 1)
        if role == _Data.ToolTipRole:
            state = self.state_text(self.rows.jobs[section])
            return state or tr("Drag to move. Double-click to select the block.")
        return None

    def state_text(self, job: Job) -> str:
        if job.cell_errors:
            return tr("Not planned until its marked cells are mended.")
        return {
            Mark.FROZEN: tr("Frozen: optimizing does not move it."),
            Mark.LEFT_OUT: tr("Left out of the plan."),
            Mark.DONE: tr("Done."),
        }.get(job.mark, "")

    def _renew_search(self) -> None:
        self._search = Search(self._workspace.formats)

    def _search_prepared(self, _outcome: None) -> None:
        self._is_preparing = False
        self.search(self._wanted)

    def _show(self, staying: AbstractSet[int]) -> None:
        cells, plan, formats = self.cells, self._workspace.editor.plan, self._workspace.formats
        if cells.plan is not plan or cells.formats is not formats:
            cells = Cells(plan, formats)
        has_spare = plan.columns and self.shows_run_order
        spare = blank_job(next_key(plan), plan.columns) if has_spare else None
        rows = Rows(self._arranged(cells, staying), spare)
        self.about_to_refresh.emit()
        if len(rows.with_spare) >= self._row_count and cells.titles == self.cells.titles:
            self._rearrange(cells, rows)
        else:
            self.beginResetModel()
            self.cells, self.rows, self._row_count = cells, rows, len(rows.with_spare)
            self.endResetModel()
        self.refreshed.emit()

    def _arranged(self, cells: Cells, staying: AbstractSet[int]) -> list[Job]:
        jobs = self._search.matching(cells.plan.jobs, self._query)
        if staying:
            shown = {job.key for job in jobs} | staying
            jobs = [job for job in cells.plan.jobs if job.key in shown]
        if 0 <= self._sort_column < len(cells.kinds):
            return cells.sorted(jobs, self._sort_column, self._descending)
        return jobs

    def _rearrange(self, cells: Cells, rows: Rows) -> None:
        """Unlike a reset, this leaves an open editor on its job when rows move or are added."""
        if len(rows.with_spare) > self._row_count:
            self.beginInsertRows(_ROOT, self._row_count, len(rows.with_spare) - 1)
            self._row_count = len(rows.with_spare)
            self.endInsertRows()
        self.layoutAboutToBeChanged.emit()
        held, before = self.persistentIndexList(), self.rows.with_spare
        held = [index for index in held if index.row() < len(before)]
        self.cells, self.rows = cells, rows
        moved = [self.index(rows.by_key.get(before[i.row()].key, -1), i.column()) for i in held]
        self.changePersistentIndexList(held, moved)
        self.layoutChanged.emit()

    def _spare_data(self, column: int, role: int) -> object:
        if role == _Data.ForegroundRole:
            return Tone.QUIET.color(QApplication.palette())
        return tr("New job") if role == _Data.DisplayRole and column == 0 else None

    def _text(self, job: Job, column: int) -> str:
        return self.cells.text(job, column).replace("\n", " ")

    def _is_late(self, job: Job, column: int) -> bool:
        dated = self.cells.kinds[column] in (Role.DUE, Computed.LATE)
        return dated and self.cells.lateness(job) > 0

    def _decoration(self, job: Job, column: int) -> QIcon | None:
        if job.cell_errors and self.cells.cell_error(job, column):
            return icon("fault", Tone.BAD.color(QApplication.palette()))
        if self.cells.kinds[column] is Role.COLOR and job.color:
            return swatch(self.cells.colors[job.color])
        return None

    def _foreground(self, job: Job, column: int) -> QColor | None:
        if self._is_late(job, column):
            return Tone.BAD.color(QApplication.palette())
        if column >= self.cells.own_count or job.mark in (Mark.DONE, Mark.LEFT_OUT):
            return Tone.QUIET.color(QApplication.palette())
        return None

    def _background(self, job: Job, column: int) -> QColor | None:
        if job.cell_errors:
            alpha = 64 if self.cells.cell_error(job, column) else 20
            return Tone.BAD.color(QApplication.palette(), alpha)
        at = self.cells.positions.get(job.key)
        if at is not None and self.cells.schedule.block_numbers[at] % 2 == 0:
            return QApplication.palette().alternateBase().color()
        return None

    def _font(self, job: Job, column: int) -> QFont | None:
        late = self._is_late(job, column)
        if not late and job.mark is not Mark.LEFT_OUT:
            return None
        font = QFont()
        font.setStrikeOut(not late)
        font.setBold(late)
        return font

    def _alignment(self, job: Job, column: int) -> int | None:
        return None if isinstance(self.cells.value(job, column), str) else _RIGHT

    def _remark(self, job: Job, column: int) -> str:
        if self._is_late(job, column):
            by = self.cells.formats.duration(self.cells.lateness(job))
            return tr("Late by {time}.").format(time=by)
        return self.cells.cell_error(job, column) or self.state_text(job)

    def _tooltip(self, job: Job, column: int) -> str:
        text = self.cells.text(job, column)
        long_text = text[:2000] if len(text) > 20 or "\n" in text else ""
        return plain_tooltip("\n".join(filter(None, [long_text, self._remark(job, column)])))
