"""The main window. It only lays out its parts and wires them together."""

import gc
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QMimeData, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import (
    QApplication,
    QMainWindow,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from calsched_gui.gui.actions import Actions
from calsched_gui.gui.cautioning import Cautioning
from calsched_gui.gui.figures import FigureStrip
from calsched_gui.gui.files.merge_actions import Merging
from calsched_gui.gui.files.open_actions import Opening
from calsched_gui.gui.files.output import Output
from calsched_gui.gui.files.recovery import Recovery
from calsched_gui.gui.files.save_actions import Saving
from calsched_gui.gui.limit_box import LimitBox
from calsched_gui.gui.menus.edit_menu import fill_edit_menu
from calsched_gui.gui.menus.file_menu import fill_file_menu
from calsched_gui.gui.menus.help_menu import fill_help_menu
from calsched_gui.gui.menus.jobs_menu import fill_jobs_menu
from calsched_gui.gui.menus.plan_menu import fill_plan_menu
from calsched_gui.gui.menus.toolbars import fill_toolbars
from calsched_gui.gui.menus.view_menu import fill_view_menu
from calsched_gui.gui.offer_bar import OfferBar
from calsched_gui.gui.planning import Planning
from calsched_gui.gui.plant_setup import PlantSetup
from calsched_gui.gui.preferences import Preferences
from calsched_gui.gui.status_bar import StatusBar
from calsched_gui.gui.suggesting import Suggesting
from calsched_gui.gui.table.arranging import Arranging
from calsched_gui.gui.table.entry import Entry
from calsched_gui.gui.table.job_timing import JobTiming
from calsched_gui.gui.table.panel import TablePanel
from calsched_gui.gui.table.pasting import Pasting
from calsched_gui.gui.theme import apply_theme
from calsched_gui.gui.welcome import Welcome
from calsched_gui.gui.workspace import Workspace
from calsched_gui.importing import needs_attention
from calsched_gui.model.language import tr

if TYPE_CHECKING:
    from calsched_gui.gui.plot_panel import PlotPanel


class MainWindow(QMainWindow):
    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self.workspace = workspace = Workspace(self, preferences)
        self.table = TablePanel(workspace)
        self.figures = FigureStrip(workspace)
        self.limit = LimitBox(workspace)
        self.status = StatusBar(workspace)
        self.setup = PlantSetup(workspace)
        self.planning = Planning(workspace, self.setup)
        self.merging = Merging(workspace)
        self.saving = Saving(workspace, self.merging)
        self.files = Opening(workspace, self.saving, self.merging)
        self.output = Output(workspace)
        self.recovery = Recovery(workspace, self.saving)
        self.entry = Entry(workspace, self.table)
        self.pasting = Pasting(workspace, self.table, self.entry, self.merging)
        self.arranging = Arranging(workspace, self.table.view)
        self.timing = JobTiming(workspace, self.table.view, self.arranging, self.setup)
        self.suggesting = Suggesting(workspace)
        self.cautioning = Cautioning(workspace)
        self.commands = Actions(self, before_each=self._finish_typing)
        self._may_close = False
        self._fill_menus()
        self.offer_bar = OfferBar(workspace, self.commands)
        self._lay_out()
        self._connect()
        self._show_file_state()
        self._refresh_controls()

    @cached_property
    def plots(self) -> "PlotPanel":
        """Made on first use: pyqtgraph and NumPy take longer to load than all the rest."""
        from calsched_gui.gui.plot_panel import PlotPanel

        plots = PlotPanel(self.workspace, self.table.model)
        self._halves.addWidget(plots)
        self._halves.setSizes([5400, 4600])  # On a laptop, long color names need the extra room.
        self._halves.restoreState(self.workspace.preferences.layout("halves"))
        plots.jobs_picked.connect(self.table.reveal)
        plots.limit_picked.connect(self.planning.take_limit)
        plots.schedule_picked.connect(self.planning.take_schedule)
        plots.jobs_moved.connect(self.arranging.move)
        self.table.view.selection.changed.connect(
            lambda: plots.select(self.table.view.selection.keys())
        )
        return plots

    def warm_up(self) -> None:
        """Does the slow part of starting, once the window is on screen."""
        self.plots.show()
        # All that is loaded by now lives as long as the program; no collection need look at it.
        gc.freeze()

    def focus_next_pane(self) -> None:
        """Tab moves from cell to cell, so leaving the table needs a key of its own."""
        focused = self.focusWidget()
        panes = (self.table.view, self.table.problems, *self.plots.panes, self.limit.spin)
        panes = tuple(pane for pane in panes if pane.isVisible())
        here = [at for at, pane in enumerate(panes) if focused and pane.isAncestorOf(focused)]
        panes[(here[0] + 1) % len(panes) if here else 0].setFocus(Qt.FocusReason.TabFocusReason)

    def shut_down(self) -> None:
        """Ends all background work, and forgets the unsaved changes that were kept aside."""
        self.workspace.tasks.shut_down()
        self.merging.stop_watching()
        self.recovery.close()
        # The stack announces a change while it is destroyed, when nobody can ask it anything.
        self.workspace.editor.history.blockSignals(True)

    def closeEvent(self, event: QCloseEvent) -> None:
        self._finish_typing()
        if not self._may_close and not self.saving.may_discard(then=self._close_now):
            event.ignore()
            return
        self._keep_layout()
        self.shut_down()
        event.accept()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.commands.recolor()
        super().changeEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _dropped_file(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        if path := _dropped_file(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
            # Later, since Explorer is frozen for as long as this handler shows a question.
            QTimer.singleShot(0, self, lambda: self.files.open(path))

    def _fill_menus(self) -> None:
        actions, workspace, table = self.commands, self.workspace, self.table
        menu = self.menuBar().addMenu

        def plots() -> "PlotPanel":
            return self.plots

        file_parts = (self.files, self.saving, self.merging, self.output)
        fill_file_menu(menu(tr("&File")), actions, workspace, *file_parts, plots)
        fill_edit_menu(menu(tr("&Edit")), actions, workspace, table, self.entry, self.pasting)
        job_parts = (table, self.entry, self.arranging, self.timing)
        fill_jobs_menu(menu(tr("&Jobs")), actions, workspace, *job_parts)
        plan_parts = (self.planning, self.setup, self.arranging, self.suggesting)
        fill_plan_menu(menu(tr("&Plan")), actions, workspace, *plan_parts)
        fill_view_menu(menu(tr("&View")), actions, workspace, table, plots, self.focus_next_pane)
        fill_help_menu(menu(tr("&Help")), actions, self)
        fill_toolbars(self.addToolBar(tr("Toolbar")), actions, self.limit, table)

    def _lay_out(self) -> None:
        commands = self.commands
        self.welcome = Welcome(
            [
                (tr("Open a workbook…"), commands["open"]),
                (tr("Paste from Excel"), commands["paste"]),
                (tr("Type a new list"), commands["new"]),
                (tr("Try the example"), commands["example:two_colors"]),
            ]
        )
        self._halves = QSplitter(childrenCollapsible=False)
        self._halves.addWidget(self.table)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.welcome)
        self._pages.addWidget(_column(self.figures, self._halves, self.offer_bar, margin=0))
        self.setCentralWidget(_column(self.workspace.notices, self._pages, margin=6))
        self.setStatusBar(self.status)
        self.setAcceptDrops(True)
        self.resize(QSize(1360, 860).boundedTo(self.screen().availableSize() - QSize(6, 40)))
        self.restoreGeometry(self.workspace.preferences.layout("window"))

    def _connect(self) -> None:
        workspace, view = self.workspace, self.table.view
        workspace.with_last_setup = self.setup.memory.given_to
        workspace.editor.loaded.connect(self._show_plan)
        workspace.editor.file_state_changed.connect(self._show_file_state)
        workspace.editor.history.indexChanged.connect(self._refresh_controls)
        for signal in (
            workspace.solving.changed,
            workspace.offering.changed,
            workspace.activity.changed,
            view.selection.changed,
        ):
            signal.connect(self._refresh_controls)
        workspace.list_read.connect(self._show_routine_notes)
        self.offer_bar.moves_shown.connect(self._show_moves)
        self.figures.machine_wanted.connect(self.commands["machine"].trigger)
        self.figures.late_wanted.connect(self.table.show_late)
        self.figures.due_dates_wanted.connect(self.planning.meet_due_dates)
        self.table.model.cell_typed.connect(self.entry.type_cell)
        view.rows_dropped.connect(self.arranging.move_selection_to)
        view.verticalHeader().sectionDoubleClicked.connect(self.arranging.select_block_at)
        QApplication.styleHints().colorSchemeChanged.connect(self._follow_system_theme)

    def _follow_system_theme(self) -> None:
        apply_theme(self.workspace.preferences.theme)

    def _finish_typing(self) -> None:
        self.table.view.commit_editor()
        self.limit.spin.interpretText()
        self.workspace.editor.hold_order(False)

    def _show_routine_notes(self, notes: Sequence[str]) -> None:
        self.status.show_notes([note for note in notes if not needs_attention(note)])

    def _show_moves(self, moves: Mapping[int, str]) -> None:
        self.table.show_moves(moves)
        self.plots.show_moves(set(moves))

    def _show_plan(self) -> None:
        self.plots.show()
        self._pages.setCurrentIndex(1)
        self.table.view.setFocus()

    def _show_file_state(self) -> None:
        editor = self.workspace.editor
        # Qt puts the modified mark at [*], so one in a file's name has to be doubled.
        name = self.workspace.file_name.replace("[*]", "[*][*]")
        self.setWindowTitle(f"{name}[*] – CalSched" if editor.is_open else "CalSched[*]")
        self.setWindowModified(editor.is_modified)

    def _refresh_controls(self) -> None:
        self.commands.refresh()
        self.limit.setEnabled(self.workspace.can_edit())

    def _close_now(self) -> None:
        self._may_close = True
        self.close()

    def _keep_layout(self) -> None:
        keep = self.workspace.preferences.keep_layout
        keep("window", self.saveGeometry())
        if self.workspace.editor.is_open:
            keep("halves", self._halves.saveState())
            self.plots.keep_layout()


def _column(top: QWidget, rest: QWidget, *below: QWidget, margin: int) -> QWidget:
    widget = QWidget()
    column = QVBoxLayout(widget)
    column.setContentsMargins(margin, margin, margin, 0)
    column.addWidget(top)
    column.addWidget(rest, 1)
    for each in below:
        column.addWidget(each)
    return widget


def _dropped_file(data: QMimeData) -> Path | None:
    return next((Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()), None)
