"""Compares a plan and a new list with the list that both came from, cell by cell."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calsched_gui.model.column import Column
from calsched_gui.model.job import CellError, CellValue, Job
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.storage.cell_values import comparable
from calsched_gui.storage.listing import Listing, errors_that_matter, with_key
from calsched_gui.storage.merging.changes import Change, Conflict, ConflictKind
from calsched_gui.storage.merging.column_merge import Layout, Slot, planning_of
from calsched_gui.storage.merging.pairing import cell_meaning, pair_jobs
from calsched_gui.storage.merging.role_alignment import with_same_roles


@dataclass(frozen=True, slots=True)
class MergeRow:
    """A job of the merged plan, and its versions in the lists that have it."""

    job: Job
    base: Job | None
    window: Job | None
    new: Job | None
    is_updated: bool = False

    def with_key(self, key: int, columns: Sequence[Column]) -> "MergeRow":
        return replace(self, job=with_key(self.job, key, columns))


class ThreeWay:
    """`rows` has the window's jobs that stay, in their order, and then the new ones."""

    def __init__(
        self,
        base: Listing,
        window: Listing,
        new: Listing,
        progress: Progress,
        *,
        same_keys: bool = False,
    ) -> None:
        """`same_keys` says that the keys of `new` are those of `base`."""
        base, window, new = with_same_roles(base, window, new, progress)
        self._base, self._window, self._new = base, window, new
        self.layout = Layout(base, window, new)
        self.kept_errors: set[tuple[int, int]] = set()
        self.taken_errors: list[tuple[Job, CellError]] = []
        self._all_alike = base.columns == window.columns == new.columns and self.layout.is_as_new
        self.rows: list[MergeRow] = []
        self.removed: list[Job] = []
        self.changes: list[Change] = []
        self.conflicts: list[Conflict] = []
        to_window = pair_jobs(base, window, self.layout.base_to_window, progress, same_keys=True)
        to_new = pair_jobs(base, new, self.layout.base_to_new, progress, same_keys=same_keys)
        self._merge_all(to_window, to_new, progress)

    def _merge_all(
        self, to_window: dict[int, int], to_new: dict[int, int], progress: Progress
    ) -> None:
        base, window, new = self._base.jobs, self._window.jobs, self._new.jobs
        base_of = {at: base_at for base_at, at in to_window.items()}
        fresh = sorted(set(range(len(new))).difference(to_new.values()))
        typed = [at for at in range(len(window)) if at not in base_of]
        twin_of = self._added_on_both_sides(typed, fresh, progress)
        for at in in_batches(range(len(window)), progress, len(window)):
            if at not in base_of:
                self._merge_job(None, window[at], new[twin_of[at]] if at in twin_of else None)
            elif base_of[at] in to_new:
                self._merge_job(base[base_of[at]], window[at], new[to_new[base_of[at]]])
            else:
                self._remove(base[base_of[at]], window[at])
        for at in in_batches(sorted(set(fresh).difference(twin_of.values())), progress):
            self.rows.append(MergeRow(self._from_sheet(None, new[at]), None, None, new[at]))
        for at in in_batches([at for at in to_new if at not in to_window], progress):
            self._leave_deleted(base[at], new[to_new[at]])

    def _added_on_both_sides(
        self, typed: list[int], fresh: list[int], progress: Progress
    ) -> dict[int, int]:
        """A rush job is often typed in today and part of the export tomorrow."""
        ours = replace(self._window, jobs=tuple(self._window.jobs[at] for at in typed))
        theirs = replace(self._new, jobs=tuple(self._new.jobs[at] for at in fresh))
        pairs = pair_jobs(ours, theirs, self.layout.window_to_new, progress, same_keys=False)
        return {typed[old]: fresh[new] for old, new in pairs.items()}

    def _merge_job(self, base: Job | None, ours: Job, theirs: Job | None) -> None:
        if theirs is not None and self._all_alike and ours.cells == theirs.cells:
            self.rows.append(MergeRow(self._from_sheet(ours, theirs), base, ours, theirs))
            return
        if base is not None:
            self._report_lost_columns(base, ours)
        reports = len(self.changes) + len(self.conflicts)
        keeps = [self._keeps_window(slot, base, ours, theirs) for slot in self.layout.slots]
        is_updated = len(self.changes) + len(self.conflicts) > reports
        job = self._assemble(ours, theirs, keeps)
        self.rows.append(MergeRow(job, base, ours, theirs, is_updated))

    def _from_sheet(self, ours: Job | None, theirs: Job) -> Job:
        if not self.layout.is_as_new:
            return self._assemble(ours, theirs, [False] * len(self.layout.slots))
        planned = planning_of(ours or theirs)
        job = theirs if planned == planning_of(theirs) else replace(theirs, **planned)
        self.taken_errors += [(theirs, cell_error) for cell_error in errors_that_matter(job)]
        return job

    def _assemble(self, ours: Job | None, theirs: Job | None, keeps: list[bool]) -> Job:
        job = self.layout.assemble(ours, theirs, keeps)
        for cell_error in errors_that_matter(job):
            slot = self.layout.slots[cell_error.column]
            if keeps[cell_error.column] and ours and slot.window is not None:
                self.kept_errors.add((ours.key, slot.window))
            elif theirs and slot.new is not None:
                self.taken_errors.append((theirs, replace(cell_error, column=slot.new)))
        return job

    def _keeps_window(self, slot: Slot, base: Job | None, ours: Job, theirs: Job | None) -> bool:
        if theirs is None or slot.new is None or slot.window is None:
            return theirs is None or slot.new is None
        window = _Cell(self._window, ours, slot.window)
        new = _Cell(self._new, theirs, slot.new)
        old = _Cell(self._base, base, slot.base)
        if window.equals(new):
            return False
        if old.equals(new):
            return True
        if old.equals(window):
            self.changes.append(Change(theirs.name, slot.column.title, window.value, new.value))
        else:
            conflict = Conflict(theirs.name, slot.column.title, old.value, new.value, window.value)
            self.conflicts.append(conflict)
        return False

    def _remove(self, base: Job, ours: Job) -> None:
        self.removed.append(ours)
        self._report_edits(base, ours, self.layout.base_to_window, ConflictKind.JOB_VANISHED)

    def _report_lost_columns(self, base: Job, ours: Job) -> None:
        columns, staying = self.layout.base_to_window, self.layout.window_to_new
        lost = {old: at for old, at in columns.items() if at not in staying}
        self._report_edits(base, ours, lost, ConflictKind.COLUMN_VANISHED)

    def _report_edits(
        self, base: Job, ours: Job, columns: dict[int, int], kind: ConflictKind
    ) -> None:
        for base_at, at in columns.items():
            old, window = _Cell(self._base, base, base_at), _Cell(self._window, ours, at)
            if not old.equals(window):
                title = self._window.columns[at].title
                self.conflicts.append(
                    Conflict(ours.name, title, old.value, None, window.value, kind)
                )

    def _leave_deleted(self, base: Job, theirs: Job) -> None:
        for base_at, at in self.layout.base_to_new.items():
            old, new = _Cell(self._base, base, base_at), _Cell(self._new, theirs, at)
            if not old.equals(new):
                title, kind = self._new.columns[at].title, ConflictKind.JOB_DELETED
                self.conflicts.append(
                    Conflict(theirs.name, title, old.value, new.value, None, kind)
                )


class _Cell:
    """A job's cell in one of the lists; empty where the list lacks the job or the column."""

    __slots__ = ("_meaning", "value")

    def __init__(self, listing: Listing, job: Job | None, at: int | None) -> None:
        self.value: CellValue = None
        self._meaning = None
        if job is not None and at is not None and comparable(job.cells[at]) is not None:
            self.value = job.cells[at]
            self._meaning = cell_meaning(job, at, listing.columns[at])

    def equals(self, other: "_Cell") -> bool:
        return self._meaning == other._meaning
