"""The table feels like Excel."""

import random

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import calsched_gui
from calsched_gui.model.job import Mark
from tests.gui.planner import LEFT, PATIENCE, SHIFT


def job(planner, name):
    return next(job for job in planner.plan.jobs if job.name == name)


def row(planner, name):
    return planner.column().index(name)


def paste(planner, text):
    planner.view.setFocus()
    QApplication.clipboard().setText(text)
    planner.press("Ctrl+V")


def test_an_edit_solves_again_and_is_one_named_undo_step(week):
    before = week.plan
    week.enter(row(week, "C"), 1, "175")
    assert (week.figure("temperature")[0], week.verdict) == ("40 °C", "✔ Proven best")
    assert week.window.commands["undo"].text() == "&Undo: Edit Temperature"
    after = week.plan
    week.press("Ctrl+Z")
    assert week.plan == before
    week.press("Ctrl+Y")
    assert week.plan == after


@pytest.mark.parametrize("locale", ["en_US", "de_DE"])
@pytest.mark.parametrize("text", ["172.5", "172,5", "342.5 F"])
def test_typed_numbers_mean_the_same_in_any_locale(start_planner, locale, text):
    planner = start_planner(locale=locale)
    planner.open(planner.write_list())
    planner.enter(row(planner, "A"), 1, text)
    assert job(planner, "A").temperature == 172.5


def test_a_bad_value_is_kept_marked_and_listed(week):
    week.enter(row(week, "A"), 1, "hot")
    problems = week.window.table.problems
    assert problems.item(0).text() == "A, Temperature: “hot” is not a temperature."
    assert len(week.plan.schedule.jobs) == 5
    QTest.mouseClick(
        problems.viewport(), LEFT, pos=problems.visualItemRect(problems.item(0)).center()
    )
    week.type("181")
    week.press("Return")
    assert (job(week, "A").temperature, problems.isVisible()) == (181, False)


def test_keys_move_as_in_excel(week):
    def at():
        index = week.view.currentIndex()
        assert week.view.selectedIndexes() == [index]
        return index.row(), index.column()

    week.click_cell(0, 0)
    week.press("Tab", "Tab", "Return", "Tab")
    assert at() == (1, 1)
    week.press("Ctrl+Down", "Shift+Return", "Ctrl+Left")
    assert at() == (4, 0)
    week.type("zzz")
    week.press("Esc")
    assert "z" not in week.order()
    week.press("F6")
    assert week.window.plots.blocks.hasFocus()


def test_a_new_list_is_typed_as_in_excel(planner):
    planner.press("Ctrl+N")
    for line in (("1", "180", "White"), ("2", "160", "wh", "", "30"), ("3", "170", "White")):
        for text in line[:-1]:
            planner.type(text)
            planner.press("Tab")
        planner.type(line[-1])
        planner.press("Return")
    assert (planner.order(), planner.column(2)) == ("231", ["White"] * 3)
    assert planner.column(4) == ["30 min", "", ""]


def test_typing_down_a_sorted_or_searched_column_reaches_each_job(week):
    week.click_title(1)
    week.click_cell(0, 1)
    for text in ("200", "201", "202"):
        week.type(text)
        week.press("Return")
    assert [job(week, name).temperature for name in "CBE"] == [200, 201, 202]
    week.fill(week.window.table.search, "white")
    week.enter(0, 2, "Black")
    assert (week.order(), week.selected()) == ("ACE", "C")


def test_arrows_leave_a_cell_that_was_typed_over_but_not_one_opened_with_f2(week):
    week.click_cell(row(week, "A"), 0)
    week.type("X")
    week.press("Right")
    week.type("181")
    week.press("Left", "F2", "Home", "Right")
    week.type("Y")
    week.press("Return")
    assert job(week, "XY").temperature == 181


def test_shift_space_selects_the_row(week):
    week.click_cell(0, 1)
    week.press("Shift+Space")
    assert week.view.selection.columns() == list(range(6))


def test_a_scattered_selection_keeps_its_shape(week):
    week.click_cell(0, 3)
    week.click_cell(2, 0, Qt.KeyboardModifier.ControlModifier)
    week.press("Del", "Ctrl+Z")
    assert {at: list(c) for at, c in week.view.selection.cells().items()} == {0: [3], 2: [0]}


def test_rows_paste_below_the_last_job_and_one_row_fills_a_selection(week):
    week.click_cell(6, 0)
    paste(week, "G\t150\tWhite\nH\t151\tWhite\n")
    assert sorted(week.order()) == list("ABCDEFGH")
    week.click_cell(0, 2)
    week.click_cell(2, 3, SHIFT)
    paste(week, "White\tsame\n")
    assert week.column(3).count("same") == 3


