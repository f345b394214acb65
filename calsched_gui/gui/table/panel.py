"""The left half of the window: the search field, the table, and the list of cell errors."""

from collections.abc import Iterable, Mapping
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
from calsched_gui.gui.table.column_menu import ColumnMenu
from calsched_gui.gui.table.columns import own_columns
from calsched_gui.gui.table.entering import Entering
from calsched_gui.gui.table.table_model import JobTableModel
from calsched_gui.gui.table.table_view import JobTableView
from calsched_gui.gui.widgets import ElidedLabel, LeaveUndoToWindow, button, plain_label
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan

_MOST_PROBLEMS_LISTED = 500
_PROBLEM_LINES = 4


class TablePanel(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.model = JobTableModel(workspace)
        self.view = JobTableView(self.model)
        self.entering = Entering(workspace.editor, self.view)
        self.column_menu = ColumnMenu(self.view)
        self.search = QLineEdit(placeholderText=tr("Search…"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Search jobs"))
        LeaveUndoToWindow(self.search)
        self.run_order = button(tr("Show sequence"), self.show_run_order)
        self.late_filter = plain_label()
        self.tools = QToolBar()
        self.tools.setIconSize(self.view.iconSize() * 1.3)
        self._problem_count = ElidedLabel()
        self.problems = QListWidget()
        self.problems.setAccessibleName(tr("Cells with errors"))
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
        add("run_order", tr("Show se&quence"), self.show_run_order, "Ctrl+Shift+T")
        add("late_jobs", tr("Show late &jobs"), self.show_late, when=self._has_late_jobs)
        menu.addMenu(self.column_menu)

    def start_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def show_run_order(self) -> None:
        self._show_all_jobs()
        self.view.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.view.setFocus()

    def show_late(self) -> None:
        """Shows only the late jobs. Asked again, it shows all."""
        self.view.commit_editor()
        self.search.clear()
        self.model.show_only_late(not self.model.only_late)
        if self.model.only_late:
            self.view.scrollToTop()
        self.view.setFocus()

    def show_moves(self, places: Mapping[int, str]) -> None:
        """Marks the jobs that an offered sequence would move, each with where it would go."""
        is_new = bool(places) and not self.model.moves
        self.model.show_moves(places)
        if is_new:
            self._show_among_rows(places)
            rows = self.model.rows.by_key
            first = min((rows[key] for key in places if key in rows), default=0)
            self.view.scrollTo(self.model.index(first, 0))

    def sort_by_current_column(self) -> None:
        """As a click on the header: ascending, descending, then the sequence again."""
        header, column = self.view.horizontalHeader(), self.view.currentIndex().column()
        if header.sortIndicatorSection() != column:
            header.setSortIndicator(column, Qt.SortOrder.AscendingOrder)
        elif header.sortIndicatorOrder() == Qt.SortOrder.AscendingOrder:
            header.setSortIndicator(column, Qt.SortOrder.DescendingOrder)
        else:
            header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)

    def reveal(self, keys: list[int], column: int | None = None) -> None:
        """Selects jobs, and ends a search or filter that would hide them."""
        self._show_among_rows(keys)
        self.view.selection.select_jobs(keys, column)

    def reveal_cell(self, key: int, own: int) -> None:
        """`own` is an index into the plan's columns. A hidden column is shown again."""
        column = own_columns(self.model.cells.plan)[own]
        if self.model.cells.column_with(column.key) is None:
            self.model.use_layout(self.model.column_layout.with_hidden(column.key, False))
        self.reveal([key], self.model.cells.column_with(column.key))

    def _show_among_rows(self, keys: Iterable[int]) -> None:
        if any(key not in self.model.rows.by_key for key in keys):
            self._show_all_jobs()

    def _show_all_jobs(self) -> None:
        self.search.clear()
        self.model.show_only_late(False)

    def _has_late_jobs(self) -> bool:
        return self._workspace.editor.plan.schedule.late_jobs > 0

    def _arrange(self) -> None:
        top = QHBoxLayout()
        top.addWidget(self.search, 1)
        top.addWidget(self.late_filter)
        top.addWidget(self.run_order)
        top.addWidget(self.tools)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        column.addLayout(top)
        column.addWidget(self.view, 1)
        column.addWidget(self.view.column_bar)
        column.addWidget(self._problem_count)
        column.addWidget(self.problems)

    def _enter_matches(self) -> None:
        self.view.selection.select_jobs([job.key for job in self.model.rows.jobs[:1]])
        self.view.setFocus()

    def _go_to_problem(self, item: QListWidgetItem) -> None:
        self.reveal_cell(*self._problem_cells[self.problems.row(item)])
        self.view.setFocus()

    def _refresh(self) -> None:
        model = self.model
        self.run_order.setVisible(not model.shows_run_order)
        self.run_order.setText(tr("Show all jobs") if model.only_late else tr("Show sequence"))
        self.late_filter.setText(tr("Late jobs only") if model.only_late else "")
        self.late_filter.setVisible(model.only_late)
        self._list_cell_errors(model.cells.plan)

    def _list_cell_errors(self, plan: Plan) -> None:
        cell_errors = [(j, error) for j in plan.jobs if j.cell_errors for error in j.cell_errors]
        self._problem_count.setText(
            counted(
                len(cell_errors),
                tr("1 cell contains an error. Its job is not planned:"),
                tr("{count} cells contain errors. Their jobs are not planned:"),
            )
        )
        del cell_errors[_MOST_PROBLEMS_LISTED:]
        self._problem_cells = [(job.key, error.column) for job, error in cell_errors]
        titles = [column.title for column in own_columns(plan)]
        self.problems.clear()
        self.problems.addItems(
            [f"{job.name}, {titles[error.column]}: {error.cause}" for job, error in cell_errors]
        )
        lines = min(len(cell_errors), _PROBLEM_LINES)
        self.problems.setFixedHeight(lines * max(self.problems.sizeHintForRow(0), 0) + 6)
        self._problem_count.setVisible(bool(cell_errors))
        self.problems.setVisible(bool(cell_errors))
