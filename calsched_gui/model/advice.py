"""What a planner should know about a plan's settings before trusting its figures."""

from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan


def cautions(plan: Plan) -> list[str]:
    """One sentence for each setting that matches nothing, and each gap that counts as no time."""
    return _unmatched_names(plan) + _missing_times(plan)


def _unmatched_names(plan: Plan) -> list[str]:
    machine = plan.settings.machine
    colors = {job.color for job in plan.jobs}
    listed = {normalize_text(color) for color in colors}
    found = []
    if unmatched := machine.unmatched_names(colors):
        text = tr("The cleaning matrix names colors that no job has: {names}.")
        found.append(text.format(names=", ".join(unmatched)))
    grouped = [color for group in machine.groups for color in group.colors]
    known = listed | {normalize_text(machine.start_color or "")}
    if unmatched := [color for color in grouped if normalize_text(color) not in known]:
        text = tr("The color groups name colors that no job has: {names}.")
        found.append(text.format(names=", ".join(unmatched)))
    groups = {normalize_text(group.name) for group in machine.groups}
    alone = sorted(color for color in colors if machine.group_of(color) not in groups)
    if alone and groups & {"light", "dark", tr("light"), tr("dark")}:
        text = tr("These colors are neither light nor dark yet, so each counts alone: {names}.")
        found.append(text.format(names=", ".join(alone)))
    start = machine.start_color
    if start and colors and machine.group_of(start) not in map(machine.group_of, colors):
        text = tr("No job has the start color “{color}”, so the first job needs a color change.")
        found.append(text.format(color=start))
    return found


def _missing_times(plan: Plan) -> list[str]:
    machine, jobs = plan.settings.machine, plan.schedule.jobs
    found = []
    if machine.is_timed and machine.cleaning_minutes is None and _has_free_change(plan):
        found.append(tr("Color changes without a cleaning time count as 0 minutes."))
    calendar = plan.settings.calendar
    if calendar.start is None:
        if calendar.shifts or calendar.closed_days:
            found.append(tr("Working hours and closed days count only once there is a start time."))
        return found
    if plan.settings.meet_due_dates and jobs and not any(job.due for job in jobs):
        found.append(tr("No job has a due date. A column titled “Due” would give them one."))
    if not machine.is_timed:
        found.append(tr("Without heat and cool rates, changeovers take no time on the clock."))
    if missing := sum(job.duration_minutes is None for job in jobs):
        found.append(
            counted(
                missing,
                tr("1 job has no duration and takes no time on the clock."),
                tr("{count} jobs have no duration and take no time on the clock."),
            )
        )
    return found


def _has_free_change(plan: Plan) -> bool:
    machine = plan.settings.machine
    colors = {job.color for job in plan.schedule.jobs}
    return any(
        machine.group_of(before) != machine.group_of(after)
        and machine.matrix_minutes(before, after) is None
        for before in colors
        for after in colors
    )
