"""What a column's title says: its role and its unit, in English or German."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from calsched_gui.model.column import DurationUnit, Role
from calsched_gui.model.job import CellValue
from calsched_gui.values.durations import DURATION_UNITS

SURE, LIKELY, POSSIBLE = 3, 2, 1
"""How well a title fits a role."""

REQUIRED = (Role.TEMPERATURE, Role.COLOR)

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_DEGREES = {"c": "C", "celsius": "C", "degc": "C", "f": "F", "fahrenheit": "F", "degf": "F"}
_DEGREES |= {"k": "K", "kelvin": "K"}
_FILLERS = frozenset(["in", "of", "the", "der", "des", "optional", "required"])
_DEGREE_WORDS = frozenset([*_DEGREES, "deg", "degree", "degrees", "grad"])
_TIME_WORDS = frozenset([*DURATION_UNITS, "hh", "mm", "ss", "hhmm"])
_DATE_WORDS = frozenset(["dd", "mm", "yy", "yyyy", "tt", "jj", "jjjj", "hh", "iso", "utc"])
# The f of "Temperatur f. Walze" is no unit.
_ABBREVIATION = re.compile(r"(?<=[a-z.]) [a-z]\. ?(?=[a-z])")
# Elsewhere "required" only says that the column must be filled in.
_REQUIRED_DATE = re.compile(r"^(required[ _-]*(date|by)|date[ _-]*required)")
_MOST_WORDS = 7

# The patterns see a title's words joined without spaces, so that they serve German compounds too.
_PROCESS = (
    "(process(ing)?|prozess|target|set(point)?|soll|ziel|roll(er|ing)?|walz(en)?|calend[ae]r(ing)?"
    "|kalander|verarbeitungs|job|auftrags?|production|produktions|operating|betriebs|product"
    "|prod|produkt|article|artikel|plan(ned)?|geplante|machine|maschinen|fertigungs|bearbeitungs"
    "|est(imated)?|expected|total|gesamt)?"
)
_ORDER = (
    "(jobs?|(work|production|prod|shop|manufacturing)?orders?"
    "|(fertigungs|produktions|prod|werk)?auftr(ag|ags|aege)?)"
)
_NUMBER = "(id|no|nr|num|number|nummer|code|ref)"
_FITS = {
    Role.TEMPERATURE: (
        (SURE, f"{_PROCESS}(temp|temperature?s?|temperaturen)+(soll|target|set(point)?)?"),
        (POSSIBLE, "t|.*temperatur.*|.*temp|temp(?!lat|o).*"),
    ),
    Role.COLOR: (
        (SURE, f"{_PROCESS}(colou?rs?|farben?|farbton)+|colou?rname|farb(name|bezeichnung)"),
        (LIKELY, f"(colou?r|farbe?){_NUMBER}"),
        (POSSIBLE, ".*(colou?r|farb).*|shade|ral(ton|code|nr)?|de[ck]or"),
    ),
    Role.DURATION: (
        (SURE, f"{_PROCESS}(duration|dauer|run(ning)?time|laufzeit|laufdauer)+"),
        (SURE, "(process(ing)?|prod(uction)?|job|machine)time"),
        (SURE, "(prozess|prod|produktions|bearbeitungs|fertigungs|maschinen|vorgabe|auftrags)zeit"),
        (POSSIBLE, "duration.*|dauer(?!auftrag|haft).*"),
    ),
    Role.DUE: (
        (SURE, "(due(date)?(time|by|on|at)?|datedue|deadline|faellig(keit)?(am|bis|s?datum)?)+"),
        (SURE, "faelligkeitstermin|(liefer|end|fertig(stellungs)?|soll)?termin|(liefer)?frist"),
        (LIKELY, "(deliver|ship|need|required?|finish|complete)(by|bydate)|fertigbis|lieferdatum"),
        (LIKELY, "(delivery|ship(ping)?|required?|promised?|need|target)date"),
        (POSSIBLE, ".*duedate|(wunsch|kunden|versand|bedarfs|abgabe)(liefer)?(termin|datum)"),
        (POSSIBLE, "delivery|lieferung|(finish|completion)date"),
    ),
    Role.JOB: (
        (SURE + 1, f"job{_NUMBER}?"),
        (SURE, f"{_ORDER}+{_NUMBER}?|(fa|wo){_NUMBER}"),
        (LIKELY, f"{_ORDER}(name|bezeichnung)|id|fa|wo|(batch|lot|los|chargen?){_NUMBER}?"),
        (POSSIBLE, f"no|nr|number|nummer|name|(item|article|artikel){_NUMBER}?"),
    ),
}
# What is worked out from a role is not that role.
_DERIVED = re.compile(
    "change|step|delta|diff|wechsel|sprung|schritt|aenderung|toleran|swatch|setup|clean|ruest"
    "|reinig|unit|einheit"
)
_TIMED = re.compile(f"{_PROCESS}(run|time|zeit)?")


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
    """The role that a title names, and how surely."""
    words = _words(title)
    if not 0 < len(words) <= _MOST_WORDS or _DERIVED.search("".join(words)):
        return None
    units = {Role.TEMPERATURE: _DEGREE_WORDS, Role.DURATION: _TIME_WORDS, Role.DUE: _DATE_WORDS}
    for role, patterns in _FITS.items():
        name = "".join(word for word in words if word not in units.get(role, ()))
        for rank, pattern in patterns:
            if re.fullmatch(pattern, name):
                return role, rank
    return _fit_by_unit(title, words)


def is_sure(title: str) -> bool:
    found = fit(title)
    return found is not None and found[1] >= SURE


def temperature_unit_in(title: str) -> str | None:
    """C, F or K."""
    units = {_DEGREES[word] for word in _words(title) if word in _DEGREES}
    return units.pop() if len(units) == 1 else None


def duration_unit_in(title: str) -> DurationUnit | None:
    if re.search(r"h\]?:m", title, re.IGNORECASE):
        return None
    if re.search(r"(m|min):s", title, re.IGNORECASE):
        return DurationUnit.SECONDS
    units = {DURATION_UNITS[word] for word in _words(title) if word in DURATION_UNITS}
    return units.pop() if len(units) == 1 else None


def is_unit(text: str) -> bool:
    """Whether a cell holds nothing but a unit, as in a row of units below the titles."""
    words = set(_words(text))
    return words <= _DEGREE_WORDS | _TIME_WORDS and (bool(words) or "°" in text)


def _fit_by_unit(title: str, words: list[str]) -> tuple[Role, int] | None:
    """Titles such as "°C", "Minutes" or "Time (h)", where the unit names the role."""
    rest = "".join(word for word in words if word not in _DEGREE_WORDS)
    if re.search("[°℃℉]|celsius|fahrenheit", title.lower()) and re.fullmatch(_PROCESS, rest):
        return Role.TEMPERATURE, LIKELY
    units = [word for word in words if word in _TIME_WORDS]
    rest = "".join(word for word in words if word not in _TIME_WORDS)
    is_spelled_out = bool({"minutes", "minuten", "hours", "stunden", "std", "hrs"} & set(units))
    if _TIMED.fullmatch(rest) and (is_spelled_out or (units and rest.endswith(("time", "zeit")))):
        return Role.DURATION, LIKELY
    return None


def _words(title: str) -> list[str]:
    text = unicodedata.normalize("NFKC", title[:200].replace("º", "°"))
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text).casefold().translate(_UMLAUTS)
    text = _REQUIRED_DATE.sub("need date", _ABBREVIATION.sub(" ", text))
    return [word for word in re.findall(r"[^\W_]+", text) if word not in _FILLERS]
