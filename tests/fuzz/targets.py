"""Each parser, with valid invented inputs to start from."""

from collections.abc import Callable
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path
from typing import NamedTuple

import calsched_gui
from calsched_gui.importing import read_pasted, read_pasted_jobs
from calsched_gui.model.column import Notation
from calsched_gui.model.role import Role
from calsched_gui.storage import from_json, open_document, save_document
from calsched_gui.storage.setup_files import read_lines_file, read_matrix_file
from calsched_gui.values.display import cell_text
from calsched_gui.values.parse_cell import parse_cell
from tests.importing.workbooks import HEADER, flat_ods, package, workbook, xlsb, xml2003, zipped

_HERE = Path(__file__).parent
_SAVED = _HERE.parent / "storage" / "fixtures"

_TITLES = [*HEADER, "Duration (min)", "Due"]
_CSV = """Week 14
Job;Temperature;Color;Duration (min);Due;Meters
A1;172,5 °C;Weiß;90;13.04.2027;1.200
A2;350 °F;"Grün";1:30;2027-04-03 14:30;7
Total;;;180;;
"""
_HTML = """<html><meta charset="utf-8"><style>.s {text-decoration: line-through}</style><table>
<tr><th>Job</th><th>Temperature</th><th colspan="2">Color</th></tr>
<tr class="s"><td>A1</td><td>170</td><td rowspan="2">Wei&szlig;</td></tr>
<tr style="display:none"><td><s>A2</s></td><td>180<br></td></tr></table></html>
"""
_MHTML = f"""MIME-Version: 1.0
Content-Type: multipart/related; boundary="next"

--next
Content-Type: text/html; charset="utf-8"
Content-Transfer-Encoding: quoted-printable

{_HTML.replace("=", "=3D")}
--next--
"""
_LINES = """line;start temperature;heat rate;cool rate;working hours;speed;max temperature
K1;350 °F;2,5;60 °C/h;"Mon-Fri 6-22";120%;
K2;;;;;0,8;190
"""
_VALUES = (
    *("172,5 °C", "175 ± 5", "25-", "1.234,5", "1 h 30 min", "110:00", "PT1H30M", "46480.5"),
    *("3.4.2027 14:30", "2027-04-03T14:30:00Z", "3 Apr 2027", "KW 14/2027", "20270403"),
    *("27.5\t[h]:mm", '1234.5\t#,##0.00" h";[Red]-0', "46480\tdd.mm.yyyy", "0.25\t0.0E+00%"),
)
_SETTINGS = (
    *("working_hours Mon-Fri 6:00-22:00; Sat 6-14", "working_hours So 22-6, 7.30-9"),
    *("closed_days 2027-03-26", "closed_days 2027-03-26..2027-03-29", "heat_rate 2,5"),
    *("downtime 2027-03-01T10:00/2027-03-01T14:00/Roll", "overtime 2027-03-01T22:00/PT2H"),
    *("pin 2=2027-03-01T09:00", "changeover Duration=25/5"),
    *("start_time 2027-03-01T06:00", "start_temperature 350 °F", "cleaning_minutes 7.5"),
)


class Target(NamedTuple):
    parse: Callable[[Path], object]
    """Reads the input from a file, and may raise only `CalSchedError`."""
    seeds: list[bytes | str]


def targets():
    rows = [_TITLES, [(7, "000"), 172.5, "Weiß", timedelta(hours=27), date(2027, 4, 3)]]
    rows.append(["A2", "=1+1", None, (1.5, '0.0" h"'), "n/a"])
    cells = [(0, 1, 7), (1, 0, 172.5), (2, 2, "Weiß"), (3, 0, b"\x2a")]
    titles = [(column, 0, title) for column, title in enumerate(HEADER)]
    ods = {"mimetype": "spreadsheet", "META-INF/manifest.xml": "", "content.xml": _ods()}
    matrix = "from \\ to (min);White;Black\nWhite;;15\nBlack;1:30;0,5 h\n"
    return {
        "xlsx": Target(open_document, [workbook(rows, lambda s: s.merge_cells("C2:C3")), _xlsx()]),
        "xls": Target(open_document, [(_HERE / "invented.xls").read_bytes()]),
        "xlsb": Target(open_document, [xlsb([(0, 0, titles), (1, 0x10, cells)])]),
        "ods": Target(open_document, [_ods(), zipped(ods)]),
        "xml2003": Target(open_document, [_xml2003()]),
        "html": Target(open_document, [_HTML]),
        "mhtml": Target(open_document, [_MHTML]),
        "text": Target(open_document, [_CSV.encode(e) for e in ("utf-8", "cp1252", "utf-16")]),
        "pasted": Target(_paste, [_CSV.replace(";", "\t")]),
        "values": Target(_parse_value, list(_VALUES)),
        "matrix": Target(_read_matrix, [matrix]),
        "lines": Target(_read_lines, [_LINES]),
        "settings": Target(_apply_setting, list(_SETTINGS)),
        "recovery": Target(_recover, [path.read_bytes() for path in sorted(_SAVED.glob("*.json"))]),
        "saved": Target(_open_and_save, [p.read_bytes() for p in sorted(_SAVED.glob("*.xlsx"))]),
    }


