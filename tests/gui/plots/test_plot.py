"""What holds for every view."""

import random
from dataclasses import replace
from datetime import date, datetime
from xml.etree import ElementTree

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor, QContextMenuEvent, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from calsched_gui.gui.plots.blocks import BlockDrawing, BlockPlot
from calsched_gui.gui.plots.board.plot import BoardPlot
from calsched_gui.gui.plots.graph.plot import GraphPlot
from calsched_gui.gui.plots.trade_off import TradeOffPlot
from calsched_gui.model.calendar import Calendar, Shift
from calsched_gui.model.machine import ColorGroup, Machine
from tests.gui.plots.looking import (
    GREEN,
    POINTS,
    RED,
    YELLOW,
    around,
    choose,
    click,
    color_at,
    double_click,
    drag,
    heard,
    inside,
    legend_of,
    palette,
    picture_of,
    pixels,
    texts_of,
    theme_of,
    tip_at,
    turn_wheel,
    where,
    with_job,
)

CONTROL = Qt.KeyboardModifier.ControlModifier
JOB_PLOTS = [BlockPlot, GraphPlot, BoardPlot]
every_plot = pytest.mark.parametrize("plot_class", [*JOB_PLOTS, TradeOffPlot])
every_job_plot = pytest.mark.parametrize("plot_class", JOB_PLOTS)

ODD_PICTURES = {
    "one job": lambda: picture_of([(180, RED)]),
    "one temperature": lambda: picture_of([(180, RED), (180, GREEN), (180, RED), (180, YELLOW)]),
    "two jobs": lambda: picture_of([(-5, RED), (0, GREEN)]),
    "far apart": lambda: picture_of(
        [(-999_999, RED), (0.001, GREEN), (0.002, GREEN), (999_999, RED)]
    ),
    "two lines": lambda: picture_of(lines="AAABBB"),
    "all frozen": lambda: picture_of(frozen=6),
    "start state": lambda: picture_of(
        machine=Machine(heat_rate=1, cool_rate=2, cleaning_minutes=30),
        start_temperature=20,
        start_color="Other",
    ),
    "one group": lambda: picture_of(machine=Machine(groups=(ColorGroup("All", (RED, GREEN)),))),
    "endless job": lambda: with_job(picture_of(), 2, duration_minutes=1e12, due=date(1900, 1, 1)),
    "far future": lambda: picture_of(
        calendar=Calendar(shifts=(Shift(0, 0, 30),)), start_time=datetime(9000, 12, 31)
    ),
}


@every_job_plot
def test_jobs_are_drawn_in_their_own_colors(shown, plot_class):
    plot = shown(plot_class, picture_of([*POINTS, (205, YELLOW)]))
    found = [
        color_at(plot, plot.pixel_of(key) + QPoint(-8, 20) * (plot_class is BoardPlot))
        for key in (0, 2, 6)
    ]
    assert found == [RED, GREEN, YELLOW]


@every_job_plot
@pytest.mark.parametrize("dark", [False, True])
def test_white_and_black_jobs_stand_out_in_both_themes(shown, plot_class, dark):
    plot = shown(plot_class, picture_of([(160, "White"), (170, "Black"), (180, "Red")]))
    plot.setPalette(palette(dark))
    assert color_at(plot, QPoint(1, 1)) == palette(dark).base().color().name()
    for key in (0, 1):
        near = around(plot, plot.pixel_of(key), 45 if plot_class is BoardPlot else 6)
        assert np.abs(near - theme_of(plot).field.getRgb()[:3]).max() > 90


@every_plot
@pytest.mark.parametrize("name", ODD_PICTURES)
def test_odd_schedules_can_be_drawn_zoomed_and_hovered(shown, plot_class, name):
    plot = shown(plot_class, ODD_PICTURES[name]())
    plot.select({0, 1})
    for notches in (0, 200):
        turn_wheel(plot, plot.rect().center(), notches, CONTROL)
        for y in range(20, plot.height(), 45):
            QTest.mouseMove(plot.viewport(), QPoint(350, y))
        assert len(np.unique(pixels(plot)[60:-50, 100:-10].sum(axis=-1))) > 1


