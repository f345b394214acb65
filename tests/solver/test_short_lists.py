"""`solve` beside exhaustive search, under every mix of the shop rules."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calsched_gui.model.errors import InputError, LimitTooLowError
from calsched_gui.solver import solve
from tests.solver import exhaustive
from tests.solver.helpers import aims_of, near
from tests.solver.strategies import RULES, shop_plan, shop_plans


def some_keys(plan, seed):
    chance = random.Random(seed)
    return frozenset(job.key for job in plan.free_jobs if chance.random() < 0.2)


def assert_is_best(plan, result, *moves):
    best = exhaustive.best_figures(plan, result.limit, *moves)
    assert exhaustive.is_valid(plan, result.schedule)
    assert exhaustive.figures(plan, result.schedule) == best
    assert aims_of(plan, result.schedule) == near(best)
    assert (result.proven_optimal, result.lower_bound) == (True, near(best.cost))
    assert result.limit_is_suggested or result.limit == plan.settings.max_changes


@settings(max_examples=80)
@given(shop_plans(least_jobs=0))
def test_the_best_plan_is_that_of_exhaustive_search(plan):
    result = solve(plan)
    assert_is_best(plan, result)
    cheapest = min(truth.cost for truth in exhaustive.allowed_figures(plan, result.limit))
    assert result.any_order_bound <= cheapest + 2e-5


@settings(max_examples=25)
@given(shop_plans(always=["dates", "durations"], never=["limit"]))
def test_the_bound_for_the_plans_own_sequence_is_never_above_its_cost(plan):
    own = plan.schedule
    assert (
        solve(plan.with_settings(max_changes=own.color_changes)).bound_for(own) <= own.cost + 2e-6
    )


def test_pins_rank_above_the_cost_on_lines_that_cannot_be_balanced():
    for seed in range(20):
        plan = shop_plan(seed, 4, always=["pins", "lines", "rates"], never=["durations", "dates"])
        cheapest = min(t.cost for t in exhaustive.allowed_figures(plan, plan.settings.max_changes))
        assert solve(plan).any_order_bound <= cheapest + 2e-5


@settings(max_examples=50)
@given(shop_plans(), st.integers(0, 3), st.integers(0, 99))
def test_the_best_plan_within_a_limit_of_moves(plan, most, seed):
    keys = some_keys(plan, seed)
    if exhaustive.best_figures(plan, plan.settings.max_changes, most, keys) is None:
        least = min(truth.changes for truth in exhaustive.allowed_figures(plan, None, most, keys))
        with pytest.raises(InputError, match=f"found are {least}"):
            solve(plan, max_moves=most, free_keys=keys)
        return
    result = solve(plan, max_moves=most, free_keys=keys)
    assert exhaustive.moves(plan, result.schedule, keys) <= most
    assert_is_best(plan, result, most, keys)


@settings(max_examples=30)
@given(shop_plans(always=["lines"]))
def test_a_limit_too_low_names_the_fewest_changes_on_all_lines(plan):
    least = min(truth.changes for truth in exhaustive.allowed_figures(plan))
    assert solve(plan.with_settings(max_changes=least)).schedule.color_changes == least
    if least:
        with pytest.raises(LimitTooLowError) as error:
            solve(plan.with_settings(max_changes=least - 1))
        assert error.value.least_changes == least


@settings(max_examples=30)
@given(shop_plans(never=["dates"]))
def test_the_front_is_complete_and_each_point_is_what_a_click_gives(plan):
    result, front = solve(plan, whole_front=True), exhaustive.front_by_all_aims(plan)
    assert [(p.color_changes, p.cost) for p in result.front] == [
        (truth.changes, near(truth.cost)) for truth in front
    ]
    assert result.front_is_complete
    for point, truth in zip(result.front, front, strict=True):
        clicked = solve(plan.with_settings(max_changes=point.color_changes), previous=result)
        assert exhaustive.figures(plan, clicked.schedule) == truth
        assert (point.proven_optimal, clicked.proven_optimal) == (True, True)


@settings(max_examples=30)
@given(shop_plans(always=["dates"], never=["pins", "releases", "lines"]))
def test_the_late_front_runs_from_ignoring_the_dates_to_meeting_them(plan):
    result, steps = solve(plan, whole_front=True), []
    if not any(job.due for job in plan.schedule.jobs):
        assert (result.late_front, result.late_lower_bound) == ((), None)
        return
    for cost, late in sorted(
        (t.cost, t.late) for t in exhaustive.allowed_figures(plan, result.limit)
    ):
        if not steps or late < steps[-1][1]:
            steps.append((cost, late))
    assert [(s.cost, s.weighted_late_minutes) for s in result.late_front] == list(map(near, steps))
    assert (result.late_front[-1], result.front) == (result.schedule, ())
    assert result.due_dates_cost == near(steps[-1][0] - steps[0][0])
    assert result.late_lower_bound == near(steps[-1][1])


@settings(max_examples=25)
@given(shop_plans(always=["dates"], most_jobs=4))
def test_hopeless_jobs_are_late_even_if_they_run_first(plan):
    assert {job.key for job in solve(plan).hopeless_jobs} == exhaustive.late_even_if_first(plan)


@settings(max_examples=25)
@given(shop_plans(always=["frozen", "lightness", "columns"]), st.integers(0, 99))
def test_a_plan_under_way_gives_way_only_to_a_better_one(plan, seed):
    best = solve(plan).schedule
    free = list(plan.in_order_of(best).free_jobs)
    at = seed % len(free)
    free[at : at + 2] = free[at : at + 2][::-1]
    own = plan.in_order_of(plan.schedule_of((*plan.frozen_jobs, *free)))
    is_equal = exhaustive.figures(plan, own.schedule) == exhaustive.figures(plan, best)
    assert (solve(own).schedule == own.schedule) == is_equal


@pytest.mark.parametrize("max_moves", [None, 4])
@pytest.mark.parametrize(("jobs", "never"), [(10, ["lines", "limit"]), (8, ["limit"])])
def test_the_longest_short_lists_are_proven_whatever_the_time_limit(jobs, never, max_moves):
    plan = shop_plan(1, jobs, always=set(RULES) - set(never), never=never)
    assert solve(plan.with_settings(time_limit=0.001), max_moves=max_moves).proven_optimal
