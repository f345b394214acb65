"""Bytes to text: by the byte-order mark, as UTF-8, as Western European, or else by asking."""

import codecs
import re
from typing import NamedTuple

from calsched_gui.importing.formats.western_text import first_garbled_word
from calsched_gui.importing.questions import Choice, Question, Topic, UnclearError, layout_key
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Excel's "CSV", "CSV (MS-DOS)" and "CSV (Macintosh)" in Western Europe and America.
_WESTERN = ("cp1252", "cp850", "mac_roman")
_OTHERS = (
    *("cp1250", "cp1251", "cp1254", "cp1253", "cp1257", "cp932", "gbk", "cp950", "cp949"),
    *("cp1255", "cp1256", "cp874", "cp1258", "iso8859_2", "cp852", "cp866", "koi8_r", "utf-8"),
)
_KNOWN_WORDS = re.compile(
    r"weiß|grün|türkis|fällig|größe|länge|stück|aufträge|stärke|qualität|böden|müller|für\b"
    r"|°\s?[cf]\b",
    re.IGNORECASE,
)
_UTF8_UMLAUT = re.compile(rb"\xc3[\x84\x96\x9c\x9f\xa4\xa8\xa9\xb6\xbc]|\xc2\xb0")
_SAMPLE = 1 << 16
_READINGS_SHOWN = 6


class Decoded(NamedTuple):
    text: str
    encoding: str | None
    notes: tuple[str, ...] = ()


def marked_encoding(content: bytes) -> str | None:
    """The encoding that a byte-order mark or the pattern of zero bytes shows."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    sample = content[:2000]
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        text = sample.decode(encoding, "replace")
        if sum(" " <= char <= "~" or char in "\t\r\n" for char in text) > len(text) / 2:
            return encoding
    return None


def decode(content: bytes, encoding: str | None) -> Decoded:
    if encoding := marked_encoding(content) or encoding:
        return Decoded(_decode_as(content, encoding), encoding)
    try:
        return Decoded(content.decode("utf-8"), "utf-8")
    except UnicodeDecodeError as error:
        start = max(content.rfind(end, 0, error.start) for end in (b"\n", b"\r")) + 1
    if _UTF8_UMLAUT.search(content):
        other_lines = b"\n".join(
            line for line in content.splitlines() if not _is_valid(line, "utf-8")
        )
        if word := first_garbled_word(_UTF8_UMLAUT.sub(b"e", other_lines), "cp1252"):
            raise _unclear(content, word)
        return _decode_mixed(content)
    sample = content[start : start + _SAMPLE]
    hits = {name: len(_KNOWN_WORDS.findall(sample.decode(name, "replace"))) for name in _WESTERN}
    best = max(_WESTERN, key=hits.__getitem__)
    if word := first_garbled_word(content, best):
        raise _unclear(content, word)
    notes = () if hits[best] else (tr("text read as Western European (Windows-1252)"),)
    return Decoded(_decode_as(content, best), best, notes)


def _decode_mixed(content: bytes) -> Decoded:
    """UTF-8 to which another program has added lines in its own encoding."""
    strays = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
    text = content.decode("utf-8", "surrogateescape").translate(strays)
    return Decoded(text, None, (tr("text read as a mix of UTF-8 and Windows-1252"),))


def _decode_as(content: bytes, encoding: str) -> str:
    try:
        return content.decode(encoding).lstrip("\ufeff")
    except UnicodeDecodeError as error:
        message = tr("Line {line} is not valid text in the encoding {encoding}.")
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError(message.format(line=line, encoding=encoding)) from error
    except (LookupError, ValueError) as error:
        message = tr("There is no encoding called “{encoding}”.")
        raise InputError(message.format(encoding=encoding)) from error


def _is_valid(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _is_wordlike(text: str) -> bool:
    return all(char.isascii() or char.isalpha() for char in text)


def _unclear(content: bytes, word: bytes) -> UnclearError:
    """Asks for the encoding, showing how the cell that holds `word` reads in each."""
    at = max(content.find(word), 0)
    before = re.split(rb'[\t\r\n;,"<> ]', content[max(at - 20, 0) : at])[-1]
    sample = before + re.split(rb'[\t\r\n;,"<>]', content[at : at + 40])[0]
    readings = {
        name: sample.decode(name, "ignore")
        for name in (_WESTERN[0], *_OTHERS, *_WESTERN[1:])
        if _is_valid(content, name)
    }
    # Readings with symbols in the middle of a word are the least likely.
    ranked = sorted(readings, key=lambda name: not _is_wordlike(readings[name]))
    choices = [Choice(f"{readings[name]} ({name})", name) for name in ranked]
    text = tr("The file does not state its encoding. Line {line} could read: {readings}.").format(
        line=len(content[: at + 1].splitlines()),
        readings=", ".join(choice.label for choice in choices[:_READINGS_SHOWN]),
    )
    lines = [line.decode("cp1252", "replace") for line in content[:_SAMPLE].splitlines()[:20]]
    question = Question(Topic.ENCODING, text, tuple(choices))
    return UnclearError([question], [[line] for line in lines], layout_key("encoding", lines[:1]))
