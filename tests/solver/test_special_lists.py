"""Lists that are built to mislead a solver."""

from dataclasses import replace
from datetime import datetime, timedelta

import pytest

from calsched_gui.model.calendar import Calendar, Shift
from calsched_gui.model.job import Mark
from calsched_gui.model.machine import Cleaning, Machine
from calsched_gui.model.plan import Plan
from calsched_gui.model.settings import Settings
from calsched_gui.solver import solve
from tests.solver import exhaustive
from tests.solver.strategies import shop_plan
from tests.support import COLUMNS, make_job, make_plan

FRIDAY_NOON = datetime(2026, 3, 6, 12)


@pytest.mark.parametrize("seed", range(8))
def test_twelve_jobs_are_proven(seed):
    plan = shop_plan(seed, 12, always=["dates", "matrix"], never=["lines"])
    assert solve(plan.with_settings(time_limit=600)).proven_optimal


def test_jobs_that_do_not_run_stay_out():
    plan = shop_plan(1, 9, always=["dates"], never=["frozen", "limit"])
    jobs = (replace(plan.jobs[0], mark=Mark.DONE), replace(plan.jobs[1], mark=Mark.LEFT_OUT))
    plan = replace(plan, jobs=jobs + plan.jobs[2:])
    assert exhaustive.is_valid(plan, solve(plan).schedule)


def test_thousands_of_colors_outside_the_matrix_take_the_flat_time():
    matrix = (Cleaning("color 1", "color 0", 1),)
    machine = Machine(heat_rate=1, cool_rate=1, cleaning_minutes=10, cleaning_matrix=matrix)
    plan = make_plan([(180, f"color {number}") for number in range(3000)], machine=machine)
    result = solve(plan)
    assert (result.schedule.cost, result.proven_optimal) == (2998 * 10 + 1, True)


def test_a_point_is_split_where_its_color_cleans_the_line():
    colors = ("red", "green", "blue")
    matrix = [Cleaning(*pair, 1) for c in colors for pair in ((c, "clear"), ("clear", c))]
    machine = Machine(heat_rate=1, cool_rate=1, cleaning_minutes=60, cleaning_matrix=tuple(matrix))
    plan = make_plan([(180, color) for color in (*colors, *["clear"] * 30)], machine=machine)
    result = solve(plan)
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
    result = solve(make_plan(points * 20, machine=machine))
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
    result = solve(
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
    result = solve(
        Plan(
            jobs, COLUMNS, Settings().with_values(**machine, calendar=calendar, meet_due_dates=True)
        )
    )
    assert result.hopeless_jobs == ()
    assert (result.schedule.late_minutes, result.proven_optimal) == (0, True)