def _text(path):
    return path.read_bytes().decode("utf-8", "replace")


def _paste(path):
    read_pasted(_text(path))
    read_pasted_jobs(_text(path))


def _parse_value(path):
    """The input is a cell's text, or a number and its format with a tab between them."""
    value, _, number_format = _text(path).partition("\t")
    if number_format:
        with suppress(ValueError):
            value = float(value)
    cell_text(value, number_format or "General")
    for role in Role:
        with suppress(calsched_gui.CalSchedError):
            parse_cell(role, value, number_format or "General", Notation())


def _read_matrix(path):
    read_matrix_file(path, None)


def _read_lines(path):
    read_lines_file(path, None)


def _apply_setting(path):
    """The input is an option's name and its text. A changed name falls back on working hours."""
    name, _, text = _text(path).partition(" ")
    if not any(seed.startswith(f"{name} ") for seed in _SETTINGS):
        name = "working_hours"
    jobs = path.with_name("jobs.csv")
    jobs.write_text("Job;Temperature;Color;Duration (min)\n1;170;White;60\n2;180;Black;30\n")
    options = {"start_time": "2027-03-01T06:00", "heat_rate": 2, "cool_rate": 1, "time_limit": 0.05}
    calsched_gui.evaluate(jobs, **options | {name: text})


def _recover(path):
    from_json(_text(path))


def _open_and_save(path):
    copy = path.with_name("saved.xlsx")
    copy.write_bytes(path.read_bytes())
    save_document(open_document(copy).document)


def _xlsx():
    titles = "".join(f'<c t="s"><v>{index}</v></c>' for index in range(len(_TITLES)))
    cells = (
        '<c r="A2" t="inlineStr"><is><r><rPr><strike/></rPr><t>A_x0031_</t></r></is></c>'
        '<c r="B2"><f>1+1</f><v>170</v></c><c r="C2" t="str"><v>Red</v></c>'
        '<c r="D2" s="1"><v>0.5</v></c><c r="E2" t="d"><v>2027-04-03T14:30:00</v></c>'
        '<c r="F2" t="b"><v>1</v></c><c r="G2" t="e"><v>#N/A</v></c>'
    )
    rows = f'<row r="1">{titles}</row><row r="2" hidden="1" s="1" customFormat="1">{cells}</row>'
    return package(rows, strings=[f"<t>{t}</t>" for t in _TITLES], formats=("General", "[h]:mm"))


def _ods():
    def cell(shown, more=""):
        return f"<t:table-cell {more}><x:p>{shown}</x:p></t:table-cell>"

    cells = [
        cell('A<x:s x:c="2"/>1', 't:style-name="s" t:number-columns-repeated="1"'),
        cell("170 °C", 'office:value-type="float" office:value="170"'),
        cell("Red", 't:number-rows-spanned="2" t:number-columns-spanned="1"'),
        cell("1:30", 'office:value-type="time" office:time-value="PT01H30M00S"'),
        cell("3.4.27", 'office:value-type="date" office:date-value="2027-04-03"'),
    ]
    return flat_ods(
        '<t:table-column t:number-columns-repeated="5" t:default-cell-style-name="d"/>'
        f"<t:table-row>{''.join(map(cell, _TITLES))}</t:table-row>"
        f'<t:table-row t:number-rows-repeated="2">{"".join(cells)}</t:table-row>',
        styles='<s:style s:name="s"><s:p s:text-line-through-style="solid"/></s:style>',
    )


def _xml2003():
    def cell(value, kind="String", more=""):
        return f'<Cell {more}><Data ss:Type="{kind}">{value}</Data></Cell>'

    cells = [
        cell(170, "Number", 'ss:Index="2"'),
        cell("<S>Red</S>", more='ss:MergeDown="1" ss:MergeAcross="0"'),
        cell(0.5, "Number", 'ss:StyleID="t"'),
        cell("2027-04-03T00:00:00.000", "DateTime"),
    ]
    return xml2003(
        f'<Row ss:Index="2">{"".join(map(cell, _TITLES))}</Row>'
        f'<Row ss:Span="0">{"".join(cells)}</Row>',
        styles='<Style ss:ID="t"><NumberFormat ss:Format="Short Time"/></Style>',
    )
