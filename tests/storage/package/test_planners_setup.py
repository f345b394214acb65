"""What the planner, Excel and its add-ins put into a workbook must survive a save, or be named."""

import re
from dataclasses import replace

import openpyxl
import pytest
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Font, Protection

from calsched_gui.model.column import Column
from calsched_gui.model.progress import Progress
from calsched_gui.solver import solve
from calsched_gui.storage import Document, SaveError, merge, open_document, read_incoming
from calsched_gui.storage import save_document as save
from tests.storage.package_rules import assert_sound, sheet_parts
from tests.storage.saved_files import (
    HEADER,
    ROWS,
    added,
    in_excel,
    parts_of,
    saved_workbook,
    write_parts,
    write_workbook,
)
from tests.support import make_plan

LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PACKAGE_LINKS = "http://schemas.openxmlformats.org/package/2006/relationships"
INDEX, INDEX_LINKS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"


def save_again(path, change=lambda plan: plan):
    document = open_document(path).document
    plan = change(document.plan)
    return save(replace(document, plan=plan), result=solve(plan, whole_front=True))


def splice(path, part, pattern, replacement):
    parts = parts_of(path)
    parts[part], count = re.subn(pattern, replacement, parts[part].decode(), count=1)
    assert count
    write_parts(path, parts)


def add_link(path, links_part, link_type, target, content=None):
    parts = parts_of(path)
    parts.setdefault(links_part, f'<Relationships xmlns="{PACKAGE_LINKS}"></Relationships>')
    if content is not None:
        parts[target] = content
    link = f'<Relationship Id="theirs" Type="{link_type}" Target="/{target}"/>'
    splice(write_parts(path, parts), links_part, "(?=</Relationships>)", link)


def links_part_of(path, sheet):
    return sheet_parts(parts_of(path))[sheet].replace("worksheets/", "worksheets/_rels/") + ".rels"


def as_calculated(path):
    """Stores 0 as each formula's result, as a spreadsheet program does for the ones used here."""
    parts = {
        name: re.sub(rb"</f><v ?/>|</f><v></v>", b"</f><v>0</v>", content)
        for name, content in parts_of(path).items()
    }
    splice(write_parts(path, parts), INDEX, "<calcPr[^>]*>", '<calcPr calcId="191029"/>')


def test_formulas_that_give_zero_stay_calculated_after_we_ask_for_a_recalculation(tmp_path):
    rows = [[*row[:3], "=2-2", "=B2*0"] for row in ROWS]
    path = write_workbook(tmp_path / "week.xlsx", rows, [*HEADER[:3], "Duration (min)", "Stock"])
    as_calculated(path)
    document = save(open_document(path).document).document
    with in_excel(path) as book:
        book.create_sheet("Report")["A1"] = "=CalSched!B8"
        book["Orders"]["G9"].font = Font(bold=True)
    as_calculated(path)
    document = save(merge(document, read_incoming(path, document)).document).document
    assert b'fullCalcOnLoad="1"' in parts_of(path)[INDEX]

    opened = open_document(path)
    assert (opened.incoming, opened.problems) == (None, ())
    empty = Document(make_plan([]))
    for jobs in (opened.document.plan.schedule.jobs, read_incoming(path, empty).jobs):
        assert [job.cells[3:] for job in jobs] == [(0, 0)] * 4


def test_placeholder_results_of_another_program_stay_uncalculated(tmp_path):
    path = write_workbook(tmp_path / "week.xlsx", [["A1", "=90*2", "White", "x"], *ROWS[1:]])
    path = save(open_document(path).document).path
    with in_excel(path) as book:
        book.create_sheet("Report")["A1"] = "=CalSched!B8"
    as_calculated(path)
    splice(path, INDEX, "<calcPr[^>]*>", '<calcPr calcId="124519" fullCalcOnLoad="1"/>')
    save_again(path)
    with in_excel(path) as book:
        assert book.calculation.calcId == 124519


def with_password(attributes):
    return lambda path: splice(path, INDEX, "(?=<workbookPr)", f"<fileSharing {attributes}/>")


@pytest.mark.parametrize(
    "protect",
    [
        with_password('userName="A" reservationPassword="CC3D"'),
        with_password('algorithmName="SHA-512" hashValue="AAECAw==" saltValue="AA=="'),
        lambda path: add_link(
            path, "_rels/.rels", f"{PACKAGE_LINKS}/digital-signature/origin", "origin.sigs", ""
        ),
        lambda path: add_link(path, INDEX_LINKS, f"{LINKS}/revisionHeaders", "xl/h.xml", "<h/>"),
    ],
    ids=["old password", "new password", "signed", "shared"],
)
@pytest.mark.parametrize("was_saved", [False, True])
def test_a_protected_workbook_is_left_as_it_is(protect, was_saved, tmp_path):
    path = saved_workbook(tmp_path) if was_saved else write_workbook(tmp_path / "week.xlsx")
    unprotected = open_document(path).document
    protect(path)
    before, document = path.read_bytes(), open_document(path).document
    for target in (None, path):
        saved = save(document, target)
        assert saved.path.name in saved.notes[0]
        assert open_document(saved.path).document.plan == document.plan
        assert_sound(saved.path)
    with pytest.raises(SaveError, match="another name"):
        save(unprotected, overwrite_changes=True)
    assert path.read_bytes() == before


def test_a_workbook_that_only_recommends_reading_is_saved_in_place(tmp_path):
    path = write_workbook(tmp_path / "week.xlsx")
    with_password('readOnlyRecommended="1"')(path)
    assert save_again(path).path == path


