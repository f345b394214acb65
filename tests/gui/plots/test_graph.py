import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from calsched_gui.gui.plots.graph.layout import GraphLayout
from calsched_gui.gui.plots.graph.path import graph_path
from calsched_gui.gui.plots.graph.plot import GraphPlot
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.model.machine import ColorGroup, Machine
from calsched_gui.solver import solve
from calsched_gui.solver.exact.layered_graph import SOURCE, Node, PaperGraph, Part
from tests.gui.plots.looking import (
    GREEN,
    LEFT,
    POINTS,
    RED,
    US,
    YELLOW,
    around,
    axis_labels,
    click,
    color_at,
    heard,
    inside,
    picture_of,
    press,
    texts_of,
    theme_of,
    tip_at,
    where,
)
from tests.support import make_plan


def stripes(blocks, size):
    return [(at / 10, (RED, GREEN)[at // size % 2]) for at in range(blocks * size)]


def test_two_colors_give_layers_with_the_lighter_one_on_top(shown):
    plot = shown(GraphPlot, picture_of(stripes(4, 3)))
    assert axis_labels(plot) == (["Entry", "Layer 1", "Layer 2"], [GREEN, RED])
    on_white, on_black = plot.pixel_of(4) - plot.pixel_of(3), plot.pixel_of(7) - plot.pixel_of(6)
    assert (on_white.x(), on_black.y()) == (0, 0)
    assert plot.pixel_of(3).y() < plot.pixel_of(6).y()


def test_the_path_is_drawn_and_tells_each_step(shown):
    plot = shown(GraphPlot, picture_of())
    assert where(inside(plot), theme_of(plot).accent).any(axis=0).sum() > 0.7 * plot.width()
    on_jump = (3 * plot.pixel_of(1) + plot.pixel_of(2)) / 4
    assert where(around(plot, on_jump, 2), theme_of(plot).accent).any()
    assert tip_at(plot, on_jump).startswith("From job J2 to job J3\nHeat by 5 °C\nColor change")
    in_block = (plot.pixel_of(2) + plot.pixel_of(3)) / 2
    assert tip_at(plot, in_block).startswith("From job J3 to job J4\nHeat by 10 °C\nBlock 2")
    assert {"5°", "10°"} <= set(texts_of(plot))


def test_a_node_beside_the_path_tells_where_it_leads(shown):
    plot = shown(GraphPlot, picture_of())
    next_on_entry = 2 * plot.pixel_of(1) - plot.pixel_of(0)
    assert tip_at(plot, next_on_entry).splitlines() == [
        f"190 °C · {RED}",
        "Not on this plan's path",
        f"On to 200 °C · {RED}: 10 °C more",
        f"On to 175 °C · {GREEN}: 15 °C more",
    ]


def test_a_card_on_the_path_picks_its_block(shown):
    plot = shown(GraphPlot, picture_of(stripes(4, 40)))
    picked = heard(plot.jobs_picked)
    click(plot, plot.pixel_of(79) + QPoint(-15, -25))
    assert picked == [list(range(40, 80))]


def test_a_huge_graph_carries_its_path_and_its_nodes_come_back_on_zoom(shown):
    plot = shown(GraphPlot, picture_of(stripes(60, 50)))
    assert where(inside(plot), theme_of(plot).accent).any(axis=0).sum() > 30
    assert not where(plot, GREEN).any()
    plot.select({1575})
    for _ in range(25):
        QTest.keyClick(plot, Qt.Key.Key_Plus)
    step = plot.pixel_of(1576) - plot.pixel_of(1575)
    assert 30 < -step.y() < 90
    assert color_at(plot, plot.pixel_of(1576)) == GREEN
    assert "Not on this plan" in tip_at(plot, plot.pixel_of(1576) + QPoint(step.y(), 0))


def test_a_cooling_plan_walks_the_path_backward(shown):
    plot = shown(GraphPlot, picture_of(stripes(4, 3)[::-1]))
    assert plot.pixel_of(0).x() > plot.pixel_of(4).x() > plot.pixel_of(11).x()
    assert tip_at(plot, plot.pixel_of(4)).startswith("J5\n0.7 °C")
    on_jump = (plot.pixel_of(5) + plot.pixel_of(6)) / 2
    assert tip_at(plot, on_jump).startswith("From job J6 to job J7\nCool by 0.1 °C")


def test_many_colors_can_be_seen_as_light_and_dark(shown, qtbot):
    colors = ("White", "Black", "Yellow", "Brown")
    plot = shown(GraphPlot, picture_of([(160 + at, colors[at % 4]) for at in range(8)]))
    titles = heard(plot.title_changed)
    assert axis_labels(plot)[1] == list(colors)
    QTest.mouseClick(plot.light_dark, LEFT, pos=QPoint(8, 8))
    qtbot.waitUntil(lambda: plot.caption.text().startswith("Not your plan"))
    assert axis_labels(plot)[1] == ["Light", "Dark"]
    assert tip_at(plot, plot.pixel_of(3)).startswith("J4\n163 °C · Dark")
    QTest.mouseClick(plot.light_dark, LEFT, pos=QPoint(8, 8))
    assert axis_labels(plot)[1] == list(colors)
    assert titles == ["Layered graph", "Color lanes"]


@pytest.mark.parametrize("colors", [("White", "Black"), ("Black", "Brown", "Navy")])
def test_light_and_dark_is_offered_only_where_it_shows_something_new(shown, colors):
    plot = shown(GraphPlot, picture_of(list(enumerate(colors))))
    assert not plot.light_dark.isVisible()


def test_two_groups_give_layers_too(shown):
    machine = Machine(groups=(ColorGroup("Light", (GREEN, YELLOW)),))
    plot = shown(GraphPlot, picture_of([*POINTS, (205, YELLOW)], machine))
    assert axis_labels(plot)[1] == ["Light", RED]
    assert "Entry" in axis_labels(plot)[0]


@pytest.mark.parametrize("last", [(205, YELLOW), (150, GREEN)])
def test_more_colors_or_another_shape_give_lanes(shown, last):
    plot = shown(GraphPlot, picture_of([*POINTS, last]))
    assert axis_labels(plot)[1] == list(dict.fromkeys([RED, GREEN, last[1]]))
    first, second, third = map(plot.pixel_of, range(3))
    assert first.y() == second.y() < third.y()
    assert color_at(plot, (first + second) / 2) == RED
    assert where(around(plot, (second + third) / 2, 25), theme_of(plot).accent).any()
    picked = heard(plot.jobs_picked)
    click(plot, (first + second) / 2)
    assert picked == [[0, 1]]


def test_hundreds_of_lanes_get_their_names_on_zoom(shown):
    plot = shown(GraphPlot, picture_of([(at / 10, f"<i>{at}") for at in range(952)]))
    assert len(axis_labels(plot)[1]) < 25
    plot.select({500})
    press(plot, *["Plus"] * 9)
    assert {"<i>499", "<i>500", "<i>501"} <= set(axis_labels(plot)[1])


@given(st.integers(1, 5), st.integers(1, 5), st.integers(0, 6))
def test_the_drawn_nodes_are_those_that_s_reaches_each_in_its_own_place(whites, blacks, layers):
    graph = PaperGraph((tuple(range(whites)), tuple(range(blacks))), layers)
    reached, pending = set(), [SOURCE]
    while pending:
        found = {node for node, _ in graph.edges_from(pending.pop())} - reached
        reached |= found
        pending += found
    layout = GraphLayout(graph)
    drawn = [
        Node(patch.part, layer, patch.color, i, j)
        for layer in range(layers + 1)
        for patch in layout.patches(layer)
        for i in patch.i
        for j in patch.j
    ]
    assert set(drawn) == {node for node in reached if node.part <= Part.EXIT}
    assert len(set(zip(*layout.places(np.array(drawn)), strict=True))) == len(drawn)


@given(
    st.lists(st.tuples(st.integers(0, 9), st.sampled_from([RED, GREEN])), max_size=9),
    st.integers(1, 8),
    st.sampled_from([Machine(), Machine(heat_rate=1, cool_rate=3, cleaning_minutes=0.1)]),
)
def test_every_best_plan_of_two_colors_is_drawn_as_a_path(points, limit, machine):
    plan = make_plan([*points, (3, RED), (5, GREEN)], max_changes=limit, machine=machine)
    schedule = solve(plan).schedule
    path = graph_path(JobData(schedule, US, {})).path
    assert sum(path.weights) == pytest.approx(schedule.temperature_change)
    assert sorted(at for run in path.positions for at in run) == list(range(len(schedule.jobs)))
