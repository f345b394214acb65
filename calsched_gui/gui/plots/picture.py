"""Everything that the plots show."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calsched_gui.gui.formats import Formats
from calsched_gui.model.plan import Plan
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule


@dataclass(frozen=True)
class Picture:
    plan: Plan
    formats: Formats
    result: Result | None = None
    baseline: Schedule | None = None
    colors: Mapping[str, str] = field(default_factory=dict)
    """`display_colors` of a longer list, such as the table's, to draw jobs in the same colors."""
    line: int = 0
    """Which of the plan's lines the blocks and the graph show."""

    @property
    def line_schedule(self) -> Schedule:
        return self.plan.schedule.by_line[self.line]

    @property
    def line_baseline(self) -> Schedule | None:
        """The baseline's line of the same name, if that has jobs."""
        parts = self.baseline.by_line if self.baseline else ()
        name = self.line_schedule.line.name
        return next((part for part in parts if part.line.name == name and part.jobs), None)
