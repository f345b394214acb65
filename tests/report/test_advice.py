from calsched_gui.model.machine import ColorGroup
from calsched_gui.report.advice import cautions
from tests.support import make_plan


def test_a_color_that_this_week_lacks_is_mentioned_only_if_it_looks_mistyped():
    group = ColorGroup("Pale", ("White", "Ivory", "Biege"))
    plan = make_plan([(170, "White"), (170, "Beige")], groups=(group,))
    assert cautions(plan) == ["The color groups name colors that no job has: Biege."]
    assert cautions(plan, is_thorough=True)[0].endswith(": Ivory, Biege.")
