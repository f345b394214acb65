from dataclasses import replace
from datetime import timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calsched_gui.model.calendar import Calendar, Shift
from calsched_gui.model.machine import Cleaning, Machine
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.settings import Settings
from tests.solver.search.lists import FRIDAY_NOON, random_plan, search
from tests.solver.search.oracle import Line
from tests.support import COLUMNS, make_job, make_plan

seeds = st.integers(0, 10**9)


def close_to(number):
    return pytest.approx(float(number), abs=1e-4)


def allowed_figures(plan):
    limit = plan.settings.max_changes
    every = Line(plan.settings).all_figures(plan.frozen_jobs, plan.free_jobs)
    return [figures for figures in every if limit is None or figures.changes <= limit]


def flat_optimum(plan):
    """What the plain solvers prove: the least cost if every cleaning took the least time."""
    machine = plan.settings.machine
    if machine.is_timed:
        colors = {job.color for job in plan.jobs}
        times = [
            machine.cleaning_between(source, target)
            for source in colors | {plan.settings.state.color} - {None}
            for target in colors
            if machine.group_of(source) != machine.group_of(target)
        ]
        machine = replace(machine, cleaning_matrix=(), cleaning_minutes=min(times, default=0))
    flat = replace(plan, settings=replace(plan.settings, machine=machine))
    return float(min(figures.cost for figures in allowed_figures(flat)))


@given(seeds, st.integers(0, 12))
def test_a_schedule_has_the_figures_of_the_simulated_line(seed, free):
    plan = random_plan(seed, free)
    late, cost, changes = Line(plan.settings).figures(plan.schedule.jobs)
    assert plan.schedule.late_minutes == close_to(late)
    assert plan.schedule.cost == close_to(cost)
    assert plan.schedule.color_changes == changes


@settings(max_examples=150)
@given(seeds, st.integers(0, 6))
def test_due_dates_are_met_as_well_as_by_exhaustive_search(seed, free):
    plan = random_plan(seed, free)
    line, every = Line(plan.settings), allowed_figures(plan)
    best, result = min(every), search(plan)
    assert line.figures(result.schedule.jobs) == best
    assert result.schedule.jobs[: len(plan.frozen_jobs)] == plan.frozen_jobs
    assert sorted(job.key for job in result.schedule.jobs) == [job.key for job in plan.jobs]
    assert result.proven_optimal
    assert result.lower_bound == close_to(best.cost)
    assert result.late_lower_bound == close_to(best.late)
    assert result.due_dates_cost == close_to(best.cost - min(figures.cost for figures in every))
    assert result.hopeless_jobs == tuple(
        job for job in plan.free_jobs if line.lateness_of_last((*plan.frozen_jobs, job))
    )


@settings(max_examples=120)
@given(seeds, st.integers(0, 6))
def test_without_due_dates_the_cost_is_that_of_exhaustive_search(seed, free):
    plan = random_plan(seed, free, meet_due_dates=False)
    result = search(plan)
    found = Line(plan.settings).figures(result.schedule.jobs)
    assert found[1:] == min(figures[1:] for figures in allowed_figures(plan))
    assert result.proven_optimal
    assert (result.late_lower_bound, result.due_dates_cost) == (None, None)


@settings(max_examples=120)
@given(seeds, st.integers(1, 5), st.booleans())
def test_bounds_and_proofs_are_true_when_stopped_at_once(seed, free, meet_due_dates):
    plan = random_plan(seed, free, meet_due_dates)
    every = allowed_figures(plan)
    result = search(plan, flat_optimum(plan), Progress(should_stop=lambda: True))
    best = min(every) if meet_due_dates else min(every, key=lambda figures: figures.cost)
    assert result.lower_bound <= min(figures.cost for figures in every) + 1e-4
    assert (result.late_lower_bound or 0) <= best.late + 1e-4
    if result.proven_optimal:
        assert result.schedule.cost == close_to(best.cost)
        assert not meet_due_dates or result.schedule.late_minutes == close_to(best.late)


@pytest.mark.parametrize("seed", range(8))
def test_twelve_jobs_are_proven(seed):
    assert search(random_plan(seed, 12)).proven_optimal


def test_a_point_is_split_where_its_color_cleans_the_line():
    colors = ("red", "green", "blue")
    matrix = [Cleaning(*pair, 1) for c in colors for pair in ((c, "clear"), ("clear", c))]
    machine = Machine(heat_rate=1, cool_rate=1, cleaning_minutes=60, cleaning_matrix=tuple(matrix))
    plan = make_plan([(180, color) for color in (*colors, *["clear"] * 30)], machine=machine)
    result = search(plan)
    assert (result.schedule.cost, result.proven_optimal) == (4, True)
    clear = [job.key for job in result.schedule.jobs if job.color == "clear"]
    assert clear == sorted(clear)


def test_many_jobs_on_few_points_are_proven():
    shades = {"white": 0, "gray": 1, "black": 2}
    matrix = tuple(
        Cleaning(a, b, 10 if shades[a] < shades[b] else 45)
        for a in shades
        for b in shades
        if a != b
    )
    machine = Machine(heat_rate=2, cool_rate=1, cleaning_matrix=matrix)
    points = [(160 + 7 * step + shade, c) for c, shade in shades.items() for step in range(6)]
    result = search(make_plan(points * 20, machine=machine))
    assert result.proven_optimal
    assert result.schedule.cost == 20 + (35 / 2 + 1 / 2) + (35 + 1 / 2) + 35 / 2


def test_a_hopeless_job_may_be_on_time_by_way_of_another_color():
    matrix = (Cleaning("black", "gray", 5), Cleaning("gray", "white", 5))
    machine = {
        "start_temperature": 180,
        "start_color": "black",
        "heat_rate": 1,
        "cool_rate": 1,
        "cleaning_minutes": 120,
        "cleaning_matrix": matrix,
    }
    white = make_job(0, 180, "white", duration_minutes=10, due=FRIDAY_NOON + timedelta(hours=1))
    gray = make_job(1, 180, "gray", duration_minutes=10)
    result = search(
        Plan(
            (white, gray),
            COLUMNS,
            Settings().with_values(**machine, start_time=FRIDAY_NOON, meet_due_dates=True),
        )
    )
    assert result.hopeless_jobs == (white,)
    assert result.late_lower_bound == result.schedule.late_minutes == 0


def test_thirds_of_a_minute_that_add_up_to_closing_time_do_not_wait_for_the_weekend():
    calendar = Calendar(shifts=(Shift(4, 720, 730),))
    machine = {"start_time": FRIDAY_NOON, "start_temperature": 170, "heat_rate": 3, "cool_rate": 3}
    jobs = tuple(make_job(key, 200 - key, "red", due=FRIDAY_NOON.date()) for key in range(30))
    result = search(
        Plan(
            jobs, COLUMNS, Settings().with_values(**machine, calendar=calendar, meet_due_dates=True)
        )
    )
    assert result.hopeless_jobs == ()
    assert (result.schedule.late_minutes, result.proven_optimal) == (0, True)
