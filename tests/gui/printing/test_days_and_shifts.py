import re
from dataclasses import replace
from datetime import date, datetime

import pytest
from PySide6.QtCore import QLocale

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.printing.pdf import write_run_list
from calsched_gui.model.calendar import Period
from calsched_gui.model.line import LineSettings
from calsched_gui.model.shift_text import parse_week
from calsched_gui.report.sections import Excerpt, TimeRange, days_with_work, shifts_on
from tests.gui.printing.paper import pages_of
from tests.support import make_plan

pytestmark = pytest.mark.usefixtures("qapp")

MONDAY, TUESDAY = date(2027, 3, 1), date(2027, 3, 2)


def week(count=8, minutes=300, **settings):
    """Five-hour jobs on two shifts: J4 runs over night, from Monday 21:00 to Tuesday 10:00."""
    plan = make_plan(
        [(170, "Black")] * count,
        start_time=datetime(2027, 3, 1, 6),
        working_hours=parse_week("Mon-Fri 6:00-14:00, 14:00-22:00"),
        **settings,
    )
    return replace(plan, jobs=tuple(replace(job, duration_minutes=minutes) for job in plan.jobs))


@pytest.fixture
def printed(tmp_path):
    def print_(plan, **excerpt):
        path, formats = tmp_path / "list.pdf", Formats(QLocale("de_DE"))
        write_run_list(plan, path, "Week", formats, excerpt=Excerpt(**excerpt))
        return pages_of(path)

    return print_


def jobs_on(page):
    return re.findall(r"J\d+", " ".join(page))


def test_each_day_has_a_page_with_its_shifts(printed):
    monday, tuesday, wednesday = printed(week())
    assert [jobs_on(page) for page in (monday, tuesday, wednesday)] == [
        ["J1", "J2", "J3", "J4"],
        ["J5", "J6", "J7"],
        ["J8"],
    ]
    assert tuesday[0] == "Tuesday, 02.03.2027 · 3 jobs"
    assert "No. 4 is still running, until 10:00" in tuesday
    assert jobs_on(monday[monday.index("Shift 14:00–22:00") :]) == ["J3", "J4"]


def test_a_full_day_fits_on_one_page(printed):
    (page,) = printed(week(count=32, minutes=30))
    assert len(jobs_on(page)) == 32


def test_one_day_has_every_job_that_runs_on_it(printed):
    (page,) = printed(week(), during=TimeRange.of_day(TUESDAY))
    assert jobs_on(page) == ["J4", "J5", "J6", "J7"]


def test_one_shift_prints_alone(printed):
    plan = week()
    late_shift = shifts_on(plan.settings.calendar, MONDAY)[1]
    (page,) = printed(plan, during=late_shift)
    assert "Monday, 01.03.2027 · Shift 14:00–22:00 · 3 jobs" in page
    assert jobs_on(page) == ["J2", "J3", "J4"]


def test_a_job_that_only_pauses_over_a_day_does_not_run_on_it(printed):
    plan = week(closed_days=frozenset({TUESDAY}))
    assert days_with_work(plan.schedule, 9) == [MONDAY, date(2027, 3, 3), date(2027, 3, 4)]
    (page,) = printed(plan, during=TimeRange.of_day(TUESDAY))
    assert "No job runs then." in page


def test_downtime_waiting_and_pins_are_on_the_page(printed):
    stop = Period(datetime(2027, 3, 1, 8), datetime(2027, 3, 1, 9), "<b>Roll change")
    plan = week(count=2, downtime=(stop,))
    pinned = replace(plan.jobs[1], pin=datetime(2027, 3, 1, 13))
    text = " ".join(printed(replace(plan, jobs=(plan.jobs[0], pinned)))[0])
    assert "Downtime 08:00–09:00: <b>Roll change" in text
    assert "wait 1 h J2" in text


def test_each_line_has_its_own_pages(printed):
    plan = week(count=4).with_settings(lines=(LineSettings("K1"), LineSettings("K2")))
    first, second = printed(plan)
    assert "K1 · Monday, 01.03.2027 · 2 jobs" in first
    assert "K2 · Monday, 01.03.2027 · 2 jobs" in second
    (alone,) = printed(plan, line="K2")
    assert jobs_on(alone) == jobs_on(second)
