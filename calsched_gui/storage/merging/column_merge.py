"""The columns of a merged plan, and a job put together from the cells of two."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import timedelta

from calsched_gui.model.column import Column, Role, TemperatureUnit
from calsched_gui.model.job import CellError, CellValue, Job
from calsched_gui.storage.listing import Listing
from calsched_gui.storage.merging.pairing import pair_columns

_NEEDED = (Role.TEMPERATURE, Role.COLOR)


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
            # The sheet has nothing new to say about the order, so the plan's stays.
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
        givers: dict[Role | None, Job] = {}
        for position, (slot, keep) in enumerate(zip(self.slots, keeps, strict=True)):
            job, side = (ours, self._window) if keep else (theirs, self._new)
            at = slot.window if keep else slot.new
            cell, number_format = None, slot.column.number_format
            if job is not None and at is not None:
                cell, number_format = job.cells[at], side.format_of(job, at)
                if slot.column.role and side.columns[at].role is slot.column.role:
                    givers[slot.column.role] = job
                    own_faults = [
                        CellError(position, f.cause) for f in job.cell_errors if f.column == at
                    ]
                    cell_errors += own_faults
                    if side.columns[at].notation != slot.column.notation and not own_faults:
                        cell = _in_notation_of(slot.column, job, cell)
            cells.append(cell)
            formats.append(number_format)
        duration, due = givers.get(Role.DURATION), givers.get(Role.DUE)
        return Job(
            key=template.key,
            name=givers.get(Role.JOB, template).name,
            temperature=givers.get(Role.TEMPERATURE, template).temperature,
            color=givers.get(Role.COLOR, template).color,
            duration_minutes=duration.duration_minutes if duration else None,
            due=due.due if due else None,
            mark=(ours or template).mark,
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
            if base is not None and window is None and column.role not in _NEEDED:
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


def _in_notation_of(column: Column, job: Job, cell: CellValue) -> CellValue:
    """Keeps a cell's meaning when its column has changed unit or notation."""
    if column.role is Role.TEMPERATURE:
        unit = column.notation.temperature_unit or TemperatureUnit.CELSIUS
        return round(unit.from_celsius(job.temperature), 4)
    if column.role is Role.DURATION and job.duration_minutes is not None:
        if duration_unit := column.notation.duration_unit:
            return job.duration_minutes / duration_unit.minutes
        return timedelta(minutes=job.duration_minutes)
    return job.due if column.role is Role.DUE else cell
