import pytest
from PySide6.QtCore import QPoint, Qt

from calsched_gui.gui.plots.board.plot import BoardPlot
from calsched_gui.model.calendar import Period
from calsched_gui.model.machine import Machine
from tests.gui.plots.looking import (
    MONDAY,
    POINTS,
    RED,
    after,
    drag,
    drop,
    heard,
    inside,
    mornings,
    picture_of,
    pixel_at,
    press,
    texts_of,
    theme_of,
    where,
    with_job,
)

SIDEWAYS = QPoint(8, 0)
ALT = Qt.KeyboardModifier.AltModifier


def note_of(plot):
    return next((text.splitlines() for text in texts_of(plot) if "\n" in text), None)


@pytest.mark.parametrize(
    ("selection", "held", "target", "offset", "moves"),
    [
        (set(), 4, 1, -SIDEWAYS, [([4], 1, None)]),
        (set(), 0, 2, SIDEWAYS, [([0], 3, None)]),
        ({3}, 0, 5, SIDEWAYS, [([0], None, None)]),
        ({0, 3}, 0, 3, -SIDEWAYS, [([0, 3], 4, None)]),
        ({1, 2}, 1, 2, SIDEWAYS, []),
    ],
)
def test_dragging_moves_the_job_or_the_selection(shown, selection, held, target, offset, moves):
    plot = shown(BoardPlot, mornings())
    plot.select(selection)
    moved = heard(plot.jobs_moved)
    drag(plot, plot.pixel_of(held), plot.pixel_of(target) + offset)
    assert moved == moves


def test_a_drag_shows_where_it_lands_and_escape_ends_it(shown):
    plot = shown(BoardPlot, mornings())
    moved, target, gap = heard(plot.jobs_moved), plot.pixel_of(1) - SIDEWAYS, pixel_at(plot, 1)

    def is_marked():
        return where(inside(plot), theme_of(plot).accent)[gap.y(), gap.x()]

    drag(plot, plot.pixel_of(4), target, release=False)
    assert is_marked()
    plot.show_picture(mornings())
    assert is_marked()
    press(plot, "Escape")
    assert not is_marked()
    drop(plot, target)
    assert moved == []


def test_the_cost_is_shown_before_the_drop(shown):
    machine = Machine(heat_rate=10, cool_rate=5, cleaning_minutes=10)
    picture = with_job(mornings(POINTS[:3], machine, max_changes=1), 1, due=after(2.5))
    plot = shown(BoardPlot, picture)
    drag(plot, plot.pixel_of(2), plot.pixel_of(1) - SIDEWAYS, release=False)
    assert note_of(plot) == [
        "Move J3 before J2",
        "Starts Mon 2, 07:11",
        "Changeover time: +11 min",
        "Color changes: 1 → 2",
        "Late jobs: 0 → 1",
        "That is above the limit of 1.",
    ]
    drop(plot, plot.pixel_of(1))


def test_on_a_long_list_the_cost_follows_from_the_background(shown, qtbot):
    plot = shown(BoardPlot, mornings([(160 + at / 100, RED) for at in range(600)]))
    drag(plot, plot.pixel_of(2), plot.pixel_of(1) - SIDEWAYS, release=False)
    assert "Move J3 before J2" in texts_of(plot)
    qtbot.waitUntil(lambda: note_of(plot) is not None)
    assert "Temperature change: +0,02 °C" in note_of(plot)
    drop(plot, plot.pixel_of(1))


def test_a_job_goes_to_another_line_unless_it_may_not_run_there(shown):
    plot = shown(BoardPlot, with_job(mornings(lines="AAABBB"), 0, allowed_lines=("A",)))
    moved = heard(plot.jobs_moved)
    drag(plot, plot.pixel_of(1), plot.pixel_of(4) - SIDEWAYS)
    drag(plot, plot.pixel_of(1), pixel_at(plot, 3.8, row=1))
    assert moved == [([1], 4, "B"), ([1], None, "B")]
    drag(plot, plot.pixel_of(0), plot.pixel_of(4), release=False)
    assert note_of(plot)[1] == "Job J1 may not run on B: its line cell allows only A."
    drop(plot, plot.pixel_of(4))


def test_a_job_that_vanishes_during_the_drag_moves_nothing(shown):
    plot = shown(BoardPlot, mornings())
    moved = heard(plot.jobs_moved)
    drag(plot, plot.pixel_of(5), plot.pixel_of(1), release=False)
    plot.show_picture(picture_of([(160, RED), (170, RED)], start_time=MONDAY))
    drop(plot, QPoint(200, 150))
    assert moved == []


def test_marking_downtime_outlasts_a_new_plan_and_may_cover_all_lines(shown):
    plot = shown(BoardPlot, mornings(lines="AAABBB"))
    marked = heard(plot.downtime_marked)
    plot.mark_downtime.click()
    drag(plot, pixel_at(plot, 1), pixel_at(plot, 2, row=1), release=False)
    plot.show_picture(mornings(lines="AABBBB"))
    assert "Mon 2, 07:00 – 08:00" in texts_of(plot)
    drop(plot, pixel_at(plot, 2, row=1))
    assert marked == [Period(after(1), after(2))]


def test_nothing_is_dragged_into_or_out_of_the_frozen_head(shown):
    plot = shown(BoardPlot, mornings(frozen=2))
    moved = heard(plot.jobs_moved)
    drag(plot, plot.pixel_of(4), plot.pixel_of(0) - SIDEWAYS)
    drag(plot, plot.pixel_of(0), plot.pixel_of(5))
    assert moved == [([4], 2, None), ([0], 2, None)]


def test_alt_and_arrows_move_the_selection(shown):
    plot = shown(BoardPlot, picture_of())
    moved = heard(plot.jobs_moved)
    for selection, key in (({2, 3}, "Left"), ({2, 3}, "Right"), ({4}, "Right"), ({0}, "Left")):
        plot.select(selection)
        press(plot, key, modifier=ALT)
    assert moved == [([2, 3], 1, None), ([2, 3], 5, None), ([4], None, None)]


def test_the_keyboard_carries_a_job_to_another_line_and_tells_the_cost(shown):
    plot = shown(BoardPlot, mornings(lines="AAABBB"))
    moved = heard(plot.jobs_moved)
    press(plot, "Right", "Right", "Space", "Down", "Right")
    assert note_of(plot)[:2] == ["B: Move J2 before J6", "Starts Mon 2, 08:00"]
    assert plot.accessibleDescription().startswith("B: Move J2 before J6. Starts")
    assert moved == []
    press(plot, "Return")
    assert moved == [([1], 5, "B")]
