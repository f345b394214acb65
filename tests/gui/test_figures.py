"""The strip, the limit and the status bar say only what is true of the plan on screen."""

from datetime import date, datetime

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

from calsched_gui.gui.formats import Formats
from calsched_gui.model.line import LineSettings
from tests.gui.planner import LEFT
from tests.gui.test_plan_table import MONDAY, change

HEADER = ("Job", "Temperature", "Color", "Duration (h)", "Due")
ROWS = [
    ("A", 160, "White", 40, date(2027, 3, 20)),
    ("B", 170, "White", 40, date(2027, 3, 2)),
    ("C", 180, "White", 40, date(2027, 3, 3)),
]


def test_a_proof_that_ignores_due_dates_says_so_and_offers_to_meet_them(planner):
    planner.open(planner.write_list(ROWS, HEADER))
    ignoring = ("Proven best", "due dates were not considered")
    assert planner.figure("verdict") == ignoring
    change(planner, start_time=MONDAY, start_temperature=160)
    assert planner.figure("verdict") == ignoring
    assert planner.figure("late") == ("2 jobs late", "the worst by 2 days")
    assert planner.figure("finish")[0].startswith("Sat 6, 6:00")
    planner.click("Meet due dates")
    assert (planner.order(), planner.verdict) == ("BCA", "✔ Proven best")
    assert planner.figure("temperature")[1] == "20 °C more than listed, 20 °C more than sorted"


def test_the_limit_never_contradicts_the_plan(week):
    limit = week.window.limit
    week.drag_row(0, above=5)
    assert (limit.spin.value(), limit.excess.text()) == (1, "but the plan has 3")
    assert limit.excess.isVisible()
    assert week.figure("verdict")[1].startswith("over the limit")
    week.click("suggested")
    week.drag_row(0, above=4)
    assert limit.spin.value() >= week.plan.schedule.color_changes
    assert not limit.excess.isVisible()


def test_typing_the_suggested_limit_makes_it_the_planners_own(planner):
    planner.open(planner.write_list())
    suggested = planner.window.limit.spin.value()
    planner.set_limit(suggested)
    assert planner.plan.settings.max_changes == suggested


def test_each_lines_figures_are_one_click_away(planner):
    planner.open(planner.write_list(ROWS, HEADER))
    change(planner, lines=(LineSettings("K1"), LineSettings("K2").with_values(speed=2)))
    assert planner.figure("lines") == ("2 lines", "K1 40 h, K2 40 h")
    QTest.mouseClick(planner.window.figures.lines, LEFT)
    popup = QApplication.activePopupWidget()
    texts = [label.text() for label in popup.findChildren(QLabel)]
    popup.close()
    assert [texts[texts.index(line) + 1] for line in ("K1", "K2")] == ["1", "2"]


def test_lines_without_durations_are_not_called_balanced(week):
    change(week, lines=(LineSettings("K1"), LineSettings("K2")))
    assert "not balanced" in week.figure("lines")[1]


@pytest.mark.parametrize("width", [1366, 1280])
def test_no_figure_is_cut_short_in_german(start_planner, width):
    planner = start_planner("de", "de_DE")
    planner.window.resize(width, 680)
    planner.open(planner.write_list([*ROWS, ("D", 205, "Red", 41, date(2027, 3, 1))], HEADER))
    lines = (LineSettings("K1"), LineSettings("K2"))
    change(planner, start_time=MONDAY, heat_rate=0.3, cool_rate=0.07, lines=lines)
    planner.drag_row(0, above=4)
    labels = [each for each in planner.window.figures.findChildren(QLabel) if each.isVisible()]
    assert planner.window.width() == width
    assert sum(bool(label.text()) for label in labels) > 8
    assert [label.text() for label in labels if label.sizeHint().width() > label.width()] == []


def test_long_notes_stay_text_and_do_not_widen_the_window(week):
    status, width = week.window.status, week.window.minimumSizeHint().width()
    status.show_notes(["1 row <b>skipped</b>", "x" * 900])
    week.wait()
    assert week.window.minimumSizeHint().width() == width
    assert "&lt;b&gt;skipped" in status.notes.toolTip()


@pytest.mark.parametrize(
    ("minutes", "text"),
    [(0.2, "1 min"), (99, "99 min"), (100, "2 h"), (47 * 60, "47 h"), (47.6 * 60, "2 days")],
)
def test_rough_durations(minutes, text):
    assert Formats(QLocale("en_US")).rough_duration(minutes) == text


def test_a_short_moment_names_the_month_where_it_is_not_obvious():
    formats = Formats(QLocale("de_DE"))
    assert formats.short_moment(datetime(2027, 3, 2, 14, 5), near=MONDAY) == "Tue 2, 14:05"
    assert formats.short_moment(date(2027, 4, 2), near=MONDAY) == "02.04.2027"
    assert formats.short_moment(date(2027, 2, 2), near=MONDAY) == "02.02.2027"
