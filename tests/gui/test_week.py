"""A planner's week: rush orders, material, pins, done jobs, and two lines."""

from datetime import date, timedelta

import pytest
from openpyxl import load_workbook
from openpyxl.styles import Font
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPushButton

from calsched_gui.gui.dialogs.ask_time import current_minute
from calsched_gui.model.job import Mark
from calsched_gui.model.role import Role
from tests.gui.invented_week import HEADER, LINES_HEADER, LINES_ROWS, ROWS, open_week
from tests.gui.planner import LEFT
from tests.support import monday


def answer(planner, keys, text=""):
    with planner.answering(planner.types(text)):
        planner.press(keys)


def test_the_week(planner):
    def enter_machine(dialog):
        for name, text in (("heat_rate", "2"), ("cool_rate", "0.5"), ("cleaning_minutes", "30")):
            planner.fill(dialog.form.fields[name], text)
        planner.click("OK", dialog)

    def enter_hours(dialog):
        planner.fill(dialog.start, "3/1/2027 6:00")
        planner.fill(dialog.days[0], "6-22")
        planner.click("Copy through Friday", dialog)
        planner.click("OK", dialog)

    def enter_breakdown(dialog):
        planner.fill(dialog.fields.start, "3/1/2027 10:00")
        planner.fill(dialog.fields.end, "3/1/2027 14:00")
        planner.click("OK", dialog)

    planner.open(planner.write_list(ROWS, HEADER))
    with planner.answering(enter_machine):
        planner.choose("machine")
    with planner.answering(enter_hours):
        planner.choose("working_time")
    planner.press("Ctrl+S")
    assert (planner.sequence(), planner.plan.schedule.changeover_minutes) == ("ABCDEF", 55)

    QApplication.clipboard().setText("Job\tTemperature\tColor\tDuration (min)\nR\t205\tBlack\t60\n")
    planner.view.setFocus()
    planner.press("Ctrl+V")
    assert planner.sequence() == "ABCDEFR"
    planner.press("Ctrl+E")
    assert (planner.sequence(), planner.job("R").due) == ("RABCDEF", monday(7))

    assert planner.start_of("B") == monday(11, 25)
    with planner.answering(enter_breakdown):
        planner.choose("line_down")
    assert (planner.sequence(), planner.start_of("B")) == ("RABCDEF", monday(15, 25))

    planner.click_job("B")
    answer(planner, "Ctrl+Shift+N", "3/3/2027 6:00")
    assert (planner.sequence(), planner.start_of("B")) == ("RACDEFB", monday(6, days=2))

    start = planner.start_of("C")
    planner.click_job("R")
    answer(planner, "Ctrl+K", "3/1/2027 7:45")
    assert (planner.sequence(), planner.start_of("C") - start) == ("ACDEFB", timedelta(minutes=45))

    planner.press("Ctrl+S")
    week = planner.plan
    planner.open(planner.folder / "orders.xlsx")
    assert (planner.sequence(), planner.plan.settings) == ("ACDEFB", week.settings)
    assert planner.job("B").release == monday(6, days=2)

    planner.open(planner.write_list(ROWS[:4], HEADER, "next week.xlsx"))
    assert "orders" in planner.notice("setup")
    assert planner.notice("cautions") == ""
    assert planner.plan.settings == week.settings.setup
    assert (planner.sequence(), planner.plan.schedule.changeover_minutes) == ("ABDE", 50)


def test_a_job_moves_between_lines_and_stays_there_after_reopening(planner):
    open_week(planner, LINES_ROWS, LINES_HEADER).click("Plan all lines")
    assert planner.sequence() == "ABC DEF"
    planner.click_job("B")
    planner.press("Alt+Right")
    assert (planner.sequence(), planner.selected()) == ("AC DBEF", "B")
    planner.press("Ctrl+S")
    planner.open(planner.folder / "orders.xlsx")
    assert (planner.sequence(), planner.notice("notes")) == ("AC DBEF", "")
    assert "moves 1 job" in planner.offers()[0]
    planner.click_job("A")
    planner.press("Alt+Right")
    assert planner.notice("edit") == "Job A may not run on K2: its line cell allows only K1."


def test_moving_freezing_and_finishing_keep_to_the_line(planner):
    open_week(planner, LINES_ROWS, LINES_HEADER).click("Plan all lines")
    planner.click_job("B")
    planner.press("Alt+Down", "Alt+Down")
    assert planner.sequence() == "ACB DEF"
    planner.click_job("E")
    planner.press("Ctrl+R")
    assert [job.name for job in planner.plan.frozen_jobs] == ["D", "E"]
    planner.click_job("D")
    answer(planner, "Ctrl+K", "3/1/2027 9:00")
    assert (planner.start_of("A"), planner.start_of("E")) == (monday(6), monday(9, 5))


def test_only_one_line_is_planned(planner):
    open_week(planner, LINES_ROWS, LINES_HEADER)
    [opener] = [b for b in planner.window.findChildren(QPushButton) if b.isVisible() and b.menu()]
    menu = opener.menu()
    menu.popup(planner.window.pos())
    QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(menu.actions()[1]).center())
    planner.wait()
    assert (planner.sequence(), planner.notice("notes")) == ("BDEF", "")


def test_one_line_without_a_clock_sees_little_of_this_and_is_led_to_a_start_time(week):
    commands = week.window.commands
    assert not any(commands[name].isVisible() for name in ("line_after", "unpin", "why_late"))
    week.click_job("A")
    before = week.plan
    with week.answering(week.clicks("Cancel")):
        week.press("Ctrl+I")
    assert week.plan == before
    with week.answering(week.types("3/1/2027 6:00"), week.types("3/1/2027 9:00")):
        week.press("Ctrl+I")
    assert week.start_of("A") == monday(9)


