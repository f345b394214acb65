import re

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.table import Table

from calsched_gui.solver import solve
from calsched_gui.storage import open_document, save_document
from calsched_gui.storage.package.archive import Package
from calsched_gui.storage.package.markup import Markup, PackageError
from tests.importing.workbooks import zipped
from tests.storage.package_rules import assert_sound, sheet_parts
from tests.storage.saved_files import (
    in_excel,
    parts_of,
    saved_workbook,
    values_of,
    write_parts,
    write_workbook,
)


def save_again(path, to=None):
    document = open_document(path).document
    return save_document(document, to, solve(document.plan, whole_front=True))


def sheet_names(path):
    return list(sheet_parts(parts_of(path)))


def test_saving_after_another_program_leaves_no_orphans_and_does_not_grow(tmp_path):
    path = save_again(saved_workbook(tmp_path)).path
    with in_excel(path) as book:
        book.create_sheet("First", 0)
        book.create_sheet("Last").defined_names["Mine"] = DefinedName("Mine", attr_text="Last!$A$1")
    save_again(path)
    once = parts_of(path)
    save_again(path)
    assert parts_of(path) == once
    assert sheet_names(path) == ["First", "Orders", "Schedule", "CalSched", "Last"]
    assert sum("charts/chart" in name for name in once) == 1
    assert "Mine" in openpyxl.load_workbook(path)["Last"].defined_names
    assert_sound(path)


@pytest.mark.parametrize("name", ["Schedule", "SCHEDULE", "CalSched"])
def test_a_sheet_of_theirs_with_one_of_our_names_is_left_alone(name, tmp_path):
    path = write_workbook(tmp_path / "week.xlsx", name=name)
    before = parts_of(path)["xl/worksheets/sheet1.xml"]
    for _ in range(2):
        save_again(path)
    assert parts_of(path)["xl/worksheets/sheet1.xml"] == before
    assert len(sheet_names(path)) == 3
    assert open_document(path).was_saved
    assert_sound(path)


def test_renamed_sheets_are_replaced_under_their_new_names(tmp_path):
    path = saved_workbook(tmp_path)
    with in_excel(path) as book:
        book["Schedule"].title, book["CalSched"].title = "Tom's <plan> & co", "Größen"
    save_again(path)
    assert sheet_names(path) == ["Orders", "Tom's <plan> & co", "Größen"]
    assert open_document(path).was_saved
    assert_sound(path)


def test_a_copy_of_the_schedule_is_theirs_even_once_ours_is_deleted(tmp_path):
    path = saved_workbook(tmp_path)
    with in_excel(path) as book:
        book.copy_worksheet(book["Schedule"]).title = "Monday"
        book["Monday"]["F2"] = "as it was"
        book.move_sheet("Monday", -3)
    save_again(path)
    with in_excel(path) as book:
        del book["Schedule"]
    save_again(path)
    assert values_of(path, "Monday")[1][5] == "as it was"
    assert values_of(path)[1][5] == "North"


@pytest.mark.parametrize(
    "add",
    [
        lambda sheet: sheet.add_table(Table(displayName="Mine", ref="A1:F5")),
        lambda sheet: setattr(sheet["C2"], "comment", Comment("Call first", "Planner")),
    ],
)
def test_a_schedule_with_objects_of_theirs_is_kept_and_succeeded(add, tmp_path):
    path = saved_workbook(tmp_path)
    with in_excel(path) as book:
        add(book["Schedule"])
    before = parts_of(path)
    assert "Schedule (CalSched)" in save_again(path).notes[0]
    assert not save_again(path).notes
    part = sheet_parts(before)["Schedule"]
    assert parts_of(path)[part] == before[part]
    assert sheet_names(path) == ["Orders", "Schedule", "CalSched", "Schedule (CalSched)"]
    assert_sound(path)


def test_formulas_that_read_our_sheets_stay_and_are_calculated_anew(tmp_path):
    def asks_to_calculate(formula):
        path = saved_workbook(tmp_path)
        with in_excel(path) as book:
            book.create_sheet("Report")["A1"] = formula
            book.calculation.fullCalcOnLoad = None
        save_again(path)
        assert values_of(path, "Report") == [[formula]]
        return b'fullCalcOnLoad="1"' in parts_of(path)["xl/workbook.xml"]

    assert asks_to_calculate("=Schedule!C2")
    assert asks_to_calculate("='CalSched'!B7")
    assert not asks_to_calculate("=Orders!B2")


