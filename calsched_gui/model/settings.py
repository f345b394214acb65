"""What the planner asks of a plan."""

import math
from dataclasses import dataclass
from enum import StrEnum

from calsched_gui.model.clock import Calendar
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.machine import Machine


class Method(StrEnum):
    AUTO = "auto"
    GRAPH = "graph"
    SWEEP = "sweep"
    MIP = "mip"


@dataclass(frozen=True)
class Settings:
    max_changes: int | None = None
    """None takes the front's knee, or on a timed machine the least changeover time."""
    machine: Machine = Machine()
    calendar: Calendar = Calendar()
    meet_due_dates: bool = False
    method: Method = Method.AUTO
    time_limit: float = 10.0
    """Seconds."""

    def __post_init__(self) -> None:
        if self.max_changes is not None and self.max_changes < 0:
            raise InputError(tr("The limit of color changes cannot be negative."))
        if not 0 < self.time_limit < math.inf:
            raise InputError(tr("The time limit must be a number of seconds above zero."))
        if self.meet_due_dates and self.calendar.start is None:
            raise InputError(tr("Meeting due dates needs a start time."))
