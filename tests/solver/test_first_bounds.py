from dataclasses import replace

import pytest

from calsched_gui.model.machine import Cleaning
from calsched_gui.solver.changeovers import changeovers_of
from calsched_gui.solver.constrained import first_bounds
from tests.solver import exhaustive
from tests.solver.strategies import shop_plan
from tests.support import make_plan


@pytest.fixture(params=["subsets", "assignment", "entries"])
def cleaning_bound(request, monkeypatch):
    """The bound by each of its methods, also those that only many colors would call for."""
    if request.param == "assignment":
        monkeypatch.setattr(first_bounds, "_MOST_GROUPS_FOR_SUBSETS", 0)
    if request.param == "entries":
        monkeypatch.setattr(first_bounds, "_MOST_COLORS_FOR_PATHS", 0)

    def bound(plan):
        changeovers = changeovers_of(plan.free_jobs, plan.schedule_of(()), lambda: None)
        return first_bounds.cleaning_bound(changeovers, discount=0)

    return bound


def test_no_order_cleans_for_less_than_the_bound(cleaning_bound):
    for seed in range(40):
        plan = shop_plan(seed, 5, always=["matrix"], never=["lines", "columns"])
        state = replace(plan.settings.state, temperature=None, time=None)
        points = [(150, job.color) for job in plan.free_jobs]
        plan = make_plan(points, machine=plan.settings.machine, state=state)
        assert cleaning_bound(plan) <= exhaustive.true_front(plan)[-1][1] + 1e-4


def test_the_bound_sees_that_a_light_color_is_dear_to_enter(cleaning_bound):
    matrix = (Cleaning("black", "white", 90), Cleaning("gray", "white", 60))
    machine = {"heat_rate": 1, "cool_rate": 1, "cleaning_minutes": 10, "cleaning_matrix": matrix}
    points = [(180, color) for color in ("white", "gray", "black")]
    plan = make_plan(points, start_color="black", **machine)
    assert cleaning_bound(plan) == pytest.approx(70, abs=0.01)
