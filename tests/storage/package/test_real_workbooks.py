"""Workbooks from many programs, with all kinds of content, through open, solve, save and save."""

import io
import re
from dataclasses import replace
from datetime import date

import pytest
from python_calamine import CalamineWorkbook

from calsched_gui.importing import ReadOptions
from calsched_gui.model.progress import NO_PROGRESS
from calsched_gui.solver import solve
from calsched_gui.storage import open_document, save_document
from calsched_gui.storage.listing import Listing
from calsched_gui.storage.package.graft import graft
from calsched_gui.storage.package.workbook import Workbook
from calsched_gui.storage.sheets.list_writer import list_sheet
from tests.storage.package_rules import INDEX_PARTS, assert_sound, sheet_parts
from tests.storage.saved_files import HEADER, ROWS, parts_of, write_workbook
from tests.support import outside_data

NAMES = """
    budget_chart_table.xlsx chartsheet_hidden.xlsx condfmt_x14.xlsx date1904_libreoffice.xlsx
    date1904_mac.xlsx filter_nonblank.xlsx google_sheets.xlsx images_textbox.xlsx
    inline_strings.xlsx macro.xlsm odd_rel_prefix.xlsx picture_in_cell.xlsx pivots.xlsx
    prefixed_wrong_dimension.xlsx querytables_validation.xlsx slicer_pivot_chart.xlsx
    sparklines.xlsx strict.xlsx threaded_comments.xlsx validation_x14.xlsx
""".split()  # noqa: SIM905
DUE = date(2027, 3, 4)


def with_job_sheet(name, folder):
    rows = [[*row, DUE] for row in ROWS]
    plan = open_document(write_workbook(folder / "list.xlsx", rows, [*HEADER, "Due"])).document.plan
    workbook = Workbook(outside_data("workbooks", name).read_bytes())
    graft(workbook, list_sheet(workbook, "Job list", Listing(plan.jobs, plan.columns), NO_PROGRESS))
    with (folder / name).open("wb") as file:
        workbook.write(file)
    return folder / name


def solve_and_save(path, to=None):
    document = open_document(path, ReadOptions(sheet="Job list")).document
    result = solve(document.plan, whole_front=True)
    return save_document(
        replace(document, plan=document.plan.in_order_of(result.schedule)), to, result
    )


def is_only_added_to(old, new):
    """Whether `new` has all the tags and text of `old` in order, counts and empty lists aside."""
    old, new = (
        re.findall(rb"[^<>]+", re.sub(rb' count="\d+"|\s*/?(?=>)', b"", xml)) for xml in (old, new)
    )
    rest = iter(new)
    return all(piece in rest for piece in old)


@pytest.mark.parametrize("name", NAMES)
def test_every_part_of_theirs_stays_as_it_was(name, tmp_path):
    original = parts_of(outside_data("workbooks", name))
    path = with_job_sheet(name, tmp_path)
    saved = solve_and_save(path)
    once = parts_of(path)
    solve_and_save(path)

    assert saved.path == path
    assert parts_of(path) == once
    for part, content in original.items():
        assert (
            is_only_added_to(content, once[part]) if part in INDEX_PARTS else once[part] == content
        )
    assert list(sheet_parts(once)) == [*sheet_parts(original), "Job list", "Schedule", "CalSched"]
    assert_sound(path)
    assert open_document(path).document == saved.document
    with CalamineWorkbook.from_filelike(io.BytesIO(path.read_bytes())) as book:
        rows = book.get_sheet_by_name("Schedule").to_python()
    assert [(row[2], row[6]) for row in rows[1:]] == [
        (j.name, DUE) for j in saved.document.plan.jobs
    ]


def test_our_parts_in_a_strict_workbook_are_strict(tmp_path):
    parts = parts_of(solve_and_save(with_job_sheet("strict.xlsx", tmp_path)).path)
    assert b"purl.oclc.org/ooxml/drawingml/chart" in parts["xl/charts/chart1.xml"]
    ordinary = re.compile(rb"openxmlformats.org/(spreadsheetml|drawingml|officeDocument)")
    assert not [name for name, content in parts.items() if ordinary.search(content)]


def test_a_locked_workbook_gets_a_new_one_beside_it(tmp_path):
    path = with_job_sheet("structure_locked.xlsx", tmp_path)
    before = path.read_bytes()
    for target in (None, path):
        saved = solve_and_save(path, target)
        assert path.read_bytes() == before
        assert saved.path.name in saved.notes[0]
        assert_sound(saved.path)
        assert solve_and_save_again(saved) == saved.path


def solve_and_save_again(saved):
    return save_document(open_document(saved.path).document).path


def test_macros_stay_in_an_xlsm_and_their_absence_from_an_xlsx_is_told(tmp_path):
    path = with_job_sheet("macro.xlsm", tmp_path)
    kept, plain = (solve_and_save(path, tmp_path / name) for name in ("a.xlsm", "b.xlsx"))
    assert "xl/vbaProject.bin" in parts_of(kept.path)
    assert not kept.notes
    assert "macros" in plain.notes[0]
    assert not re.search(rb"vbaProject|macroEnabled", b"".join(parts_of(plain.path).values()))
    assert_sound(plain.path)
