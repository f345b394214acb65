"""Bytes to text: what the file marks, else what its words prove, else a question."""

import codecs
import re
from typing import NamedTuple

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
_OTHERS = ("cp1250", "cp1251", "cp1254", "cp1253", "cp1257", "cp932", "gbk", "cp949", "utf-8")
_TELLING_WORDS = re.compile(
    r"weiß|grün|türkis|fällig|größe|länge|stück|aufträge|stärke|qualität|böden|müller|für\b"
    r"|°\s?[cf]\b",
    re.IGNORECASE,
)
# What Western text does not hold: a sign inside a word, a run of accents, a rare character.
_GARBLED = re.compile(
    r"[a-zA-Z][\x80-\xac\xae-\xb1\xb3\xb5\xb6\xb8-\xbf÷„”‚†‡ˆ‰‹›ƒ˜Ÿ][a-zA-Z]|[a-z][À-ÖÙ-Þ]"
    r"|[À-ÿ]{4}|[¤¦¨¬¯¸ƒˆ˜†‡Ÿ\ufffd]|[a-zA-Z][£¥§¡¿]|[£¥¿][a-z]"
)
_UTF8_UMLAUT = re.compile(rb"\xc3[\x84\x96\x9c\x9f\xa4\xa8\xa9\xb6\xbc]|\xc2\xb0")
_SAMPLE = 1 << 16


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
        return _decode_mixed(content)
    sample = content[start : start + _SAMPLE]
    texts = {name: sample.decode(name, "replace") for name in _WESTERN}
    hits = {name: len(_TELLING_WORDS.findall(text)) for name, text in texts.items()}
    best = max(_WESTERN, key=hits.__getitem__)
    if hits[best]:
        return Decoded(_decode_as(content, best), best)
    if not _GARBLED.search(texts[best]):
        note = tr("text read as Western European (Windows-1252)")
        return Decoded(_decode_as(content, best), best, (note,))
    raise _unclear(content, start)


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


def _unclear(content: bytes, start: int) -> UnclearError:
    line = content[start : start + _SAMPLE].splitlines()[0]
    words = b" ".join(re.findall(rb"[^\t;,|\" ]*[\x80-\xff][^\t;,\" ]*", line[:500])[:3]) or line
    choices = []
    for name in (*_WESTERN, *_OTHERS):
        try:
            content.decode(name)
        except UnicodeDecodeError:
            continue
        choices.append(Choice(f"{words[:60].decode(name, 'replace')} ({name})", name))
    text = tr("The file does not name its encoding. Line {line} can read as: {readings}.").format(
        line=len(content[:start].splitlines()) + 1,
        readings=", ".join(choice.label for choice in choices[:4]),
    )
    lines = [line.decode("cp1252", "replace") for line in content[:_SAMPLE].splitlines()[:20]]
    question = Question(Topic.ENCODING, text, tuple(choices))
    return UnclearError([question], [[line] for line in lines], layout_key("encoding", lines[:1]))
