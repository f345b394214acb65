"""The Schedule sheet prints at 8 points or more, however wide the list is."""

import openpyxl
import pytest

from tests.storage.saved_files import EVERY_SETTING, HEADER, ROWS, saved_workbook

A4_WIDTH = 152
"""In digits of 11-point Calibri, between the margins."""


def schedule_with(texts, folder):
    header = [*HEADER, *(f"Text {at}" for at in range(len(texts)))]
    path = saved_workbook(
        folder,
        lambda plan: plan.with_settings(machine=EVERY_SETTING.machine, state=EVERY_SETTING.state),
        rows=[[*row, *texts] for row in ROWS],
        header=header,
    )
    return openpyxl.load_workbook(path)["Schedule"]


@pytest.mark.parametrize(
    ("texts", "collapses", "wraps", "pages"),
    [
        ([], False, False, 1),
        (["x" * 32] * 3, True, False, 1),
        (["an invented remark " * 2] * 5, True, True, 1),
        (["x" * 12] * 12, False, False, 2),
    ],
)
def test_a_wide_list_makes_room_instead_of_shrinking(texts, collapses, wraps, pages, tmp_path):
    sheet = schedule_with(texts, tmp_path)
    *printed, key = (sheet.column_dimensions[cell.column_letter] for cell in sheet[1])
    width = sum(column.width for column in printed if not column.hidden)
    assert 11 * pages * A4_WIDTH / width >= 7.9
    assert sheet.print_area.endswith(f"${printed[-1].index}$5")
    assert (sheet.page_setup.fitToWidth, key.hidden) == (pages, False)
    assert (printed[1].hidden, bool(sheet["G2"].alignment.wrap_text)) == (collapses, wraps)
    assert (sheet.row_dimensions[2].height or 15) == (30 if wraps else 15)
    assert sheet.print_title_cols == ("$A:$C" if pages > 1 else None)
