"""The Plan menu's settings, and the notices that explain them."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject

from calsched_gui.gui.notices import Choices
from calsched_gui.gui.plant_setup import PlantSetup
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.errors import LimitTooLowError
from calsched_gui.model.language import tr
from calsched_gui.model.settings import Method
from calsched_gui.report.advice import cautions
from calsched_gui.report.causes import hopeless_notes


class Planning(QObject):
    def __init__(self, workspace: Workspace, setup: PlantSetup) -> None:
        super().__init__(workspace)
        self._setup = setup
        self._workspace, self._editor = workspace, workspace.editor
        self._told_error: Exception | None = None
        self._told_cautions = ""
        workspace.view_outdated.connect(self._explain_error)
        workspace.view_outdated.connect(self._explain_cautions)

    def optimize(self) -> None:
        before = self._editor.plan
        self._workspace.solving.optimize()
        unchanged = self._editor.plan is before and before.schedule.jobs
        if unchanged and not self._workspace.solving.is_running:
            self._workspace.said.emit(tr("This order is already proven best."))

    def take_limit(self, limit: int) -> None:
        """A click on the trade-off curve asks for that plan, also in place of a hand-made one."""
        self._ask_for(tr("Take a plan from the trade-off"), max_changes=limit)
        if self._editor.plan.settings.meet_due_dates:
            self._workspace.said.emit(
                tr("The curve leaves due dates out. Meeting them within this limit can cost more.")
            )

    def meet_due_dates(self, wanted: bool = True) -> None:
        if wanted and not self._editor.plan.settings.has_clock:
            self._setup.edit_working_time(to_meet_due_dates=True)
        elif wanted:
            self._ask_for(tr("Meet due dates"), meet_due_dates=True)
        else:
            self._workspace.change_settings(tr("Stop meeting due dates"), meet_due_dates=False)

    def use_method(self, method: Method) -> None:
        self._workspace.change_settings(tr("Choose the method"), method=method)

    def _ask_for(self, name: str, **settings: Any) -> None:
        plan = self._editor.plan
        if not self._workspace.activity.locks_plan:
            plan = replace(plan, hand_made=False) if plan.hand_made else plan
            self._editor.change(name, plan.with_settings(**settings))

    def _explain_error(self) -> None:
        error = self._workspace.solving.error
        if error is None:
            self._workspace.notices.clear("solver")
        elif error is not self._told_error:
            self._workspace.notices.post_error("solver", error, self._ways_on(error))
        self._told_error = error

    def _ways_on(self, error: Exception) -> Choices:
        if isinstance(error, LimitTooLowError):
            least = error.least_changes
            name = tr("Set the limit of color changes")
            return {
                tr("Allow {count}").format(count=least): lambda: self._workspace.change_settings(
                    name, max_changes=least
                )
            }
        if self._editor.plan.settings.method is not Method.AUTO:
            return {tr("Use the automatic method"): lambda: self.use_method(Method.AUTO)}
        return {}

    def _explain_cautions(self) -> None:
        """A caution that the planner has dismissed returns only when its text changes."""
        sentences, result = cautions(self._editor.plan), self._workspace.solving.result
        if result is None and self._workspace.solving.is_running:
            return
        if result is not None and result.hopeless_jobs:
            sentences += hopeless_notes(self._editor.plan, result.hopeless_jobs)
        text = " ".join(sentences)
        if not text:
            self._workspace.notices.clear("cautions")
        elif text != self._told_cautions:
            self._workspace.notices.post("cautions", text, Tone.CAUTION)
        self._told_cautions = text
