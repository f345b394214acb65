"""What a column's title says: its role and its unit, in English or German."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

from calsched_gui.model.column import DurationUnit
from calsched_gui.model.job import CellValue
from calsched_gui.model.role import (
    AUTOMATIC_ROLES,
    LIKELY,
    ON_REQUEST_ROLES,
    PROCESS_WORDS,
    SURE,
    Role,
    ValueKind,
)
from calsched_gui.values.durations import DURATION_UNITS

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_DEGREES = {"c": "C", "celsius": "C", "degc": "C", "f": "F", "fahrenheit": "F", "degf": "F"}
_DEGREES |= {"k": "K", "kelvin": "K"}
_FILLERS = frozenset(["in", "of", "the", "der", "des", "optional", "required"])
_DEGREE_WORDS = frozenset([*_DEGREES, "deg", "degree", "degrees", "grad"])
_TIME_WORDS = frozenset([*DURATION_UNITS, "hh", "mm", "ss", "hhmm"])
MEASURE_WORDS = _DEGREE_WORDS | _TIME_WORDS
_DATE_WORDS = frozenset(["dd", "mm", "yy", "yyyy", "tt", "jj", "jjjj", "hh", "iso", "utc"])
_UNIT_WORDS = {
    ValueKind.TEMPERATURE: _DEGREE_WORDS,
    ValueKind.DURATION: _TIME_WORDS,
    ValueKind.START_DATE: _DATE_WORDS,
    ValueKind.END_DATE: _DATE_WORDS,
}
# The f of "Temperatur f. Walze" is not a unit.
_ABBREVIATION = re.compile(r"(?<=[a-z.]) [a-z]\. ?(?=[a-z])")
# Elsewhere "required" only says that the column must be filled in.
_REQUIRED_DATE = re.compile(r"^(required[ _-]*(date|by)|date[ _-]*required)")
_MOST_WORDS = 7

# A title such as "Color change" names something derived from a role, not the role.
_DERIVED = re.compile(
    "change|step|delta|diff|wechsel|sprung|schritt|aenderung|toleran|swatch|setup|clean|ruest"
    "|reinig|unit|einheit"
)
_TIMED = re.compile(f"{PROCESS_WORDS}(run|time|zeit)?")


def roles_in_header(cells: Sequence[CellValue]) -> dict[Role, int]:
    """The column of each role that a row names. A job's row names none, a header several."""
    return {role: columns[0] for role, columns in best_columns(cells).items()}


def best_columns(cells: Sequence[CellValue]) -> dict[Role, list[int]]:
    """For each role that is named, the columns that fit it best, all equally well."""
    best: dict[Role, tuple[int, list[int]]] = {}
    for at, cell in enumerate(cells):
        if isinstance(cell, str) and (found := fit(cell)):
            role, rank = found
            if role not in best or rank > best[role][0]:
                best[role] = (rank, [at])
            elif rank == best[role][0]:
                best[role][1].append(at)
    return {role: columns for role, (_, columns) in best.items()}


@lru_cache(maxsize=4096)
def fit(title: str) -> tuple[Role, int] | None:
    """The role that a title names, and how well it fits."""
    words = title_words(title)
    if not 0 < len(words) <= _MOST_WORDS or _DERIVED.search("".join(words)):
        return None
    return _fit_by_pattern(words, AUTOMATIC_ROLES) or _fit_by_unit(title, words)


def suggested_role(title: str) -> tuple[Role, int] | None:
    """The on-request role that a title names, and how well it fits."""
    return _fit_by_pattern(title_words(title), ON_REQUEST_ROLES)


def is_sure(title: str) -> bool:
    found = fit(title)
    return found is not None and found[1] >= SURE


def temperature_unit_in(title: str) -> str | None:
    """C, F or K."""
    units = {_DEGREES[word] for word in title_words(title) if word in _DEGREES}
    return units.pop() if len(units) == 1 else None


def duration_unit_in(title: str) -> DurationUnit | None:
    if re.search(r"h\]?:m", title, re.IGNORECASE):
        return None
    if re.search(r"(m|min):s", title, re.IGNORECASE):
        return DurationUnit.SECONDS
    units = {DURATION_UNITS[word] for word in title_words(title) if word in DURATION_UNITS}
    return units.pop() if len(units) == 1 else None


def names_weeks(title: str) -> bool:
    return bool(re.search("(week|woche|kw|cw)$", "".join(title_words(title))))


def is_unit(text: str) -> bool:
    """Whether a cell holds nothing but a unit, as in a row of units below the titles."""
    words = set(title_words(text))
    return words <= MEASURE_WORDS and (bool(words) or "°" in text)


def _fit_by_pattern(words: list[str], roles: Iterable[Role]) -> tuple[Role, int] | None:
    for role in roles:
        name = "".join(word for word in words if word not in _UNIT_WORDS.get(role.kind, ()))
        for rank, pattern in role.spec.titles:
            if re.fullmatch(pattern, name):
                return role, rank
    return None


def _fit_by_unit(title: str, words: list[str]) -> tuple[Role, int] | None:
    """Titles such as "°C", "Minutes" or "Time (h)", where the unit names the role."""
    rest = "".join(word for word in words if word not in _DEGREE_WORDS)
    if re.search("[°℃℉]|celsius|fahrenheit", title.lower()) and re.fullmatch(PROCESS_WORDS, rest):
        return Role.TEMPERATURE, LIKELY
    units = [word for word in words if word in _TIME_WORDS]
    rest = "".join(word for word in words if word not in _TIME_WORDS)
    is_spelled_out = bool({"minutes", "minuten", "hours", "stunden", "std", "hrs"} & set(units))
    if _TIMED.fullmatch(rest) and (is_spelled_out or (units and rest.endswith(("time", "zeit")))):
        return Role.DURATION, LIKELY
    return None


def title_words(title: str) -> list[str]:
    """In lower case, without punctuation and filler words."""
    text = unicodedata.normalize("NFKC", title[:200].replace("º", "°"))
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text).casefold().translate(_UMLAUTS)
    text = _REQUIRED_DATE.sub("need date", _ABBREVIATION.sub(" ", text))
    return [word for word in re.findall(r"[^\W_]+", text) if word not in _FILLERS]
