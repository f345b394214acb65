"""One list in every format gives the same jobs, notes and problems."""

import shutil
import struct
import subprocess
from datetime import date, datetime, timedelta

import pytest
from openpyxl.styles import Font

from calsched_gui.importing import Kind, Sheet, open_book
from calsched_gui.model.errors import InputError
from tests.importing.workbooks import HEADER, points, read, record, workbook, xlsb

ROWS = [
    [],
    [None, *HEADER, "Duration", "Due"],
    [None, (123, "00000"), 172.5, "Weiß", (27 / 24, "hh:mm"), date(2027, 4, 3)],
    [None, "A  2", "=C3+5", None, timedelta(minutes=20), datetime(2027, 4, 3, 14, 30)],
    [None, 4711, (356, '0" °F"'), "Black", (1.5, '0.0" h"'), datetime(2027, 4, 5)],
    [None, "A4", "=1/0", "Black", "=NA()"],
]


def merge_and_hide(sheet):
    sheet.merge_cells("D3:D4")
    sheet.row_dimensions[5].hidden = True
    for cell in sheet[4]:
        cell.font = Font(strike=True)
    sheet["B5"].font = Font(strike=True)
    sheet.sheet_state = "hidden" if sheet.title == "Old" else "visible"


@pytest.fixture(scope="module")
def convert(tmp_path_factory):
    if not (office := shutil.which("soffice")):
        pytest.skip("LibreOffice is absent")
    folder = tmp_path_factory.mktemp("office")
    rows = [["Temperature (°C)" if cell == "Temperature" else cell for cell in r] for r in ROWS]
    (folder / "list.xlsx").write_bytes(workbook(change=merge_and_hide, Orders=rows, Old=rows))

    def converted(extension):
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        command = [office, profile, "--headless", "--convert-to", extension, "list.xlsx"]
        subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=180)
        return (folder / f"list.{extension}").read_bytes()

    return converted


@pytest.mark.parametrize(("extension", "kind"), [("xls", Kind.XLS), ("ods", Kind.ODS)])
def test_what_libreoffice_saves(convert, extension, kind):
    content = convert(extension)
    book, found = open_book(content, "list"), read(content)
    assert (book.kind, book.sheets) == (kind, (Sheet("Orders"), Sheet("Old", visible=False)))
    assert [
        (*point, job.duration_minutes, job.due)
        for point, job in zip(points(found)[:3], found.jobs, strict=False)
    ] == [
        ("00123", 172.5, "Weiß", 1620, date(2027, 4, 3)),
        ("A  2", 177.5, "Weiß", 20, datetime(2027, 4, 3, 14, 30)),
        ("4711", 180, "Black", 90, datetime(2027, 4, 5)),
    ]
    assert (book.grid("Orders").struck_rows, book.grid("Orders").merged) == ({3}, ((2, 3, 3, 3),))
    assert "1 hidden row included (row 5)" in found.notes
    assert found.problems == (
        "Sheet “Orders”, cell C6: The cell shows the error #DIV/0!.",
        "Sheet “Orders”, cell E6: The cell shows the error #N/A.",
    )
    with pytest.raises(InputError, match="is damaged"):
        read(content[: len(content) // 2])


XLSB_HEADER = (0, 0, [(at, 0, title) for at, title in enumerate(HEADER)])


def test_a_binary_workbook_keeps_formats_hidden_rows_and_errors():
    hidden = (1, 0x10, [(0, 1, 123), (1, 0, 172.5), (2, 0, "Weiß")])
    found = read(xlsb([XLSB_HEADER, hidden, (2, 0, [(0, 0, 7), (1, 0, b"\x2a"), (2, 0, "Rot")])]))
    assert (points(found)[0], found.notes) == (
        ("00123", 172.5, "Weiß"),
        ("1 hidden row included (row 2)",),
    )
    assert found.problems == ("Sheet “Orders”, cell B3: The cell shows the error #N/A.",)


def test_a_binary_workbook_keeps_struck_rows_and_merges():
    rows = [XLSB_HEADER, (1, 0, [(0, 2, 1), (1, 2, 170)]), (2, 0, [(0, 2, 2), (1, 0, 180)])]
    content = xlsb(rows, after=record(176, struct.pack("<4I", 1, 2, 3, 3)))
    grid = open_book(content, "list").grid("Orders")
    assert (grid.struck_rows, grid.merged) == ({1}, ((1, 3, 2, 3),))


def test_an_absurd_extent_never_reaches_calamine():
    with pytest.raises(InputError, match="20 million cells"):
        read(xlsb([XLSB_HEADER, (1_000_000, 0, [(16_000, 0, 1)])]))


def test_a_date_that_calamine_fails_on_gets_a_message():
    with pytest.raises(InputError, match="is damaged"):
        read(xlsb([XLSB_HEADER, (1, 0, [(0, 3, -1e300), (1, 0, 170), (2, 0, "Rot")])]))


def test_rows_keep_their_numbers_across_a_gap_in_a_binary_workbook():
    content = xlsb([XLSB_HEADER, (500, 0, [(1, 0, b"\x2a")]), (900, 0, [(2, 0, "Rot")])])
    rows = open_book(content, "list").grid("Orders").rows
    assert {at: len(row) for at, row in enumerate(rows) if row} == {0: 3, 500: 2, 900: 3}


def test_an_html_table():
    content = """<html><head><meta charset="windows-1250"><style>td {}</style></head><body>
        <table><tr><td colspan=3>Week 52</table><table><tr><th>Job<th>Color<th>Temp<br>(&deg;C)
        <tr><td>00123<td rowspan=2><b>Biały</b>&nbsp;<td>172,5
        <tr style="display: none"><td>A&amp;B</td><td>160</td></tr></table>"""
    found = read(content.encode("cp1250"))
    assert points(found) == [("00123", 172.5, "Biały"), ("A&B", 160, "Biały")]
    assert "1 hidden row included (row 4)" in found.notes


def test_excel_2003_xml():
    def cell(kind, value, more=""):
        return f'<Cell {more}><Data ss:Type="{kind}">{value}</Data></Cell>'

    space = "urn:schemas-microsoft-com:office:spreadsheet"
    content = f"""<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:ss="{space}"><Styles>
        <Style ss:ID="z"><NumberFormat ss:Format="00000"/></Style>
        <Style ss:ID="t"><NumberFormat ss:Format="Short Time"/></Style></Styles>
        <Worksheet ss:Name="Orders"><Table>
        <Row ss:Index="2">{"".join(cell("String", t) for t in [*HEADER, "Dauer", "Due"])}</Row>
        <Row>{cell("Number", 123, 'ss:StyleID="z"')}{cell("Number", 172.5)}
          {cell("String", "Weiß", 'ss:MergeDown="1"')}
          {cell("DateTime", "1900-01-01T03:00:00.000", 'ss:StyleID="t"')}</Row>
        <Row>{cell("String", "A2")}{cell("Error", "#N/A")}
          {cell("DateTime", "2027-04-03T00:00:00.000", 'ss:Index="5"')}</Row>
        </Table></Worksheet></Workbook>"""
    first, second = (found := read(content)).jobs
    assert (first.name, first.temperature, first.duration_minutes) == ("00123", 172.5, 1620)
    assert (second.color, second.due) == ("Weiß", date(2027, 4, 3))
    assert found.problems == ("Sheet “Orders”, cell B4: The cell shows the error #N/A.",)
