"""What a color's name looks like, so that a job can be drawn in its own color."""

import colorsys
import re
import unicodedata
import zlib
from collections.abc import Iterable
from functools import lru_cache

from calsched_gui.model import colors_data
from calsched_gui.model.job import normalize_text

_Rgb = tuple[float, ...]

_WHITE, _BLACK = (255.0, 255.0, 255.0), (0.0, 0.0, 0.0)
_LIGHT_FROM = 0.55
_ENDINGS = ("", "farben", "farbig", "matt", "meliert", "metallic", "glanz", "dekor", "optik")
# Without “#”, or with three places, digits alone are more likely an article number.
_HEX_CODE = re.compile(
    r"(?:#|\b0x)([0-9a-f]{6})(?:[0-9a-f]{2})?\b"
    r"|^#(?=.*[a-f]|000)([0-9a-f]{3})$"
    r"|^(?=.*[a-f]|0{6})(?=.*\d|f{2}|.*f{2}$|c{6})([0-9a-f]{6})$"
)
_RAL_NUMBER = re.compile(r"(?<![a-z])ral(?: classic)?[ .:_-]*(\d{4})(?!\d)")


def _parse(code: str) -> _Rgb:
    return tuple(bytes.fromhex(code.removeprefix("#")))


def _by_word(table: dict[str, str]) -> dict[str, _Rgb]:
    return {word: _parse(code) for code, words in table.items() for word in words.split()}


_BASICS = _by_word(colors_data.BASIC_WORDS)
_SHADES = _by_word(colors_data.SHADE_WORDS)
_FALLBACKS = _by_word(colors_data.FALLBACK_WORDS)
_TONES = {word: tone for tone, words in colors_data.TONE_WORDS.items() for word in words.split()}
_WORDS = frozenset([*_BASICS, *_SHADES, *_FALLBACKS, *_TONES])
_LONGEST_WORD = max(map(len, _WORDS))
_RAL: dict[str, str] = dict(re.findall(r"(\d{4}) (\w{6})", colors_data.RAL_CLASSIC))


@lru_cache(maxsize=8192)
def rgb_of(name: str) -> str | None:
    """The color as #rrggbb, from a hex code, a RAL Classic number, or an English or German name."""
    text = normalize_text(name)
    if code := _HEX_CODE.search(text):
        digits = code[1] or code[3] or "".join(2 * digit for digit in code[2])
        return f"#{digits}"
    if (number := _RAL_NUMBER.search(text)) and number[1] in _RAL:
        return f"#{_RAL[number[1]]}"
    # Of two colors, as in “Black/White”, the first is the main one.
    for part in re.split(r"[/+&]| (?:and|und|with|mit) ", text):
        if (rgb := _described_by(_known_words(part))) is not None:
            return "#" + bytes(round(channel) for channel in rgb).hex()
    return None


def lightness(name: str) -> float | None:
    """From 0 for black to 1 for white, as the eye sees it; None if the name does not tell."""
    code = rgb_of(name)
    if code is None:
        return None
    red, green, blue = (_linear(channel / 255) for channel in _parse(code))
    luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue
    # CIE L*
    return min(
        1.0, 1.16 * luminance ** (1 / 3) - 0.16 if luminance > 0.008856 else 9.033 * luminance
    )


def display_colors(names: Iterable[str]) -> dict[str, str]:
    """For each name its own color, or else one from a palette that the color-blind tell apart.

    A name's place in the palette comes from its text, so it seldom moves when others join.
    """
    keys = {name: normalize_text(name) for name in set(names)}
    colors = {key: code for key in set(keys.values()) if (code := rgb_of(key))}
    if unknown := sorted(set(keys.values()) - colors.keys()):
        palette = _palette_unlike(set(colors.values()), at_least=len(unknown))
        free: list[str] = []
        for key in unknown:
            free = free or list(palette)
            first = zlib.crc32(key.encode(errors="replace")) % len(palette)
            colors[key] = next(code for code in palette[first:] + palette if code in free)
            free.remove(colors[key])
    return {name: colors[key] for name, key in keys.items()}


