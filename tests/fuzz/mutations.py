"""Random changes to a valid input, from flipped bits to extreme numbers."""

import re
from io import BytesIO
from zipfile import ZipFile

from tests.importing.workbooks import zipped

NUMBERS = (
    *("0", "-1", "1", "60", "99", "9999", "16385", "65536", "1048576", "2958466", "4294967296"),
    *("9" * 20, "9" * 400, "9" * 5000, "1e308", "1e999", "-1e-320", "nan", "inf", "0.5", "1,5"),
    *("", "²", "٣", "½", "1_0"),
)
WORDS = (
    *"\"'<>&;,|\t\r\n\0:.-+=%/\\()[]{}#*± \xa0\ufeff\u202eß白😀",
    *("null", "true", "[]", "{}", '""', "<a>", "<![", "<!--", "&#0;", "_xD800_", "_x0000_"),
    *("9999-12-31", "0001-01-01", "31.02.2027", "24:00", "KW 53", "T00:00+14:00", "PT", "°F"),
    *("Total", "Color", "Temperature", "Due", "min", "#N/A", "sep=", "[h]:mm", "E+00"),
)
_INTEGERS = (b"\0\0\0\0", b"\xff\xff\xff\xff", b"\xff\xff\xff\x7f", b"\xff\xff", b"\0", b"\1")
_NUMBER = re.compile(rb"\d+(?:\.\d+)?")
_VALUE = re.compile(rb'(?<=")[^"<>,: ]*(?=")|(?<=>)[^<>]+(?=<)|[A-Za-z]{3,}')
_UNIT = re.compile(rb'<(\w+)[^<>]*(?:/>|>[^<>]*</\1>)| [\w:]+="[^"]*"|"\w+": ?[^,{\[]+,|(?m:^).+\n')


def mutated(content, chance):
    """A zip file is mostly changed inside one member, where no checksum gives the change away."""
    if not content.startswith(b"PK\3\4") or chance.random() < 0.1:
        return _changed(content, chance)
    with ZipFile(BytesIO(content)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    weights = [5 if "sheet" in name or "content" in name else 1 for name in parts]
    (name,) = chance.choices(list(parts), weights)
    if chance.random() < 0.03:
        del parts[name]
    else:
        parts[name] = _changed(parts[name], chance)
    return zipped(parts)


def _changed(content, chance):
    is_binary = content.count(0) > len(content) / 10
    changes = [_overwrite] * 8 if is_binary else [_new_number, _new_value, _drop_or_repeat] * 3
    for _ in range(chance.choice((1, 1, 2, 4))):
        content = chance.choice([*changes, _overwrite, _splice])(content, chance)
    return content


def _overwrite(content, chance):
    at = chance.randint(0, len(content))
    new = chance.choice((chance.choice(_INTEGERS), chance.randbytes(1)))
    return content[:at] + new + content[at + len(new) :]


def _splice(content, chance):
    at = chance.randint(0, len(content))
    word = chance.choice(WORDS).encode() * chance.choice((0, 1, 1, 1, 2, 20_000))
    return content[:at] + word + content[at + chance.choice((0, 0, 1, 10, len(content))) :]


def _new_number(content, chance):
    return _replace(_NUMBER, content, chance, lambda _: chance.choice(NUMBERS).encode())


def _new_value(content, chance):
    others = _VALUE.findall(content[:20_000]) or [b""]
    new = chance.choice((chance.choice(others), chance.choice(WORDS + NUMBERS).encode()))
    return _replace(_VALUE, content, chance, lambda old: chance.choice((new, new, old + new)))


def _drop_or_repeat(content, chance):
    return _replace(_UNIT, content, chance, lambda old: old * chance.choice((0, 0, 2, 30)))


def _replace(pattern, content, chance, change):
    if not (matches := list(pattern.finditer(content, 0, 20_000))):
        return _splice(content, chance)
    match = chance.choice(matches)
    return content[: match.start()] + change(match[0]) + content[match.end() :]
