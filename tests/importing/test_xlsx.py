"""The XML of a workbook as different programs write it, and the limits."""

import struct
from datetime import date, datetime, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calsched_gui.importing import limits, open_book, read_jobs
from calsched_gui.importing.formats.xlsx_cells import CellReader
from calsched_gui.model.errors import CanceledError, InputError
from calsched_gui.model.progress import Progress
from calsched_gui.values.cell_types import ErrorValue, Uncalculated
from tests.benchmarks.large_file import invented_workbook
from tests.importing.workbooks import HEADER, MAIN, package, read, workbook, zipped

FORMATS = ("General", "dd.mm.yyyy", "dd.mm.yyyy hh:mm", "[h]:mm", '0 "days"')
STRINGS = ("<t>a_x000D_b_x005F_x0041_</t>", "<r><t>We</t></r><r><t>iß</t></r><rPh><t>x</t></rPh>")


def grid_of(rows, **keywords):
    content = package(rows, **{"strings": STRINGS, "formats": FORMATS} | keywords)
    return open_book(content, "list").grid("Orders")


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ('<c t="s"><v>0</v></c>', "a\rb_x0041_"),
        ('<c t="s"><v>1</v></c>', "Weiß"),
        ('<c t="inlineStr"><is><t>&lt;_xD83D__xDE00_</t></is></c>', "<😀"),
        ('<c t="inlineStr"><is>\n <t><![CDATA[a&b]]></t>\n</is></c>', "a&b"),
        ("<c>\n <v>4711.0</v>\n</c>", 4711),
        ("<c><v>-1.5E-2</v></c>", -0.015),
        ('<c s="4"><v>3</v></c>', 3),
        ('<c s="99"><v>3</v></c>', 3),
        ('<c t="b"><v>0</v></c>', False),
        ('<c t="b"><v>true</v></c>', True),
        ('<c r="$A$1"><v>3</v></c>', 3),
        ('<c r="a" s="bold"><v>3</v></c>', 3),
        pytest.param(f"<c><v>{'9' * 400}</v></c>", float("inf"), id="400 digits"),
        ("<c><v>n/a</v></c>", "n/a"),
        ("<c><is><t>untyped</t></is></c>", "untyped"),
        ('<c t="inlineStr"><v>misplaced</v></c>', "misplaced"),
        ('<c t="inlineStr"><is><r><rPr><family val="99"/></rPr><t>odd</t></r></is></c>', "odd"),
        ('<c t="b"><f>1=2</f><v>0</v></c>', False),
        ('<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', ErrorValue("#DIV/0!")),
        ("<c><f>1-1</f><v>0</v></c>", 0),
        ("<c><f>B1</f></c>", Uncalculated("=B1")),
        ('<c t="str"><f>""</f><v></v></c>', None),
        ('<c s="1"><v>46480</v></c>', date(2027, 4, 3)),
        ('<c s="2"><v>46480</v></c>', datetime(2027, 4, 3)),
        ('<c s="1"><v>46480.604166666664</v></c>', datetime(2027, 4, 3, 14, 30)),
        ('<c s="1"><v>1E+20</v></c>', 1e20),
        ('<c s="3"><v>1.125</v></c>', timedelta(hours=27)),
        ('<c s="1" t="d"><v>2027-04-03T00:00:00Z</v></c>', date(2027, 4, 3)),
        ('<c s="3" t="d"><v>1900-01-01T03:00:00</v></c>', timedelta(hours=27)),
    ],
)
def test_cells(cell, value):
    found = grid_of(f"<row>{cell}</row>").value(0, 0)
    assert (found, type(found)) == (value, type(value))


def test_a_strict_workbook_has_the_same_cells():
    strict = "http://purl.oclc.org/ooxml/spreadsheetml/main"
    row = '<row><c t="s"><v>0</v></c><c><v>5</v></c><c t="inlineStr"><is><t>b</t></is></c></row>'
    parts = {
        "xl/sheet.xml": f'<worksheet xmlns="{strict}"><sheetData>{row}</sheetData></worksheet>',
        "xl/sharedStrings.xml": f'<sst xmlns="{strict}"><si><r><t>a</t></r></si></sst>',
    }
    assert grid_of("", parts=parts).rows == [("a", 5, "b")]


@pytest.mark.parametrize(
    ("reference", "areas"),
    [
        ("$B$3:$A$2", [(1, 0, 2, 1)]),
        ("1:1", [(0, 0, 0, 16_383)]),
        *((ignored, []) for ignored in ("H:I", "#REF!", "", "A0:B0")),
    ],
)
def test_no_merged_range_damages_a_workbook(reference, areas):
    sheet = (
        f'<worksheet xmlns="{MAIN}"><sheetData><row><c><v>5</v></c></row></sheetData>'
        f'<mergeCells><mergeCell ref="{reference}"/></mergeCells></worksheet>'
    )
    grid = grid_of("", parts={"xl/sheet.xml": sheet})
    assert (grid.rows, list(grid.merged)) == ([(5,)], areas)


