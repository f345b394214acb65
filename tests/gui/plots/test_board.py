from dataclasses import replace
from datetime import date

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QPoint, QRectF, Qt
from PySide6.QtGui import QImage, QPainter

from calsched_gui.gui.plots.board.drawing import BoardDrawing
from calsched_gui.gui.plots.board.page import paint_board_page
from calsched_gui.gui.plots.board.plot import BoardPlot
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.model.calendar import Period, Shift
from calsched_gui.model.line import LineSettings
from calsched_gui.model.machine import Machine
from tests.gui.plots.looking import (
    GERMAN,
    GREEN,
    POINTS,
    RED,
    US,
    after,
    around,
    axis_labels,
    color_at,
    double_click,
    inside,
    legend_of,
    mornings,
    picture_of,
    pixel_at,
    pixels,
    texts_of,
    theme_of,
    tip_at,
    turn_wheel,
    where,
    with_job,
)

MACHINE = Machine(heat_rate=2, cool_rate=0.5, cleaning_minutes=30)


def hours_of(plot, color):
    """From and until where this color is seen, in hours from the left edge."""
    columns = np.flatnonzero(where(inside(plot), color).sum(axis=0) >= 3)
    return pytest.approx(plot.canvas.view.x_at(columns[[0, -1]].astype(float)) / 60, abs=0.04)


def test_without_a_start_time_it_says_what_to_enter(shown):
    plot = shown(BoardPlot, picture_of(start_time=None))
    assert "Plan > Working time…" in texts_of(plot)[0]
    assert not where(plot, RED).any()
    assert not plot.mark_downtime.isVisible()


def test_with_nothing_that_takes_time_it_asks_for_durations(shown):
    plot = shown(BoardPlot, with_job(picture_of([(160, RED)]), 0, duration_minutes=None))
    assert "duration" in plot.accessibleDescription()


def test_bars_are_as_long_as_their_work(shown):
    plot = shown(BoardPlot, mornings([(160, RED), (145, GREEN)], MACHINE))
    assert hours_of(plot, RED) == [0, 1]
    assert hours_of(plot, theme_of(plot).warm) == [1, 2]
    assert hours_of(plot, GREEN) == [2, 3]
    assert tip_at(plot, pixel_at(plot, 1.5)).splitlines() == [
        "Changeover before job J2: 1 h",
        "Cool by 15 °C (30 min)",
        f"Color change: {RED} → {GREEN} (30 min)",
    ]


def test_nights_and_the_weekend_take_no_room_and_a_job_goes_on_in_the_next_row(shown):
    picture = mornings([(160, RED), (160, GREEN)], start_time=after(4 * 24 + 2.5))
    plot = shown(BoardPlot, picture)
    times, days = axis_labels(plot)
    assert days == ["Fri 6", "Mon 9"]
    assert (times[0], "09:00" in times, "11:00" in times) == ("06:00", True, False)
    spots = ((2.7, 0), (3.9, 0), (0.1, 1))
    assert [color_at(plot, pixel_at(plot, *spot)) for spot in spots] == [RED, GREEN, GREEN]
    assert "Fri 6, 09:30 – Mon 9, 06:30" in tip_at(plot, pixel_at(plot, 0.1, row=1))


def test_the_time_before_the_start_is_closed_too(shown):
    plot = shown(BoardPlot, mornings(POINTS[:2], start_time=after(1)))
    assert (axis_labels(plot)[0][0], hours_of(plot, RED)) == ("07:00", [0, 2])


def test_a_midday_break_is_folded_away(shown):
    shifts = (Shift(0, 6 * 60, 8 * 60), Shift(0, 14 * 60, 18 * 60))
    plot = shown(BoardPlot, picture_of(formats=GERMAN, working_hours=shifts))
    steps = np.diff([plot.pixel_of(key).x() for key in range(6)])
    assert steps == pytest.approx([steps[0]] * 5, abs=1)
    assert {"07:00", "14:00"} <= set(axis_labels(plot)[0]) - {"10:00"}