def test_a_pasted_list_with_known_numbers_offers_the_merge(week):
    paste(week, "Job\tTemperature\tColor\tCustomer\nA\t181\tWhite\tNorth\nG\t150\tWhite\t\n")
    assert len(week.plan.jobs) == 6
    week.click("Merge as the new list")
    assert week.order() == "GA"
    week.press("Ctrl+Z")
    assert (len(week.plan.jobs), week.notice("merge")) == (6, "")


def test_ticking_off_jobs_as_planned_keeps_the_order_and_the_limit(planner):
    planner.choose("example:two_colors")
    order = planner.column()
    for done in range(0, len(order), 3):
        planner.click_row(done)
        planner.click_row(done + 2, SHIFT)
        planner.press("Ctrl+K")
        assert planner.column() == order
    assert planner.plan.settings.max_changes == 0


def test_saving_takes_what_is_being_typed_and_waits_for_its_order(week):
    week.click_cell(row(week, "A"), 1)
    week.type("150")
    week.press("Ctrl+S")
    assert not week.window.isWindowModified()
    saved = calsched_gui.evaluate(week.folder / "orders.xlsx")
    assert (saved["schedule"][0]["temperature"], saved["proven_optimal"]) == (150, True)


def test_copy_and_paste_ranges(week):
    week.click_cell(0, 2)
    week.click_cell(1, 3, SHIFT)
    week.press("Ctrl+C")
    colors, customers = week.column(2), week.column(3)
    expected = f"{colors[0]}\t{customers[0]}\n{colors[1]}\t{customers[1]}\n"
    assert QApplication.clipboard().text() == expected
    last = week.order()[-1]
    week.click_cell(5, 0)
    paste(week, f"{last}\t199\tBlack\tx\r\n00123\t161,5\twhite\t=1+1\r\n")
    assert job(week, last).temperature == 199
    added = job(week, "00123")
    assert (added.temperature, added.color, added.cells[3]) == (161.5, "White", "=1+1")
    week.press("Ctrl+Z")
    assert len(week.plan.jobs) == 6


def test_cells_that_do_not_fit_are_refused_and_not_cut_off(week):
    before = week.plan
    week.click_cell(0, 3)
    paste(week, "a\tb\n")
    assert "do not fit" in week.notice("edit")
    assert week.plan == before


def test_whole_rows_paste_back_without_their_computed_cells(week):
    week.click_row(0)
    week.press("Ctrl+C")
    name = week.order()[0]
    week.click_row(5)
    week.press("Ctrl+V")
    assert week.order().count(name) == 2


def test_a_list_with_its_header_pastes_into_the_empty_window(planner):
    paste(planner, "Auftrag\tTemperatur\tFarbe\n1\t180\tRot\n2\t160,5\tRot\n")
    assert (planner.order(), planner.figure("temperature")[0]) == ("21", "19.5 °C")
    assert planner.window.isWindowModified()


def test_rows_under_a_header_join_by_their_titles(week):
    paste(week, "Colour\tLot\tTemp (°F)\tJob\nBlack\tL7\t392\tG\n")
    assert job(week, "G").cells == ("G", 200, "Black", None, "L7")
    assert week.selected() == "G"


def test_fill_down_duplicate_clear_and_delete(week):
    week.click_cell(0, 3)
    week.click_cell(3, 3, SHIFT)
    week.press("Ctrl+D")
    assert len(set(week.column(3)[:4])) == 1
    week.press("Del")
    assert week.column(3)[:4] == [""] * 4
    week.click_row(row(week, "A"))
    week.press("Ctrl+Shift+D")
    assert week.order().count("A") == 2
    week.press("Del")
    assert week.order().count("A") == 1


def test_a_large_edit_is_one_step_too(planner):
    planner.open(planner.write_list([(f"J{n}", 160 + n % 30, "White", "") for n in range(700)]))
    planner.click_cell(0, 3)
    planner.press("Ctrl+Shift+Down")
    paste(planner, "all\n")
    assert set(planner.column(3)) == {"all"}
    assert planner.workspace.editor.history.count() == 1


def test_sorting_and_searching_leave_the_plan_alone(week):
    plan, order = week.plan, week.order()
    week.click_title(0)
    assert week.order() == "ABCDEF"
    week.click_title(0)
    assert week.order() == "FEDCBA"
    week.drag_row(0, above=3)
    week.press("Ctrl+F")
    week.type("nor")
    assert week.order() == "EA"
    week.click("Show sequence")
    assert (week.order(), week.plan) == (order, plan)


