"""The model and the solvers' arrays give the figures of the oracle's own clock and arithmetic."""

from hypothesis import given, settings

from calsched_gui.solver.draft import Draft
from calsched_gui.solver.instance import Instance
from tests.solver import exhaustive
from tests.solver.helpers import aims_of, near
from tests.solver.strategies import shop_plans


@settings(max_examples=100)
@given(shop_plans(most_jobs=12))
def test_a_schedule_has_the_figures_of_the_simulated_plant(plan):
    assert aims_of(plan, plan.schedule) == near(exhaustive.figures(plan, plan.schedule))
    assert exhaustive.is_valid(plan, plan.schedule)


@settings(max_examples=80)
@given(shop_plans(most_jobs=12))
def test_the_arrays_have_them_too(plan):
    instance = Instance(plan)
    head = exhaustive.figures(plan, instance.head)._replace(finish=0)
    own = Draft(instance, None).aims[1:]
    whole = tuple(float(fixed) + free for fixed, free in zip(head, own, strict=True))
    assert whole == near(exhaustive.figures(plan, plan.schedule))
