"""The right half of the window: the plots as tabs, and the choice of the line that they show."""

from collections.abc import Set as AbstractSet
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QComboBox, QSplitter, QTabWidget, QWidget

from calsched_gui.gui.files.picture_file import save_picture
from calsched_gui.gui.plots.blocks import BlockPlot
from calsched_gui.gui.plots.board.downtime import DowntimeEdits
from calsched_gui.gui.plots.board.layout import has_board
from calsched_gui.gui.plots.board.plot import BoardPlot
from calsched_gui.gui.plots.graph.plot import GraphPlot
from calsched_gui.gui.plots.picture import Picture
from calsched_gui.gui.plots.plot import Plot
from calsched_gui.gui.plots.trade_off import TradeOffPlot
from calsched_gui.gui.plots.trade_off_points import choices
from calsched_gui.gui.table.table_model import JobTableModel
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import tr


class PlotPanel(QSplitter):
    """The board needs the whole height, so beside it the trade-off is a tab; else it lies below."""

    jobs_picked = Signal(list)
    limit_picked = Signal(int)
    schedule_picked = Signal(object)
    jobs_moved = Signal(list, object, object)
    """The keys, the key of the job that they go before, and their new line; both may be None."""

    def __init__(self, workspace: Workspace, table: JobTableModel) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._workspace, self._table = workspace, table
        self.blocks, self.board = BlockPlot(), BoardPlot(workspace.tasks)
        self.graph, self.front = GraphPlot(workspace.tasks), TradeOffPlot()
        # The settings file has the number of the open tab.
        self._job_plots = (self.blocks, self.board, self.graph)
        self._plots: tuple[Plot, ...] = (*self._job_plots, self.front)
        self._had_board: bool | None = None
        self._downtime = DowntimeEdits(workspace, self.board)
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(tr("Views of the schedule"))
        for plot in self._job_plots:
            self.tabs.addTab(plot, plot.accessibleName())
        self.line = QComboBox()
        self.line.setAccessibleName(tr("Line"))
        self.line.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.line.setMaximumWidth(160)
        self.tabs.setCornerWidget(self.line)
        self.addWidget(self.tabs)
        self.addWidget(self.front)
        self.setChildrenCollapsible(False)
        self.setSizes([600, 400])
        self.restoreState(workspace.preferences.layout("plots"))
        self._split = self.saveState()
        self.front.hide()
        self.tabs.setCurrentIndex(workspace.preferences.tab)
        self._connect()

    @property
    def panes(self) -> tuple[QWidget, ...]:
        """Those that the keyboard steps through."""
        return tuple(dict.fromkeys((self.tabs.currentWidget(), self.front)))

    def keep_layout(self) -> None:
        self._keep_split()
        self._workspace.preferences.keep_layout("plots", self._split)
        self._workspace.preferences.tab = self.tabs.currentIndex()

    def show_plot(self, number: int) -> None:
        if number < self.tabs.count():
            self.tabs.setCurrentIndex(number)
        elif self._is_split:
            self.front.setFocus(Qt.FocusReason.TabFocusReason)
        else:
            self._workspace.said.emit(tr("There is no trade-off to show for this plan."))

    def refresh(self) -> None:
        workspace, plan = self._workspace, self._workspace.editor.plan
        self._list_lines([line.name for line in plan.lines])
        result, colors = workspace.solving.result, self._table.cells.colors
        line = self.line.currentIndex()
        picture = Picture(plan, workspace.formats, result, workspace.baseline, colors, line)
        with_board = has_board(plan.schedule)
        # While the solver is at work the trade-off stays, so that it does not flicker.
        stays = workspace.solving.is_running and (self._is_split or self._is_tab)
        # In this order, only the plots that end up in view draw the picture, at their final size.
        self._place_trade_off(stays or len(choices(plan, result)) > 1, as_tab=with_board)
        self.board.show_picture(picture)
        if with_board != self._had_board and plan.schedule.jobs:
            self._lead_with(with_board)
        for plot in (self.blocks, self.graph, self.front):
            plot.show_picture(picture)
        self._show_line_choice()

    def select(self, keys: AbstractSet[int]) -> None:
        """Blocks and graph go to the line of the selected jobs."""
        schedule = self._workspace.editor.plan.schedule
        if len(schedule.lines) == self.line.count() > 1:
            lines = [at for at, part in enumerate(schedule.by_line) if keys & part.positions.keys()]
            if len(lines) == 1:
                self.line.setCurrentIndex(lines[0])
        for plot in self._job_plots:
            plot.select(keys)

    def show_moves(self, keys: AbstractSet[int]) -> None:
        """Marks the jobs that an offered sequence would move; an empty set clears the marks."""
        for plot in self._job_plots:
            plot.show_moves(keys)

    def save_picture(self, plot: Plot | None = None) -> None:
        """Saves `plot`, or else the one on the current tab."""
        save_picture(self._workspace, plot or self._plots[self.tabs.currentIndex()])

    def _connect(self) -> None:
        for plot in self._plots:
            plot.jobs_picked.connect(self.jobs_picked)
            plot.save_requested.connect(partial(self.save_picture, plot))
        self.front.limit_picked.connect(self.limit_picked)
        self.front.schedule_picked.connect(self.schedule_picked)
        self.board.jobs_moved.connect(self.jobs_moved)
        self.graph.title_changed.connect(
            partial(self.tabs.setTabText, self.tabs.indexOf(self.graph))
        )
        self.tabs.currentChanged.connect(self._show_line_choice)
        self.line.currentIndexChanged.connect(self.refresh)
        self._workspace.plots_outdated.connect(self.refresh)
        self._workspace.editor.loaded.connect(self._start_over)

    def _start_over(self) -> None:
        self._had_board = None
        for plot in self._plots:
            plot.is_new_list = True

    def _lead_with(self, board: bool) -> None:
        """The board opens when it gets something to show, and gives way when it has nothing."""
        self._had_board = board
        if board:
            self.tabs.setCurrentWidget(self.board)
        elif self.tabs.currentWidget() in (self.board, self.front):
            self.tabs.setCurrentWidget(self.blocks)

    def _place_trade_off(self, has_choice: bool, as_tab: bool) -> None:
        self._keep_split()
        if has_choice and as_tab:
            if not self._is_tab:
                self.tabs.addTab(self.front, self.front.accessibleName())
            return
        if self._is_tab:
            if self.tabs.currentWidget() is self.front:
                self.tabs.setCurrentWidget(self.board if as_tab else self.blocks)
            self.addWidget(self.front)
        if has_choice and not self._is_split:
            self.front.show()
            self.restoreState(self._split)
        self.front.setVisible(has_choice)

    @property
    def _is_tab(self) -> bool:
        return self.tabs.indexOf(self.front) >= 0

    @property
    def _is_split(self) -> bool:
        return self.count() > 1 and not self.front.isHidden()

    def _keep_split(self) -> None:
        if self._is_split:
            self._split = self.saveState()

    def _list_lines(self, names: list[str]) -> None:
        if names != [self.line.itemText(at) for at in range(self.line.count())]:
            chosen = self.line.currentText()
            with QSignalBlocker(self.line):
                self.line.clear()
                self.line.addItems(names)
                self.line.setCurrentText(chosen)

    def _show_line_choice(self) -> None:
        is_of_one_line = self.tabs.currentWidget() in (self.blocks, self.graph)
        self.line.setVisible(is_of_one_line and self.line.count() > 1)
