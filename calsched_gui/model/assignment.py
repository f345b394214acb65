"""Which lines a job may run on, and a line for each job that has none yet."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from calsched_gui.model.job import CellError, Job, Mark, normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.line import Line
from calsched_gui.model.settings import Settings


def named_lines(job: Job, lines: Sequence[Line]) -> list[Line]:
    """Those of `lines` that the job's line cell allows."""
    names = {normalize_text(name) for name in job.allowed_lines}
    return [
        line for line in lines if not (names and line.name) or normalize_text(line.name) in names
    ]


def lines_for(job: Job, lines: Sequence[Line]) -> list[Line]:
    """Those of `lines` that may and can run the job."""
    return [line for line in named_lines(job, lines) if line.machine.reaches(job.temperature)]


def assigned(
    jobs: Sequence[Job], settings: Settings, line_column: int, temperature_column: int
) -> tuple[Job, ...]:
    """`jobs`, each on a line that can run it, or else with the reason why there is none.

    A job stays on its line if it can. The others go, in turn, to the line with the least work.
    """
    if not settings.lines:
        return tuple(_changed(job, "", False, None) for job in jobs)
    lines = settings.all_lines
    planned = {line.name for line in settings.lines if line.is_planned}
    load = dict.fromkeys(planned, 0.0)
    checked: dict[object, tuple[list[Line], CellError | None]] = {}
    result, waiting = list(jobs), []
    for row, job in enumerate(jobs):
        if (key := (job.allowed_lines, job.temperature)) not in checked:
            options = [line for line in lines_for(job, lines) if line.name in planned]
            checked[key] = options, _error(job, lines, line_column, temperature_column)
        options, error = checked[key]
        own = next((line for line in options if line.name == job.line), None)
        if job.mark is Mark.DONE and any(line.name == job.line for line in lines):
            result[row] = _changed(job, job.line, False, None)
        elif _own_errors(job) or error or not options:
            # A bad cell has a stand-in value, about which there is nothing more to say.
            error = None if _own_errors(job) else error
            is_elsewhere = not (error or _own_errors(job))
            result[row] = _changed(job, job.line or lines[0].name, is_elsewhere, error)
        elif own is None:
            waiting.append((row, options))
        else:
            result[row] = _changed(job, own.name, False, None)
            load[own.name] += _work(result[row], own)
    for row, options in sorted(waiting, key=lambda item: len(item[1]) > 1):
        line = min(options, key=lambda line: load[line.name] + _work(jobs[row], line))
        result[row] = _changed(jobs[row], line.name, False, None)
        load[line.name] += _work(result[row], line)
    return tuple(result)


def line_names_in(jobs: Iterable[Job]) -> list[str]:
    """The lines that the jobs' line cells name, each in the spelling that comes first."""
    names: dict[str, str] = {}
    for job in jobs:
        for name in job.allowed_lines:
            names.setdefault(normalize_text(name), name)
    return [names[key] for key in sorted(names, key=lambda key: (len(key), key))]


def _work(job: Job, line: Line) -> float:
    """Without durations, every job counts the same."""
    return (line.run_minutes(job) or 1.0) if job.mark in (Mark.NONE, Mark.FROZEN) else 0.0


def _error(
    job: Job, lines: Sequence[Line], line_column: int, temperature_column: int
) -> CellError | None:
    known = {normalize_text(line.name) for line in lines}
    if unknown := [name for name in job.allowed_lines if normalize_text(name) not in known]:
        text = tr("There is no line “{line}”. The lines are: {lines}.")
        cause = text.format(line=unknown[0], lines=", ".join(line.name for line in lines))
        return CellError(line_column, cause, is_about_lines=True)
    if lines_for(job, lines):
        return None
    text = tr("{temperature:g} °C is outside the temperature range of {lines}.")
    names = ", ".join(line.name for line in named_lines(job, lines))
    cause = text.format(temperature=job.temperature, lines=names)
    return CellError(temperature_column, cause, is_about_lines=True)


def _own_errors(job: Job) -> tuple[CellError, ...]:
    return job.cell_errors and tuple(e for e in job.cell_errors if not e.is_about_lines)


def _changed(job: Job, line: str, is_elsewhere: bool, error: CellError | None) -> Job:
    errors = _own_errors(job) + ((error,) if error else ())
    if (job.line, job.is_elsewhere, job.cell_errors) == (line, is_elsewhere, errors):
        return job
    return replace(job, line=line, is_elsewhere=is_elsewhere, cell_errors=errors)
