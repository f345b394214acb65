"""The plan as a Qt table. It sorts and filters by itself: Qt's proxy is too slow for long lists."""

from collections.abc import Mapping
from collections.abc import Set as AbstractSet
from functools import cached_property, partial
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QByteArray, QModelIndex, Qt, Signal
from PySide6.QtWidgets import QApplication

from calsched_gui.gui import failures
from calsched_gui.gui.editor import NewKeys
from calsched_gui.gui.table import cell_looks
from calsched_gui.gui.table.cells import Cells
from calsched_gui.gui.table.columns import ColumnLayout, all_columns
from calsched_gui.gui.table.headings import Heading, heading_above
from calsched_gui.gui.table.search import Search
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import Index, plain_tooltip
from calsched_gui.gui.workspace import Workspace
from calsched_gui.importing import blank_job
from calsched_gui.model.edits import next_key
from calsched_gui.model.job import Job
from calsched_gui.model.language import tr

_Data = Qt.ItemDataRole
_ROOT = QModelIndex()
_READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READ_ONLY | Qt.ItemFlag.ItemIsEditable
_LAYOUT = "columns"
_ANSWERS = {
    _Data.DisplayRole.value: cell_looks.one_line_text,
    _Data.EditRole.value: Cells.edit_text,
    _Data.DecorationRole.value: cell_looks.decoration,
    _Data.ForegroundRole.value: cell_looks.foreground,
    _Data.BackgroundRole.value: cell_looks.background,
    _Data.FontRole.value: cell_looks.font,
    _Data.TextAlignmentRole.value: cell_looks.alignment,
    _Data.ToolTipRole.value: cell_looks.tooltip,
    _Data.AccessibleDescriptionRole.value: cell_looks.remarks,
}


class Rows:
    """The jobs that the table shows, top to bottom."""

    def __init__(self, jobs: list[Job], spare: Job | None = None, new_keys: NewKeys = None) -> None:
        """`new_keys` is given after a merge, which renumbers the jobs."""
        self._new_keys = new_keys
        self.jobs = jobs
        self.spare = spare
        """An empty row below the others. It joins the plan once something is typed into it."""
        self.with_spare = jobs if spare is None else [*jobs, spare]

    @cached_property
    def by_key(self) -> dict[int, int]:
        return {job.key: row for row, job in enumerate(self.with_spare)}

    def row_of(self, old: Job) -> int | None:
        """Where a job of the rows before these is now."""
        key = old.key if self._new_keys is None else self._new_keys.get(old.key)
        return None if key is None else self.by_key.get(key)


