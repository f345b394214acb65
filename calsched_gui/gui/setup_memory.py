"""Carries the plant's set-up from one list to the next."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from calsched_gui.gui.setup_history import KeptSetup, SetupHistory
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.errors import InputError
from calsched_gui.model.settings import Settings
from calsched_gui.resource_files import resource
from calsched_gui.storage import Document, Source

_NO_SETUP = Settings()


class SetupMemory(QObject):
    """A plan's set-up becomes the last one when the planner changes it or saves the plan."""

    given = Signal(KeptSetup)
    """The list that was just loaded got this set-up."""
    unreadable = Signal(InputError)

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.history = SetupHistory(workspace.preferences)
        self._workspace, self._editor = workspace, workspace.editor
        self._is_new_list = False
        self._outcome: KeptSetup | InputError | None = None
        self._is_remembered = False
        self._seen = _NO_SETUP
        self._source: Source | None = None
        self._own_entry: KeptSetup | None = None
        """What this plan has added to the history. Further changes replace it."""
        self._editor.loaded.connect(self._start)
        self._editor.edited.connect(self._follow_edit)
        self._editor.file_state_changed.connect(self._follow_save)

    def given_to(self, document: Document) -> Document:
        """A list without settings of its own, with the last set-up. Load it next."""
        self._is_new_list, self._outcome = True, None
        if _is_shipped(document.source) or not (setups := self.history.setups):
            return document
        try:
            settings = document.plan.settings.with_setup_of(setups[0].settings)
        except InputError as error:
            self._outcome = error
            return document
        self._outcome = setups[0]
        return replace(document, plan=replace(document.plan, settings=settings))

    def _start(self) -> None:
        self._seen, self._source = self._editor.plan.settings.setup, self._editor.source
        # What is neither a new list nor a file is an example, whose set-up is not the plant's.
        is_own = self._is_new_list or self._source is not None
        self._is_remembered = is_own and not _is_shipped(self._source)
        if self._is_remembered and self._seen != _NO_SETUP:
            self.history.add_as_earlier(KeptSetup.of(self._seen, self._workspace.file_name))
        outcome = self._outcome
        self._is_new_list, self._outcome, self._own_entry = False, None, None
        if outcome is not None:
            (self.given if isinstance(outcome, KeptSetup) else self.unreadable).emit(outcome)

    def _follow_edit(self) -> None:
        if (setup := self._editor.plan.settings.setup) != self._seen:
            self._seen = setup
            self._remember()

    def _follow_save(self) -> None:
        if self._editor.source is not self._source and not self._editor.is_modified:
            self._source = self._editor.source
            self._remember()

    def _remember(self) -> None:
        if self._is_remembered and self._seen != _NO_SETUP:
            entry = KeptSetup.of(self._seen, self._workspace.file_name)
            if self.history.put_first(entry, instead_of=self._own_entry):
                self._own_entry = entry


def _is_shipped(source: Source | None) -> bool:
    return source is not None and source.path.parent == resource("examples")