def test_a_dragged_job_stays_where_it_was_put_until_optimize(week):
    best = week.order()
    week.drag_row(0, above=5)
    moved = best[1:5] + best[0] + best[5]
    assert (week.order(), week.selected()) == (moved, best[0])
    assert week.verdict == "Your own sequence"
    assert "+2 color changes against the best plan" in week.figure("verdict")[1]
    week.enter(0, 1, "171")
    assert week.order() == moved
    week.press("Ctrl+Z", "F5")
    assert (week.order(), week.verdict) == (best, "✔ Proven best")
    week.press("Ctrl+Z")
    assert week.order() == moved


def test_jobs_and_blocks_move_by_keyboard_and_by_mouse(week):
    best = week.order()
    week.click_cell(1)
    week.press("Alt+Up")
    assert week.order() == best[1] + best[0] + best[2:]
    week.press("Alt+Down", "Alt+PgDown")
    assert week.order() == best[3:] + best[:3]
    QTest.mouseDClick(week.view.verticalHeader().viewport(), LEFT, pos=week.row_handle(0))
    assert week.selected() == best[3:]
    week.drag_row(1, above=6)
    assert week.order() == best


def test_only_what_follows_the_frozen_head_is_optimized(week):
    week.drag_row(row(week, "E"), above=0)
    week.press("Ctrl+R", "F5")
    assert (week.order(), job(week, "E").mark) == ("EACBFD", Mark.FROZEN)
    assert (week.figure("temperature")[0], week.verdict) == ("60 °C", "✔ Proven best")


def test_done_jobs_leave_and_the_last_is_the_machines_state(week):
    week.click_row(row(week, "E"))
    week.press("Ctrl+K")
    assert "machine at 170 °C, White" in week.window.status.summary.text()
    assert (week.order()[0], len(week.plan.schedule.jobs)) == ("E", 5)
    assert week.figure("temperature")[0] == "60 °C"


def test_a_job_is_left_out_and_put_back(week):
    week.click_row(row(week, "B"))
    week.press("Ctrl+L")
    assert (len(week.order()), week.figure("temperature")[0]) == (6, "30 °C")
    week.press("Ctrl+Shift+L")
    assert week.figure("temperature")[0] == "50 °C"


def test_a_jobs_text_is_never_markup(week):
    name = "<b>a very long & bold name</b>"
    week.enter(0, 0, name)
    tooltip = week.view.model().index(row(week, name), 0).data(Qt.ItemDataRole.ToolTipRole)
    assert "&lt;b&gt;a very long &amp; bold" in tooltip


@pytest.mark.parametrize("seed", range(3))
def test_random_edits_undo_back_to_the_exact_start(planner, seed):
    planner.open(planner.write_list())
    dice, history = random.Random(seed), planner.workspace.editor.history
    shortcuts = "Ins Ctrl+Shift+D Ctrl+- Del Ctrl+D Alt+Up Alt+PgDown Ctrl+R Ctrl+K Ctrl+L F5"
    plans = {0: planner.plan}
    for _ in range(40):
        rows = len(planner.plan.jobs)
        if not rows:
            planner.press("Ins")
        elif (kind := dice.random()) < 0.3:
            text = dice.choice(["150", "199,5", "Red", "oops", "White"])
            planner.enter(dice.randrange(rows), dice.randrange(4), text)
        elif kind < 0.4:
            planner.set_limit(dice.randrange(6))
        elif kind < 0.5:
            planner.drag_row(dice.randrange(rows), dice.randrange(rows))
        else:
            planner.click_cell(dice.randrange(rows), dice.randrange(4))
            planner.press(dice.choice(shortcuts.split()))
        plans[history.index()] = planner.plan
    assert history.count() > 20
    planner.view.setFocus()
    for step in reversed(range(history.count())):
        planner.press("Ctrl+Z")
        assert planner.plan == plans[step]
    assert not planner.window.isWindowModified()


def test_a_long_list_is_searched_in_the_background(planner):
    planner.open(planner.write_list([(f"J{n}", 160 + n % 30, "White", "") for n in range(2100)]))
    planner.press("Ctrl+F")
    planner.type("j2099")
    planner.qtbot.waitUntil(lambda: planner.column() == ["J2099"], timeout=PATIENCE)


def test_an_opened_plan_is_shown_from_its_first_job(planner):
    planner.open(planner.write_list([(f"J{n}", 300 - n, "White", "") for n in range(100)]))
    assert planner.column()[-1] == "J0"
    assert (planner.view.rowAt(0), planner.view.currentIndex().row()) == (0, 0)
