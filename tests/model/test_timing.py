"""Earliest starts, pins, downtime, overtime and other changeovers on the clock."""

from dataclasses import replace
from datetime import UTC, date, timedelta, timezone

import pytest

from calsched_gui.model import edits
from calsched_gui.model.calendar import Period
from calsched_gui.model.column import Column
from calsched_gui.model.errors import InputError
from calsched_gui.model.machine import Cleaning, ColorGroup, ColumnChangeover, Machine
from calsched_gui.model.shift_text import parse_week, week_text
from tests.support import monday, plan_of

DAYS = {"start_time": monday(6), "working_hours": parse_week("Mon-Fri 6-14")}
RATES = {"heat_rate": 1, "cool_rate": 1}


def times(plan):
    timing = plan.schedule.timing
    moments = zip(timing.starts, timing.ends, strict=True)
    return [tuple(map(timing.clock.moment, pair)) for pair in moments]


def with_cells(plan, title, cells):
    jobs = [replace(j, cells=(*j.cells, cell)) for j, cell in zip(plan.jobs, cells, strict=True)]
    return replace(plan, jobs=tuple(jobs), columns=(*plan.columns, Column(title)))


def test_the_changeover_runs_while_the_line_waits_for_material():
    plan = plan_of({}, {"temperature": 200, "release": monday(9)}, **DAYS, **RATES)
    assert times(plan)[1] == (monday(9), monday(10))
    assert (plan.schedule.timing.idle, plan.schedule.idle_minutes) == ([0, 100], 100)
    assert plan.schedule.finish == monday(10)


def test_a_date_alone_releases_at_the_start_of_that_day_and_the_night_is_not_idle():
    plan = plan_of({}, {"release": date(2027, 3, 2)}, **DAYS)
    assert times(plan)[1][0] == monday(6, days=1)
    assert plan.schedule.idle_minutes == 7 * 60


def test_a_job_without_a_duration_does_not_end_before_its_release():
    rows = ({"release": date(2027, 3, 3), "duration_minutes": None}, {"duration_minutes": None})
    assert times(plan_of(*rows, **DAYS)) == [(monday(6, days=2), monday(6, days=2))] * 2


def test_work_pauses_over_downtime_also_where_stops_overlap():
    stops = (Period(monday(6, 30), monday(8)), Period(monday(7), monday(9)))
    assert times(plan_of({}, start_time=monday(6), downtime=stops)) == [(monday(6), monday(9, 30))]


def test_overtime_opens_a_closed_day_and_downtime_closes_overtime():
    plan = plan_of(
        {"duration_minutes": 180},
        **DAYS,
        closed_days=frozenset([date(2027, 3, 1)]),
        overtime=(Period(monday(22), monday(2, days=1)),),
        downtime=(Period(monday(23), monday(0, days=1)),),
    )
    assert times(plan) == [(monday(22), monday(2, days=1))]


def test_downtime_in_another_time_zone():
    zone = timezone(timedelta(hours=1))
    stop = Period(monday(7).replace(tzinfo=zone), monday(8).replace(tzinfo=zone))
    plan = plan_of({}, start_time=monday(6).replace(tzinfo=UTC), downtime=(stop,))
    assert times(plan)[0][0] == monday(7).replace(tzinfo=UTC)


def test_a_period_must_not_be_empty():
    with pytest.raises(InputError, match="end must be after"):
        Period(monday(8), monday(8))


@pytest.mark.parametrize(
    ("pin", "start", "is_missed"),
    [
        (monday(9), monday(9), False),
        (monday(7), monday(7), False),
        (monday(6, 30), monday(7), True),
        (monday(14), monday(6, days=1), True),
    ],
)
def test_a_pinned_job_starts_just_then_or_else_as_soon_after_as_it_can(pin, start, is_missed):
    plan = plan_of({}, {"pin": pin}, **DAYS)
    assert times(plan)[1][0] == start
    assert plan.schedule.rank(False)[:2] == (is_missed, (start - pin) / timedelta(minutes=1))


def test_a_weight_multiplies_lateness_but_not_the_plain_sum():
    rows = ({"due": monday(6), "weight": 2.5}, {"due": monday(6), "weight": 0})
    schedule = plan_of(*rows, **DAYS).schedule
    assert (schedule.late_minutes, schedule.weighted_late_minutes) == (180, 150)
    assert (schedule.rank(True).late, schedule.rank(False).late) == (150, 0)


@pytest.mark.parametrize(
    ("cells", "minutes"),
    [
        ([2000, 2000.0, 3000, 1500], [0, 0, 25, 5]),
        (["2000 mm", "3000 mm", "2,5 mm", "2 m"], [0, 25, 5, 25]),
        (["Oak", " oak", None, ""], [0, 0, 25, 0]),
    ],
)
def test_another_changeover_takes_time_when_its_column_rises_or_falls(cells, minutes):
    plan = plan_of({}, {}, {}, {}, **RATES, changeover=(ColumnChangeover("width", 25, 5),))
    schedule = with_cells(plan, "Width (mm)", cells).schedule
    assert (schedule.changeover_times, schedule.changeover_minutes) == (minutes, sum(minutes))


def test_the_job_done_last_gives_the_value_to_change_from():
    plan = plan_of({}, {}, {}, **RATES, changeover=(ColumnChangeover("Width", 25, 5),))
    plan = edits.finish(edits.finish(with_cells(plan, "Width", [1, 2, 3]), {2}), {0})
    assert plan.schedule.changeover_times == [25]


def test_cleaning_by_lightness_covers_any_color_and_yields_to_the_matrix():
    machine = Machine(
        cleaning_minutes=20,
        cleaning_to_lighter=40,
        cleaning_to_darker=15,
        cleaning_matrix=(Cleaning("Black", "Yellow", 90),),
        groups=(ColorGroup("mixed", ("Ivory", "X17")),),
    )
    pairs = ["Brown White", "White Brown", "Black Yellow", "Brown Z9", "Brown X17", "White #fff"]
    assert [machine.cleaning_between(*p.split()) for p in pairs] == [40, 15, 90, 20, 40, 40]


def test_a_job_that_ends_late_shifts_the_rest():
    plan = plan_of({}, {}, **DAYS)
    assert edits.planned_end(plan, {0}) == monday(7)
    assert times(edits.finish(plan, {0}, end=monday(8, 30))) == [(monday(8, 30), monday(9, 30))]


@pytest.mark.parametrize("text", ["", "Mon-Fri 06:00-22:00; Sun 06:00-14:00, 22:00-06:00"])
def test_a_working_week_reads_back(text):
    assert week_text(parse_week(text)) == text
