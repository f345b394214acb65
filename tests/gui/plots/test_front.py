from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from calsched_gui.gui.plots import FrontPlot
from calsched_gui.model.machine import Machine
from calsched_gui.model.result import FrontPoint, Result
from tests.gui.plots.looking import (
    GREEN,
    RED,
    around,
    axis_labels,
    click,
    color_at,
    heard,
    legend_of,
    picture_of,
    schedule_of,
    theme_of,
    tip_at,
    where,
)

FRONT = (FrontPoint(1, 70, True), FrontPoint(2, 40, True), FrontPoint(5, 30, False))
ZIGZAG = schedule_of([(160, RED), (200, GREEN)] * 50)


def front_picture(front=FRONT, machine=None, **fields):
    picture = picture_of(machine=machine)
    return replace(picture, result=Result(picture.schedule, True, 40, 2, front=front), **fields)


def test_proven_points_are_filled_and_the_others_hollow(shown):
    plot = shown(FrontPlot, front_picture())
    assert color_at(plot, plot.pixel_of(1)) == theme_of(plot).accent.name()
    assert color_at(plot, plot.pixel_of(5)) == "#ffffff"
    assert "Best found" in tip_at(plot, plot.pixel_of(5))
    assert "Temperature change: 70 °C\nProven best" in tip_at(plot, plot.pixel_of(1))
    assert legend_of(plot) == ["Proven best", "Best found", "This plan", "As listed"]


def test_the_current_plan_is_ringed(shown):
    plot = shown(FrontPlot, front_picture())
    dark = [(around(plot, plot.pixel_of(k), 8).max(axis=-1) < 80).sum() for k in (1, 2, 5)]
    assert dark[1] > 15
    assert dark[0] == dark[2] == 0


def test_a_click_near_a_point_takes_it(shown):
    plot = shown(FrontPlot, front_picture())
    taken = heard(plot.limit_picked)
    click(plot, plot.pixel_of(5) + QPoint(-9, -6))
    click(plot, plot.pixel_of(1) + QPoint(300, 0))
    click(plot, plot.pixel_of(2))
    assert taken == [5, 2]


def test_keys_go_on_before_the_solver_answers(shown):
    plot = shown(FrontPlot, front_picture())
    taken = heard(plot.limit_picked)
    for key in ("Right", "Right", "Left", "Left", "Left", "End", "Home"):
        QTest.keyClick(plot, getattr(Qt.Key, f"Key_{key}"))
    assert taken == [5, 2, 1, 5, 1]


def test_a_listed_order_far_off_is_pinned_and_leaves_the_curve_readable(shown):
    plot = shown(FrontPlot, front_picture(listed=ZIGZAG))
    size = plot.pixel_of(5) - plot.pixel_of(1)
    assert size.x() > 0.8 * plot.width()
    assert size.y() > 0.4 * plot.height()
    corner = plot._canvas.frame.inner.topRight().toPoint() + QPoint(-6, 6)
    assert color_at(plot, corner) == theme_of(plot).muted.name()
    assert tip_at(plot, corner) == "As listed: 3,960 °C · 99 color changes"


def test_with_one_point_there_is_no_curve_to_protect_and_nothing_is_pinned(shown):
    plot = shown(FrontPlot, front_picture(FRONT[1:2], listed=ZIGZAG))
    assert "90" in axis_labels(plot)[0]


def test_pinned_markers_do_not_hide_each_other(shown):
    picture = front_picture(listed=ZIGZAG, baseline=ZIGZAG, schedule=ZIGZAG, hand_made=True)
    plot = shown(FrontPlot, picture)
    theme, x = theme_of(plot), round(plot._canvas.frame.inner.right()) - 6
    for color in (theme.muted, theme.baseline, theme.warm):
        assert where(plot, color)[25:, x].sum() >= 7


def test_a_hand_made_order_stands_at_its_own_figures(shown):
    by_hand = schedule_of(
        [(160, RED), (190, GREEN), (170, RED), (180, GREEN), (190, RED), (190, GREEN)]
    )
    plot = shown(FrontPlot, front_picture(schedule=by_hand, hand_made=True))
    at = QPoint(plot.pixel_of(5).x(), plot.pixel_of(1).y())
    assert color_at(plot, at) == theme_of(plot).warm.name()
    assert tip_at(plot, at) == "Your order: 70 °C · 5 color changes"


def test_a_timed_machine_shows_time_and_drops_a_front_in_degrees(shown):
    machine = Machine(heat_rate=1, cool_rate=1, cleaning_minutes=10)
    front = (FrontPoint(1, 70, True, 180), FrontPoint(2, 40, True, 60))
    plot = shown(FrontPlot, front_picture(front, machine))
    assert "2 h" in axis_labels(plot)[1]
    assert "Changeover time: 3 h" in tip_at(plot, plot.pixel_of(1))
    plot.show_picture(front_picture(FRONT, machine))
    assert plot.pixel_of(1) is None


def test_a_long_front_can_be_zoomed_to_single_points(shown):
    front = tuple(FrontPoint(k, 40_000 / k, k % 2 == 0) for k in range(1, 1500))
    plot = shown(FrontPlot, front_picture(front))
    taken = heard(plot.limit_picked)
    for _ in range(12):
        QTest.keyClick(plot, Qt.Key.Key_Plus)
    click(plot, plot.pixel_of(3))
    assert taken == [3]
    assert np.diff([plot.pixel_of(k).x() for k in (2, 3)]) == pytest.approx(150, abs=30)
