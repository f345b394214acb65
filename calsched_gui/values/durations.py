"""Durations as people write them: 90, 1:30, 1,5 Std., 1 h 30 min, PT1H30M."""

import re

from calsched_gui.model.column import DurationUnit, Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.machine import MOST_MINUTES
from calsched_gui.values.numbers import (
    TOLERANCE,
    UNSETTLED,
    AmbiguousError,
    parse_number,
    quoted,
    tidy,
)

DURATION_UNITS = {
    word: unit
    for unit, words in {
        DurationUnit.SECONDS: "s sec secs second seconds sek sekunde sekunden",
        DurationUnit.MINUTES: "m min mins minute minutes minuten '",
        DurationUnit.HOURS: "h hr hrs hour hours std stdn stunde stunden",
        DurationUnit.DAYS: "d day days tag tage tagen",
    }.items()
    for word in words.split()
}

_CLOCK = re.compile(
    r"(?:([0-9]+)(?: ?(?:d|days?|tage?),? |\.))?([0-9]+):([0-5][0-9])"
    r"(?::([0-5][0-9](?:[.,][0-9]+)?))? ?([a-z]*)\.?"
)
_ISO = re.compile(r"p(?=.*[0-9])([0-9.,]+d)?(?:t([0-9.,]+h)?([0-9.,]+m)?([0-9.,]+s)?)?")
_PART = re.compile(r"([0-9.,]*[0-9](?: [0-9]{3})*) ?([a-z]+|')\.?,? ?(?:and |und )?")
_LONGEST = 60


def parse_duration(text: str, notation: Notation = UNSETTLED) -> float:
    """In minutes. A plain number is in the unit of `notation`."""
    words = tidy(text).lower()
    if len(words) <= _LONGEST:
        words = TOLERANCE.sub("", words)
        for read in (_plain, _clock, _with_units):
            if (minutes := read(words, notation)) is not None:
                return checked_minutes(minutes)
    raise InputError(tr("“{text}” is not a duration.").format(text=quoted(text)))


def minutes_of(number: float, unit: DurationUnit | None) -> float:
    checked_minutes(min(number, 0))
    if unit is None and number:
        message = tr("The duration {number:g} has no unit. It may be minutes or hours.")
        raise AmbiguousError(message.format(number=number), "duration_unit")
    return checked_minutes(number * (unit.minutes if unit else 1.0))


def checked_minutes(minutes: float) -> float:
    if not 0 <= minutes <= MOST_MINUTES:
        raise InputError(tr("A duration must be between 0 and 1000000 minutes."))
    # A third of an hour is to be 20 minutes, not a hair less.
    return round(minutes, 6) + 0.0


def _plain(words: str, notation: Notation) -> float | None:
    try:
        number = parse_number(words, notation)
    except AmbiguousError:
        raise
    except InputError:
        return None
    return minutes_of(number, notation.duration_unit)


def _clock(words: str, notation: Notation) -> float | None:
    match = _CLOCK.fullmatch(words)
    if not match:
        return None
    days, first, second, third, word = match.groups()
    unit = DURATION_UNITS.get(word)
    if word and unit not in (DurationUnit.HOURS, DurationUnit.MINUTES):
        return None
    counts_seconds = unit is DurationUnit.MINUTES or (
        unit is None and notation.duration_unit is DurationUnit.SECONDS
    )
    if counts_seconds and not third and not days:
        return int(first) + int(second) / 60
    seconds = float((third or "0").replace(",", "."))
    return int(days or 0) * 1440 + int(first) * 60 + int(second) + seconds / 60


def _with_units(words: str, notation: Notation) -> float | None:
    if iso := _ISO.fullmatch(words):
        words = "".join(filter(None, iso.groups()))
    minutes, at, unit = 0.0, 0, None
    while match := _PART.match(words, at):
        if (unit := DURATION_UNITS.get(match[2])) is None:
            return None
        minutes += parse_number(match[1], notation) * unit.minutes
        at = match.end()
    if unit is DurationUnit.HOURS and re.fullmatch("[0-5][0-9]", words[at:]):
        return minutes + int(words[at:])
    return minutes if unit and at == len(words) else None
