from datetime import UTC, date, datetime, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QLocale, QPoint, Qt
from PySide6.QtTest import QTest

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots import TimelinePlot
from calsched_gui.gui.plots.due_dates import _deadlines
from calsched_gui.gui.plots.frame import Span
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.ticks import date_ticks
from calsched_gui.gui.plots.timeline_bars import TimelineBars, Work
from calsched_gui.model.calendar import Calendar, Shift
from calsched_gui.model.clock import Clock
from calsched_gui.model.machine import Machine
from tests.gui.plots.looking import (
    GREEN,
    LEFT,
    MONDAY,
    NO_KEY,
    RED,
    axis_labels,
    click,
    drag,
    heard,
    legend_of,
    picture_of,
    theme_of,
    tip_at,
    where,
    with_job,
)

MACHINE = Machine(heat_rate=2, cool_rate=0.5, cleaning_minutes=30)
MORNINGS = Calendar(shifts=tuple(Shift(day, 360, 510) for day in range(5)))
SIDEWAYS = QPoint(25, 0)


def columns_of(plot, color):
    """The columns of pixels that hold this color, below the legend."""
    return np.flatnonzero(where(plot, color)[25:-40].sum(axis=0) >= 3)


def middle_of(plot, color):
    rows, columns = np.nonzero(where(plot, color)[25:-40])
    return QPoint(round(columns.mean()), round(rows.mean()) + 25)


def test_without_a_start_time_it_says_what_to_enter(shown):
    plot = shown(TimelinePlot, picture_of(time=None))
    assert "Plan > Working time…" in plot.accessibleDescription()
    assert not where(plot, RED).any()


def test_with_nothing_that_takes_time_it_asks_for_durations(shown):
    plot = shown(TimelinePlot, with_job(picture_of([(160, RED)]), 0, duration_minutes=None))
    assert "duration" in plot.accessibleDescription()


def test_bars_are_as_long_as_their_work(shown):
    plot = shown(TimelinePlot, picture_of([(160, RED), (200, RED), (180, GREEN)], MACHINE))
    theme = theme_of(plot)
    per_minute = (plot.pixel_of(1).x() - plot.pixel_of(0).x()) / 80
    widths = [
        len(columns_of(plot, color)) for color in (theme.warm, theme.cold, theme.cleaning, GREEN)
    ]
    assert np.array(widths) / per_minute == pytest.approx([20, 40, 30, 60], abs=1.5)
    assert tip_at(plot, middle_of(plot, theme.cold)).startswith("Cooling · 40 min\nBefore J3")


def test_a_job_pauses_over_closed_hours(shown):
    plot = shown(TimelinePlot, picture_of([(160, RED), (160, RED), (160, GREEN)], None, MORNINGS))
    closed, green = columns_of(plot, theme_of(plot).closed), columns_of(plot, GREEN)
    assert green.min() < np.median(closed) < green.max()
    assert len(green) < 30
    assert tip_at(plot, QPoint(350, 60)).startswith("Closed\n3/2/2026 8:30")


def test_a_late_job_is_marked_and_says_by_how_much(shown):
    picture = with_job(picture_of(), 1, due=date(2026, 3, 2))
    plot = shown(TimelinePlot, picture)
    assert not len(columns_of(plot, theme_of(plot).alarm))
    assert "Late" not in legend_of(plot)
    plot.show_picture(with_job(picture, 3, due=MONDAY + timedelta(minutes=90)))
    marked = columns_of(plot, theme_of(plot).alarm)
    assert plot.pixel_of(3).x() in marked
    assert abs(marked.min() - plot.pixel_of(1).x()) < 6
    assert "2 h 30 min late" in tip_at(plot, plot.pixel_of(3))
    picked = heard(plot.jobs_picked)
    click(plot, QPoint(plot.pixel_of(1).x(), round(plot._canvas.frame.py(0.045))))
    assert picked == [[3]]


def test_the_date_axis_is_local(shown):
    plot = shown(TimelinePlot, picture_of(formats=Formats(QLocale("de_DE"))))
    assert axis_labels(plot)[0][:2] == ["06:00\nMo. 02.03.", "07:00\n "]


@pytest.mark.parametrize(
    ("locale", "days", "label"),
    [("en_US", 6, "Tue\n3/3"), ("en_GB", 6, "Tue\n03/03"), ("en_US", 200, "Apr\n2026")],
)
def test_longer_plans_get_days_and_months(locale, days, label):
    assert date_ticks(Span(0, days * 1440), 8, MONDAY, QLocale(locale))[0][1] == label


