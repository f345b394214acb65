"""A plan as the rails see it. Whatever is left out of it only lowers the bound."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from calsched_gui.solver.arrays import Bools, Floats, Ints
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.instance import Instance, LineArrays
from calsched_gui.solver.rails.lateness import MARGIN, head_lateness
from calsched_gui.solver.rails.periods import Periods

_CHANGEOVERS_PER_MOVE = 3
"""Taking a job out undoes two, and putting it back a third."""


class Points(NamedTuple):
    rails: Ints
    """For each point. Between the points of one rail, only the temperature costs anything."""
    levels: Ints
    """For each point, the rank of its temperature."""
    of_jobs: Ints

    @property
    def arc_count(self) -> int:
        """In one layer, at most: a point is entered from two points of each rail."""
        return len(self.rails) * int(np.minimum(np.bincount(self.rails), 2).sum())


class Capacity(NamedTuple):
    first_period: int
    last_period: int
    minutes: float


@dataclass(frozen=True)
class LineCosts:
    """The matrices have a column for each point, and a row for each point and each start."""

    costs: Floats
    changes: Bools
    kept: Bools
    """The changeovers of the current sequence, where moves are limited."""
    durations: Floats
    """For each task."""
    allowed: Bools
    """Whether a task (row) may end on this line in a period (column)."""
    lateness: Floats
    """The least weighted lateness that a task then has."""
    capacities: tuple[Capacity, ...] = ()


@dataclass(frozen=True)
class RailProblem:
    """A task is one job, or all the jobs of a point where there is only one layer."""

    rails: Ints
    levels: Ints
    task_points: Ints
    job_tasks: Ints
    lines: tuple[LineCosts, ...]
    is_timed: bool
    limit: int | None
    least_kept: int = 0
    most_late: float = math.inf


def points_of(instance: Instance) -> Points:
    """A rail is a color together with the values of the other columns that cost time."""
    traits: list[Ints | Floats] = []
    for changeovers in (line.changeovers for line in instance.lines):
        traits += [changeovers.groups, changeovers.kinds]
        traits += [part for each in changeovers.columns for part in (each.texts, each.numbers)]
    rails = np.zeros(len(instance.jobs), dtype=np.int64)
    for trait in traits:
        rails = _ranks(rails * len(rails) + _ranks(trait[:-2]))
    levels = _ranks(instance.lines[0].changeovers.temperatures[:-2])
    _, firsts, of_jobs = np.unique(
        rails * len(rails) + levels, return_index=True, return_inverse=True
    )
    return Points(rails[firsts], levels[firsts], of_jobs)


def separate_points(points: Points) -> Points:
    """Every job is a rail of its own, so that the arcs say which job follows which."""
    jobs = np.arange(len(points.of_jobs))
    return Points(jobs, points.levels[points.of_jobs], jobs)


def least_kept(best: Incumbent) -> int:
    """How many changeovers of the current sequence every allowed schedule keeps."""
    if best.max_moves is None:
        return 0
    moves = best.max_moves + sum(job.key in best.free_keys for job in best.instance.jobs)
    return max(len(best.instance.jobs) - _CHANGEOVERS_PER_MOVE * moves, 0)


def pooled_problem(best: Incumbent, points: Points) -> RailProblem:
    """One layer with no dates, in which all lines start and the quickest one sets each cost."""
    count, lines = len(points.rails), best.instance.lines
    costs, changes = zip(*(_changeovers(line, points) for line in lines), strict=True)
    pooled_costs, pooled_changes = (
        np.vstack([np.min([of[:count] for of in each], axis=0), *(of[count] for of in each)])
        for each in (costs, changes)
    )
    anywhere = np.ones((count, 1), dtype=bool)
    none = np.zeros_like(pooled_changes)
    line = LineCosts(
        pooled_costs, pooled_changes, none, np.zeros(count), anywhere, np.zeros((count, 1))
    )
    return RailProblem(
        points.rails,
        points.levels,
        task_points=np.arange(count),
        job_tasks=points.of_jobs,
        lines=(line,),
        is_timed=best.instance.is_timed,
        limit=best.changes_left,
    )


def layered_problem(
    best: Incumbent, points: Points, periods: Periods, earliest_ends: Floats
) -> RailProblem:
    """A layer for each line and period. Moves count only if every job is a rail of its own."""
    instance, jobs = best.instance, np.arange(len(points.of_jobs))
    kept_count = least_kept(best) if points.rails.max() + 1 == len(jobs) else 0
    lines = []
    sequences = instance.sequences(best.plan.schedule)
    for line, ends, sequence in zip(instance.lines, earliest_ends, sequences, strict=True):
        costs, changes = _changeovers(line, points)
        kept, current = np.zeros_like(changes), points.of_jobs[sequence]
        kept[np.append(-1, current)[:-1], current] = kept_count > 0
        allowed, lateness = _choices(instance, line, periods, ends)
        capacities = tuple(_capacities(line, periods, instance.is_timed * costs.max()))
        lines.append(LineCosts(costs, changes, kept, line.durations, allowed, lateness, capacities))
    return RailProblem(
        points.rails,
        points.levels,
        task_points=points.of_jobs,
        job_tasks=jobs,
        lines=tuple(lines),
        is_timed=instance.is_timed,
        limit=best.changes_left,
        least_kept=kept_count,
        most_late=periods.most_late - head_lateness(instance) + MARGIN,
    )


def _choices(
    instance: Instance, line: LineArrays, periods: Periods, earliest_ends: Floats
) -> tuple[Bools, Floats]:
    """For each job and period: whether it can end then, and its least weighted lateness."""
    soonest = np.maximum(earliest_ends[:, None], _openings(line, periods)) - MARGIN
    latest = periods.latest[:, None]
    allowed = line.allowed[:, None] & (soonest <= np.minimum(periods.ends, latest))
    allowed &= np.append(-np.inf, periods.ends[:-1]) < latest
    late = np.where(allowed, soonest, 0.0) - instance.wall_deadlines[:, None]
    # Less than a minute is not worth a tiny coefficient.
    return allowed, np.where(late > 1, late, 0.0) * instance.weights[:, None]


def _openings(line: LineArrays, periods: Periods) -> Floats:
    """No job of a period ends before this. After a night, that is the morning."""
    return np.append(0.0, line.wall(line.worked(periods.ends[:-1]) + MARGIN / 2) - MARGIN)


def _capacities(
    line: LineArrays, periods: Periods, longest_changeover: float
) -> Iterator[Capacity]:
    ends = periods.ends[np.isfinite(periods.ends)]
    worked = np.maximum(line.worked(ends) - line.begin, 0)
    for last, minutes in enumerate(worked.tolist()):
        yield Capacity(0, last, minutes + MARGIN)
        if line.earliest.any():
            # Waiting can push work back, where it must fit too. One job may begin a period early.
            minutes += line.durations.max() + longest_changeover + MARGIN
            yield from (Capacity(at + 1, last, minutes - worked[at]) for at in range(last))


def _changeovers(line: LineArrays, points: Points) -> tuple[Floats, Bools]:
    samples = np.unique(points.of_jobs, return_index=True)[1]
    sources = np.append(samples, line.changeovers.start)[:, None]
    return line.changeovers.cost(sources, samples), line.changeovers.changes_color(sources, samples)


def _ranks(values: Ints | Floats) -> Ints:
    return np.unique(values, return_inverse=True)[1]
