"""Merges the changed file, or another list, into the open plan."""

from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject

from calsched_gui.gui.dialogs.file_choice import choose_file_to_read
from calsched_gui.gui.dialogs.merge_report import MergeReport
from calsched_gui.gui.files.asking import read_asking
from calsched_gui.gui.files.start_folder import reachable_suggestion
from calsched_gui.gui.files.watcher import Watcher
from calsched_gui.gui.solving import work_out_figures
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.workspace import Workspace
from calsched_gui.importing import JobList, ReadOptions
from calsched_gui.importing.questions import Remembered
from calsched_gui.model.effect import Effect, effect_of
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress
from calsched_gui.storage import Document, Merge, merge, read_incoming


class _Outcome(NamedTuple):
    merged: Merge
    effect: Effect
    notes: tuple[str, ...]


class Merging(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, self._editor = workspace, workspace.editor
        self._merge_step = 0
        self._watcher = Watcher(workspace, self.merge_own_file)
        self._editor.history.indexChanged.connect(self._drop_undone_report)

    def stop_watching(self) -> None:
        self._watcher.stop()

    def choose_and_merge(self) -> None:
        workspace = self._workspace
        folder = reachable_suggestion(workspace).parent
        if path := choose_file_to_read(workspace.window, tr("Merge a job list"), folder):
            self.merge_file(path)

    def merge_own_file(self) -> None:
        if self._editor.source is not None:
            self.merge_file(self._editor.source.path)

    def merge_file(self, path: Path) -> None:
        document = self._editor.document

        def read(options: ReadOptions, progress: Progress, remembered: Remembered) -> _Outcome:
            incoming = read_incoming(path, document, options, progress, remembered=remembered)
            return _merged(document, incoming, progress)

        read_asking(self._workspace, tr("Merging…"), read, self._apply)

    def merge_list(self, incoming: JobList) -> None:
        fail = partial(self._workspace.notices.post_error, "file")
        work = partial(_merged, self._editor.document, incoming)
        self._workspace.activity.run(tr("Merging…"), work, self._apply, fail)

    def _apply(self, outcome: _Outcome) -> None:
        merged, effect, notes = outcome
        notices = self._workspace.notices
        notices.clear("changed", "file")
        self._editor.follow(merged.document.source)
        if merged.is_empty:
            # Striking a row through changes no value, but may cancel a job.
            self._workspace.tell_notes(notes)
            self._workspace.said.emit(tr("The list has not changed, so there is nothing to merge."))
            return
        self._editor.change(tr("Merge"), merged.document, effect)
        self._workspace.tell_notes(notes)
        self._merge_step = self._editor.history.index()
        notices.post(
            "merge",
            tr("Merged: {summary}.").format(summary=merged.summary()),
            Tone.CAUTION if merged.conflicts else Tone.INFO,
            {tr("Show changes"): lambda: MergeReport(self._workspace.window, merged).open()},
        )

    def _drop_undone_report(self, step: int) -> None:
        if step < self._merge_step:
            self._workspace.notices.clear("merge")


def _merged(document: Document, incoming: JobList, progress: Progress) -> _Outcome:
    merged = merge(document, incoming, progress)
    plan = merged.document.plan
    work_out_figures(progress, plan.schedule)
    return _Outcome(merged, effect_of(document.plan, plan, merged.new_keys), incoming.notes)
