"""The open document and its history. Every change to the plan passes through here."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from calsched_gui.model.effect import Effect, effect_of
from calsched_gui.model.plan import Plan
from calsched_gui.storage import Document, Source

_ROW = "row"
NewKeys = Mapping[int, int] | None


@dataclass
class _Snapshot:
    """The document between two undo steps, and what the solver may still do as part of the step."""

    document: Document
    may_reorder: bool = False
    unplaced: frozenset[int] = frozenset()
    """The jobs that have yet to go to their best place."""
    has_sequence: bool = False
    """The solver's sequence has arrived, though it may still improve."""
    problem: object = field(default_factory=object)
    """Shared by the snapshots for which the same results hold."""

    def settle(self) -> None:
        self.may_reorder, self.unplaced = False, frozenset()


class _Step(QUndoCommand):
    def __init__(self, name: str, editor: "Editor", after: _Snapshot, new_keys: NewKeys) -> None:
        super().__init__(name)
        self._enter, self._before, self._after = editor._enter, editor._state, after
        self._new_keys = new_keys

    def undo(self) -> None:
        if self._after.has_sequence:
            self._after.settle()
        self._enter(self._before, self._new_keys and {n: o for o, n in self._new_keys.items()})

    def redo(self) -> None:
        self._before.settle()
        self._enter(self._after, self._new_keys)


class Editor(QObject):
    """Holds the document. Steps are snapshots, which share all jobs that did not change.

    Until a plan is in force, the solver reorders it after each edit that matters. From then on,
    only new and changed jobs get another place, unless the planner asks for more.
    """

    changed = Signal()
    """The plan is another one, for whatever reason."""
    edited = Signal()
    """The planner changed it: by a step, by undo or redo, or by opening another."""
    solver_wanted = Signal()
    """The problem may be another one, or the solver may now do more to the plan."""
    renumbered = Signal(object)
    """Ahead of `changed`, for a merge: the new key of each job that stays, by its old one."""
    loaded = Signal()
    file_state_changed = Signal()
    """Its file or its modified mark changed, or it came into force."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.history.cleanChanged.connect(self.file_state_changed)
        self.is_open = False
        self.source: Source | None = None
        self._state = _Snapshot(Document(Plan(), None))
        self._is_issued = False
        self._holds: set[str] = set()
        self._request = ""
        """The name of the step that the solver's next sequence starts."""

    @property
    def plan(self) -> Plan:
        return self._state.document.plan

    @property
    def document(self) -> Document:
        # Undo takes back neither Save as, nor that the floor has a printout.
        return replace(self._state.document, source=self.source, in_force=self.in_force)

    @property
    def in_force(self) -> bool:
        """The plan has been saved, printed or arranged by hand."""
        return self._is_issued or self._state.document.in_force or self.plan.hand_made

    @property
    def problem(self) -> object:
        """The same object for as long as a solver's result holds."""
        return self._state.problem

    @property
    def may_reorder(self) -> bool:
        return self._state.may_reorder

    @property
    def unplaced(self) -> frozenset[int]:
        return self._state.unplaced

    @property
    def is_held(self) -> bool:
        return bool(self._holds)

    @property
    def is_modified(self) -> bool:
        return not self.history.isClean()

    def load(self, document: Document, *, keep_order: bool = False, unsaved: bool = False) -> None:
        """Starts a new history."""
        self.is_open, self.source, self._is_issued = True, document.source, False
        self._holds.discard(_ROW)
        self._state = _Snapshot(document)
        self._state.may_reorder = not (keep_order or self.in_force)
        self.history.clear()
        if unsaved:
            self.history.resetClean()
        self.loaded.emit()
        self._enter(self._state)
        self.file_state_changed.emit()

    def change(self, name: str, to: Plan | Document, effect: Effect | None = None) -> None:
        """One undo step. For a long list, work out the `effect` in the background."""
        document = replace(self._state.document, plan=to) if isinstance(to, Plan) else to
        if document != self._state.document:
            effect = effect or effect_of(self.plan, document.plan)
            self.history.push(_Step(name, self, self._after(document, effect), effect.new_keys))

    def request(self, name: str, plan: Plan) -> None:
        """One undo step that ends in the best sequence for `plan`, even if it is in force."""
        self._holds.discard(_ROW)
        plan = replace(plan, hand_made=False) if plan.hand_made else plan
        if plan != self.plan:
            after = self._after(replace(self.document, plan=plan), effect_of(self.plan, plan))
            after = replace(after, may_reorder=True, unplaced=frozenset())
            self.history.push(_Step(name, self, after, None))
        else:
            self._request = self._request if self.may_reorder else name
            self._state.may_reorder, self._state.unplaced = True, frozenset()
            self.solver_wanted.emit()

    def hold_order(self, is_held: bool, reason: str = _ROW) -> None:
        """No job changes its place while a row is being entered, or for any other `reason`."""
        if is_held:
            self._holds.add(reason)
        elif reason in self._holds:
            self._holds.remove(reason)
            self.solver_wanted.emit()

    def put_in_force(self) -> None:
        """Others now rely on the sequence on screen, so it changes only on request."""
        self._is_issued = True
        self.settle()
        self.solver_wanted.emit()
        self.file_state_changed.emit()

    def take_order(self, plan: Plan) -> None:
        """Puts the solver's sequence into the current step."""
        document = replace(self._state.document, plan=plan)
        if self._request:
            after = replace(self._state, document=document, has_sequence=True)
            self.history.push(_Step(self._request, self, after, None))
            return
        self._state.document, self._state.has_sequence = document, True
        self.changed.emit()

    def settle(self) -> None:
        """The solver is through with this step; undo and redo return to it as it is now."""
        self._state.settle()
        self._request = ""

    def mark_saved(self, given: Document, saved: Document) -> None:
        """`given` is the document as it was when saving began; it may have been edited since."""
        self.source = saved.source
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

    def _after(self, document: Document, effect: Effect) -> _Snapshot:
        """The state that a step leads to. It takes over what the solver still owes to this one."""
        state, plan = self._state, document.plan
        in_force = self.in_force or plan.hand_made
        after = _Snapshot(replace(document, in_force=in_force), unplaced=state.unplaced)
        if effect.new_keys is not None:
            after.unplaced = frozenset(effect.new_keys.get(key, -1) for key in state.unplaced)
        elif effect.keeps_problem:
            after.problem = state.problem
        if effect.keeps_problem and effect.keeps_sequence:
            after.may_reorder, after.has_sequence = state.may_reorder, state.has_sequence
        elif effect.keeps_problem:
            after.settle()  # The planner has chosen this sequence.
        elif not in_force or 0 < len(plan.free_jobs) == len(effect.changed_keys):
            after.may_reorder, after.unplaced = True, frozenset()
        else:
            after.unplaced |= effect.changed_keys
        return after

    def _enter(self, state: _Snapshot, new_keys: NewKeys = None) -> None:
        if state is not self._state:
            # A copy has no cached figures, which would otherwise pile up in a long history.
            left = self._state.document
            self._state.document = replace(left, plan=replace(left.plan))
        self._state, self._request = state, ""
        if new_keys is not None:
            self.renumbered.emit(new_keys)
        self.edited.emit()
        self.solver_wanted.emit()
        self.changed.emit()
