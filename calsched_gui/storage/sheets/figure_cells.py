"""How the figures of a report are titled and stored on a sheet."""

from datetime import datetime
from typing import Any

from calsched_gui.model.column import TemperatureUnit
from calsched_gui.model.job import CellValue
from calsched_gui.report.units import Unit
from calsched_gui.values.setting_values import YES

_IN_DEGREES = (Unit.DEGREES, Unit.STEP)


def title_with_unit(title: str, unit: Unit, degrees: TemperatureUnit) -> str:
    if unit in _IN_DEGREES:
        return f"{title} ({degrees.symbol})"
    return f"{title} (min)" if unit is Unit.MINUTES else title


def figure_cell(value: Any, unit: Unit, degrees: TemperatureUnit) -> CellValue:
    if value is None or unit is Unit.SWITCH:
        return YES if value else None
    if unit in _IN_DEGREES:
        return _rounded(value * degrees.degrees_per_celsius)
    if unit is Unit.MINUTES:
        return _rounded(value)
    cell: CellValue = local_time(value) if unit is Unit.MOMENT else value
    return cell


def local_time(moment: datetime) -> datetime:
    """A cell has no time zone and no fractions of a second."""
    return moment.replace(tzinfo=None, microsecond=0)


def _rounded(figure: float) -> float:
    figure = round(figure, 3)
    return int(figure) if figure == int(figure) else figure
