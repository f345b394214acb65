"""Every job has its line, so the lines' own fronts are combined."""

import random
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calsched_gui.model.line import LineSettings
from calsched_gui.model.progress import Progress
from calsched_gui.solver import solve
from calsched_gui.solver.constrained import routing
from tests.solver import exhaustive
from tests.solver.helpers import figures_of, near, random_plan
from tests.solver.strategies import shop_plans

NEED_THE_SEARCH = ("matrix", "lightness", "columns", "dates", "releases", "pins")


def each_on_its_line(plan):
    return replace(plan, jobs=tuple(replace(job, allowed_lines=(job.line,)) for job in plan.jobs))


def three_lines(jobs, **values):
    plan, chance = random_plan(3, jobs, **values), random.Random(0)
    names = ["K1", "K2", "K3"]
    jobs = (replace(job, allowed_lines=(chance.choice(names),)) for job in plan.jobs)
    return replace(plan, jobs=tuple(jobs)).with_settings(lines=tuple(map(LineSettings, names)))


@pytest.fixture(autouse=True, scope="module")
def _without_the_search():
    with pytest.MonkeyPatch.context() as patch:
        patch.delattr(routing, "run_all_stages")
        yield


@settings(max_examples=40)
@given(shop_plans(most_jobs=7, always=["lines"], never=NEED_THE_SEARCH).map(each_on_its_line))
def test_the_plan_and_the_front_are_those_of_exhaustive_search(plan):
    result, front = solve(plan, whole_front=True), exhaustive.front_by_all_aims(plan)
    assert figures_of(result.front) == [(truth.changes, near(truth.cost)) for truth in front]
    assert (result.proven_optimal, result.front_is_complete) == (True, True)
    assert exhaustive.figures(plan, solve(plan).schedule) == exhaustive.best_figures(
        plan, result.limit
    )
    for truth in front:
        clicked = solve(plan.with_settings(max_changes=truth.changes), previous=result)
        assert exhaustive.figures(plan, clicked.schedule) == truth


def test_eight_jobs_are_proven_whatever_the_time_limit():
    result = solve(three_lines(8, time_limit=1e-6, start_temperature=200), whole_front=True)
    assert (result.proven_optimal, result.front_is_complete) == (True, True)


def test_a_spare_change_goes_to_the_line_that_finishes_last():
    plan = three_lines(40, heat_rate=1, cool_rate=1, cleaning_minutes=0, max_changes=8)
    longest = {"K1": 1, "K2": 1, "K3": 500}
    jobs = tuple(replace(job, duration_minutes=longest[job.line]) for job in plan.jobs)
    cheapest, soonest = solve(plan).schedule, solve(replace(plan, jobs=jobs)).schedule
    assert [part.color_changes for part in soonest.by_line] == [2, 2, 4]
    assert soonest.cost > cheapest.cost


@given(st.integers(0, 400))
@settings(max_examples=10)
def test_a_long_list_is_proven_and_a_stopped_run_on_it_is_honest(checks):
    plan, answers = three_lines(90, max_changes=20), iter([False] * checks)
    best, stopped = solve(plan), solve(plan, Progress(lambda: next(answers, True)))
    assert (best.proven_optimal, best.front_is_complete) == (True, True)
    assert stopped.schedule.color_changes <= 20
    assert stopped.lower_bound <= best.schedule.cost <= stopped.schedule.cost
    assert not stopped.proven_optimal or stopped.schedule.cost == best.schedule.cost
