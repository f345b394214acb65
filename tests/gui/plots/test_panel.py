"""The plots in the window."""

from datetime import timedelta

import pytest
from PySide6.QtCore import QPoint

from calsched_gui.model.calendar import Period
from calsched_gui.model.line import LineSettings
from tests.gui.planner import HEADER, ROWS
from tests.gui.plots.looking import (
    MONDAY,
    MORNINGS,
    after,
    axis_labels,
    choose,
    click,
    drag,
    pixel_at,
    texts_of,
)


def open_list(planner, rows=ROWS, **settings):
    planner.open(planner.write_list([(*row, 60) for row in rows], (*HEADER, "Duration (min)")))
    set_up(planner, **settings)
    return planner.window.plots


def set_up(planner, **settings):
    planner.workspace.change_settings("Set up", time_limit=0.2, **settings)
    planner.wait()


def titles(plots):
    return [plots.tabs.tabText(at) for at in range(plots.tabs.count())]


@pytest.fixture
def two_lines(planner):
    lines = (LineSettings("K1"), LineSettings("K2"))
    return open_list(planner, start_time=MONDAY, working_hours=MORNINGS, lines=lines)


def test_the_board_opens_with_the_clock_and_the_trade_off_makes_room(planner):
    plots = open_list(planner)
    assert (plots.blocks.isVisible(), plots.front.isVisible()) == (True, True)
    set_up(planner, start_time=MONDAY)
    assert (plots.board.isVisible(), plots.front.isVisible()) == (True, False)
    assert titles(plots) == ["Blocks", "Board", "Layered graph", "Trade-off"]
    planner.press("Ctrl+4")
    set_up(planner, start_time=MONDAY + timedelta(1))
    assert plots.front.isVisible()
    set_up(planner, start_time=None)
    assert (plots.blocks.isVisible(), plots.front.isVisible()) == (True, True)
    assert plots.front.height() > 130


def test_a_trade_off_without_a_choice_takes_no_room(planner):
    plots = open_list(
        planner, [("A", 160, "Red", ""), ("B", 170, "Blue", ""), ("C", 180, "Gray", "")]
    )
    assert not plots.front.isVisible()
    assert plots.tabs.height() == plots.height()
    assert titles(plots) == ["Blocks", "Board", "Color lanes"]


@pytest.mark.parametrize(("kept", "shown"), [(0, "Blocks"), (1, "Blocks"), (2, "Layered graph")])
def test_the_kept_tab_opens_if_it_has_something_to_show(planner, kept, shown):
    planner.workspace.preferences.tab = kept
    assert open_list(planner).tabs.currentWidget().accessibleName() == shown


def test_blocks_show_the_chosen_line_and_follow_the_selection(planner, two_lines):
    plots = two_lines
    first, second = (part.jobs[0].key for part in planner.plan.schedule.by_line)
    assert not plots.line.isVisible()
    planner.press("Ctrl+1")
    assert plots.blocks.pixel_of(second) is None
    plots.line.setFocus()
    planner.press("Down")
    assert (plots.line.currentText(), plots.blocks.pixel_of(first)) == ("K2", None)
    planner.window.table.reveal([first])
    assert (plots.line.currentText(), plots.blocks.pixel_of(second)) == ("K1", None)


def test_a_job_is_dragged_to_another_line(planner, two_lines):
    board, (own, other) = two_lines.board, planner.plan.schedule.by_line
    key = own.jobs[0].key
    drag(board, board.pixel_of(key), board.pixel_of(other.jobs[0].key) - QPoint(9, 0))
    planner.wait()
    assert planner.plan.schedule.by_line[1].jobs[0].key == key


def test_after_a_click_the_keyboard_moves_the_job(planner, two_lines):
    first, second, *_ = (job.key for job in planner.plan.schedule.jobs)
    click(two_lines.board, two_lines.board.pixel_of(first))
    planner.press("Space", "Right", "Return")
    assert [job.key for job in planner.plan.schedule.jobs[:2]] == [second, first]


def test_downtime_is_marked_changed_and_removed_on_the_board(planner, two_lines):
    board = two_lines.board

    def give_reason(reason):
        def answer(dialog):
            planner.fill(dialog.fields.reason, reason)
            planner.press("Return")

        return planner.answering(answer)

    planner.click("Mark downtime")
    with give_reason("Belt"):
        drag(board, pixel_at(board, 2.52, row=1), pixel_at(board, 1.02, row=1))
    assert planner.plan.settings.calendar.downtime == (Period(after(1), after(2.5), "Belt", "K2"),)
    assert not board.mark_downtime.isChecked()
    click(board, pixel_at(board, 2, row=1))
    with give_reason("Motor"):
        choose(board, "Change downtime")
    assert "Motor" in texts_of(board)
    click(board, pixel_at(board, 2, row=1))
    choose(board, "Remove downtime")
    planner.wait()
    assert planner.plan.settings.calendar.downtime == ()
    assert axis_labels(board)[1] == ["Mon 2\nK1", "Mon 2\nK2"]


def test_a_picture_that_cannot_be_written_gives_a_notice(week, monkeypatch):
    path = week.folder / "absent" / "plot.png"
    monkeypatch.setattr("calsched_gui.gui.files.picture_file.choose_file_to_write", lambda *_: path)
    week.choose("picture")
    assert "plot.png" in week.notice("file")
