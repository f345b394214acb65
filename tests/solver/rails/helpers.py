"""Runs the rails alone, and holds their bounds against exhaustive search."""

from itertools import combinations_with_replacement, pairwise, permutations

from hypothesis import settings

from calsched_gui.model.progress import NO_PROGRESS
from calsched_gui.model.schedule import Rank
from calsched_gui.solver.constrained.urgent_jobs import urgent_jobs
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.rails import prove
from calsched_gui.solver.run_control import RunControl
from tests.solver import exhaustive

ROUNDING = 2e-5
"""The clock rounds each job's lateness, and exhaustive search does not."""


def quick(examples):
    return settings(max_examples=examples, deadline=None, derandomize=True, database=None)


def proved(plan, start=None, seconds=60, progress=NO_PROGRESS, max_moves=None, known=()):
    """`known` holds true bounds for the first aims, as another solver may have found them."""
    best = Incumbent(Instance(plan), start or plan.schedule, plan.settings.max_changes, max_moves)
    best.raise_bounds(**dict(zip(Rank._fields, known, strict=False)))
    control = RunControl(progress, seconds)
    prove(best, control, urgent_jobs(best, control))
    return best


def allowed_schedules(plan, max_moves=None):
    """Each with its true rank, the best first."""
    limit = plan.settings.max_changes
    judged = ((exhaustive.figures(plan, each), each) for each in _every_schedule(plan))
    allowed = [
        (truth.rank, schedule)
        for truth, schedule in judged
        if (limit is None or truth.changes <= limit)
        and (max_moves is None or exhaustive.moves(plan, schedule) <= max_moves)
    ]
    return sorted(allowed, key=lambda pair: pair[0])


def tempting_starts(schedules):
    """For each aim, schedules that are best in the aims before it, but not in this one.

    No bound rises above the start, so a false one would not show from the very best.
    """
    optimum = schedules[0][0]
    for aim in range(len(optimum)):
        rivals = [
            schedule
            for rank, schedule in schedules
            if rank[:aim] == optimum[:aim] and rank[aim] > optimum[aim]
        ]
        for schedule in rivals[:1] + rivals[1:][-1:]:
            yield aim, schedule


def assert_bounds_hold(best, schedules):
    """Each holds for the schedules that are as good in the aims before it."""
    own = exhaustive.figures(best.plan, best.schedule).rank
    assert exhaustive.is_valid(best.plan, best.schedule)
    for aim, bound in enumerate(best.bounds):
        least = min(rank[aim] for rank, _ in schedules if rank[:aim] <= own[:aim])
        assert bound <= least + ROUNDING, Rank._fields[aim]
    assert own == schedules[0][0] or not best.is_proven


def _every_schedule(plan):
    jobs = plan.free_jobs
    for order in permutations(jobs):
        for cuts in combinations_with_replacement(range(len(jobs) + 1), len(plan.lines) - 1):
            parts = (order[first:end] for first, end in pairwise((0, *cuts, len(jobs))))
            if exhaustive.is_valid(plan, schedule := plan.schedule_on_lines(parts)):
                yield schedule
