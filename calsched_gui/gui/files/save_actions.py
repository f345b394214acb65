"""Save and Save as, the options when they fail, and the question about unsaved changes."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox

from calsched_gui.gui.dialogs.file_choice import choose_file_to_write
from calsched_gui.gui.files.merge_actions import Merging
from calsched_gui.gui.files.start_folder import reachable_suggestion
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import tr
from calsched_gui.storage import FileChangedError, Saved, save_document

Then = Callable[[], None] | None
_Button = QMessageBox.StandardButton


class Saving:
    def __init__(self, workspace: Workspace, merging: Merging) -> None:
        self._workspace, self._editor, self._merging = workspace, workspace.editor, merging
        self.is_saving = False

    def save(self, then: Then = None) -> None:
        if self._editor.source is None:
            self.save_as(then)
        else:
            self._write(None, then)

    def save_as(self, then: Then = None) -> None:
        workspace, source = self._workspace, self._editor.source
        has_macros = source is not None and source.path.suffix.lower() == ".xlsm"
        suffix = ".xlsm" if has_macros else ".xlsx"
        kinds, suggestion = {suffix: tr("Excel workbook")}, reachable_suggestion(workspace, suffix)
        if path := choose_file_to_write(workspace.window, tr("Save as"), suggestion, kinds):
            self._write(path, then)

    def when_safe(self, then: Callable[[], None]) -> None:
        """Calls `then` once no change can be lost by it: at once, after saving, or never."""
        if self._may_replace_plan(then):
            then()

    def may_discard(self, then: Callable[[], None]) -> bool:
        """Whether the window may close now. If it has to save first, `then` closes it later."""
        if self.is_saving:
            # The save may hang on a network drive for minutes.
            text = tr(
                "“{name}” is still being saved. If you close now, "
                "CalSched offers to restore your changes the next time it starts."
            ).format(name=self._workspace.file_name)
            self._workspace.notices.post("closing", text, Tone.CAUTION, {tr("Close now"): then})
        return self._may_replace_plan(then)

    def _may_replace_plan(self, then: Callable[[], None]) -> bool:
        if self.is_saving:
            self._workspace.activity.afterwards(lambda: self.when_safe(then))
            return False
        answer = self._ask() if self._editor.is_modified else _Button.Discard
        if answer == _Button.Save:
            self.save(then=lambda: self.when_safe(then))
        return answer == _Button.Discard

    def _ask(self) -> int:
        box = QMessageBox(self._workspace.window)
        box.setIcon(QMessageBox.Icon.Question)
        box.setWindowTitle("CalSched")
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText(tr("Save the changes to “{name}”?").format(name=self._workspace.file_name))
        box.setStandardButtons(_Button.Save | _Button.Discard | _Button.Cancel)
        box.button(_Button.Discard).setText(tr("Do&n't save"))
        box.setDefaultButton(_Button.Save)
        answer = box.exec()
        box.deleteLater()
        return answer

    def _write(self, path: Path | None, then: Then, overwrite_changes: bool = False) -> None:
        workspace = self._workspace
        again = partial(self._write, path, then, overwrite_changes)
        self.is_saving = True
        if workspace.activity.is_running:
            workspace.activity.afterwards(again)
            return
        if workspace.solving.owes_order:
            workspace.solving.when_ordered(again)
            return
        self._editor.put_in_force()
        document, result = self._editor.document, workspace.solving.result

        def saved(outcome: Saved) -> None:
            self.is_saving = False
            self._editor.mark_saved(document, outcome.document)
            workspace.preferences.add_recent_file(outcome.path)
            workspace.said.emit(tr("Saved “{name}”.").format(name=outcome.path.name))
            notes = list(outcome.notes)
            original = document.source
            if workspace.notices.text("changed") and original and original.path != outcome.path:
                text = tr("This copy does not include the latest changes to “{name}”.")
                notes.append(text.format(name=original.path.name))
            workspace.notices.clear("changed", "closing", "setup")
            if notes:
                workspace.notices.post("file", " ".join(notes))
            if then is not None:
                then()

        def failed(error: Exception) -> None:
            self.is_saving = False
            workspace.notices.clear("closing")
            self._offer_options(error, path)

        workspace.notices.clear("file")
        workspace.activity.run(
            tr("Saving…"),
            partial(save_document, document, path, result, overwrite_changes=overwrite_changes),
            saved,
            failed,
            locks_plan=False,
        )

    def _offer_options(self, error: Exception, path: Path | None) -> None:
        options: dict[str, Callable[[], None]] = {tr("Save as…"): self.save_as}
        if isinstance(error, FileChangedError):
            self._workspace.notices.clear("changed")
            options = {tr("Merge"): self._merging.merge_own_file, **options}
            options[tr("Save without merging")] = partial(self._write, path, None, True)
        else:
            options = {tr("Try again"): partial(self._write, path, None), **options}
        self._workspace.notices.post_error("file", error, options)
