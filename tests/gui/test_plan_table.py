"""The table shows the plan: frozen columns, headings, marks, and a sequence that holds still."""

from datetime import date, datetime

import pytest
from PySide6.QtCore import QByteArray, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from calsched_gui.gui.preferences import Preferences
from calsched_gui.gui.theme import Tone
from calsched_gui.model import edits
from calsched_gui.model.line import LineSettings
from calsched_gui.model.role import Role
from tests.gui.planner import LEFT, SHIFT
from tests.gui.test_table import job, paste, row

MONDAY = datetime(2027, 3, 1, 6)
EXTRAS = ("Customer", "Article", "Plant", "Remark", "Pallet")
HEADER = ("Job", *EXTRAS, "Temperature", "Color", "Duration (h)", "Due")
DUE = {"B": date(2027, 3, 1), "E": date(2027, 3, 1)}
KEY_TITLES = ["Job", "Temperature", "Color", "Start", "Due"]


def export_row(name, temperature):
    extras = (f"{title} of job {name}" for title in EXTRAS)
    return (name, *extras, temperature, "White", 8, DUE.get(name, date(2027, 3, 9)))


@pytest.fixture
def export(planner):
    """A wide list that runs from A to F, three jobs on the first day. E is late."""
    rows = [export_row(name, 160 + 5 * at) for at, name in enumerate("ABCDEF")]
    planner.open(planner.write_list(rows, HEADER))
    change(planner, start_time=MONDAY, start_temperature=160)
    return planner


def change(planner, **settings):
    planner.workspace.change_settings("Set up", **settings)
    planner.wait()


def titles(planner):
    return planner.view.model().cells.titles


def on_screen(planner):
    view, width = planner.view, planner.view.viewport().width()
    return [
        title
        for at, title in enumerate(titles(planner))
        if 0 < view.columnWidth(at) <= width - view.columnViewportPosition(at)
    ]


def headings(planner):
    view, plain = planner.view, planner.view.verticalHeader().defaultSectionSize()
    tall = [at for at in range(len(planner.column())) if view.rowHeight(at) > plain]
    return {at: view.model().heading(at).text.split("  ·  ") for at in tall}


def cell(planner, name, title, role=Qt.ItemDataRole.ToolTipRole):
    return planner.view.model().index(row(planner, name), titles(planner).index(title)).data(role)


def pick_from_column_menu(planner, text):
    menu = planner.window.table.column_menu
    menu.popup(planner.window.pos())
    [action] = [each for each in menu.actions() if each.text().replace("&", "") == text]
    QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())
    planner.activate()


def test_the_key_columns_stay_while_the_rest_scrolls(export):
    assert on_screen(export)[:6] == [*KEY_TITLES, "Late"]
    export.click_cell(0, 0)
    export.press("Ctrl+Right")
    assert (on_screen(export)[:5], on_screen(export)[-1]) == (KEY_TITLES, "End")
    assert "Late" not in on_screen(export)
    for title in reversed(titles(export)[:-1]):
        export.press("Left")
        assert titles(export)[export.view.currentIndex().column()] == title
        assert title in on_screen(export)


def test_a_range_grows_from_a_column_that_has_scrolled_away(export):
    first = titles(export).index("Customer")
    export.click_cell(1, first)
    export.press(*["Shift+Right"] * 4, "Shift+Down", "Ctrl+C")
    assert "Customer" not in on_screen(export)
    lines = QApplication.clipboard().text().splitlines()
    assert lines == ["\t".join(export_row(name, 0)[1:6]) for name in "BC"]


def test_typing_brings_the_cursors_column_back(export):
    export.click_cell(0, titles(export).index("Customer"))
    export.view.column_bar.setValue(export.view.column_bar.maximum())
    export.type("North")
    assert "Customer" in on_screen(export)
    export.press("Return")
    assert job(export, "A").cells[1] == "North"


def test_tab_passes_over_computed_columns(export):
    export.click_cell(0, 2)
    export.press("Tab")
    assert titles(export)[export.view.currentIndex().column()] == "Due"


def test_a_narrow_table_still_reaches_every_column(export):
    export.window.table.setMaximumWidth(330)
    export.wait()
    export.click_cell(0, 0)
    for title in titles(export)[1:]:
        export.press("Right")
        assert title in on_screen(export)


