"""Moves a sheet that openpyxl has built into another workbook."""

import io
import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from calsched_gui.storage.package.markup import DECLARATION, Markup, tag
from calsched_gui.storage.package.workbook import SheetEntry, Workbook

if TYPE_CHECKING:
    import openpyxl

_CODE_NAME = re.compile(rb"""<(?:\w+:)?sheetPr\b[^>]*\scodeName=["']([^"']+)""")


def packed(built: "openpyxl.Workbook") -> bytes:
    file = io.BytesIO()
    built.save(file)
    return file.getvalue()


def graft(target: Workbook, frame: "openpyxl.Workbook", rows: Iterable[str], extent: str) -> None:
    """Puts the one sheet of `frame` into `target`, in place of a sheet of that name or else last.

    `frame` brings all but the cells: widths, filter, print set-up, charts. The cells come as the
    XML of `rows`, which cover the range `extent`. They bypass openpyxl because it is far
    slower, rounds numbers to 16 digits, and refuses control characters.
    """
    donor = Workbook(packed(frame))
    (given,) = donor.sheets
    markup = Markup(target.in_own_namespaces(donor.package.read(given.part).decode()).encode())
    if sheet := target.sheet(given.name):
        _keep_code_name(target, sheet, markup)
        target.clear_sheet(sheet)
    else:
        sheet = target.add_sheet(given.name)
    _copy_linked_parts(donor, given.part, target, sheet.part)
    for attributes, formula in donor.setup_names_of(given):
        target.define_name(sheet, attributes, formula)
    # With two sheets selected, Excel would type into both at once.
    is_active = sheet.position == target.active_position
    markup.set(markup.root.all("sheetViews")[0].children[0], "tabSelected", int(is_active))
    markup.set(markup.root.all("dimension")[0], "ref", extent)
    target.put_sheet(sheet, lambda: _with_rows(markup, rows, extent))


def _keep_code_name(target: Workbook, sheet: SheetEntry, markup: Markup) -> None:
    """Macros know a sheet by the code name that Excel has given it."""
    if found := _CODE_NAME.search(next(target.package.chunks(sheet.part), b"")):
        markup.set(markup.root.all("sheetPr")[0], "codeName", found[1].decode(errors="replace"))


def _copy_linked_parts(donor: Workbook, source: str, target: Workbook, copy: str) -> None:
    for link in donor.package.links(source):
        part = target.package.free_name(link.part)
        xml = DECLARATION + target.in_own_namespaces(_bare(donor.package.view(link.part)))
        target.package.put(part, Markup(xml.encode()), donor.package.content_type(link.part))
        target.package.link(copy, target.in_own_namespaces(link.type), part, link.id)
        _copy_linked_parts(donor, link.part, target, part)


def _bare(markup: Markup) -> str:
    return markup.data[markup.root.start :].decode()


def _with_rows(markup: Markup, rows: Iterable[str], extent: str) -> Iterator[bytes]:
    root, data = markup.root, markup.data
    (cells,) = root.all("sheetData")
    drawings_start = next((drawing.start for drawing in root.all("drawing")), root.content_end)
    yield DECLARATION.encode() + data[root.start : cells.start] + b"<sheetData>"
    for some_rows in rows:
        yield some_rows.encode()
    yield b"</sheetData>" + data[cells.end : drawings_start]
    # A job number such as 00123 is text on purpose, and needs no green warning triangle.
    no_warning = tag("ignoredError", {"sqref": extent, "numberStoredAsText": 1})
    yield tag("ignoredErrors", content=no_warning).encode() + data[drawings_start:]
