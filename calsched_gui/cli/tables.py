"""Results as readable text."""

from collections.abc import Callable, Iterator, Sequence

from calsched_gui.api.json_result import minutes_text, number_text
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule
from calsched_gui.model.verdict import bound_text, limit_text

_LEFT_ALIGNED = ("Job", "Color", "Due", "Start", "End", "Proven best")


def of_result(result: Result, listed: Schedule | None = None) -> str:
    schedule = result.schedule
    if result.proven_optimal:
        verdict = f"Proven best {limit_text(result)}."
    else:
        bound = bound_text(result, schedule, number_text, minutes_text)
        verdict = f"Not proven best {limit_text(result)}: {bound}."
    return "\n".join([_table(_job_columns(schedule)), "", *_totals(schedule, listed), verdict])


def of_front(result: Result) -> str:
    points = result.front
    columns = {
        "Color changes": [str(point.color_changes) for point in points],
        "Temperature change (°C)": [number_text(point.temperature_change) for point in points],
    }
    if result.schedule.machine.is_timed:
        columns["Changeover time"] = [minutes_text(point.cost) for point in points]
    columns["Proven best"] = ["yes" if point.proven_optimal else "no" for point in points]
    return _table(columns)


def _job_columns(schedule: Schedule) -> dict[str, list[str]]:
    jobs, timing = schedule.jobs, schedule.timing
    columns = {
        "#": [str(position) for position in range(1, len(jobs) + 1)],
        "Block": [str(number) for number in schedule.block_numbers],
        "Job": [job.name for job in jobs],
        "°C": [number_text(job.temperature) for job in jobs],
        "Step": ["+" * (s > 0) + number_text(s) if s else "" for s in schedule.temperature_steps],
        "Color": [job.color for job in jobs],
    }
    if timing is not None:
        for title, minutes in (("Start", timing.starts), ("End", timing.ends)):
            columns[title] = [f"{timing.clock.moment(wall):%Y-%m-%d %H:%M}" for wall in minutes]
    if any(job.due for job in jobs):
        columns["Due"] = [str(job.due or "")[: len("2027-03-01 06:00")] for job in jobs]
        if timing is not None:
            columns["Late"] = [minutes_text(late) if late else "" for late in timing.late]
    return columns


def _totals(schedule: Schedule, listed: Schedule | None) -> Iterator[str]:
    figures: dict[str, Callable[[Schedule], str]] = {
        "Temperature change": lambda s: f"{number_text(s.temperature_change)} °C",
        "Color changes": lambda s: str(s.color_changes),
    }
    if schedule.machine.is_timed:
        figures["Changeover time"] = lambda s: minutes_text(s.cost)
    if schedule.timing is not None and any(job.due for job in schedule.jobs):
        figures["Late jobs"] = lambda s: f"{s.late_jobs}, by {minutes_text(s.late_minutes or 0)}"
    for name, figure in figures.items():
        yield f"{name}: {figure(schedule)}" + (f" (as listed: {figure(listed)})" if listed else "")


def _table(columns: dict[str, list[str]]) -> str:
    padded = [_padded(title, texts) for title, texts in columns.items()]
    return "\n".join("  ".join(row).rstrip() for row in zip(*padded, strict=True))


def _padded(title: str, texts: Sequence[str]) -> list[str]:
    cells = [title, *(text if text.isprintable() else _printable(text) for text in texts)]
    width = max(map(len, cells))
    return [cell.ljust(width) if title in _LEFT_ALIGNED else cell.rjust(width) for cell in cells]


def _printable(text: str) -> str:
    """A line break or an escape code in a cell must not act on the terminal."""
    return "".join(character if character.isprintable() else " " for character in text)
