"""Entering jobs: typing, filling and clearing cells; adding, duplicating and deleting rows."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from calsched_gui.gui.table.panel import TablePanel
from calsched_gui.gui.widgets import menu_text
from calsched_gui.gui.workspace import Workspace
from calsched_gui.importing import (
    blank_job,
    new_column,
    set_cells,
    typical_cells,
    unused_columns,
    use_column,
)
from calsched_gui.model import edits
from calsched_gui.model.column import Notation
from calsched_gui.model.job import CellValue, Job, Mark, normalize_text
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.role import Role

CellValues = Mapping[int, CellValue]
"""New values for one job, by index into the plan's columns."""
Entries = Sequence[tuple[Job, CellValues]]


def entered(plan: Plan, entries: Entries, notation: Notation, progress: Progress) -> Plan:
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

    def enter(self, name: str, entries: Entries) -> None:
        notation = self._workspace.formats.notation
        self._workspace.edit(
            name,
            lambda plan, progress: entered(plan, entries, notation, progress),
            size=sum(len(values) for _, values in entries),
        )

    def type_cell(self, key: int, column: int, text: str) -> None:
        job = self._model.rows.with_spare[self._model.rows.by_key[key]]
        title = menu_text(self._model.cells.titles[column])
        values = dict.fromkeys(self._model.cells.own_indexes([column]), text)
        self.enter(tr("Edit {column}").format(column=title), [(job, values)])

    def selection_emptied(self) -> Entries:
        jobs, cells = self._model.rows.jobs, self._model.cells
        return [
            (jobs[row], dict.fromkeys(cells.own_indexes(columns), ""))
            for row, columns in self._view.selection.cells().items()
        ]

    def clear(self) -> None:
        """Deletes the jobs where whole rows are selected, and else empties the cells."""
        if self._view.selection.has_whole_rows():
            self.delete()
        else:
            self.enter(tr("Clear cells"), self.selection_emptied())

    def fill_down(self) -> None:
        """As in Excel: the top row fills those below it, and a single row is filled from above."""
        selected = self._view.selection.cells()
        jobs, cells = self._model.rows.jobs, self._model.cells
        top = min(selected, default=0) - (len(selected) == 1)
        if not selected or top < 0:
            return
        values = {
            column.own: cells.portable(jobs[top], at)
            for at, column in enumerate(cells.columns)
            if column.own is not None
        }
        self.enter(
            tr("Fill down"),
            [
                (jobs[row], {own: values[own] for own in cells.own_indexes(columns)})
                for row, columns in selected.items()
                if row != top
            ],
        )

    def add_job(self) -> None:
        plan, selected = self._workspace.editor.plan, self._view.selection.jobs()
        job = blank_job(edits.next_key(plan), plan.columns)
        added = edits.insert(plan, [job], after=selected[-1].key if selected else None)
        self._table.entering.begin(job.key)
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
        """Takes the list's own column if it has an unused one that fits, and else adds one."""
        workspace = self._workspace
        unused, notation = unused_columns(workspace.editor.plan), workspace.formats.notation

        def with_column(plan: Plan, progress: Progress) -> Plan:
            if role in unused:
                return use_column(plan, unused[role], role, notation, progress)
            return edits.add_column(plan, new_column(role))

        def show_column() -> None:
            own = workspace.editor.plan.column_of(role)
            jobs = self._view.selection.jobs() or self._model.rows.jobs
            if jobs and own is not None:
                self._table.reveal_cell(jobs[0].key, own)

        workspace.edit(tr("Add column"), with_column, len(workspace.editor.plan.jobs), show_column)
