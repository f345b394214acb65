"""The plan that a file holds on our two sheets."""

from dataclasses import dataclass, field, replace

from calsched_gui.importing import ReadOptions
from calsched_gui.importing.column_roles import use_named_columns
from calsched_gui.importing.mapping import column_answers
from calsched_gui.model.language import tr
from calsched_gui.model.line import LineSettings
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress, stage
from calsched_gui.model.settings import Settings
from calsched_gui.storage.file import File
from calsched_gui.storage.listing import Places, errors_that_matter
from calsched_gui.storage.merging.settings_merge import merge_settings, settings_after_done
from calsched_gui.storage.sheets.memo import Memo
from calsched_gui.storage.sheets.schedule_reader import notation_of, read_schedule
from calsched_gui.storage.sheets.settings_reader import SavedSettings, read_settings


@dataclass(frozen=True)
class SavedPlan:
    plan: Plan
    notes: tuple[str, ...] = ()
    problems: tuple[str, ...] = ()
    """With the settings, marks and columns."""
    cell_errors: dict[tuple[int, int], str] = field(default_factory=dict)
    """The problems with the planner's own cells, by key and column."""
    newly_done: frozenset[int] = frozenset()
    """The keys of the jobs that were marked done in Excel. The settings do not show that yet."""
    places: Places = field(default_factory=Places)


def saved_settings(file: File) -> SavedSettings:
    if file.ours.settings is None:
        return SavedSettings()
    return read_settings(file.book.grid(file.ours.settings), file.ours.memo or Memo())


def saved_options(file: File, settings: SavedSettings) -> ReadOptions:
    """How the planner's own sheet was read, with the changes made to that in Excel."""
    memo = file.ours.memo or Memo()
    if settings.columns == memo.exact.columns:
        return memo.options
    titles = {column.role: column.title for column in settings.columns if column.role}
    columns = column_answers(titles)
    return replace(memo.options, columns=columns, notation=notation_of(settings.columns))


def read_saved_plan(file: File, sheet: str, options: ReadOptions, progress: Progress) -> SavedPlan:
    """The plan on the Schedule `sheet`, with the file's settings."""
    settings = saved_settings(file)
    grid = file.book.grid(sheet, stage(progress, 0.0, 0.7))
    memo = file.ours.memo if sheet == file.ours.schedule else None
    known = None if file.ours.settings is None else settings.settings
    schedule = read_schedule(
        grid, settings.columns, memo, known, options, stage(progress, 0.7, 1.0)
    )
    notes = list(schedule.notes)
    if schedule.is_reordered:
        notes.append(tr("the sequence was changed in Excel, so it counts as made by hand"))
    hand_made = settings.hand_made or schedule.is_reordered
    known = known or Settings(lines=tuple(map(LineSettings, schedule.line_names)))
    plan = Plan(schedule.listing.jobs, schedule.listing.columns, known, hand_made)
    problems = settings.problems + schedule.problems
    return SavedPlan(
        plan, tuple(notes), problems, schedule.cell_errors, schedule.newly_done, schedule.places
    )


def with_requested_columns(
    saved: SavedPlan, options: ReadOptions, progress: Progress
) -> tuple[SavedPlan, ReadOptions]:
    """Uses or drops the on-request columns that `options` names, and returns the other options."""
    plan, rest = use_named_columns(saved.plan, options.columns, options.notation, progress)
    if plan is not saved.plan:
        cell_errors = {
            (job.key, error.column): saved.cell_errors.get((job.key, error.column))
            or f"{saved.places.of(job.key, error.column)}: {error.cause}"
            for job in plan.jobs
            for error in errors_that_matter(job)
        }
        saved = replace(saved, plan=plan, cell_errors=cell_errors)
    return saved, replace(options, columns=rest)


def after_done_jobs(saved: SavedPlan, memo: Memo | None) -> SavedPlan:
    """Moves the start on past the jobs that were marked done in Excel. Typed-in values stay."""
    if memo is None or not saved.newly_done:
        return saved
    plan = saved.plan
    moved = settings_after_done(replace(plan, settings=memo.settings), saved.newly_done)
    settings = merge_settings(memo.settings, moved, plan.settings)
    if settings == plan.settings:
        return saved
    note = tr("jobs were marked done in Excel, so the plan continues after them")
    plan, notes = replace(plan, settings=settings), (*saved.notes, note)
    return replace(saved, plan=plan, notes=notes, newly_done=frozenset())
