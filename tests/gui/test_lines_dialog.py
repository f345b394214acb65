"""Setting up several lines."""

from datetime import datetime

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QFileDialog

from calsched_gui.model.line import LineSettings
from calsched_gui.model.machine import Cleaning
from calsched_gui.model.shift_text import parse_week
from tests.gui.test_settings import fill_in, show_tab

MONDAY, TUESDAY = datetime(2027, 3, 1, 6), datetime(2027, 3, 2, 6)


@pytest.fixture
def two_lines(week):
    lines = (LineSettings("K1").with_values(start_time=TUESDAY, speed=2.0), LineSettings("K2"))
    week.workspace.change_settings("", lines=lines, start_time=MONDAY, max_changes=None)
    week.wait()
    return week


def test_lines_are_added_with_only_what_differs(week):
    def answer(dialog):
        week.type("K1")
        week.click("Add line", dialog)
        week.type("k1")
        form = dialog.pages[1].form
        fill_in(week, form, speed="1.5", max_temperature="175", working_hours="Mon-Fri 6-14")
        week.click("OK", dialog)
        assert dialog.error.text() == "There are two lines called “k1”."
        week.type("K2")
        week.press("Return")

    with week.answering(answer):
        week.choose("lines")
    own = {"speed": 1.5, "max_temperature": 175, "working_hours": parse_week("Mon-Fri 6-14")}
    assert week.plan.settings.lines == (LineSettings("K1"), LineSettings("K2").with_values(**own))
    assert {job.line for job in week.plan.jobs if job.temperature > 175} == {"K1"}
    week.press("Ctrl+Z")
    assert week.plan.settings.lines == ()


def test_an_error_shows_at_the_line_that_causes_it(two_lines):
    def answer(dialog):
        first, second = dialog.pages
        show_tab(dialog, 1)
        fill_in(two_lines, second.form, heat_rate="2", cool_rate="1")
        two_lines.click("OK", dialog)
        assert dialog.error.text().startswith("Line “K1”: Changeover times need both")
        assert QApplication.focusWidget() is first.form.fields["heat_rate"]
        fill_in(two_lines, first.form, heat_rate="3", cool_rate="1")
        for at in (0, 1):
            show_tab(dialog, at)
            two_lines.click("Plan this line", dialog)
        two_lines.click("OK", dialog)
        assert dialog.error.text() == "At least one line must be planned."
        two_lines.click("Plan this line", dialog)
        two_lines.click("OK", dialog)

    with two_lines.answering(answer):
        two_lines.choose("lines")
    assert [(line.name, line.machine.heat_rate) for line in two_lines.plan.lines] == [("K2", 2)]


def test_a_line_is_renamed_and_another_removed(two_lines):
    def answer(dialog):
        two_lines.type("Big & new")
        assert dialog.tabs.tabText(0) == "Big && new"
        show_tab(dialog, 1)
        two_lines.click("Remove line", dialog)
        two_lines.click("OK", dialog)

    with two_lines.answering(answer):
        two_lines.choose("lines")
    [line] = two_lines.plan.lines
    assert (line.name, line.state.time, line.machine.speed) == ("Big & new", TUESDAY, 2)
    assert {job.line for job in two_lines.plan.jobs} == {"Big & new"}


def test_a_table_of_lines_is_read_and_a_bad_one_changes_nothing(two_lines):
    def read(dialog, rows):
        path = two_lines.write_list(rows, ("line", "speed", "max temperature"), "lines.xlsx")
        QTimer.singleShot(0, lambda: pick(path))
        two_lines.click("Read from a file…", dialog)

    def pick(path):
        chooser = QApplication.activeModalWidget()
        if isinstance(chooser, QFileDialog):
            two_lines.picks(path)(chooser)
        else:
            QTimer.singleShot(10, lambda: pick(path))

    def answer(dialog):
        read(dialog, [("K3", "fast", None)])
        two_lines.qtbot.waitUntil(dialog.error.isVisible)
        assert "B2" in dialog.error.text()
        read(dialog, [("k1", None, 200), ("K3", 1.2, None)])
        two_lines.qtbot.waitUntil(lambda: len(dialog.pages) == 3)
        two_lines.click("OK", dialog)

    with two_lines.answering(answer):
        two_lines.choose("lines")
    assert {line.name: line.values for line in two_lines.plan.settings.lines} == {
        "K1": {"start_time": TUESDAY, "max_temperature": 200},
        "K2": {},
        "K3": {"speed": 1.2},
    }


@pytest.mark.parametrize(
    ("typed", "starts"),
    [("", [TUESDAY, MONDAY]), ("3/3/2027 6:00", [datetime(2027, 3, 3, 6)] * 2)],
)
def test_only_a_new_start_time_restarts_the_lines(two_lines, typed, starts):
    def answer(dialog):
        two_lines.type(typed)
        two_lines.fill(dialog.days[1], "6-22")
        two_lines.press("Return")

    with two_lines.answering(answer):
        two_lines.choose("working_time")
    assert [line.state.time for line in two_lines.plan.lines] == starts


def test_a_line_gets_its_own_matrix_which_is_saved(two_lines):
    def type_a_cell():
        dialog = QApplication.activeModalWidget()
        dialog.page.grid.setData(dialog.page.grid.index(0, 1), "55")
        dialog.accept()

    def answer(dialog):
        QTimer.singleShot(0, type_a_cell)
        two_lines.click("Edit…", dialog)
        two_lines.click("OK", dialog)

    shared = (Cleaning("White", "Black", 5),)
    two_lines.workspace.change_settings("", heat_rate=2, cool_rate=1, cleaning_matrix=shared)
    with two_lines.answering(answer):
        two_lines.choose("lines")
    two_lines.press("Ctrl+S")
    two_lines.open(two_lines.folder / "orders.xlsx")
    matrices = [line.machine.cleaning_matrix for line in two_lines.plan.lines]
    assert matrices == [(*shared, Cleaning("Black", "White", 55)), shared]