def test_names_stand_across_or_upright_and_lose_what_all_share_first(shown):
    picture = picture_of(POINTS[:3])
    for at, minutes in enumerate((600, 40, 3)):
        picture = with_job(picture, at, name=f"ORDER-2026-47110{at}", duration_minutes=minutes)
    assert texts_of(shown(BoardPlot, picture)) == ["ORDER-2026-471100", "471101"]


def test_a_late_job_is_marked_and_says_by_how_much_and_why(shown):
    picture = with_job(mornings(), 1, due=date(2026, 3, 2))
    plot = shown(BoardPlot, picture)
    assert not where(plot, theme_of(plot).alarm).any()
    assert "Late" not in legend_of(plot)
    plot.show_picture(with_job(picture, 3, due=after(2)))
    assert hours_of(plot, theme_of(plot).alarm) == [3, 4]
    assert "Late" in legend_of(plot)
    assert "2 h late\nThere is too much work before its due date" in tip_at(plot, plot.pixel_of(3))


@pytest.mark.parametrize(
    ("field", "cause"), [("release", "cannot start before"), ("pin", "is pinned to")]
)
def test_waiting_is_shown_with_its_cause(shown, field, cause):
    plot = shown(BoardPlot, with_job(mornings(), 1, **{field: after(2.5)}))
    assert "Waiting" in texts_of(plot)
    assert ("Pinned" in legend_of(plot)) == (field == "pin")
    tip = tip_at(plot, pixel_at(plot, 2))
    assert tip == f"The line waits for 1 h 30 min\nJob J2 {cause} Mon 2, 08:30."


def test_downtime_is_not_folded_and_has_its_reason(shown):
    stop = Period(after(0.5), after(2), "<b>Roll</b> change")
    plot = shown(BoardPlot, mornings(downtime=(stop,)))
    assert hours_of(plot, theme_of(plot).alarm) == [0.5, 2]
    assert [color_at(plot, pixel_at(plot, hours)) for hours in (0.45, 2.05)] == [RED, RED]
    assert stop.reason in texts_of(plot)
    tip = tip_at(plot, pixel_at(plot, 1))
    assert tip.startswith("Downtime: <b>Roll</b> change\nMon 2, 06:30 – 08:00")


def test_overtime_widens_the_board(shown):
    plot = shown(BoardPlot, mornings(overtime=(Period(after(4), after(5), "Rush"),)))
    assert color_at(plot, pixel_at(plot, 4.5, depth=0.92)) != color_at(
        plot, pixel_at(plot, 3.5, depth=0.92)
    )
    assert plot.pixel_of(4).y() == plot.pixel_of(0).y() < plot.pixel_of(5).y()
    assert tip_at(plot, pixel_at(plot, 4.5, depth=0.08)).startswith("Overtime: Rush")


def test_frozen_jobs_and_now_are_marked(shown):
    plot = shown(BoardPlot, mornings(frozen=2))
    assert hours_of(plot, theme_of(plot).cold) == [0, 2]
    assert "now" not in texts_of(plot)
    plot.show_now(after(3.5))
    assert "now" in texts_of(plot)
    assert where(around(plot, pixel_at(plot, 3.5, depth=0.8), 1), theme_of(plot).ink).any()


def test_lines_are_shown_day_by_day_or_in_a_row_each(shown):
    plot = shown(BoardPlot, mornings([*POINTS, (200, RED)], lines="AAAAABB"))
    plot.resize(700, 400)
    assert axis_labels(plot)[1] == ["Mon 2\nA", "Mon 2\nB", "Tue 3\nA", "Tue 3\nB"]
    assert plot.pixel_of(0).y() < plot.pixel_of(5).y() < plot.pixel_of(4).y()
    plot.rows.setCurrentIndex(1)
    times, rows = axis_labels(plot)
    assert (rows, [text for text in times if ":" not in text]) == (["A", "B"], ["Mon 2", "Tue 3"])
    assert plot.pixel_of(0).y() == plot.pixel_of(4).y() < plot.pixel_of(5).y()
    assert not shown(BoardPlot, mornings()).rows.isVisible()


