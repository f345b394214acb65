"""The window on a real desk: touched and locked files, stalled drives, and no printer."""

import errno
import os
import subprocess
import sys
import threading

import pytest
from PySide6.QtPrintSupport import QPrinterInfo
from PySide6.QtWidgets import QApplication

from calsched_gui.gui.files import start_folder, watcher
from calsched_gui.storage import Source
from calsched_gui.storage.disk import win32
from tests.gui.planner import PATIENCE, ROWS
from tests.support import ROOT


@pytest.fixture(autouse=True)
def _short_waits(monkeypatch):
    monkeypatch.setattr(watcher, "_POLL_MILLISECONDS", 10)
    monkeypatch.setattr("calsched_gui.gui.activity._WAIT_AFTER_CANCEL_MILLISECONDS", 10)
    monkeypatch.setattr("calsched_gui.gui.tasks._WAIT_FOR_FILES_SECONDS", 0.05)


def calls_of(monkeypatch, owner, name):
    calls, real = [], getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *arguments: calls.append(1) or real(*arguments))
    return calls


def wait_until(planner, condition):
    planner.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE)


def test_a_new_time_stamp_alone_is_read_once_and_not_announced(week, monkeypatch):
    polls = calls_of(monkeypatch, watcher, "status_of")
    reads = calls_of(monkeypatch, Source, "matches_file")
    os.utime(week.folder / "orders.xlsx", (0, 0))
    wait_until(week, lambda: len(polls) > 8)
    assert (len(reads), week.notice("changed")) == (1, "")
    week.write_list(ROWS[:3])
    wait_until(week, lambda: "has changed on disk" in week.notice("changed"))


def test_a_change_that_cannot_be_read_yet_is_announced(week, monkeypatch):
    def refuse(*_, **__):
        raise PermissionError(errno.EACCES, "locked")

    with monkeypatch.context() as locked:
        locked.setattr(win32, "open_descriptor", refuse)
        week.write_list(ROWS[:3])
        wait_until(week, lambda: "cannot be read right now" in week.notice("changed"))
    wait_until(week, lambda: "has changed on disk" in week.notice("changed"))


@pytest.fixture
def stall(monkeypatch):
    """Makes `stat` hang for paths with some ending. Returns the threads that hang."""
    hanging, endings, recovered, real = [], [], threading.Event(), os.stat

    def stat(path, *arguments, **keywords):
        if str(path).endswith(tuple(endings)) and not recovered.is_set():
            assert threading.current_thread() is not threading.main_thread()
            hanging.append(threading.current_thread())
            recovered.wait()
        return real(path, *arguments, **keywords)

    def begin(ending=".xlsx"):
        endings.append(ending)
        monkeypatch.setattr(os, "stat", stat)
        return hanging

    yield begin
    recovered.set()
    for thread in hanging:
        thread.join()


def test_the_window_closes_while_the_watcher_hangs(week, stall):
    week.press("Ctrl+S")
    hanging = stall()
    wait_until(week, lambda: hanging)
    assert week.window.close()
    assert hanging[0].is_alive()


def test_opening_from_a_stalled_drive_can_be_canceled(week, stall):
    week.press("Ctrl+S")
    week.window.merging.stop_watching()
    before, hanging = week.plan, stall()
    week.window.files.open(week.folder / "recent.xlsx")
    wait_until(week, lambda: hanging and week.window.status.progress.isVisible())
    week.click("Cancel")
    assert (week.plan, week.window.commands["add"].isEnabled()) == (before, True)


def test_a_file_dialog_does_not_start_on_a_stalled_drive(planner, stall, monkeypatch):
    folders, share = [], planner.folder / "share"
    share.mkdir()
    planner.workspace.preferences.add_recent_file(share / "week.xlsx")
    choose = "calsched_gui.gui.files.open_actions.choose_file_to_read"
    monkeypatch.setattr(choose, lambda _parent, _title, folder: folders.append(folder))
    monkeypatch.setattr(start_folder, "_WAIT_MILLISECONDS", PATIENCE)
    planner.press("Ctrl+O")
    monkeypatch.setattr(start_folder, "_WAIT_MILLISECONDS", 50)
    stall("share")
    planner.press("Ctrl+O")
    assert folders[0] == share != folders[1]


def test_closing_during_a_stalled_save_keeps_the_changes(week, start_planner, stall):
    week.window.merging.stop_watching()
    week.enter(0, 3, "typed last")
    with pytest.MonkeyPatch.context() as drive:
        drive.setattr(os, "stat", os.stat)
        hanging = stall()
        week.press("Ctrl+S", wait=False)
        wait_until(week, lambda: hanging)
        assert not week.window.close()
        QApplication.processEvents()
        week.click("Close now", within=week.window)
    assert not week.window.isVisible()

    later = start_planner()
    later.window.recovery.offer_lost_work()
    QApplication.processEvents()
    assert "your changes to “orders.xlsx”" in later.notice("recovery")
    later.click("Restore it")
    assert "typed last" in later.column(3)


EXIT_WHILE_A_TASK_HANGS = """
import threading
from PySide6.QtCore import QCoreApplication
from calsched_gui.gui.tasks import Tasks

application, began = QCoreApplication([]), threading.Event()
tasks = Tasks(application)
tasks.start(lambda _: (began.set(), threading.Event().wait()), print, print, uses_files=True)
while not began.wait(0.01):
    application.processEvents()
tasks.shut_down()
"""


def test_the_process_exits_cleanly_while_a_task_hangs():
    command = [sys.executable, "-c", EXIT_WHILE_A_TASK_HANGS]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, timeout=90)
    assert (done.returncode, done.stderr) == (0, b"")


def test_print_without_a_printer_offers_the_pdf(week, monkeypatch):
    monkeypatch.setattr("calsched_gui.gui.printing.dialogs._DIALOG_NEEDS_PRINTER", True)
    monkeypatch.setattr(QPrinterInfo, "availablePrinterNames", list)
    with week.answering(week.clicks("Save as PDF…"), week.picks(week.folder / "list.pdf")):
        week.press("Ctrl+P")
    assert (week.folder / "list.pdf").read_bytes().startswith(b"%PDF")


def test_an_export_does_not_overwrite_the_open_list(planner, monkeypatch):
    path, text = planner.folder / "jobs.csv", "Job,Temperature,Color\nA,160,Red\n"
    path.write_text(text)
    planner.open(path)
    monkeypatch.setattr("calsched_gui.gui.files.output.choose_file_to_write", lambda *_: path)
    planner.choose("csv")
    assert "open job list" in planner.notice("file")
    assert path.read_text() == text
