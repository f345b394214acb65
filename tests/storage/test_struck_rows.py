"""A struck-through row is never planned without a word, on whichever sheet it is."""

import pytest
from openpyxl.styles import Font

from calsched_gui.importing import ReadOptions
from calsched_gui.storage import merge, open_document, read_incoming
from tests.storage.saved_files import in_excel, ordered, saved_workbook, write_workbook

LEAVE_OUT = ReadOptions(leave_out_struck=True)


def strike(path, sheet, job):
    with in_excel(path) as book:
        for cell in next(row for row in book[sheet].rows if job in [c.value for c in row]):
            cell.font = Font(strike=True)
    return path


def planned(document):
    return sorted(job.name for job in document.plan.schedule.jobs)


@pytest.mark.parametrize("sheet", [None, "Orders", "Schedule"])
def test_struck_rows_are_named_on_opening_and_can_be_left_out(sheet, tmp_path):
    if sheet:
        path = saved_workbook(tmp_path, lambda plan: ordered(plan, "A4", "A3", "A1", "A2"))
    else:
        path = write_workbook(tmp_path / "week.xlsx")
    opened = open_document(strike(path, sheet or "Orders", "A2"))
    row = 5 if sheet == "Schedule" else 3
    assert opened.notes == (f"1 struck-through row included (row {row})",)
    assert (opened.struck_keys, len(planned(opened.document))) == ({1}, 4)
    opened = open_document(path, LEAVE_OUT)
    assert (opened.struck_keys, planned(opened.document)) == (set(), ["A1", "A3", "A4"])


def test_a_merge_names_the_struck_rows_or_leaves_them_out(tmp_path):
    path = saved_workbook(tmp_path)
    document = open_document(path).document
    strike(path, "Orders", "A3")
    assert merge(document, read_incoming(path, document)).struck_keys == {2}
    merged = merge(document, read_incoming(path, document, LEAVE_OUT))
    assert (merged.struck_keys, planned(merged.document)) == (set(), ["A1", "A2", "A4"])
    assert not merged.is_empty
