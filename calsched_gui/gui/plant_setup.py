"""Opens the dialogs for the plant's set-up, and applies what the planner enters."""

from functools import partial

from PySide6.QtWidgets import QMenu

from calsched_gui.gui.actions import Actions
from calsched_gui.gui.dialogs.machine_dialog import MachineDialog
from calsched_gui.gui.dialogs.time_limit import TimeLimitDialog
from calsched_gui.gui.dialogs.working_time import WorkingTimeDialog
from calsched_gui.gui.setup_memory import SetupMemory
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import tr


class PlantSetup:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._editor = workspace, workspace.editor
        self.memory = SetupMemory(workspace)

    def add_actions(self, menu: QMenu, actions: Actions) -> None:
        add = partial(actions.add, menu, when=self._workspace.can_edit)
        add("machine", tr("&Machine…"), self.edit_machine, icon_name="machine")
        add("working_time", tr("&Working time…"), self.edit_working_time, icon_name="clock")

    def edit_machine(self) -> None:
        workspace = self._workspace
        if values := MachineDialog(workspace.window, self._editor.plan, workspace.formats).ask():
            workspace.change_settings(tr("Change the machine"), **values)

    def edit_working_time(self, to_meet_due_dates: bool = False) -> None:
        workspace, settings = self._workspace, self._editor.plan.settings
        dialog = WorkingTimeDialog(workspace.window, settings, workspace.formats)
        if values := dialog.ask():
            wants_dates = settings.meet_due_dates or to_meet_due_dates
            workspace.change_settings(
                tr("Change the working time"),
                **values,
                meet_due_dates=wants_dates and values["start_time"] is not None,
            )

    def edit_time_limit(self) -> None:
        workspace = self._workspace
        dialog = TimeLimitDialog(workspace.window, self._editor.plan.settings, workspace.formats)
        if settings := dialog.ask():
            workspace.change_settings(tr("Change the time limit"), time_limit=settings.time_limit)
