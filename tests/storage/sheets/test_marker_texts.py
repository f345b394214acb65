"""The texts by which our sheets are known may also be the planner's."""

from dataclasses import replace

import pytest

from calsched_gui.model.machine import ColorGroup
from calsched_gui.model.settings import Settings
from calsched_gui.storage import open_document, save_document
from calsched_gui.storage.sheets import labels
from tests.storage.saved_files import HEADER, ROWS, added, write_csv, write_workbook


@pytest.mark.parametrize("write", [write_workbook, write_csv])
@pytest.mark.parametrize(
    "text", [labels.VERSION, labels.TITLE, "CalSched list no.", "calsched-memo:", "calsched-list:x"]
)
def test_a_marker_text_is_saved_like_any_other(text, write, tmp_path):
    rows = [*ROWS, [text, 170, text, text], [text, 175]]
    name = "week.csv" if write is write_csv else "week.xlsx"
    document = open_document(write(tmp_path / name, rows, [*HEADER[:3], text])).document
    machine = {"start_color": text, "groups": (ColorGroup(text, ("Ivory",)),)}
    plan = replace(added(document.plan, text), settings=Settings().with_values(**machine))
    saved = save_document(replace(document, plan=plan))
    opened = open_document(saved.path)
    assert [job.name for job in opened.document.plan.jobs[4:]] == [text] * 3
    assert (opened.document.plan, opened.incoming, opened.notes) == (plan, None, ())
    assert opened.document.base == saved.document.base