@every_job_plot
def test_a_long_unsorted_list_with_many_colors_fills_the_view(shown, plot_class):
    draw = random.Random(1)
    points = [(draw.uniform(160, 200), f"#ff{draw.randrange(952):04x}") for _ in range(5000)]
    plot = shown(plot_class, picture_of(points, Machine(heat_rate=1, cool_rate=1)))
    red, green, _ = np.moveaxis(pixels(plot), -1, 0)
    assert ((red > 250) & (green < 10)).any(axis=0).sum() > 400
    picked = heard(plot.jobs_picked)
    plot.select({4321})
    for _ in range(20):
        QTest.keyClick(plot, Qt.Key.Key_Plus)
    click(plot, plot.pixel_of(4321))
    assert picked == [[4321]]


@every_plot
def test_without_jobs_a_plot_says_so_and_ignores_input(shown, plot_class):
    plot = shown(plot_class, picture_of())
    picked = heard(plot.jobs_picked)
    plot.show_picture(picture_of([]))
    click(plot, plot.rect().center())
    drag(plot, QPoint(200, 100), QPoint(300, 100))
    for key in (Qt.Key.Key_Right, Qt.Key.Key_Plus):
        QTest.keyClick(plot, key)
    assert "no jobs" in plot.accessibleDescription()
    assert plot.accessibleName()
    assert not where(plot, RED).any()
    assert not where(plot, "white").all()
    assert picked == []


@every_job_plot
def test_clicks_pick_and_control_adds_or_removes(shown, plot_class):
    plot = shown(plot_class, picture_of())
    picked = heard(plot.jobs_picked)
    click(plot, plot.pixel_of(3))
    click(plot, plot.pixel_of(0), Qt.KeyboardModifier.ControlModifier)
    click(plot, plot.pixel_of(3), Qt.KeyboardModifier.ControlModifier)
    click(plot, plot.pixel_of(1))
    click(plot, plot.pixel_of(4), Qt.KeyboardModifier.ShiftModifier)
    assert picked == [[3], [0, 3], [0], [1], [1, 2, 3, 4]]


@every_job_plot
def test_keys_walk_through_jobs_and_blocks(shown, plot_class):
    plot = shown(plot_class, picture_of())
    picked = heard(plot.jobs_picked)
    for key in ("Right", "Right", "Down", "End", "Right", "Up", "Home"):
        QTest.keyClick(plot, getattr(Qt.Key, f"Key_{key}"))
    QTest.keyClick(plot, Qt.Key.Key_Right, Qt.KeyboardModifier.ShiftModifier)
    assert picked == [[0], [1], [2, 3], [5], [5], [2, 3], [0], [0, 1]]
    assert plot.accessibleDescription().startswith("J2. 170 °C")


@every_job_plot
def test_select_marks_only_that_job_and_emits_nothing(shown, plot_class):
    plot = shown(plot_class, picture_of())
    picked, before = heard(plot.jobs_picked), pixels(plot)
    plot.select({3, 99})
    changed = np.flatnonzero((pixels(plot) != before).any(axis=(0, 2)))
    assert abs(changed.mean() - plot.pixel_of(3).x()) < 3
    plot.select(set())
    assert (pixels(plot) == before).all()
    assert picked == []


@every_job_plot
def test_hover_names_job_step_and_block_as_plain_text(shown, plot_class):
    plot = shown(plot_class, with_job(picture_of(), 2, name="<b>R&D</b>"))
    tip = tip_at(plot, plot.pixel_of(2))
    for part in ("<b>R&D</b>", "175 °C", "block 2 of 3", "Heat by 5 °C", f"{RED} → {GREEN}"):
        assert part in tip


@every_job_plot
def test_zoom_survives_an_edit_and_follows_the_selection(shown, plot_class):
    plot = shown(plot_class, picture_of())
    fitted = plot.pixel_of(5)
    turn_wheel(plot, plot.pixel_of(1), 6, CONTROL)
    assert not plot.rect().contains(plot.pixel_of(5))
    plot.show_picture(with_job(picture_of(), 0, name="Renamed"))
    assert not plot.rect().contains(plot.pixel_of(5))
    plot.select({5})
    assert plot.rect().contains(plot.pixel_of(5))
    assert not plot.rect().contains(plot.pixel_of(0))
    double_click(plot, QPoint(300, 60))
    assert plot.pixel_of(5) == fitted


def test_dragging_pans_and_a_different_list_starts_unzoomed(shown):
    plot = shown(BlockPlot, picture_of())
    picked = heard(plot.jobs_picked)
    turn_wheel(plot, plot.rect().center(), 3)
    before = plot.pixel_of(2).x()
    drag(plot, QPoint(300, 100), QPoint(340, 100))
    assert plot.pixel_of(2).x() == pytest.approx(before + 40, abs=1)
    assert picked == []
    plot.show_picture(picture_of([(0, RED), (500, GREEN)]))
    assert all(plot.rect().contains(plot.pixel_of(key)) for key in (0, 1))


