from dataclasses import replace
from datetime import datetime

from calsched_gui.model import edits
from calsched_gui.model.job import Mark
from calsched_gui.model.line import LineState
from calsched_gui.model.machine import Cleaning
from calsched_gui.model.moved_jobs import moved_keys
from calsched_gui.report.advice import cautions
from tests.support import make_job, make_plan

PLAN = make_plan([(160, "White"), (170, "White"), (180, "Black"), (190, "Black"), (200, "Red")])


def keys(jobs):
    return [job.key for job in jobs]


def test_moving_makes_the_order_hand_made():
    moved = edits.move(PLAN, {0, 3}, before=2)
    assert (keys(moved.jobs), moved.hand_made) == ([1, 0, 3, 2, 4], True)
    assert keys(edits.move(PLAN, {0}, before=None).jobs) == [1, 2, 3, 4, 0]
    assert edits.move(PLAN, {1}, before=1) == PLAN


def test_the_frozen_head_takes_in_and_lets_go_what_is_moved():
    frozen = edits.freeze_through(PLAN, {1})
    assert keys(edits.move(frozen, {4}, before=1).frozen_jobs) == [0, 4, 1]
    assert keys(edits.move(frozen, {4}, before=2).frozen_jobs) == [0, 1]
    assert keys(edits.move(frozen, {0}, before=4).frozen_jobs) == [1]
    assert edits.freeze_through(frozen, set()) == PLAN


def test_a_new_job_never_lands_in_the_frozen_head():
    added = edits.insert(edits.freeze_through(PLAN, {2}), [make_job(5, 150, "Red")], after=0)
    assert keys(added.jobs) == [0, 1, 2, 5, 3, 4]


def test_a_job_that_is_put_back_goes_behind_the_frozen_head():
    plan = edits.freeze_through(edits.leave_out(PLAN, {0}), {2})
    assert keys(plan.schedule.jobs) == [1, 2, 3, 4]
    assert keys(edits.put_back(plan, {0}).jobs) == [1, 2, 0, 3, 4]


def test_the_last_job_done_becomes_the_machines_state_and_the_clock_moves_on():
    plan = make_plan([], start_time=datetime(2027, 3, 1, 6))
    plan = replace(plan, jobs=tuple(replace(job, duration_minutes=30) for job in PLAN.jobs))
    done = edits.finish(plan, {2, 0})
    assert [job.mark for job in done.jobs[:3]] == [Mark.DONE, Mark.DONE, Mark.NONE]
    assert done.settings.state == LineState(180, "Black", datetime(2027, 3, 1, 7))
    assert done.schedule.temperature_steps == [-10, 20, 10]


def test_cautions_name_what_matches_nothing():
    machine = {
        "start_temperature": None,
        "start_color": "Blak",
        "heat_rate": 1,
        "cool_rate": 1,
        "cleaning_minutes": 10,
        "cleaning_matrix": (Cleaning("White", "Purple", 5),),
    }
    found = cautions(make_plan([(160, "White")], **machine), is_thorough=True)
    assert len(found) == 2
    assert "Purple" in found[0]
    assert "Blak" in found[1]
    assert cautions(PLAN) == []


def test_freezing_at_a_row_that_does_not_run_freezes_what_runs_above_it():
    assert keys(edits.freeze_through(edits.leave_out(PLAN, {2}), {2}).frozen_jobs) == [0, 1]


def test_the_listed_order_leaves_the_frozen_head_alone():
    frozen = edits.freeze_through(edits.move(PLAN, {3, 4}, before=0), {0})
    assert keys(edits.restore_listed_order(frozen).jobs) == [3, 4, 0, 1, 2]


def test_color_changes_that_are_done_come_off_the_limit():
    plan = replace(PLAN, settings=replace(PLAN.settings, max_changes=3))
    assert edits.finish(plan, {0, 1, 2}).settings.max_changes == 2
    assert edits.finish(plan, {0, 2, 4}).settings.max_changes == 2


def test_as_few_jobs_as_possible_count_as_moved():
    moved = edits.move(PLAN, {0}, before=None).schedule
    assert moved_keys(PLAN.schedule, moved) == {0}
    assert moved_keys(PLAN.schedule, moved, free={0}) == set()
    assert len(moved_keys(PLAN.schedule, PLAN.schedule_of(reversed(PLAN.jobs)))) == 4


def test_a_job_has_changed_only_if_that_can_affect_the_plan():
    def changed(plan, **fields):
        return edits.changed_keys(plan, edits.update(plan, [replace(plan.jobs[1], **fields)]))

    due = datetime(2027, 3, 2)
    dated = PLAN.with_settings(start_time=datetime(2027, 3, 1), meet_due_dates=True)
    assert changed(PLAN, name="Renamed", color="WHITE", due=due, duration_minutes=5) == set()
    assert changed(PLAN, temperature=171) == changed(dated, due=due) == {1}
    assert edits.changed_keys(PLAN, edits.insert(PLAN, [make_job(5, 150, "Red")])) == {5}


def test_the_sort_that_a_planner_would_do_leaves_the_frozen_head_alone():
    plan = edits.freeze_through(edits.move(PLAN, {1}, before=0), {1})
    assert keys(plan.sorted_schedule.jobs) == [1, 2, 3, 4, 0]
