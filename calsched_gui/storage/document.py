"""A plan together with what ties it to the planner's file."""

from dataclasses import dataclass, field

from calsched_gui.importing import JobList, ReadOptions
from calsched_gui.model.plan import Plan
from calsched_gui.storage.listing import Base, Listing
from calsched_gui.storage.source import Source


@dataclass(frozen=True)
class Document:
    plan: Plan
    source: Source | None = None
    """None if the jobs were typed or pasted into an empty window."""
    base: Base = Base()
    options: ReadOptions = ReadOptions()
    """How the planner's own sheet was read."""
    in_force: bool = field(default=False, compare=False)
    """The plan was saved, printed or arranged by hand, so its jobs do not move unasked."""


@dataclass(frozen=True, kw_only=True)
class Incoming(JobList):
    """A list to merge, with what else was found in its file."""

    stamp: str = ""
    source: Source | None = None
    """The document's own file as it is now; None if the list is from a different file."""
    saved_plans: tuple[Plan, Plan] | None = None
    """The plan on our sheets as the document knew it and as it is now, if they differ."""


def listing_of(found: JobList) -> Listing:
    return Listing(found.jobs, found.columns, found.stamp if isinstance(found, Incoming) else "")
