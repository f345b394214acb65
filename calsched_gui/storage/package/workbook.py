"""What a package's index parts say about its sheets, and the edits that they need."""

import posixpath
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import IO

from calsched_gui.importing.formats.book import OWN_CALC_ID
from calsched_gui.model.progress import NO_PROGRESS, Progress
from calsched_gui.storage.package.archive import Package, Stream
from calsched_gui.storage.package.markup import (
    DECLARATION,
    Element,
    Markup,
    PackageError,
    tag,
    whole_number,
)
from calsched_gui.storage.package.styles import Styles

_SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_PLAIN_TYPE = f"{_SPREADSHEET}.sheet.main+xml"
_MACRO_TYPE = "application/vnd.ms-excel.sheet.macroEnabled.main+xml"
_MACRO_PART_TYPE = "application/vnd.ms-office.vbaProject"
_ORDER = (
    "sheets", "functionGroups", "externalReferences", "definedNames", "calcPr",
)  # fmt: skip
_ORDINARY, _STRICT = "http://schemas.openxmlformats.org/", "http://purl.oclc.org/ooxml/"
_VERSIONED = re.compile(re.escape(_ORDINARY) + r"(spreadsheetml|drawingml|officeDocument)/2006/")
_LINKS = f"{_ORDINARY}officeDocument/2006/relationships"
_SHEET_SETUP_NAMES = ("_xlnm._FilterDatabase", "_xlnm.Print_Titles", "_xlnm.Print_Area")
# LibreOffice stores the plain values true and false as formulas.
_FORMULA = re.compile(rb"<(?:\w+:)?f(?: [^>]*)?>(?=[^<]{8}|[^<]*<)(?!TRUE\(\)<|FALSE\(\)<)")
# Add-ins stamp every sheet with a custom property.
_HARMLESS_LINKS = ("printerSettings", "hyperlink", "drawing", "customProperty")
_PASSWORDS = ("reservationPassword", "hashValue")
_SHARING_LINKS = ("revisionHeaders", "usernames")


@dataclass(frozen=True)
class SheetEntry:
    name: str
    position: int
    id: str
    part: str


