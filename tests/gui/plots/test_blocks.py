from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QLocale, QPoint

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots.blocks import BlockPlot
from calsched_gui.model.column import TemperatureUnit
from calsched_gui.model.machine import ColorGroup, Machine
from tests.gui.plots.looking import (
    GREEN,
    RED,
    YELLOW,
    around,
    axis_labels,
    click,
    color_at,
    heard,
    inside,
    legend_of,
    picture_of,
    pixels,
    schedule_of,
    theme_of,
    tip_at,
    where,
)


def test_x_is_the_change_so_far_and_y_the_temperature(shown):
    plot = shown(BlockPlot, picture_of([(160, RED), (200, RED), (180, GREEN), (160, GREEN)]))
    x, y = np.array([plot.pixel_of(key).toTuple() for key in range(4)]).T
    assert (x - x[0]) / (x[3] - x[0]) == pytest.approx([0, 0.5, 0.75, 1], abs=0.005)
    assert (y[0] - y) / (y[0] - y[1]) == pytest.approx([0, 1, 0.5, 0], abs=0.01)


def test_a_band_is_tinted_and_picks_its_block(shown):
    plot = shown(BlockPlot, picture_of())
    picked = heard(plot.jobs_picked)
    in_band = QPoint(plot.pixel_of(2).x() + 20, plot.pixel_of(0).y() - 5)
    red, green, _ = pixels(plot)[in_band.y(), in_band.x()]
    assert green > red + 20
    assert tip_at(plot, in_band).splitlines() == [f"Block 2: {GREEN}", "2 jobs", "175 °C → 185 °C"]
    click(plot, in_band)
    click(plot, in_band - QPoint(50, 0))
    assert picked == [[2, 3], []]


def test_colors_at_one_temperature_do_not_hide_each_other(shown):
    plot = shown(BlockPlot, picture_of([(160, RED), (160, GREEN), (160, YELLOW), (200, YELLOW)]))
    assert [color_at(plot, plot.pixel_of(key)) for key in range(3)] == [RED, GREEN, YELLOW]


def test_jobs_of_one_point_share_a_dot(shown):
    plot = shown(BlockPlot, picture_of([(160, RED), (170, RED), (170, RED), (170, RED)]))
    picked = heard(plot.jobs_picked)
    assert "Then 2 more jobs like it: J3, J4" in tip_at(plot, plot.pixel_of(3))
    click(plot, plot.pixel_of(3))
    assert picked == [[1, 2, 3]]


def test_a_group_is_one_block(shown):
    machine = Machine(groups=(ColorGroup("Bright", (GREEN, YELLOW)),))
    plot = shown(BlockPlot, picture_of([(160, GREEN), (180, YELLOW), (200, RED)], machine))
    assert tip_at(plot, plot.pixel_of(0) + QPoint(60, -120)).startswith("Block 1: Bright\n2 jobs")


def test_the_machines_start_state_leads_to_the_first_job(shown):
    plot = shown(
        BlockPlot, picture_of([(160, RED), (200, RED)], start_temperature=200, start_color=YELLOW)
    )
    first, last = plot.pixel_of(0), plot.pixel_of(1)
    start = QPoint(2 * first.x() - last.x(), last.y())
    assert color_at(plot, start) == YELLOW
    assert tip_at(plot, start) == f"The line at the start\n200 °C · {YELLOW}"


def test_frozen_jobs_look_different(shown):
    free, frozen = (shown(BlockPlot, picture_of(frozen=count)) for count in (0, 1))
    differs = [(around(free, at) != around(frozen, at)).any() for at in map(free.pixel_of, (0, 1))]
    assert differs == [True, False]
    assert "Frozen" in set(legend_of(frozen)) - set(legend_of(free))


def test_a_longer_baseline_reaches_beyond_the_plan(shown):
    baseline = schedule_of([(160, RED), (200, RED), (160, GREEN)])
    plot = shown(BlockPlot, replace(picture_of(), baseline=baseline))
    columns = np.flatnonzero(where(inside(plot), theme_of(plot).baseline).any(axis=0))
    first, last = plot.pixel_of(0).x(), plot.pixel_of(5).x()
    assert columns.max() == pytest.approx(2 * last - first, abs=6)
    assert "Baseline" in legend_of(plot)


def test_axes_follow_the_unit_and_the_locale(shown):
    formats = Formats(QLocale("de_DE"), TemperatureUnit.FAHRENHEIT)
    plot = shown(BlockPlot, picture_of([(0, RED), (1000, RED)], formats=formats))
    along_x, along_y = axis_labels(plot)
    assert along_x[0] == "0"
    assert "1.000" in along_x
    assert "1.000" in along_y
    assert "1.832 °F" in tip_at(plot, plot.pixel_of(1))
