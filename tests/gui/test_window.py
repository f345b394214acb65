"""The main job: open a list, see the best order, save it."""

import threading
import time
import warnings

import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from calsched_gui import solver
from tests.gui.planner import LEFT, NO_KEY
from tests.support import outside_data


def colors_drawn(widget):
    image = widget.grab().toImage()
    return len(
        {image.pixel(x, y) for x in range(0, image.width(), 2) for y in range(0, image.height(), 2)}
    )


def test_a_list_from_opening_to_reopening(planner, tmp_path):
    path = tmp_path / "invented.csv"
    rows = (f"J{n},{160 + 7 * n % 41},{'Black' if n % 3 else 'White'}" for n in range(120))
    path.write_text("\n".join(["Job,Temperature,Color", *rows]))
    planner.open(path)
    assert "suggestion" in planner.figure("verdict")[1]
    planner.set_limit(1)
    assert planner.figure("temperature")[0] == "80 °C"  # Each color spans 160 to 200 °C.
    assert planner.verdict == "✔ Proven best"
    planner.set_limit(8)
    plots = planner.window.plots
    assert colors_drawn(plots.blocks) > 50
    assert colors_drawn(plots.front) > 50
    planner.press("Ctrl+3")
    assert colors_drawn(plots.graph) > 50
    order = planner.column()
    planner.press("Ctrl+S")
    assert "invented.xlsx" in planner.notice("file")
    planner.choose("example:two_colors")
    planner.open(tmp_path / "invented.xlsx")
    assert (planner.column(), planner.window.limit.spin.value()) == (order, 8)
    assert not planner.window.isWindowModified()


def test_the_real_two_color_list(planner):
    planner.open(outside_data("filaments", "spoolman_black_white.csv"))
    planner.set_limit(8)
    assert planner.figure("temperature")[0] == "185 °C"
    assert planner.figure("temperature")[1].startswith("3,681 °C less than listed")
    assert planner.verdict == "✔ Proven best"


def test_the_real_six_color_list(planner):
    planner.open(outside_data("filaments", "spoolman_top6.csv"))
    planner.set_limit(15)
    assert (planner.figure("temperature")[0], planner.verdict) == ("445 °C", "✔ Proven best")


def test_opening_shows_the_best_order_with_no_further_click(planner):
    planner.open(planner.write_list())
    assert planner.verdict == "✔ Proven best"
    assert planner.figure("temperature")[1].startswith("50 °C less than listed")
    assert planner.window.windowTitle() == "orders.xlsx[*] – CalSched"
    assert not planner.window.isWindowModified()


def test_the_empty_window_offers_the_example_as_a_copy(planner):
    planner.click("Try the example")
    assert (len(planner.plan.jobs), planner.workspace.editor.source) == (36, None)
    with planner.answering(planner.picks(planner.folder / "mine")):
        planner.press("Ctrl+S")
    assert (planner.folder / "mine.xlsx").exists()


def test_a_dropped_file_opens_and_becomes_a_recent_one(planner):
    path, data = planner.write_list(), QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    copy = Qt.DropAction.CopyAction
    with warnings.catch_warnings(action="ignore"):  # Only the newest Qt takes a QPointF here.
        entering = QDragEnterEvent(QPoint(9, 99), copy, data, LEFT, NO_KEY)
    QApplication.sendEvent(planner.window, entering)
    QApplication.sendEvent(planner.window, QDropEvent(QPointF(9, 99), copy, data, LEFT, NO_KEY))
    planner.wait()
    assert len(planner.plan.jobs) == 6
    assert planner.workspace.preferences.recent_files == [path]


def test_a_file_that_cannot_be_read_leaves_the_open_plan(week):
    damaged, order = week.folder / "damaged.xlsx", week.order()
    damaged.write_bytes(b"PK\x03\x04 no workbook")
    week.open(damaged, week.clicks("Don't save"))
    assert "damaged" in week.notice("file").replace("damaged.xlsx", "")
    assert (week.order(), week.window.isWindowModified()) == (order, True)


