"""Results as plain data. These keys are public: add to them, but never change one."""

from typing import Any

from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule


def of_result(result: Result) -> dict[str, Any]:
    schedule = result.schedule
    return _present(
        temperature_change=schedule.temperature_change,
        color_changes=schedule.color_changes,
        changeover_minutes=schedule.changeover_minutes,
        late_minutes=schedule.late_minutes,
        proven_optimal=result.proven_optimal,
        lower_bound=result.lower_bound,
        late_lower_bound=result.late_lower_bound,
        schedule=[_of_job(schedule, at) for at in range(len(schedule.jobs))],
    )


def of_front(result: Result) -> list[dict[str, Any]]:
    return [
        _present(
            color_changes=point.color_changes,
            temperature_change=point.temperature_change,
            changeover_minutes=point.changeover_minutes,
            proven_optimal=point.proven_optimal,
        )
        for point in result.front
    ]


def number_text(value: float) -> str:
    return f"{value + 0.0:.3f}".rstrip("0").rstrip(".")


def minutes_text(minutes: float) -> str:
    return f"{number_text(round(minutes, 1))} min"


def _of_job(schedule: Schedule, at: int) -> dict[str, Any]:
    job, timing = schedule.jobs[at], schedule.timing
    return _present(
        job=job.name,
        temperature=job.temperature,
        color=job.color,
        duration_minutes=job.duration_minutes,
        due=job.due and job.due.isoformat(),
        start=timing and timing.clock.moment(timing.starts[at]).isoformat(),
        end=timing and timing.clock.moment(timing.ends[at]).isoformat(),
        late_minutes=timing and timing.late[at],
    )


def _present(**values: Any) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value is not None}
