import subprocess
import sys
from dataclasses import replace

import pytest

from calsched_gui.model.errors import InputError, LimitTooLowError
from calsched_gui.model.job import Mark
from calsched_gui.model.machine import ColorGroup, Machine
from calsched_gui.model.progress import Progress
from calsched_gui.model.settings import Method
from calsched_gui.solver import run_control, solve
from calsched_gui.solver.exact import run
from tests.solver.exhaustive import true_front
from tests.solver.helpers import THREE_COLORS, figures_of, random_plan, with_settings
from tests.support import ROOT, make_plan

STOPPED = Progress(lambda: True)


def marked(plan, marks):
    return replace(
        plan, jobs=tuple(replace(job, mark=marks.get(job.key, job.mark)) for job in plan.jobs)
    )


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize(
    ("points", "limit", "degrees"),
    [
        ([], 0, 0),
        ([(170, "A")], 0, 0),
        ([(170, "A"), (160, "B")], 1, 10),
        ([(5, "A"), (-5, "A"), (0, "A")], 0, 10),
        ([(170, "A"), (170, "B"), (170, "A")], 10**9, 0),
        ([(0.1, "A"), (0.3, "B"), (0.2, "a ")], 1, 0.2),
    ],
)
def test_lists_that_the_paper_leaves_out(method, points, limit, degrees):
    result = solve(make_plan(points, max_changes=limit, method=method), whole_front=True)
    assert (len(result.schedule.jobs), result.schedule.cost) == (len(points), degrees)
    assert (result.proven_optimal, result.front_is_complete, result.limit) == (True, True, limit)


def test_a_limit_too_low_counts_the_head_and_a_foreign_start_color():
    plan = make_plan(THREE_COLORS, max_changes=3, start_color="Pink")
    with pytest.raises(LimitTooLowError, match="least that works is 4"):
        solve(marked(plan, {0: Mark.FROZEN, 4: Mark.FROZEN}))


def test_jobs_that_do_not_run_are_left_out():
    plan = marked(make_plan(THREE_COLORS), {0: Mark.DONE, 9: Mark.LEFT_OUT})
    assert sorted(job.key for job in solve(plan).schedule.jobs) == list(range(1, 9))


def test_jobs_of_one_point_run_as_listed_with_each_color_together():
    machine = Machine(groups=(ColorGroup("Light", ("White", "Ivory")),))
    plan = make_plan(
        [(170, color) for color in ["White", "Ivory", "white", "Ivory"]], machine=machine
    )
    result = solve(replace(plan, jobs=plan.jobs[::-1]))
    assert [job.key for job in result.schedule.jobs] == [0, 2, 1, 3]


@pytest.mark.parametrize("method", [Method.SWEEP, Method.MIP])
@pytest.mark.parametrize(
    ("heat_rate", "cool_rate", "cleaning"),
    [(0.001, 1e300, 0), (1e308, 1e308, 1e6), (2**0.5, 3**0.5, 7**0.5), (1, 1 + 1e-7, 0)],
)
def test_extreme_rates_and_temperatures(method, heat_rate, cool_rate, cleaning):
    points = [(level * 199_999.999 - 1e6, color) for level, color in THREE_COLORS[1:]]
    machine = {
        "start_temperature": 0.001,
        "start_color": "B",
        "heat_rate": heat_rate,
        "cool_rate": cool_rate,
        "cleaning_minutes": cleaning,
    }
    plan = make_plan(points, **machine, method=method, max_changes=4)
    result = solve(plan, whole_front=True)
    best = min(cost for changes, cost in true_front(plan) if changes <= 4)
    assert result.proven_optimal
    assert result.schedule.cost == pytest.approx(best, rel=1e-9)


@pytest.mark.parametrize("method", [Method.SWEEP, Method.MIP])
@pytest.mark.parametrize("start", [None, 180, 180.001, -5])
@pytest.mark.parametrize("rates", [(1.66667, 2.5), (0.123456789, 0.987654321), (2**0.5, 0.001)])
def test_one_temperature_and_rates_with_long_decimals(method, start, rates):
    machine = {"start_temperature": start, "heat_rate": rates[0], "cool_rate": rates[1]}
    plan = make_plan([(180, color) for color in "ABC"], method=method, **machine)
    result = solve(plan, whole_front=True)
    assert figures_of(result.front) == [(2, pytest.approx(true_front(plan)[0][1], abs=1e-6))]
    assert result.proven_optimal


