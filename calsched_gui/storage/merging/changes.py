"""What a merge did, as plain data and in words."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from calsched_gui.model.job import CellValue, Job
from calsched_gui.model.language import counted, tr
from calsched_gui.storage.document import Document
from calsched_gui.storage.listing import Places
from calsched_gui.values.display import cell_text


@dataclass(frozen=True)
class Change:
    """A cell that took the sheet's new value. `job` is the job's name, `column` a title."""

    job: str
    column: str
    old: CellValue
    new: CellValue

    def describe(self) -> str:
        return tr("Job {job}, {column}: {old} → {new}").format(
            job=self.job, column=self.column, old=_shown(self.old), new=_shown(self.new)
        )


class ConflictKind(StrEnum):
    BOTH_CHANGED = "both changed"
    """The sheet's value was taken."""
    JOB_VANISHED = "job vanished"
    COLUMN_VANISHED = "column vanished"
    JOB_DELETED = "job deleted"
    """The sheet changed a job that was deleted in the window, or left with a merged file."""


@dataclass(frozen=True)
class Conflict:
    """A cell where the sheet and an edit made in the window disagree."""

    job: str
    column: str
    old: CellValue
    new: CellValue
    window: CellValue
    kind: ConflictKind = ConflictKind.BOTH_CHANGED

    def describe(self) -> str:
        sentences = {
            ConflictKind.BOTH_CHANGED: tr(
                "Job {job}, {column}: the sheet’s {new} replaces your {window}."
            ),
            ConflictKind.JOB_VANISHED: tr(
                "Job {job} is no longer on the sheet, so your {window} in {column} is dropped."
            ),
            ConflictKind.COLUMN_VANISHED: tr(
                "{column} is no longer on the sheet, so your {window} for job {job} is dropped."
            ),
            ConflictKind.JOB_DELETED: tr(
                "Job {job} was removed earlier and stays out, "
                "although the sheet changed its {column} to {new}."
            ),
        }
        return sentences[self.kind].format(
            job=self.job, column=self.column, new=_shown(self.new), window=_shown(self.window)
        )


@dataclass(frozen=True)
class Merge:
    document: Document
    """Use it even if the merge is empty: its source is the file as it is now."""
    added: tuple[Job, ...] = ()
    updated: tuple[Job, ...] = ()
    removed: tuple[Job, ...] = ()
    conflicts: tuple[Conflict, ...] = ()
    changes: tuple[Change, ...] = ()
    """The cells behind `updated`, except those that conflict."""
    columns_changed: bool = False
    list_reordered: bool = False
    """The rows of the list were reordered. The plan's sequence is not affected."""
    plan_changed: bool = False
    """The sequence, marks, lines, pins or settings were changed on our sheets in Excel."""
    list_changed: bool = False
    """Also true if the list has only caught up with edits made in the window."""
    problems: tuple[str, ...] = ()
    """The bad cells of the merged list that are in the plan now, by sheet and address."""
    kept_errors: frozenset[tuple[int, int]] = frozenset()
    """The key and column, before the merge, of each of the plan's own bad cells that remains."""
    new_keys: Mapping[int, int] | None = field(default=None, repr=False)
    """The key of each job that stays, by its key before the merge. None if no key changed."""
    struck_keys: frozenset[int] = frozenset()
    """The planned jobs whose rows are struck through in the merged list."""
    places: Places = field(default_factory=Places, repr=False)

    def place(self, key: int, column: int) -> str | None:
        """The sheet and address in the merged list of a job's cell in `document`."""
        return self.places.of(key, column)

    @property
    def is_empty(self) -> bool:
        return not (self.list_changed or self._remarks())

    def summary(self) -> str:
        if self.is_empty:
            return tr("nothing has changed")
        return ", ".join(self._remarks()) or tr("the list now agrees with the plan")

    def _remarks(self) -> list[str]:
        counts = [
            (self.added, tr("1 job added"), tr("{count} jobs added")),
            (self.updated, tr("1 job updated"), tr("{count} jobs updated")),
            (self.removed, tr("1 job removed"), tr("{count} jobs removed")),
            (self.conflicts, tr("1 conflict"), tr("{count} conflicts")),
        ]
        flags = [
            (self.columns_changed, tr("columns changed")),
            (self.list_reordered, tr("list in another order")),
            (self.plan_changed, tr("plan or settings changed in Excel")),
        ]
        return [counted(len(items), one, many) for items, one, many in counts if items] + [
            remark for is_set, remark in flags if is_set
        ]


def _shown(value: CellValue) -> str:
    text = cell_text(value)
    return tr("“{text}”").format(text=text) if text else tr("(empty)")