def test_the_1904_date_system():
    rows = '<row><c s="1"><v>45018</v></c></row>'
    assert grid_of(rows, settings='<workbookPr date1904="true"/>').rows == [(date(2027, 4, 3),)]


def test_a_zero_that_stands_in_for_a_result_is_no_result():
    rows = "<row><c><f>B1+5</f><v>0</v></c><c><v>0</v></c></row>"
    assert grid_of(rows, settings='<calcPr fullCalcOnLoad="1"/>').rows == [("=B1+5", 0)]


def test_cells_go_by_their_address_and_not_by_the_claimed_size():
    rows = '<row r="2"><c r="C2"><v>3</v></c><c r="A2"><v>1</v></c></row><row><c><v>4</v></c></row>'
    assert grid_of(rows, before='<dimension ref="A1"/>').rows == [(), (1, None, 3), (4,)]


def test_a_stray_cell_in_the_last_corner_is_cheap():
    found = read(workbook([HEADER, ["A1", 170, "Red"]], lambda s: s.cell(1_048_576, 16_384, "x")))
    assert (len(found.jobs), len(found.columns), "row 1048576" in found.notes[0]) == (1, 3, True)


def test_rows_of_mere_formatting_are_not_parsed(monkeypatch):
    parsed, read_row = [], CellReader.read_row
    monkeypatch.setattr(CellReader, "read_row", lambda *a: parsed.append(1) or read_row(*a))
    assert len(read(invented_workbook(100, formatted_rows=20_000)).jobs) == 100
    assert len(parsed) < 2000


def test_other_sheets_are_only_glanced_at(monkeypatch):
    monkeypatch.setattr(limits, "MOST_ROWS", 300)
    content = workbook(Stock=[["x", 1]] * 1000, Orders=[HEADER, ["A1", 170, "Red"]])
    assert read(content).sheet == "Orders"


def test_progress_rises_and_stop_stops():
    content, reports = invented_workbook(3000), []
    read_jobs(open_book(content, "list"), progress=Progress(report=reports.append))
    assert reports == sorted(reports)
    assert 0 <= reports[0] < 0.1 < 0.9 < reports[-1] <= 1
    for share in (0.3, 0.9):
        reports.clear()
        progress = Progress(lambda at=share: max(reports, default=0) > at, reports.append)
        with pytest.raises(CanceledError):
            read_jobs(open_book(content, "list"), progress=progress)


@pytest.mark.parametrize("make", [invented_workbook, lambda n: "Temp,Color\n" + "170,Red\n" * n])
def test_too_many_rows_are_refused(monkeypatch, make):
    monkeypatch.setattr(limits, "MOST_ROWS", 200)
    assert len(read(make(200)).jobs) == 200
    with pytest.raises(InputError, match="rows, which is the limit"):
        read(make(400))


def test_a_small_zip_that_unpacks_huge_is_refused_unopened():
    content = bytearray(package())
    struct.pack_into("<I", content, content.rindex(b"PK\x01\x02") + 24, 2 << 30)
    with pytest.raises(InputError, match="more than 1 GB"):
        open_book(bytes(content), "list")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_entities_are_not_expanded(encoding):
    xml = f'<!DOCTYPE sst [<!ENTITY a "aaaa">]><sst xmlns="{MAIN}"><si><t>&a;</t></si></sst>'
    with pytest.raises(InputError, match="XML entities"):
        grid_of("", parts={"xl/sharedStrings.xml": xml.encode(encoding)})


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b"\xef\xbb\xbf \r\n,,\r\n", "is empty"),
        (package(), "is empty"),
        (package()[:-40], "is damaged"),
        (package("<row><c>"), "is damaged"),
        (package('<row><c t="s"><v>7</v></c></row>'), "is damaged"),
        (package('<row r="2000000"><c><v>7</v></c></row>'), "is damaged"),
        (b"\0" * 4096, "is damaged"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + b"\xff" * 600, "is damaged"),
        (b'[{"temperature":170,"color":"Red"}]', "neither a workbook"),
        (b"%PDF-1.7 ...", "neither a workbook"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "neither a workbook"),
        (zipped({"notes.txt": "x"}), "neither a workbook"),
        (b"Dear Kim\nhere is the list\n", "no table"),
    ],
    ids=lambda value: value if isinstance(value, str) else "file",
)
def test_an_unusable_file_is_named_for_what_it_is(content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


SMALL = invented_workbook(3)


@settings(max_examples=150)
@given(st.integers(0, len(SMALL) - 1), st.integers(0, 255))
def test_a_changed_byte_is_noticed_or_harmless(at, byte):
    try:
        found = read(SMALL[:at] + bytes([byte]) + SMALL[at + 1 :])
    except InputError:
        return
    assert found.jobs == read(SMALL).jobs
