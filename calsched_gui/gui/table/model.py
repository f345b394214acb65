"""The plan as a Qt table. It sorts and filters by itself: Qt's proxy is too slow for long lists."""

from functools import cached_property
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont, QIcon
from PySide6.QtWidgets import QApplication

from calsched_gui.gui.icons import icon, swatch
from calsched_gui.gui.table.cells import Cells, Computed
from calsched_gui.gui.table.search import Search
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import plain_tooltip
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.column import Role
from calsched_gui.model.job import Job, Mark
from calsched_gui.model.language import tr

Index = QModelIndex | QPersistentModelIndex
_Data = Qt.ItemDataRole
_ROOT = QModelIndex()
_READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READ_ONLY | Qt.ItemFlag.ItemIsEditable
_RIGHT = (Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter).value


class Rows:
    """The jobs that the table shows, top to bottom."""

    def __init__(self, jobs: list[Job]) -> None:
        self.jobs = jobs

    @cached_property
    def by_key(self) -> dict[int, int]:
        return {job.key: row for row, job in enumerate(self.jobs)}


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
        self._search = Search(workspace.formats)
        self._query = ""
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
        workspace.editor.changed.connect(self.refresh)
        workspace.formats_changed.connect(self.refresh)

    @property
    def shows_run_order(self) -> bool:
        return self._sort_column < 0 and not self._query

    def search(self, query: str) -> None:
        self._query = query.strip()
        self.refresh()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sort_column, self._descending = column, order == Qt.SortOrder.DescendingOrder
        self.refresh()

    def refresh(self) -> None:
        cells, plan, formats = self.cells, self._workspace.editor.plan, self._workspace.formats
        if cells.plan is not plan or cells.formats is not formats:
            cells = Cells(plan, formats)
        rows = Rows(self._arranged(cells))
        self.about_to_refresh.emit()
        if len(rows.jobs) == len(self.rows.jobs) and cells.titles == self.cells.titles:
            self._rearrange(cells, rows)
        else:
            self.beginResetModel()
            self.cells, self.rows = cells, rows
            self.endResetModel()
        self.refreshed.emit()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows.jobs)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.cells.kinds)

    def flags(self, index: Index) -> Qt.ItemFlag:
        editable = index.column() < self.cells.own_count and not self._workspace.activity.locks_plan
        return _EDITABLE if editable else _READ_ONLY

    def data(self, index: Index, role: int = _Data.DisplayRole.value) -> Any:
        answer = self._answers.get(role)
        if answer is None or not index.isValid():
            return None
        return answer(self.rows.jobs[index.row()], index.column())

    def setData(self, index: Index, value: Any, role: int = _Data.EditRole.value) -> bool:
        job, column = self.rows.jobs[index.row()], index.column()
        if value != self.cells.edit_text(job, column):
            self.cell_typed.emit(job.key, column, value)
        return True

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Data.DisplayRole.value
    ) -> Any:
        if orientation == Qt.Orientation.Horizontal:
            known = role == _Data.DisplayRole and section < len(self.cells.titles)
            return self.cells.titles[section] if known else None
        if role == _Data.DisplayRole:
            at = self.cells.positions.get(self.rows.jobs[section].key)
            return "" if at is None else str(at + 1)
        if role == _Data.ToolTipRole:
            state = self.state_text(self.rows.jobs[section])
            return state or tr("Drag to move. Double-click to select the block.")
        return None

    def state_text(self, job: Job) -> str:
        if job.faults:
            return tr("Not planned until its marked cells are mended.")
        return {
            Mark.FROZEN: tr("Frozen: optimizing does not move it."),
            Mark.LEFT_OUT: tr("Left out of the plan."),
            Mark.DONE: tr("Done."),
        }.get(job.mark, "")

    def _arranged(self, cells: Cells) -> list[Job]:
        if self._search.formats is not cells.formats:
            self._search = Search(cells.formats)
        jobs = self._search.matching(cells.plan.jobs, self._query)
        if 0 <= self._sort_column < len(cells.kinds):
            return cells.sorted(jobs, self._sort_column, self._descending)
        return jobs

    def _rearrange(self, cells: Cells, rows: Rows) -> None:
        """Unlike a reset, this leaves an open editor on its job when the solver moves the row."""
        self.layoutAboutToBeChanged.emit()
        held = self.persistentIndexList()
        places = [(self.rows.jobs[index.row()].key, index.column()) for index in held]
        self.cells, self.rows = cells, rows
        moved = [self.index(rows.by_key.get(key, -1), column) for key, column in places]
        self.changePersistentIndexList(held, moved)
        self.layoutChanged.emit()

    def _text(self, job: Job, column: int) -> str:
        return self.cells.text(job, column).replace("\n", " ")

    def _is_late(self, job: Job, column: int) -> bool:
        dated = self.cells.kinds[column] in (Role.DUE, Computed.LATE)
        return dated and self.cells.lateness(job) > 0

    def _decoration(self, job: Job, column: int) -> QIcon | None:
        if job.faults and self.cells.fault(job, column):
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
        if job.faults:
            alpha = 64 if self.cells.fault(job, column) else 20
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
        return self.cells.fault(job, column) or self.state_text(job)

    def _tooltip(self, job: Job, column: int) -> str:
        text = self.cells.text(job, column)
        long_text = text[:2000] if len(text) > 20 or "\n" in text else ""
        return plain_tooltip("\n".join(filter(None, [long_text, self._remark(job, column)])))
