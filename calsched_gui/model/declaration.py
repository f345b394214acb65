"""How a setting is declared: as a dataclass field that also says how it is read and shown.

The flags, the dialogs, the settings sheet and the saved forms are all derived from these.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, fields, replace
from enum import Enum, auto
from typing import TYPE_CHECKING, Any, TypeVar

from calsched_gui.model.language import Label

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

Value = TypeVar("Value")
Part = TypeVar("Part", bound="DataclassInstance")


class SettingKind(Enum):
    """Selects a setting's parser, editor and saved form."""

    LIMIT = auto()
    NUMBER = auto()
    SECONDS = auto()
    MINUTES = auto()
    TEMPERATURE = auto()
    RATE = auto()
    TEXT = auto()
    COLOR = auto()
    MOMENT = auto()
    SWITCH = auto()
    METHOD = auto()

    SHIFTS = auto()
    DAYS = auto()
    PERIODS = auto()
    GROUPS = auto()
    MATRIX = auto()
    COLUMN_CHANGEOVERS = auto()
    LINES = auto()


class Scope(Enum):
    PLAN = auto()
    PLAN_OR_LINE = auto()
    """A line may have its own value in place of the plan's."""
    LINE = auto()


@dataclass(frozen=True)
class Setting:
    name: str
    """Its keyword in Python and its key in saved files, so it never changes."""
    kind: SettingKind
    label: Label
    """Without the unit, which follows from the kind."""
    hint: Label | None
    default: Any
    scope: Scope
    is_setup: bool
    """It belongs to the plant's set-up, which carries over from one list to the next."""
    flag: str
    commands: tuple[str, ...]
    """Those that take the flag."""
    part: str
    """The field of `Settings` that holds it; empty if it is a field of `Settings` itself."""
    attribute: str

    @property
    def is_table(self) -> bool:
        """Whether it holds many values, and so does not fit one cell or input field."""
        return isinstance(self.default, tuple | frozenset)


def setting(
    default: Value,
    kind: SettingKind,
    label: Label,
    hint: Label | None = None,
    *,
    name: str = "",
    flag: str = "",
    scope: Scope = Scope.PLAN,
    is_setup: bool = False,
    commands: tuple[str, ...] = ("solve", "front", "evaluate"),
) -> Value:
    """Declares a dataclass field as a setting. `name` and `flag` default to the field's name."""
    declared = Setting(name, kind, label, hint, default, scope, is_setup, flag, commands, "", "")
    return field(default=default, metadata={"setting": declared})


def declared_in(holder: type["DataclassInstance"], part: str = "") -> Iterator[Setting]:
    for each in fields(holder):
        if declared := each.metadata.get("setting"):
            name = declared.name or each.name
            flag = declared.flag or "--" + name.replace("_", "-")
            yield replace(declared, name=name, flag=flag, part=part, attribute=each.name)


def with_declared(holder: Part, values: dict[str, Any]) -> Part:
    """`holder` with those of `values`, by setting name, that are declared in its class."""
    own = {s.attribute: values[s.name] for s in declared_in(type(holder)) if s.name in values}
    return replace(holder, **own) if own else holder
