"""The paper's two-color problem for a list of many colors: each counts as light or dark."""

from calsched_gui.model.colors import split_light_dark
from calsched_gui.model.job import Job
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.schedule import Schedule
from calsched_gui.model.settings import Settings

_MOST_CHANGES = 12
"""The layers of a graph with more would be too narrow to read."""
_SECONDS = 2.0


def shades() -> dict[str, str]:
    """The names of the two colors, and how they are drawn."""
    return {tr("Light"): "#ffffff", tr("Dark"): "#30343a"}


def has_light_and_dark(colors: list[str]) -> bool:
    light, dark, _ = split_light_dark(colors)
    return bool(light and dark)


def best_in_light_and_dark(schedule: Schedule, progress: Progress) -> Schedule:
    """The least temperature change, with no more changes between light and dark than `schedule`.

    A color whose name does not tell counts as dark. Dates and shop rules play no part.
    """
    from calsched_gui.solver import solve

    light, dark = shades()
    light_colors = set(split_light_dark(job.color for job in schedule.jobs)[0])
    jobs = tuple(
        Job(
            key=job.key,
            name=job.name,
            temperature=job.temperature,
            color=light if job.color in light_colors else dark,
        )
        for job in schedule.jobs
    )
    limit = min(Schedule(jobs).color_changes, _MOST_CHANGES)
    plan = Plan(jobs, settings=Settings(max_changes=limit, time_limit=_SECONDS))
    return solve(plan, progress).schedule
