"""Builds the small, invented files that the reader's tests need."""

import struct
from io import BytesIO
from xml.sax.saxutils import quoteattr
from zipfile import ZIP_DEFLATED, ZipFile

from calsched_gui.importing import ReadOptions, open_book, read_jobs
from calsched_gui.model.column import Notation

HEADER = ["Job", "Temperature", "Color"]
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"


def read(content, notation=None, remembered=None, **options):
    content = content.encode() if isinstance(content, str) else content
    options = ReadOptions(notation=notation or Notation(), **options)
    return read_jobs(open_book(content, "list", options), options, remembered=remembered)


def points(found):
    return [(job.name, job.temperature, job.color) for job in found.jobs]


def workbook(rows=None, change=lambda sheet: None, **sheets):
    """An .xlsx by openpyxl. A cell may be a pair of its value and its number format."""
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, lines in (sheets or {"Orders": rows}).items():
        sheet = book.create_sheet(name)
        for row, line in enumerate(lines, start=1):
            for column, value in enumerate(line, start=1):
                if isinstance(value, tuple):
                    sheet.cell(row, column, value[0]).number_format = value[1]
                else:
                    sheet.cell(row, column, value)
        change(sheet)
    stream = BytesIO()
    book.save(stream)
    return stream.getvalue()


def package(rows="", *, strings=(), formats=("General",), before="", settings="", parts=None):
    """An .xlsx from raw XML, for what openpyxl would not write."""
    codes = "".join(
        f'<numFmt numFmtId="{164 + at}" formatCode={quoteattr(code)}/>'
        for at, code in enumerate(formats)
    )
    styles = "".join(f'<xf numFmtId="{164 + at}" xfId="0"/>' for at in range(len(formats)))
    kinds = {"worksheet": "sheet.xml", "styles": "styles.xml", "sharedStrings": "sharedStrings.xml"}
    types = {"sheet.main": "workbook.xml", **kinds}
    own = {
        "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types">'
        + "".join(
            f'<Override PartName="/xl/{part}" ContentType="{_TYPE}.{kind}+xml"/>'
            for kind, part in types.items()
        )
        + "</Types>",
        "_rels/.rels": _relations({"officeDocument": "xl/workbook.xml"}),
        "xl/_rels/workbook.xml.rels": _relations(kinds),
        "xl/workbook.xml": f'<workbook xmlns="{MAIN}" xmlns:r="{_OFFICE}"><sheets>'
        f'<sheet name="Orders" sheetId="1" r:id="worksheet"/></sheets>{settings}</workbook>',
        "xl/styles.xml": f'<styleSheet xmlns="{MAIN}"><numFmts>{codes}</numFmts>'
        "<fonts><font/></fonts><fills><fill><patternFill/></fill></fills><borders><border/>"
        f"</borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs>{styles}</cellXfs>"
        '<cellStyles><cellStyle name="Normal" xfId="0"/></cellStyles></styleSheet>',
        "xl/sharedStrings.xml": f'<sst xmlns="{MAIN}">'
        + "".join(f"<si>{item}</si>" for item in strings)
        + "</sst>",
        "xl/sheet.xml": f'<worksheet xmlns="{MAIN}">{before}<sheetData>{rows}</sheetData>'
        "</worksheet>",
    }
    return zipped(own | (parts or {}))


def xml2003(*sheets, styles=""):
    """Excel 2003 XML from the raw rows of each sheet."""
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    body = "".join(
        f'<Worksheet ss:Name="Sheet{number}"><Table>{rows}</Table></Worksheet>'
        for number, rows in enumerate(sheets, start=1)
    )
    return (
        f'<Workbook xmlns="{space}" xmlns:ss="{space}"><Styles>{styles}</Styles>{body}</Workbook>'
    )


def flat_ods(*sheets, styles=""):
    """A .fods from the raw rows of each sheet, with the prefixes t(able), s(tyle) and (te)x(t)."""
    prefixes = {"office": "office", "t": "table", "s": "style", "x": "text"}
    spaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in prefixes.items()
    )
    body = "".join(
        f'<t:table t:name="Sheet{number}">{rows}</t:table>'
        for number, rows in enumerate(sheets, start=1)
    )
    kind = 'office:mimetype="application/vnd.oasis.opendocument.spreadsheet"'
    return f"<office:document {spaces} {kind}>{styles}{body}</office:document>"


def record(kind, data=b""):
    head = bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7])
    return head + bytes([len(data)]) + data


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb(rows, after=b""):
    """Each row is its number, its flags and its cells: (column, style, value)."""
    body = b""
    for row, flags, cells in rows:
        body += record(0, struct.pack("<IIHBBBI", row, 0, 300, 0, flags, 0, 0))
        for column, style, value in cells:
            start = struct.pack("<II", column, style)
            if isinstance(value, str):
                body += record(6, start + wide(value))
            elif isinstance(value, bytes):
                body += record(3, start + value)
            else:
                body += record(5, start + struct.pack("<d", value))
    styles = record(615, struct.pack("<I", 1)) + record(44, struct.pack("<H", 164) + wide("00000"))
    styles += b"".join(record(43, struct.pack("<HH", 220, flags)) for flags in (0, 8))
    styles += record(617, struct.pack("<I", 4))
    for code, font in ((0, 0), (164, 0), (0, 1), (14, 0)):
        styles += record(47, struct.pack("<HHH10x", 0, code, font))

    def relations(**targets):
        entries = (
            f'<Relationship Id="{k}" Type="t/{k}" Target="{v}"/>' for k, v in targets.items()
        )
        return f"<Relationships>{''.join(entries)}</Relationships>"

    sheet = record(156, struct.pack("<II", 0, 1) + wide("worksheet") + wide("Orders"))
    return zipped(
        {
            "_rels/.rels": relations(officeDocument="xl/workbook.bin"),
            "xl/_rels/workbook.bin.rels": relations(
                worksheet="worksheets/1.bin", styles="styles.bin"
            ),
            "xl/workbook.bin": sheet + record(144) + record(132),
            "xl/styles.bin": styles,
            "xl/worksheets/1.bin": record(148, bytes(16))
            + record(145)
            + body
            + record(146)
            + after,
        }
    )


def zipped(parts):
    stream = BytesIO()
    with ZipFile(stream, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return stream.getvalue()


def _relations(targets):
    entries = (
        f'<Relationship Id="{kind}" Type="{_OFFICE}/{kind}" Target="{target}"/>'
        for kind, target in targets.items()
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{"".join(entries)}</Relationships>'
