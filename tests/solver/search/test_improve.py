"""The search against trying every schedule."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calsched_gui.model.progress import NO_PROGRESS
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.run_control import RunControl
from calsched_gui.solver.search import improve, trade_off
from tests.solver import exhaustive
from tests.solver.strategies import by_color, shop_plans

AMPLE_SECONDS = 600


def quick(examples):
    return settings(max_examples=examples, deadline=None, derandomize=True, database=None)


def ample_time(progress=NO_PROGRESS):
    return RunControl(progress, AMPLE_SECONDS)


def improved(plan, max_moves=None, free_keys=frozenset()):
    best = Incumbent(Instance(plan), plan.schedule, plan.settings.max_changes, max_moves, free_keys)
    improve(best, ample_time())
    return best


def within_limit(plan):
    return plan if plan.settings.max_changes is None else plan.in_order_of(by_color(plan))


@quick(60)
@given(shop_plans().map(within_limit))
def test_it_finds_the_best_schedule_under_any_rules(plan):
    schedule = improved(plan).schedule
    assert exhaustive.is_valid(plan, schedule)
    truth = exhaustive.best_figures(plan, plan.settings.max_changes)
    assert exhaustive.figures(plan, schedule) == truth


@quick(30)
@given(
    shop_plans().map(within_limit), st.integers(0, 2), st.frozensets(st.integers(0, 4), max_size=2)
)
def test_it_finds_the_best_schedule_within_a_number_of_moves(plan, max_moves, free_keys):
    schedule = improved(plan, max_moves, free_keys).schedule
    assert exhaustive.moves(plan, schedule, free_keys) <= max_moves
    truth = exhaustive.best_figures(plan, plan.settings.max_changes, max_moves, free_keys)
    assert exhaustive.figures(plan, schedule) == truth


@quick(20)
@given(
    shop_plans(always=("dates", "matrix", "durations"), never=("lines", "releases", "pins")).map(
        within_limit
    )
)
def test_the_trade_off_leads_from_the_cheapest_schedule_to_the_most_punctual(plan):
    best = improved(plan)
    front = [exhaustive.figures(plan, schedule) for schedule in trade_off(best, ample_time())]
    truths = exhaustive.allowed_figures(plan, plan.settings.max_changes)
    assert front[0].cost == pytest.approx(min(truth.cost for truth in truths))
    assert front[-1] == min(truths)
    assert [point.cost for point in front] == sorted({point.cost for point in front})
    assert [point.late for point in front] == sorted({point.late for point in front}, reverse=True)
