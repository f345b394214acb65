"""Entering jobs: typing, filling and clearing cells; adding, duplicating and deleting rows."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from calsched_gui.gui.table.panel import TablePanel
from calsched_gui.gui.workspace import Workspace
from calsched_gui.importing import blank_job, new_column, set_cells, typical_cells
from calsched_gui.model import edits
from calsched_gui.model.column import Notation
from calsched_gui.model.job import CellValue, Job, Mark, normalize_text
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.role import Role

CellValues = Mapping[int, CellValue]
"""New values for one job, by column."""


def entered(
    plan: Plan, entries: Sequence[tuple[Job, CellValues]], notation: Notation, progress: Progress
) -> Plan:
    """`plan` with values entered into jobs; those that it does not hold yet come at the end."""
    spellings = {normalize_text(color): color for color in {job.color for job in plan.jobs}}
    keys, changed = {job.key for job in plan.jobs}, []
    examples = typical_cells(plan.jobs)
    for done, (job, values) in enumerate(entries):
        progress.check(done / len(entries))
        job = set_cells(job, plan.columns, values, notation, examples)
        color = spellings.setdefault(normalize_text(job.color), job.color)
        changed.append(job if color == job.color else replace(job, color=color))
    plan, added = edits.update(plan, changed), [job for job in changed if job.key not in keys]
    return edits.insert(plan, added) if added else plan


class Entry:
    def __init__(self, workspace: Workspace, table: TablePanel) -> None:
        self._workspace, self._table = workspace, table
        self._view, self._model = table.view, table.model

    def enter(self, name: str, entries: Sequence[tuple[Job, CellValues]]) -> None:
        notation = self._workspace.formats.notation
        self._workspace.edit(
            name,
            lambda plan, progress: entered(plan, entries, notation, progress),
            size=sum(len(values) for _, values in entries),
        )

    def type_cell(self, key: int, column: int, text: str) -> None:
        job = self._model.rows.with_spare[self._model.rows.by_key[key]]
        title = self._model.cells.titles[column].replace("&", "&&")
        self.enter(tr("Edit {column}").format(column=title), [(job, {column: text})])

    def fill_selection(self, name: str, text: str) -> None:
        jobs, own = self._model.rows.jobs, self._model.cells.own_count
        self.enter(
            name,
            [
                (jobs[row], {column: text for column in columns if column < own})
                for row, columns in self._view.selection.cells().items()
            ],
        )

    def clear(self) -> None:
        """Deletes the jobs where whole rows are selected, and else empties the cells."""
        whole = self._model.columnCount()
        if all(len(columns) == whole for columns in self._view.selection.cells().values()):
            self.delete()
        else:
            self.fill_selection(tr("Clear cells"), "")

    def fill_down(self) -> None:
        """As in Excel: the top row fills those below it, and a single row is filled from above."""
        selected, jobs, cells = (
            self._view.selection.cells(),
            self._model.rows.jobs,
            self._model.cells,
        )
        top = min(selected, default=0) - (len(selected) == 1)
        if not selected or top < 0:
            return
        values = [cells.portable(jobs[top], column) for column in range(cells.own_count)]
        self.enter(
            tr("Fill down"),
            [
                (jobs[row], {at: values[at] for at in columns if at < len(values)})
                for row, columns in selected.items()
                if row != top
            ],
        )

    def add_job(self) -> None:
        plan, selected = self._workspace.editor.plan, self._view.selection.jobs()
        job = blank_job(edits.next_key(plan), plan.columns)
        added = edits.insert(plan, [job], after=selected[-1].key if selected else None)
        self._workspace.editor.change(tr("Add job"), added)
        self._table.reveal([job.key], column=0)
        self._view.setFocus()

    def duplicate(self) -> None:
        originals, plan = self._view.selection.jobs(), self._workspace.editor.plan
        first_key, named = edits.next_key(plan), plan.column_of(Role.JOB) is not None

        def with_copies(plan: Plan, _progress: Progress) -> Plan:
            copies = [
                replace(job, key=key, mark=Mark.NONE, name=job.name if named else str(key + 1))
                for key, job in enumerate(originals, start=first_key)
            ]
            return edits.insert(plan, copies, after=originals[-1].key)

        self._workspace.edit(
            counted(len(originals), tr("Duplicate 1 job"), tr("Duplicate {count} jobs")),
            with_copies,
            len(originals),
            then=lambda: self._table.reveal(list(range(first_key, first_key + len(originals)))),
        )

    def delete(self) -> None:
        keys, editor = self._view.selection.keys(), self._workspace.editor
        name = counted(len(keys), tr("Delete 1 job"), tr("Delete {count} jobs"))
        editor.change(name, edits.delete(editor.plan, keys))

    def add_column(self, role: Role) -> None:
        column = new_column(role)
        self._workspace.edit(
            tr("Add column"),
            lambda plan, _progress: edits.add_column(plan, column),
            len(self._workspace.editor.plan.jobs),
            then=lambda: self._table.reveal(
                [job.key for job in self._model.rows.jobs[:1]], self._model.cells.own_count - 1
            ),
        )
