"""Unclear files, failed saves, merging, crashes, and a planner's whole day."""

import subprocess
import sys
import time

from openpyxl import load_workbook
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QApplication

from calsched_gui.gui.dialogs.merge_report import MergeReport
from calsched_gui.model.job import Mark
from tests.gui.planner import PATIENCE, ROWS
from tests.support import ROOT


def wait_for_notice(planner, topic):
    planner.qtbot.waitUntil(lambda: bool(planner.notice(topic)), timeout=PATIENCE)


def test_the_whole_day(planner):
    path = planner.write_list()
    planner.open(path)
    planner.set_limit(2)
    planner.enter(planner.order().index("A"), 1, "175")
    planner.drag_row(planner.order().index("E"), above=0)
    planner.press("Ctrl+R", "Ctrl+S")
    assert (planner.order()[0], planner.window.isWindowModified()) == ("E", False)

    planner.paste_over_list([*ROWS[:3], ("D", 195, "Black", "West"), ROWS[4], ("G", 200, "Black")])
    wait_for_notice(planner, "changed")
    planner.click("Merge the changes")
    assert planner.notice("merge") == "Merged: 1 job added, 1 job updated, 1 job removed."
    jobs = {job.name: job for job in planner.plan.jobs}
    assert (jobs["A"].temperature, jobs["D"].temperature, jobs["E"].mark) == (175, 195, Mark.FROZEN)
    assert planner.verdict == "Your own sequence"

    planner.click("Optimize")
    assert (planner.order(), planner.verdict) == ("EACBDG", "✔ Proven best")
    assert planner.figure("temperature")[0] == "60 °C"

    def print_to_file(dialog):
        dialog.printer().setOutputFormat(QPrinter.OutputFormat.PdfFormat)
        dialog.printer().setOutputFileName(str(planner.folder / "printed.pdf"))
        dialog.done(dialog.DialogCode.Accepted)

    with planner.answering(print_to_file):
        planner.press("Ctrl+P")
    with planner.answering(planner.picks(planner.folder / "list.pdf")):
        planner.choose("pdf")
    for name in ("printed.pdf", "list.pdf"):
        assert (planner.folder / name).read_bytes().startswith(b"%PDF")

    planner.press("Ctrl+S")
    saved = planner.plan
    planner.open(path)
    assert (planner.order(), planner.plan.settings) == ("EACBDG", saved.settings)
    assert planner.notice("merge") == ""


def test_opening_merges_a_changed_sheet_shows_the_conflict_and_can_be_undone(week):
    path = week.folder / "orders.xlsx"
    week.enter(week.order().index("A"), 1, "175")
    week.press("Ctrl+S")
    week.paste_over_list([("A", 177, "White", "North"), *ROWS[1:]])
    week.open(path)
    assert "1 conflict" in week.notice("merge")

    def read(report):
        assert isinstance(report, MergeReport)
        assert "the sheet’s “177” replaces your “175”" in report.text.toPlainText()
        week.click("Close", report)

    with week.answering(read):
        week.click("Show changes")
    week.press("Ctrl+Z")
    assert "175 °C" in week.column(1)


def test_another_file_is_merged(week):
    newer = week.write_list([*ROWS, ("G", 200, "Black", "")], name="newer.xlsx")
    with week.answering(week.picks(newer)):
        week.press("Ctrl+M")
    assert (len(week.plan.jobs), week.workspace.file_name) == (7, "orders.xlsx")


def test_a_save_over_a_changed_file_stops_and_offers_the_merge(week):
    week.window.merging.stop_watching()
    path = week.folder / "orders.xlsx"
    week.paste_over_list(ROWS[:5])
    content = path.read_bytes()
    week.press("Ctrl+S")
    assert "changed on disk" in week.notice("file")
    assert (path.read_bytes(), week.window.isWindowModified()) == (content, True)
    week.click("Merge")
    week.press("Ctrl+S")
    assert (len(week.plan.jobs), week.window.isWindowModified()) == (5, False)


