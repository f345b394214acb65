"""What the planner says about the timing of jobs: rush, not before, pinned and done."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from functools import partial
from itertools import count

from calsched_gui.gui.dialogs.ask_time import ask_moment
from calsched_gui.gui.plant_setup import PlantSetup
from calsched_gui.gui.table.arranging import Arranging
from calsched_gui.gui.table.table_view import JobTableView
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.workspace import Workspace
from calsched_gui.importing import new_column, set_cells, use_column
from calsched_gui.model import edits
from calsched_gui.model.column import Notation
from calsched_gui.model.job import CellValue, Job, Mark, normalize_text
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.role import Role
from calsched_gui.report.causes import some_names, why_late

RUSH_WEIGHT = 100
_MOST_EXPLAINED = 3


class JobTiming:
    """Each action is about the selected jobs. One that needs a clock first asks for it."""

    def __init__(
        self, workspace: Workspace, view: JobTableView, arranging: Arranging, setup: PlantSetup
    ) -> None:
        self._workspace, self._editor = workspace, workspace.editor
        self._selection, self._arranging, self._setup = view.selection, arranging, setup
        self._editor.edited.connect(lambda: workspace.notices.clear("job"))

    def is_rush(self) -> bool:
        plan = self._editor.plan
        jobs = self._selection.jobs() if plan.column_of(Role.WEIGHT) is not None else []
        return bool(jobs) and all(job.weight >= RUSH_WEIGHT for job in jobs)

    def has_pin(self) -> bool:
        return any(job.pin for job in self._selection.jobs())

    def toggle_rush(self) -> None:
        if self.is_rush():
            blanks = dict.fromkeys(self._selection.keys())
            self._workspace.edit_plan(tr("No rush"), partial(self._with_cells, Role.WEIGHT, blanks))
        else:
            self._with_clock(self._rush)

    def not_before(self) -> None:
        self._with_clock(self._ask_earliest_start)

    def pin(self) -> None:
        self._with_clock(self._ask_pin)

    def unpin(self) -> None:
        unpinned = [replace(job, pin=None) for job in self._selection.jobs() if job.pin]
        self._workspace.edit_plan(tr("Unpin"), lambda plan: edits.update(plan, unpinned))

    def finish(self) -> None:
        """Asks for the real end on each line that has one of the jobs."""
        workspace, plan = self._workspace, self._editor.plan
        ends: list[tuple[set[int], datetime | None]] = []
        for part in plan.schedule_of(self._running()).by_line:
            keys = {job.key for job in part.jobs}
            if planned := edits.planned_end(plan, keys):
                label = tr("When did job {job} end?").format(job=part.jobs[-1].name)
                if (end := self._ask(tr("Mark as done"), label, planned)) is None:
                    return
                # The dialog shows no seconds, and the planned end may have some.
                ends.append((keys, None if end == _to_minute(planned) else end))
            elif keys:
                ends.append((keys, None))
        keep_limit = self._arranging.limit_keeper()

        def finished(plan: Plan) -> Plan:
            plan = keep_limit(plan)
            for keys, end in ends:
                plan = edits.finish(plan, keys, end)
            return plan

        if ends:
            workspace.edit_plan(tr("Mark as done"), finished)
        if ends and self._editor.plan.settings.max_changes is not None:
            workspace.said.emit(tr("Color changes that are done come off the limit."))

    def explain_lateness(self) -> None:
        schedule, formats, jobs = (
            self._editor.plan.schedule,
            self._workspace.formats,
            self._running(),
        )
        late = self._late(jobs)
        text = tr("Job {job} is {time} late.")
        sentences = [
            text.format(job=job.name, time=formats.rough_duration(minutes))
            + f" {why_late(schedule, job.key, formats)}"
            for job, minutes in late[:_MOST_EXPLAINED]
        ]
        text = " ".join(sentences) or tr("No selected job is late.")
        self._workspace.notices.post("job", text)

    def _with_clock(self, action: Callable[[], None]) -> None:
        if not self._editor.plan.settings.has_clock:
            self._workspace.said.emit(tr("That needs a start time for the plan."))
            self._setup.edit_start_time()
        if self._workspace.activity.is_running:
            self._workspace.activity.afterwards(partial(self._if_ready, action))
        else:
            self._if_ready(action)

    def _if_ready(self, action: Callable[[], None]) -> None:
        if not self._running():
            self._workspace.said.emit(tr("No selected job is in the schedule."))
        elif self._editor.plan.settings.has_clock:
            action()

    def _rush(self) -> None:
        """A priority acts only on a due date that is to be met, so this sees to both."""
        plan, jobs, formats = self._editor.plan, self._running(), self._workspace.formats
        weight = max(RUSH_WEIGHT, *(job.weight for job in plan.jobs))
        undated = [job for job in jobs if job.due is None]
        dues = _earliest_ends(plan, undated)
        sentences = [tr("Rush: {names}.").format(names=some_names(jobs))]
        if undated:
            one = tr("It had no due date, and is now due at {time}, the earliest possible.")
            many = tr("{count} jobs had no due date, and are now due as early as possible.")
            first = formats.moment(dues[undated[0].key])
            sentences.append(counted(len(undated), one, many, time=first))
        if not plan.settings.meet_due_dates:
            sentences.append(tr("“Meet due dates” is now on."))
        choices = {}
        if not undated and not self._late(jobs):
            sentences.append(tr("It is on time already, and its due date now comes first."))
            keys = [job.key for job in jobs]
            choices[tr("Run it next")] = partial(self._arranging.run_next, keys)

        def rushed(plan: Plan) -> Plan:
            plan = self._with_cells(Role.DUE, dues, plan) if dues else plan
            plan = self._with_cells(Role.WEIGHT, {job.key: weight for job in jobs}, plan)
            return plan.with_settings(meet_due_dates=True)

        tell = partial(self._workspace.notices.post, "job", " ".join(sentences), Tone.INFO, choices)
        self._workspace.edit_plan(tr("Rush"), rushed, then=tell)

    def _ask_earliest_start(self) -> None:
        jobs = self._running()
        label = tr("Earliest start of {names}").format(names=some_names(jobs))
        known = jobs[0].release
        if known is not None and not isinstance(known, datetime):
            known = datetime.combine(known, time())
        if moment := self._ask(tr("Not before"), label, known or self._start_of(jobs[0])):
            release: date = moment.date() if moment.time() == time() else moment
            cells = {job.key: release for job in jobs}
            make = partial(self._with_cells, Role.RELEASE, cells)
            self._workspace.edit_plan(tr("Not before"), make)

    def _ask_pin(self) -> None:
        job = self._running()[0]
        label = tr("Job {job} starts at").format(job=job.name)
        # Rounded up, since the job cannot start before it does now.
        start = self._start_of(job)
        if moment := self._ask(tr("Pin"), label, job.pin or (start and _next_minute(start))):
            self._workspace.edit_plan(tr("Pin"), lambda plan: edits.pin(plan, job.key, moment))

    def _ask(self, title: str, label: str, default: datetime | None) -> datetime | None:
        """The plan holds still meanwhile, since the default was taken from it."""
        workspace = self._workspace
        self._editor.hold_order(True, "dialog")
        default = default and _to_minute(default)
        moment = ask_moment(workspace.window, workspace.formats, title, label, default)
        self._editor.hold_order(False, "dialog")
        return moment

    def _running(self) -> list[Job]:
        positions = self._editor.plan.schedule.positions
        jobs = (job for job in self._selection.jobs() if job.key in positions)
        return sorted(jobs, key=lambda job: positions[job.key])

    def _late(self, jobs: list[Job]) -> list[tuple[Job, float]]:
        schedule = self._editor.plan.schedule
        minutes = schedule.timing.late if schedule.timing else [0.0] * len(schedule.jobs)
        return [(job, late) for job in jobs if (late := minutes[schedule.positions[job.key]])]

    def _start_of(self, job: Job) -> datetime | None:
        schedule = self._editor.plan.schedule
        timing = schedule.timing
        return timing.clock.moment(timing.starts[schedule.positions[job.key]]) if timing else None

    def _with_cells(self, role: Role, cells: Mapping[int, CellValue], plan: Plan) -> Plan:
        typed = self._workspace.formats.notation
        plan, at = _with_column(plan, role, typed)
        jobs = (job for job in plan.jobs if job.key in cells)
        return edits.update(
            plan, (set_cells(j, plan.columns, {at: cells[j.key]}, typed) for j in jobs)
        )


def _with_column(plan: Plan, role: Role, typed: Notation) -> tuple[Plan, int]:
    """A column of the list with that very title is used, unless its cells would be errors."""
    if (at := plan.column_of(role)) is not None:
        return plan, at
    column, titles = new_column(role), [normalize_text(c.title) for c in plan.columns]
    if (title := normalize_text(column.title)) in titles:
        at = titles.index(title)
        used = use_column(plan, at, role, typed) if plan.columns[at].role is None else None
        if used is not None and len(used.schedule.jobs) == len(plan.schedule.jobs):
            return used, at
        number = next(number for number in count(2) if f"{title} {number}" not in titles)
        column = replace(column, title=f"{column.title} {number}")
    return edits.add_column(plan, column), len(plan.columns)


def _earliest_ends(plan: Plan, jobs: list[Job]) -> dict[int, datetime]:
    """When these jobs end if they run right behind the frozen ones."""
    schedule = plan.schedule_of([*plan.frozen_jobs, *(j for j in jobs if j.mark is Mark.NONE)])
    if (timing := schedule.timing) is None:
        return {}
    ends = {job.key: timing.ends[schedule.positions[job.key]] for job in jobs}
    return {key: _next_minute(timing.clock.moment(end)) for key, end in ends.items()}


def _to_minute(moment: datetime) -> datetime:
    return moment.replace(second=0, microsecond=0, tzinfo=None)


def _next_minute(moment: datetime) -> datetime:
    return _to_minute(moment + timedelta(seconds=59.999))
