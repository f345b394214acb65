"""The planner's own cells as text, close to how Excel shows them."""

import re
from datetime import date, datetime, time, timedelta

from PySide6.QtCore import QLocale, QTime

from calsched_gui.gui.formats import Formats
from calsched_gui.model.job import CellValue
from calsched_gui.model.language import tr

_PLAIN_NUMBER = re.compile(r'(#,##)?(0+)(?:\.(0+))?( ?%)?(?:\\? ?"([^"]*)")?')


def cell_text(value: CellValue, number_format: str, formats: Formats) -> str:
    match value:
        case None:
            return ""
        case bool():
            return tr("yes") if value else tr("no")
        case int() | float():
            return _number_text(value, number_format, formats)
        case datetime() if value.time() == time():
            return formats.moment(value.date())
        case date():
            return formats.moment(value)
        case time():
            clock = QTime(value.hour, value.minute)
            return formats.locale.toString(clock, QLocale.FormatType.ShortFormat)
        case timedelta():
            return formats.duration(value / timedelta(minutes=1))
        case _:
            return value


def _number_text(value: float, number_format: str, formats: Formats) -> str:
    """Without a format there are no thousands separators: the number may name an article."""
    locale = formats.locale
    signs = str.maketrans({",": locale.groupSeparator(), ".": locale.decimalPoint()})
    pattern = _PLAIN_NUMBER.fullmatch(number_format.split(";")[0])
    if pattern is None:
        return (str(value) if isinstance(value, int) else f"{value:.15g}").translate(signs)
    grouped, whole, decimals, percent, unit = (part or "" for part in pattern.groups())
    width = len(whole) + len(decimals) + bool(decimals)
    digits = f"{value * (100 if percent else 1):0{width}{',' if grouped else ''}.{len(decimals)}f}"
    return f"{digits.translate(signs)}{percent} {unit.strip()}".rstrip()
