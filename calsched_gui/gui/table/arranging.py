"""Overruling the plan from the table: moving, freezing, finishing and leaving out jobs."""

from collections.abc import Callable

from calsched_gui.gui.table.view import JobTableView
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model import edits
from calsched_gui.model.job import Job, Mark
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan

_Edit = Callable[[Plan, edits.Keys], Plan]


class Arranging:
    def __init__(self, workspace: Workspace, view: JobTableView) -> None:
        self._workspace, self._view, self._model = workspace, view, view.jobs_model

    def move(self, keys: list[int], before: int | None, line: str | None = None) -> None:
        """Takes what `edits.move` takes. A line that cannot run one of the jobs gives a notice."""
        if keys and self._workspace.is_free():
            name = counted(len(keys), tr("Move 1 job"), tr("Move {count} jobs"))
            self._workspace.edit_plan(name, lambda plan: edits.move(plan, set(keys), before, line))

    def move_selection_to(self, gap: int) -> None:
        """`gap` is the row above which the selected jobs land."""
        jobs = self._model.rows.jobs
        if not self._model.shows_run_order:
            self._workspace.said.emit(tr("Jobs can be moved only while the run order is shown."))
        elif 0 <= gap <= len(jobs):
            self.move(list(self._view.selection.keys()), jobs[gap].key if gap < len(jobs) else None)

    def nudge(self, rows: int) -> None:
        """Moves the selection one row up (-1) or down (1)."""
        if selected := self._view.selection.rows():
            self.move_selection_to(selected[0] - 1 if rows < 0 else selected[-1] + 2)

    def select_blocks(self) -> None:
        """Widens the selection to the whole blocks that it touches."""
        if touched := self._touched_blocks():
            self._view.selection.select_jobs(job.key for at in touched for job in self._block(at))

    def select_block_at(self, row: int) -> None:
        self._view.selectRow(row)
        self.select_blocks()

    def nudge_blocks(self, blocks: int) -> None:
        """Moves the selected jobs' blocks past the block before (-1) or after (1) them."""
        touched = self._touched_blocks()
        if not touched:
            return
        self.select_blocks()
        neighbor = touched[0] - 1 if blocks < 0 else touched[-1] + 1
        if 0 <= neighbor < len(self._model.cells.schedule.blocks):
            passed, rows = self._block(neighbor), self._model.rows.by_key
            edge = rows.get(passed[0 if blocks < 0 else -1].key, 0)
            self.move_selection_to(edge + (blocks > 0))

    def freeze(self) -> None:
        self._edit_selection(tr("Freeze"), self._under_present_limit(edits.freeze_through))

    def unfreeze(self) -> None:
        self._workspace.edit_plan(tr("Unfreeze"), lambda plan: edits.freeze_through(plan, set()))

    def finish(self) -> None:
        self._edit_selection(tr("Mark as done"), self._under_present_limit(edits.finish))
        if self._workspace.editor.plan.settings.max_changes is not None:
            self._workspace.said.emit(tr("Color changes that are done come off the limit."))

    def leave_out(self) -> None:
        self._edit_selection(tr("Leave out"), edits.leave_out)

    def put_back(self) -> None:
        was_done = any(job.mark is Mark.DONE for job in self._view.selection.jobs())
        self._edit_selection(tr("Put back"), edits.put_back)
        if was_done:
            text = tr(
                "The machine's state, the start time and the limit stay as “done” left them. "
                "To take those back too, use Undo instead."
            )
            self._workspace.notices.post("edit", text, Tone.CAUTION)

    def restore_listed_order(self) -> None:
        self._workspace.edit_plan(tr("Take the order as listed"), edits.restore_listed_order)

    def _under_present_limit(self, edit: _Edit) -> _Edit:
        """A suggested limit would shift with the head of the plan, and reorder the rest with it."""
        result = self._workspace.solving.result
        if result is None or not result.limit_is_suggested:
            return edit
        return lambda plan, keys: edit(plan.with_settings(max_changes=result.limit), keys)

    def _edit_selection(self, name: str, edit: _Edit) -> None:
        if keys := self._view.selection.keys():
            self._workspace.edit_plan(name, lambda plan: edit(plan, keys))

    def _touched_blocks(self) -> list[int]:
        cells = self._model.cells
        running = self._view.selection.keys() & cells.positions.keys()
        return sorted({cells.schedule.block_numbers[cells.positions[key]] - 1 for key in running})

    def _block(self, index: int) -> tuple[Job, ...]:
        schedule = self._model.cells.schedule
        return schedule.jobs[schedule.blocks[index].start : schedule.blocks[index].stop]