def test_a_change_that_saves_just_its_cleaning_time_is_not_made():
    machine = Machine(heat_rate=0.1 + 0.2, cool_rate=0.3, cleaning_minutes=2 / 0.3)
    result = solve(make_plan(THREE_COLORS, machine=machine))
    assert [point.color_changes for point in result.front] == [2] == [result.schedule.color_changes]


@pytest.mark.parametrize(
    ("plan", "cause"),
    [
        (make_plan(THREE_COLORS, method=Method.GRAPH), "two colors, and this list has 3"),
        (random_plan(2, 2000, method=Method.GRAPH, max_changes=99), "GB of memory"),
        (random_plan(12, 200, method=Method.SWEEP), "up to 7 colors .* has 12"),
        (random_plan(7, 3000, method=Method.SWEEP), "too much memory"),
    ],
)
def test_a_method_says_what_it_cannot_do(plan, cause):
    with pytest.raises(InputError, match=cause):
        solve(plan)


def test_the_graph_refuses_a_start_from_which_the_best_way_is_down():
    plan = random_plan(2, 60, start_temperature=260, max_changes=9)
    with pytest.raises(InputError, match="not a path in the layered graph"):
        solve(with_settings(plan, method=Method.GRAPH))


def test_the_sweep_takes_many_colors_if_few_overlap():
    points = [(10 * color + step, f"C{color}") for color in range(30) for step in (0, 7, 15)]
    swept, by_program = (
        solve(make_plan(points, method=method, max_changes=40))
        for method in (Method.SWEEP, Method.MIP)
    )
    assert swept.front_is_complete
    assert swept.schedule.cost == by_program.schedule.cost


@pytest.mark.parametrize("method", Method)
def test_stop_keeps_a_schedule_and_a_true_bound(method):
    plan = random_plan(2, 60, max_changes=9, method=method)
    stopped, best = solve(plan, STOPPED), solve(plan)
    assert (len(stopped.schedule.jobs), stopped.proven_optimal) == (60, False)
    assert 0 < stopped.lower_bound <= best.schedule.cost <= stopped.schedule.cost


@pytest.mark.parametrize("method", Method)
def test_the_time_limit_ends_every_method_but_the_graph(method):
    result = solve(random_plan(2, 60, max_changes=9, method=method, time_limit=1e-9))
    assert result.proven_optimal == (method is Method.GRAPH)
    assert result.schedule.color_changes <= 9


def test_news_only_ever_gets_better(monkeypatch):
    monkeypatch.setattr(run, "FIRST_NEWS_SECONDS", 0)
    monkeypatch.setattr(run, "NEWS_SECONDS", 0)
    monkeypatch.setattr(run_control, "_REPORT_SECONDS", 0)
    news, progress = [], []
    plan = random_plan(12, 40, max_changes=16, time_limit=600)
    result = solve(plan, Progress(report=progress.append), on_result=news.append, whole_front=True)
    costs = [early.schedule.cost for early in [*news, result]]
    bounds = [early.lower_bound for early in [*news, result]]
    assert (costs, bounds) == (sorted(costs, reverse=True), sorted(bounds))
    assert not news[0].proven_optimal
    assert any(early.proven_optimal and not early.front_is_complete for early in news)
    assert result.front_is_complete
    assert 0 <= progress[0] < progress[-1] <= 1


def test_the_memo_answers_other_limits_without_any_search():
    plan = random_plan(12, 40, time_limit=600)
    first = solve(plan, whole_front=True)
    renamed = replace(plan, jobs=tuple(replace(job, name="new") for job in plan.jobs[::-1]))
    for changes, cost in figures_of(first.front):
        result = solve(with_settings(renamed, max_changes=changes), STOPPED, previous=first)
        assert (result.schedule.cost, result.proven_optimal) == (cost, True)
        assert result.schedule.jobs[0].name == "new"


def test_the_memo_of_another_list_or_machine_is_ignored():
    first = solve(random_plan(3, 30), whole_front=True)
    for plan in (random_plan(3, 30, seed=1), random_plan(3, 30, start_temperature=200)):
        assert solve(plan, previous=first) == solve(plan)


def test_the_memo_serves_another_cleaning_time():
    slow, quick = (
        random_plan(3, 30, machine=Machine(heat_rate=2, cool_rate=1, cleaning_minutes=minutes))
        for minutes in (9, 0.5)
    )
    result = solve(quick, previous=solve(slow, whole_front=True), whole_front=True)
    assert result == solve(quick, whole_front=True)


def test_heavy_libraries_wait_until_they_are_needed():
    script = "import sys, calsched_gui.solver; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).split()
    assert {"networkx", "highspy", "numpy"}.isdisjoint(loaded)
