"""Notices when another program changes the open file."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer

from calsched_gui.gui.tasks import Task
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress
from calsched_gui.storage import Source
from calsched_gui.storage.disk.access import Status, status_of

# Polled, because Excel replaces a file on saving and network drives send no notifications.
_POLL_MILLISECONDS = 1500
# A file is briefly unreadable during every save, which is not worth a notice.
_FAILED_READS_BEFORE_NOTICE = 3


class _Finding(NamedTuple):
    status: Status
    has_changed: bool | None
    """None if the file could not be read."""


class Watcher(QObject):
    """Reads and announces each version of the file once, so a dismissed notice stays away."""

    def __init__(self, workspace: Workspace, merge: Callable[[], None]) -> None:
        super().__init__(workspace)
        self._workspace, self._merge = workspace, merge
        self._task: Task[_Finding | None] | None = None
        self._checked: Status = ()
        self._failed_reads = 0
        self._timer = QTimer(self, interval=_POLL_MILLISECONDS)
        self._timer.timeout.connect(self._poll)
        workspace.editor.loaded.connect(self._start)

    def stop(self) -> None:
        self._timer.stop()

    def _start(self) -> None:
        if self._task is not None:
            self._task.abandon()  # It may hang on the previous file's drive.
        self._task, self._checked, self._failed_reads = None, (), 0
        self._timer.start()

    def _poll(self) -> None:
        workspace, source = self._workspace, self._workspace.editor.source
        if source is None or self._task is not None or workspace.activity.is_running:
            return
        done = partial(self._report, source)
        work = partial(_inspect, source, self._checked)
        self._task = workspace.tasks.start(work, done, done, uses_files=True)

    def _report(self, source: Source, finding: _Finding | Exception | None) -> None:
        self._task, workspace = None, self._workspace
        is_current = source is workspace.editor.source and not workspace.activity.is_running
        if not (is_current and isinstance(finding, _Finding)):
            return
        if finding.has_changed is None:
            self._failed_reads += 1
            if self._failed_reads == _FAILED_READS_BEFORE_NOTICE:
                text = tr("“{name}” may have changed on disk, but it cannot be read right now.")
                workspace.notices.post("changed", text.format(name=source.path.name), Tone.CAUTION)
            return
        self._checked, self._failed_reads = finding.status, 0
        if finding.has_changed:
            text = tr("“{name}” has changed on disk.").format(name=source.path.name)
            offer = {tr("Merge the changes"): self._merge}
            workspace.notices.post("changed", text, Tone.CAUTION, offer)
        else:
            workspace.notices.clear("changed")


def _inspect(source: Source, checked: Status, _progress: Progress) -> _Finding | None:
    status = status_of(source.path)
    if status == checked:
        return None
    try:
        return _Finding(status, source.changed_on_disk())
    except OSError:
        return _Finding(status, None)
