from dataclasses import replace
from datetime import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calsched_gui.model.machine import Cleaning, Machine
from calsched_gui.model.progress import Progress
from calsched_gui.solver import solve
from tests.solver.exhaustive import true_front
from tests.solver.helpers import THREE_COLORS, figures_of, random_plan, with_settings
from tests.solver.strategies import plans
from tests.support import make_plan

NAMES = st.sampled_from(["A", "B", "C", "Ivory", "Light", "Elsewhere"])
MATRICES = st.lists(st.builds(Cleaning, NAMES, NAMES, st.integers(0, 30)), min_size=1, max_size=9)
RATES = {"heat_rate": 2, "cool_rate": 1}


@settings(max_examples=50)
@given(plans(most_colors=4, most_jobs=7), MATRICES)
def test_a_small_list_gets_its_exact_front_under_a_matrix(plan, matrix):
    machine = replace(plan.settings.machine, **RATES, cleaning_matrix=tuple(matrix))
    plan = with_settings(plan, machine=machine)
    front = [(changes, pytest.approx(cost, abs=3e-6)) for changes, cost in true_front(plan)]
    result = solve(plan, whole_front=True)
    assert figures_of(result.front) == front
    assert result.front_is_complete
    assert all(point.proven_optimal for point in result.front)
    for changes, cost in front:
        for previous in (None, result):
            within = solve(with_settings(plan, max_changes=changes), previous=previous)
            assert (within.schedule.cost, within.proven_optimal) == (cost, True)
            assert within.schedule.line.machine == machine


def test_a_matrix_of_equal_times_is_a_flat_time():
    cells = tuple(Cleaning(before, after, 0.5) for before in "ABC" for after in "ABC")
    matrix = Machine(**RATES, cleaning_minutes=99, cleaning_matrix=(*cells, Cleaning("A", "Z", 7)))
    result = solve(make_plan(THREE_COLORS, machine=matrix))
    flat = solve(make_plan(THREE_COLORS, machine=Machine(**RATES, cleaning_minutes=0.5)))
    assert (result.schedule.jobs, result.front) == (flat.schedule.jobs, flat.front)
    assert (result.schedule.line.machine, result.proven_optimal) == (matrix, True)


def test_due_dates_lift_the_suggested_limit_and_trade_cost_against_lateness():
    plan = make_plan([(170, "A"), (171, "B"), (172, "A"), (173, "B"), (190, "A")])
    jobs = tuple(
        replace(job, duration_minutes=60, due=datetime(2030, 1, 7, 1 + job.key))
        for job in plan.jobs
    )
    dated = with_settings(
        replace(plan, jobs=jobs), start_time=datetime(2030, 1, 7), meet_due_dates=True
    )
    result = solve(dated, whole_front=True)
    assert (result.schedule.jobs, result.schedule.late_minutes) == (jobs, 0)
    assert (result.limit, result.limit_is_suggested) == (None, False)
    assert result.late_front[0].cost == solve(plan, whole_front=True).front[-1].cost


def test_without_any_due_date_there_is_nothing_to_meet():
    plan = make_plan(THREE_COLORS, start_time=datetime(2030, 1, 7))
    assert solve(with_settings(plan, meet_due_dates=True)) == solve(plan)


def test_news_on_the_way_is_priced_on_the_real_machine():
    cells = tuple(Cleaning(f"C{a}", f"C{b}", 3 + 9 * (a > b)) for a in range(9) for b in range(9))
    machine = Machine(**RATES, cleaning_matrix=cells)
    news = []
    plan = random_plan(9, 90, max_changes=20, machine=machine)
    result = solve(plan, Progress(lambda: len(news) >= 2), on_result=news.append, whole_front=True)
    assert news
    for early in news:
        assert early.schedule.line.machine == machine
        assert early.lower_bound <= result.schedule.cost <= early.schedule.cost
        assert early.schedule.cost in [point.cost for point in early.front]
