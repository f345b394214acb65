"""LibreOffice opens our output and saves it its own way. The plan must be the same."""

from dataclasses import replace
from datetime import datetime

import pytest

from calsched_gui.solver import solve
from calsched_gui.storage import open_document, save_document
from tests.storage.full_week import full_week
from tests.storage.package_rules import assert_sound, sheet_parts
from tests.storage.saved_files import (
    ROWS,
    in_excel,
    ordered,
    parts_of,
    resave_in_libreoffice,
    without_formats,
    write_csv,
    write_workbook,
)
from tests.storage.two_lines import two_lines

CASES = ["full", "from_text", "from_1904", "two_lines"]


def documents(folder):
    yield full_week(folder)
    texts = ["=1+1", " a  b ", "_x0041_", "a\x01b"]
    rows = [[*row[:3], text] for row, text in zip(ROWS, texts, strict=True)]
    document = open_document(write_csv(folder / "text.csv", rows)).document
    yield replace(document, plan=ordered(document.plan, "A3", "A1", "A4", "A2"))
    path = write_workbook(folder / "mac.xlsx")
    with in_excel(path) as book:
        book.epoch = datetime(1904, 1, 1)
        book.active["D2"], book.active["B3"] = datetime(2027, 3, 1, 6, 30), 160.125
    yield open_document(path).document
    yield two_lines(folder)


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ours")
    return {
        name: save_document(
            document, folder / f"{name}.xlsx", solve(document.plan, whole_front=True)
        )
        for name, document in zip(CASES, documents(folder), strict=True)
    }


@pytest.fixture(scope="module")
def resaved(saved, tmp_path_factory):
    paths = [outcome.path for outcome in saved.values()]
    return dict(
        zip(CASES, resave_in_libreoffice(paths, tmp_path_factory.mktemp("re")), strict=True)
    )


@pytest.mark.parametrize("name", CASES)
def test_the_same_plan_comes_back_and_can_be_saved_again(name, saved, resaved):
    path = resaved[name]
    opened = open_document(path)
    assert without_formats(opened.document.plan) == without_formats(saved[name].document.plan)
    assert (opened.incoming, opened.notes) == (None, ())

    before = parts_of(path)
    assert sum("charts/chart" in part for part in before) == 1
    again = save_document(opened.document, result=solve(opened.document.plan, whole_front=True))
    after = parts_of(path)
    assert again.notes == ()
    assert len(after) <= len(before)
    assert sheet_parts(after) == sheet_parts(before)
    assert after["xl/worksheets/sheet1.xml"] == before["xl/worksheets/sheet1.xml"]
    assert open_document(path).document.plan == opened.document.plan
    assert_sound(path)


def test_a_plan_that_was_saved_as_ods_opens_and_gets_a_workbook_beside_it(saved, tmp_path):
    (path,) = resave_in_libreoffice([saved["from_1904"].path], tmp_path, "ods")
    opened = open_document(path)
    assert (opened.was_saved, opened.incoming) == (True, None)
    expected = without_formats(saved["from_1904"].document.plan)
    assert without_formats(opened.document.plan) == expected
    assert save_document(opened.document).path == path.with_suffix(".xlsx")
