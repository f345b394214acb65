"""Opens the dialogs for the plant's set-up, and applies what the planner enters."""

from collections.abc import Callable
from datetime import timedelta
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QMenu, QWidget

from calsched_gui.gui.actions import Actions
from calsched_gui.gui.dialogs.ask_time import ask_moment, ask_period, current_minute
from calsched_gui.gui.dialogs.file_choice import choose_file_to_read
from calsched_gui.gui.dialogs.lines_dialog import LinesDialog
from calsched_gui.gui.dialogs.machine_dialog import MachineDialog
from calsched_gui.gui.dialogs.setup_choice import SetupDialog
from calsched_gui.gui.dialogs.time_limit import TimeLimitDialog
from calsched_gui.gui.dialogs.working_time import WorkingTimeDialog, next_working_time
from calsched_gui.gui.failures import report
from calsched_gui.gui.files.start_folder import reachable_suggestion
from calsched_gui.gui.setup_history import KeptSetup
from calsched_gui.gui.setup_memory import SetupMemory
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model import edits
from calsched_gui.model.calendar import Period
from calsched_gui.model.errors import CalSchedError
from calsched_gui.model.language import tr
from calsched_gui.model.line_edits import change_lines
from calsched_gui.model.settings import Settings
from calsched_gui.storage.setup_files import read_lines_file, read_setup

_TOPIC = "setup"
_USUAL_BREAKDOWN = timedelta(hours=1)


