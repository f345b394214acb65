"""Applies the downtime that the planner marks, changes or removes on the board."""

from PySide6.QtCore import QObject, Qt

from calsched_gui.gui.dialogs.ask_time import ask_period
from calsched_gui.gui.plots.board.plot import BoardPlot
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.calendar import Period
from calsched_gui.model.language import tr


class DowntimeEdits(QObject):
    def __init__(self, workspace: Workspace, board: BoardPlot) -> None:
        super().__init__(board)
        self._workspace = workspace
        # Queued, so that no dialog opens in the middle of pyqtgraph's handling of the mouse.
        board.downtime_marked.connect(self._add, Qt.ConnectionType.QueuedConnection)
        board.downtime_change_wanted.connect(self._change, Qt.ConnectionType.QueuedConnection)
        board.downtime_removed.connect(self._remove)

    def _add(self, marked: Period) -> None:
        if period := self._ask(marked):
            self._replace(tr("Mark downtime"), None, period)

    def _change(self, old: Period) -> None:
        if period := self._ask(old):
            self._replace(tr("Change downtime"), old, period)

    def _remove(self, old: Period) -> None:
        self._replace(tr("Remove downtime"), old)

    def _ask(self, period: Period) -> Period | None:
        workspace = self._workspace
        if not workspace.can_edit():
            return None
        names = [line.name for line in workspace.editor.plan.lines]
        return ask_period(workspace.window, workspace.formats, tr("Downtime"), period, names)

    def _replace(self, name: str, old: Period | None, *new: Period) -> None:
        if self._workspace.can_edit():
            kept = (p for p in self._workspace.editor.plan.settings.calendar.downtime if p != old)
            self._workspace.change_settings(name, downtime=(*kept, *new))
