"""Files that earlier releases wrote must open forever, so the fixtures are never rewritten."""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from calsched_gui.model.errors import CanceledError, InputError
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.storage import Document, from_json, merge, open_document, save_document, to_json
from tests.storage.full_week import full_week
from tests.storage.saved_files import in_excel, job_named, names, values_of

FIXTURES = Path(__file__).parent / "fixtures"


def test_a_workbook_of_format_1_opens_whole(tmp_path):
    expected = full_week(tmp_path)
    path = Path(shutil.copyfile(FIXTURES / "format_1.xlsx", tmp_path / "saved.xlsx"))
    opened = open_document(path)
    assert replace(opened.document, source=None) == replace(expected, source=None)
    assert (opened.notes, opened.incoming, len(opened.problems)) == ((), None, 1)

    with in_excel(path) as book:
        book["Orders"]["B6"] = 199
    opened = open_document(path)
    plan = merge(opened.document, opened.incoming).document.plan
    assert (names(plan), job_named(plan, "0105").runs) == (names(expected.plan), True)


def test_unsaved_work_of_format_1_opens_whole(tmp_path):
    document = from_json((FIXTURES / "format_1.json").read_text("ascii"))
    assert replace(document, source=None) == replace(full_week(tmp_path), source=None)
    assert (document.source.path.name, document.source.sheet) == ("week.xlsx", "Orders")


def test_unsaved_work_is_kept_without_loss_and_can_be_saved(tmp_path):
    document = full_week(tmp_path)
    recovered = from_json(to_json(document))
    assert repr(recovered) == repr(document)
    assert from_json(to_json(Document(Plan()))) == Document(Plan())
    path = save_document(recovered).path
    assert open_document(path).document.plan == document.plan
    assert len(values_of(path, "Orders")) == 9


@pytest.mark.parametrize(
    ("text", "message"),
    [("", "damaged"), ("[]", "damaged"), ('{"calsched_document":3}', "newer version")],
)
def test_unusable_unsaved_work_is_named(text, message):
    with pytest.raises(InputError, match=message):
        from_json(text)


def test_keeping_work_aside_can_be_stopped(tmp_path):
    with pytest.raises(CanceledError):
        to_json(full_week(tmp_path), Progress(lambda: True))
