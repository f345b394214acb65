from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from calsched_gui.gui.plots.picture import Picture
from calsched_gui.gui.plots.trade_off import TradeOffPlot
from calsched_gui.model.machine import Machine
from calsched_gui.model.result import FrontPoint, Result
from tests.gui.plots.looking import (
    GREEN,
    MONDAY,
    POINTS,
    RED,
    US,
    around,
    axis_labels,
    click,
    color_at,
    heard,
    legend_of,
    picture_of,
    plan_of,
    press,
    theme_of,
    tip_at,
    where,
    with_job,
)

FRONT = (FrontPoint(1, 70, True), FrontPoint(2, 40, True), FrontPoint(5, 30, False))
ZIGZAG = plan_of([(160, RED), (200, GREEN)] * 50)
SORTED_ZIGZAG = replace(ZIGZAG, jobs=ZIGZAG.jobs[::2] + ZIGZAG.jobs[1::2])


def front_picture(front=FRONT, machine=None, plan=None, **fields):
    plan = plan or plan_of(POINTS, machine)
    return Picture(plan, US, Result(plan.schedule, True, 40, 2, front=front), **fields)


def corner_of(plot):
    return plot.canvas.view.rect.topRight().toPoint() + QPoint(-14, 14)


def test_proven_points_are_filled_and_the_others_hollow(shown):
    plot = shown(TradeOffPlot, front_picture())
    assert color_at(plot, plot.pixel_of(1)) == theme_of(plot).accent.name()
    assert color_at(plot, plot.pixel_of(5)) == "#ffffff"
    assert "Best found" in tip_at(plot, plot.pixel_of(5))
    assert "70 °C · 1 color change\nProven best" in tip_at(plot, plot.pixel_of(1))
    assert legend_of(plot) == ["Proven best", "Best found", "This plan", "As listed"]


def test_the_current_plan_is_ringed(shown):
    plot = shown(TradeOffPlot, front_picture())
    dark = [(around(plot, plot.pixel_of(k), 8).max(axis=-1) < 80).sum() for k in (1, 2, 5)]
    assert dark[1] > 15
    assert dark[0] == dark[2] == 0


def test_a_click_near_a_point_takes_it(shown):
    plot = shown(TradeOffPlot, front_picture())
    taken = heard(plot.limit_picked)
    click(plot, plot.pixel_of(5) + QPoint(-9, -6))
    click(plot, plot.pixel_of(1) + QPoint(300, 0))
    click(plot, plot.pixel_of(2))
    assert taken == [5, 2]


def test_keys_go_on_before_the_solver_answers(shown):
    plot = shown(TradeOffPlot, front_picture())
    taken = heard(plot.limit_picked)
    for key in ("Right", "Right", "Left", "Left", "Left", "End", "Home"):
        QTest.keyClick(plot, getattr(Qt.Key, f"Key_{key}"))
    assert taken == [5, 2, 1, 5, 1]


def test_a_listed_order_far_off_is_pinned_and_leaves_the_curve_readable(shown):
    plot = shown(TradeOffPlot, front_picture(plan=SORTED_ZIGZAG))
    size = plot.pixel_of(5) - plot.pixel_of(1)
    assert size.x() > 0.8 * plot.width()
    assert size.y() > 0.4 * plot.height()
    corner = corner_of(plot)
    assert color_at(plot, corner) == theme_of(plot).muted.name()
    assert tip_at(plot, corner) == "As listed: 3,960 °C · 99 color changes"


def test_with_one_point_there_is_no_curve_to_protect_and_nothing_is_pinned(shown):
    plot = shown(TradeOffPlot, front_picture(FRONT[1:2], plan=SORTED_ZIGZAG))
    assert "80" in axis_labels(plot)[0]


def test_pinned_markers_do_not_hide_each_other(shown):
    picture = front_picture(plan=replace(ZIGZAG, hand_made=True), baseline=ZIGZAG.schedule)
    plot = shown(TradeOffPlot, picture)
    theme, x = theme_of(plot), corner_of(plot).x()
    for color in (theme.muted, theme.baseline, theme.warm):
        assert where(plot, color)[25:, x].sum() >= 7


def test_a_hand_made_order_stands_at_its_own_figures(shown):
    by_hand = plan_of(
        [(160, RED), (190, GREEN), (170, RED), (180, GREEN), (190, RED), (190, GREEN)]
    )
    plot = shown(TradeOffPlot, front_picture(plan=replace(by_hand, hand_made=True)))
    at = QPoint(plot.pixel_of(5).x(), plot.pixel_of(1).y())
    assert color_at(plot, at) == theme_of(plot).warm.name()
    assert tip_at(plot, at) == "Your sequence: 70 °C · 5 color changes"


def test_a_timed_machine_shows_time_and_drops_a_front_in_degrees(shown):
    machine = Machine(heat_rate=1, cool_rate=1, cleaning_minutes=10)
    front = (FrontPoint(1, 70, True, 180), FrontPoint(2, 40, True, 60))
    plot = shown(TradeOffPlot, front_picture(front, machine))
    assert "100" in axis_labels(plot)[1]
    assert plot.canvas.drawing.y_title == "Changeover time (min)"
    assert tip_at(plot, plot.pixel_of(1)).startswith("3 h · 1 color change")
    plot.show_picture(replace(front_picture(), plan=plan_of(POINTS, machine)))
    assert plot.pixel_of(1) is None


def test_with_due_dates_the_points_are_schedules_and_a_click_gives_that_very_one(shown):
    picture = picture_of([(160, RED), (170, RED), (200, RED)], meet_due_dates=True)
    picture = with_job(picture, 1, due=MONDAY + timedelta(hours=1))
    cheap = picture.plan.schedule
    punctual = picture.plan.schedule_of(cheap.jobs[at] for at in (1, 0, 2))
    result = Result(punctual, False, 0, None, front=FRONT, late_front=(cheap, punctual))
    plot = shown(TradeOffPlot, replace(picture, result=result))
    limits, schedules = heard(plot.limit_picked), heard(plot.schedule_picked)
    assert plot.pixel_of(1) is None
    assert tip_at(plot, plot.pixel_of(cheap)).startswith("40 °C · 1 job late\nThe worst is 1 h")
    assert tip_at(plot, plot.pixel_of(punctual)).startswith("50 °C · no job late")
    click(plot, plot.pixel_of(punctual))
    press(plot, "Right")
    assert (limits, schedules) == ([], [punctual, cheap])


def test_a_long_front_can_be_zoomed_to_single_points(shown):
    front = tuple(FrontPoint(k, 40_000 / k, k % 2 == 0) for k in range(1, 1500))
    plot = shown(TradeOffPlot, front_picture(front))
    taken = heard(plot.limit_picked)
    for _ in range(12):
        QTest.keyClick(plot, Qt.Key.Key_Plus)
    click(plot, plot.pixel_of(3))
    assert taken == [3]
    assert np.diff([plot.pixel_of(k).x() for k in (2, 3)]) == pytest.approx(150, abs=30)
