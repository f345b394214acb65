"""The columns of a merged plan, and a job put together from the cells of two."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from calsched_gui.model.column import Column
from calsched_gui.model.job import PLANNING_FIELDS, CellError, CellValue, Job
from calsched_gui.model.role import JOB_FIELDS, REQUIRED_ROLES, Role
from calsched_gui.storage.listing import Listing
from calsched_gui.storage.merging.pairing import pair_columns
from calsched_gui.values.cell_types import is_blank
from calsched_gui.values.kinds import as_cell, parsed_value


@dataclass(frozen=True)
class Slot:
    """A merged column, and its position in each of the three lists that has it."""

    column: Column
    base: int | None
    window: int | None
    new: int | None


class Layout:
    def __init__(self, base: Listing, window: Listing, new: Listing) -> None:
        self._base, self._window, self._new = base, window, new
        self.base_to_window = pair_columns(base, window)
        self.base_to_new = pair_columns(base, new)
        self.slots = self._from_the_sheet()
        self.slots += self._added_in_the_window()
        if _titles(base) == _titles(new):
            # The sheet's columns have not moved, so the plan's order stays.
            self.slots.sort(key=lambda slot: (slot.window is None, slot.window))
        self.columns = tuple(slot.column for slot in self.slots)
        self.window_to_new = {
            slot.window: slot.new
            for slot in self.slots
            if slot.window is not None and slot.new is not None
        }
        self.is_as_new = [slot.new for slot in self.slots] == list(range(len(new.columns)))

    def assemble(self, ours: Job | None, theirs: Job | None, keeps: Sequence[bool]) -> Job:
        """A job with the window's cell where `keeps` says so, and the sheet's elsewhere."""
        template = theirs or ours
        assert template is not None
        cells: list[CellValue] = []
        formats: list[str] = []
        cell_errors: list[CellError] = []
        fields = {
            JOB_FIELDS[r]: getattr(template, JOB_FIELDS[r]) for r in (Role.JOB, *REQUIRED_ROLES)
        }
        for position, (slot, keep) in enumerate(zip(self.slots, keeps, strict=True)):
            job, side = (ours, self._window) if keep else (theirs, self._new)
            at = slot.window if keep else slot.new
            cell, number_format = None, slot.column.number_format
            if job is not None and at is not None:
                cell, number_format = job.cells[at], side.format_of(job, at)
                if (role := slot.column.role) and side.columns[at].role is role:
                    if role.spec.field:
                        fields[role.spec.field] = getattr(job, role.spec.field)
                    errors = [e for e in job.cell_errors if e.column == at and not e.is_about_lines]
                    cell_errors += [replace(error, column=position) for error in errors]
                    is_converted = side.columns[at].notation != slot.column.notation
                    if is_converted and not (errors or role.kind.is_text or is_blank(cell)):
                        value = parsed_value(job, at, side.columns[at])
                        cell = as_cell(role.kind, value, slot.column.notation)
            cells.append(cell)
            formats.append(number_format)
        return Job(
            key=template.key,
            **fields,
            **planning_of(ours or template),
            cells=tuple(cells),
            formats=tuple(formats),
            cell_errors=tuple(cell_errors),
        )

    def _from_the_sheet(self) -> list[Slot]:
        new_to_base = {new: base for base, new in self.base_to_new.items()}
        known = {self.base_to_window.get(base) for base in self.base_to_new}
        direct = pair_columns(self._window, self._new)
        new_to_window = {new: window for window, new in direct.items() if window not in known}
        slots = []
        for new, column in enumerate(self._new.columns):
            base = new_to_base.get(new)
            window = new_to_window.get(new) if base is None else self.base_to_window.get(base)
            if base is not None and window is None and column.role not in REQUIRED_ROLES:
                continue  # The planner has deleted it from the plan.
            is_as_before = base is not None and self._base.columns[base].title == column.title
            if is_as_before and window is not None:
                column = replace(column, title=self._window.columns[window].title)
            slots.append(Slot(column, base, window, new))
        return slots

    def _added_in_the_window(self) -> list[Slot]:
        known = {*self.base_to_window.values(), *(slot.window for slot in self.slots)}
        roles = {slot.column.role for slot in self.slots}
        return [
            Slot(replace(column, role=None) if column.role in roles else column, None, at, None)
            for at, column in enumerate(self._window.columns)
            if at not in known
        ]


def _titles(listing: Listing) -> list[str]:
    return [column.title for column in listing.columns]


def planning_of(job: Job) -> dict[str, Any]:
    return {name: getattr(job, name) for name in PLANNING_FIELDS}
