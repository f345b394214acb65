from datetime import UTC, date, datetime, timedelta, timezone

import pytest

from calsched_gui.model.calendar import Calendar
from calsched_gui.model.errors import InputError
from calsched_gui.model.machine import Cleaning, ColorGroup, Machine
from calsched_gui.model.schedule import Schedule
from calsched_gui.model.settings import Settings
from calsched_gui.model.shift_text import parse_week
from tests.support import make_job, make_plan

POINTS = [(170, "White"), (160, "white "), (165.5, "Black"), (180, "Gray")]
FRIDAY = datetime(2027, 3, 5, 12)
WEEKDAYS = parse_week("Mon-Fri 6-14")


def timed(durations, due=None, **settings):
    jobs = [make_job(k, 170, "White", duration_minutes=d, due=due) for k, d in enumerate(durations)]
    return Schedule(
        tuple(jobs), Settings().with_values(**{"start_time": FRIDAY} | settings).all_lines
    )


def moments(schedule):
    timing = schedule.timing
    return [
        (timing.clock.moment(start), timing.clock.moment(end))
        for start, end in zip(timing.starts, timing.ends, strict=True)
    ]


def test_figures_of_a_plain_order():
    schedule = make_plan(POINTS).schedule
    assert schedule.temperature_steps == [0, -10, 5.5, 14.5]
    assert (schedule.temperature_change, schedule.color_changes) == (30, 2)
    assert schedule.blocks == [range(2), range(2, 3), range(3, 4)]
    assert schedule.changeover_minutes is None
    assert schedule.late_minutes is None


def test_no_jobs():
    schedule = make_plan([], start_temperature=20, start_color="Red").schedule
    assert (schedule.temperature_change, schedule.color_changes, schedule.blocks) == (0, 0, [])


def test_tenths_add_up_exactly():
    assert make_plan([(0.1 * n, "A") for n in range(4)]).schedule.temperature_change == 0.3


def test_the_step_from_the_machines_state_counts():
    machine = {
        "start_temperature": 150,
        "start_color": "Black",
        "heat_rate": 2,
        "cool_rate": 0.5,
        "cleaning_minutes": 30,
    }
    schedule = make_plan(POINTS, **machine).schedule
    assert (schedule.temperature_change, schedule.color_changes) == (50, 3)
    assert schedule.block_numbers == [1, 1, 2, 3]
    assert schedule.changeover_minutes == 40 / 2 + 10 / 0.5 + 3 * 30


def test_a_colors_matrix_cell_beats_its_groups_and_a_blank_is_the_flat_time():
    machine = Machine(
        heat_rate=1,
        cool_rate=1,
        cleaning_minutes=7,
        groups=(ColorGroup("dark", ("Black", "Gray")),),
        cleaning_matrix=(Cleaning("Dark", "white", 50), Cleaning("gray", "White", 20)),
    )
    pairs = [("Black", "White"), ("Gray", "White"), ("White", "Gray"), ("Black", "Gray")]
    assert [machine.cleaning_between(*pair) for pair in pairs] == [50, 20, 7, 0]
    assert machine.unmatched_names(["Black", "Gray"]) == ["White"]


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"heat_rate": 1}, "both"),
        ({"cleaning_minutes": 5}, "both"),
        ({"heat_rate": 0, "cool_rate": 1}, "at least"),
        ({"heat_rate": float("nan"), "cool_rate": 1}, "at least"),
        ({"heat_rate": 1, "cool_rate": 1, "cleaning_minutes": -1}, "cleaning time"),
        ({"start_temperature": float("nan")}, "start temperature"),
        ({"groups": (ColorGroup("a", ("Red",)), ColorGroup("b", ("red",)))}, "more than one"),
    ],
)
def test_an_impossible_machine_is_refused(values, cause):
    with pytest.raises(InputError, match=cause):
        Settings().with_values(**values)


def test_work_pauses_over_the_weekend_and_closed_days():
    calendar = Calendar(shifts=WEEKDAYS, closed_days=frozenset([date(2027, 3, 8)]))
    assert moments(timed([120, 30], calendar=calendar)) == [
        (FRIDAY, datetime(2027, 3, 5, 14)),
        (datetime(2027, 3, 9, 6), datetime(2027, 3, 9, 6, 30)),
    ]


def test_a_rounding_error_does_not_push_an_end_past_the_weekend():
    assert moments(timed([0.1] * 1200, working_hours=WEEKDAYS))[-1][1].day == 5


def test_a_night_shift_runs_into_the_next_day():
    calendar = Calendar(shifts=parse_week("Fri 22-6"))
    assert moments(timed([480], calendar=calendar)) == [
        (datetime(2027, 3, 5, 22), datetime(2027, 3, 6, 6))
    ]


def test_the_first_changeover_comes_before_the_first_job():
    machine = {"start_temperature": 160, "heat_rate": 0.5, "cool_rate": 1}
    assert moments(timed([10], **machine))[0][0] == FRIDAY.replace(minute=20)


@pytest.mark.parametrize(
    ("due", "late"),
    [(date(2027, 3, 5), 60), (date(2027, 3, 6), 0), (datetime(2027, 3, 5), 1500), (None, 0)],
)
def test_a_date_without_a_time_means_the_end_of_that_day(due, late):
    assert timed([13 * 60], due).late_minutes == late


def test_time_zones_count_where_both_sides_have_one():
    due = FRIDAY.replace(tzinfo=timezone(timedelta(hours=1)))
    assert timed([10], due, start_time=FRIDAY.replace(tzinfo=UTC)).late_minutes == 70
    assert timed([10], due).late_minutes == 10


def test_an_absurd_duration_still_has_an_end():
    assert moments(timed([1e12], working_hours=WEEKDAYS))[0][1].year >= 9998
