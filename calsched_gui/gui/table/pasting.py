"""Copy, cut and paste between the table and Excel."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QApplication

from calsched_gui.gui.files.asking import read_asking
from calsched_gui.gui.files.merge_actions import Merging
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.table.cells import Cells
from calsched_gui.gui.table.clipboard import Clipping, clip, holds_own_clipping
from calsched_gui.gui.table.entry import CellValues, Entry, entered
from calsched_gui.gui.table.panel import TablePanel
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.workspace import Workspace
from calsched_gui.importing import (
    JobList,
    blank_job,
    read_pasted,
    read_pasted_jobs,
    roles_in_header,
)
from calsched_gui.model import edits
from calsched_gui.model.column import Column
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import Job
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.role import AUTOMATIC_ROLES, REQUIRED_ROLES, Role
from calsched_gui.storage import Document

_CHARACTERS_PER_CELL = 6


class Pasting:
    def __init__(
        self, workspace: Workspace, table: TablePanel, entry: Entry, merging: Merging
    ) -> None:
        self._merging = merging
        self._workspace, self._table, self._entry = workspace, table, entry
        self._view, self._model = table.view, table.model

    def copy(self, with_header: bool = False, then: Callable[[], None] = lambda: None) -> None:
        cells, jobs = self._model.cells, self._view.selection.jobs()
        columns = self._view.selection.columns()

        def finish(clipping: Clipping) -> None:
            clipping.put_on_clipboard()
            then()

        work = partial(clip, cells, jobs, columns, with_header)
        self._workspace.work(tr("Copy"), work, finish, size=len(jobs) * len(columns))

    def cut(self) -> None:
        self.copy(then=self._entry.clear)

    def paste(self) -> None:
        """Cells go in at the selection. Rows under a header come in as new jobs."""
        text = QApplication.clipboard().text()
        first_rows = read_pasted("\n".join(text.split("\n", 2)[:2]))
        if not text:
            self._complain(tr("The clipboard holds no cells. Copy them in Excel first."))
        elif not self._workspace.editor.is_open or _is_header(first_rows[0]):
            read = partial(read_pasted_jobs, text)
            read_asking(self._workspace, tr("Paste") + "…", read, self._take_list)
        elif len(first_rows) == len(first_rows[0]) == 1 and self._view.selection.rows():
            self._entry.fill_selection(tr("Paste"), read_pasted(text)[0][0])
        else:
            self._paste_cells(text)

    def _paste_cells(self, text: str) -> None:
        jobs, notation = self._model.rows.jobs, self._workspace.formats.notation
        selected = self._view.selection.rows()
        top = min(selected, default=len(jobs))
        left = min(self._view.selection.columns(), default=0)
        is_from_table = holds_own_clipping()

        def pasted(plan: Plan, progress: Progress) -> Plan:
            rows, own, next_key = read_pasted(text), len(plan.columns), edits.next_key(plan)
            if len(rows) == 1 and selected and selected[-1] - top + 1 == len(selected):
                rows *= len(selected)
            # Rows copied from this table end in its computed cells, which nobody will miss.
            if left >= own or (not is_from_table and any(any(r[own - left :]) for r in rows)):
                raise InputError(tr("The copied cells do not fit here: there are too few columns."))
            entries: list[tuple[Job, CellValues]] = []
            for row, texts in enumerate(rows, start=top):
                progress.check()
                values = dict(enumerate(texts[: own - left], start=left))
                if row < len(jobs):
                    entries.append((jobs[row], values))
                elif any(texts):
                    entries.append((blank_job(next_key + row - len(jobs), plan.columns), values))
            return entered(plan, entries, notation, progress)

        self._workspace.edit(tr("Paste"), pasted, size=len(text) // _CHARACTERS_PER_CELL)

    def _take_list(self, pasted: JobList) -> None:
        workspace, editor = self._workspace, self._workspace.editor
        if not editor.is_open:
            workspace.load(Document(Plan(), None))
        if known := _count_known(pasted, editor.plan):
            text = counted(
                known,
                tr("1 of the pasted job numbers is in the plan already."),
                tr("{count} of the pasted job numbers are in the plan already."),
            )
            ways = {
                tr("Merge as the new list"): partial(self._merging.merge_list, pasted),
                tr("Add as more jobs"): partial(self._add_list, pasted),
            }
            workspace.notices.post("edit", text, Tone.CAUTION, ways)
        elif editor.plan.jobs or editor.source:
            self._add_list(pasted)
        else:
            editor.change(
                tr("Paste"), replace(editor.plan, jobs=pasted.jobs, columns=pasted.columns)
            )
        workspace.tell_notes(pasted.notes)

    def _add_list(self, pasted: JobList) -> None:
        first_key, formats = edits.next_key(self._workspace.editor.plan), self._workspace.formats
        self._workspace.edit(
            tr("Paste"),
            lambda plan, progress: _with_list(plan, pasted, formats, progress),
            size=len(pasted.jobs) * len(pasted.columns),
            then=lambda: self._table.reveal([first_key + job.key for job in pasted.jobs]),
        )

    def _complain(self, text: str) -> None:
        self._workspace.notices.post("edit", text, Tone.CAUTION)


def _is_header(row: Sequence[str]) -> bool:
    return set(REQUIRED_ROLES) <= roles_in_header(row).keys()


def _count_known(pasted: JobList, plan: Plan) -> int:
    if not any(column.role is Role.JOB for column in pasted.columns):
        return 0
    return len({job.name for job in pasted.jobs} & {job.name for job in plan.jobs})


def _with_list(plan: Plan, pasted: JobList, formats: Formats, progress: Progress) -> Plan:
    """Adds the pasted jobs column by column, by meaning or title; columns that are new join."""
    table = Cells(plan, formats)
    computed = {table.title_with_unit(at) for at in range(table.own_count, len(table.kinds))}
    targets: dict[int, int] = {}
    for source, column in enumerate(pasted.columns):
        free = (at for at in range(len(plan.columns)) if at not in targets.values())
        target = next((at for at in free if _is_same(plan.columns[at], column)), None)
        if target is not None:
            targets[source] = target
        elif column.title not in computed:
            targets[source], plan = len(plan.columns), edits.add_column(plan, column)
    cells, first_key = Cells(Plan(pasted.jobs, pasted.columns), formats), edits.next_key(plan)
    entries: list[tuple[Job, CellValues]] = []
    for job in pasted.jobs:
        progress.check()
        values = {target: cells.portable(job, source) for source, target in targets.items()}
        entries.append((blank_job(first_key + job.key, plan.columns), values))
    return entered(plan, entries, formats.notation, progress)


def _is_same(one: Column, other: Column) -> bool:
    """A pasted list has no on-request roles, so such a column is found by its title."""
    if one.role in AUTOMATIC_ROLES or other.role in AUTOMATIC_ROLES:
        return one.role is other.role
    return one.title.casefold() == other.title.casefold()