@pytest.mark.parametrize(("sheet_id", "stays"), [(1, True), (2, False)])
def test_a_calculation_chain_goes_only_if_it_points_into_our_sheets(sheet_id, stays, tmp_path):
    path = saved_workbook(tmp_path)
    parts = parts_of(path)
    main = re.search(rb'xmlns="([^"]+)"', parts["xl/styles.xml"])[1].decode()
    parts["xl/calcChain.xml"] = f'<calcChain xmlns="{main}"><c r="A9" i="{sheet_id}"/></calcChain>'
    links = parts["xl/_rels/workbook.xml.rels"]
    link_type = re.search(rb'Type="([^"]+)/styles"', links)[1]
    link = b'<Relationship Id="c" Type="%b/calcChain" Target="calcChain.xml"/>' % link_type
    parts["xl/_rels/workbook.xml.rels"] = links.replace(b"</Rel", link + b"</Rel")
    save_again(write_parts(path, parts))
    assert ("xl/calcChain.xml" in parts_of(path)) == stays
    assert_sound(path)


def test_the_active_sheet_and_its_code_name_stay(tmp_path):
    path = saved_workbook(tmp_path)
    with in_excel(path) as book:
        book["Orders"].sheet_view.tabSelected = False
        book.active = book["Schedule"]
        book["Schedule"].sheet_properties.codeName = "Tabelle7"
    save_again(path)
    sheet = openpyxl.load_workbook(path).active
    assert (sheet.title, sheet.sheet_view.tabSelected) == ("Schedule", True)
    assert sheet.sheet_properties.codeName == "Tabelle7"


def test_an_xlsx_saved_as_xlsm_says_so_inside(tmp_path):
    saved = save_again(write_workbook(tmp_path / "week.xlsx"), tmp_path / "week.xlsm")
    assert b"macroEnabled.main" in parts_of(saved.path)["[Content_Types].xml"]
    assert_sound(saved.path)


def test_a_workbook_without_styles_and_with_an_index_in_utf_16(tmp_path):
    path = write_workbook(tmp_path / "week.xlsx")
    parts = parts_of(path)
    del parts["xl/styles.xml"]
    for name in ("[Content_Types].xml", "xl/_rels/workbook.xml.rels"):
        parts[name] = re.sub(rb"<[^<]*styles\.xml[^>]*>", b"", parts[name])
    declaration = '<?xml version="1.0" encoding="UTF-16"?>'
    parts["xl/workbook.xml"] = (declaration + parts["xl/workbook.xml"].decode()).encode("utf-16")
    save_again(write_parts(path, parts))
    parts = parts_of(path)
    parts["xl/styles.xml"] = parts.pop("xl/styles1.xml")
    for name in ("[Content_Types].xml", "xl/_rels/workbook.xml.rels"):
        parts[name] = parts[name].replace(b"styles1.xml", b"styles.xml")
    assert_sound(write_parts(path, parts))


def test_splicing_keeps_prefixes_comments_and_quoting():
    markup = Markup(b"<x:a xmlns:x='u' n='>'><!-- <x:b/> --><x:c/></x:a>")
    markup.append(markup.section("b", ["b", "c"]), "<d>1</d>")
    markup.set(markup.root, "n", "<")
    assert markup.data == (
        b"""<x:a xmlns:x='u' n="&lt;"><x:b><x:d>1</x:d></x:b><!-- <x:b/> --><x:c/></x:a>"""
    )


@pytest.mark.parametrize(
    ("record", "offset", "value"),
    [(b"PK\5\6", 16, 200), (b"PK\1\2", 10, 12), (b"PK\1\2", 10, 14), (b"PK\1\2", 8, 1)],
    ids=["before the file's start", "bzip2", "lzma", "encrypted"],
)
def test_a_part_that_cannot_be_unpacked_counts_as_damage(record, offset, value):
    content = bytearray(zipped({"a.xml": "<a>Some text</a>"}))
    content[content.rindex(record) + offset] = value
    with pytest.raises(PackageError):
        Package(bytes(content)).read("a.xml")


def test_entities_are_not_expanded():
    with pytest.raises(PackageError):
        Markup(b'<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>')
