import pytest

from calsched_gui.model.machine import Cleaning
from calsched_gui.solver.changeovers import changeovers_of
from calsched_gui.solver.search import bounds
from tests.solver.search.lists import random_plan
from tests.solver.search.oracle import Line
from tests.support import make_plan


@pytest.fixture(params=["subsets", "assignment", "entries"])
def cleaning_bound(request, monkeypatch):
    """The bound by each of its methods, also those that only many colors would call for."""
    if request.param == "assignment":
        monkeypatch.setattr(bounds, "_MOST_GROUPS_FOR_SUBSETS", 0)
    if request.param == "entries":
        monkeypatch.setattr(bounds, "_MOST_COLORS_FOR_PATHS", 0)

    def bound(plan):
        changeovers = changeovers_of(plan.free_jobs, plan.schedule_of(()), lambda: None)
        return bounds.cleaning_bound(changeovers, discount=0)

    return bound


def test_no_order_cleans_for_less_than_the_bound(cleaning_bound):
    for seed in range(40):
        plan = random_plan(seed, 5)
        machine = plan.settings.machine
        plan = make_plan(
            [(150, job.color) for job in plan.free_jobs], machine=machine, state=plan.settings.state
        )
        tempering = plan.schedule.cost - sum(plan.schedule.cleaning_times)
        least = min(figures.cost for figures in Line(plan.settings).all_figures((), plan.jobs))
        assert cleaning_bound(plan) <= least - tempering + 1e-4


def test_the_bound_sees_that_a_light_color_is_dear_to_enter(cleaning_bound):
    matrix = (Cleaning("black", "white", 90), Cleaning("gray", "white", 60))
    machine = {
        "start_temperature": None,
        "start_color": "black",
        "heat_rate": 1,
        "cool_rate": 1,
        "cleaning_minutes": 10,
        "cleaning_matrix": matrix,
    }
    plan = make_plan([(180, color) for color in ("white", "gray", "black")], **machine)
    assert cleaning_bound(plan) == pytest.approx(70, abs=0.01)
