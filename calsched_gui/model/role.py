"""The job columns that CalSched knows, each declared once.

Importing, editing, merging, the table, the flags and the saved files derive from `Role`.
"""

from dataclasses import dataclass
from enum import Enum, StrEnum, auto
from typing import Any, Self

from calsched_gui.model.language import Label

SURE, LIKELY, POSSIBLE = 30, 20, 10
"""How well a title fits a role. The steps between them break ties."""


class ValueKind(Enum):
    """Selects how a column's cells are parsed, shown, compared and saved."""

    TEXT = auto()
    COLOR = auto()
    NAMES = auto()
    """Several names in one cell."""
    NUMBER = auto()
    """From 0 up, without a unit."""
    TEMPERATURE = auto()
    DURATION = auto()
    START_DATE = auto()
    """A calendar week means its Monday."""
    END_DATE = auto()
    """A calendar week means its Sunday."""

    @property
    def is_text(self) -> bool:
        return self in (ValueKind.TEXT, ValueKind.COLOR, ValueKind.NAMES)

    @property
    def is_date(self) -> bool:
        return self in (ValueKind.START_DATE, ValueKind.END_DATE)

    @property
    def is_numeric(self) -> bool:
        return not (self.is_text or self.is_date)

    @property
    def has_unit(self) -> bool:
        return self in (ValueKind.TEMPERATURE, ValueKind.DURATION)


@dataclass(frozen=True, kw_only=True)
class RoleSpec:
    label: Label
    kind: ValueKind
    sheet_word: str
    """Names the role on the settings sheet, so it must never change."""
    titles: tuple[tuple[int, str], ...]
    """Patterns, each with how well it fits, the best first.

    They see a title in lower case, with ae, oe and ue for umlauts, and without its unit, spaces
    and punctuation, so that they match German compounds too.
    """
    field: str | None = None
    """The field of `Job`, and its key in saved files. None if it is only read, shown and saved."""
    default: Any = None
    """The value of a blank cell, and of a job in a list without this column."""
    is_required: bool = False
    on_request: bool = False
    """Used only when a flag, a saved plan or the planner names the column.

    A script's file may already have such a title, and its result must not change.
    """


