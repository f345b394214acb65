"""The open document and its history. Every change to the plan passes through here."""

from dataclasses import dataclass, replace

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from calsched_gui.model.plan import Plan
from calsched_gui.storage import Document, Source


@dataclass
class _Snapshot:
    """The document between two undo steps."""

    document: Document
    wants_solving: bool
    """The solver may still reorder it, as part of the step that led here."""


class _Step(QUndoCommand):
    def __init__(self, name: str, editor: "Editor", before: _Snapshot, after: _Snapshot) -> None:
        super().__init__(name)
        self._enter, self._before, self._after = editor._enter, before, after

    def undo(self) -> None:
        self._enter(self._before)

    def redo(self) -> None:
        self._enter(self._after)


class Editor(QObject):
    """Holds the document. Steps are snapshots, which share all jobs that did not change."""

    changed = Signal()
    """The plan is another one, for whatever reason."""
    edited = Signal()
    """The planner changed it: by a step, by undo or redo, or by opening another."""
    loaded = Signal()
    released = Signal()
    """The row that was being entered is complete."""
    file_state_changed = Signal()
    """Its file or its modified mark changed."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.history.cleanChanged.connect(self.file_state_changed)
        self.is_open = False
        self.source: Source | None = None
        self._state = _Snapshot(Document(Plan(), None), wants_solving=False)
        self._matches_file = False
        self.is_held = False

    @property
    def plan(self) -> Plan:
        return self._state.document.plan

    @property
    def document(self) -> Document:
        # Which file the plan belongs to is no part of the history: undo does not undo Save as.
        return replace(self._state.document, source=self.source)

    @property
    def wants_solving(self) -> bool:
        return self._state.wants_solving and not (self.plan.hand_made or self.is_held)

    @property
    def is_modified(self) -> bool:
        return not self.history.isClean()

    def load(self, document: Document, *, keep_order: bool = False, unsaved: bool = False) -> None:
        """Starts a new history. A saved plan keeps its order until the planner changes it."""
        self.is_open = True
        self.source = document.source
        self._matches_file = keep_order
        self._state = _Snapshot(document, wants_solving=not keep_order)
        self.history.clear()
        if unsaved:
            self.history.resetClean()
        self.loaded.emit()
        self._enter(self._state)
        self.file_state_changed.emit()

    def change(self, name: str, to: Plan | Document, *, solved: bool = False) -> None:
        """One undo step. Unless it is `solved` already, the solver's order becomes part of it."""
        document = replace(self._state.document, plan=to) if isinstance(to, Plan) else to
        if document != self._state.document:
            after = _Snapshot(document, wants_solving=not solved)
            self.history.push(_Step(name, self, self._state, after))

    def hold_order(self, is_held: bool) -> None:
        """While a row is being entered, no job changes its place."""
        was_held, self.is_held = self.is_held, is_held
        if was_held and not is_held:
            self.released.emit()

    def put_in_force(self) -> None:
        """Others now rely on the sequence on screen, so it changes only on request."""
        self._state.document = replace(self._state.document, in_force=True)
        self._state.wants_solving = False

    def take_order(self, plan: Plan) -> None:
        """Puts the solver's order into the current step."""
        self._state.document = replace(self._state.document, plan=plan)
        if self._matches_file and self.history.isClean():
            self.history.resetClean()
        self.changed.emit()

    def settle(self) -> None:
        """The solver is through with this step; undo and redo return to it as it is now."""
        self._state.wants_solving = False

    def unsettle(self) -> None:
        """Lets the solver improve this step further."""
        self._state.wants_solving = True

    def mark_saved(self, given: Document, saved: Document) -> None:
        """`given` is the document as it was when saving began; it may have been edited since."""
        self.source = saved.source
        self._matches_file = True
        if self._state.document.base is given.base:
            self._state.document = replace(saved, plan=self.plan)
        if self.plan is given.plan:
            self.history.setClean()
        else:
            self.history.resetClean()
        self.file_state_changed.emit()

    def follow(self, source: Source | None) -> None:
        """Notes that the file's present content has been seen and taken into account."""
        self.source = source
        self.file_state_changed.emit()

    def _enter(self, state: _Snapshot) -> None:
        if state is not self._state:
            # A copy has no cached figures, which would otherwise pile up in a long history.
            left = self._state.document
            self._state.document = replace(left, plan=replace(left.plan))
        self._state = state
        self.edited.emit()
        self.changed.emit()
