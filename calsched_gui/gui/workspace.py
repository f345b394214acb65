"""The parts that all of a window's features work with."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtCore import QLocale, QObject, QStandardPaths, QTimer, Signal
from PySide6.QtWidgets import QWidget

from calsched_gui.gui import failures
from calsched_gui.gui.activity import Activity
from calsched_gui.gui.editor import Editor
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.notices import Notices
from calsched_gui.gui.offering import Offering
from calsched_gui.gui.preferences import Preferences
from calsched_gui.gui.solving import Solving, work_out_figures
from calsched_gui.gui.tasks import Latest, Tasks
from calsched_gui.model.column import TemperatureUnit
from calsched_gui.model.effect import Effect, effect_of
from calsched_gui.model.errors import CalSchedError
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS, Progress
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule
from calsched_gui.storage import Document

Outcome = TypeVar("Outcome")

_MOST_CELLS_AT_ONCE = 500
_MOST_JOBS_AT_ONCE = 1500
_WAIT_FOR_SEQUENCE_MILLISECONDS = 250
_WAIT_FOR_PROOF_MILLISECONDS = 100
_LOCKED = "locked"


class Workspace(QObject):
    formats_changed = Signal()
    view_outdated = Signal()
    """The figures need refreshing. Several changes in a row give one signal."""
    plots_outdated = Signal()
    """Follows in a turn of its own, so that the window can answer in between."""
    said = Signal(str)
    """A passing remark for the status bar."""
    list_read = Signal(object)
    """With the notes on what reading it skipped, included or merged."""

    def __init__(self, window: QWidget, preferences: Preferences) -> None:
        super().__init__(window)
        self.window = window
        self.preferences = preferences
        self.formats = Formats(QLocale(), preferences.unit)
        self.tasks = Tasks(self)
        self.activity = Activity(self.tasks)
        self.editor = Editor(self)
        self.solving = Solving(self.editor, self.tasks)
        self.offering = Offering(self.editor, self.solving, self.tasks)
        self.notices = Notices()
        self.unsaved_name = ""
        """What to call a plan that has no file yet."""
        self.baseline: Schedule | None = None
        self.with_last_setup: Callable[[Document], Document] = lambda document: document
        self._outdating = QTimer(self, singleShot=True)
        self._outdating.timeout.connect(self._prepare_view)
        self._preparing = Latest(self.tasks)
        self._outdating_plots = QTimer(self, singleShot=True, interval=0)
        self._outdating_plots.timeout.connect(self.plots_outdated)
        self.view_outdated.connect(self._outdating_plots.start)
        for signal in (self.editor.changed, self.solving.changed, self.formats_changed):
            signal.connect(self._outdate_view)
        self.activity.changed.connect(self._hold_order_if_locked)
        self.activity.ended.connect(lambda: self.editor.hold_order(not self.is_free(), _LOCKED))

    @property
    def is_at_rest(self) -> bool:
        """Nothing is being opened, saved or solved, and the views show that."""
        busy = self.activity.is_running or self.tasks.is_computing
        return not (busy or self._outdating.isActive() or self._outdating_plots.isActive())

    def is_open(self) -> bool:
        return self.editor.is_open

    def is_free(self) -> bool:
        """No background work has the plan locked."""
        return not self.activity.locks_plan

    def can_edit(self) -> bool:
        return self.is_open() and self.is_free()

    @property
    def file_name(self) -> str:
        source = self.editor.source
        return source.path.name if source else self.unsaved_name or tr("New list")

    def suggest_path(self, suffix: str = "") -> Path:
        """Where a file dialog starts: at the open file, or else in the folder used last."""
        if self.editor.source is not None:
            return self.editor.source.path.with_suffix(suffix)
        documents = QStandardPaths.writableLocation(
            QStandardPaths.StandardLocation.DocumentsLocation
        )
        folders = [path.parent for path in self.preferences.recent_files[:1]] + [Path(documents)]
        return (folders[0] / self.file_name).with_suffix(suffix)

    def keep_baseline(self, baseline: Schedule | None) -> None:
        """The baseline stays when another file is opened, so that two files can be compared."""
        self.baseline = baseline
        self._outdate_view()

    def load(
        self, document: Document, name: str = "", *, keep_order: bool = False, unsaved: bool = False
    ) -> None:
        """Shows another document; `name` is what to call it while it has no file."""
        self.unsaved_name = name
        self.notices.clear("file", "notes", "merge", "changed", "edit")
        self.editor.load(document, keep_order=keep_order, unsaved=unsaved)
        self.tell_notes(())

    def load_list(self, document: Document) -> None:
        """For a list without settings of its own, which gets the plant's last set-up."""
        self.load(self.with_last_setup(document))

    def tell_notes(self, notes: Sequence[str]) -> None:
        self.list_read.emit(notes)

    def work(
        self,
        name: str,
        work: Callable[[Progress], Outcome],
        finish: Callable[[Outcome], None],
        size: int,
    ) -> None:
        """Does `work` at once, or in the background if it is about many cells (`size`)."""
        self.notices.clear("edit")
        fail = partial(self.notices.post_error, "edit")
        if size > _MOST_CELLS_AT_ONCE:
            self.activity.run(f"{name}…", work, finish, fail)
            return
        try:
            finish(work(NO_PROGRESS))
        except CalSchedError as error:
            fail(error)

    def edit(
        self,
        name: str,
        make: Callable[[Plan, Progress], Plan],
        size: int,
        then: Callable[[], None] = lambda: None,
    ) -> None:
        """One undo step, worked out as by `work`."""

        def made(plan: Plan, progress: Progress) -> tuple[Plan, Effect]:
            edited = make(plan, progress)
            if size > _MOST_CELLS_AT_ONCE:
                work_out_figures(progress, edited.schedule)
            return edited, effect_of(plan, edited)

        def finish(outcome: tuple[Plan, Effect]) -> None:
            self.editor.change(name, *outcome)
            then()

        if self.is_free():
            self.work(name, partial(made, self.editor.plan), finish, size)

    def edit_plan(
        self, name: str, make: Callable[[Plan], Plan], then: Callable[[], None] = lambda: None
    ) -> None:
        """An edit that touches every job lightly: ten jobs take about as long as parsing a cell."""
        self.edit(name, lambda plan, _progress: make(plan), len(self.editor.plan.jobs) // 10, then)

    def change_settings(self, name: str, **values: Any) -> None:
        """A new limit and meeting due dates are requests. Nothing else reorders a plan in force."""
        plan = self.editor.plan
        is_new_limit = values.keys() == {"max_changes"} and (
            values["max_changes"] != plan.settings.max_changes
        )
        if is_new_limit or (values.get("meet_due_dates") and not plan.settings.meet_due_dates):
            self.request(name, plan.with_settings(**values))
        else:
            self.edit_plan(name, lambda plan: plan.with_settings(**values))

    def request(self, name: str, plan: Plan) -> None:
        """One undo step that ends in the best sequence for `plan`, even if it is in force."""
        if self.is_free():
            self.editor.request(name, plan)

    def show_unit(self, unit: TemperatureUnit) -> None:
        self.preferences.unit = unit
        self.formats = Formats(self.formats.locale, unit)
        self.formats_changed.emit()

    def _hold_order_if_locked(self) -> None:
        # The activity works on the sequence as it is now, and would bring it back.
        if not self.is_free():
            self.editor.hold_order(True, _LOCKED)

    def _outdate_view(self) -> None:
        # Most solves are over in a blink. Drawing the states in between would flicker, and take
        # longer than the solve.
        wait = _WAIT_FOR_PROOF_MILLISECONDS if self.solving.is_running else 0
        if self.solving.owes_order:
            wait = _WAIT_FOR_SEQUENCE_MILLISECONDS
        if not self._outdating.isActive() or self._outdating.remainingTime() > wait:
            self._outdating.start(wait)

    def _prepare_view(self) -> None:
        plan = self.editor.plan
        if len(plan.jobs) <= _MOST_JOBS_AT_ONCE:
            self.view_outdated.emit()
        elif self._preparing.is_running:
            self._outdating.start(_WAIT_FOR_PROOF_MILLISECONDS)
        else:
            work = partial(_work_out_view, plan, self.solving.result)
            self._preparing.start(work, self._show_prepared, failures.report)

    def _show_prepared(self, plan: Plan) -> None:
        if plan is self.editor.plan:  # If not, another refresh is on its way.
            self.view_outdated.emit()


def _work_out_view(plan: Plan, result: Result | None, progress: Progress) -> Plan:
    # One by one, so that the window gets a turn before each is built.
    for name in ("schedule", "listed_schedule", "sorted_schedule"):
        work_out_figures(progress, getattr(plan, name))
    if result is not None:
        work_out_figures(progress, result.schedule, *result.late_front)
    return plan
