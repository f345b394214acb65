"""The rails against trying every schedule."""

import math
from itertools import count

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calsched_gui.model.progress import Progress
from calsched_gui.model.schedule import TOLERANCE, Rank
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.instance import Instance
from tests.solver.rails.plans import RULES, every_schedule, proved, small_plan

SEEDS = st.integers(0, 10**6)


def quick(examples):
    return settings(max_examples=examples, deadline=None, derandomize=True, database=None)


def allowed_schedules(plan, limit=None, max_moves=None):
    """The best comes first."""
    judge = Incumbent(Instance(plan), plan.schedule, limit, max_moves)
    return sorted(filter(judge.allows, every_schedule(plan)), key=judge.rank_of)


def assert_bounds_hold(best, schedules):
    """Each holds for the schedules that are as good in the aims before it."""
    ranks = [best.rank_of(schedule) for schedule in schedules]
    for aim, bound in enumerate(best.bounds):
        own = Rank(*best.rank[:aim], *[0] * (len(best.rank) - aim))
        rivals = [rank for rank in ranks if not own.beats(Rank(*rank[:aim], *own[aim:]))]
        assert bound <= min(rank[aim] for rank in rivals) + TOLERANCE, Rank._fields[aim]
    assert not (best.is_proven and ranks[0].beats(best.rank))


@quick(40)
@given(SEEDS, st.sampled_from([1, 2, 4, 5, 5, 5]), st.sampled_from([0, 1, 2, None]))
def test_a_matrix_is_solved_exactly_from_the_worst_start(seed, free, spare_changes):
    plan = small_plan(seed, free)
    schedules = allowed_schedules(plan)
    limit = None
    if spare_changes is not None:
        limit = min(schedule.color_changes for schedule in schedules) + spare_changes
        schedules = [schedule for schedule in schedules if schedule.color_changes <= limit]
    best = proved(plan, schedules[-1], limit)
    assert best.is_proven
    assert best.schedule.cost == pytest.approx(schedules[0].cost, abs=TOLERANCE)
    assert_bounds_hold(best, schedules)


@quick(80)
@given(SEEDS, st.sets(st.sampled_from(RULES), min_size=1), st.sampled_from([None, None, 0, 1]))
def test_no_bound_is_above_the_truth_under_any_rules(seed, rules, max_moves):
    plan = small_plan(seed, 4 if "lines" in rules else 5, rules)
    limit = plan.schedule.color_changes if seed % 2 else None
    schedules = allowed_schedules(plan, limit, max_moves)
    for start in (schedules[0], schedules[len(schedules) // 4]):
        assert_bounds_hold(proved(plan, start, limit, max_moves=max_moves), schedules)


@quick(12)
@given(SEEDS, st.sets(st.sampled_from(RULES)))
def test_bounds_hold_wherever_the_run_is_cut_short(seed, rules):
    plan = small_plan(seed, 4 if "lines" in rules else 5, rules)
    schedules = allowed_schedules(plan)
    start = schedules[len(schedules) // 4]
    for seconds in (0.001, 0.003):
        assert_bounds_hold(proved(plan, start, seconds=seconds), schedules)
    for checks in (1, 8, 14, 25, 40, math.inf):
        calls = count()
        progress = Progress(lambda calls=calls, checks=checks: next(calls) >= checks)
        assert_bounds_hold(proved(plan, start, progress=progress), schedules)
