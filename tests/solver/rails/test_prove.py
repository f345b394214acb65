"""The rails against trying every schedule."""

from datetime import timedelta
from itertools import count
from unittest.mock import patch

import numpy as np
from hypothesis import assume, given
from hypothesis import strategies as st

from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.settings import Settings
from calsched_gui.solver.constrained import urgent_jobs
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.rails import proving
from calsched_gui.solver.rails.lateness import UrgentJobs
from calsched_gui.solver.rails.periods import Standing, periods_for
from tests.solver import exhaustive
from tests.solver.rails.helpers import (
    allowed_schedules,
    assert_bounds_hold,
    proved,
    quick,
    tempting_starts,
)
from tests.solver.strategies import START, shop_plans
from tests.support import COLUMNS, make_job

ONE_LINE = shop_plans(5, never=("lines",), least_jobs=2)
DATES = shop_plans(5, always=("dates", "durations"), never=("lines", "pins"), least_jobs=3)
LINES = shop_plans(4, always=("lines", "durations"), least_jobs=2)
ANY_RULES = st.one_of(ONE_LINE, DATES, LINES)


@quick(40)
@given(shop_plans(5, always=("matrix",), never=("dates", "releases", "pins", "lines")))
def test_a_matrix_is_solved_exactly_from_the_worst_start(plan):
    schedules = allowed_schedules(plan)
    best = proved(plan, schedules[-1][1])
    assert best.is_proven
    assert_bounds_hold(best, schedules)


@quick(15)
@given(shop_plans(4, always=("lines",), never=("dates", "releases", "pins", "hours", "stops")))
def test_several_lines_are_solved_exactly_from_the_worst_start(plan):
    assume(not any(job.duration_minutes for job in plan.frozen_jobs))
    schedules = allowed_schedules(plan)
    best = proved(plan, schedules[-1][1])
    assert_bounds_hold(best, schedules)
    assert exhaustive.figures(plan, best.schedule).rank[:4] == schedules[0][0][:4]


@quick(50)
@given(
    ANY_RULES, st.sampled_from([None, None, None, 1]), st.sampled_from([2, 3, 16]), st.booleans()
)
def test_no_bound_is_above_the_truth_under_any_rules(plan, max_moves, periods, knows_bounds):
    assume(schedules := allowed_schedules(plan, max_moves))
    with (
        patch.object(proving, "_MOST_PERIODS", periods),
        patch.multiple(urgent_jobs, _MOST_ON_ONE_LINE=3, _MOST_ON_SEVERAL_LINES=2),
    ):
        for aim, start in tempting_starts(schedules):
            known = map(float, schedules[0][0][: aim * knows_bounds])
            assert_bounds_hold(proved(plan, start, max_moves=max_moves, known=known), schedules)


def test_a_more_punctual_schedule_may_finish_later_than_the_best_one():
    """So the finish must not restrict the jobs while the lateness can still fall."""
    hour = timedelta(hours=1)
    jobs = (
        make_job(0, 170, "white", duration_minutes=300),
        make_job(1, 170, "white", duration_minutes=60, release=START + hour, due=START + 2 * hour),
    )
    settings = Settings().with_values(start_time=START, meet_due_dates=True)
    best = Incumbent(Instance(plan := Plan(jobs, COLUMNS, settings)), plan.schedule, None)
    periods = periods_for(best.instance, Standing.of(best), np.array([300, 120]), UrgentJobs(), 4)
    punctual = plan.schedule_of(jobs[::-1])
    assert best.rank_of(punctual).beats(best.rank)
    assert periods.latest[0] >= punctual.finish_minutes > best.rank.finish


@quick(10)
@given(ANY_RULES)
def test_bounds_hold_wherever_the_run_is_cut_short(plan):
    schedules = allowed_schedules(plan)
    start = schedules[len(schedules) // 4][1]
    for seconds in (0.001, 0.003):
        assert_bounds_hold(proved(plan, start, seconds), schedules)
    with patch.multiple(urgent_jobs, _MOST_ON_ONE_LINE=2, _MOST_ON_SEVERAL_LINES=2):
        for checks in (1, 15, 30, 45, 70, 120):
            calls = count()
            progress = Progress(lambda calls=calls, checks=checks: next(calls) >= checks)
            assert_bounds_hold(proved(plan, start, progress=progress), schedules)
