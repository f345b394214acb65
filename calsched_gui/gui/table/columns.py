"""The table's columns, and which of them the planner has hidden, moved or frozen."""

import json
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Self

from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.role import REQUIRED_ROLES, Role
from calsched_gui.report import output_columns
from calsched_gui.report.output_columns import Medium, OutputColumn, columns_for

_UNIT_IN_TITLE = re.compile(r"\s*[(\[][^)\]]*[)\]]\s*$|\s*(\bin\s*)?°\s*[CF]\s*$")
_LONGEST_FROZEN_TITLE = 9
_FROZEN_RANKS: dict[Role | OutputColumn | None, int] = {
    **dict.fromkeys((Role.JOB, *REQUIRED_ROLES), 0),
    output_columns.START: 1,
    Role.DUE: 2,
}
"""The columns that stay in view. Those of one rank keep the order that they have in the list."""
_RANKS = _FROZEN_RANKS | {output_columns.LINE: 3, output_columns.LATE: 4}


@dataclass(frozen=True)
class TableColumn:
    key: str
    """The same in every file and language, so that the layout can be remembered by it."""
    title: str
    kind: Role | OutputColumn | None
    own: int | None = None
    """Its index among the planner's columns; None if CalSched computes it."""
    is_frozen: bool = False

    @property
    def short_title(self) -> str:
        """A long title would make a frozen column wider than its cells."""
        is_long = self.is_frozen and len(self.title) > _LONGEST_FROZEN_TITLE
        if not (is_long and isinstance(self.kind, Role)):
            return self.title
        return tr("Temp.") if self.kind is Role.TEMPERATURE else self.kind.label


def own_columns(plan: Plan) -> list[TableColumn]:
    """The planner's columns, in the order of their list."""
    columns, seen = [], Counter[str]()
    for at, column in enumerate(plan.columns):
        role, title = column.role, column.title
        key = f"role:{role}" if role else f"title{seen[title]}:{normalize_text(title)}"
        seen[title] += 1
        if role and role.kind.has_unit:
            # These cells carry their unit, which need not be the one that the file's title names.
            title = _UNIT_IN_TITLE.sub("", title) or title
        columns.append(TableColumn(key, title, role, at))
    return columns


def all_columns(plan: Plan) -> list[TableColumn]:
    """In the default order: frozen ones, line and lateness, the planner's, the computed ones."""
    computed = [
        TableColumn(f"output:{each.name}", each.label.translated, each)
        for each in columns_for(plan, Medium.TABLE)
        if plan.columns and each is not output_columns.POSITION  # The row header shows it.
    ]
    columns = sorted(own_columns(plan) + computed, key=lambda c: _RANKS.get(c.kind, len(_RANKS)))
    return [replace(column, is_frozen=column.kind in _FROZEN_RANKS) for column in columns]


@dataclass(frozen=True)
class ColumnLayout:
    """What differs from the default, by column key. It also keeps the columns of other files."""

    order: list[str] = field(default_factory=list)
    hidden: list[str] = field(default_factory=list)
    frozen: dict[str, bool] = field(default_factory=dict)

    @classmethod
    def from_json(cls, text: bytes) -> Self:
        """What cannot be read gives the default."""
        try:
            saved = json.loads(text)
            order, hidden = ([*map(str, saved[name])] for name in ("order", "hidden"))
            return cls(order, hidden, {key: bool(on) for key, on in saved["frozen"].items()})
        except (ValueError, TypeError, KeyError, AttributeError):
            return cls()

    def to_json(self) -> bytes:
        return json.dumps(asdict(self)).encode()

    def arranged(self, columns: Sequence[TableColumn]) -> list[TableColumn]:
        """With the hidden ones. A column that the layout does not know keeps its default place."""
        places = {key: at for at, key in enumerate(self.order)}
        known = iter(sorted((c for c in columns if c.key in places), key=lambda c: places[c.key]))
        ordered = (next(known) if column.key in places else column for column in columns)
        marked = (replace(c, is_frozen=self.frozen.get(c.key, c.is_frozen)) for c in ordered)
        return sorted(marked, key=lambda column: not column.is_frozen)

    def shown(self, columns: Sequence[TableColumn]) -> list[TableColumn]:
        arranged = self.arranged(columns)
        return [column for column in arranged if column.key not in self.hidden] or arranged

    def with_hidden(self, key: str, is_hidden: bool) -> Self:
        return replace(self, hidden=[k for k in self.hidden if k != key] + [key] * is_hidden)

    def with_moved(self, columns: Sequence[TableColumn], key: str, to: TableColumn) -> Self:
        """The column takes the place of `to`, and is frozen if that one is."""
        keys = [column.key for column in self.arranged(columns)]
        place = keys.index(to.key)
        keys.remove(key)
        keys.insert(place, key)
        others = [other for other in self.order if other not in keys]
        return replace(self, order=keys + others, frozen=self.frozen | {key: to.is_frozen})
