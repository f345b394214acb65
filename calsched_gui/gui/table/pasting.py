"""Copy, cut and paste between the table and Excel."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QApplication

from calsched_gui.gui.files.asking import read_asking
from calsched_gui.gui.files.merge_actions import Merging
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.table.cells import Cells
from calsched_gui.gui.table.clipboard import Clipping, clip, holds_own_clipping
from calsched_gui.gui.table.columns import all_columns, own_columns
from calsched_gui.gui.table.entry import CellValues, Entries, Entry, entered
from calsched_gui.gui.table.overlays import CutCells
from calsched_gui.gui.table.panel import TablePanel
from calsched_gui.gui.table.paste_target import PasteTarget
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
from calsched_gui.model.job import CellValue, Job
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.role import AUTOMATIC_ROLES, REQUIRED_ROLES, Role
from calsched_gui.report.causes import some_names
from calsched_gui.storage import Document

_CHARACTERS_PER_CELL = 6


class _Cut(NamedTuple):
    """Cells that wait to be pasted."""

    is_whole_rows: bool
    cells: CutCells


class Pasting:
    def __init__(
        self, workspace: Workspace, table: TablePanel, entry: Entry, merging: Merging
    ) -> None:
        self._merging = merging
        self._workspace, self._table, self._entry = workspace, table, entry
        self._view, self._model = table.view, table.model
        self._cut: _Cut | None = None
        self._view.escaped.connect(self._end_cut)
        workspace.editor.edited.connect(self._end_cut)
        workspace.editor.edited.connect(partial(workspace.notices.clear, "paste"))

    def copy(self, with_header: bool = False, then: Callable[[], None] = lambda: None) -> None:
        cells, jobs = self._model.cells, self._view.selection.jobs()
        columns = self._view.selection.columns()

        def finish(clipping: Clipping) -> None:
            self._end_cut()
            clipping.put_on_clipboard()
            then()

        work = partial(clip, cells, jobs, columns, with_header)
        self._workspace.work(tr("Copy"), work, finish, size=len(jobs) * len(columns))

    def cut(self) -> None:
        """As in Excel, nothing changes until the paste, and Esc or an edit calls it off."""
        cells = {job.key: list(values) for job, values in self._entry.selection_emptied()}
        cut = _Cut(self._view.selection.has_whole_rows(), cells)

        def wait_for_paste() -> None:
            self._cut = cut
            self._view.show_cut(cells)
            self._workspace.said.emit(tr("Select the new place and paste. Esc cancels."))

        self.copy(then=wait_for_paste)

    def paste(self) -> None:
        """Cells go in at the selection. Rows under a header come in as new jobs."""
        text = QApplication.clipboard().text()
        first_rows = read_pasted("\n".join(text.split("\n", 2)[:2]))
        cut = self._cut if text and holds_own_clipping() else None
        self._end_cut()
        if not text:
            self._complain(tr("The clipboard holds no cells. Copy them in Excel first."))
        elif cut and cut.is_whole_rows:
            self._move_rows(list(cut.cells))
        elif not self._workspace.editor.is_open or _is_header(first_rows[0]):
            read = partial(read_pasted_jobs, text)
            read_asking(self._workspace, tr("Paste") + "…", read, self._take_list)
        else:
            self._paste_cells(text, cut.cells if cut else {})

    def _end_cut(self) -> None:
        self._cut = None
        self._view.show_cut({})

    def _move_rows(self, keys: list[int]) -> None:
        """They go above the selected row, as if they had been dragged there."""
        count = len(self._model.rows.jobs)
        gap = min(self._view.selection.rows(), default=count)
        self._view.selection.select_jobs(keys)
        self._view.drop_selection(gap, min(gap, count - 1))

    def _paste_cells(self, text: str, cut: CutCells) -> None:
        model, selection = self._model, self._view.selection
        target = PasteTarget(model.cells, model.rows.jobs, selection.cells(), selection.columns())
        is_from_table, notation = holds_own_clipping(), self._workspace.formats.notation
        overwritten: list[Job] = []

        def pasted(plan: Plan, progress: Progress) -> Plan:
            entries = target.entries(read_pasted(text), is_from_table, progress)
            edited = entered(plan, _after_emptying(plan, cut, entries), notation, progress)
            overwritten.extend(_overwritten(entries, edited))
            return edited

        size = max(len(text) // _CHARACTERS_PER_CELL, target.size)
        self._workspace.edit(tr("Paste"), pasted, size, partial(self._say_overwritten, overwritten))

    def _say_overwritten(self, jobs: Sequence[Job]) -> None:
        if jobs:
            text = counted(
                len(jobs),
                tr("The paste overwrote cells of 1 job: {names}."),
                tr("The paste overwrote cells of {count} jobs: {names}."),
                names=some_names(jobs),
            )
            undo = {tr("Undo"): self._workspace.editor.history.undo}
            self._workspace.notices.post("paste", text, Tone.CAUTION, undo)

    def _take_list(self, pasted: JobList) -> None:
        workspace, editor = self._workspace, self._workspace.editor
        if not editor.is_open:
            workspace.load_list(Document(Plan(), None))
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


def _after_emptying(plan: Plan, cut: CutCells, entries: Entries) -> Entries:
    merged: dict[int, tuple[Job, dict[int, CellValue]]] = {
        job.key: (job, dict.fromkeys(cut[job.key], "")) for job in plan.jobs if job.key in cut
    }
    for job, values in entries:
        merged.setdefault(job.key, (job, {}))[1].update(values)
    return list(merged.values())


def _overwritten(entries: Entries, edited: Plan) -> list[Job]:
    """The jobs, as they were, in which a filled cell got another value."""
    now = {job.key: job.cells for job in edited.jobs}
    return [
        job
        for job, values in entries
        if any(job.cells[own] not in (None, "", now[job.key][own]) for own in values)
    ]


def _is_header(row: Sequence[str]) -> bool:
    return set(REQUIRED_ROLES) <= roles_in_header(row).keys()


def _count_known(pasted: JobList, plan: Plan) -> int:
    if not any(column.role is Role.JOB for column in pasted.columns):
        return 0
    return len({job.name for job in pasted.jobs} & {job.name for job in plan.jobs})


def _with_list(plan: Plan, pasted: JobList, formats: Formats, progress: Progress) -> Plan:
    """Adds the pasted jobs column by column, by meaning or title; columns that are new join."""
    table = Cells(plan, formats, [column for column in all_columns(plan) if column.own is None])
    computed = {table.title_with_unit(at) for at in range(len(table.columns))}
    targets: dict[int, int] = {}
    for source, column in enumerate(pasted.columns):
        free = (at for at in range(len(plan.columns)) if at not in targets.values())
        target = next((at for at in free if _is_same(plan.columns[at], column)), None)
        if target is not None:
            targets[source] = target
        elif column.title not in computed:
            targets[source], plan = len(plan.columns), edits.add_column(plan, column)
    source_plan, first_key = Plan(pasted.jobs, pasted.columns), edits.next_key(plan)
    cells = Cells(source_plan, formats, own_columns(source_plan))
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