def test_hidden_and_moved_columns_are_remembered_by_what_they_are(export, start_planner):
    pick_from_column_menu(export, "Late")
    export.view.column_bar.setValue(0)
    header = export.view.horizontalHeader()
    start, end = (QPoint(header.sectionViewportPosition(at) + 12, 8) for at in (5, 1))
    export.drag(header.viewport(), start, end)
    assert on_screen(export)[:3] == ["Job", "Customer", "Temperature"]
    later = start_planner()
    rows, header = [(170, "Red", "X", "North", date(2027, 3, 1))], ("Temp", "Color", "Job")
    later.open(later.write_list(rows, (*header, "Customer", "Due"), "next.xlsx"))
    change(later, start_time=MONDAY)
    assert titles(later)[:6] == ["Job", "Customer", "Temp", "Color", "Start", "Due"]
    assert "Late" not in titles(later)
    pick_from_column_menu(later, "Reset columns")
    assert titles(later)[:7] == ["Temp", "Color", "Job", "Start", "Due", "Late", "Customer"]


@pytest.mark.parametrize("saved", [b"\xff", b"[]", b'{"order": 1, "hidden": [], "frozen": []}'])
def test_a_damaged_layout_gives_the_default(planner, start_planner, saved):
    Preferences().keep_layout("columns", QByteArray(saved))
    later = start_planner()
    later.open(later.write_list())
    assert titles(later)[:4] == ["Job", "Temperature", "Color", "Customer"]


def test_an_error_in_a_hidden_column_shows_it_again(week):
    week.enter(row(week, "A"), 1, "hot")
    pick_from_column_menu(week, "Temperature")
    problems = week.window.table.problems
    QTest.mouseClick(problems.viewport(), LEFT, pos=QPoint(10, 8))
    assert week.view.currentIndex().data() == "hot"


def test_days_have_headings_while_the_sequence_is_shown(export):
    assert headings(export) == {
        0: ["Monday, 3/1/2027", "3 jobs"],
        3: ["Tuesday, 3/2/2027", "3 jobs"],
    }
    export.click_title(0)
    assert headings(export) == {}


def test_a_click_on_the_late_figure_shows_those_jobs_and_the_way_back(export):
    QTest.mouseClick(export.window.figures.late.value, LEFT)
    assert export.order() == "E"
    assert "Late by 22 h." in cell(export, "E", "Due")
    assert "too much work before its due date" in cell(export, "E", "Due")
    export.click("Show all jobs")
    assert export.order() == "ABCDEF"
    marked = [n for n in "ABCDEF" if cell(export, n, "Due", Qt.ItemDataRole.DecorationRole)]
    assert marked == ["E"]


def test_pins_waiting_and_rush_are_marked(export):
    export.choose(f"add:{Role.WEIGHT}")
    export.enter(row(export, "A"), titles(export).index("Priority"), "5")
    pinned = edits.pin(export.plan, job(export, "F").key, datetime(2027, 3, 5, 6))
    export.workspace.editor.change("Pin", pinned)
    export.wait()
    assert "counts 5 times" in cell(export, "A", "Job")
    assert "Pinned to 3/5/2027 6:00" in cell(export, "F", "Start")
    assert "waits 56 h" in cell(export, "F", "Start")


def test_a_row_dropped_among_another_lines_jobs_goes_to_that_line(export):
    change(export, lines=(LineSettings("K1"), LineSettings("K2")))
    assert [texts[0] for texts in headings(export).values()] == ["K1", "K2"]
    first, last = export.order()[0], export.order()[-1]
    handles, end_of_k1 = export.view.verticalHeader().viewport(), export.row_handle(2)
    export.drag(handles, export.row_handle(5), end_of_k1 + QPoint(0, 8))
    assert (job(export, last).line, export.order()[3]) == ("K1", last)
    export.drag_row(0, above=6)
    assert (job(export, first).line, export.order()[5]) == ("K2", first)


def test_offered_moves_are_painted_until_cleared(export):
    plain = export.view.viewport().grab().toImage()
    export.window.table.show_moves({job(export, "C").key: "to Tue 10:40"})
    marked = export.view.viewport().grab().toImage()
    ys = [export.row_handle(at).y() for at in range(6)]
    assert [y for y in ys if marked.pixel(2, y) != plain.pixel(2, y)] == [ys[2]]
    export.window.table.show_moves({})
    assert export.view.viewport().grab().toImage() == plain


