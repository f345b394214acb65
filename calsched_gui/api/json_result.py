"""Results as plain data. These keys are public: add to them, but never change one."""

from datetime import date
from typing import Any

from calsched_gui.api.commands import Outcome
from calsched_gui.model.result import Result
from calsched_gui.model.role import JOB_FIELDS, Role
from calsched_gui.model.schedule import Schedule
from calsched_gui.report import totals
from calsched_gui.report.output_columns import OUTPUT_COLUMNS


def of_outcome(outcome: Outcome) -> dict[str, Any]:
    result, schedule = outcome.result, outcome.result.schedule
    lines = [
        {"line": part.line.name, "jobs": len(part.jobs), **_totals(part)}
        for part in schedule.by_line
        if schedule.has_named_lines
    ]
    return _present(
        **_totals(schedule),
        moved_jobs=None if outcome.moved is None else len(outcome.moved),
        missed_pins=[j.name for j in schedule.missed_pins] if _has_pins(schedule) else None,
        proven_optimal=result.proven_optimal,
        lower_bound=result.lower_bound,
        late_lower_bound=result.late_lower_bound,
        lines=lines or None,
        schedule=_jobs(outcome),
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


def _totals(schedule: Schedule) -> dict[str, Any]:
    return _present(**{t.json_key: t.value(schedule) for t in totals.TOTALS if t.json_key})


def _has_pins(schedule: Schedule) -> bool:
    return any(job.pin for job in schedule.jobs)


def _jobs(outcome: Outcome) -> list[dict[str, Any]]:
    plan, schedule, moved = outcome.plan, outcome.result.schedule, outcome.moved
    # A job's line is the one that it is planned on, which is among the output columns.
    fields = {
        "job" if role is Role.JOB else name: name
        for role, name in JOB_FIELDS.items()
        if role is not Role.LINE and not (role.spec.on_request and plan.column_of(role) is None)
    }
    computed = {column.json_key: column.value for column in OUTPUT_COLUMNS if column.json_key}
    return [
        _present(
            **{key: getattr(job, name) for key, name in fields.items()},
            **{key: value(schedule, at) for key, value in computed.items()},
            moved=None if moved is None else job.key in moved,
        )
        for at, job in enumerate(schedule.jobs)
    ]


def _present(**values: Any) -> dict[str, Any]:
    return {
        key: value.isoformat() if isinstance(value, date) else value
        for key, value in values.items()
        if value is not None
    }
