"""Planning again: merges a changed or another list, and notices when the open file changes."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer

from calsched_gui.gui.dialogs.file_choice import choose_file_to_read
from calsched_gui.gui.dialogs.merge_report import MergeReport
from calsched_gui.gui.files.asking import read_asking
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.workspace import Workspace
from calsched_gui.importing import JobList, ReadOptions
from calsched_gui.importing.questions import Remembered
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress
from calsched_gui.storage import Merge, merge, read_incoming
from calsched_gui.storage.disk.access import status_of

# Polled, because Excel replaces a file on saving and network drives send no notifications.
_LOOK_MILLISECONDS = 1500


class Merging(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, self._editor = workspace, workspace.editor
        self._is_looking = False
        self._merge_step = 0
        self._told_about: tuple[int, ...] = ()
        self._clock = QTimer(self, interval=_LOOK_MILLISECONDS)
        self._clock.timeout.connect(self._look_at_file)
        self._editor.loaded.connect(self._start_watching)
        self._editor.history.indexChanged.connect(self._drop_undone_report)

    def stop_watching(self) -> None:
        self._clock.stop()

    def choose_and_merge(self) -> None:
        workspace = self._workspace
        folder = workspace.suggest_path().parent
        if path := choose_file_to_read(workspace.window, tr("Merge a job list"), folder):
            self.merge_file(path)

    def merge_own_file(self) -> None:
        if self._editor.source is not None:
            self.merge_file(self._editor.source.path)

    def merge_file(self, path: Path) -> None:
        document = self._editor.document

        def read(options: ReadOptions, progress: Progress, remembered: Remembered) -> Merge:
            incoming = read_incoming(path, document, options, progress, remembered=remembered)
            return merge(document, incoming, progress)

        read_asking(self._workspace, tr("Merging…"), read, self._take)

    def merge_list(self, incoming: JobList) -> None:
        fail = partial(self._workspace.notices.post_error, "file")
        work = partial(merge, self._editor.document, incoming)
        self._workspace.activity.run(tr("Merging…"), work, self._take, fail)

    def _take(self, merged: Merge) -> None:
        notices = self._workspace.notices
        notices.clear("changed", "file")
        self._editor.follow(merged.document.source)
        if merged.is_empty:
            self._workspace.said.emit(tr("The list is as before; there was nothing to merge."))
            return
        self._editor.change(tr("Merge"), merged.document)
        self._merge_step = self._editor.history.index()
        notices.post(
            "merge",
            tr("Merged: {summary}.").format(summary=merged.summary()),
            Tone.CAUTION if merged.clashes else Tone.INFO,
            {tr("Show changes"): lambda: MergeReport(self._workspace.window, merged).open()},
        )

    def _start_watching(self) -> None:
        self._told_about = ()
        self._clock.start()

    def _drop_undone_report(self, step: int) -> None:
        if step < self._merge_step:
            self._workspace.notices.clear("merge")

    def _look_at_file(self) -> None:
        """Each change is announced once, so that a dismissed notice stays away until the next."""
        source, workspace, told = self._editor.source, self._workspace, self._told_about
        if source is None or self._is_looking or workspace.activity.is_running:
            return

        def new_status(_progress: Progress) -> tuple[int, ...] | None:
            status = status_of(source.path)
            return status if status != told and source.changed_on_disk() else None

        def looked(status: tuple[int, ...] | Exception | None) -> None:
            self._is_looking = False
            is_current = source is self._editor.source and not workspace.activity.is_running
            if isinstance(status, tuple) and is_current:
                self._told_about = status
                text = tr("“{name}” has changed on disk.").format(name=source.path.name)
                offer = {tr("Merge the changes"): self.merge_own_file}
                workspace.notices.post("changed", text, Tone.CAUTION, offer)

        self._is_looking = True
        workspace.tasks.start(new_status, looked, looked)
