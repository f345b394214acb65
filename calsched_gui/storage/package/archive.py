"""The zip file behind a workbook: parts, their content types, and the links between them.

openpyxl keeps only the parts that it understands. Here every other part stays as it came.
"""

import io
import posixpath
import re
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from typing import IO
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo

from calsched_gui.importing.formats.package import open_entry, part_key
from calsched_gui.model.progress import NO_PROGRESS, Progress
from calsched_gui.storage.package.markup import DECLARATION, Markup, PackageError, tag

_TYPES = "[Content_Types].xml"
_LINKS_NAMESPACE = "http://schemas.openxmlformats.org/package/2006/relationships"
_ZIP_ERRORS = (BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OverflowError)
_CHUNK_BYTES = 1 << 17
# Much faster than the default, for a slightly larger file.
_COMPRESSION = 3

Stream = Callable[[], Iterable[bytes]]
"""Content that is produced only when the package is written."""


@dataclass(frozen=True)
class Link:
    """A relationship from one part to another; `part` is empty if it leads out of the file."""

    id: str
    type: str
    part: str

    @property
    def kind(self) -> str:
        """The same word in strict and in ordinary workbooks, such as “worksheet”."""
        return self.type.rpartition("/")[2]


class Package:
    """A zip file with pending changes. Part names have no leading slash and ignore case."""

    def __init__(self, content: bytes, progress: Progress = NO_PROGRESS) -> None:
        try:
            self._zip = ZipFile(io.BytesIO(content))
        except _ZIP_ERRORS as error:
            raise PackageError(str(error)) from error
        self.progress = progress
        self._parts: dict[str, tuple[str, ZipInfo | Markup | Stream]] = {
            part_key(entry.filename): (entry.filename, entry) for entry in self._zip.infolist()
        }

    def __contains__(self, part: str) -> bool:
        return part_key(part) in self._parts

    def chunks(self, part: str) -> Iterator[bytes]:
        if part not in self:
            raise PackageError(f"{part} is missing")
        content = self._parts[part_key(part)][1]
        if isinstance(content, Markup):
            yield content.data
        elif isinstance(content, ZipInfo):
            yield from self._unpacked(content)
        else:
            yield from content()

    def read(self, part: str) -> bytes:
        return b"".join(self.chunks(part))

    def view(self, part: str) -> Markup:
        """The part as it stands, to be looked at only."""
        content = self._parts.get(part_key(part), ("", None))[1]
        return content if isinstance(content, Markup) else Markup(self.read(part))

    def edit(self, part: str) -> Markup:
        """The part, whose edits will be written."""
        markup = self.view(part)
        self._parts[part_key(part)] = (self._parts[part_key(part)][0], markup)
        return markup

    def put(self, part: str, content: Markup | Stream, content_type: str | None = None) -> None:
        """Adds or replaces a part. Parts are written in the order in which they were put."""
        name = self._parts.pop(part_key(part), (part,))[0]
        self._parts[part_key(part)] = (name, content)
        if content_type:
            self.set_content_type(part, content_type)

    def free_name(self, like: str) -> str:
        """A part name that differs from `like` at most in its number.

        A link to a missing part counts as a use of its name: it would lead to the new part.
        """
        linked = self._link_targets()
        stem, extension = posixpath.splitext(like)
        names = (f"{stem.rstrip('0123456789')}{number}{extension}" for number in count(1))
        unused = (name for name in names if name not in self and _links_part(name) not in self)
        return next(name for name in unused if part_key(name) not in linked)

    def content_type(self, part: str) -> str:
        entries = [child.attributes for child in self.view(_TYPES).root.children]
        key, extension = part_key(part), part.rpartition(".")[2].lower()
        named = [entry for entry in entries if part_key(entry.get("PartName", "")) == key]
        usual = [entry for entry in entries if entry.get("Extension", "").lower() == extension]
        return next((entry.get("ContentType", "") for entry in named + usual), "")

    def set_content_type(self, part: str, content_type: str) -> None:
        if self.content_type(part) != content_type:
            self._forget_content_type(part)
            types = self.edit(_TYPES)
            entry = {"PartName": f"/{part}", "ContentType": content_type}
            types.append(types.root, tag("Override", entry))

    def forget_default_type(self, content_type: str) -> None:
        """Stops giving `content_type` to all parts with some extension."""
        types = self.edit(_TYPES)
        defaults = types.root.all("Default")
        types.remove([e for e in defaults if e.attributes.get("ContentType") == content_type])

    def links(self, source: str) -> list[Link]:
        """The relationships of a part, or with "" those of the package."""
        if _links_part(source) not in self:
            return []
        entries = [child.attributes for child in self.view(_links_part(source)).root.children]
        return [
            Link(entry.get("Id", ""), entry.get("Type", ""), _resolved(source, entry))
            for entry in entries
        ]

    def link(self, source: str, link_type: str, part: str, link_id: str | None = None) -> str:
        """Adds a relationship and returns its id."""
        link_id = link_id or self._free_link_id(source)
        if _links_part(source) not in self:
            empty = DECLARATION + tag("Relationships", {"xmlns": _LINKS_NAMESPACE})
            content_type = "application/vnd.openxmlformats-package.relationships+xml"
            self.put(_links_part(source), Markup(empty.encode()), content_type)
        links = self.edit(_links_part(source))
        target = posixpath.relpath(f"/{part}", posixpath.dirname(f"/{source}"))
        entry = {"Id": link_id, "Type": link_type, "Target": target}
        links.append(links.root, tag("Relationship", entry))
        return link_id

    def unlink(self, source: str, dropped: Iterable[Link]) -> None:
        """Removes relationships, and the parts that nothing else leads to."""
        if not (ids := {link.id for link in dropped}):
            return
        reached_before = self.reachable()
        links = self.edit(_links_part(source))
        links.remove([e for e in links.root.children if e.attributes.get("Id") in ids])
        if not links.root.children:
            self._remove(_links_part(source))
        for part in reached_before - self.reachable():
            self._remove(part)
            self._remove(_links_part(part))

    def reachable(self) -> set[str]:
        """The parts that a chain of relationships leads to, in lower case."""
        reached: set[str] = set()
        waiting = [""]
        while waiting:
            found = {
                part_key(link.part) for link in self.links(waiting.pop()) if link.part
            } - reached
            reached |= found
            waiting += found
        return reached

    def contains_text(self, part: str, pattern: re.Pattern[bytes], longest: int) -> bool:
        """Searches a part of any size for a match of at most `longest` bytes."""
        tail = b""
        for chunk in self.chunks(part):
            if pattern.search(tail + chunk):
                return True
            tail = chunk[-longest:]
        return False

    def checksum(self, part: str) -> int | None:
        """Of a part that is as it came."""
        content = self._parts.get(part_key(part), ("", None))[1]
        return content.CRC if isinstance(content, ZipInfo) else None

    def checksums_of_kept_parts(self) -> dict[str, int]:
        return {name: old.CRC for name, old in self._parts.values() if isinstance(old, ZipInfo)}

    def write(self, file: IO[bytes]) -> None:
        with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=_COMPRESSION) as archive:
            for name, _ in list(self._parts.values()):
                with archive.open(name, "w") as entry:
                    for chunk in self.chunks(name):
                        entry.write(chunk)

    def _link_targets(self) -> set[str]:
        targets: set[str] = set()
        for name in [name for name in self._parts if name.endswith(".rels")]:
            folder, _, source = name.removesuffix(".rels").rpartition("_rels/")
            with suppress(PackageError):
                targets.update(part_key(link.part) for link in self.links(folder + source))
        return targets

    def _free_link_id(self, source: str) -> str:
        """`source` may still use the id of a link that is gone."""
        elements = self.view(source).root.descendants()
        taken = {value for element in elements for value in element.attributes.values()}
        taken.update(link.id for link in self.links(source))
        return next(f"rId{n}" for n in count(1) if f"rId{n}" not in taken)

    def _unpacked(self, entry: ZipInfo) -> Iterator[bytes]:
        try:
            with open_entry(self._zip, entry) as part:
                while chunk := part.read(_CHUNK_BYTES):
                    self.progress.check()
                    yield chunk
        except _ZIP_ERRORS as error:
            raise PackageError(str(error)) from error

    def _remove(self, part: str) -> None:
        self._parts.pop(part_key(part), None)
        self._forget_content_type(part)

    def _forget_content_type(self, part: str) -> None:
        types = self.edit(_TYPES)
        overrides = types.root.all("Override")
        key = part_key(part)
        types.remove([e for e in overrides if part_key(e.attributes.get("PartName", "")) == key])


def _links_part(source: str) -> str:
    folder, name = posixpath.split(source)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _resolved(source: str, link: dict[str, str]) -> str:
    if link.get("TargetMode") == "External":
        return ""
    target = link.get("Target", "").replace("\\", "/")
    return posixpath.normpath(posixpath.join("/", posixpath.dirname(source), target)).lstrip("/")
