"""Adds cell styles to a workbook's own, using again those that it has already."""

from collections.abc import Hashable
from typing import NamedTuple

from calsched_gui.storage.package.markup import Element, Markup, tag

_ORDER = ("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles")
_FIRST_CUSTOM_FORMAT = 164
# Excel shows these in the reader's own notation, so they must keep their numbers.
_BUILT_IN_FORMATS = {
    "General": 0, "0": 1, "0.00": 2, "#,##0": 3, "#,##0.00": 4, "0%": 9, "0.00%": 10,
    "0.00E+00": 11, "mm-dd-yy": 14, "d-mmm-yy": 15, "d-mmm": 16, "mmm-yy": 17, "h:mm AM/PM": 18,
    "h:mm:ss AM/PM": 19, "h:mm": 20, "h:mm:ss": 21, "m/d/yy h:mm": 22, "mm:ss": 45,
    "[h]:mm:ss": 46, "mmss.0": 47, "@": 49,
}  # fmt: skip
_PLAIN = {"numFmtId": 0, "fontId": 0, "fillId": 0, "borderId": 0}
# What Excel takes the first entries of each list to be, for a styles part that lacks them.
_FIRST_ENTRIES = {
    "fonts": ['<font><sz val="11"/><name val="Calibri"/></font>'],
    "fills": [f'<fill><patternFill patternType="{kind}"/></fill>' for kind in ("none", "gray125")],
    "borders": ["<border/>"],
    "cellStyleXfs": [tag("xf", _PLAIN)],
    "cellXfs": [tag("xf", _PLAIN | {"xfId": 0})],
}


class CellStyle(NamedTuple):
    """How a cell looks. Colors are RRGGBB."""

    number_format: str = "General"
    bold: bool = False
    italic: bool = False
    larger: bool = False
    color: str | None = None
    fill: str | None = None
    line_above: str | None = None
    align: str | None = None
    wrap: bool = False
    padded: bool = False
    """Indents text, so that it does not run into a number to its left."""
    stays_text: bool = False
    """Excel then takes the cell for text even after it has been edited."""


class Styles:
    def __init__(self, markup: Markup) -> None:
        self._markup = markup
        self._lists = {name: _EntryList(markup.root.find(name)) for name in _FIRST_ENTRIES}
        for name, entries in _FIRST_ENTRIES.items():
            for entry in entries[self._lists[name].size :]:
                self._lists[name].add(entry)
        self._lists["numFmts"] = _EntryList(markup.root.find("numFmts"))
        self._format_ids = {
            entry.attributes.get("formatCode", ""): int(entry.attributes["numFmtId"])
            for entry in _entries(markup.root.find("numFmts"))
        }
        used = [e.attributes.get("numFmtId", "0") for e in markup.root.descendants()]
        self._last_format_id = max([_FIRST_CUSTOM_FORMAT - 1, *map(int, used)])
        fonts = _entries(markup.root.find("fonts"))
        first_font = fonts[0].children if fonts else []
        self._font = {entry.name: entry.attributes.get("val", "") for entry in first_font}
        self._indexes: dict[CellStyle, int] = {CellStyle(): 0}

    def index(self, look: CellStyle) -> int:
        """The number by which a cell refers to `look`."""
        if look not in self._indexes:
            self._indexes[look] = self._lists["cellXfs"].index(self._cell_style(look))
        return self._indexes[look]

    def finish(self) -> bytes:
        """The styles part with all that `index` has added."""
        markup = self._markup
        for name, entries in self._lists.items():
            if entries.added:
                markup.append(markup.section(name, _ORDER), "".join(entries.added))
                markup.set(markup.section(name, _ORDER), "count", entries.size)
        return markup.data

    def _cell_style(self, look: CellStyle) -> str:
        ids = {
            "numFmtId": self._format_id(look.number_format),
            "fontId": self._font_id(look),
            "fillId": self._fill_id(look.fill),
            "borderId": self._border_id(look.line_above),
        }
        alignment: dict[str, object] = {"horizontal": look.align} if look.align else {}
        if look.padded and look.align == "left":
            alignment["indent"] = 1
        if look.wrap:
            alignment |= {"vertical": "center", "wrapText": 1}
        flags = {
            "quotePrefix": look.stays_text,
            "applyNumberFormat": ids["numFmtId"],
            "applyFont": ids["fontId"],
            "applyFill": ids["fillId"],
            "applyBorder": ids["borderId"],
            "applyAlignment": alignment,
        }
        attributes = ids | {"xfId": 0} | {name: 1 for name, is_set in flags.items() if is_set}
        return tag("xf", attributes, tag("alignment", alignment) if alignment else "")

    def _format_id(self, code: str) -> int:
        if code in _BUILT_IN_FORMATS:
            return _BUILT_IN_FORMATS[code]
        if code not in self._format_ids:
            self._format_ids[code] = self._last_format_id = self._last_format_id + 1
            entry = {"numFmtId": self._last_format_id, "formatCode": code}
            self._lists["numFmts"].add(tag("numFmt", entry))
        return self._format_ids[code]

    def _font_id(self, look: CellStyle) -> int:
        if not (look.bold or look.italic or look.larger or look.color):
            return 0
        traits = (
            "<b/>" * look.bold
            + "<i/>" * look.italic
            + tag("sz", {"val": 16 if look.larger else self._font.get("sz") or 11})
            + tag("color", {"rgb": f"FF{look.color or '000000'}"})
            + tag("name", {"val": self._font.get("name") or "Calibri"})
        )
        return self._lists["fonts"].index(tag("font", content=traits))

    def _fill_id(self, color: str | None) -> int:
        if color is None:
            return 0
        colors = f'<fgColor rgb="FF{color}"/><bgColor indexed="64"/>'
        pattern = tag("patternFill", {"patternType": "solid"}, colors)
        return self._lists["fills"].index(tag("fill", content=pattern))

    def _border_id(self, color: str | None) -> int:
        if color is None:
            return 0
        # The sides are left out, since strict workbooks have other names for them.
        top = f'<top style="thin"><color rgb="FF{color}"/></top>'
        return self._lists["borders"].index(tag("border", content=top))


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
        parse_cell = _meaning(Markup(xml.encode()).root)
        if parse_cell not in self._positions:
            self.add(xml)
        return self._positions[parse_cell]


def _entries(section: Element | None) -> list[Element]:
    return section.children if section else []


_SIDES = ("left", "right", "start", "end", "top", "bottom", "diagonal")


def _meaning(element: Element) -> Hashable:
    """Equal for entries that differ only in how a program spells them."""
    children = [child for child in element.children if child.attributes or child.name not in _SIDES]
    return element.name, frozenset(element.attributes.items()), frozenset(map(_meaning, children))
