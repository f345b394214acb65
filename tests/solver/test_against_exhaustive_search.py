from dataclasses import replace
from itertools import permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calsched_gui.model.errors import InputError, LimitTooLowError
from calsched_gui.model.progress import Progress
from calsched_gui.model.settings import Method
from calsched_gui.solver import solve
from calsched_gui.solver.exact.layered_graph import paper_path
from tests.solver.exhaustive import true_front, true_knee
from tests.solver.helpers import figures_of, with_settings
from tests.solver.strategies import plans


def every_schedule(plan):
    return [plan.schedule_of(plan.frozen_jobs + order) for order in permutations(plan.free_jobs)]


def near(cost):
    return pytest.approx(cost, abs=3e-6)


def assert_is_whole(plan, result):
    jobs = result.schedule.jobs
    assert jobs[: len(plan.frozen_jobs)] == plan.frozen_jobs
    assert sorted(job.key for job in jobs) == sorted(job.key for job in plan.schedule.jobs)


def assert_matches(plan, method):
    """The whole front, the choice without a limit, and a fresh run at every limit."""
    front = true_front(plan)
    plan = with_settings(plan, method=method)
    result = solve(plan, whole_front=True)
    assert figures_of(result.front) == [(changes, near(cost)) for changes, cost in front]
    assert result.front_is_complete
    assert all(point.proven_optimal for point in result.front)
    for point in result.front:
        clicked = solve(with_settings(plan, max_changes=point.color_changes), previous=result)
        assert clicked.schedule.temperature_change == point.temperature_change
    if plan.settings.is_timed:
        assert (result.limit, result.schedule.color_changes) == (None, front[-1][0])
    else:
        assert result.limit_is_suggested
        assert result.limit == result.schedule.color_changes == true_knee(front)

    for limit in range(front[0][0], front[-1][0] + 2):
        changes, cost = [point for point in front if point[0] <= limit][-1]
        within = solve(with_settings(plan, max_changes=limit))
        assert_is_whole(plan, within)
        assert (within.schedule.color_changes, within.schedule.cost) == (changes, near(cost))
        assert within.proven_optimal
        assert within.lower_bound == within.schedule.cost
    if least := front[0][0]:
        with pytest.raises(LimitTooLowError) as error:
            solve(with_settings(plan, max_changes=least - 1))
        assert error.value.least_changes == least


@settings(max_examples=40)
@given(plans(most_jobs=6))
def test_the_oracle_agrees_with_pricing_every_order(plan):
    schedules = every_schedule(plan)
    for changes, cost in true_front(plan):
        assert min(s.cost for s in schedules if s.color_changes <= changes) == near(cost)
    assert true_front(plan)[-1][1] == near(min(schedule.cost for schedule in schedules))


@pytest.mark.parametrize("method", [Method.SWEEP, Method.MIP])
@given(plan=plans())
def test_any_colors_and_any_machine(method, plan):
    assert_matches(plan, method)


@settings(max_examples=20)
@given(plans(most_colors=8, most_jobs=10))
def test_the_automatic_choice_with_many_colors(plan):
    assert_matches(plan, Method.AUTO)


@given(plans(most_colors=2, plain=True))
def test_the_papers_graph(plan):
    assert_matches(plan, Method.GRAPH)


@given(plans(most_colors=2, most_jobs=8))
def test_the_papers_graph_is_right_or_refuses_a_start_state(plan):
    state = plan.settings.state
    has_start = plan.frozen_jobs or state.color or state.temperature is not None
    try:
        assert_matches(plan, Method.GRAPH)
    except InputError:
        if not has_start:
            raise


@pytest.mark.parametrize("method", [Method.SWEEP, Method.MIP])
@settings(max_examples=60)
@given(plan=plans(), checks=st.integers(0, 40), spare=st.integers(0, 4))
def test_a_run_stopped_at_any_moment_is_honest(method, plan, checks, spare):
    front = true_front(plan)
    limit = front[0][0] + spare
    answers = iter([False] * checks)
    plan = with_settings(plan, method=method, max_changes=limit)
    result = solve(plan, Progress(lambda: next(answers, True)), whole_front=True)

    def best_within(limit):
        return min(cost for changes, cost in front if changes <= limit)

    assert_is_whole(plan, result)
    assert result.schedule.color_changes <= limit
    assert result.lower_bound <= best_within(limit) + 3e-6
    assert not result.proven_optimal or result.schedule.cost == near(best_within(limit))
    for point in result.front:
        assert point.cost >= best_within(point.color_changes) - 3e-6
        assert not point.proven_optimal or point.cost == near(best_within(point.color_changes))
    resumed = solve(plan, previous=result)
    assert (resumed.schedule.cost, resumed.proven_optimal) == (near(best_within(limit)), True)


def equals_of(plan, schedule):
    return [
        other
        for other in every_schedule(plan)
        if other.color_changes == schedule.color_changes and other.cost == near(schedule.cost)
    ]


@pytest.mark.parametrize("method", [Method.SWEEP, Method.MIP])
@settings(max_examples=40)
@given(plan=plans(most_colors=3, most_jobs=6), spare=st.integers(0, 3))
def test_ties_warm_up_whatever_the_current_order(method, plan, spare):
    plan = with_settings(plan, method=method, max_changes=true_front(plan)[0][0] + spare)
    schedule = solve(plan).schedule
    turned = replace(plan, jobs=plan.frozen_jobs + plan.free_jobs[::-1])
    assert solve(turned, whole_front=True).schedule == schedule

    def rise(schedule):
        free = schedule.jobs[len(plan.frozen_jobs) :]
        return free[-1].temperature - free[0].temperature if free else 0

    if (
        rise(schedule) < 0
        and paper_path(plan.schedule_of(schedule.jobs[len(plan.frozen_jobs) :])) is None
    ):
        assert all(rise(other) <= 0 for other in equals_of(plan, schedule))


@pytest.mark.parametrize("method", [Method.SWEEP, Method.MIP])
@settings(max_examples=60)
@given(plan=plans(most_colors=2, most_jobs=6), spare=st.integers(0, 3))
def test_two_colors_get_the_papers_shape_if_it_is_as_good(method, plan, spare):
    plan = replace(plan, jobs=plan.free_jobs)
    plan = with_settings(plan, method=method, max_changes=true_front(plan)[0][0] + spare)
    schedule = solve(plan).schedule
    if paper_path(schedule) is None:
        assert not any(paper_path(other) for other in equals_of(plan, schedule))
