import random
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calsched_gui.model.errors import CanceledError
from calsched_gui.model.moved_jobs import moved_keys
from calsched_gui.model.progress import Progress
from calsched_gui.model.result import Result
from calsched_gui.solver import few_moves, fewest_moves, place, placing, solve
from calsched_gui.solver.rules import suggests_limit
from tests.solver import exhaustive
from tests.solver.helpers import aims_of, near, random_plan
from tests.solver.strategies import by_color, shop_plan, shop_plans
from tests.support import make_plan

RATES = {"heat_rate": 2, "cool_rate": 1, "cleaning_minutes": 20}


def preference(plan):
    """The order of aims for placing a job."""
    limit = plan.settings.max_changes

    def key(truth):
        excess = 0 if limit is None else max(truth.changes - limit, 0)
        last = (truth.changes, truth.cost) if suggests_limit(plan) else truth[4:]
        return excess, *truth[:4], *last

    return key


@settings(max_examples=120)
@given(shop_plans(most_jobs=4), st.integers(0, 3))
def test_one_job_goes_to_its_best_place_or_stays(plan, at):
    keys = {plan.free_jobs[at % len(plan.free_jobs)].key}
    placed, key = place(plan, keys), preference(plan)
    best = min(exhaustive.allowed_figures(plan, None, 0, keys), key=key)
    assert exhaustive.is_valid(plan, placed)
    assert exhaustive.moves(plan, placed, keys) == 0
    assert exhaustive.figures(plan, placed) == best
    assert placed == plan.schedule or exhaustive.figures(plan, plan.schedule) != best


@settings(max_examples=40)
@given(shop_plans(most_jobs=30, least_jobs=20), st.integers(2, 15))
def test_many_jobs_are_placed_without_harm_and_no_other_moves(plan, count):
    keys = {job.key for job in plan.free_jobs[-count:]}
    placed, key = place(plan, keys), preference(plan)
    assert exhaustive.is_valid(plan, placed)
    assert not moved_keys(plan.schedule, placed, keys)
    assert key(exhaustive.figures(plan, placed)) <= key(exhaustive.figures(plan, plan.schedule))


def test_a_change_is_kept_back_for_a_color_that_is_still_to_come():
    points = [(150, "A"), (200, "A"), (200, "B"), (149, "B"), (149, "B"), (200, "C")]
    plan = make_plan(points, max_changes=2)
    assert place(plan, {3, 4, 5}).color_changes == 2


def test_the_estimate_for_long_plans_finds_a_place_that_keeps_all_dates(monkeypatch):
    plan = shop_plan(1, 80, ("rates", "durations", "hours"), ("lines", "pins", "releases", "limit"))
    plan = plan.in_order_of(by_color(plan)).with_settings(meet_due_dates=True)
    timing = plan.schedule.timing
    dues = {
        j.key: timing.clock.moment(end + 1)
        for j, end in zip(plan.schedule.jobs, timing.ends, strict=True)
    }
    jobs = [replace(job, due=dues.get(job.key), weight=1) for job in plan.jobs]
    jobs.append(jobs.pop(40))
    plan = replace(plan, jobs=tuple(jobs))
    monkeypatch.setattr(placing, "_MOST_CELLS_PER_JOB", 0)
    assert plan.schedule.late_minutes > 0 == place(plan, {jobs[-1].key}).late_minutes


def test_placing_can_be_canceled_and_ignores_jobs_that_are_not_free():
    plan = random_plan(3, 20)
    assert place(plan, {99}) is plan.schedule
    with pytest.raises(CanceledError):
        place(plan, {1}, Progress(lambda: True))


@settings(max_examples=80)
@given(shop_plans(most_jobs=12), st.integers(0, 99))
def test_the_offer_is_as_good_and_moves_no_more(plan, seed):
    jobs = random.Random(seed).sample(plan.free_jobs, len(plan.free_jobs))
    other = plan.schedule_of((*plan.frozen_jobs, *jobs))
    offer = fewest_moves(plan, other)
    found, given = (exhaustive.figures(plan, each) for each in (offer, other))
    assert exhaustive.is_valid(plan, offer)
    assert found.rank <= given.rank
    assert found.changes <= given.changes
    assert len(moved_keys(plan.schedule, offer)) <= len(moved_keys(plan.schedule, other))


def test_the_offer_keeps_the_direction_and_the_order_of_equal_jobs():
    plan = make_plan([(level // 4, "A") for level in range(20)], max_changes=0)
    jobs = list(plan.jobs[::-1])
    jobs.insert(9, jobs.pop(0))
    plan = replace(plan, jobs=tuple(jobs))
    best = solve(plan).schedule
    offer = fewest_moves(plan, best)
    assert len(moved_keys(plan.schedule, best)) > 15
    assert (len(moved_keys(plan.schedule, offer)), offer.cost) == (1, best.cost)


def test_few_moves_give_most_of_the_gain():
    plan = random_plan(4, 60, **RATES)
    result = solve(plan)
    jobs = list(result.schedule.jobs)
    for at in range(5, 55, 6):
        jobs[at], jobs[at + 1] = jobs[at + 1], jobs[at]
    jobs.insert(50, jobs.pop(2))
    jobs.insert(8, jobs.pop(40))
    plan = replace(plan, jobs=tuple(jobs))
    offer = few_moves(plan, result)
    saved = plan.schedule.cost - offer.cost
    assert saved >= 0.8 * (plan.schedule.cost - result.schedule.cost)
    assert (
        len(moved_keys(plan.schedule, offer)) <= 5 < len(moved_keys(plan.schedule, result.schedule))
    )
    assert few_moves(plan.in_order_of(result.schedule), result) is None


@settings(max_examples=60)
@given(shop_plans(most_jobs=10, least_jobs=4))
def test_few_moves_are_better_within_the_limit_and_fewer(plan):
    late_bound = 0.0 if plan.settings.meet_due_dates else None
    result = Result(
        by_color(plan), False, 0.0, plan.settings.max_changes, late_lower_bound=late_bound
    )
    if offer := few_moves(plan, result):
        assert exhaustive.is_valid(plan, offer)
        assert aims_of(plan, offer) == near(exhaustive.figures(plan, offer))
        assert result.allows(offer)
        assert not result.allows(plan.schedule) or result.rank(offer).beats(
            result.rank(plan.schedule)
        )
        assert len(moved_keys(plan.schedule, offer)) < len(
            moved_keys(plan.schedule, result.schedule)
        )
