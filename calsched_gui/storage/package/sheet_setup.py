"""Carries what the planner has set on one of our sheets over to the sheet that replaces it."""

import re

from calsched_gui.model.language import tr
from calsched_gui.storage.package.markup import Element, Markup
from calsched_gui.storage.package.sheet_part import SHEET_ORDER, without_rows
from calsched_gui.storage.package.workbook import SheetEntry, Workbook

_KEPT = ("sheetProtection", "protectedRanges", "printOptions", "pageMargins", "headerFooter")
# With the values that apply where they are left out.
_PAPER = {"paperSize": "1", "orientation": "default", "blackAndWhite": "0"}
_RANGE = re.compile(r"\b([A-Z]+[12]:[A-Z]+)([0-9]+)")
_LAST_NUMBER = re.compile(r"[0-9]*$")


class SheetSetup:
    def __init__(self, workbook: Workbook, sheet: SheetEntry) -> None:
        self._workbook, self._sheet = workbook, sheet
        self._old = without_rows(workbook.package, sheet.part)

    def copy_to(self, new: Markup, columns_moved: bool) -> list[str]:
        """Returns a note for each thing that cannot be kept."""
        self._copy_code_name(new)
        self._copy_paper(new)
        for name in _KEPT:
            old, own = ("".join(map(m.plain_xml, m.root.all(name))) for m in (self._old, new))
            if old and old != own:
                new.replace_section(name, old, SHEET_ORDER)
        notes = []
        if not self._copy_conditional_formats(new, columns_moved):
            notes.append(tr("Sheet “{sheet}” was rewritten, and has lost conditional formats."))
        if self._is_protected and self._workbook.has_unlocked_cells(self._sheet):
            notes.append(tr("Sheet “{sheet}” was rewritten, so all its cells are locked again."))
        return [note.format(sheet=self._sheet.name) for note in notes]

    @property
    def _is_protected(self) -> bool:
        return any(entry.is_set("sheet") for entry in self._old.root.all("sheetProtection"))

    def _copy_code_name(self, new: Markup) -> None:
        """Macros refer to a sheet by the code name that Excel has given it."""
        for properties in self._old.root.all("sheetPr"):
            if code_name := properties.attributes.get("codeName"):
                new.set(new.section("sheetPr", SHEET_ORDER), "codeName", code_name)

    def _copy_paper(self, new: Markup) -> None:
        for setup in self._old.root.all("pageSetup"):
            for name, default in _PAPER.items():
                value, own = (
                    setup.attributes.get(name, default),
                    new.section("pageSetup", SHEET_ORDER),
                )
                if value != own.attributes.get(name, default):
                    new.set(own, name, value)

    def _copy_conditional_formats(self, new: Markup, columns_moved: bool) -> bool:
        """Whether all were kept. After columns have moved, they would mark the wrong cells."""
        old = self._old
        formats = [] if columns_moved else old.root.all("conditionalFormatting")
        if formats:
            last_rows = _last_row(old), _last_row(new)
            xml = "".join(old.plain_xml(_extended(each, *last_rows)) for each in formats)
            new.replace_section("conditionalFormatting", xml, SHEET_ORDER)
        # Newer kinds of rule are stored in an extension, which is not carried over.
        return len(formats) == sum(
            e.name == "conditionalFormatting" for e in old.root.descendants()
        )


def _extended(conditional_format: Element, old_last: int, new_last: int) -> Element:
    """A range that covered all jobs goes on doing so."""

    def extend(found: re.Match[str]) -> str:
        return f"{found[1]}{new_last}" if 0 < old_last <= int(found[2]) < new_last else found[0]

    attributes = conditional_format.attributes
    attributes["sqref"] = _RANGE.sub(extend, attributes.get("sqref", ""))
    return conditional_format


def _last_row(sheet: Markup) -> int:
    """0 if the sheet does not say."""
    dimension = sheet.root.find("dimension")
    found = _LAST_NUMBER.search(dimension.attributes.get("ref", "") if dimension else "")
    return int(found[0]) if found and found[0] else 0
