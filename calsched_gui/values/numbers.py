"""Numbers and temperatures as people write them."""

import math
import re
import unicodedata

from calsched_gui.model.column import Notation, TemperatureUnit
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import thousandths
from calsched_gui.model.language import tr
from calsched_gui.model.machine import MOST_DEGREES
from calsched_gui.values.cell_types import trimmed

UNSETTLED = Notation()


class AmbiguousError(InputError):
    """A value has two readings, and the notation does not say which is meant."""

    def __init__(self, message: str, field: str) -> None:
        super().__init__(message)
        self.field = field
        """The field of `Notation` that would decide it."""


# A superscript digit is a footnote, which normalizing would turn into a digit of the number.
_SIGNS = str.maketrans("−–’º˚¹²³⁴", "--'°°****")
_PLAIN = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?")
_GROUPED = re.compile(r"([+-]?[1-9][0-9]{0,2}([., '])[0-9]{3}(?:\2[0-9]{3})*)(?:([.,])([0-9]+))?")
_TWO_READINGS = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_TEMPERATURE = re.compile(
    r"(.*?) ?(?:°|deg(?:rees?)?\.?|grad)? ?(c|f|k|celsius|centigrade|fahrenheit|kelvin)?",
    re.IGNORECASE,
)
_PLUS_MINUS = r"±|\+ ?/? ?-|- ?/ ?\+|\+ ?[0-9.,]+ ?/? ?-|- ?[0-9.,]+ ?/ ?\+"
TOLERANCE = re.compile(rf" ?\(?(?:{_PLUS_MINUS}) ?[0-9]+(?:[.,][0-9]+)?\)?")
"""As in 175 ± 5 or 175 +5/-3."""
_LONGEST = 100
_ZERO_CELSIUS = 273.15


def tidy(text: str) -> str:
    """With typographic signs and odd spaces replaced by plain ones."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", trimmed(text).translate(_SIGNS))
    # An apostrophe in front is how Excel's users say "this is text".
    return " ".join(text.split()).removeprefix("'")


def quoted(text: str) -> str:
    """Shortened to fit a one-line message."""
    text = " ".join(text.split())
    return text if len(text) <= 40 else text[:39] + "…"


def parse_number(text: str, notation: Notation = UNSETTLED) -> float:
    """Takes either decimal mark; `notation` only decides cases like 1.234 and 1,234."""
    digits = _with_sign_first(tidy(text))
    if match := _TWO_READINGS.fullmatch(digits):
        if notation.decimal is None:
            raise _two_readings(digits, match[1])
        return float(digits.replace(match[1], "." if match[1] == notation.decimal else ""))
    if len(digits) <= _LONGEST:
        if (match := _GROUPED.fullmatch(digits)) and match[2] != match[3]:
            digits = f"{match[1].replace(match[2], '')}.{match[4] or 0}"
        if _PLAIN.fullmatch(digits) and math.isfinite(number := float(digits.replace(",", "."))):
            return number
    raise InputError(tr("“{text}” is not a number.").format(text=quoted(text)))


def decimal_mark_in(text: str) -> str | None:
    """The decimal mark that the first number in `text` proves, if it proves one."""
    found = re.search(r"[0-9]*[.,][0-9.,]*[0-9]", text)
    if not found or _TWO_READINGS.fullmatch(found[0]):
        return None
    if match := _GROUPED.fullmatch(found[0]):
        return match[3] or {".": ",", ",": "."}[match[2]]
    if _PLAIN.fullmatch(found[0]):
        return "," if "," in found[0] else "."
    return None


def split_temperature(text: str) -> tuple[str, str]:
    """The number, and the unit that follows it: C, F, K or none."""
    text = tidy(text)
    if len(text) > _LONGEST:
        return text, ""
    if tolerance := TOLERANCE.search(text):
        number, unit = split_temperature(text[: tolerance.start()].removeprefix("("))
        rest, own_unit = split_temperature(text[tolerance.end() :].strip("%) ").replace(")", ""))
        # A tolerance in K is a difference, and says nothing about the temperature's own unit.
        return (text, "") if rest else (number, unit or own_unit.replace("K", ""))
    match = _TEMPERATURE.fullmatch(text)
    return (_with_sign_first(match[1]), (match[2] or "")[:1].upper()) if match else (text, "")


def parse_temperature(text: str, notation: Notation = UNSETTLED) -> float:
    """In °C. A unit in the text beats that of `notation`; with neither, it is °C."""
    number, unit = split_temperature(text)
    if (match := _TWO_READINGS.fullmatch(number)) and len(number.lstrip("+-")) > len("1.234"):
        # Nothing is rolled at 172,500 degrees.
        notation = Notation(match[1], temperature_unit=notation.temperature_unit)
    try:
        degrees = parse_number(number, notation)
    except AmbiguousError:
        raise
    except InputError:
        raise InputError(tr("“{text}” is not a temperature.").format(text=quoted(text))) from None
    if unit == "K":
        return celsius(degrees - _ZERO_CELSIUS, None)
    return celsius(degrees, TemperatureUnit(unit) if unit else notation.temperature_unit)


def celsius(degrees: float, unit: TemperatureUnit | None) -> float:
    """Rounded to three decimals, like a job's temperature."""
    if not abs(degrees) <= MOST_DEGREES:
        raise InputError(tr("A temperature must be between -1000000 and 1000000."))
    return thousandths(unit.to_celsius(degrees) if unit else degrees) / 1000


def whole_if_possible(number: float) -> int | float:
    return int(number) if abs(number) < 1e15 and number == int(number) else number


def _with_sign_first(digits: str) -> str:
    """SAP writes -25 as 25-."""
    if digits.endswith("-") and (rest := digits[:-1].rstrip())[-1:].isdigit():
        return "-" + rest
    return digits


def _two_readings(text: str, mark: str) -> AmbiguousError:
    whole, fraction = text.split(mark)
    message = tr("“{text}” can mean {large} or {small}.")
    small = f"{whole}{mark}{fraction}".rstrip("0").rstrip(mark)
    return AmbiguousError(message.format(text=text, large=whole + fraction, small=small), "decimal")