def with_planners_setup(folder):
    path = saved_workbook(folder)
    with in_excel(path) as book:
        for sheet in (book["Schedule"], book["CalSched"]):
            sheet.protection.sheet, sheet.protection.password = True, "secret"
            sheet.page_setup.paperSize, sheet.page_setup.orientation = 8, "portrait"
            sheet.oddHeader.center.text = "Hall <2>"
        hot = CellIsRule("greaterThan", ["175"], font=Font(bold=True))
        book["Schedule"].conditional_formatting.add("D2:D5", hot)
    return path


def test_protection_paper_and_conditional_formats_stay(tmp_path):
    path = with_planners_setup(tmp_path)
    password = openpyxl.load_workbook(path)["Schedule"].protection.password
    for name in ("A5", "A6"):
        assert save_again(path, lambda plan, n=name: added(plan, n, 200, "Red")).notes == ()
    book = openpyxl.load_workbook(path)
    for sheet in (book["Schedule"], book["CalSched"]):
        assert (sheet.protection.sheet, sheet.protection.password) == (True, password)
        assert (sheet.page_setup.paperSize, sheet.page_setup.orientation) == (8, "portrait")
        assert sheet.oddHeader.center.text == "Hall <2>"
    (formats,) = book["Schedule"].conditional_formatting
    assert (str(formats.sqref), formats.rules[0].formula) == ("D2:D7", ["175"])
    assert formats.rules[0].dxf.font.b
    assert_sound(path)


def test_conditional_formats_that_would_mark_other_columns_are_dropped_with_a_note(tmp_path):
    path = with_planners_setup(tmp_path)
    with in_excel(path) as book:
        book["Schedule"].delete_cols(2)
    (note,) = save_again(path).notes
    assert note == "Sheet “Schedule” was rewritten, and has lost conditional formats."
    assert not openpyxl.load_workbook(path)["Schedule"].conditional_formatting


def test_newer_conditional_formats_and_unlocked_cells_are_named(tmp_path):
    path = with_planners_setup(tmp_path)
    with in_excel(path) as book:
        book["Schedule"]["I2"].protection = Protection(locked=False)
    extension = '<extLst><ext xmlns:x="x"><x:conditionalFormatting/></ext></extLst>'
    splice(path, sheet_parts(parts_of(path))["Schedule"], "(?=</worksheet>)", extension)
    formats, unlocked = save_again(path).notes
    assert "conditional formats" in formats
    assert "locked again" in unlocked


def test_the_chart_finds_a_sheet_with_an_apostrophe_in_its_name(tmp_path):
    path = saved_workbook(tmp_path)
    with in_excel(path) as book:
        book["CalSched"].title = "Tom's plan"
    save_again(path)
    chart = parts_of(path)["xl/charts/chart1.xml"].decode()
    assert re.findall(r"<f>([^!]*)!", chart) == ["'Tom''s plan'"] * 4


@pytest.mark.parametrize(
    "missing", ["xl/drawings/drawing1.xml", "xl/charts/chart1.xml", "xl/worksheets/sheet2.xml"]
)
def test_a_new_part_does_not_take_the_name_that_a_broken_link_leads_to(missing, tmp_path):
    path = write_workbook(tmp_path / "week.xlsx")
    add_link(path, links_part_of(path, "Orders"), f"{LINKS}/drawing", missing)
    save_again(path)
    assert missing not in parts_of(path)
    assert sum("charts/chart" in name for name in parts_of(path)) == 1


def test_a_broken_link_on_our_own_sheet_is_dropped(tmp_path):
    path = saved_workbook(tmp_path)
    add_link(path, links_part_of(path, "Schedule"), f"{LINKS}/drawing", "xl/drawings/gone.xml")
    assert save_again(path).notes == ()
    assert_sound(path)


@pytest.mark.parametrize("attribute", ["activeTab", "sheetId"])
def test_a_damaged_number_in_the_index_is_named(attribute, tmp_path):
    path = write_workbook(tmp_path / "week.xlsx")
    splice(path, INDEX, f'(?<={attribute}=")[0-9]', "x")
    with pytest.raises(SaveError, match="is damaged"):
        save_again(path)


def test_the_stamps_of_add_ins_are_not_taken_for_the_planners_work(tmp_path):
    path = saved_workbook(tmp_path)
    for turn in range(2):
        for sheet in ("Schedule", "CalSched"):
            stamp = f"xl/customProperty{turn}{sheet}.xml"
            add_link(path, links_part_of(path, sheet), f"{LINKS}/customProperty", stamp, "<a/>")
        assert save_again(path).notes == ()
    assert list(sheet_parts(parts_of(path))) == ["Orders", "Schedule", "CalSched"]
    assert_sound(path)


def test_a_list_too_wide_for_a_sheet_is_refused_before_any_work(tmp_path):
    plan, more = make_plan([(180, "White")]), 16_384 - 8
    jobs = tuple(replace(job, cells=job.cells + (1,) * more, formats=()) for job in plan.jobs)
    plan = replace(plan, jobs=jobs, columns=plan.columns + (Column("x"),) * more)
    reported = []
    with pytest.raises(SaveError, match=r"16379 columns and CalSched adds 6.*at most 16,384"):
        save(Document(plan), tmp_path / "wide.xlsx", progress=Progress(report=reported.append))
    assert (reported, list(tmp_path.iterdir())) == ([], [])
