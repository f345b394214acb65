import re
from datetime import datetime

import pytest
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QDialog

from calsched_gui.model.shift_text import parse_week
from tests.gui.printing.paper import pages_of, poppler

HEADER = ("Job", "Temperature", "Color", "Duration (min)")
ROWS = [(f"J{number}", 160 + number, "White", 300) for number in range(1, 9)]


@pytest.fixture
def timed(planner):
    """Five-hour jobs on two shifts, in a week that is long past."""
    planner.open(planner.write_list(ROWS, HEADER))
    assert not planner.window.commands["print_part"].isEnabled()
    planner.workspace.change_settings(
        "clock",
        start_temperature=160,
        start_time=datetime(2021, 3, 1, 6),
        working_hours=parse_week("Mon-Fri 6-14, 14-22"),
    )
    planner.wait()
    return planner


def saved_as_pdf(planner, *keys):
    def choose(dialog):
        planner.press(*keys)
        planner.click("Save as PDF…", dialog)

    path = planner.folder / "part.pdf"
    with planner.answering(choose, planner.picks(path)):
        planner.press("Ctrl+Shift+P")
    return path


def jobs_on(page):
    return re.findall(r"J\d", " ".join(page))


def test_a_day_and_a_shift_are_chosen_with_the_keyboard(timed):
    (page,) = pages_of(saved_as_pdf(timed, "Tab", "Down", "Tab", "Down", "Down"))
    assert page[1].startswith("Tuesday")
    assert "Shift 2:00" in page[1]
    assert jobs_on(page) == ["J5", "J6", "J7"]
    assert timed.workspace.editor.document.in_force


def test_the_board_takes_one_landscape_page(timed):
    path = saved_as_pdf(timed, "Down")
    (page,) = pages_of(path)
    assert set(jobs_on(page)) == {name for name, *_ in ROWS}
    assert re.search(r"Page size: +792 x 612", poppler("pdfinfo", path).decode())


@pytest.mark.parametrize("prints", [True, False])
def test_only_a_plan_that_was_really_printed_is_in_force(timed, monkeypatch, prints):
    def answer(dialog):
        dialog.printer().setOutputFileName(str(timed.folder / "printed.pdf"))
        return QDialog.DialogCode.Accepted if prints else QDialog.DialogCode.Rejected

    monkeypatch.setattr(QPrintDialog, "exec", answer)
    timed.press("Ctrl+P")
    assert timed.workspace.editor.document.in_force == prints
