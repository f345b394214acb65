"""The route that long lists take: the search and the rails. Short lists are sent that way too."""

import itertools
import subprocess
import sys
import threading
import time
from dataclasses import replace
from math import inf

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calsched_gui.model.errors import CanceledError, InputError
from calsched_gui.model.moved_jobs import moved_keys
from calsched_gui.model.progress import NO_PROGRESS, Progress
from calsched_gui.solver import run_control, search, solve
from calsched_gui.solver.constrained import optimizing, routing, subsets, teamwork, tracker
from calsched_gui.solver.run_control import OutOfTimeError, RunControl
from calsched_gui.solver.search import loading
from tests.benchmarks.shop_rules_lists import Case
from tests.solver import exhaustive
from tests.solver.helpers import aims_of, near, random_plan
from tests.solver.strategies import shop_plan, shop_plans
from tests.support import ROOT

STOPPED = Progress(lambda: True)
SLACK = 2e-5


@pytest.fixture(scope="module", autouse=True)
def _compiled():
    loading.loaded_kernel(RunControl(NO_PROGRESS, 600))


def stopping_after(checks):
    calls = itertools.count()
    return Progress(lambda: next(calls) >= checks)


def solve_as_long(plan, *arguments, **options):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(subsets, "is_short", lambda _: False)
        patch.setattr(subsets, "is_worth_trying", lambda _: False)
        return solve(plan, *arguments, **options)


def assert_is_honest(plan, result, *moves):
    best = exhaustive.best_figures(plan, result.limit, *moves)
    own = exhaustive.figures(plan, result.schedule)
    allowed = exhaustive.allowed_figures(plan, result.limit, *moves)
    assert exhaustive.is_valid(plan, result.schedule)
    assert own in allowed
    assert not result.proven_optimal or own.rank == best.rank
    assert result.lower_bound <= min(t.cost for t in allowed if t[:4] <= own[:4]) + SLACK
    assert (result.late_lower_bound or 0) <= min(
        t.late for t in allowed if t[:2] <= own[:2]
    ) + SLACK
    any_order = exhaustive.allowed_figures(plan, result.limit)
    assert result.any_order_bound <= min(truth.cost for truth in any_order) + SLACK
    for point in result.front:
        truth = exhaustive.best_figures(plan, point.color_changes, *moves)
        assert not point.proven_optimal or point.cost == near(truth.cost)


@settings(max_examples=50)
@given(shop_plans(), st.sampled_from([1e-6, 0.001, 0.005, 0.03]), st.booleans())
def test_no_bound_is_too_high_and_no_proof_false_whatever_the_time(plan, seconds, whole_front):
    plan = plan.with_settings(time_limit=seconds)
    result = solve_as_long(plan, whole_front=whole_front)
    assert_is_honest(plan, result)
    lower = plan.with_settings(max_changes=result.schedule.color_changes)
    assert_is_honest(lower, solve_as_long(lower, previous=result))


@settings(max_examples=30)
@given(shop_plans(never=["limit"]), st.integers(0, 2), st.sampled_from([1e-6, 0.02]))
def test_the_same_holds_with_a_limit_of_moves(plan, most, seconds):
    plan, keys = plan.with_settings(time_limit=seconds), frozenset({0})
    result = solve_as_long(plan, max_moves=most, free_keys=keys)
    assert exhaustive.moves(plan, result.schedule, keys) <= most
    assert_is_honest(plan, result, most, keys)


@settings(max_examples=30)
@given(shop_plans(), st.integers(0, 60))
def test_a_run_stopped_at_any_moment_is_honest_and_can_be_resumed(plan, checks):
    stopped = solve(plan, stopping_after(checks), whole_front=True)
    assert_is_honest(plan, stopped)
    resumed = solve(plan, previous=stopped)
    assert resumed.proven_optimal
    assert aims_of(plan, resumed.schedule)[:5] == near(
        exhaustive.best_figures(plan, resumed.limit).rank
    )


