"""Jobs marked done on the Schedule sheet move the start on, as they do in the window."""

from dataclasses import replace
from datetime import datetime

import pytest

from calsched_gui.model.edits import finish
from calsched_gui.model.line import LineState
from calsched_gui.model.machine import Machine
from calsched_gui.model.settings import Settings
from calsched_gui.storage import merge, open_document, read_incoming, save_document
from tests.storage.saved_files import HEADER, ROWS, beside, in_excel, saved_workbook

MACHINE = Machine(heat_rate=2, cool_rate=1, cleaning_minutes=30)
SETTINGS = Settings(
    max_changes=3, machine=MACHINE, state=LineState(150, "White", datetime(2027, 3, 1, 6))
)
# 15 minutes of heating, A1, 30 of cleaning, 20 of cooling, A2.
AFTER_A2 = (160, "Black", datetime(2027, 3, 1, 9, 5), 2)


@pytest.fixture
def path(tmp_path):
    return saved_workbook(
        tmp_path,
        lambda plan: replace(plan, settings=SETTINGS),
        header=[*HEADER, "Duration (min)"],
        rows=[[*row, 60] for row in ROWS],
    )


def mark_done(path, *names, typed=()):
    with in_excel(path) as book:
        header, *rows = book["Schedule"].rows
        at = [cell.value for cell in header].index("Mark")
        for row in rows:
            if row[2].value in names:
                row[at].value = "done"
        for label, value in typed:
            beside(book["CalSched"], label).value = value


def start_of(document):
    settings = document.plan.settings
    state = settings.state
    start = settings.state.time
    return state.temperature, state.color, start, settings.max_changes


def test_the_start_moves_on_once(path):
    mark_done(path, "A1", "A2")
    opened = open_document(path)
    assert start_of(opened.document) == AFTER_A2
    assert "marked done in Excel" in opened.notes[0]
    again = open_document(save_document(opened.document).path)
    assert (start_of(again.document), again.notes) == (AFTER_A2, ())
    mark_done(path, "A3")
    assert start_of(open_document(path).document) == (
        172.5,
        "White",
        datetime(2027, 3, 1, 10, 41, 15),
        1,
    )


@pytest.mark.parametrize("is_open", [False, True])
def test_what_was_typed_in_at_the_same_time_stays(is_open, path):
    document = open_document(path).document
    typed = [("Start temperature (°C)", 20), ("Limit of color changes", 5)]
    mark_done(path, "A1", "A2", typed=typed)
    now = merge(document, read_incoming(path, document)) if is_open else open_document(path)
    assert start_of(now.document) == (20, *AFTER_A2[1:3], 5)


@pytest.mark.parametrize("in_window", [set(), {0}, {0, 1}])
def test_a_job_that_the_window_has_finished_too_counts_once(in_window, path):
    document = open_document(path).document
    document = replace(document, plan=finish(document.plan, in_window))
    mark_done(path, "A1", "A2")
    assert start_of(merge(document, read_incoming(path, document)).document) == AFTER_A2


def test_without_list_numbers_the_positions_tell_which_marks_are_new(path):
    mark_done(path, "A1")
    save_document(open_document(path).document)
    mark_done(path, "A2")
    with in_excel(path) as book:
        book["Schedule"].delete_cols(book["Schedule"].max_column)
    assert start_of(open_document(path).document) == AFTER_A2


def test_marks_that_were_taken_over_on_opening_are_not_merged_again(path):
    mark_done(path, "A1")
    document = open_document(path).document
    mark_done(path, "A2")
    assert start_of(merge(document, read_incoming(path, document)).document) == AFTER_A2