class PlantSetup:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._editor = workspace, workspace.editor
        # Connected first, so that it does not clear the notice for the list that is loaded.
        self._editor.loaded.connect(partial(workspace.notices.clear, _TOPIC))
        self.memory = SetupMemory(workspace)
        self.memory.given.connect(self._announce)
        self.memory.unreadable.connect(partial(workspace.notices.post_error, _TOPIC))

    def add_actions(self, menu: QMenu, actions: Actions) -> None:
        add = partial(actions.add, menu, when=self._workspace.can_edit)
        add("line_down", tr("Line is dow&n…"), self.add_breakdown)
        add("machine", tr("&Machine…"), self.edit_machine, icon_name="machine")
        add("working_time", tr("&Working time…"), self.edit_working_time, icon_name="clock")
        add("lines", tr("L&ines…"), self.edit_lines)
        add("setup", tr("Plant set-&up…"), self.switch_setup)
        add("take_setup", tr("T&ake set-up from a saved plan…"), self.take_setup_from_file)

    def edit_machine(self) -> None:
        workspace = self._workspace
        if values := MachineDialog(workspace.window, self._editor.plan, workspace.formats).ask():
            self._change(tr("Change the machine"), self._settings.with_values(**values))

    def edit_working_time(self, to_meet_due_dates: bool = False) -> None:
        workspace = self._workspace
        if values := WorkingTimeDialog(workspace.window, self._settings, workspace.formats).ask():
            plan, start = self._editor.plan, values["start_time"]
            # An unchanged start time leaves alone the lines that have moved on by themselves.
            if start != plan.settings.state.time:
                plan = edits.start_at(plan, start)
            if to_meet_due_dates and start is not None:
                values["meet_due_dates"] = True
            self._change(tr("Change the working time"), plan.settings.with_values(**values))

    def edit_start_time(self) -> None:
        window, formats = self._workspace.window, self._workspace.formats
        default = self._settings.state.time or next_working_time(self._settings.calendar)
        label = tr("When does the plan start?")
        if start := ask_moment(window, formats, tr("Start time"), label, default):
            name = tr("Change the start time")
            self._workspace.edit_plan(name, lambda plan: edits.start_at(plan, start))

    def add_breakdown(self) -> None:
        if not self._settings.has_clock:
            self._workspace.notices.post(
                "edit",
                tr("Downtime counts only with a start time."),
                choices={tr("Set start time…"): self._if_editable(self.edit_start_time)},
            )
            return
        window, formats, now = self._workspace.window, self._workspace.formats, current_minute()
        names = [line.name for line in self._settings.lines]
        line = self._editor.plan.lines[0].name if len(names) > 1 else ""
        default = Period(now, now + _USUAL_BREAKDOWN, tr("Breakdown"), line)
        if period := ask_period(window, formats, tr("Line is down"), default, names):
            downtime = (*self._settings.calendar.downtime, period)
            self._change(tr("Add downtime"), self._settings.with_values(downtime=downtime))

    def edit_lines(self) -> None:
        workspace, plan = self._workspace, self._editor.plan
        chosen = LinesDialog(workspace.window, plan, workspace.formats, self._read_lines).ask()
        if chosen is not None:
            workspace.edit_plan(tr("Change the lines"), lambda plan: change_lines(plan, *chosen))

    def edit_time_limit(self) -> None:
        workspace = self._workspace
        if values := TimeLimitDialog(workspace.window, self._settings, workspace.formats).ask():
            self._change(tr("Change the time limit"), self._settings.with_values(**values))

    def switch_setup(self) -> None:
        workspace, history = self._workspace, self.memory.history
        has_setup = self._settings.setup != Settings()
        current = KeptSetup.of(self._settings, workspace.file_name) if has_setup else None
        choice = SetupDialog(workspace.window, history.setups, current, workspace.formats).ask()
        if choice is not None:
            # The plan's own set-up is on offer too, but only a name makes it stay.
            history.setups = [each for each in choice.setups if each is not current]
            self._use(choice.chosen)

    def take_setup_from_file(self) -> None:
        workspace = self._workspace
        if path := self._choose_file(workspace.window, tr("Take set-up from a saved plan")):
            workspace.activity.run(
                tr("Opening “{name}”…").format(name=path.name),
                partial(read_setup, path),
                partial(self._take, path.name),
                partial(workspace.notices.post_error, _TOPIC),
            )

    @property
    def _settings(self) -> Settings:
        return self._editor.plan.settings

    def _change(self, name: str, settings: Settings) -> None:
        before = self._settings.values()
        if changed := {n: value for n, value in settings.values().items() if value != before[n]}:
            self._workspace.change_settings(name, **changed)

    def _use(self, setup: Settings) -> None:
        self._workspace.notices.clear(_TOPIC)
        self._change(tr("Change the set-up"), self._settings.with_setup_of(setup))

    def _take(self, name: str, setup: Settings) -> None:
        if setup == Settings():
            text = tr("“{file}” has no rates, cleaning times, working hours or lines.")
            self._workspace.notices.post(_TOPIC, text.format(file=name))
        else:
            self._use(setup)
            self._announce(KeptSetup.of(setup, name))

    def _announce(self, kept: KeptSetup) -> None:
        setup, choices = kept.settings, dict[str, Callable[[], None]]()
        text = tr("This list uses the plant set-up from “{name}”.").format(name=kept.name)
        if setup.lines:
            names = ", ".join(line.name for line in setup.lines if line.is_planned)
            text += " " + tr("It is planned on {lines}.").format(lines=names)
        if not self._settings.has_clock:
            choices[tr("Set start time…")] = self.edit_start_time
        choices[tr("Switch…")] = self.switch_setup
        choices[tr("Drop set-up")] = partial(self._use, Settings())
        guarded = {label: self._if_editable(action) for label, action in choices.items()}
        self._workspace.notices.post(_TOPIC, text, choices=guarded)

    def _if_editable(self, action: Callable[[], None]) -> Callable[[], None]:
        """Unlike a menu entry, a notice's button stays enabled while the plan is locked."""
        return lambda: action() if self._workspace.can_edit() else None

    def _choose_file(self, parent: QWidget, title: str) -> Path | None:
        return choose_file_to_read(parent, title, reachable_suggestion(self._workspace).parent)

    def _read_lines(self, dialog: LinesDialog) -> None:
        def fail(error: Exception) -> None:
            if not isinstance(error, CalSchedError):
                report(error)
            dialog.show_error(error)

        if path := self._choose_file(dialog, tr("Read a table of lines")):
            task = self._workspace.tasks.start(
                lambda _progress: read_lines_file(path), dialog.take_table, fail, uses_files=True
            )
            dialog.finished.connect(lambda: task.abandon())
