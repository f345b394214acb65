"""Overruling the plan from the table: moving, freezing and leaving out jobs."""

from bisect import bisect_left
from collections.abc import Callable, Sequence

from calsched_gui.gui.table.table_view import JobTableView
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model import edits
from calsched_gui.model.assignment import lines_for
from calsched_gui.model.job import Mark
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.schedule import Schedule

_Edit = Callable[[Plan, edits.Keys], Plan]


class Arranging:
    def __init__(self, workspace: Workspace, view: JobTableView) -> None:
        self._workspace, self._editor = workspace, workspace.editor
        self._view, self._model = view, view.jobs_model

    def move(self, keys: list[int], before: int | None, line: str | None = None) -> None:
        """Takes what `edits.move` takes. A line that cannot run one of the jobs gives a notice."""
        if keys and self._workspace.is_free():
            name = counted(len(keys), tr("Move 1 job"), tr("Move {count} jobs"))
            self._workspace.edit_plan(name, lambda plan: edits.move(plan, set(keys), before, line))

    def move_selection_to(self, gap: int, line: str | None = None) -> None:
        """`gap` is the row above which the selected jobs land."""
        jobs = self._model.rows.jobs
        if self._shows_sequence() and 0 <= gap <= len(jobs):
            before = jobs[gap].key if gap < len(jobs) else None
            self.move(list(self._view.selection.keys()), before, line)

    def nudge(self, step: int) -> None:
        """Moves the selection one place up (-1) or down (1) on its line."""
        part, places = self._selected_on_line()
        if places and self._shows_sequence():
            self._move_within(part, places, places[0] - 1 if step < 0 else places[-1] + 2)

    def nudge_blocks(self, step: int) -> None:
        """Moves the selected jobs' blocks past the block before (-1) or after (1) them."""
        self.select_blocks()
        part, places = self._selected_on_line()
        if places and self._shows_sequence():
            neighbor = part.block_numbers[places[0 if step < 0 else -1]] - 1 + step
            if 0 <= neighbor < len(part.blocks):
                passed = part.blocks[neighbor]
                self._move_within(part, places, passed.start if step < 0 else passed.stop)

    def run_next(self, keys: Sequence[int] = ()) -> None:
        """Puts these jobs, or else the selected ones, right behind their line's frozen jobs."""
        wanted = set(keys) or self._view.selection.keys()

        def moved(plan: Plan) -> Plan:
            for part in plan.schedule.by_line:
                free = [job.key for job in part.jobs if job.mark is Mark.NONE]
                if own := wanted.intersection(free):
                    plan = edits.move(plan, own, free[0])
            return plan

        self._workspace.edit_plan(tr("Run next"), moved)

    def change_line(self, step: int) -> None:
        """To about the same time on the previous (-1) or next (1) line that can run the jobs."""
        part, places = self._selected_on_line()
        parts = self._editor.plan.schedule.by_line
        if not places or len(parts) == 1:
            return
        here, jobs = parts.index(part), [part.jobs[at] for at in places]
        others = [parts[(here + step * n) % len(parts)] for n in range(1, len(parts))]
        able = (other for other in others if all(lines_for(job, other.lines) for job in jobs))
        target = next(able, others[0])  # If there is none, the move says why.
        gap = places[0]
        if part.timing and target.timing:
            gap = bisect_left(target.timing.starts, part.timing.starts[gap])
        before = next((job.key for job in target.jobs[gap:] if job.mark is Mark.NONE), None)
        self.move([job.key for job in jobs], before, target.line.name)

    def select_blocks(self) -> None:
        """Widens the selection to the whole blocks that it touches."""
        schedule, keys = self._editor.plan.schedule, self._view.selection.keys()
        blocks = (schedule.jobs[block.start : block.stop] for block in schedule.blocks)
        if touched := [jobs for jobs in blocks if any(job.key in keys for job in jobs)]:
            self._view.selection.select_jobs(job.key for jobs in touched for job in jobs)

    def select_block_at(self, row: int) -> None:
        self._view.selectRow(row)
        self.select_blocks()

    def freeze(self) -> None:
        keep_limit = self.limit_keeper()
        self._edit_selection(
            tr("Freeze"), lambda p, keys: edits.freeze_through(keep_limit(p), keys)
        )

    def unfreeze(self) -> None:
        self._workspace.edit_plan(tr("Unfreeze"), lambda plan: edits.freeze_through(plan, set()))

    def leave_out(self) -> None:
        self._edit_selection(tr("Leave out"), edits.leave_out)

    def put_back(self) -> None:
        was_done = any(job.mark is Mark.DONE for job in self._view.selection.jobs())
        self._edit_selection(tr("Put back"), edits.put_back)
        if was_done:
            text = tr(
                "The start temperature, color and time and the limit are not reset. "
                "To reset those too, use Undo instead."
            )
            self._workspace.notices.post("edit", text, Tone.CAUTION)

    def restore_listed_order(self) -> None:
        self._workspace.edit_plan(tr("Restore original sequence"), edits.restore_listed_order)

    def limit_keeper(self) -> Callable[[Plan], Plan]:
        """A suggested limit would shift with the head of the plan, and reorder the rest with it."""
        result = self._workspace.solving.result
        if result is None or not result.limit_is_suggested:
            return lambda plan: plan
        return lambda plan: plan.with_settings(max_changes=result.limit)

    def _shows_sequence(self) -> bool:
        if not self._model.shows_run_order:
            self._workspace.said.emit(tr("Jobs can be moved only while the sequence is shown."))
        return self._model.shows_run_order

    def _selected_on_line(self) -> tuple[Schedule, list[int]]:
        """The first line with selected jobs, and their places on it."""
        schedule, keys = self._editor.plan.schedule, self._view.selection.keys()
        for part in schedule.by_line:
            if places := [at for at, job in enumerate(part.jobs) if job.key in keys]:
                return part, places
        return schedule, []

    def _move_within(self, part: Schedule, places: Sequence[int], gap: int) -> None:
        jobs = part.jobs
        if 0 <= gap <= len(jobs):
            before = jobs[gap].key if gap < len(jobs) else None
            self.move([jobs[at].key for at in places], before, part.line.name)

    def _edit_selection(self, name: str, edit: _Edit) -> None:
        if keys := self._view.selection.keys():
            self._workspace.edit_plan(name, lambda plan: edit(plan, keys))
