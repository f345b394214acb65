"""Strikethrough, web archives, broken sheets and limits, in each format that has them."""

from email.message import EmailMessage

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from calsched_gui.importing import open_book, read_pasted_jobs
from calsched_gui.importing.formats.book import DamagedError
from calsched_gui.model.errors import InputError
from tests.importing.workbooks import HEADER, flat_ods, package, points, read, workbook, xml2003

TABLE = "<table><tr><td>Job<td>Temperature<td>Color<tr><td>A1<td>170<td>{}</table>"


def first_grid(content):
    book = open_book(content.encode() if isinstance(content, str) else content, "list")
    return book.grid(book.sheet_names[0])


def test_struck_rows_of_an_xlsx():
    def strike(sheet):
        for address in ("A2", "B2", "C2", "A3", "A4", "B4", "C4"):
            sheet[address].font = Font(strike=True)
        sheet["D4"] = "canceled"
        sheet.row_dimensions[5].font = Font(strike=True)
        sheet["A7"] = CellRichText(TextBlock(InlineFont(strike=True), "gone"))
        sheet["A8"] = CellRichText(TextBlock(InlineFont(strike=True), "old"), "new")

    assert first_grid(workbook([HEADER, *[["A", 170, "Red"]] * 5], strike)).struck_rows == {
        1,
        3,
        4,
        6,
    }


def test_struck_shared_strings():
    fonts = ("<strike/>", '<strike val="0"/>', "<b/>")
    strings = [f"<r><rPr>{font}</rPr><t>x</t></r>" for font in fonts]
    rows = "".join(f'<row><c t="s"><v>{index}</v></c></row>' for index in range(3))
    assert first_grid(package(rows, strings=strings)).struck_rows == {0}


def test_struck_rows_of_html():
    grid = first_grid("""<html><style>td {color: red} .x, .y {text-decoration: line-through}</style>
        <table><tr><td>a<td>b<tr><td><s>a</s><td><del><b>b</b></del><td>
        <tr style="text-decoration:line-through"><td>a<td>b<tr><td class="z y">a<td class=x>b
        <tr><td><strike>a</strike> b<td><s>b</s><tr><td>a<td>b</table>""")
    assert grid.struck_rows == {1, 2, 3}


def test_struck_rows_of_excel_2003_xml():
    styles = '<Style ss:ID="s"><Font ss:StrikeThrough="1"/></Style><Style ss:ID="t" ss:Parent="s"/>'
    rows = [
        '<Row><Cell ss:StyleID="t"><Data>a</Data></Cell></Row>',
        "<Row><Cell><Data><S>a</S>b</Data></Cell></Row>",
        '<Row ss:StyleID="s"><Cell><Data>a</Data></Cell></Row>',
        "<Row><Cell><Data><S>a</S></Data></Cell></Row>",
    ]
    assert first_grid(xml2003("".join(rows), styles=styles)).struck_rows == {0, 2, 3}


def test_struck_rows_of_an_ods():
    styles = '<s:style s:name="s"><s:text-properties s:text-line-through-style="solid"/></s:style>'
    row = "<t:table-row><t:table-cell {}><x:p>{}</x:p></t:table-cell></t:table-row>"
    span = '<x:span x:style-name="s">a</x:span>'
    rows = row.format('t:style-name="s"', "a") + row.format("", span + "b") + row.format("", span)
    assert first_grid(flat_ods(rows, styles=styles)).struck_rows == {0, 2}


def web_archive(*pages, charset="utf-8", transfer="quoted-printable"):
    archive = EmailMessage()
    archive["MIME-Version"] = "1.0"
    for page in pages:
        archive.add_related(page, subtype="html", charset=charset, cte=transfer)
    return archive.as_bytes()


@pytest.mark.parametrize("transfer", ["quoted-printable", "base64", "8bit"])
@pytest.mark.parametrize("charset", ["utf-8", "windows-1250"])
def test_a_web_archive(charset, transfer):
    content = web_archive(TABLE.format("černá"), charset=charset, transfer=transfer)
    assert points(read(content)) == [("A1", 170, "černá")]