def test_a_late_rush_job_overtakes_and_is_one_step(planner):
    rows = [(*row[:4], monday(9), "") for row in ROWS]
    open_week(planner, rows).press("Ctrl+S")
    before = planner.plan
    planner.click_job("F")
    planner.press("Ctrl+E")
    assert (planner.sequence(), planner.window.commands["rush"].isChecked()) == ("FABCDE", True)
    assert "“Meet due dates” is now on" in planner.notice("job")
    planner.press("Ctrl+E")
    assert planner.job("F").weight == 1
    planner.press("Ctrl+Z", "Ctrl+Z")
    assert planner.plan == before


def test_a_rush_job_that_is_on_time_says_so_and_can_run_next(planner):
    open_week(planner).click_job("F")
    planner.press("Alt+Up", "Ctrl+E")
    assert planner.sequence() == "ABCDFE", "the cheapest place would be a later one"
    planner.click("Run it next")
    assert planner.sequence() == "FABCDE"


def test_rush_leaves_alone_a_priority_column_that_holds_words(planner):
    open_week(planner, [(*row, "high") for row in ROWS], (*HEADER, "Priority")).click_job("F")
    planner.press("Ctrl+E", "Ctrl+S")
    planner.open(planner.folder / "orders.xlsx")
    assert (planner.job("F").cells[6:], planner.job("F").weight) == (("high", 100), 100)


def test_a_pin_holds_or_is_named_with_its_cause(planner):
    open_week(planner).press("Ctrl+S")
    planner.click_job("C")
    answer(planner, "Ctrl+I", "3/1/2027 6:00")
    assert (planner.sequence(), planner.notice("pins")) == ("CABDEF", "")
    answer(planner, "Ctrl+I", "3/1/2027 23:00")
    assert "outside the working hours" in planner.notice("pins")
    planner.press("Ctrl+Shift+I")
    assert (planner.sequence(), planner.notice("pins")) == ("ABCDEF", "")


def test_the_planned_start_and_end_are_the_defaults(planner):
    open_week(planner, heat_rate=3).press("Ctrl+S")  # 10 °C take 3 min 20 s.
    start = planner.start_of("D")
    planner.click_job("A")
    answer(planner, "Ctrl+K")
    planner.click_job("B")
    answer(planner, "Ctrl+K")
    assert abs(planner.start_of("D") - start) < timedelta(seconds=1)
    planner.click_job("E")
    answer(planner, "Ctrl+I")
    assert (planner.sequence(), planner.plan.schedule.missed_pins) == ("CDEF", ())


def test_a_job_behind_frozen_ones_is_late_because_of_them(planner):
    rows = [(*row[:4], monday(9) if row[0] == "C" else row[4], "") for row in ROWS]
    open_week(planner, rows).click_job("B")
    planner.press("Ctrl+R")
    planner.choose("due_dates")
    assert planner.notice("cautions") == "1 job cannot be on time behind the frozen jobs: C."
    planner.click_job("C")
    planner.choose("why_late")
    assert planner.notice("job") == (
        "Job C is 3 h late. The frozen jobs before it leave too little time: A, B."
    )


def test_plan_from_now(planner):
    open_week(planner)
    before = current_minute()
    planner.press("F9")
    assert before <= planner.plan.settings.state.time <= current_minute()


def test_columns_are_offered_in_one_notice_and_used_one_by_one(planner):
    rows = [(*row, 3, date(2027, 3, 2)) for row in ROWS]
    planner.open(planner.write_list(rows, (*HEADER, "Weight", "Earliest start")))
    planner.click("Use “Weight”")
    assert (planner.job("A").weight, planner.job("A").release) == (3, None)
    assert planner.notice("notes") == "The column “Earliest start” is not used yet."
    planner.click("Use “Earliest start”")
    assert (planner.job("A").release, planner.notice("notes")) == (date(2027, 3, 2), "")
    planner.press("Ctrl+Z")
    planner.click("Dismiss")
    planner.change("A", "Temperature", "151")
    assert planner.notice("notes") == ""


@pytest.mark.parametrize("keys", ["Ctrl+O", "Ctrl+M"])
def test_struck_rows_are_left_out_in_one_click(planner, keys):
    path = planner.write_list(ROWS, HEADER)
    planner.open(path)
    book = load_workbook(path)
    for cell in book["Orders"][3]:
        cell.font = Font(strike=True)
    book.save(path)
    with planner.answering(planner.picks(path)):
        planner.press(keys)
    assert planner.notice("notes") == "1 struck-through row included (row 3)."
    planner.click("Leave out struck-through rows")
    assert (planner.job("A").mark, planner.notice("notes")) == (Mark.LEFT_OUT, "")


@pytest.mark.parametrize(("title", "role"), [("Duration (min)", Role.DURATION), ("Due", Role.DUE)])
def test_a_column_with_errors_can_be_done_without(planner, title, role):
    bad = list(ROWS[0])
    bad[HEADER.index(title)] = "ask sales"
    planner.open(planner.write_list([bad, *ROWS[1:]], HEADER))
    assert len(planner.sequence()) == 5
    planner.click(f"Go on without “{title}”")
    assert (len(planner.sequence()), planner.plan.column_of(role)) == (6, None)


def test_the_context_menu_has_the_actions_for_a_job(week):
    names = ("rush", "not_before", "pin", "unpin", "why_late", "done")
    assert {week.window.commands[name] for name in names} <= set(week.view.actions())