def test_nothing_moves_until_the_row_is_entered(export):
    export.click_cell(0, 1)
    export.type("199")
    export.press("Tab")
    export.type("White")
    export.press("Tab")
    assert (job(export, "A").temperature, export.order()) == (199, "ABCDEF")
    export.press("Return")
    assert (export.order(), export.selected()) == ("BCDEFA", "B")


@pytest.mark.parametrize("keys", ["Down", "Ctrl+F", "Esc"])
def test_leaving_the_row_ends_its_entry(export, keys):
    export.click_cell(0, 1)
    export.type("199")
    export.press("Right", keys)
    assert export.order() == "BCDEFA"


def test_the_selected_job_keeps_its_place_on_screen(planner):
    planner.open(planner.write_list([(f"J{n}", 100 + n, "White", "") for n in range(120)]))
    change(planner, start_temperature=100)
    planner.click_cell(40, 0)
    planner.view.verticalScrollBar().setValue(30)
    y = planner.row_handle(40).y()
    change(planner, start_temperature=300)
    assert (planner.selected(), planner.row_handle(79).y()) == ("J40", y)
    planner.press("Ctrl+Z")
    assert (planner.selected(), planner.row_handle(40).y()) == ("J40", y)


def test_a_notice_does_not_push_the_current_row_out_of_view(planner):
    planner.open(planner.write_list([(f"J{at}", 150 + at, "White", "") for at in range(80)]))
    planner.click_cell(60)
    view, height = planner.view, planner.view.viewport().height()
    planner.workspace.notices.post("edit", "Something to know.", Tone.INFO)
    planner.qtbot.waitUntil(lambda: view.viewport().height() < height)
    assert view.viewport().rect().contains(view.visualRect(view.currentIndex()))


def test_the_selection_stays_with_its_job_through_a_merge(week):
    week.click_cell(row(week, "A"), 3)
    paste(week, "Job\tTemperature\tColor\nG\t150\tWhite\nB\t165\tBlack\nA\t180\tWhite\n")
    week.click("Merge as the new list")
    assert week.selected() == "A"
    week.press("Ctrl+Z")
    assert week.selected() == "A"


def test_a_paste_says_which_jobs_it_overwrote(week):
    before, order = week.plan, week.order()
    week.click_cell(0, 0)
    paste(week, "G\t150\tWhite\nH\t151\tWhite\n")
    assert week.notice("paste") == f"The paste overwrote cells of 2 jobs: {order[0]}, {order[1]}."
    week.click("Undo", within=week.workspace.notices)
    assert (week.plan, week.notice("paste")) == (before, "")
    week.click_cell(6, 0)
    paste(week, "G\t150\tWhite\n")
    assert week.notice("paste") == ""


@pytest.mark.parametrize(
    "text", ["G\tc\ta\tp\tr\tx\t190\tRed\t30\t3/9/2027", "G\t190\tRed\t3/9/2027\tc"]
)
def test_a_row_pastes_in_the_order_of_the_file_or_of_the_table(export, text):
    export.click_cell(6, 0)
    paste(export, text)
    added = job(export, "G")
    assert (added.temperature, added.due, added.cells[1]) == (190, date(2027, 3, 9), "c")


def test_cut_rows_wait_for_the_paste_and_then_move(export):
    jobs = export.plan.jobs
    export.click_row(0)
    export.click_row(1, SHIFT)
    export.press("Ctrl+X")
    assert export.plan.jobs == jobs
    export.click_row(4)
    export.press("Ctrl+V")
    assert (export.order(), export.selected(), set(export.plan.jobs)) == ("CDABEF", "AB", set(jobs))


def test_cut_cells_move_in_one_step_unless_esc_calls_it_off(week):
    before = week.column(3)
    for keys, left in ((["Ctrl+X"], ""), (["Ctrl+X", "Esc"], before[0])):
        week.click_cell(0, 3)
        week.press(*keys)
        week.click_cell(2, 3)
        week.press("Ctrl+V")
        assert week.column(3)[:3] == [left, before[1], before[0]]
        week.press("Ctrl+Z")
        assert week.column(3) == before


def test_add_a_column_takes_the_lists_own_if_it_has_one(planner):
    planner.open(planner.write_list([("A", 180, "Red", 3)], ("Job", "Temp", "Color", "Priority")))
    planner.choose(f"add:{Role.WEIGHT}")
    assert (len(planner.plan.columns), job(planner, "A").weight) == (4, 3)
