from dataclasses import replace

import pytest

from calsched_gui.model import edits
from calsched_gui.model.result import Result
from calsched_gui.report.units import PLAIN
from calsched_gui.report.verdict import bound_text, fits, saved_verdict
from tests.support import make_plan, monday, plan_of


@pytest.mark.parametrize(("cost", "percent"), [(110, "10"), (110.001, "10.1"), (100.3, "0.3")])
def test_the_window_and_the_workbook_give_the_same_gap(cost, percent):
    plan = make_plan([(0, "Red"), (cost, "Red")])
    result = Result(plan.schedule, proven_optimal=False, lower_bound=100, limit=None)
    assert bound_text(result, plan.schedule, PLAIN) == f"at most {percent}% above the best"
    assert saved_verdict(plan, result) == f"best found, at most {percent}% above the best"


def test_a_gap_in_cost_does_not_hide_that_an_earlier_finish_may_exist():
    plan = plan_of({"release": monday(8)}, {"temperature": 190}, start_time=monday(6))
    result = Result(plan.schedule, proven_optimal=False, lower_bound=10, limit=None)
    assert bound_text(result, plan.schedule, PLAIN).startswith("finish not proven")
    assert saved_verdict(plan, result) == "best found"


def test_a_result_fits_another_sequence_but_not_other_jobs_or_settings():
    plan = plan_of({}, {"temperature": 190}, start_time=monday(6))
    result = Result(plan.schedule, proven_optimal=True, lower_bound=10, limit=None)
    assert fits(result, edits.move(plan, {0}, before=None))
    assert not fits(result, edits.update(plan, [replace(plan.jobs[0], weight=2)]))
    assert not fits(result, edits.freeze_through(plan, {0}))
    assert not fits(result, plan.with_settings(start_color="Red"))