def split_light_dark(names: Iterable[str]) -> tuple[list[str], list[str], list[str]]:
    """The light names, the dark ones, and those that do not tell; each once, in the given order."""
    light: list[str] = []
    dark: list[str] = []
    unknown: list[str] = []
    for name in dict.fromkeys(names):
        level = lightness(name)
        (unknown if level is None else light if level >= _LIGHT_FROM else dark).append(name)
    return light, dark, unknown


def _known_words(text: str) -> list[str]:
    plain = unicodedata.normalize("NFKD", text.replace("off-white", "offwhite"))
    words = re.findall("[a-z]+", "".join(c for c in plain if not unicodedata.combining(c)))
    return [part for word in words for part in _parts_of(word)]


def _parts_of(word: str) -> list[str]:
    """The known words in a compound such as “hellblaugrau” or “taubenblau”."""
    parts: list[str] = []
    rest = word
    while head := _longest_word(rest[:size] for size in range(_LONGEST_WORD, 2, -1)):
        parts.append(head)
        rest = rest.removeprefix(head)
    if rest in _ENDINGS:
        return parts
    # A compound is what its last part says. English “-red” is mostly a participle: “textured”.
    tail = next((basic for basic in _BASICS if word.endswith(basic)), "red")
    if tail == "red" or len(word) < len(tail) + 3:
        return []
    return [part for part in parts if len(part) > 3] + [tail]


def _longest_word(candidates: Iterable[str]) -> str | None:
    return next((word for word in candidates if word in _WORDS), None)


def _described_by(words: list[str]) -> _Rgb | None:
    shades = [_SHADES[word] for word in words if word in _SHADES]
    basics = [_BASICS[word] for word in words if word in _BASICS]
    fallbacks = [_FALLBACKS[word] for word in words if word in _FALLBACKS]
    tone = next((_TONES[word] for word in words if word in _TONES), 0.0)
    colors = shades + basics or fallbacks[:1]
    if not colors:
        # “Light” and “Dark” alone are the usual names of the two color groups.
        return _toned(_BASICS["gray"], 1.5 * tone) if abs(tone) > 0.4 else None
    rgb = colors[-1]
    if len(colors) > 1:
        is_kind_of = bool(shades) and len(basics) == 1 and _same_family(colors[-2], rgb)
        rgb = colors[-2] if is_kind_of else _tinted(rgb, colors[-2])
    return rgb if _is_black_or_white(rgb) else _toned(rgb, tone)


def _same_family(shade: _Rgb, basic: _Rgb) -> bool:
    """Whether `shade` is a kind of `basic`, as navy is of blue and slate of gray."""
    if basic == _BASICS["gray"]:
        return max(shade) - min(shade) < 40
    if _is_black_or_white(basic):
        return _distance(shade, basic) < 70
    turn = abs(colorsys.rgb_to_hsv(*shade)[0] - colorsys.rgb_to_hsv(*basic)[0])
    # Green covers far more hues than the other words do.
    reach = 0.2 if basic == _BASICS["green"] else 0.08
    return max(shade) - min(shade) >= 30 and min(turn, 1 - turn) < reach


def _tinted(rgb: _Rgb, tint: _Rgb) -> _Rgb:
    return _mixed(rgb, tint, 0.12 if _is_black_or_white(rgb) else 0.35)


def _toned(rgb: _Rgb, tone: float) -> _Rgb:
    return _mixed(rgb, _WHITE if tone > 0 else _BLACK, abs(tone))


def _mixed(rgb: _Rgb, other: _Rgb, share: float) -> _Rgb:
    return tuple(own + (added - own) * share for own, added in zip(rgb, other, strict=True))


def _is_black_or_white(rgb: _Rgb) -> bool:
    return rgb in (_BASICS["black"], _BASICS["white"])


def _distance(rgb: _Rgb, other: _Rgb) -> float:
    return sum(abs(one - two) for one, two in zip(rgb, other, strict=True))


def _linear(channel: float) -> float:
    return channel / 12.92 if channel <= 0.04045 else float(((channel + 0.055) / 1.055) ** 2.4)


def _palette_unlike(taken: set[str], at_least: int) -> tuple[str, ...]:
    """The palette without the colors that look like a job's own, if that leaves enough."""
    own = [_parse(code) for code in taken]
    unlike = tuple(
        code
        for code in colors_data.PALETTE
        if all(_distance(_parse(code), rgb) > 90 for rgb in own)
    )
    return unlike if len(unlike) >= at_least else colors_data.PALETTE
