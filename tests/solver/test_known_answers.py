import pytest

from calsched_gui.model.settings import Method
from calsched_gui.solver import solve
from tests.solver.exhaustive import true_front
from tests.solver.helpers import THREE_COLORS, figures_of, filament_plan, random_plan, with_settings
from tests.support import make_plan

ANY_COLORS = [Method.AUTO, Method.SWEEP, Method.MIP]


def proven_cost(plan):
    result = solve(plan)
    assert result.proven_optimal
    assert result.schedule.color_changes <= plan.settings.max_changes
    return result.schedule.temperature_change


@pytest.mark.parametrize("method", ANY_COLORS)
def test_the_papers_three_color_example(method):
    plan = make_plan(THREE_COLORS, max_changes=4, method=method)
    result = solve(plan, whole_front=True)
    assert figures_of(result.front) == [(2, 11), (3, 9), (4, 7), (6, 5)] == true_front(plan)
    order = " ".join(f"{job.color}{job.temperature}" for job in result.schedule.jobs)
    assert order == "C0 C2 A2 A1 B1 B3 A3 A4 C4 C5"


@pytest.mark.parametrize("method", Method)
def test_alternating_colors_improve_beyond_the_papers_highest_limit(method):
    plan = make_plan([(level, "AB"[level % 2]) for level in range(1, 11)], method=method)
    assert figures_of(solve(plan, whole_front=True).front) == [(k, 18 - k) for k in range(1, 10)]


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize(("limit", "degrees"), [(1, 225), (8, 185), (13, 162.5), (20, 130)])
def test_black_and_white_filaments(method, limit, degrees):
    assert proven_cost(filament_plan("black_white", max_changes=limit, method=method)) == degrees


@pytest.mark.parametrize("method", ANY_COLORS)
@pytest.mark.parametrize(("limit", "degrees"), [(5, 535), (15, 445), (40, 309), (81, 130)])
def test_filaments_in_6_colors(method, limit, degrees):
    assert proven_cost(filament_plan("top6", max_changes=limit, method=method)) == degrees


@pytest.mark.parametrize(("limit", "degrees"), [(24, 1675), (40, 1435), (60, 1235)])
def test_filaments_in_25_colors(limit, degrees):
    assert proven_cost(filament_plan("top25", max_changes=limit, time_limit=600)) == degrees


def test_filaments_in_952_colors():
    plan = filament_plan("all", max_changes=951, time_limit=600)
    result = solve(plan)
    assert sorted(job.key for job in result.schedule.jobs) == list(range(2954))
    assert (result.schedule.color_changes, result.proven_optimal) == (951, True)


@pytest.mark.parametrize(("colors", "seed"), [(2, 1), (4, 2), (5, 3)])
def test_sweep_and_integer_program_agree_beyond_exhaustive_search(colors, seed):
    plan = random_plan(colors, 45, seed, time_limit=600)
    swept, by_program = (
        solve(with_settings(plan, method=method), whole_front=True)
        for method in (Method.SWEEP, Method.MIP)
    )
    assert (swept.front, swept.limit) == (by_program.front, by_program.limit)
