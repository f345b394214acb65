"""Web archives (MHTML), which SAP exports as "Excel (in MHTML format)"."""

import email
import html
import re
from email.errors import CloseBoundaryNotFoundDefect
from email.message import Message

from calsched_gui.importing.formats.book import Book, damaged, foreign
from calsched_gui.importing.formats.html_tables import declared_charset
from calsched_gui.importing.formats.text import SheetText, TextBook

_HEADER = re.compile(r"^(?:MIME-Version: *1|Content-Type: *multipart/related)", re.I | re.M)
_STARTS_WITH_HEADER = re.compile(r"[\w-]+:")
_TABLE = re.compile(rb"<table\b", re.IGNORECASE)
_FRAMES = re.compile(rb"<frameset\b", re.IGNORECASE)
_SHEET_NAME = re.compile(r"<x:ExcelWorksheet>\s*<x:Name>([^<]+)</x:Name>")


def is_web_archive(start: str) -> bool:
    return bool(_STARTS_WITH_HEADER.match(start) and _HEADER.search(start))


def open_web_archive(content: bytes, name: str, encoding: str | None) -> Book:
    """Each page with a table is a sheet."""
    archive = email.message_from_bytes(content.removeprefix(b"\xef\xbb\xbf").lstrip())
    pages, names = [], []
    for part in archive.walk():
        if part.get_content_type() != "text/html" or _is_tab_strip(part):
            continue
        page = _page(part)
        if _FRAMES.search(page.content):
            # Excel's start page for several sheets has their names, but no cells.
            names = _SHEET_NAME.findall(page.content.decode(page.charset or "cp1252", "replace"))
        elif _TABLE.search(page.content):
            pages.append(page)
    is_unclosed = any(isinstance(flaw, CloseBoundaryNotFoundDefect) for flaw in archive.defects)
    if is_unclosed and not (pages and b"</table" in pages[-1].content[-2000:].lower()):
        raise damaged(name)
    if not pages:
        raise foreign(name)
    if len(set(names)) != len(pages):
        names = [str(number + 1) for number in range(len(pages))] if pages[1:] else [""]
    return TextBook(name, dict(zip(map(html.unescape, names), pages, strict=False)), encoding)


def _is_tab_strip(part: Message) -> bool:
    return str(part.get("Content-Location", "")).strip().endswith("tabstrip.htm")


def _page(part: Message) -> SheetText:
    payload = part.get_payload(decode=True)
    content = payload if isinstance(payload, bytes) else b""
    charset = part.get_content_charset()
    if charset in (None, "us-ascii"):  # Excel writes this whatever the page holds.
        charset = declared_charset(content[:8192].decode("latin-1"))
    return SheetText(content, is_html=True, charset=charset)
