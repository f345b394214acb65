import itertools
import time
from dataclasses import replace

import pytest

from calsched_gui.model.job import Mark
from calsched_gui.model.machine import Cleaning, Machine
from calsched_gui.model.progress import Progress
from calsched_gui.solver import solve
from calsched_gui.solver.search import stages
from tests.benchmarks.shop_rules_lists import Case
from tests.solver.search.lists import plain_result, random_plan, search
from tests.support import make_plan


def stopping_after(checks):
    calls = itertools.count()
    return Progress(should_stop=lambda: next(calls) >= checks)


def rank(schedule):
    return round(schedule.late_minutes, 3), round(schedule.cost, 3)


def assert_valid(plan, result):
    jobs, limit = result.schedule.jobs, plan.settings.max_changes
    assert sorted(job.key for job in jobs) == sorted(job.key for job in plan.schedule.jobs)
    assert jobs[: len(plan.frozen_jobs)] == plan.frozen_jobs
    assert result.schedule.line.machine == plan.settings.machine
    assert limit is None or result.schedule.color_changes <= limit
    assert result.lower_bound <= result.schedule.cost
    if plan.settings.meet_due_dates:
        assert result.late_lower_bound <= result.schedule.late_minutes
        assert result.due_dates_cost >= 0


@pytest.mark.parametrize("meet_due_dates", [True, False])
@pytest.mark.parametrize("seed", range(8))
def test_annealing_alone_finds_the_optimum_of_a_short_list(seed, meet_due_dates, monkeypatch):
    plan = random_plan(seed, 12, meet_due_dates)
    proven = search(plan)
    monkeypatch.setattr(stages.subsets, "solve_exactly", lambda *_: None)
    found = search(plan)
    assert_valid(plan, found)
    assert found.schedule.cost == pytest.approx(proven.schedule.cost)
    assert not meet_due_dates or rank(found.schedule) == rank(proven.schedule)


@pytest.mark.parametrize("checks", [0, 400])
@pytest.mark.parametrize("seed", range(10))
def test_a_stopped_search_is_no_worse_than_any_given_order(seed, checks):
    plan = random_plan(seed, 70)
    result = search(plan, progress=stopping_after(checks))
    assert_valid(plan, result)
    plain = plain_result(plan).schedule.jobs[len(plan.frozen_jobs) :]
    clock = plan.schedule.timing.clock
    by_date = sorted(plan.free_jobs, key=lambda job: clock.deadline(job.due) if job.due else 1e9)
    for order in (plain, plain[::-1], plan.free_jobs, by_date):
        given = plan.schedule_of((*plan.frozen_jobs, *order))
        assert not result.allows(given) or rank(result.schedule) <= rank(given)


def test_a_good_order_made_by_hand_is_kept():
    plan = Case(40, 6, "tight").plan()
    good = search(plan, progress=stopping_after(1500)).schedule
    assert search(plan, progress=stopping_after(0)).schedule.late_minutes > good.late_minutes
    assert search(plan.in_order_of(good), progress=stopping_after(0)).schedule == good


def test_the_search_ends_by_itself_with_the_same_order_however_slowly_it_runs():
    plan = Case(32, 12, "none").plan()
    calls = itertools.count()
    dawdling = Progress(should_stop=lambda: next(calls) % 20 == 0 and bool(time.sleep(0.001)))
    assert search(plan, seconds=1e6) == search(plan, progress=dawdling, seconds=1e6)


def test_improvements_and_progress_are_reported_on_the_way(monkeypatch):
    monkeypatch.setattr(stages, "_SECONDS_BETWEEN_RESULTS", 0)
    plan, results, fractions = Case(30, 8, "loose").plan(), [], []
    progress = replace(stopping_after(1500), report=fractions.append)
    final = search(plan, progress=progress, on_result=results.append)
    ranks = [rank(result.schedule) for result in (*results, final)]
    assert len(set(ranks)) > 2
    assert ranks == sorted(ranks, reverse=True)
    for result in results:
        assert_valid(plan, result)
    assert not final.proven_optimal
    assert fractions == sorted(fractions)
    assert 0 <= fractions[0] < fractions[-1] == 1


def test_a_deadline_that_has_passed_still_gives_a_schedule():
    plan = random_plan(3, 40)
    assert_valid(plan, search(plan, seconds=-1))


def test_ten_thousand_jobs_get_far_better_than_a_sort_by_due_date():
    plan = Case(10_000, 20, "loose", two_shifts=True).plan()
    result = search(plan, progress=stopping_after(300))
    assert_valid(plan, result)
    by_date = plan.schedule_of(sorted(plan.jobs, key=lambda job: job.due))
    assert result.schedule.late_minutes <= by_date.late_minutes
    assert result.schedule.cost < by_date.cost / 2


def test_thousands_of_colors_outside_the_matrix_take_the_flat_time():
    matrix = (Cleaning("color 1", "color 0", 1),)
    machine = Machine(heat_rate=1, cool_rate=1, cleaning_minutes=10, cleaning_matrix=matrix)
    plan = make_plan([(180, f"color {number}") for number in range(3000)], machine=machine)
    result = search(plan, progress=stopping_after(50))
    assert (result.schedule.cost, result.proven_optimal) == (2998 * 10 + 1, True)


@pytest.mark.parametrize("seed", range(12))
def test_solve_hands_over_a_plain_result_that_the_search_can_build_on(seed):
    plan = random_plan(seed, 8)
    result = solve(plan)
    assert_valid(plan, result)
    assert rank(result.schedule) == rank(search(plan).schedule)
    assert result.proven_optimal


def test_jobs_that_do_not_run_stay_out():
    plan = random_plan(1, 9)
    jobs = (replace(plan.jobs[0], mark=Mark.DONE), replace(plan.jobs[1], mark=Mark.LEFT_OUT))
    plan = replace(plan, jobs=jobs + plan.jobs[2:])
    assert_valid(plan, search(plan))