class JobTableModel(QAbstractTableModel):
    cell_typed = Signal(int, int, str)
    """Job key, column and text. The edit comes back as a change of the plan."""
    about_to_refresh = Signal()
    refreshed = Signal()
    moves_changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        saved_layout = bytes(workspace.preferences.layout(_LAYOUT).data())
        self.column_layout = ColumnLayout.from_json(saved_layout)
        self.cells = Cells(workspace.editor.plan, workspace.formats, [])
        self.rows = Rows([])
        self.only_late = False
        self.moves: Mapping[int, str] = {}
        """Where an offered sequence would put jobs, by key."""
        self._row_count = 0
        self._search = Search(workspace.formats)
        self._query = self._wanted = ""
        self._is_preparing = False
        self._sort_key, self._descending = "", False
        self._new_keys: NewKeys = None
        workspace.editor.renumbered.connect(self._note_new_keys)
        workspace.editor.loaded.connect(self._renew_search)
        workspace.formats_changed.connect(self._renew_search)
        workspace.editor.changed.connect(self.refresh)
        workspace.formats_changed.connect(self.refresh)

    @property
    def shows_run_order(self) -> bool:
        return self.sort_column is None and not (self._query or self.only_late)

    @property
    def sort_column(self) -> int | None:
        return self.cells.column_with(self._sort_key) if self._sort_key else None

    def heading(self, row: int) -> Heading | None:
        if row < len(self.rows.jobs) and self.shows_run_order:
            return heading_above(self.rows.jobs[row], self.cells.schedule, self.cells.formats)
        return None

    def use_layout(self, layout: ColumnLayout) -> None:
        self.column_layout = layout
        self._workspace.preferences.keep_layout(_LAYOUT, QByteArray(layout.to_json()))
        self.refresh()

    def show_only_late(self, only_late: bool) -> None:
        if only_late != self.only_late:
            self.only_late = only_late
            self._show(staying=frozenset())

    def show_moves(self, moves: Mapping[int, str]) -> None:
        self.moves = moves
        self.moves_changed.emit()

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
        self._sort_key = self.cells.columns[column].key if column >= 0 else ""
        self._descending = order == Qt.SortOrder.DescendingOrder
        self.refresh()

    def refresh(self) -> None:
        """As in Excel, an edited row stays in sight, even if it no longer fits the search."""
        is_filtered = self._workspace.editor.is_held if self.only_late else self._query
        stay = is_filtered and self._new_keys is None
        self._show(staying=self.rows.by_key.keys() if stay else frozenset())

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._row_count

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.cells.kinds)

    def flags(self, index: Index) -> Qt.ItemFlag:
        is_own = index.isValid() and self.cells.columns[index.column()].own is not None
        return _EDITABLE if is_own and self._workspace.is_free() else _READ_ONLY

    def data(self, index: Index, role: int = _Data.DisplayRole.value) -> Any:
        answer = _ANSWERS.get(role)
        if answer is None or not index.isValid():
            return None
        if index.row() >= len(self.rows.jobs):
            return self._spare_data(index.column(), role)
        return answer(self.cells, self.rows.jobs[index.row()], index.column())

    def setData(self, index: Index, value: Any, role: int = _Data.EditRole.value) -> bool:
        if value != (self.data(index, role) or ""):
            self.cell_typed.emit(self.rows.with_spare[index.row()].key, index.column(), value)
        return True

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Data.DisplayRole.value
    ) -> Any:
        if orientation == Qt.Orientation.Horizontal:
            return self._column_title(section, role) if section < self.columnCount() else None
        if section >= len(self.rows.jobs):
            return None
        job = self.rows.jobs[section]
        if role == _Data.DisplayRole:
            at = self.cells.positions.get(job.key)
            return "" if at is None else str(self.cells.schedule.places[at])
        if role == _Data.ToolTipRole:
            state = cell_looks.state_text(job)
            return state or tr("Drag to move. Double-click to select the block.")
        return self.moves.get(job.key) if role == _Data.AccessibleDescriptionRole else None

    def _column_title(self, at: int, role: int) -> str | None:
        column = self.cells.columns[at]
        if role == _Data.ToolTipRole:
            return plain_tooltip(column.title)
        return column.short_title if role == _Data.DisplayRole else None

    def _note_new_keys(self, new_keys: NewKeys) -> None:
        self._new_keys = new_keys

    def _renew_search(self) -> None:
        self._search = Search(self._workspace.formats)

    def _search_prepared(self, _outcome: None) -> None:
        self._is_preparing = False
        self.search(self._wanted)

    def _show(self, staying: AbstractSet[int]) -> None:
        plan, formats = self._workspace.editor.plan, self._workspace.formats
        cells, columns = self.cells, self.column_layout.shown(all_columns(plan))
        if cells.plan is not plan or cells.formats is not formats or cells.columns != columns:
            cells = Cells(plan, formats, columns)
        if cells.column_with(self._sort_key) is None:
            self._sort_key = ""
        if self.only_late and not (plan.schedule.late_jobs or staying):
            self.only_late = False
        has_spare = plan.columns and not (self._sort_key or self._query or self.only_late)
        spare = blank_job(next_key(plan), plan.columns) if has_spare else None
        rows = Rows(self._arranged(cells, staying), spare, self._new_keys)
        self._new_keys = None
        self.about_to_refresh.emit()
        if len(rows.with_spare) >= self._row_count and columns == self.cells.columns:
            self._rearrange(cells, rows)
        else:
            self.beginResetModel()
            self.cells, self.rows, self._row_count = cells, rows, len(rows.with_spare)
            self.endResetModel()
        self.refreshed.emit()

    def _arranged(self, cells: Cells, staying: AbstractSet[int]) -> list[Job]:
        jobs = self._search.matching(cells.plan.jobs, self._query)
        if self.only_late:
            jobs = [job for job in jobs if cells.lateness(job)]
        if staying:
            shown = {job.key for job in jobs} | staying
            jobs = [job for job in cells.plan.jobs if job.key in shown]
        column = cells.column_with(self._sort_key)
        return jobs if column is None else cells.sorted(jobs, column, self._descending)

    def _rearrange(self, cells: Cells, rows: Rows) -> None:
        """Unlike a reset, this leaves an open editor on its job when rows move or are added."""
        if len(rows.with_spare) > self._row_count:
            self.beginInsertRows(_ROOT, self._row_count, len(rows.with_spare) - 1)
            self._row_count = len(rows.with_spare)
            self.endInsertRows()
        self.layoutAboutToBeChanged.emit()
        before, self.cells, self.rows = self.rows, cells, rows
        held = [i for i in self.persistentIndexList() if i.row() < len(before.with_spare)]
        found = ((rows.row_of(before.with_spare[i.row()]), i.column()) for i in held)
        moved = [self.index(-1 if row is None else row, column) for row, column in found]
        self.changePersistentIndexList(held, moved)
        self.layoutChanged.emit()

    def _spare_data(self, column: int, role: int) -> object:
        if role == _Data.ForegroundRole:
            return Tone.QUIET.color(QApplication.palette())
        return tr("New job") if role == _Data.DisplayRole and column == 0 else None
