"""The import options: the planner's answers on how to read a file."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Self

from calsched_gui.model.column import DateOrder, DurationUnit, Notation, TemperatureUnit
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.role import Role


@dataclass(frozen=True)
class ReadOptions:
    """Answers to the reader's questions. None, or a role left out, means: detect it."""

    sheet: str | None = None
    header_row: int | None = None
    """Counted from 1; 0 if the list has no header."""
    encoding: str | None = None
    columns: Mapping[Role, str] = field(default_factory=dict, hash=False)
    """A header title or a column letter; "" if the role has no column."""
    notation: Notation = Notation()
    leave_out_struck: bool | None = None
    """Struck-through jobs come marked as left out."""

    def __post_init__(self) -> None:
        if self.header_row is not None and self.header_row < 0:
            raise InputError(tr("The header row is counted from 1; 0 means that there is none."))
        if self.notation.decimal not in (None, ".", ","):
            raise InputError(tr("The decimal mark must be a point or a comma."))

    def to_dict(self) -> dict[str, Any]:
        """The given answers as plain values, ready for JSON."""
        notation = {name: getattr(self.notation, name) for name in _NOTATION_TYPES}
        values = {
            "sheet": self.sheet,
            "header_row": self.header_row,
            "encoding": self.encoding,
            "leave_out_struck": self.leave_out_struck,
            "columns": {str(role): title for role, title in self.columns.items()} or None,
            **{name: value and str(value) for name, value in notation.items()},
        }
        return {name: value for name, value in values.items() if value is not None}

    @classmethod
    def from_dict(cls, values: Mapping[str, Any]) -> Self:
        """The inverse of `to_dict`. Unknown names are ignored."""

        def typed(types: Mapping[str, Any]) -> dict[str, Any]:
            return {n: make(values[n]) for n, make in types.items() if values.get(n) is not None}

        try:
            columns = {Role(role): str(title) for role, title in values.get("columns", {}).items()}
            notation = Notation(**typed(_NOTATION_TYPES))
            return cls(**typed(_OPTION_TYPES), columns=columns, notation=notation)
        except (AttributeError, TypeError, ValueError) as error:
            raise InputError(tr("The saved import options are damaged.")) from error


_OPTION_TYPES = {"sheet": str, "header_row": int, "encoding": str, "leave_out_struck": bool}
_NOTATION_TYPES = {
    "decimal": str,
    "date_order": DateOrder,
    "temperature_unit": TemperatureUnit,
    "duration_unit": DurationUnit,
}

FIND_OUT = ReadOptions()
