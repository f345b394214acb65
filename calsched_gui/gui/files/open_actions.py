"""Starts work on a list: a file, an example, or a new one."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from calsched_gui.gui.dialogs.file_choice import choose_file_to_read
from calsched_gui.gui.files.asking import read_asking
from calsched_gui.gui.files.merge_actions import Merging
from calsched_gui.gui.files.save_actions import Saving
from calsched_gui.gui.files.start_folder import reachable_suggestion
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.workspace import Workspace
from calsched_gui.importing import UnclearError, new_column
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.role import AUTOMATIC_ROLES
from calsched_gui.resource_files import resource
from calsched_gui.storage import Document, Opened, open_document


class Opening:
    def __init__(self, workspace: Workspace, saving: Saving, merging: Merging) -> None:
        self._workspace, self._saving, self._merging = workspace, saving, merging

    def new(self) -> None:
        columns = tuple(new_column(role, self._workspace.formats.unit) for role in AUTOMATIC_ROLES)
        document = Document(Plan((), columns))
        self._saving.when_safe(lambda: self._workspace.load_list(document))

    def choose_and_open(self) -> None:
        workspace = self._workspace
        folder = reachable_suggestion(workspace).parent
        if path := choose_file_to_read(workspace.window, tr("Open a job list"), folder):
            self.open(path)

    def open(self, path: Path) -> None:
        self._read(path, self._show_file)

    def open_example(self, name: str) -> None:
        """As a copy with no file, so that Save never writes into the program's folder."""

        def show(opened: Opened) -> None:
            document = replace(opened.document, source=None, in_force=False)
            self._workspace.load(document, f"{name}.xlsx")
            text = tr("This example is invented. Change what you like; Save asks for a new file.")
            self._workspace.said.emit(text)

        self._read(resource("examples", f"{name}.xlsx"), show)

    def forget_answers(self) -> None:
        self._workspace.preferences.answers = {}
        self._workspace.said.emit(tr("CalSched will ask for import options again."))

    def _read(self, path: Path, show: Callable[[Opened], None]) -> None:
        label = tr("Opening “{name}”…").format(name=path.name)
        self._saving.when_safe(
            lambda: read_asking(self._workspace, label, partial(open_document, path), show)
        )

    def _show_file(self, opened: Opened) -> None:
        workspace, document = self._workspace, opened.document
        if opened.has_settings or opened.was_saved:
            workspace.load(document, keep_order=opened.was_saved)
        else:
            workspace.load_list(document)
        workspace.tell_notes(opened.notes)
        # Errors in job cells show in the table. The remaining ones are in the settings.
        in_table = set(opened.cell_errors.values())
        if problems := [text for text in opened.problems if text not in in_table]:
            workspace.notices.post("file", "\n".join(problems), Tone.BAD)
        if document.source is not None:
            workspace.preferences.add_recent_file(document.source.path)
        if opened.incoming is not None:
            self._merging.merge_list(opened.incoming)
        elif isinstance(opened.incoming_error, UnclearError):
            self._merging.merge_own_file()