PROCESS_WORDS = (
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
_DATE = "(date|dat|datum|termin|term)"
# The titles of SAP, Dynamics and Odoo, with SAP's abbreviations and field names.
_ERP_DEADLINES = (
    f"(order)?(basic|bas|bsc|latest)(finish|fin|end){_DATE}?|orderfinish{_DATE}?|gltrp",
    f"(eck|auftrags|spaeteste[rs]?)ende?{_DATE}?|eckterminende",
    f"(requested|req|confirmed|promised|planned)?(deliv(ery)?|ship(ping|ment)?){_DATE}",
    f"(requested|confirmed|promised)receipt{_DATE}",
    "(gewuenscht|zugesagt|bestaetigt|geplant|angefordert)e[rs](liefer|versand)(termin|datum)",
    f"(requirements?|reqmts?|commitment|deadline){_DATE}|datedeadline",
    f"(liefer|faelligkeits|fertigstellungs|warenausg(angs)?){_DATE}",
    "(due|delivery|liefer|(liefer|end)?termin|faellig(keits?)?)(week|woche|kalenderwoche|kw|cw)",
)
_ERP_SCHEDULED_ENDS = (
    f"(sched(uled)?|planned)(finish|fin|end){_DATE}?(time)?|dateplannedfinished|gltrs",
    f"(term(inierte[rs])?|geplante[rs]|plan)ende?{_DATE}?",
    "end(ing)?date(time)?|enddatum(und)?(zeit|uhrzeit)?",
)


class Role(StrEnum):
    """What a column means to CalSched. Columns without a role are only carried along.

    The value names the role in saved files and in its flag, `--VALUE-column`.
    """

    spec: RoleSpec

    def __new__(cls, name: str, *spec: RoleSpec) -> Self:
        role = str.__new__(cls, name)
        role._value_ = name
        (role.spec,) = spec
        return role

    JOB = (
        "job",
        RoleSpec(
            label=Label("Job"),
            kind=ValueKind.TEXT,
            sheet_word="job",
            field="name",
            default="",
            titles=(
                (SURE + 1, f"job{_NUMBER}?"),
                (SURE, f"{_ORDER}+{_NUMBER}?|(fa|wo){_NUMBER}"),
                (LIKELY, f"{_ORDER}(name|bezeichnung)|id|fa|wo|(batch|lot|los|chargen?){_NUMBER}?"),
                (POSSIBLE, f"no|nr|number|nummer|name|(item|article|artikel){_NUMBER}?"),
                (POSSIBLE - 1, f"((process|planned)order|(prozess|plan)auftrag){_NUMBER}?|aufnr"),
                (POSSIBLE - 2, "reference|referenz|production|produktion|prodid"),
            ),
        ),
    )
    TEMPERATURE = (
        "temperature",
        RoleSpec(
            label=Label("Temperature"),
            kind=ValueKind.TEMPERATURE,
            sheet_word="temperature",
            field="temperature",
            default=0.0,
            is_required=True,
            titles=(
                (
                    SURE,
                    f"{PROCESS_WORDS}(temp|temperature?s?|temperaturen)+(soll|target|set(point)?)?",
                ),
                (POSSIBLE, "t|.*temperatur.*|.*temp|temp(?!lat|o).*"),
            ),
        ),
    )
    COLOR = (
        "color",
        RoleSpec(
            label=Label("Color"),
            kind=ValueKind.COLOR,
            sheet_word="color",
            field="color",
            default="",
            is_required=True,
            titles=(
                (SURE, f"{PROCESS_WORDS}(colou?rs?|farben?|farbton)+"),
                (SURE, "colou?rname|farb(name|bezeichnung)"),
                (LIKELY, f"(colou?r|farbe?){_NUMBER}"),
                (POSSIBLE, ".*(colou?r|farb).*|shade|ral(ton|code|nr)?|de[ck]or"),
            ),
        ),
    )
    DURATION = (
        "duration",
        RoleSpec(
            label=Label("Duration"),
            kind=ValueKind.DURATION,
            sheet_word="duration",
            field="duration_minutes",
            titles=(
                (SURE, f"{PROCESS_WORDS}(duration|dauer|run(ning)?time|laufzeit|laufdauer)+"),
                (SURE, "(process(ing)?|prod(uction)?|job|machine)time"),
                (SURE, "(prozess|prod|produktions|bearbeitungs|fertigungs|maschinen)zeit"),
                (SURE, "(vorgabe|auftrags)zeit"),
                (POSSIBLE, "duration.*|dauer(?!auftrag|haft).*"),
                (
                    POSSIBLE - 1,
                    "(erwartete|voraussichtliche|normale?|vorgangs|operation)(dauer|duration)",
                ),
            ),
        ),
    )
    DUE = (
        "due",
        RoleSpec(
            label=Label("Due"),
            kind=ValueKind.END_DATE,
            sheet_word="due date",
            field="due",
            titles=(
                (
                    SURE,
                    "(due(date)?(time|by|on|at)?|datedue|deadline|faellig(keit)?(am|bis|s?datum)?)+",
                ),
                (SURE, "faelligkeitstermin|(liefer|end|fertig(stellungs)?|soll)?termin"),
                (SURE, "(liefer)?frist"),
                (LIKELY, "(deliver|ship|need|required?|finish|complete)(by|bydate)"),
                (LIKELY, "fertigbis|lieferdatum"),
                (LIKELY, "(delivery|ship(ping)?|required?|promised?|need|target)date"),
                (POSSIBLE, "(wunsch|kunden|versand|bedarfs|abgabe)(liefer)?(termin|datum)"),
                (POSSIBLE, ".*duedate|delivery|lieferung|(finish|completion)date"),
                *((POSSIBLE - 1, pattern) for pattern in _ERP_DEADLINES),
                *((POSSIBLE - 2, pattern) for pattern in _ERP_SCHEDULED_ENDS),
            ),
        ),
    )
    RELEASE = (
        "release",
        RoleSpec(
            label=Label("Earliest start"),
            kind=ValueKind.START_DATE,
            sheet_word="earliest start",
            field="release",
            on_request=True,
            titles=(
                (SURE, f"earliest(possible)?(start|begin)?{_DATE}?(time)?|(start)?notbefore"),
                (SURE, f"frueh(e?st(e[rs]?|ens)?)?(start|beginn|ab){_DATE}?|fruehestens|nichtvor"),
                (LIKELY, "released?(date|on)?|(material)?(available|ready)(from|on|date)"),
                (LIKELY, f"(material)?(verfuegbar|bereit)(ab|am)|startab|freigabe{_DATE}"),
                (POSSIBLE, f"material(available|availability|ready|arrival){_DATE}?"),
                (POSSIBLE, f"material({_DATE}|ab|verfuegbar(keit)?|bereitstellung)(s{_DATE})?"),
                (POSSIBLE - 1, f"((basic|bas|bsc)start|eckstart){_DATE}?|gstrp"),
            ),
        ),
    )
    WEIGHT = (
        "weight",
        RoleSpec(
            label=Label("Priority"),
            kind=ValueKind.NUMBER,
            sheet_word="priority",
            field="weight",
            default=1.0,
            on_request=True,
            titles=(
                (SURE, f"{_ORDER}?(priority|prio|prioritaet)(weight|factor|faktor)?"),
                (LIKELY, "(lateness|tardiness|late)weight|weighting|gewichtung(sfaktor)?"),
                (POSSIBLE, "(job)?weight|importance|urgency|wichtigkeit|dringlichkeit"),
            ),
        ),
    )
    LINE = (
        "line",
        RoleSpec(
            label=Label("Line"),
            kind=ValueKind.NAMES,
            sheet_word="line",
            field="allowed_lines",
            default=(),
            on_request=True,
            titles=(
                (SURE, "(allowed|possible|production|prod|calender)?lines?"),
                (SURE, "(erlaubte|moegliche|produktions|fertigungs|kalander)?linien?"),
                (LIKELY, f"(calenders?|kalander|machines?|maschinen?|anlagen?){_NUMBER}?"),
                (POSSIBLE, f"(work(cent(er|re)|ctr)|arbeitsplatz|arbpl|ress?ource){_NUMBER}?"),
            ),
        ),
    )

    @property
    def label(self) -> str:
        """In the user's language."""
        return self.spec.label.translated

    @property
    def kind(self) -> ValueKind:
        return self.spec.kind


REQUIRED_ROLES = tuple(role for role in Role if role.spec.is_required)
OPTIONAL_ROLES = tuple(role for role in Role if role not in (Role.JOB, *REQUIRED_ROLES))
"""Those that the planner can add a column for, or do without."""
AUTOMATIC_ROLES = tuple(role for role in Role if not role.spec.on_request)
"""Those that a column gets by its title alone."""
ON_REQUEST_ROLES = tuple(role for role in Role if role.spec.on_request)
JOB_FIELDS = {role: role.spec.field for role in Role if role.spec.field}