@pytest.mark.parametrize("seed", range(6))
def test_with_enough_time_the_optimum_of_a_short_list_is_found(seed):
    plan = shop_plan(seed, 8, always=["matrix"]).with_settings(time_limit=600)
    best = aims_of(plan, solve(plan).schedule)[:5]
    assert aims_of(plan, solve_as_long(plan).schedule)[:5] == near(best)


@pytest.mark.parametrize("seed", range(10))
def test_a_stopped_run_is_no_worse_than_the_plan_or_a_sort_by_due_date(seed):
    plan = shop_plan(seed, 70, always=["dates", "durations"], never=["pins"])
    result, clock = solve(plan, STOPPED), plan.schedule.timing.clock
    by_date = sorted(plan.free_jobs, key=lambda job: clock.deadline(job.due) if job.due else 1e9)
    assert exhaustive.is_valid(plan, result.schedule)
    assert result.allows(result.schedule)
    for other in (plan.schedule, plan.schedule_of((*plan.frozen_jobs, *by_date))):
        assert not result.is_beaten_by(other)


def test_a_good_sequence_made_by_hand_is_kept():
    plan = Case(40, 6, "tight").plan()
    first, news = solve(plan, STOPPED).schedule, []
    improved = Progress(lambda: any(r.schedule.late_minutes < first.late_minutes for r in news))
    good = solve(plan.with_settings(time_limit=600), improved, on_result=news.append).schedule
    assert good.late_minutes < first.late_minutes
    assert solve(plan.in_order_of(good), STOPPED).schedule == good


def test_plans_and_bounds_only_get_better_and_reach_the_caller_on_its_thread(monkeypatch):
    monkeypatch.setattr(tracker, "FIRST_NEWS_SECONDS", 0)
    monkeypatch.setattr(tracker, "NEWS_SECONDS", 0)
    monkeypatch.setattr(run_control, "_REPORT_SECONDS", 0)
    plan = Case(60, 8, "five").plan().with_settings(time_limit=600)
    news, fractions, threads = [], [], set()

    def receive(result):
        news.append(result)
        threads.add(threading.current_thread())

    def has_tightened():
        return len({r.lower_bound for r in news}) > 2 and len({r.schedule for r in news}) > 1

    news.append(solve(plan, Progress(has_tightened, fractions.append), on_result=receive))
    ranks, bounds = [r.rank(r.schedule) for r in news], [r.lower_bound for r in news]
    assert has_tightened()
    assert (ranks, bounds) == (sorted(ranks, reverse=True), sorted(bounds))
    assert fractions == sorted(fractions)
    assert threads == {threading.current_thread()}
    assert not any(thread.name.startswith("proving") for thread in threading.enumerate())


def test_a_plan_improves_while_the_search_is_still_being_compiled(monkeypatch):
    def never_loads(*_):
        raise OutOfTimeError

    monkeypatch.setattr(teamwork, "loaded_kernel", never_loads)
    monkeypatch.setattr(teamwork.search, "improve", lambda *_: None)
    monkeypatch.setattr(teamwork.search, "trade_off", lambda best, _: [best.schedule])
    monkeypatch.setattr(teamwork, "prove", lambda *_: None)
    plan = Case(32, 6, "tight").plan().with_settings(time_limit=600)
    assert solve(plan).schedule.late_minutes < solve(plan, STOPPED).schedule.late_minutes


@pytest.mark.parametrize(
    ("outlasts", "progress", "runs"),
    [(True, NO_PROGRESS, 3), (False, NO_PROGRESS, 1), (True, STOPPED, 1)],
)
def test_the_window_makes_up_for_the_time_lost_to_compiling(monkeypatch, outlasts, progress, runs):
    results, compiling, solve_once = [], iter([True, True, False]), routing.solve_with_rules

    def counted(*arguments):
        results.append(solve_once(*arguments))
        return results[-1]

    monkeypatch.setattr(routing, "solve_with_rules", counted)
    monkeypatch.setattr(search, "was_compiling_since", lambda _: next(compiling))
    plan = Case(60, 6, "tight").plan().with_settings(time_limit=0.05)
    assert solve(plan, progress, outlasts_compiling=outlasts) is results[-1]
    ranks = [result.rank(result.schedule) for result in results]
    assert len(ranks) == runs
    assert ranks == sorted(ranks, reverse=True)


