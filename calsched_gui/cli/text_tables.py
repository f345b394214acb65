"""Results as readable text."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calsched_gui.api.commands import Outcome
from calsched_gui.model.plan import Plan
from calsched_gui.model.result import Result
from calsched_gui.model.role import Role
from calsched_gui.model.schedule import Schedule
from calsched_gui.report import totals
from calsched_gui.report.output_columns import STEP, Medium, columns_for
from calsched_gui.report.units import PLAIN, Unit
from calsched_gui.report.verdict import bound_text, limit_text


class _TextColumn(NamedTuple):
    title: str
    texts: Sequence[str]
    is_numeric: bool = True


def of_outcome(outcome: Outcome, *, beside_listed: bool) -> str:
    plan, result = outcome.plan, outcome.result
    schedule = result.schedule
    scope = limit_text(result)
    if outcome.moved is not None:
        scope += f", within the limit of moves ({len(outcome.moved)} made)"
    if result.proven_optimal:
        verdict = f"Proven best {scope}."
    else:
        verdict = f"Not proven best {scope}: {bound_text(result, schedule, PLAIN)}."
    parts = [_table(_job_columns(plan, schedule))]
    if len(schedule.lines) > 1:
        parts.append(_table(_line_columns(plan, schedule)))
    listed = plan.listed_schedule if beside_listed else None
    return "\n\n".join([*parts, "\n".join([*_totals(plan, schedule, listed), verdict])])


def of_front(result: Result) -> str:
    points = result.front
    degrees = [PLAIN.number(point.temperature_change) for point in points]
    columns = [
        _TextColumn("Color changes", [str(point.color_changes) for point in points]),
        _TextColumn("Temperature change (°C)", degrees),
    ]
    if result.schedule.is_timed:
        columns.append(_TextColumn("Changeover time", [PLAIN.duration(p.cost) for p in points]))
    proven = ["yes" if point.proven_optimal else "no" for point in points]
    return _table([*columns, _TextColumn("Proven best", proven, is_numeric=False)])


def _job_columns(plan: Plan, schedule: Schedule) -> Iterator[_TextColumn]:
    jobs = schedule.jobs
    for column in columns_for(plan, Medium.TEXT):
        if column is STEP:
            yield _TextColumn(Role.JOB.label, [job.name for job in jobs], is_numeric=False)
            yield _TextColumn(Role.COLOR.label, [job.color for job in jobs], is_numeric=False)
            yield _TextColumn("°C", [PLAIN.number(job.temperature) for job in jobs])
        texts = [column.text(schedule, at, PLAIN) for at in range(len(jobs))]
        yield _TextColumn(column.label, texts, column.unit not in (Unit.TEXT, Unit.MOMENT))
    if any(job.due for job in jobs):
        dues = [PLAIN.moment(job.due) if job.due else "" for job in jobs]
        yield _TextColumn(Role.DUE.label, dues, is_numeric=False)


def _line_columns(plan: Plan, schedule: Schedule) -> Iterator[_TextColumn]:
    yield _TextColumn(Role.LINE.label, [line.name for line in schedule.lines], is_numeric=False)
    for total in totals.totals_for(plan):
        yield _TextColumn(total.label, [total.text(part, PLAIN) for part in schedule.by_line])


def _totals(plan: Plan, schedule: Schedule, listed: Schedule | None) -> Iterator[str]:
    for total in totals.totals_for(plan):
        if total not in (totals.JOBS, totals.LOAD):
            beside = f" (as listed: {total.text(listed, PLAIN)})" if listed else ""
            yield f"{total.label}: {total.text(schedule, PLAIN)}{beside}"


def _table(columns: Iterator[_TextColumn] | list[_TextColumn]) -> str:
    padded = map(_padded, columns)
    return "\n".join("  ".join(row).rstrip() for row in zip(*padded, strict=True))


def _padded(column: _TextColumn) -> list[str]:
    texts = (text if text.isprintable() else _printable(text) for text in column.texts)
    cells = [column.title, *texts]
    width = max(map(len, cells))
    return [cell.rjust(width) if column.is_numeric else cell.ljust(width) for cell in cells]


def _printable(text: str) -> str:
    """A line break or an escape code in a cell must not act on the terminal."""
    return "".join(character if character.isprintable() else " " for character in text)
