"""Which edits leave the solver's problem as it is, and which jobs need another place."""

from dataclasses import replace

import pytest

from calsched_gui.model import edits
from calsched_gui.model.effect import effect_of, schedule_for
from calsched_gui.model.line import LineSettings
from tests.support import monday, plan_of

PLAIN = plan_of({"due": monday(7)}, {"due": monday(7)}, {"due": monday(20)}, start_time=monday(6))
DATED = PLAIN.with_settings(meet_due_dates=True)


def edited(plan, key, **fields):
    return edits.update(plan, [replace(plan.jobs[key], **fields)])


@pytest.mark.parametrize(
    ("plan", "fields", "changed"),
    [
        (DATED, {"name": "Other"}, set()),
        (PLAIN, {"due": monday(9), "duration_minutes": 5, "weight": 3}, set()),
        (PLAIN, {"temperature": 181}, {1}),
        (PLAIN, {"release": monday(9)}, {1}),
        (DATED, {"duration_minutes": 5}, {1}),
        (DATED, {"weight": 3}, {1}),
    ],
)
def test_only_values_that_count_change_the_problem(plan, fields, changed):
    effect = effect_of(plan, edited(plan, 1, **fields))
    assert (effect.keeps_problem, effect.changed_keys) == (not changed, changed)


def test_the_clock_counts_only_with_dates_to_meet():
    kept = [effect_of(p, edits.start_at(p, monday(8))).keeps_problem for p in (PLAIN, DATED)]
    assert kept == [True, False]


@pytest.mark.parametrize(
    "edit", [edits.delete, edits.leave_out, edits.freeze_through, edits.finish]
)
def test_taking_a_job_out_of_the_search_changes_the_problem_but_no_other_job(edit):
    effect = effect_of(PLAIN, edit(PLAIN, {0}))
    assert (effect.keeps_problem, effect.changed_keys) == (False, set())


def test_a_job_that_is_on_time_stays_when_its_priority_rises():
    effect = effect_of(DATED, edited(DATED, 2, weight=100))
    assert (effect.keeps_problem, effect.changed_keys) == (False, set())


def test_renaming_a_line_changes_no_job():
    def on_lines(*names):
        rows = ({"allowed_lines": (name,)} for name in names)
        return plan_of(*rows, lines=tuple(map(LineSettings, names)))

    assert effect_of(on_lines("K1", "K2"), on_lines("K1", "New")).changed_keys == set()


def test_jobs_are_known_by_their_new_keys():
    first, second, third = PLAIN.jobs
    jobs = (replace(first, key=1), replace(second, key=0), replace(third, temperature=150))
    assert effect_of(PLAIN, replace(PLAIN, jobs=jobs), {0: 1, 1: 0}).changed_keys == {2}


def test_a_sequence_is_carried_over_with_the_edited_jobs():
    backwards = PLAIN.schedule_of(PLAIN.jobs[::-1])
    carried = schedule_for(edited(PLAIN, 0, name="Other"), backwards)
    assert [job.name for job in carried.jobs] == ["J3", "J2", "Other"]