@pytest.mark.parametrize(
    ("selection", "held", "target", "offset", "moves"),
    [
        (set(), 4, 1, -SIDEWAYS, [([4], 1)]),
        (set(), 0, 2, SIDEWAYS, [([0], 3)]),
        ({3}, 0, 5, SIDEWAYS, [([0], None)]),
        ({0, 3}, 0, 3, -SIDEWAYS, [([0, 3], 4)]),
        ({1, 2}, 1, 2, SIDEWAYS, []),
    ],
)
def test_dragging_moves_the_job_or_the_selection(shown, selection, held, target, offset, moves):
    plot = shown(TimelinePlot, picture_of())
    plot.select(selection)
    moved = heard(plot.jobs_moved)
    drag(plot, plot.pixel_of(held), plot.pixel_of(target) + offset)
    assert moved == moves


def test_a_drag_shows_where_it_lands_and_escape_ends_it(shown):
    plot = shown(TimelinePlot, picture_of())
    moved, target = heard(plot.jobs_moved), plot.pixel_of(1) - SIDEWAYS
    gap = (plot.pixel_of(0).x() + plot.pixel_of(1).x()) // 2
    drag(plot, plot.pixel_of(4), target, release=False)
    assert gap in columns_of(plot, theme_of(plot).accent)
    plot.show_picture(picture_of())
    assert gap in columns_of(plot, theme_of(plot).accent)
    QTest.keyClick(plot, Qt.Key.Key_Escape)
    assert gap not in columns_of(plot, theme_of(plot).accent)
    QTest.mouseRelease(plot, LEFT, NO_KEY, target)
    assert moved == []


def test_a_job_that_vanishes_during_the_drag_moves_nothing(shown):
    plot = shown(TimelinePlot, picture_of())
    moved = heard(plot.jobs_moved)
    drag(plot, plot.pixel_of(5), plot.pixel_of(1), release=False)
    plot.show_picture(picture_of([(160, RED), (170, RED)]))
    QTest.mouseMove(plot, QPoint(200, 150))
    QTest.mouseRelease(plot, LEFT, NO_KEY, QPoint(200, 150))
    assert moved == []


def test_nothing_is_dragged_into_or_out_of_the_frozen_head(shown):
    plot = shown(TimelinePlot, picture_of(frozen=2))
    moved = heard(plot.jobs_moved)
    drag(plot, plot.pixel_of(4), plot.pixel_of(0) - SIDEWAYS)
    drag(plot, plot.pixel_of(0), plot.pixel_of(5))
    assert moved == [([4], 2), ([0], 2)]


def test_alt_and_arrows_move_the_selection(shown):
    plot = shown(TimelinePlot, picture_of())
    moved = heard(plot.jobs_moved)
    for selection, key in (({2, 3}, "Left"), ({2, 3}, "Right"), ({4}, "Right"), ({0}, "Left")):
        plot.select(selection)
        QTest.keyClick(plot, getattr(Qt.Key, f"Key_{key}"), Qt.KeyboardModifier.AltModifier)
    assert moved == [([2, 3], 1), ([2, 3], 5), ([4], None)]


@given(
    st.lists(
        st.tuples(st.integers(160, 200), st.sampled_from([RED, GREEN])), min_size=1, max_size=9
    ),
    st.integers(0, 7 * 24),
)
def test_the_bars_agree_with_the_schedules_own_timing(points, hours):
    picture = picture_of(points, MACHINE, MORNINGS, time=MONDAY + timedelta(hours=hours))
    timing = picture.schedule.timing
    bars = TimelineBars(JobData(picture), timing)
    for position in range(len(points)):
        own = (bars.positions == position) & (bars.kinds == Work.RUNNING)
        assert bars.starts[own][0] == pytest.approx(timing.starts[position])
        assert bars.ends[own][-1] == pytest.approx(timing.ends[position])
    changing = (bars.ends - bars.starts)[bars.kinds != Work.RUNNING].sum()
    assert changing == pytest.approx(picture.schedule.changeover_minutes)
    assert not (
        (bars.starts[:, None] < bars.closed_until) & (bars.ends[:, None] > bars.closed_from)
    ).any()


@given(st.lists(st.none() | st.dates() | st.datetimes(timezones=st.sampled_from([None, UTC]))))
def test_due_dates_stand_where_the_clock_puts_them(dues):
    clock = Clock(datetime(2026, 3, 2, 6), Calendar())
    expected = [np.nan if due is None else clock.deadline(due) for due in dues]
    assert _deadlines(dues, clock) == pytest.approx(expected, abs=0.01, nan_ok=True)
