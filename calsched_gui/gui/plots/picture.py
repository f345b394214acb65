"""Everything that the plots show."""

from collections.abc import Mapping
from dataclasses import dataclass

from calsched_gui.gui.formats import Formats
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule


@dataclass(frozen=True)
class Picture:
    schedule: Schedule
    listed: Schedule
    """The same jobs in the order of the list as it came."""
    formats: Formats
    result: Result | None = None
    baseline: Schedule | None = None
    hand_made: bool = False
    colors: Mapping[str, str] | None = None
    """`display_colors` of a longer list, such as the table's, to draw jobs in the same colors."""
