"""The rules whose breach makes Excel offer to repair a file. Shares no code with the writer."""

import posixpath
from xml.etree import ElementTree

from tests.storage.saved_files import parts_of

INDEX_PARTS = {
    "[Content_Types].xml",
    "xl/workbook.xml",
    "xl/_rels/workbook.xml.rels",
    "xl/styles.xml",
}
_ORDERS = {
    "workbook": "fileVersion fileSharing workbookPr workbookProtection bookViews sheets "
    "functionGroups externalReferences definedNames calcPr oleSize customWorkbookViews "
    "pivotCaches fileRecoveryPr extLst",
    "styleSheet": "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles "
    "colors extLst",
    "worksheet": "sheetPr dimension sheetViews sheetFormatPr cols sheetData autoFilter "
    "dataValidations printOptions pageMargins pageSetup headerFooter ignoredErrors drawing",
}


def assert_sound(path):
    parts = parts_of(path)
    assert len({name.lower() for name in parts}) == len(parts)
    trees = {n: ElementTree.fromstring(c) for n, c in parts.items() if n in INDEX_PARTS}
    _assert_typed(parts, trees["[Content_Types].xml"])
    _assert_linked(parts)
    _assert_styles(trees["xl/styles.xml"])
    _assert_sheets(parts, trees)


def sheet_parts(parts):
    """Each sheet's part, by the sheet's name."""
    targets = _targets(parts, "xl/_rels/workbook.xml.rels")
    sheets = ElementTree.fromstring(parts["xl/workbook.xml"]).iterfind("{*}sheets/*")
    return {
        sheet.get("name"): targets[next(v for k, v in sheet.items() if k.endswith("}id"))]
        for sheet in sheets
    }


def _local(element):
    return element.tag.rpartition("}")[2]


def _assert_unique(values):
    values = list(values)
    assert len(set(values)) == len(values), values


def _assert_in_order(root):
    order = _ORDERS[_local(root)].split()
    places = [order.index(_local(child)) for child in root if _local(child) in order]
    assert places == sorted(set(places))


def _targets(parts, links_part):
    links = list(ElementTree.fromstring(parts[links_part]))
    _assert_unique(link.get("Id") for link in links)
    folder = posixpath.dirname(posixpath.dirname(f"/{links_part}"))
    return {
        link.get("Id"): posixpath.normpath(posixpath.join(folder, link.get("Target")))[1:]
        for link in links
        if link.get("TargetMode") != "External"
    }


def _assert_typed(parts, types):
    named = [entry.get("PartName")[1:] for entry in types.iterfind("{*}Override")]
    extensions = {entry.get("Extension").lower() for entry in types.iterfind("{*}Default")}
    _assert_unique(named)
    assert set(named) <= set(parts)
    for name in parts.keys() - {"[Content_Types].xml"}:
        assert name in named or name.rpartition(".")[2].lower() in extensions, name


def _assert_linked(parts):
    links_parts = {name for name in parts if name.endswith(".rels")}
    linked = {target for name in links_parts for target in _targets(parts, name).values()}
    assert linked == parts.keys() - links_parts - {"[Content_Types].xml"}
    for name in links_parts - {"_rels/.rels"}:
        assert name.replace("_rels/", "").removesuffix(".rels") in parts


def _assert_styles(styles):
    _assert_in_order(styles)
    sizes = {_local(section): len(section) for section in styles}
    for section in styles:
        assert int(section.get("count", len(section))) == len(section)
    formats = [int(entry.get("numFmtId")) for entry in styles.iterfind("{*}numFmts/*")]
    _assert_unique(formats)
    lists = {"fontId": "fonts", "fillId": "fills", "borderId": "borders", "xfId": "cellStyleXfs"}
    for style in styles.iterfind("{*}cellXfs/*"):
        assert all(int(style.get(key, 0)) < sizes[name] for key, name in lists.items())
        assert int(style.get("numFmtId", 0)) < 164 or int(style.get("numFmtId")) in formats


def _assert_sheets(parts, trees):
    workbook = trees["xl/workbook.xml"]
    _assert_in_order(workbook)
    sheets = workbook.findall("{*}sheets/*")
    _assert_unique(sheet.get("sheetId") for sheet in sheets)
    _assert_unique(sheet.get("name").lower() for sheet in sheets)
    names = workbook.findall("{*}definedNames/*")
    _assert_unique((name.get("name"), name.get("localSheetId")) for name in names)
    for name in names:
        if name.get("name") in ("_xlnm._FilterDatabase", "_xlnm.Print_Titles"):
            assert sheets[int(name.get("localSheetId"))].get("name") in name.text.replace("''", "'")
    roots = [ElementTree.fromstring(parts[part]) for part in sheet_parts(parts).values()]
    views = [view for root in roots for view in root.iterfind("{*}sheetViews/*")]
    assert sum(view.get("tabSelected") in ("1", "true") for view in views) <= 1
    styles = len(trees["xl/styles.xml"].find("{*}cellXfs"))
    for root in roots:
        assert root.tag.partition("}")[0] == workbook.tag.partition("}")[0]
        assert all(int(cell.get("s", 0)) < styles for cell in root.iterfind(".//{*}c"))
        if _local(root) == "worksheet":
            _assert_in_order(root)
