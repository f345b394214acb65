"""The right half of the window: three views of the schedule as tabs, and the trade-off below."""

from collections.abc import Set as AbstractSet
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSplitter, QTabWidget, QWidget

from calsched_gui.gui.dialogs.file_choice import choose_file_to_write
from calsched_gui.gui.plots import BlockPlot, FrontPlot, GraphPlot, Picture, Plot, TimelinePlot
from calsched_gui.gui.table.table_model import JobTableModel
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import tr


class PlotPanel(QSplitter):
    jobs_picked = Signal(list)
    limit_picked = Signal(int)
    schedule_picked = Signal(object)
    jobs_moved = Signal(list, object, object)
    """The keys, the key of the job that they go before, and their new line; both may be None."""

    def __init__(self, workspace: Workspace, table: JobTableModel) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._workspace, self._table = workspace, table
        self.blocks, self.timeline, self.graph = BlockPlot(), TimelinePlot(), GraphPlot()
        self.front = FrontPlot()
        self._plots: list[Plot] = [self.blocks, self.timeline, self.graph, self.front]
        self._selected: AbstractSet[int] = frozenset()
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(tr("Views of the schedule"))
        self.tabs.addTab(self.blocks, tr("Blocks"))
        self.tabs.addTab(self.timeline, tr("Timeline"))
        self.tabs.addTab(self.graph, tr("Layered graph"))
        self.addWidget(self.tabs)
        self.addWidget(self.front)
        self.setChildrenCollapsible(False)
        self.setSizes([600, 400])
        for plot in self._plots:
            plot.jobs_picked.connect(self.jobs_picked)
            plot.save_requested.connect(partial(self.save_picture, plot))
        self.front.limit_picked.connect(self.limit_picked)
        self.timeline.jobs_moved.connect(lambda keys, to: self.jobs_moved.emit(keys, to, None))
        workspace.plots_outdated.connect(self.refresh)
        self.restoreState(workspace.preferences.layout("plots"))
        self.tabs.setCurrentIndex(workspace.preferences.tab)

    @property
    def panes(self) -> tuple[QWidget, ...]:
        """Those that the keyboard steps through."""
        return self.tabs.currentWidget(), self.front

    def keep_layout(self) -> None:
        self._workspace.preferences.keep_layout("plots", self.saveState())
        self._workspace.preferences.tab = self.tabs.currentIndex()

    def refresh(self) -> None:
        workspace, plan = self._workspace, self._workspace.editor.plan
        picture = Picture(
            plan.schedule.by_line[0],
            plan.listed_schedule.by_line[0],
            workspace.formats,
            workspace.solving.result if len(plan.lines) == 1 else None,
            workspace.baseline and workspace.baseline.by_line[0],
            plan.hand_made,
            colors=self._table.cells.colors,
        )
        for plot in self._plots:
            plot.show_picture(picture)

    def select(self, keys: AbstractSet[int]) -> None:
        if keys != self._selected:
            self._selected = keys
            for plot in self._plots:
                plot.select(keys)

    def show_moves(self, keys: AbstractSet[int]) -> None:
        """Marks the jobs that an offered sequence would move; an empty set clears the marks."""
        for plot in self._plots:
            plot.select(keys or self._selected)

    def save_picture(self, plot: Plot | None = None) -> None:
        """Saves `plot`, or else the one on the current tab."""
        plot = plot or self._plots[self.tabs.currentIndex()]
        path = choose_file_to_write(
            self,
            tr("Save picture"),
            self._workspace.suggest_path(".png"),
            {".png": tr("PNG picture"), ".svg": tr("SVG drawing")},
        )
        if path is None:
            return
        try:
            plot.save_image(path)
        except OSError as error:
            text = tr("“{name}” could not be written: {cause}")
            self._workspace.notices.post(
                "file", text.format(name=path.name, cause=error.strerror or error), Tone.BAD
            )
        else:
            self._workspace.said.emit(tr("Saved “{name}”.").format(name=path.name))