def test_a_long_plan_scrolls_and_stays_there_through_an_edit(shown):
    picture = mornings(POINTS * 40)
    plot = shown(BoardPlot, picture)
    assert axis_labels(plot)[1][0] == "Mon 2"
    assert len(texts_of(plot)) < 30
    turn_wheel(plot, pixel_at(plot, 2), -8)
    days = axis_labels(plot)[1]
    assert "Mon 2" not in days
    plot.show_picture(with_job(picture, 0, name="Renamed"))
    assert axis_labels(plot)[1] == days
    turn_wheel(plot, QPoint(300, 150), 3, Qt.KeyboardModifier.ControlModifier)
    assert "06:00" not in axis_labels(plot)[0]
    double_click(plot, QPoint(300, 150))
    assert (axis_labels(plot)[0][0], axis_labels(plot)[1]) == ("06:00", days)
    plot.is_new_list = True
    plot.show_picture(picture)
    assert axis_labels(plot)[1][0] == "Mon 2"


def test_the_page_has_the_whole_board_within_its_rectangle(qapp):
    schedule = mornings([(160, RED)] * 79 + [(200, GREEN)]).plan.schedule
    page = QImage(1400, 1000, QImage.Format.Format_RGB32)
    page.fill(Qt.GlobalColor.white)
    with QPainter(page) as painter:
        paint_board_page(painter, QRectF(100, 100, 1200, 800), schedule, US)
    rows, columns = np.nonzero((pixels(page) < 255).any(axis=-1))
    assert 100 <= min(rows.min(), columns.min()) < 130
    assert rows.max() <= 900
    assert columns.max() <= 1300
    rows, columns = np.nonzero(where(page, GREEN))
    assert rows.min() > 860
    assert columns.min() > 950


@given(
    st.lists(
        st.tuples(
            st.integers(160, 200),
            st.sampled_from([RED, GREEN]),
            st.sampled_from("AB"),
            st.sampled_from([0, 45, 300]),
            st.none() | st.integers(0, 100),
        ),
        min_size=1,
        max_size=9,
    ),
    st.integers(0, 7 * 24),
    st.booleans(),
)
def test_the_pieces_agree_with_the_schedules_own_timing(rows, hours, by_day):
    nights = (Shift(0, 22 * 60, 30 * 60), Shift(3, 9 * 60, 12 * 60))
    plan = mornings(
        [row[:2] for row in rows],
        MACHINE,
        lines="".join(row[2] for row in rows),
        start_time=after(hours),
        downtime=(Period(after(25), after(50)),),
        overtime=(Period(after(5), after(7)),),
    ).plan
    jobs = tuple(
        replace(job, duration_minutes=rows[job.key][3], release=release and after(release))
        for job in plan.jobs
        for release in [rows[job.key][4] or None]
    )
    lines = (LineSettings("A"), LineSettings("B").with_values(working_hours=nights))
    schedule = replace(plan, jobs=jobs).with_settings(lines=lines).schedule
    board = BoardDrawing(JobData(schedule, US, {}), by_day)
    content, layout, timing = board.content, board.layout, schedule.timing
    for pieces, minutes in (
        (content.runs, schedule.run_times),
        (content.changeovers, schedule.changeover_times),
        (content.waiting, timing.idle),
    ):
        widths = np.bincount(pieces.sources, pieces.right - pieces.left, len(rows))
        assert widths == pytest.approx(minutes, abs=0.01)
    for position in np.flatnonzero(schedule.run_times):
        own = content.runs.where(content.runs.sources == position)
        start = layout.minute_at(own.rows[0], own.left[0] + 0.001) - layout.start
        end = layout.minute_at(own.rows[-1], own.right[-1] - 0.001) - layout.start
        expected = timing.starts[position], timing.ends[position]
        assert (start, end) == pytest.approx(expected, abs=0.01)
