"""The machine, the clock, due dates and the baseline."""

from datetime import date, datetime

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from calsched_gui.model.line import LineState
from calsched_gui.model.machine import Machine
from tests.gui.planner import LEFT

DATED_HEADER = ("Job", "Temperature", "Color", "Duration (min)", "Due")
DATED_ROWS = [
    ("A", 160, "White", 240, date(2027, 3, 2)),
    ("B", 170, "White", 240, date(2027, 3, 2)),
    ("C", 180, "White", 240, date(2027, 3, 1)),
]


def show_tab(dialog, index):
    bar = dialog.tabs.tabBar()
    QTest.mouseClick(bar, LEFT, pos=bar.tabRect(index).center())


def fill_in(planner, form, **texts):
    for name, text in texts.items():
        planner.fill(form.fields[name], text)


def enter_rates(planner, dialog):
    fill_in(planner, dialog.form, heat_rate="2", cool_rate="0,5", cleaning_minutes="30")


def enter_week(planner, dialog):
    planner.fill(dialog.start, "3/1/2027 6:00")
    planner.fill(dialog.days[0], "6-14")
    planner.click("Copy through Friday", dialog)
    planner.click("OK", dialog)


def test_rates_turn_degrees_into_time(week):
    def answer(dialog):
        week.type("fast")
        week.click("OK", dialog)
        assert dialog.error.text() == "“fast” is not a number."
        enter_rates(week, dialog)
        fill_in(week, dialog.form, start_temperature="160")
        week.click("OK", dialog)

    with week.answering(answer):
        week.click("Enter rates…")
    assert week.plan.settings.machine == Machine(heat_rate=2, cool_rate=0.5, cleaning_minutes=30)
    assert week.plan.settings.state == LineState(160)
    assert week.figure("time") == ("1 h 22 min", "3 h less than listed, 32.5 min less than sorted")
    week.press("Ctrl+Z")
    assert week.figure("time")[0] == "–"


def test_one_click_splits_light_from_dark(planner):
    def answer(dialog):
        show_tab(dialog, 1)
        planner.click("Split into light and dark", dialog)
        planner.click("OK", dialog)

    planner.choose("example:many_colors")
    with planner.answering(answer):
        planner.click("Machine")
    planner.set_limit(1)
    assert (planner.figure("colors")[0], planner.verdict) == ("1", "✔ Proven best")


def test_the_matrix_shows_the_rule_and_takes_exceptions(week):
    def answer(dialog):
        page = dialog.cleaning_matrix
        enter_rates(week, dialog)
        fill_in(week, dialog.form, cleaning_to_lighter="1:30", cleaning_to_darker="10")
        show_tab(dialog, 2)
        assert page.grid.names == ["Black", "White"]
        assert [page.grid.index(*cell).data() for cell in ((0, 1), (1, 0))] == ["90", "10"]
        assert page.read() == ()
        page.table.setFocus()
        week.type("80")
        week.press("Tab")
        QApplication.clipboard().setText("\tBlack\tPink\nWhite\t5\t7\n")
        week.click("Paste from Excel", dialog)
        assert "Pink" in page.remark.text()
        week.click("OK", dialog)

    with week.answering(answer):
        week.click("Machine")
    machine = week.plan.settings.machine
    assert machine.cleaning_between("Black", "White") == 80
    assert machine.cleaning_between("White", "Black") == 5
    assert machine.cleaning_between("Brown", "Ivory") == 90
    assert week.column(2)[0] == "White"
    assert machine.cleaning_between("White", "Pink") == 7


@pytest.mark.parametrize("dialog", ["machine", "working_time", "time_limit", "lines", "setup"])
@pytest.mark.parametrize("locale", ["en_US", "de_DE"])
def test_ok_on_an_untouched_dialog_changes_nothing(start_planner, shop_week, dialog, locale):
    planner = start_planner(locale=locale)
    planner.open(shop_week)
    planner.choose("unit:F")
    with planner.answering(planner.clicks("OK")):
        planner.choose(dialog)
    assert planner.workspace.editor.history.count() == 0


def test_late_jobs_are_shown_and_one_click_meets_the_dates(planner):
    planner.open(planner.write_list(DATED_ROWS, DATED_HEADER))
    with planner.answering(lambda dialog: enter_week(planner, dialog)):
        planner.click("Working time")
    assert planner.plan.settings.state.time == datetime(2027, 3, 1, 6)
    ends = planner.column(planner.view.model().cells.titles.index("End"))
    assert ends[2].startswith("Tue 2, 10:00")
    assert planner.figure("late")[0] == "1 job late"
    planner.click("Meet due dates")
    assert (planner.order(), planner.figure("late")[0]) == ("CBA", "All on time")
    assert "meeting the dates costs 0 °C" in planner.figure("late")[1]


def test_a_job_is_dragged_on_the_board(planner):
    planner.open(planner.write_list(DATED_ROWS, DATED_HEADER))
    with planner.answering(lambda dialog: enter_week(planner, dialog)):
        planner.click("Working time")
    planner.press("Ctrl+2")
    board = planner.window.plots.board
    planner.drag(board.viewport(), board.pixel_of(2), board.pixel_of(0) - QPoint(10, 0))
    assert (planner.order(), planner.plan.hand_made) == ("CAB", True)


def test_a_baseline_stands_beside_the_plan(week):
    week.choose("keep")
    week.set_limit(2)
    with_baseline = week.window.plots.blocks.grab().toImage()
    details = "baseline: 50 °C; 50 °C less than listed, 40 °C less than sorted"
    assert week.figure("temperature") == ("35 °C", details)
    week.choose("drop")
    assert week.window.plots.blocks.grab().toImage() != with_baseline


def test_fahrenheit_is_shown_and_typed_but_the_file_keeps_its_unit(week):
    week.choose("unit:F")
    assert (week.column(1)[0], week.figure("temperature")[0]) == ("356 °F", "90 °F")
    week.enter(0, 1, "302")
    assert min(job.cells[1] for job in week.plan.jobs) == 150
