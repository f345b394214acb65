"""The left half of the window: the search field, the table, and the list of cells to mend."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QMenu,
    QToolBar,
    QVBoxLayout,
    QWidget,
)

from calsched_gui.gui.actions import Actions
from calsched_gui.gui.table.table_model import JobTableModel
from calsched_gui.gui.table.view import JobTableView
from calsched_gui.gui.widgets import LeaveUndoToWindow, button, plain_label
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import counted, tr

_MOST_PROBLEMS_LISTED = 500
_PROBLEM_LINES = 4


class TablePanel(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.model = JobTableModel(workspace)
        self.view = JobTableView(self.model)
        self.search = QLineEdit(placeholderText=tr("Search…"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Search jobs"))
        LeaveUndoToWindow(self.search)
        self.run_order = button(tr("Show run order"), self.show_run_order)
        self.tools = QToolBar()
        self.tools.setIconSize(self.view.iconSize() * 1.3)
        self._problem_count = plain_label()
        self.problems = QListWidget()
        self.problems.setAccessibleName(tr("Cells to mend"))
        self.problems.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._problem_cells: list[tuple[int, int]] = []
        self._arrange()
        self.search.textChanged.connect(self.model.search)
        self.search.returnPressed.connect(self._enter_matches)
        escape = QShortcut(QKeySequence("Esc"), self.search, self.show_run_order)
        escape.setContext(Qt.ShortcutContext.WidgetShortcut)
        self.problems.itemClicked.connect(self._go_to_problem)
        self.problems.itemActivated.connect(self._go_to_problem)
        self.model.refreshed.connect(self._refresh)
        workspace.editor.loaded.connect(self.view.start_over)
        workspace.editor.loaded.connect(self.show_run_order)
        self._refresh()

    def can_edit_selection(self) -> bool:
        return self._workspace.can_edit() and self.view.selection.has_jobs()

    def add_view_actions(self, menu: QMenu, actions: Actions) -> None:
        add = partial(actions.add, menu, when=self._workspace.is_open)
        add("sort", tr("&Sort by this column"), self.sort_by_current_column, "Ctrl+T")
        add("run_order", tr("Show &run order"), self.show_run_order, "Ctrl+Shift+T")

    def start_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def show_run_order(self) -> None:
        self.search.clear()
        self.view.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.view.setFocus()

    def sort_by_current_column(self) -> None:
        """As a click on the header: ascending, descending, then run order again."""
        header, column = self.view.horizontalHeader(), self.view.currentIndex().column()
        if header.sortIndicatorSection() != column:
            header.setSortIndicator(column, Qt.SortOrder.AscendingOrder)
        elif header.sortIndicatorOrder() == Qt.SortOrder.AscendingOrder:
            header.setSortIndicator(column, Qt.SortOrder.DescendingOrder)
        else:
            header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)

    def reveal(self, keys: list[int], column: int | None = None) -> None:
        """Selects jobs, and ends a search that would hide them."""
        if any(key not in self.model.rows.by_key for key in keys):
            self.search.clear()
        self.view.selection.select_jobs(keys, column)

    def _arrange(self) -> None:
        top = QHBoxLayout()
        top.addWidget(self.search, 1)
        top.addWidget(self.run_order)
        top.addWidget(self.tools)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        column.addLayout(top)
        column.addWidget(self.view, 1)
        column.addWidget(self._problem_count)
        column.addWidget(self.problems)

    def _enter_matches(self) -> None:
        self.view.selection.select_jobs([job.key for job in self.model.rows.jobs[:1]])
        self.view.setFocus()

    def _go_to_problem(self, item: QListWidgetItem) -> None:
        key, column = self._problem_cells[self.problems.row(item)]
        self.reveal([key], column)
        self.view.setFocus()

    def _refresh(self) -> None:
        cells = self.model.cells
        self.run_order.setVisible(not self.model.shows_run_order)
        cell_errors = [
            (job, cell_error)
            for job in cells.plan.jobs
            if job.cell_errors
            for cell_error in job.cell_errors
        ]
        self._problem_count.setText(
            counted(
                len(cell_errors),
                tr("1 cell needs mending. Until then its job is not planned:"),
                tr("{count} cells need mending. Until then their jobs are not planned:"),
            )
        )
        del cell_errors[_MOST_PROBLEMS_LISTED:]
        self._problem_cells = [(job.key, cell_error.column) for job, cell_error in cell_errors]
        self.problems.clear()
        self.problems.addItems(
            [
                f"{job.name}, {cells.titles[cell_error.column]}: {cell_error.cause}"
                for job, cell_error in cell_errors
            ]
        )
        lines = min(len(cell_errors), _PROBLEM_LINES)
        self.problems.setFixedHeight(lines * max(self.problems.sizeHintForRow(0), 0) + 6)
        self._problem_count.setVisible(bool(cell_errors))
        self.problems.setVisible(bool(cell_errors))
