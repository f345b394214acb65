"""Zip packages and the XML in them, read in small pieces and within the limits.

openpyxl's own loader cannot be canceled, has no limits, and misses parts whose names differ in
case or slashes from what Excel writes.
"""

import posixpath
from collections.abc import Iterable, Iterator
from io import BytesIO
from typing import IO, cast
from urllib.parse import unquote
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser, XMLPullParser
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from calsched_gui.importing.limits import check_bytes, check_depth
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.progress import NO_PROGRESS, Progress

TRUE = ("1", "true")

CHUNK = 1 << 13
"""Bytes. Small, so that elements are freed before they trigger the garbage collector."""
_MOST_HELD = 64 << 20
"""Bytes of XML that may be in memory as a tree, where they take ten times the room."""


class PackageReader:
    def __init__(self, content: bytes) -> None:
        self._zip = ZipFile(BytesIO(content))
        entries = self._zip.infolist()
        # ZipFile never unpacks more than an entry declares, so the sum can be trusted.
        check_bytes(sum(entry.file_size for entry in entries))
        self.is_encrypted = any(entry.flag_bits & 1 for entry in entries)
        self._entries = {part_key(entry.filename): entry for entry in entries}

    def __contains__(self, part: str) -> bool:
        return part_key(part) in self._entries

    def size(self, part: str) -> int:
        return self._entries[part_key(part)].file_size

    def chunks(self, part: str, progress: Progress = NO_PROGRESS) -> Iterator[bytes]:
        entry = self._entries[part_key(part)]
        with open_entry(self._zip, entry) as stream:
            while chunk := stream.read(CHUNK):
                progress.check(stream.tell() / entry.file_size)
                yield chunk

    def read(self, part: str, progress: Progress = NO_PROGRESS) -> bytes:
        return b"".join(self.chunks(part, progress))

    def tree(self, part: str, progress: Progress = NO_PROGRESS) -> Element:
        stream = ChildStream(self.chunks(part, Progress(progress.should_stop)), "")
        for _ in stream:
            pass
        return stream.root

    def relations(self, part: str) -> dict[str, tuple[str, str]]:
        """For each relationship id of `part`, the last word of its type, and its target."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        found = {}
        for entry in self.tree(listing) if listing in self else ():
            target = posixpath.join("/", folder, entry.get("Target", "").replace("\\", "/"))
            kind = entry.get("Type", "").rpartition("/")[2]
            found[entry.get("Id", "")] = (kind, posixpath.normpath(target).lstrip("/"))
        return found


class ChildStream:
    """The children of one element in batches, each dropped from the tree once handed out.

    The tree is built in C, with no call into Python for a tag.
    """

    def __init__(self, chunks: Iterable[bytes], parent: str) -> None:
        self._chunks = chunks
        self._parent_name = parent
        self._builder = TreeBuilder()
        # A builder shows its tree only at the end, unless the tree grows inside one of ours.
        self._holder = self._builder.start("holder", {})

    @property
    def root(self) -> Element:
        return self._holder[0]

    def __iter__(self) -> Iterator[list[Element]]:
        parser, parent, held = XMLParser(target=self._builder), None, 0
        for chunk in _without_doctype(self._chunks):
            parser.feed(chunk)
            held += len(chunk)
            check_depth(_open_depth(self._holder))
            parent = self._find_parent() if parent is None else parent
            if parent is not None and len(parent) > 1:
                complete, held = parent[:-1], 0
                del parent[:-1]
                yield complete
            _check_held(held)
        parser.close()
        if (parent := self._find_parent()) is not None:
            yield parent[:]

    def _find_parent(self) -> Element | None:
        near_top = [*self._holder, *(child for root in self._holder for child in root[:20])]
        return next((e for e in near_top if local_name(e.tag) == self._parent_name), None)


def events(chunks: Iterable[bytes], row: str) -> Iterator[tuple[str, str, Element]]:
    """("start" or "end", local name, element) for all that is not inside a `row` element.

    Each row is emptied after its end, so that a long table does not pile up in memory.
    """
    parser: XMLPullParser[Element] = XMLPullParser(("start", "end"))
    open_row, held, depth = None, 0, 0
    for chunk in _without_doctype(chunks):
        parser.feed(chunk)
        held += len(chunk)
        _check_held(held)
        for event, element in cast("Iterator[tuple[str, Element]]", parser.read_events()):
            check_depth(depth := depth + (1 if event == "start" else -1))
            if open_row is None:
                name = local_name(element.tag)
                open_row = element if name == row else None
                yield event, name, element
            elif element is open_row:
                yield event, row, element
                element.clear()
                open_row, held = None, 0
    parser.close()


def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    """By local name, since writers differ in namespaces."""
    return {local_name(name): value for name, value in element.items()}


def _open_depth(element: Element) -> int:
    """How deep the parser is at most: open elements are always last among their siblings."""
    depth = 0
    while len(element):
        element, depth = element[-1], depth + 1
    return depth


def _without_doctype(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Entities can only be declared before the first tag; a second parser checks that far."""

    def refuse(*_: object) -> None:
        raise InputError(tr("The file declares XML entities, which no spreadsheet needs."))

    tags: list[str] = []
    scout = expat.ParserCreate()
    scout.StartDoctypeDeclHandler = refuse
    scout.StartElementHandler = lambda name, _: tags.append(name)
    for chunk in chunks:
        if not tags:
            scout.Parse(chunk)
        yield chunk


def _check_held(count: int) -> None:
    if count > _MOST_HELD:
        raise InputError(tr("The file holds more than 64 MB of data outside its cells."))


def part_key(part: str) -> str:
    """The same for all spellings of a part's name."""
    return unquote(part).replace("\\", "/").lstrip("/").lower()


def open_entry(archive: ZipFile, entry: ZipInfo) -> IO[bytes]:
    """Only what is packed in one of the two ways that Excel knows."""
    if entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        raise NotImplementedError(f"{entry.filename} is packed in an unknown way")
    return archive.open(entry)