@pytest.mark.parametrize(
    ("began", "ended", "held_up"),
    [(inf, inf, False), (-9, -8, False), (-9, inf, True), (-30, -4, True), (-30, -9, False)],
)
def test_only_a_long_wait_within_the_run_counts_as_compiling(monkeypatch, began, ended, held_up):
    now = time.monotonic()
    monkeypatch.setattr(loading, "_began", now + began)
    monkeypatch.setattr(loading, "_ended", now + ended)
    assert search.was_compiling_since(now - 10) is held_up


def test_the_late_front_of_a_long_list_begins_with_the_best_plan_without_dates():
    plan = Case(35, 5, "loose").plan().with_settings(time_limit=600)
    cheapest = solve(plan.with_settings(meet_due_dates=False))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(optimizing, "search_and_prove", lambda *_: None)
        result = solve(plan, whole_front=True)
    steps = [(each.cost, -each.weighted_late_minutes) for each in result.late_front]
    assert steps[0][0] == result.any_order_bound == cheapest.schedule.cost
    assert len(steps) > 2
    assert all(a[0] < b[0] and a[1] < b[1] for a, b in itertools.pairwise(steps))
    assert result.late_front[-1] is result.schedule


def test_a_proof_ends_the_run_with_the_same_sequence_every_time():
    plan = Case(40, 6, "none").plan().with_settings(time_limit=600)
    result = solve(plan)
    assert result.proven_optimal
    assert solve(plan) == result


@pytest.mark.parametrize("lines", [1, 2])
def test_every_point_of_an_unproven_front_is_the_plan_that_a_click_gives(lines):
    plan = Case(90, 5, "none", lines=lines).plan()
    quick = [
        replace(cell, minutes=cell.minutes / 20) for cell in plan.settings.machine.cleaning_matrix
    ]
    plan = plan.with_settings(time_limit=0.3, cleaning_matrix=tuple(quick))
    result = solve(plan, whole_front=True)
    assert len(result.front) > 1
    for point in result.front:
        clicked = solve(
            plan.with_settings(max_changes=point.color_changes), STOPPED, previous=result
        )
        assert (clicked.schedule.color_changes, clicked.schedule.cost) == (
            point.color_changes,
            point.cost,
        )


def test_ten_thousand_jobs_get_far_better_than_a_sort_by_due_date_at_once():
    plan = Case(10_000, 20, "loose", two_shifts=True).plan()
    result = solve(plan, STOPPED)
    by_date = plan.schedule_of(sorted(plan.jobs, key=lambda job: job.due))
    assert result.schedule.late_minutes <= by_date.late_minutes
    assert result.schedule.cost < by_date.cost / 2


def test_a_long_plain_list_moves_no_more_jobs_than_it_may():
    plan = random_plan(4, 300, heat_rate=2, cool_rate=1, cleaning_minutes=20, time_limit=0.3)
    keys = frozenset(range(5))
    result = solve(plan, max_moves=3, free_keys=keys)
    assert len(moved_keys(plan.schedule, result.schedule, keys)) <= 3
    assert result.schedule.cost < plan.schedule.cost


def test_a_limit_that_a_few_moves_cannot_reach_is_refused():
    plan = random_plan(4, 60, max_changes=3)
    with pytest.raises(InputError, match="within both limits"):
        solve(plan, max_moves=2)
    with pytest.raises(CanceledError):
        solve(plan, STOPPED, max_moves=2)


def test_plain_and_short_lists_do_not_load_the_compiler():
    script = """
import sys
from calsched_gui.solver import solve
from tests.solver.helpers import random_plan
from tests.benchmarks.shop_rules_lists import Case
for plan in (random_plan(9, 40), Case(8, 3, "tight", lines=2).plan()):
    assert solve(plan, whole_front=True).proven_optimal
print(*sys.modules)
"""
    loaded = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).split()
    assert "numba" not in loaded
