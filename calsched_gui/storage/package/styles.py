"""Copies the cell styles that openpyxl has written into a workbook, reusing those that it has."""

from collections.abc import Hashable
from contextlib import suppress
from typing import NamedTuple

from calsched_gui.storage.package.markup import Element, Markup, tag, whole_number

_ORDER = ("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles")
# openpyxl writes a font's properties in an order that Microsoft's validator rejects.
_FONT_ORDER = ("b", "i", "sz", "color", "name", "family", "scheme")
_FIRST_CUSTOM_FORMAT = 164
_SHARED_PARTS = {"fontId": "fonts", "fillId": "fills", "borderId": "borders"}
_PLAIN = {"numFmtId": 0, "fontId": 0, "fillId": 0, "borderId": 0}
# What Excel takes the first entries of each list to be, for a styles part that lacks them.
_FIRST_ENTRIES = {
    "fonts": ['<font><sz val="11"/><name val="Calibri"/></font>'],
    "fills": [f'<fill><patternFill patternType="{kind}"/></fill>' for kind in ("none", "gray125")],
    "borders": ["<border/>"],
    "cellStyleXfs": [tag("xf", _PLAIN)],
    "cellXfs": [tag("xf", _PLAIN | {"xfId": 0})],
}


class DefaultFont(NamedTuple):
    name: str = "Calibri"
    size: float = 11


class Styles:
    def __init__(self, markup: Markup) -> None:
        self._markup = markup
        self._lists = {name: _EntryList(markup.root.find(name)) for name in _FIRST_ENTRIES}
        for name, entries in _FIRST_ENTRIES.items():
            for entry in entries[self._lists[name].size :]:
                self._lists[name].add(entry)
        self._lists["numFmts"] = _EntryList(markup.root.find("numFmts"))
        self._format_ids = {
            entry.attributes.get("formatCode", ""): whole_number(
                entry.attributes.get("numFmtId", "")
            )
            for entry in _entries(markup.root.find("numFmts"))
        }
        used = [e.attributes.get("numFmtId", "0") for e in markup.root.descendants()]
        self._last_format_id = max([_FIRST_CUSTOM_FORMAT - 1, *map(whole_number, used)])

    @property
    def default_font(self) -> DefaultFont:
        for font in self._section("fonts")[:1]:
            values = {entry.name: entry.attributes.get("val", "") for entry in font.children}
            with suppress(KeyError, ValueError):
                return DefaultFont(values["name"], float(values["sz"]))
        return DefaultFont()

    @property
    def unlocked(self) -> list[int]:
        """The styles of cells that can be edited on a protected sheet."""
        protections = enumerate(style.find("protection") for style in self._section("cellXfs"))
        return [at for at, p in protections if p and p.attributes.get("locked") in ("0", "false")]

    def adopt(self, donor: "Styles") -> list[int]:
        """For each of the donor's cell styles, the number that it has here."""
        _, *styles = donor._section("cellXfs")
        return [0, *(self._lists["cellXfs"].index(self._adopted(s, donor)) for s in styles)]

    def sort_font_properties(self) -> None:
        """For a workbook that openpyxl has written."""
        fonts = [_copy(self._markup, font) for font in self._section("fonts")]
        xml = tag("fonts", {"count": len(fonts)}, "".join(fonts))
        self._markup.replace_section("fonts", xml, _ORDER)

    def finish(self) -> bytes:
        """The styles part with all that was adopted."""
        markup = self._markup
        for name, entries in self._lists.items():
            if entries.added:
                markup.append(markup.section(name, _ORDER), "".join(entries.added))
                markup.set(markup.section(name, _ORDER), "count", entries.size)
        return markup.data

    def _section(self, name: str) -> list[Element]:
        return _entries(self._markup.root.find(name))

    def _adopted(self, style: Element, donor: "Styles") -> str:
        ids = {"numFmtId": self._format_id(int(style.attributes["numFmtId"]), donor)}
        for key, name in _SHARED_PARTS.items():
            # The first entry of each list is the workbook's own default.
            if at := int(style.attributes[key]):
                at = self._lists[name].index(_copy(donor._markup, donor._section(name)[at]))
            ids[key] = at
        flags = {
            "quotePrefix": style.is_set("quotePrefix"),
            "applyNumberFormat": ids["numFmtId"],
            "applyFont": ids["fontId"],
            "applyFill": ids["fillId"],
            "applyBorder": ids["borderId"],
            "applyAlignment": style.children,
        }
        attributes = ids | {"xfId": 0} | {name: 1 for name, is_set in flags.items() if is_set}
        return tag("xf", attributes, "".join(map(donor._markup.plain_xml, style.children)))

    def _format_id(self, donors_id: int, donor: "Styles") -> int:
        """Excel shows a built-in format in the reader's own notation, so it keeps its number."""
        if donors_id < _FIRST_CUSTOM_FORMAT:
            return donors_id
        code = next(code for code, known in donor._format_ids.items() if known == donors_id)
        if code not in self._format_ids:
            self._format_ids[code] = self._last_format_id = self._last_format_id + 1
            entry = {"numFmtId": self._last_format_id, "formatCode": code}
            self._lists["numFmts"].add(tag("numFmt", entry))
        return self._format_ids[code]


class _EntryList:
    """One of the lists in the styles part, whose entries are known by their position."""

    def __init__(self, section: Element | None) -> None:
        entries = _entries(section)
        self.size = len(entries)
        self.added: list[str] = []
        self._positions = {_meaning(entry): at for at, entry in enumerate(entries)}

    def add(self, xml: str) -> None:
        self._positions[_meaning(Markup(xml.encode()).root)] = self.size
        self.added.append(xml)
        self.size += 1

    def index(self, xml: str) -> int:
        meaning = _meaning(Markup(xml.encode()).root)
        if meaning not in self._positions:
            self.add(xml)
        return self._positions[meaning]


def _copy(markup: Markup, entry: Element) -> str:
    if entry.name != "font":
        return markup.plain_xml(entry)
    properties = (each for name in _FONT_ORDER for each in entry.all(name))
    return tag("font", content="".join(map(markup.plain_xml, properties)))


def _entries(section: Element | None) -> list[Element]:
    return section.children if section else []


_SIDES = ("left", "right", "start", "end", "top", "bottom", "diagonal")


def _meaning(element: Element) -> Hashable:
    """Equal for entries that differ only in how a program spells them."""
    children = [child for child in element.children if child.attributes or child.name not in _SIDES]
    return element.name, frozenset(element.attributes.items()), frozenset(map(_meaning, children))
