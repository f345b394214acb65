"""Adding, renaming and removing the lines of a plan."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from calsched_gui.model.calendar import Period
from calsched_gui.model.declaration import SettingKind
from calsched_gui.model.edits import with_jobs
from calsched_gui.model.job import Job, Mark, normalize_text
from calsched_gui.model.line import LineSettings
from calsched_gui.model.plan import Plan
from calsched_gui.model.role import Role
from calsched_gui.model.settings import SETTINGS, Settings


def change_lines(plan: Plan, lines: tuple[LineSettings, ...], kept: Mapping[str, str]) -> Plan:
    """`kept` gives the new name of each line that stays. Its jobs and periods follow it.

    A line that goes takes its downtime and overtime along, and its jobs go to other lines.
    """
    removed = {normalize_text(line.name) for line in plan.settings.lines if line.name not in kept}
    renamed = {normalize_text(old): new for old, new in kept.items() if old != new}
    column = plan.column_of(Role.LINE)

    def followed(job: Job) -> Job:
        if column is not None and not renamed.keys().isdisjoint(_keys(job.allowed_lines)):
            allowed = tuple(renamed.get(normalize_text(name), name) for name in job.allowed_lines)
            cells = (*job.cells[:column], ", ".join(allowed), *job.cells[column + 1 :])
            job = replace(job, allowed_lines=allowed, cells=cells)
        if not job.line or job.line in kept:
            return replace(job, line=kept.get(job.line, ""))
        # It cannot stay frozen, or it would push into another line's frozen jobs.
        is_freed = job.mark is Mark.FROZEN and bool(lines)
        return replace(job, line="", mark=Mark.NONE if is_freed else job.mark)

    settings = _with_periods_moved(plan.settings, renamed, removed).with_values(lines=lines)
    plan = replace(plan, jobs=tuple(map(followed, plan.jobs)), settings=settings)
    return with_jobs(plan, plan.jobs)


def jobs_naming(plan: Plan, line: str) -> int:
    """How many jobs that are not done have this name in their line cell."""
    key = normalize_text(line)
    return sum(job.mark is not Mark.DONE and key in _keys(job.allowed_lines) for job in plan.jobs)


def _keys(names: Iterable[str]) -> Iterable[str]:
    return map(normalize_text, names)


def _with_periods_moved(
    settings: Settings, renamed: Mapping[str, str], removed: set[str]
) -> Settings:
    def moved(periods: Iterable[Period]) -> tuple[Period, ...]:
        return tuple(
            replace(each, line=renamed.get(key, each.line))
            for each in periods
            if (key := normalize_text(each.line)) not in removed
        )

    values = settings.values().items()
    return settings.with_values(
        **{name: moved(v) for name, v in values if SETTINGS[name].kind is SettingKind.PERIODS}
    )
