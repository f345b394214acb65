"""Gives the lists of a merge the same optional columns, so that their cells can be compared."""

from dataclasses import replace

from calsched_gui.importing.column_roles import with_role
from calsched_gui.model.progress import Progress
from calsched_gui.model.role import OPTIONAL_ROLES, Role
from calsched_gui.storage.listing import Listing
from calsched_gui.storage.merging.pairing import pair_columns


def with_same_roles(
    base: Listing, window: Listing, new: Listing, progress: Progress
) -> tuple[Listing, Listing, Listing]:
    """The plan's choice of columns holds, unless the new list was read with a new request."""
    for role in OPTIONAL_ROLES:
        if _place(new, role) is not None and _place(base, role) is None:
            if role.spec.on_request:
                base, window = _like(new, base, role, progress), _like(new, window, role, progress)
        elif role.spec.on_request or _was_reassigned(base, window, role):
            base, new = _like(window, base, role, progress), _like(window, new, role, progress)
    return base, window, new


def _was_reassigned(base: Listing, window: Listing, role: Role) -> bool:
    """Whether the planner gave `role` to another column or to none, and did not just rename."""
    before, now = _place(base, role), _place(window, role)
    if before is None or (now is not None and base.columns[before] == window.columns[now]):
        return before is None and now is not None
    return pair_columns(_without(base, role), _without(window, role)).get(before, now) != now


def _like(model: Listing, listing: Listing, role: Role, progress: Progress) -> Listing:
    """`listing` with `role` in the column that has it in `model`, or in none."""
    wanted, current = _place(model, role), _place(listing, role)
    if wanted is None and current is None:
        return listing
    places = pair_columns(_without(model, role), _without(listing, role))
    at = None if wanted is None else places.get(wanted)
    if wanted is not None and at is not None and listing.columns[at].role is None:
        change = at, role, model.columns[wanted].notation
        return Listing(*with_role(listing.jobs, listing.columns, *change, progress))
    if wanted is None and current is not None and current in places.values():
        notation = listing.columns[current].notation
        return Listing(*with_role(listing.jobs, listing.columns, current, None, notation, progress))
    return listing


def _without(listing: Listing, role: Role) -> Listing:
    columns = (replace(c, role=None) if c.role is role else c for c in listing.columns)
    return replace(listing, columns=tuple(columns))


def _place(listing: Listing, role: Role) -> int | None:
    return next((at for at, column in enumerate(listing.columns) if column.role is role), None)
