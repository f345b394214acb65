"""XML that is edited by splicing bytes.

Writing a part back through a tree would drop namespace declarations that only `mc:Ignorable`
uses, which Excel treats as damage.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from xml.parsers import expat

_START_TAG = re.compile(rb"""<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>""")
_DECLARATION = re.compile(r"\A\ufeff?<\?xml[^>]*\?>")
_ENCODING = re.compile(rb"""<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""")
_TAG_OPENING = re.compile(r"<(/?)(?=\w)")
_ENTITIES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
    | {"\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}
)

DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'


class PackageError(Exception):
    """The package is not built as the file format demands."""


def escaped(text: str) -> str:
    return text.translate(_ENTITIES)


def whole_number(text: str) -> int:
    try:
        return int(text)
    except ValueError as error:
        raise PackageError(str(error)) from error


def tag(name: str, attributes: Mapping[str, object] | None = None, content: str = "") -> str:
    """An element as text. `content` is XML already."""
    pairs = "".join(f' {key}="{escaped(str(value))}"' for key, value in (attributes or {}).items())
    return f"<{name}{pairs}>{content}</{name}>" if content else f"<{name}{pairs}/>"


@dataclass(eq=False)
class Element:
    """An element and where it lies in the bytes."""

    qualified_name: str
    attributes: dict[str, str]
    start: int
    content_start: int
    content_end: int = 0
    end: int = 0
    children: list["Element"] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.qualified_name.rpartition(":")[2]

    @property
    def prefix(self) -> str:
        """With its colon, or empty."""
        return self.qualified_name.removesuffix(self.name)

    def all(self, name: str) -> list["Element"]:
        return [child for child in self.children if child.name == name]

    def find(self, name: str) -> "Element | None":
        return next((child for child in self.children if child.name == name), None)

    def descendants(self) -> Iterator["Element"]:
        for child in self.children:
            yield child
            yield from child.descendants()

    def is_set(self, attribute: str) -> bool:
        return self.attributes.get(attribute) in ("1", "true")


class Markup:
    """A small XML part. Each edit makes the elements found before it stale."""

    def __init__(self, data: bytes) -> None:
        self.data = _as_utf8(data)
        self.root = _parse(self.data)

    @property
    def namespace(self) -> str:
        declaration = f"xmlns:{self.root.prefix[:-1]}" if self.root.prefix else "xmlns"
        return self.root.attributes.get(declaration, "")

    def text_of(self, element: Element) -> str:
        """The element's content, still as XML."""
        return self.data[element.content_start : element.content_end].decode()

    def plain_xml(self, element: Element) -> str:
        """The element without prefixes and extensions, so that it fits into another part."""
        attributes = {k: v for k, v in element.attributes.items() if ":" not in k and k != "xmlns"}
        children = [child for child in element.children if child.name != "extLst"]
        content = "".join(map(self.plain_xml, children))
        return tag(element.name, attributes, content if element.children else self.text_of(element))

    def append(self, parent: Element, xml: str) -> None:
        """Adds `xml`, written without prefixes, as the last content of `parent`."""
        xml = _prefixed(xml, parent)
        if parent.end == parent.content_start:
            self._splice(parent.end - 2, parent.end, f">{xml}</{parent.qualified_name}>")
        else:
            self._splice(parent.content_end, parent.content_end, xml)

    def section(self, name: str, order: Sequence[str]) -> Element:
        """The root's child `name`; if absent, it is added where the schema's `order` wants it."""
        if (found := self.root.find(name)) is not None:
            return found
        earlier = order[: order.index(name)]
        after = [child.end for child in self.root.children if child.name in earlier]
        if self.root.children:
            at = max(after, default=self.root.content_start)
            self._splice(at, at, _prefixed(tag(name), self.root))
        else:
            self.append(self.root, tag(name))
        return self.section(name, order)

    def replace_section(self, name: str, xml: str, order: Sequence[str]) -> None:
        old = self.section(name, order)
        self._splice(old.start, old.end, _prefixed(xml, self.root))

    def remove(self, elements: Sequence[Element]) -> None:
        data = self.data
        for element in sorted(elements, key=lambda element: -element.start):
            data = data[: element.start] + data[element.end :]
        if elements:
            self.data, self.root = data, _parse(data)

    def set(self, element: Element, attribute: str, value: object) -> None:
        start_tag = self.data[element.start : element.content_start].decode()
        pair = f' {attribute}="{escaped(str(value))}"'
        if old := re.search(rf"""\s{attribute}\s*=\s*("[^"]*"|'[^']*')""", start_tag):
            start, end = old.span()
        else:
            start = end = 1 + len(element.qualified_name)
        self._splice(
            element.start, element.content_start, start_tag[:start] + pair + start_tag[end:]
        )

    def _splice(self, start: int, end: int, xml: str) -> None:
        self.data = self.data[:start] + xml.encode() + self.data[end:]
        self.root = _parse(self.data)


def _prefixed(xml: str, like: Element) -> str:
    return _TAG_OPENING.sub(rf"<\g<1>{like.prefix}", xml) if like.prefix else xml


def _as_utf8(data: bytes) -> bytes:
    declared = _ENCODING.match(data)
    encoding = declared[1].decode().lower() if declared else "utf-8"
    if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
        encoding = "utf-16"
    if encoding == "utf-8":
        return data
    try:
        return (DECLARATION + _DECLARATION.sub("", data.decode(encoding))).encode()
    except (LookupError, UnicodeError) as error:
        raise PackageError(str(error)) from error


def _parse(data: bytes) -> Element:
    parser = expat.ParserCreate()
    open_elements = [Element("", {}, 0, 0)]

    def start(name: str, attributes: dict[str, str]) -> None:
        start_tag = _START_TAG.match(data, parser.CurrentByteIndex)
        assert start_tag is not None
        element = Element(name, attributes, *start_tag.span())
        open_elements[-1].children.append(element)
        open_elements.append(element)

    def end(name: str) -> None:
        element = open_elements.pop()
        if data[element.content_start - 2 : element.content_start] == b"/>":
            element.content_end = element.end = element.content_start
        else:
            element.content_end = parser.CurrentByteIndex
            element.end = data.index(b">", element.content_end) + 1

    def refuse(*_: object) -> None:
        raise PackageError("a part declares a document type")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.StartDoctypeDeclHandler = refuse
    try:
        parser.Parse(data, True)
    except expat.ExpatError as error:
        raise PackageError(str(error)) from error
    return open_elements[0].children[0]
