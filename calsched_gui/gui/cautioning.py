"""The notices about the plan as it stands: solver errors, missed pins and doubtful settings."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject

from calsched_gui.gui import failures
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.notices import Choices
from calsched_gui.gui.tasks import Latest
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.calendar import Calendar
from calsched_gui.model.errors import LimitTooLowError
from calsched_gui.model.job import Job
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.settings import Method
from calsched_gui.report.advice import cautions
from calsched_gui.report.causes import hopeless_notes, missed_pin_notes

Sentences = dict[str, list[str]]
"""By the topic of their notice."""

_TONES = {"pins": Tone.BAD, "cautions": Tone.CAUTION}


class Cautioning(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, self._editor = workspace, workspace.editor
        self._checking = Latest(workspace.tasks)
        self._checked: Plan | None = None
        self._hopeless: Sequence[Job] = ()
        self._told_error: Exception | None = None
        self._told: Sentences = {}
        workspace.editor.loaded.connect(self._forget)
        workspace.view_outdated.connect(self._explain_error)
        workspace.view_outdated.connect(self._check)

    def _forget(self) -> None:
        self._checking.abandon()
        self._hopeless, self._told = (), {}
        self._workspace.notices.clear(*_TONES)

    def _explain_error(self) -> None:
        error = self._workspace.solving.error
        if error is None:
            self._workspace.notices.clear("solver")
        elif error is not self._told_error:
            self._workspace.notices.post_error("solver", error, self._remedies(error))
        self._told_error = error

    def _remedies(self, error: Exception) -> Choices:
        change = self._workspace.change_settings
        if isinstance(error, LimitTooLowError):
            least = error.least_changes
            allow = partial(change, tr("Set the limit of color changes"), max_changes=least)
            return {tr("Allow {count}").format(count=least): allow}
        if self._editor.plan.settings.method is not Method.AUTO:
            use = partial(change, tr("Choose the method"), method=Method.AUTO)
            return {tr("Use the automatic method"): use}
        return {}

    def _check(self) -> None:
        """In the background, since finding a cause takes a calendar for each job."""
        plan, solving = self._editor.plan, self._workspace.solving
        # Until the next result, the last one's jobs stand in, so that the notice does not flicker.
        hopeless = solving.result.hopeless_jobs if solving.result else self._hopeless
        is_known = plan is self._checked and hopeless == self._hopeless
        if not (is_known or solving.owes_order):
            self._checked, self._hopeless = plan, hopeless
            if self._workspace.notices.text("setup") and not plan.settings.has_clock:
                # That notice already asks for the start time which the working hours need.
                plan = replace(plan, settings=replace(plan.settings, calendar=Calendar()))
            work = partial(_sentences, plan, hopeless, self._workspace.formats)
            self._checking.start(work, self._tell, failures.report)

    def _tell(self, found: Sentences) -> None:
        """A notice that the planner has dismissed returns only with something new to say."""
        notices = self._workspace.notices
        for topic, sentences in found.items():
            text, is_news = " ".join(sentences), set(sentences) - set(self._told.get(topic, ()))
            if not sentences:
                notices.clear(topic)
            elif is_news or notices.text(topic) not in ("", text):
                notices.post(topic, text, _TONES[topic])
        self._told = found


def _sentences(
    plan: Plan, hopeless: Sequence[Job], formats: Formats, progress: Progress
) -> Sentences:
    pins = missed_pin_notes(plan.schedule, formats)
    progress.check()
    found = cautions(plan)
    progress.check()
    if hopeless and plan.settings.meet_due_dates:
        found += hopeless_notes(plan, hopeless)
    return {"pins": pins, "cautions": found}
