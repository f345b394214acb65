"""What a planner should know about a plan's settings before trusting its figures."""

from collections.abc import Iterator
from difflib import get_close_matches

from calsched_gui.model.cleaning import flat_time_colors
from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import counted, tr
from calsched_gui.model.machine import Machine
from calsched_gui.model.plan import Plan

_MOST_COLORS_NAMED = 12
_ALIKE = 0.75
_MOST_COLORS_COMPARED = 50


def cautions(plan: Plan, is_thorough: bool = False) -> list[str]:
    """One sentence for each setting that matches nothing, and each gap that counts as no time.

    A plant's set-up names more colors than one week has. Unless `is_thorough`, that is only
    mentioned where it looks like a typing error.
    """
    spare = _spare_colors(plan, is_thorough)
    return [*spare, *_unmatched_names(plan), *_cleaning_gaps(plan), *_missing_times(plan)]


def colors_on_flat_time(plan: Plan) -> list[str]:
    colors = _colors(plan)
    return sorted(
        {color for line in plan.lines for color in flat_time_colors(line.machine, colors)}
    )


def _colors(plan: Plan) -> set[str]:
    return {job.color for job in plan.schedule.jobs}


def _start_colors(plan: Plan) -> list[str]:
    return list(dict.fromkeys(line.state.color for line in plan.lines if line.state.color))


def _spare_colors(plan: Plan, is_thorough: bool) -> Iterator[str]:
    machine, colors = (
        plan.settings.machine,
        [*{job.color for job in plan.jobs}, *_start_colors(plan)],
    )
    known = set(map(normalize_text, colors))
    in_matrix = [name for c in machine.cleaning_matrix for name in (c.from_color, c.to_color)]
    in_groups = [color for group in machine.groups for color in group.colors]
    for text, names, spare in (
        (
            tr("The cleaning matrix names colors that no job has: {names}."),
            in_matrix,
            machine.unmatched_names(colors),
        ),
        (
            tr("The color groups name colors that no job has: {names}."),
            in_groups,
            [color for color in in_groups if normalize_text(color) not in known],
        ),
    ):
        unnamed = known - set(map(normalize_text, names))
        if not is_thorough and len(spare) + len(unnamed) <= _MOST_COLORS_COMPARED:
            spare = [
                name
                for name in spare
                if get_close_matches(normalize_text(name), unnamed, 1, _ALIKE)
            ]
        if spare:
            yield text.format(names=", ".join(spare))


def _unmatched_names(plan: Plan) -> Iterator[str]:
    machine, colors = plan.settings.machine, {job.color for job in plan.jobs}
    groups = {normalize_text(group.name) for group in machine.groups}
    alone = sorted(color for color in colors if machine.group_of(color) not in groups)
    if alone and groups & {"light", "dark", tr("light"), tr("dark")}:
        text = tr("These colors are neither light nor dark yet, so each counts alone: {names}.")
        yield text.format(names=", ".join(alone))
    for start in _start_colors(plan):
        if colors and machine.group_of(start) not in map(machine.group_of, colors):
            text = tr(
                "No job has the start color “{color}”, so the first job needs a color change."
            )
            yield text.format(color=start)
    for rule in machine.column_changeovers:
        if plan.jobs and plan.column_titled(rule.column) is None:
            text = tr("The list has no column “{column}”, so its changeover does not count.")
            yield text.format(column=rule.column)
    calendar, lines = plan.settings.calendar, {normalize_text(x.name) for x in plan.settings.lines}
    for name in dict.fromkeys(p.line for p in (*calendar.downtime, *calendar.overtime) if p.line):
        if normalize_text(name) not in lines:
            text = tr("There is no line “{line}”, so its downtime and overtime do not count.")
            yield text.format(line=name)
    if not plan.settings.lines and any(job.allowed_lines for job in plan.jobs):
        yield tr("The list names lines, but none are set up, so all jobs run on one line.")


def _cleaning_gaps(plan: Plan) -> Iterator[str]:
    colors = _colors(plan)
    if len(colors) > 1 and (unknown := colors_on_flat_time(plan)):
        yield counted(
            len(unknown),
            tr("1 color has no cleaning time of its own and gets the flat time: {names}."),
            tr("{count} colors have no cleaning time of their own and get the flat time: {names}."),
            names=", ".join(unknown[:_MOST_COLORS_NAMED])
            + ", …" * (len(unknown) > _MOST_COLORS_NAMED),
        )
    if any(_has_free_change(line.machine, colors) for line in plan.lines):
        yield tr("Color changes without a cleaning time count as 0 minutes.")


def _missing_times(plan: Plan) -> Iterator[str]:
    settings, jobs = plan.settings, plan.schedule.jobs
    if len(plan.lines) > 1 and jobs and not plan.schedule.finish_counts:
        yield tr("The jobs have no durations, so the load cannot be balanced between the lines.")
    if not settings.has_clock:
        if not all(line.calendar.is_always_open for line in plan.lines):
            yield tr("Working hours, closed days and downtime count only with a start time.")
        if any(job.release or job.pin for job in jobs):
            yield tr("Earliest starts and pins count only with a start time.")
        return
    if settings.meet_due_dates and jobs and not any(job.due for job in jobs):
        yield tr("No job has a due date. A column titled “Due” would give them one.")
    if not settings.is_timed:
        yield tr("Without heating and cooling rates, changeovers take no time on the clock.")
    if missing := sum(job.duration_minutes is None for job in jobs):
        yield counted(
            missing,
            tr("1 job has no duration and takes no time on the clock."),
            tr("{count} jobs have no duration and take no time on the clock."),
        )


def _has_free_change(machine: Machine, colors: set[str]) -> bool:
    return (
        machine.is_timed
        and machine.cleaning_minutes is None
        and any(
            machine.group_of(before) != machine.group_of(after)
            and machine.specific_cleaning(before, after) is None
            for before in colors
            for after in colors
        )
    )