def test_a_hidden_plot_draws_when_shown_and_the_same_schedule_only_once(made, monkeypatch):
    plot = made(BlockPlot)
    drawn, draw = [], BlockPlot._draw
    monkeypatch.setattr(BlockPlot, "_draw", lambda *args: drawn.append(1) or draw(*args))
    picture = picture_of()
    plot.hide()
    plot.show_picture(picture_of([(1, YELLOW)]))
    plot.show_picture(picture)
    plot.select({2})
    assert drawn == []
    plot.show()
    plot.show_picture(replace(picture, colors={}))
    assert drawn == [1]
    assert where(around(plot, plot.pixel_of(2)), theme_of(plot).accent).any()


def test_a_fault_while_painting_is_reported_once_and_the_program_lives(shown, qtbot, monkeypatch):
    plot = shown(BlockPlot, picture_of())
    monkeypatch.setattr(BlockDrawing, "shapes", lambda *_: (1 / 0 for _ in "x"))
    with qtbot.captureExceptions() as exceptions:
        plot.select({1})
        plot.repaint()
        assert not where(inside(plot), RED).any()
        assert texts_of(plot) == ["This picture cannot be drawn."]
    assert [kind for kind, _, _ in exceptions] == [ZeroDivisionError]


def test_given_colors_win_over_the_palette(shown):
    picture = replace(picture_of([(160, "A"), (170, "B")]), colors={"A": YELLOW})
    plot = shown(BlockPlot, picture)
    assert color_at(plot, plot.pixel_of(0)) == YELLOW
    assert color_at(plot, plot.pixel_of(1)) != YELLOW


@every_job_plot
def test_images_hold_the_picture_even_if_it_was_never_shown(made, plot_class):
    plot = made(plot_class)
    plot.show_picture(with_job(picture_of(), 0, name="a<\x01&b"))
    png, drawing = QImage.fromData(plot.image(".png")), plot.image(".SVG")
    svg = QImage(png.size(), QImage.Format.Format_RGB32)
    svg.fill(QColor("blue"))
    with QPainter(svg) as painter:
        QSvgRenderer(drawing).render(painter)
    assert png.size() == 2 * plot.viewport().size()
    assert png.width() > 1300
    assert ElementTree.fromstring(drawing).tag.endswith("svg")
    for color in (RED, GREEN):
        both = where(png, color) & where(svg, color)
        assert both.sum() > 0.7 * where(png, color).sum() > 0


def test_the_context_menu_fits_and_asks_to_save(shown):
    plot = shown(BlockPlot, picture_of())
    asked, fitted = heard(plot.save_requested), plot.pixel_of(5)

    def choose_from_menu(start):
        event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, QPoint(9, 9), QPoint(9, 9))
        QApplication.sendEvent(plot.viewport(), event)
        choose(plot, start)

    choose_from_menu("Zoom in")
    assert plot.pixel_of(5) != fitted
    choose_from_menu("Fit to window")
    assert plot.pixel_of(5) == fitted
    choose_from_menu("Save")
    assert len(asked) == 1


def test_tabbing_to_a_plot_shows_its_focus(shown):
    plot = shown(BlockPlot, picture_of())
    plot.activateWindow()
    QApplication.processEvents()
    plot.clearFocus()
    before = where(plot, theme_of(plot).accent).sum()
    plot.setFocus(Qt.FocusReason.TabFocusReason)
    assert where(plot, theme_of(plot).accent).sum() > before + 500


@every_job_plot
def test_jobs_that_an_offer_would_move_are_marked_until_it_is_cleared(shown, plot_class):
    plot = shown(plot_class, picture_of())
    plot.show_moves({3})
    marked = np.flatnonzero(where(inside(plot), theme_of(plot).baseline).any(axis=0))
    assert marked.mean() == pytest.approx(plot.pixel_of(3).x(), abs=4)
    assert "Would move" in legend_of(plot)
    plot.show_moves(set())
    assert not where(plot, theme_of(plot).baseline).any()


@every_plot
def test_new_pictures_do_not_pile_up_items(shown, plot_class):
    plot, counts = shown(plot_class, picture_of()), []
    for frozen in (0, 2, 0, 2, 0, 2):
        plot.show_picture(picture_of(frozen=frozen))
        pixels(plot)
        counts.append(len(plot.canvas.scene().items()))
    assert counts[-1] == counts[-3]
