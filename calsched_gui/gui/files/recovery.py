"""Backs up unsaved changes as they happen, and offers to restore them after a crash."""

import json
import uuid
from contextlib import suppress
from datetime import datetime
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer
from PySide6.QtWidgets import QMessageBox

from calsched_gui.gui.files.save_actions import Saving
from calsched_gui.gui.platform import home_folder
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.errors import CalSchedError
from calsched_gui.model.language import tr
from calsched_gui.model.progress import NO_PROGRESS, Progress
from calsched_gui.storage import Document, from_json, to_json
from calsched_gui.storage.safe_write import replacing

_PAUSE_MILLISECONDS = 250


class Recovery(QObject):
    """Each window has one file, locked while it is open. An unlocked file is left from a crash."""

    def __init__(self, workspace: Workspace, saving: Saving) -> None:
        super().__init__(workspace)
        self._workspace, self._editor, self._saving = workspace, workspace.editor, saving
        self._folder = home_folder() / "unsaved"
        with suppress(OSError):
            self._folder.mkdir(parents=True, exist_ok=True)
        self.file = self._folder / f"{uuid.uuid4().hex}.json"
        self._lock = _lock_of(self.file)
        self._lock.tryLock(0)
        self._is_writing = self._is_outdated = self._has_warned = False
        self._restored: Path | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self._back_up)
        self._editor.changed.connect(self._note_change)
        self._editor.file_state_changed.connect(self._note_change)

    def close(self) -> None:
        self._pause.stop()
        if self._saving.is_saving and self._editor.is_modified:
            # The planner did not wait for the save, so this may be the only copy of the changes.
            with suppress(CalSchedError):
                _write(self._editor.document, self.file, NO_PROGRESS)
                self._forget()
        else:
            self._forget(self.file)
        self._lock.unlock()

    def offer_lost_work(self) -> None:
        """Offers the newest; the next follows once the planner has decided on it."""
        lost = []
        for file in self._folder.glob("*.json"):
            with suppress(OSError):
                if file not in (self.file, self._restored) and _lock_of(file).tryLock(0):
                    lost.append((datetime.fromtimestamp(file.stat().st_mtime), file))
        if not lost:
            return
        moment, file = max(lost)
        if name := _name_of_plan_in(file):
            text = tr(
                "CalSched closed before your changes to “{name}” were saved. "
                "They were last backed up on {time}."
            )
        else:
            text = tr(
                "CalSched closed before a new list was saved. It was last backed up on {time}."
            )
        self._workspace.notices.post(
            "recovery",
            text.format(name=name, time=self._workspace.formats.moment(moment)),
            Tone.CAUTION,
            {
                tr("Restore it"): lambda: self._saving.when_safe(partial(self._restore, file)),
                tr("Delete it"): partial(self._discard, file),
            },
        )

    def _discard(self, file: Path) -> None:
        question = tr("Permanently delete the unsaved plan?")
        answer = QMessageBox.question(self._workspace.window, "CalSched", question)
        if answer == QMessageBox.StandardButton.Yes:
            _remove(file)
        self.offer_lost_work()

    def _restore(self, file: Path) -> None:
        def show(document: Document) -> None:
            # The old file is removed only once this window has written its own.
            self._restored = file
            self._workspace.load(document, keep_order=True, unsaved=True)
            self.offer_lost_work()

        self._workspace.activity.run(
            tr("Restoring…"),
            lambda progress: from_json(file.read_text("utf-8"), progress),
            show,
            partial(
                self._workspace.notices.post_error,
                "recovery",
                choices={tr("Delete it"): partial(self._discard, file)},
            ),
        )

    def _note_change(self) -> None:
        self._is_outdated = True
        if not self._pause.isActive():
            self._pause.start()

    def _back_up(self) -> None:
        if self._is_writing:
            return
        self._is_outdated = False
        if not self._editor.is_modified:
            self._forget(self.file)
            return
        write = partial(_write, self._editor.document, self.file)
        self._is_writing = True
        self._workspace.tasks.start(write, self._written, self._written, uses_files=True)

    def _written(self, error: Exception | None) -> None:
        self._is_writing = False
        if error is None:
            self._forget()
        elif not self._has_warned:
            self._has_warned = True
            text = tr("Unsaved changes cannot be backed up, so save often. {error}")
            self._workspace.notices.post("recovery", text.format(error=error), Tone.CAUTION)
        if self._is_outdated:
            self._note_change()

    def _forget(self, *files: Path) -> None:
        _remove(*files, self._restored)
        self._restored = None


def _write(document: Document, file: Path, progress: Progress) -> None:
    content = to_json(document, progress).encode()
    with replacing(file, progress) as draft:
        draft.write(content)


def _name_of_plan_in(file: Path) -> str:
    """Not through `from_json`, which also reads the workbook, perhaps from a stalled drive."""
    with suppress(OSError, ValueError, LookupError, TypeError):
        return Path(json.loads(file.read_bytes())["source"]["path"]).name
    return ""


def _lock_of(file: Path) -> QLockFile:
    lock = QLockFile(str(file.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # Stale only when its process is gone, however old it is.
    return lock


def _remove(*files: Path | None) -> None:
    for file in filter(None, files):
        with suppress(OSError):
            file.unlink()
