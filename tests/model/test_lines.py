from dataclasses import replace

import pytest

from calsched_gui.model import edits
from calsched_gui.model.assignment import line_names_in
from calsched_gui.model.calendar import Period
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import Mark
from calsched_gui.model.line import LineSettings
from calsched_gui.model.moved_jobs import moved_keys
from tests.support import monday, plan_of

K1 = LineSettings("K1").with_values(max_temperature=190)
K2 = LineSettings("K2").with_values(speed=2, start_color="Black", cleaning_minutes=30)
SETTINGS = {"lines": (K1, K2), "start_time": monday(6), "heat_rate": 1, "cool_rate": 1}
ROWS = [{"allowed_lines": ("k2",)}, {"allowed_lines": ("K1",)}, {"temperature": 200}, {}]
PLAN = plan_of(*ROWS, **SETTINGS)


def keys(plan):
    return [[job.key for job in part.jobs] for part in plan.schedule.by_line]


def test_each_job_gets_a_line_that_can_run_it_and_the_rows_go_line_by_line():
    assert keys(PLAN) == [[1], [0, 2, 3]]
    assert [(job.key, job.line) for job in PLAN.jobs] == [
        (1, "K1"),
        (0, "K2"),
        (2, "K2"),
        (3, "K2"),
    ]


def test_each_line_has_its_own_state_cleaning_and_speed():
    schedule = PLAN.schedule
    assert schedule.changeover_times == [0, 30, 20, 20]
    assert (schedule.places, schedule.run_times) == ([1, 1, 2, 3], [60, 30, 30, 30])
    assert (schedule.color_changes, schedule.blocks) == (1, [range(1), range(1, 4)])
    assert [part.finish for part in schedule.by_line] == [monday(7), monday(8, 40)]
    assert schedule.rank(False)[3:] == (160, 70)


def test_without_durations_the_finish_is_no_aim():
    assert plan_of({"duration_minutes": None}, **SETTINGS).schedule.rank(False).finish == 0


def test_downtime_of_one_line_leaves_the_other_running():
    plan = PLAN.with_settings(downtime=(Period(monday(6), monday(9), line="k1"),))
    assert [part.finish for part in plan.schedule.by_line] == [monday(10), monday(8, 40)]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ({"allowed_lines": ("K1", "K9")}, "no line “K9”. The lines are: K1, K2"),
        ({"allowed_lines": ("K1",), "temperature": 191}, "outside the temperature range of K1"),
    ],
)
def test_a_job_that_no_line_can_run_is_a_bad_cell_until_the_lines_change(row, cause):
    plan = plan_of(row, **SETTINGS)
    (error,) = plan.jobs[0].cell_errors
    assert cause in error.cause
    assert plan.schedule.jobs == ()
    assert plan.with_settings(lines=()).jobs == plan_of(row).jobs


def test_planning_one_line_leaves_out_the_jobs_of_the_others():
    plan = PLAN.with_settings(lines=(K1, replace(K2, is_planned=False)))
    assert keys(plan) == [[1, 3]]
    assert not any(job.cell_errors for job in plan.jobs)
    assert len(plan.with_settings(lines=(K1, K2)).schedule.jobs) == 4


def test_moving_to_another_line():
    moved = edits.move(PLAN, {3}, before=1)
    assert (keys(moved), moved.hand_made) == ([[3, 1], [0, 2]], True)
    assert keys(edits.move(PLAN, {3}, before=None, line="K1")) == [[1, 3], [0, 2]]
    assert moved_keys(PLAN.schedule, moved.schedule) == {3}
    for key, cause in ((0, "allows only k2"), (2, "temperature range of K1")):
        with pytest.raises(InputError, match=cause):
            edits.move(PLAN, {key}, before=1)


def test_each_line_has_its_own_frozen_head():
    plan = edits.freeze_through(edits.freeze_through(PLAN, {2}), {1})
    assert [job.key for job in plan.frozen_jobs] == [1, 0, 2]
    assert edits.move(plan, {3}, before=1).jobs[0].mark is Mark.FROZEN
    assert edits.move(plan, {3}, before=None, line="K1").jobs[1].mark is Mark.NONE
    assert edits.freeze_through(plan, set()) == PLAN


def test_a_done_job_moves_only_its_own_line_on_until_all_start_anew():
    plan = edits.finish(PLAN, {0}, end=monday(9))
    assert [line.state.time for line in plan.lines] == [monday(6), monday(9)]
    assert [part.finish for part in plan.schedule.by_line] == [monday(7), monday(10, 40)]
    assert plan.lines[1].state.color == "White"
    assert {line.state.time for line in edits.start_at(plan, monday(8)).lines} == {monday(8)}


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ((K1, LineSettings("k1")), "two lines called"),
        ((LineSettings(" "),), "needs a name"),
        ((K1.with_values(heat_rate=1, cool_rate=1), LineSettings("K2")), "“K2”: Changeover times"),
        ((K1.with_values(speed=0),), "“K1”: The speed"),
        ((K1.with_values(min_temperature=200),), "lowest temperature"),
        ((replace(K1, is_planned=False),), "At least one line"),
    ],
)
def test_impossible_lines_are_refused(lines, cause):
    with pytest.raises(InputError, match=cause):
        plan_of(lines=lines)


def test_lines_from_a_column_come_in_their_natural_order():
    plan = plan_of({"allowed_lines": ("K10", "K2")}, {"allowed_lines": ("k2", "K1")})
    assert line_names_in(plan.jobs) == ["K1", "K2", "K10"]


def test_the_set_up_carries_over_without_where_the_lines_stand():
    last_week = edits.finish(PLAN, {0}).settings.with_values(max_changes=3)
    assert (
        last_week.setup.values()
        == plan_of(
            lines=(K1, K2.with_values(start_color=None)), heat_rate=1, cool_rate=1
        ).settings.values()
    )
    this_week = plan_of(lines=(LineSettings("K2").with_values(start_color="Red", speed=9),))
    taken = this_week.settings.with_setup_of(last_week)
    assert taken.lines == (K1, K2.with_values(start_color="Red"))