class Workbook:
    def __init__(self, content: bytes, progress: Progress = NO_PROGRESS) -> None:
        self.package = package = Package(content, progress)
        main = [link.part for link in package.links("") if link.kind == "officeDocument"]
        if not main:
            raise PackageError("there is no workbook part")
        self._part = main[0]
        self._index = package.edit(self._part)
        if self._index.root.name != "workbook":
            raise PackageError("the main part is no workbook")
        self._styles: Styles | None = None

    @property
    def sheets(self) -> list[SheetEntry]:
        parts = {link.id: link.part for link in self.package.links(self._part)}
        entries = [entry.attributes for entry in self._section("sheets").all("sheet")]
        return [
            SheetEntry(
                entry.get("name", ""), at, entry.get("sheetId", "0"), parts.get(_id(entry), "")
            )
            for at, entry in enumerate(entries)
        ]

    def sheet(self, name: str | None) -> SheetEntry | None:
        """Excel ignores case in sheet names."""
        wanted = (name or "").casefold()
        return next((sheet for sheet in self.sheets if sheet.name.casefold() == wanted), None)

    @property
    def counts_from_1904(self) -> bool:
        return any(entry.is_set("date1904") for entry in self._index.root.all("workbookPr"))

    @property
    def is_locked(self) -> bool:
        """Whether adding sheets is forbidden, or would break a signature or a change history."""
        root = self._index.root
        sharing = [entry.attributes for entry in root.all("fileSharing")]
        return (
            any(entry.is_set("lockStructure") for entry in root.all("workbookProtection"))
            or any(entry.get(name, "").strip("0") for entry in sharing for name in _PASSWORDS)
            or any("digital-signature" in link.type for link in self.package.links(""))
            or not self._linked_kinds.isdisjoint(_SHARING_LINKS)
        )

    @property
    def has_macros(self) -> bool:
        return self.has_macro_sheets or "vbaProject" in self._linked_kinds

    @property
    def has_macro_sheets(self) -> bool:
        return not self._linked_kinds.isdisjoint(("xlMacrosheet", "xlIntlMacrosheet"))

    @property
    def active_position(self) -> int:
        views = [view for views in self._index.root.all("bookViews") for view in views.children]
        return whole_number(views[0].attributes.get("activeTab", "0")) if views else 0

    @property
    def styles(self) -> Styles:
        if self._styles is None:
            self._styles = Styles(self.package.edit(self._styles_part()))
        return self._styles

    def stamp_of(self, sheet: SheetEntry) -> str:
        """Stays the same for as long as a sheet's cells are byte for byte the same."""
        links = self.package.links(self._part)
        parts = [sheet.part, *(link.part for link in links if link.kind == "sharedStrings")]
        return "-".join(str(self.package.checksum(part)) for part in parts)

    def has_formulas(self, sheet: SheetEntry) -> bool:
        return self._holds(sheet.part, _FORMULA)

    def has_unlocked_cells(self, sheet: SheetEntry) -> bool:
        styles = b"|".join(b"%d" % number for number in self.styles.unlocked)
        pattern = re.compile(rb"""\s(?:s|style)=["'](?:%b)["']""" % styles)
        return bool(styles) and self._holds(sheet.part, pattern)

    def in_own_namespaces(self, xml: str) -> str:
        """Turns the namespaces of ordinary workbooks into strict ones, if this one is strict."""
        is_strict = self._index.namespace.startswith(_STRICT)
        return _VERSIONED.sub(_STRICT + r"\1/", xml) if is_strict else xml

    def add_sheet(self, name: str) -> SheetEntry:
        """Adds an empty sheet, last, since defined names count sheets by position."""
        part = self.package.free_name(self._beside("worksheets/sheet.xml"))
        self.package.put(part, list, f"{_SPREADSHEET}.worksheet+xml")
        entry = {
            "xmlns:r": self.in_own_namespaces(_LINKS),
            "name": name,
            "sheetId": max((whole_number(sheet.id) for sheet in self.sheets), default=0) + 1,
            "r:id": self._link("worksheet", part),
        }
        if self._index.root.attributes.get("xmlns:r") == entry["xmlns:r"]:
            del entry["xmlns:r"]
        self._index.append(self._section("sheets"), tag("sheet", entry))
        return self.sheets[-1]

    def clear_sheet(self, sheet: SheetEntry) -> None:
        """Removes all that depends on a sheet's content, which is about to be replaced."""
        self.package.unlink(sheet.part, self.package.links(sheet.part))
        if self._index.root.find("definedNames"):
            self._index.remove(self._setup_names(sheet))
        # Excel builds the chain anew if there is none, but "repairs" one that names a lost formula.
        points_here = re.compile(rb"""\si\s*=\s*["']%b["']""" % sheet.id.encode())
        for link in self.package.links(self._part):
            if link.kind == "calcChain" and self._holds(link.part, points_here):
                self.package.unlink(self._part, [link])

    def setup_names_of(self, sheet: SheetEntry) -> list[tuple[Mapping[str, str], str]]:
        """The attributes and XML content of the names behind a sheet's filter and print set-up."""
        return [(name.attributes, self._index.text_of(name)) for name in self._setup_names(sheet)]

    def define_name(
        self, sheet: SheetEntry, attributes: Mapping[str, str], formula_xml: str
    ) -> None:
        entry = tag("definedName", {**attributes, "localSheetId": sheet.position}, formula_xml)
        self._index.append(self._section("definedNames"), entry)

    def holds_more_than_cells(self, sheet: SheetEntry, charts: int) -> bool:
        """Whether a sheet has tables, comments or the like, or more than `charts` drawn objects."""
        links = [link for link in self.package.links(sheet.part) if link.part in self.package]
        drawings = [self.package.view(link.part) for link in links if link.kind == "drawing"]
        drawn = sum(len(drawing.root.children) for drawing in drawings)
        return drawn > charts or any(link.kind not in _HARMLESS_LINKS for link in links)

    def recalculate_if_used(self, changed: Iterable[SheetEntry]) -> None:
        """Has Excel refresh, on opening, the stored results of formulas that read `changed`."""
        # The name's last word is enough, and is spelled the same under any quoting and escaping.
        words = [re.split("[&<>'\"]", sheet.name)[-1].encode() for sheet in changed]
        if not words:
            return
        reference = re.compile(b"(?:%b)(?:'|&apos;)?!" % b"|".join(map(re.escape, words)))
        names = [name for names in self._index.root.all("definedNames") for name in names.children]
        own_names = [
            name for name in names if name.attributes.get("name") not in _SHEET_SETUP_NAMES
        ]
        others = [sheet.part for sheet in self.sheets if sheet not in changed]
        if any(reference.search(self._index.text_of(name).encode()) for name in own_names) or any(
            self._holds(part, reference) for part in others
        ):
            self._ask_to_recalculate()

    def allow_macros(self, allowed: bool) -> None:
        """Makes this an .xlsm or an .xlsx: Excel rejects a file whose name says the other."""
        if not allowed and self.has_macros:
            self._remove_macros()
        self.package.set_content_type(self._part, _MACRO_TYPE if allowed else _PLAIN_TYPE)

    def activate(self, position: int) -> None:
        """Only for a new workbook: a sheet that is there already would stay selected too."""
        self._index.set(self._index.root.all("bookViews")[0].children[0], "activeTab", position)

    def put_sheet(self, sheet: SheetEntry, content: Stream) -> None:
        self.package.put(sheet.part, content)

    def write(self, file: IO[bytes]) -> None:
        styles = self.styles.finish()
        self.package.put(self._styles_part(), lambda: [styles])
        self.package.write(file)

    @property
    def _linked_kinds(self) -> set[str]:
        return {link.kind for link in self.package.links(self._part)}

    def _holds(self, part: str, pattern: re.Pattern[bytes]) -> bool:
        return part in self.package and self.package.contains_text(part, pattern, longest=200)

    def _ask_to_recalculate(self) -> None:
        """Other programs set this flag when their stored results are only placeholders.

        Our own `calcId` tells the importer that these are real.
        """
        if not self._section("calcPr").is_set("fullCalcOnLoad"):
            self._index.set(self._section("calcPr"), "fullCalcOnLoad", 1)
            self._index.set(self._section("calcPr"), "calcId", OWN_CALC_ID)

    def _remove_macros(self) -> None:
        package = self.package
        links = package.links(self._part)
        package.unlink(self._part, [link for link in links if link.kind == "vbaProject"])
        package.forget_default_type(_MACRO_PART_TYPE)

    def _section(self, name: str) -> Element:
        return self._index.section(name, _ORDER)

    def _setup_names(self, sheet: SheetEntry) -> list[Element]:
        return [
            name
            for names in self._index.root.all("definedNames")
            for name in names.children
            if name.attributes.get("localSheetId") == str(sheet.position)
            and name.attributes.get("name") in _SHEET_SETUP_NAMES
        ]

    def _styles_part(self) -> str:
        linked = [link.part for link in self.package.links(self._part) if link.kind == "styles"]
        part = linked[0] if linked else self.package.free_name(self._beside("styles.xml"))
        if part not in self.package:
            empty = DECLARATION + tag("styleSheet", {"xmlns": self._index.namespace})
            self.package.put(part, Markup(empty.encode()), f"{_SPREADSHEET}.styles+xml")
        if not linked:
            self._link("styles", part)
        return part

    def _beside(self, name: str) -> str:
        return posixpath.join(posixpath.dirname(self._part), name)

    def _link(self, kind: str, part: str) -> str:
        return self.package.link(self._part, self.in_own_namespaces(f"{_LINKS}/{kind}"), part)


def _id(sheet_entry: Mapping[str, str]) -> str:
    """The relationship id, whose prefix is usually but not always “r”."""
    ids = (value for key, value in sheet_entry.items() if key.endswith(":id"))
    return next(ids, "")