def test_a_limit_that_is_too_low_offers_the_least_that_works(week):
    week.set_limit(0)
    assert "The least that works is 1" in week.notice("solver")
    week.click("Allow 1")
    assert (week.verdict, week.notice("solver")) == ("✔ Proven best", "")


def test_the_trade_off_takes_another_plan(week):
    assert week.figure("temperature")[0] == "50 °C"
    front = week.window.plots.front
    QTest.mouseClick(front.viewport(), LEFT, pos=front.pixel_of(2))
    week.wait()
    assert (week.window.limit.spin.value(), week.figure("temperature")[0]) == (2, "35 °C")


def test_selection_is_linked_between_table_and_plots(week):
    blocks = week.window.plots.blocks
    before = blocks.grab().toImage()
    week.click_row(2)
    assert blocks.grab().toImage() != before
    QTest.mouseClick(blocks.viewport(), LEFT, pos=blocks.pixel_of(3))
    assert week.selected() == "D"


@pytest.mark.parametrize(("name", "start"), [("plot.png", b"\x89PNG"), ("plot.svg", b"<?xml")])
def test_a_plot_is_saved(week, name, start):
    with week.answering(week.picks(week.folder / name)):
        week.choose("picture")
    assert (week.folder / name).read_bytes().startswith(start)


def test_closing_asks_about_unsaved_changes(week):
    with week.answering(week.clicks("Cancel")):
        week.window.close()
    assert week.window.isVisible()
    size = (week.folder / "orders.xlsx").stat().st_size
    with week.answering(week.clicks("Save")):
        week.window.close()
    assert not week.window.isVisible()
    assert (week.folder / "orders.xlsx").stat().st_size > size


@pytest.fixture
def slow_solver(monkeypatch):
    """Answers, but then goes on until it is told to stop."""
    real, started = solver.solve, threading.Event()

    def solve(plan, progress, **options):
        result = real(plan)
        started.set()
        while not progress.should_stop():
            time.sleep(0.002)
        return result

    def use():
        monkeypatch.setattr(solver, "solve", solve)
        return started

    return use


def start_edit(planner, text, started):
    started.clear()
    planner.click_cell(planner.order().index("A"), 1)
    planner.type(text)
    planner.press("Return", wait=False)
    planner.qtbot.waitUntil(started.is_set)


def test_a_stale_result_is_dropped_and_stop_keeps_the_current_one(week, slow_solver):
    started = slow_solver()
    start_edit(week, "100", started)
    start_edit(week, "150", started)
    week.qtbot.waitUntil(lambda: week.verdict == "Solving…")
    week.click("Stop")
    assert week.column(1)[week.order().index("A")] == "150 °C"
    assert (week.figure("temperature")[0], week.verdict) == ("50 °C", "✔ Proven best")


def test_closing_during_a_run_is_safe(week, slow_solver):
    start_edit(week, "100", slow_solver())
    week.workspace.editor.history.setClean()
    week.window.close()
    assert week.workspace.tasks.is_idle


def test_a_solver_error_is_shown_with_details_to_copy(week, monkeypatch):
    monkeypatch.setattr(solver, "solve", lambda *args, **options: 1 / 0)

    def copy_details(box):
        assert "Traceback" not in box.text()
        week.click("Copy details", box)

    with week.answering(copy_details):
        week.set_limit(3)
    assert "division by zero" in week.notice("solver")
    assert "ZeroDivisionError" in QApplication.clipboard().text()
    assert week.verdict == "Not optimized"


def test_the_papers_method_can_be_chosen(week):
    week.choose("method:graph")
    assert (week.figure("temperature")[0], week.verdict) == ("50 °C", "✔ Proven best")
    week.enter(0, 2, "Red")
    week.set_limit(4)
    week.click("Use the automatic method")
    assert week.verdict == "✔ Proven best"


def test_about_credits_the_paper(planner):
    def read(box):
        assert "Leib" in box.informativeText()
        QTest.keyClick(box, Qt.Key.Key_Escape)

    with planner.answering(read):
        planner.choose("about")
