"""Moves a sheet that openpyxl has written into another workbook.

openpyxl cannot add the sheet itself: loading and saving the planner's workbook would drop its
formula results, shapes, slicers and much else.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calsched_gui.storage.package.markup import DECLARATION, Markup, tag
from calsched_gui.storage.package.sheet_part import SHEET_ORDER, row_chunks, without_rows
from calsched_gui.storage.package.sheet_setup import SheetSetup
from calsched_gui.storage.package.workbook import Workbook

_STYLE_NUMBER = re.compile(rb'(<c r="\w+" s=")([0-9]+)')


@dataclass(frozen=True)
class BuiltSheet:
    content: bytes
    """A workbook with just this sheet."""
    extent: str
    """The range that its cells cover."""


def graft(target: Workbook, built: BuiltSheet, *, columns_moved: bool = False) -> list[str]:
    """Puts the sheet in place of the one of its name, or else last.

    Returns a note for each thing that the planner had set on the old sheet and that is lost.
    """
    donor = Workbook(built.content, target.package.progress)
    (given,) = donor.sheets
    markup, notes = _frame(donor, given.part, target, built.extent), []
    if sheet := target.sheet(given.name):
        notes = SheetSetup(target, sheet).copy_to(markup, columns_moved)
        target.clear_sheet(sheet)
    else:
        sheet = target.add_sheet(given.name)
    _copy_linked_parts(donor, given.part, target, sheet.part)
    for attributes, formula in donor.setup_names_of(given):
        target.define_name(sheet, attributes, formula)
    # With two sheets selected, Excel would type into both at once.
    is_active = sheet.position == target.active_position
    markup.set(markup.root.all("sheetViews")[0].children[0], "tabSelected", int(is_active))
    styles = [b"%d" % number for number in target.styles.adopt(donor.styles)]
    rows = donor.package, given.part
    target.put_sheet(sheet, lambda: _with_rows(markup, row_chunks(*rows), styles))
    return notes


def _frame(donor: Workbook, part: str, target: Workbook, extent: str) -> Markup:
    """The sheet without its rows, and with two elements that openpyxl does not write."""
    xml = target.in_own_namespaces(_bare(without_rows(donor.package, part)))
    markup = Markup((DECLARATION + xml).encode())
    markup.set(markup.section("dimension", SHEET_ORDER), "ref", extent)
    # A job number such as 00123 is text on purpose, and needs no green warning triangle.
    no_warning = tag("ignoredError", {"sqref": extent, "numberStoredAsText": 1})
    markup.append(markup.section("ignoredErrors", SHEET_ORDER), no_warning)
    return markup


def _copy_linked_parts(donor: Workbook, source: str, target: Workbook, copy: str) -> None:
    for link in donor.package.links(source):
        part = target.package.free_name(link.part)
        xml = DECLARATION + target.in_own_namespaces(_bare(donor.package.view(link.part)))
        target.package.put(part, Markup(xml.encode()), donor.package.content_type(link.part))
        target.package.link(copy, target.in_own_namespaces(link.type), part, link.id)
        _copy_linked_parts(donor, link.part, target, part)


def _bare(markup: Markup) -> str:
    return markup.data[markup.root.start :].decode()


def _with_rows(frame: Markup, rows: Iterator[bytes], styles: Sequence[bytes]) -> Iterator[bytes]:
    """`styles` has the target's number for each of the donor's."""
    (empty,) = frame.root.all("sheetData")
    yield frame.data[: empty.start] + b"<sheetData>"
    for chunk in rows:
        yield _STYLE_NUMBER.sub(lambda found: found[1] + styles[int(found[2])], chunk)
    yield b"</sheetData>" + frame.data[empty.end :]