def test_a_failed_save_can_be_tried_again(week):
    path = week.folder / "orders.xlsx"
    path.chmod(0o444)
    week.press("Ctrl+S")
    assert "read-only" in week.notice("file")
    path.chmod(0o644)
    week.click("Try again")
    assert not week.window.isWindowModified()


def test_an_unclear_list_is_asked_about_once(planner):
    path = planner.folder / "unclear.csv"
    path.write_text("Job,Temperature,Color,Duration\nA,160,Red,2\nB,170,Red,3\n")

    def answer(dialog):
        planner.click("OK", dialog)
        assert dialog.error.text() == "Please answer each question."
        planner.type("h")
        planner.click("OK", dialog)

    planner.open(path, answer)
    assert planner.column(3) == ["2 h", "3 h"]
    path.write_text("Job,Temperature,Color,Duration\nC,160,Red,4\n")
    planner.open(path)
    assert planner.column(3) == ["4 h"]


def test_bad_rows_open_marked_and_survive_a_save(planner):
    path = planner.write_list([*ROWS, ("G", "hot", "Black", ""), ("H", 170, None, "")])
    planner.open(path)
    planner.press("Ctrl+S")
    planner.open(path)
    assert (planner.window.table.problems.count(), len(planner.plan.jobs)) == (2, 8)


def test_the_template_and_the_csv_export(week):
    with week.answering(week.picks(week.folder / "out.csv")):
        week.choose("csv")
    assert len((week.folder / "out.csv").read_text("utf-8-sig").splitlines()) == 7
    with week.answering(week.picks(week.folder / "blank.xlsx")):
        week.choose("template")
    week.open(week.folder / "blank.xlsx", week.clicks("Don't save"))
    assert week.verdict == "No jobs to plan"


EDIT_AND_HANG = """
import sys
import time
from pathlib import Path
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from tests.gui.planner import Planner

class Bot:
    def waitUntil(self, condition, timeout=None):
        while not condition():
            QTest.qWait(10)

application = QApplication([])
planner = Planner(Bot(), Path(sys.argv[1]), "en", "en_US")
planner.window.files.open(planner.write_list())
planner.wait()
planner.enter(0, 3, "typed before the crash")
kept = planner.window.recovery.file
planner.qtbot.waitUntil(kept.exists)
print("edited", flush=True)
application.exec()
"""


def test_unsaved_changes_come_back_after_the_program_is_killed(planner):
    command = [sys.executable, "-c", EDIT_AND_HANG, planner.folder]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as other:
        try:
            assert other.stdout.readline() == "edited\n"
            planner.window.recovery.offer_lost_work()
            assert planner.notice("recovery") == "", "a living window's work is not lost"
        finally:
            other.kill()
    planner.window.recovery.offer_lost_work()
    QApplication.processEvents()
    planner.click("Restore it")
    assert "typed before the crash" in planner.column(3)
    assert (planner.workspace.file_name, planner.window.isWindowModified()) == ("orders.xlsx", True)
    planner.press("Ctrl+S")
    assert "Schedule" in load_workbook(planner.folder / "orders.xlsx").sheetnames
    kept = planner.folder / "profile" / "unsaved"
    planner.qtbot.waitUntil(lambda: not list(kept.glob("*.json")))


def test_opening_can_be_cancelled_and_leaves_the_open_plan(week, monkeypatch):
    def endless(path, options, progress, remembered):
        while True:
            progress.check(0.5)
            time.sleep(0.002)

    week.press("Ctrl+S")
    before = week.plan
    monkeypatch.setattr("calsched_gui.gui.files.open_actions.open_document", endless)
    week.window.files.open(week.folder / "orders.xlsx")
    week.qtbot.waitUntil(lambda: week.window.status.progress.value() == 500)
    assert not week.window.commands["add"].isEnabled()
    week.click("Cancel")
    assert (week.plan, week.notice("file")) == (before, "")
    assert week.window.commands["add"].isEnabled()