def test_a_web_archive_with_several_sheets():
    names = "".join(f"<x:ExcelWorksheet>\n<x:Name>{n}</x:Name>" for n in ("Notes", "R&amp;D"))
    pages = [names + "<frameset><table>", "<table><tr><td>Week 3</table>", TABLE.format("Red")]
    found = read(web_archive(*pages))
    assert (found.sheet, points(found)) == ("R&D", [("A1", 170, "Red")])


def test_a_truncated_web_archive_is_not_read_in_part():
    content = web_archive(TABLE.format("Red<tr><td>A2<td>180<td>Blue"), transfer="8bit")
    with pytest.raises(DamagedError):
        read(content[: content.index(b"<tr><td>A2")])


@pytest.mark.parametrize(
    "content",
    [
        xml2003('<Row ss:Index="x"/>', "<Row><Cell><Data>a</Data></Cell></Row>"),
        flat_ods(
            '<t:table-row><t:table-cell office:value-type="float"/></t:table-row>',
            "<t:table-row><t:table-cell><x:p>a</x:p></t:table-cell></t:table-row>",
        ),
    ],
    ids=["xml2003", "ods"],
)
def test_a_broken_sheet_leaves_the_others_readable(content):
    book = open_book(content.encode(), "list")
    assert book.grid("Sheet2").rows == [("a",)]
    with pytest.raises(DamagedError):
        book.grid("Sheet1")


ROW_OF_WIDTH = {
    "csv": lambda count: "x;" * count,
    "html": lambda count: "<table><tr>" + "<td>x" * count,
    "xlsx": lambda count: package(f"<row>{'<c><v>1</v></c>' * count}</row>"),
    "xml2003": lambda count: xml2003(f'<Row><Cell ss:Index="{count}"><Data>x</Data></Cell></Row>'),
    "ods": lambda count: flat_ods(
        f'<t:table-row><t:table-cell t:number-columns-repeated="{count}"><x:p>x</x:p>'
        "</t:table-cell></t:table-row>"
    ),
}


@pytest.mark.parametrize("make", ROW_OF_WIDTH.values(), ids=ROW_OF_WIDTH)
def test_a_list_may_be_as_wide_as_an_excel_sheet_and_no_wider(make):
    assert len(list(filter(None, first_grid(make(16_384)).rows[0]))) in (1, 16_384)
    with pytest.raises(InputError, match="more than 16,384 columns"):
        first_grid(make(16_385))


@pytest.mark.parametrize("address", ["XFE1", "AAAA1"])
def test_an_address_beyond_the_last_column_is_refused(address):
    with pytest.raises(InputError, match="more than 16,384 columns"):
        read(package(f'<row><c r="{address}"><v>1</v></c></row>'))


def test_a_pasted_list_that_is_too_wide_is_refused():
    with pytest.raises(InputError, match="more than 16,384 columns"):
        read_pasted_jobs("Temperature\tColor" + "\tx" * 16_383)


@pytest.mark.parametrize(
    "make",
    [
        package,
        lambda xml: package(f"<row><c>{xml}</c></row>"),
        lambda xml: package(strings=[xml]),
        lambda xml: package(settings=xml),
        xml2003,
        flat_ods,
    ],
)
def test_deep_xml_is_refused_before_its_end(make):
    # The tags never close, so a reader that went on would report damage instead.
    with pytest.raises(InputError, match="nested more than 1,000 levels"):
        read(make("<a>" * 50_000))


@pytest.mark.parametrize("junk", ["<![x[ y ]]>", "<a " * 40_000, "<!--" * 40_000], ids=len)
def test_junk_after_an_html_table_is_ignored(junk):
    assert points(read(TABLE.format("Red") + junk)) == [("A1", 170, "Red")]
